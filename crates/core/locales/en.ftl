### Everything that Huffscope says, in Fluent: https://projectfluent.org/fluent/guide/
###
### <b> and </b> mark bold text. A $symbol or a $tree arrives in bold already.
### A message that refers to another passes its own arguments on to it.
### A count chooses a plural form as it is. An exact amount, such as a $cost, does so through VALUE().

## The language

language_name = English
decimal_mark = .
group_mark = ,
# "rtl" for a language that is written from right to left.
text_direction = ltr
# "yes" if pdflatex can set this language with no further package. If not, LaTeX exports stay English.
fits_pdflatex = yes

## Counts and lists, for use in the messages below

n_symbols = { $symbols } { $symbols ->
        [one] symbol
       *[other] symbols
    }
n_bits = { $bits } { $bits ->
        [one] bit
       *[other] bits
    }
n_digits = { $radix ->
        [2] { $digits } { $digits ->
            [one] bit
           *[other] bits
        }
       *[other] { $digits } { $digits ->
            [one] digit
           *[other] digits
        }
    }
n_bytes = { $bytes } { $bytes ->
        [one] byte
       *[other] bytes
    }
n_items = { $items } { $items ->
        [one] item
       *[other] items
    }
n_comparisons = { $comparisons } { $comparisons ->
        [one] comparison
       *[other] comparisons
    }
noun_digit = { $radix ->
        [2] bit
       *[other] digit
    }
noun_digits = { $radix ->
        [2] bits
       *[other] digits
    }
# What a cost is measured in.
cost_unit = { $radix ->
        [2] bits
       *[other] base-{ $radix } digits
    }
n_cost = <b>{ $cost }</b> { VALUE($cost) ->
        [one] { $radix ->
            [2] bit
           *[other] base-{ $radix } digit
        }
       *[other] { cost_unit }
    }
n_cost_in_bits = <b>{ $cost }</b> { VALUE($cost) ->
        [one] bit
       *[other] bits
    }
list_comma = { $others }, { $next }
list_and = { $others } and { $last }
list_more = { $more } more
tree_with_weight = { $name } ({ $weight })

## The names of options, each under its key in a link

algorithm =
    .huffman = Huffman
    .fano = Shannon–Fano
    .shannon = Shannon (1948)
    .fixed = Fixed-length
    .limited = Length-limited
    .fgk = FGK
    .vitter = Vitter
    .elias = Shannon–Fano–Elias
    .custom = Your own code
    .rle = Run-length
    .golomb = Golomb and Rice
    .gamma = Elias gamma
    .delta = Elias delta
    .arithmetic = Arithmetic
    .tunstall = Tunstall
    .lz77 = LZ77
    .lz78 = LZ78
    .lzw = LZW
huffman_by_book = Huffman, { $book }
unit =
    .chars = Characters
    .bytes = Bytes
    .words = Words
    .pairs = Pairs
    .triples = Triples
book =
    .clrs = CLRS
    .bird-wadler = Bird & Wadler
    .sayood = Sayood
    .cover-thomas = Cover & Thomas
ties =
    .first = the one listed first
    .last = the one listed last
merged =
    .after = after them
    .before = before them
left =
    .lighter = lighter
    .heavier = heavier
    .listed = earlier-listed
heap =
    .java = Java: PriorityQueue
    .heappush = Python: heappush
    .heapify = Python: heapify
    .cpp = C++: priority_queue
cut =
    .closest = closest, earliest first
    .closest-late = closest, latest first
    .half = first to reach half
zero =
    .left = left
    .right = right
layout =
    .down = Tree, top-down
    .sideways = Tree, sideways
    .columns = Columns
detail =
    .all = Every step
    .changes = Only changes
    .symbols = Whole symbols
packing =
    .msb = most significant bit first
    .lsb = least significant bit first
order =
    .input = by first appearance
    .alphabetical = alphabetically
alphabet =
    .a-z = a–z
    .A-Z = A–Z
    .A-Za-z = A–Za–z
    .ascii = ASCII
    .bytes = bytes
alphabet_listed = { $letters } listed
alphabet_own = its own { $letters }
view =
    .build = Build
    .encode = Encode
    .decode = Decode
    .compare = Compare
    .why = Why it works
    .practice = Practice
    .worksheet = Worksheet
    .assignment = Assignment
format =
    .preorder = Pre-order string
    .json = JSON
    .csv = Codewords: CSV
    .markdown = Codewords: Markdown
    .latex = Codewords: LaTeX
    .steps-csv = Steps: CSV
    .steps-markdown = Steps: Markdown
    .steps-latex = Steps: LaTeX
    .svg = Tree: SVG
    .png = Tree: PNG
    .tikz = Tree: TikZ (forest)
    .dot = Tree: Graphviz DOT
    .haskell = Tree: Haskell
    .bits = Encoded digits
    .hex = Encoded bytes, in hex
    .gzip = A gzip file
    .handout = Storyboard: handout
    .slides = Storyboard: slides
    .worksheet = Worksheet: LaTeX
    .scorm = Assignment: SCORM package
experiment =
    .count = 1 Counting the cost
    .full = 2 Full tree
    .exchange = 3 Exchange
    .induction = 4 Induction
    .bound = 5 Entropy bound
    .work = 6 Running time
structure =
    .scan = Array scan
    .heap = Binary heap
    .queues = Two queues
task =
    .tree = Build the Huffman tree
    .cuts = Choose the Shannon–Fano cuts
    .encode = Encode a message
    .decode = Decode a message
    .cost = Cost and average length
    .preorder = Write the pre-order string
    .complete = Complete a code
    .which = Find Huffman's code among four
    .literal = Give a letter's fixed code
    .fgk = FGK: bits and swaps
    .vitter = Vitter: bits and slides
    .check = Check my answer
size =
    .medium = Medium
    .small = Small
    .large = Large
tied =
    .any = Any
    .none = None
    .some = At least one
kind =
    .huffman = Huffman tree
    .fano = Shannon–Fano
    .encode = Encode
    .decode = Decode
    .fgk = FGK
    .vitter = Vitter
    .complete = Complete a code
    .which = Which code?
    .arithmetic = Arithmetic
    .golomb = Golomb and Rice
    .gamma = Elias gamma
    .delta = Elias delta
    .tunstall = Tunstall
    .lz77 = LZ77: encode
    .lz77-decode = LZ77: decode
    .lz78 = LZ78: encode
    .lz78-decode = LZ78: decode
    .lzw = LZW: encode
    .lzw-decode = LZW: decode
part =
    .input = Input
    .table = Table
    .procedure = Procedure

## Work that takes a while

working = Working
working_counting = Counting
working_weights = Reading the weights
working_code = Reading the code
working_testing = Testing the code
working_building = Building
working_packaging = Packaging
working_coding = Coding
working_encoding = Encoding
working_decoding = Decoding
working_digits = Reading the digits
working_comparing = Comparing
working_blocks = Coding blocks
working_problems = Writing problems
working_link = Making the link
working_exporting = Exporting
working_drawing = Drawing the steps
working_laying_out = Laying out the steps
working_file = Reading the file
working_unpacking = Looking inside the file
working_file_text = Decoding the file

## Links

link_too_long = The link is over the limit of 1 MB for typed text and links. Open it as a file instead.
link_too_long_unpacked = The unpacked link is over the limit of 1 MB for typed text and links. Open it as a file instead.
link_version = The link has v={ $version }, but this Huffscope reads version 1. The link may need a newer release.
link_damaged = The link's packed { $key } is damaged. It may have been cut short on its way.
link_lacks_file = The file was too long for a link. Its weights are here, but the text is not in the link.
link_without_symbols = The link has no symbols to build a code for.
view_not_offered = { $algorithm } has no "{ $view }" view. Its views are { $views }.
# $expected is one of the messages that follow.
link_bad_value = The link has { $key }={ $value }, but { $key } must be { $expected }.
expected_one_of = one of { $values }
expected_whole = a whole number
expected_between = a whole number from { $least } to { $most }
expected_seed = a whole number below 2^64
expected_pick = two numbers, such as 1.5
expected_list = a list with commas, each item { $item }
expected_shorter_list = a list of at most { n_items }

## Limits

input_too_long = The input is over the limit of 1 MB for typed text and links. Open it as a file instead.
file_too_long = { $name } is { $megabytes } MB. The limit for a file is 100 MB.
table_too_long = A table of weights has a limit of 4 MB.
adaptive_too_long = The message is over the limit of 10 MB for adaptive codes. The static codes take up to 100 MB.
too_many_symbols = There are more distinct symbols than the limit of 65,536. Use smaller symbols, such as bytes.
too_many_digits = The codewords together pass the limit of 16,777,216 digits. Use fewer symbols or shorter codewords.
too_many_nodes = The tree passes the limit of 1,048,576 nodes.
noun_blocks = { $size ->
        [2] Pairs
        [3] Triples
       *[other] Blocks of { $size }
    }
too_many_blocks = { noun_blocks } of { $symbols } symbols make { $blocks } blocks, over the limit of 65,536 distinct symbols.
blocks_too_heavy = { noun_blocks } multiply the weights, and over their common denominator the weights pass the limit of 2^96. Use smaller or rounder numbers.
block_names_too_long = { noun_blocks } of symbols this long pass the limit of 16 MB of names. Use shorter symbols.
blocks_need_characters = Blocks are made of characters, and the message is read as words or bytes.
blocks_of_characters = Use blocks of characters
rules_larger_blocks = Larger blocks
limit_too_small = A limit of { n_bits } is too small for { $symbols } symbols. The smallest limit that works is { $least }.
limit_use = Use { $least }
unusable_input = This input cannot be used: { $reason }.

## Lists and tables

place_entry = Entry { $number }
place_row = Row { $number }
place_column = Column { $number }
# How each message about one entry starts.
entry = { $place }, "{ $typed }"
entry_empty_symbol = { entry }: the symbol is empty.
entry_separator_for_symbol = { entry }: the symbol is missing. A space, comma, colon or = goes in double quotes.
entry_missing_symbol = { entry }: the symbol is missing.
entry_blank_symbol = { entry }: the symbol is missing. A space goes in double quotes.
entry_repeated = { entry }: { $name } is given twice, first as entry { $first }.
entry_missing_weight = { entry }: the weight is missing.
entry_missing_codeword = { entry }: the codeword is missing.
entry_missing_length = { entry }: the length is missing.
entry_not_a_number = { entry }: a weight is a number such as 45, 0.45, 45% or 9/20.
entry_negative = { entry }: a weight cannot be negative.
entry_zero_denominator = { entry }: a denominator cannot be 0.
entry_past_limit = { entry }: over their common denominator the weights pass the limit of 2^96. Use smaller or rounder numbers.
entry_mixed_separators = { entry }: its separators do not match the other numbers. Use one decimal mark throughout.
entry_not_digits = { entry }: a codeword in radix { $radix } has only the digits 0 to { $last }.
entry_codeword_too_long = { entry }: the limit for a codeword is 65,535 digits.
entry_bad_length = { entry }: a length is a whole number, or 0 for a symbol that is unused, and the limit for a codeword is 65,535 digits.
entry_unlike_the_others = { entry }: this is not written like the other entries.
bracket_unclosed = The bracket at character { $position }, { $rest }, is never closed.
bracket_unopened = The bracket at character { $position }, { $rest }, closes nothing.
bracket_too_deep = The bracket at character { $position } is inside 16 others, which is the limit.
lists_unequal = The list "{ $first }" has { n_items }, but "{ $second }" has { $others }.
no_column_of_weights = This table does not give the weight of every symbol.
no_column_of_codewords = This table has no column of codewords.
no_column_of_lengths = This table has no column of lengths.
lengths_all_zero = Every length is 0, so no symbol is used.
# $problem is one of the messages above.
list_with_example = { $problem } One form that works is { $example }
quote_unclosed = The quote at character { $position }, { $rest }, is never closed. A quote as a symbol is written "\"".
number_ambiguous = { $place }: { $number } is ambiguous. It could be the whole number { $whole } or the decimal { $decimal }.
question_commas = The commas between digits could separate numbers, or be decimal marks. Which is it?
question_symbols = Either list of numbers could be the symbols. Which is it?
question_column = More than one column fits. Which is it?
question_read_as = Read as { $reading }
read_as = Read as { $form ->
       *[prose] a list in words
        [reversed] a list with each number before its symbol
        [unnamed] a list without names
        [quoted] a list with its symbols in quotes
        [python] a Python dict
        [json] JSON
        [java] a Java map
        [javascript] a JavaScript object
        [pairs] a list of pairs
        [records] a list of records
        [parallel] parallel lists
        [turns] alternating symbols and numbers
        [table] a table
        [markdown] a Markdown table
        [latex] a LaTeX table
        [steps] a table of steps
        [alternate] character codes and codewords on alternate lines
    }: { n_symbols }.
two_sentences = { $first } { $second }
column_chooser = Column
column_usual = Use the first column
text_looks_like_weights = This text is being counted letter by letter, but it reads as weights for { n_symbols }.
weights_look_like_a_code = These weights look like the codewords of a code.
warning = Warning
warning_number_as_symbol = The number { $text } was read as a symbol, not as a value.
warning_stray_mark = The symbol { $text } has a bracket or a quote without its partner. Put it in double quotes if that is meant.
warning_unused_numbers = The numbers in "{ $text }" were not used.
warning_total = "{ $text }" was read as an entry, but it may be the total.
warning_count = The first number, { $text }, was read as an entry, but it may be the number of entries.
warning_not_one = These weights look like probabilities, but their sum is { $sum }, not 1. One may be missing or mistyped.
warning_leading_zeros = The weight { $text } has a leading zero, as a codeword may.
warning_character_codes = Each weight equals its symbol's character code, so these may not be weights.
warning_codes_and_counts = Every number was read as a weight, but they may be character codes and counts in turn.
warning_missing_symbol = One line has no symbol, which may mean a space.
warning_other = This list may have been misread.
names_pair = { $given } as { $symbol }
names_matched = Names were matched: { $pairs }.
names_in_order = The entries have no names, so they go to the symbols in their listed order: { $symbols }.
input_table = Input table
input_table_open = Edit as a table
input_table_add = Add a row
input_table_delete = Delete row { $row }
input_table_cell = { $heading }, row { $row }
input_table_too_long = The table takes up to { $most } rows, and this list has { $rows }. Edit it in its box.
edited_list =
    .weights = Weights
    .code = Code
own_unused = { $count ->
        [one] { $unused } has length 0, so it is unused.
       *[other] { $unused } have length 0, so they are unused.
    }
no_weights_in_it = There are no weights in it.
# $parts is a list of the messages that follow.
skipped = Skipped { $parts }.
skipped_title = the title "{ $text }"
skipped_header = the header "{ $text }"
skipped_repeated_header = the repeated header "{ $text }"
skipped_second_header = the second header "{ $text }"
skipped_note = the note "{ $text }"
skipped_total = the total "{ $text }"
skipped_words = "{ $text }"
skipped_code_fence = the code fence
skipped_empty_rows = { $rows } empty { $rows ->
        [one] row
       *[other] rows
    }
skipped_other_columns = { $columns } other { $columns ->
        [one] column
       *[other] columns
    }
skipped_other_rows = { $rows } other { $rows ->
        [one] row
       *[other] rows
    }

## Typed trees and saved files

# $expected is one of the tree_part messages.
tree_unexpected = Position { $position } of the tree: expected { $expected }, but found "{ $found }".
tree_ends_early = Position { $position } of the tree: expected { $expected }, but the text ends.
tree_part_radix = a radix from 2 to 16
tree_part_node = another node: a symbol, * or $
tree_part_constructor = Node, Leaf, Bin, Tip or Nil
tree_part_weight = a weight
tree_part_quoted_symbol = a symbol in quotes, such as 'a'
tree_part_closing = a closing { $mark }
tree_part_preorder_escape = one of the escapes { $escapes }
tree_part_haskell_escape = an escape such as \n or \26
tree_part_end = the end, since the tree is complete
tree_too_deep = Position { $position } of the tree: it is nested deeper than the limit of 65,535 levels.
tree_empty_symbol = Position { $position } of the tree: expected a new symbol, but this one is empty.
tree_repeated = Position { $position } of the tree: expected a new symbol, but { $name } is on two leaves.
tree_without_symbols = The tree has no symbol on any leaf.
json_unreadable = This looks like a Huffscope JSON file, but it cannot be read: { $reason }.
json_version = The JSON file has version { $version }, but this Huffscope reads version 1. It may need a newer release.

## Digits that do not decode

digits_stray = Position { $position }: "{ $character }" is not a digit in radix { $radix }, which has 0 to { $last }.
hex_stray = Byte { $byte }: "{ $character }" is not a hex digit, which is 0 to 9 or A to F.
hex_half = Byte { $byte } has only one of its two hex digits.
digits_unused_leaf = Position { $last }: { $word }, from position { $first }, leads to a dummy or unused leaf, which has no symbol.
digits_end_in_codeword = Position { $last }: the digits end inside a codeword. { $word }, from position { $first }, reaches no leaf.
digits_no_reading = Position { $position }: no reading gets past this point, as no codeword fits the digits from here on.
bits_end_in_path = Position { $last }: the bits end inside a path, which starts at position { $first }.
bits_end_in_fixed_code = Position { $last }: the bits end inside a fixed code, which starts at position { $first }.
bits_already_seen = Positions { $first } to { $last }: the fixed code announces "{ $name }" as new, but it has already been seen.
bits_of_one_letter = Position 1: an alphabet of one letter sends no bits, so there are none to read.

## Nodes, as a screen reader has them: what the node is, and then facts about it, with commas between

blank_unused = unused
blank_dummy = dummy
blank_nyt = NYT
node_symbol = Symbol { $name }
node_blank = Leaf, { $name }
node_folded = Folded subtree
node_root = Root
node_internal = Node
node_gap = { $trees } more, not drawn
node_weight = weight { $weight }
node_codeword = codeword { $codeword }
node_path = path { $path }
node_number = number { $number }
node_with_action = { $facts }. { $action }

## What stands under the numbers beside the stage

statistic_so_far = { noun_digits } so far
statistic_in_all = total { noun_digits }
statistic_average_so_far = { noun_digits } per symbol so far
statistic_efficiency = efficiency
statistic_redundancy = redundancy, in { noun_digits }
statistic_variance = variance of the lengths
statistic_saved_on_bytes = smaller than 8-bit ASCII
statistic_saved_on_fixed = smaller than fixed-length
working_of_cost = Total { cost_unit }: each weight w times its length l
working_of_average = Average length, in { cost_unit } per symbol
working_of_entropy = Entropy, in { cost_unit } per symbol
working_of_efficiency = Efficiency: the entropy over the average length
working_of_redundancy = Redundancy, in { cost_unit } per symbol
working_of_variance = Variance of the lengths
working_of_kraft = Kraft sum, which is at most 1 for a prefix code
working_of_fixed = The fixed-length code, in { cost_unit }
working_of_saving_on_bytes = The saving against 8 bits a character
working_of_saving_on_fixed = The saving against the fixed-length code
working_copy_text = Copy as text
working_copy_latex = Copy as LaTeX
working_text = Working
working_latex = Working in LaTeX
statistic_fixed = { noun_digits } with fixed length
statistic_more = More figures
statistic_entropy_bound = entropy bound, in { noun_digits }
statistic_average = { noun_digits } per symbol
statistic_entropy = entropy, in { noun_digits }
statistic_average_block = { noun_digits } per block
statistic_per_original = { noun_digits } per original symbol
statistic_entropy_per_original = entropy per original symbol
baseline_characters = { $bits }-bit characters
baseline_fixed = fixed-length
statistic_saved = { noun_digits } saved against { $baseline }
statistic_saved_per_symbol = { noun_digits } per symbol saved against { $baseline }
statistic_ratio = compression ratio against { $baseline }
working_of_saved = The size with { $baseline }, less the size with this code
working_of_ratio = The size with { $baseline }, over the size with this code. Some books give the inverse
statistic_path_length = weighted path length
working_of_path_length = Weighted path length: each leaf's weight w times its depth l
statistic_leaves = leaves
working_of_leaves = One leaf for each symbol. Dummies and unused branches are not counted
statistic_internal = internal nodes
working_of_internal = The nodes with children, of { $nodes } nodes in total
statistic_height = height, in edges
working_of_height = The height is the longest length. A book that counts levels gives one more
statistic_moves = moves in an optimal merge of lists
working_of_moves = Merging sorted lists of these sizes, two at a time: each merge moves all its items
statistic_comparisons_merging = comparisons in that merge, at worst
working_of_comparisons = At worst each merge makes one comparison fewer than it makes moves
statistic_expected = expected { noun_digits } for { $symbols } symbols
working_of_expected = The expected { cost_unit } for N symbols: N times the average length L
statistic_message_length = Symbols in that message

## Charts, and the headings that many tables have

chart_value = { $name } { $value }
chart_entropy = entropy { $entropy }
chart_averages = Average length: { $values }; entropy { $entropy }
column_symbol = Symbol
column_weight = Weight
column_codeword = Codeword
column_length = Length
column_step = Step
column_running_total = Running total
column_fixed_code = Fixed code

## Building any static code

opening_counted = Count the symbols: the text has <b>{ n_symbols }</b>, <b>{ $distinct }</b> of them distinct. A symbol's frequency is its weight.
opening_weighed = Start from the weights: <b>{ n_symbols }</b>, with a total weight of <b>{ $total }</b>.
opening_sorted = Sort the symbols, heaviest first: from { $first } to { $last }.
summary = The code takes { n_cost }, or <b>{ $average }</b> { cost_unit } per symbol. A fixed-length code takes { $fixed }.
summary_of_blocks = The code takes { n_cost }, or <b>{ $average }</b> { cost_unit } per block. A fixed-length code takes { $fixed }.
summary_by_hand = With your own ties and flips the cost is still { n_cost }: they change codewords, but never the cost.
summary_average = The average length is <b>{ $average }</b> { cost_unit } per symbol. A fixed-length code takes { $fixed }.
summary_average_of_blocks = The average length is <b>{ $average }</b> { cost_unit } per block. A fixed-length code takes { $fixed }.
summary_average_by_hand = With your own ties and flips the average length is still <b>{ $average }</b> { cost_unit }: they change only codewords.
its_cost = It costs { $cost }.
its_average = Its average length is { $average }.
columns_too_many = Columns take up to { $most } symbols, so this is drawn as a tree.
summary_lone = { $symbol } is the only symbol, but it still gets a codeword, <b>{ $codeword }</b>: with none, a message could not show its length.
summary_unweighted = The code has <b>{ $codewords } { $codewords ->
        [one] codeword
       *[other] codewords
    }</b>. Give it a text or weights, and it has a cost.
flip_offer = Flip its children
flip_hint = Click a round node to flip its children.

## Canonical codewords

canonical_procedure =
    keep only the lengths
    sort by length, then by symbol
    the first codeword is all zeros
    each next one is the previous + 1,
      padded with zeros to its length
canonical_lengths = Keep only the lengths, and list the symbols by length and then by code point: { $lengths }.
canonical_first = { $symbol } comes first, with length { $length }, so it gets all zeros: <b>{ $codeword }</b>.
canonical_same_length = { $symbol } has the same length, so add 1 to <b>{ $previous }</b> to get <b>{ $codeword }</b>.
canonical_longer = { $symbol } is longer, so add 1 to <b>{ $previous }</b> and append { $zeros } { $zeros ->
        [one] zero
       *[other] zeros
    } to get <b>{ $codeword }</b>.
canonical_question = What is the canonical codeword of { $symbol }?

## Huffman's algorithm

huffman_procedure =
    count each symbol
    queue the leaves by weight
    while the queue holds 2+ trees:
      take the two lightest
      merge them under a new node
      put that node in the queue
    read each codeword from the root
huffman_procedure_any_radix =
    count each symbol
    queue the leaves, add dummies
    while the queue holds 2+ trees:
      take the r lightest
      merge them under a new node
      put that node in the queue
    read each codeword from the root
huffman_queue = Queue the leaves, lightest first: from { $first } to { $last }.
huffman_queue_lone = The queue holds only { $tree }.
huffman_dummies = Each merge reduces the number of trees by { $fewer }, so leaves − 1 must be a multiple of { $fewer }: add <b>{ $dummies ->
        [0] no dummy
        [one] { $dummies } dummy
       *[other] { $dummies } dummies
    }</b>, as { $symbols } + { $dummies } − 1 = { $joins } × { $fewer }.
huffman_dummies_lone = One symbol needs no merge, so it needs no dummy.
huffman_take = Take the { $count ->
        [2] two
       *[other] { $count }
    } lightest, { $trees }.
# Either of these two is the $rule below.
huffman_book_rule = the { $book } rule
huffman_own_rule = your rule
huffman_tie_of_symbols = { $winner } ties with { $loser }: { $rule } takes the one listed { $ties ->
       *[first] first
        [last] last
    }.
huffman_tie_of_trees = { $winner } ties with { $loser }: { $rule } puts a new tree { $merged ->
       *[after] after
        [before] before
    } its equals.
huffman_tie_by_hand = { $winner } ties with { $loser }: you broke the tie by hand.
huffman_tie_by_heap = { $winner } ties with { $loser }: the heap's order breaks the tie.
heap_array = The heap's array
heap_filled = { $heap ->
       *[java] Add the leaves to the heap one by one, as listed
        [heapify] Heapify the list of leaves
    }: { $top } comes to the top.
heap_placed = { $tree } is added at the end of the heap, sifts up past any heavier parent, and ends at index { $index }.
huffman_tie_hint = A tie: click the later of two equal trees to take it first.
huffman_pick_offer = Take this one first
huffman_join = Merge { $trees }: every codeword in them gets one { noun_digit } longer, which adds <b>{ $weight }</b> to the cost.
huffman_join_shares = Merge { $trees }: every codeword in them gets one { noun_digit } longer, which adds <b>{ $weight }</b> to the average length.
reduction_source = Source
reduction_entry = { $name }, weight { $weight }, column { $column }
reduction_sorted = Write the weights in a column, heaviest on top.
reduction_placed = Copy the other weights to the next column. The sum, <b>{ $weight }</b>, lands in row { $row }, which keeps it sorted.
reduction_read = Read back from the last column to { $symbol }, a digit at each bracket: its codeword is <b>{ $codeword }</b>.
reduction_flip_hint = Click a sum to exchange the digits of its bracket.
rounds_entry = Symbol { $name }, weight { $weight }
huffman_place_behind_equal = { $tree } goes into the queue behind { $other }: { $rule } puts a new tree after its equals.
huffman_place_before_equal = { $tree } goes into the queue ahead of { $other }: { $rule } puts a new tree before its equals.
huffman_place_between = { $tree } goes into the queue between { $before } and { $after }.
huffman_place_last = { $tree } goes into the queue at the back, behind { $before }.
huffman_place_first = { $tree } goes into the queue at the front, as it is still the lightest.
huffman_read = Read from the root down to { $symbol }: its codeword is <b>{ $codeword }</b>.
huffman_running_total = Running total: { $totals }
huffman_question_dummies = How many dummies does it take?
huffman_question_pick = Which trees are merged next?
huffman_question_place = Where in the queue does the new tree go?
column_join = Join
column_trees = Trees

## Shannon–Fano

fano_procedure =
    count each symbol
    sort them, heaviest first
    for each part of 2+ symbols:
      sum both sides of each cut
    {"  "}{ $cut ->
         *[closest] cut where they are closest
          [half] cut where the first has half
      }
    {"  "}{ $first ->
         *[0] 0 to the first side, 1 to the other
          [1] 1 to the first side, 0 to the other
      }
fano_procedure_in_parts =
    count each symbol
    sort them, heaviest first
    for each part of 2+ symbols:
      try each way to cut it
      cut in { $parts }, as evenly as possible
      give each part a digit
fano_weigh = Try each way to cut { $tree }: each cut shows the sum of the weights before it, and then the sum after it.
fano_sum_before = before: { $sum }
fano_sum_after = after: { $sum }
fano_sums_hint = At each cut: the sum before it, and then the sum after it.
fano_closest = The sides are closest after { $symbol }: <b>{ $first }</b> against <b>{ $second }</b>.
fano_closest_tied = { fano_closest } { $cut ->
       *[closest] The next cut ties with it, and the rule takes the earliest.
        [closest-late] The cut before ties with it, and the rule takes the latest.
    }
fano_closest_by_hand = { fano_closest } Another cut ties with it, and you broke the tie by hand.
fano_half = The first side reaches half with { $symbol }: <b>{ $first }</b> against <b>{ $second }</b>.
fano_half_last = One symbol has to be left, so the cut is after { $symbol }: <b>{ $first }</b> against <b>{ $second }</b>.
fano_evenest = The most even parts weigh { $sums }: no other cut has a smaller sum of squares.
fano_one_each = There are only { n_symbols }, so each is a part.
fano_tie_hint = A tie: click the dashed symbol to cut after it instead.
fano_cut_offer = Cut after this one
# $parts is a list of the message after it.
fano_cut = Cut there: { $parts }.
fano_gets = { $tree } gets <b>{ $digit }</b>
fano_idle_radix = Radix { $radix } has no effect on Shannon–Fano, which cuts in { $parts } parts here.
fano_use_parts = Cut in { $parts } parts
too_large_for_parts = Cutting in 3 or 4 parts takes at most 4,096 symbols, whose weights over their common denominator come to less than 2^64.
fano_question = Where does the cut go?
column_cut = Cut
column_gets = Gets { $digit }

## Shannon's code

shannon_procedure =
    count each symbol
    sort them, heaviest first
    for each, of probability p:
      length = ⌈log₂ 1/p⌉
      F = the probability before it
      take that many bits of F
shannon_length = { $symbol } has probability p = <b>{ $probability }</b>, and log₂ 1/p is { $ideal }, which rounds up to <b>{ n_bits }</b>.
shannon_longer_length = { $symbol } has probability p = <b>{ $probability }</b>, and log₂ 1/p is { $ideal }, and one more, so that every symbol has a codeword, makes <b>{ n_bits }</b>.
shannon_weightless_length = { $symbol } has probability 0, which has no length by the formula, so it gets <b>{ n_bits }</b> in a spare branch.
shannon_codeword = The probability before { $symbol } is <b>{ $before }</b>, in binary 0.{ $expansion }…, so { $symbol } gets <b>{ $codeword }</b>.
shannon_weightless_codeword = { $symbol } takes the spare codeword <b>{ $codeword }</b>.
shannon_question = Which bits does { $symbol } get?

## Shannon–Fano–Elias

elias_procedure =
    count each symbol
    divide [0, 1) in listed order
    for each, of probability p:
      find its interval's midpoint
      length = ⌈log₂ 1/p⌉ + 1
      take that many of its bits
elias_lay_out = Divide the interval from 0 to 1: in the listed order, each symbol gets an interval as wide as its probability.
elias_interval = { $symbol } has the interval from { $start } to { $end }, whose midpoint is <b>{ $midpoint }</b>.
elias_length = { $symbol } has p = <b>{ $probability }</b>, and log₂ 1/p is { $ideal }: round up and add 1, which makes <b>{ n_bits }</b>.
elias_codeword = The midpoint { $midpoint } is 0.{ $expansion }… in binary, and { $symbol } gets { n_bits } of it: <b>{ $codeword }</b>.
elias_question = How many bits does { $symbol } get?
elias_line = The line from 0 to 1, with an interval for each symbol
elias_point = midpoint of { $name }: { $midpoint }
elias_weightless = "{ $name }" has weight 0, so it has no interval and no Shannon–Fano–Elias codeword. Give it a weight, or leave it out.

## The fixed-length code

fixed_procedure =
    count each symbol
    find the fewest digits that suffice
    number the symbols from 0
fixed_leaves = With <b>{ n_digits }</b> there are { $leaves } leaves: enough for { n_symbols }, with { $unused } unused.
fixed_number = { $symbol } is number { $number }, so it gets <b>{ $codeword }</b>.
fixed_summary_average = Every symbol takes <b>{ n_digits }</b>, however common it is, so that is the average length.
fixed_summary = Every symbol takes { n_digits }, however common it is, so the code costs { n_cost }.
fixed_question = How many digits does each symbol need?

## Package-merge

limited_procedure =
    count each symbol
    list them on the deepest level
    for each level above:
      pair up the level below
      merge those with the symbols
    choose the first 2n − 2 of level 1
      and all that they hold
    length = number of times chosen
limited_deepest = The limit is <b>{ n_bits }</b>, so list the symbols on level { $level }, lightest first.
limited_deepest_loose = Huffman's code needs only { $level } of the <b>{ n_bits }</b> allowed, so list the symbols on level { $level }, lightest first.
limited_package = Pair up the items of level { $level } into <b>{ $packages } { $packages ->
        [one] package
       *[other] packages
    }</b>, { $left_over ->
        [0] starting with { $sum }.
       *[other] starting with { $sum }; the unpaired item is dropped.
    }
limited_merge = Merge the symbols in among them by weight: level { $level } has <b>{ n_items }</b>.
# $chosen lists the $count symbols among the chosen items.
limited_gain = { $count ->
        [0] none is a symbol
       *[other] that is one more bit for { $chosen }
    }
limited_choose_first = With n = { $symbols }, choose the first <b>{ n_items }</b> of level 1: { limited_gain }.
limited_choose = The chosen packages hold the first <b>{ n_items }</b> of level { $level }: { limited_gain }.
limited_summary_average = With no codeword over { n_bits }, the best average length is <b>{ $average }</b> bits, where Huffman's is { $unlimited }.
limited_summary = With no codeword over { n_bits }, the best code costs { n_cost_in_bits }: <b>{ $price } more</b> than Huffman's { $unlimited }.
limited_summary_free = With no codeword over { n_bits }, the best code costs { n_cost_in_bits }: no more than Huffman's { $unlimited }.
limited_question = Which items are chosen?
limited_level = Level { $level }
limited_symbol_item = Level { $level }, symbol { $name }, weight { $weight }
limited_package_item = Level { $level }, package, weight { $weight }
limited_more_items = More items
column_chosen = Chosen
statistic_price = bits more than Huffman's code

## Your own code

own_codewords_procedure =
    for each codeword:
      follow its digits from the root
      put its symbol there
own_lengths_procedure =
    sort by length, then by symbol
    the first codeword is all zeros
    each next one is the previous + 1
own_follow = Follow <b>{ $codeword }</b> from the root: that is the node of { $symbol }.
own_note_prefix = ✕ prefix
own_note_twin = ✕ also { $name }
own_impossible = No prefix code has these lengths: their Kraft sum is <b>{ $sum }</b>, and the tree is full before { $left_out } can have a leaf.
own_impossible_alert = No prefix code exists with these lengths: their Kraft sum is more than 1. Make some of them longer.
own_weight_without_codeword = "{ $name }" has a weight but no codeword.
own_clear_weights = Clear the weights
prefer =
    .low = The lowest value
    .high = The highest value
rules_prefer = Of equally short codewords
rules_spare = Keep a branch free for more symbols
complete_procedure =
    draw the given codewords
    find the free branches
    choose the lengths of least cost
    for each symbol, heaviest first:
      take a free codeword of its length
complete_free = A new codeword may not start with a given one, nor be the start of one. That leaves these branches free: { $branches }.
complete_all_free = No codeword is given, so the whole tree is free.
complete_take = { $symbol } takes the free branch <b>{ $codeword }</b>.
complete_first = { $symbol } gets <b>{ $codeword }</b>, which leaves room for the others at the least cost.
complete_split = Split the branch <b>{ $branch }</b> to leave room for the others, and give { $symbol } the codeword <b>{ $codeword }</b>.
complete_split_for_spare = Split the branch <b>{ $branch }</b> so that part of it stays free, and give { $symbol } the codeword <b>{ $codeword }</b>.
complete_entry = { $symbol } = { $codeword }
complete_answer = { $count ->
        [one] The new codeword is { $codewords }, of length <b>{ $length }</b>.
       *[other] The new codewords are { $codewords }, of total length <b>{ $length }</b>.
    } All the codewords total <b>{ $total }</b>.
complete_cost = The message takes { n_cost }.
complete_average = The average length is <b>{ $average }</b> { cost_unit }.
complete_clash = No completion is prefix-free, since among the given codewords { $clash }.
complete_full = The code cannot be completed: the given codewords leave no branch free, since their Kraft sum is already <b>1</b>.
complete_too_many = { $count } codewords are missing, and the limit is { $most }.
complete_unlisted = The code does not list every symbol of the input. It lacks { $symbols }.
complete_offer = Complete the code
huffman_shape_title = Weights that give it
huffman_shape_rule = Make each weight proportional to { $radix } to the power of minus its codeword's length.
huffman_shape_build = Build it from these weights
huffman_shape_yes = It <b>can be a Huffman code</b>, for the weights { $weights }.
huffman_shape_yes_by_rule = It <b>can be a Huffman code</b>. { huffman_shape_rule }
huffman_shape_no = It <b>cannot be a Huffman code</b>: { $reason }.
huffman_shape_root = the root
huffman_shape_node = the node { $path }
huffman_shape_only_child = { $node } has only one child
huffman_shape_above_bottom = { $node } has an unused branch, and dummies belong on the deepest level
huffman_shape_twice = { $node } and { $other } both have an unused branch, and all dummies belong to one merge
# Either of these two is the $clash below.
clash_prefix = <b>{ $prefix }</b> ({ $first }) is a prefix of <b>{ $codeword }</b> ({ $second })
clash_same = { $second } and { $first } have the same codeword, <b>{ $codeword }</b>
own_summary_clash = The code is not prefix-free: { $clash }.
verdict_prefix_free = <b>Prefix-free</b>: no codeword starts another, so each symbol is known at its last { noun_digit }.
verdict_decodable = <b>Uniquely decodable, not prefix-free</b>: { $clash }, but no string has two readings.
verdict_ambiguous = <b>Ambiguous</b>: <b>{ $digits }</b> reads as { $one } and as { $other }. No shorter string has two readings.
verdict_impossible = <b>Ambiguous</b>, whatever the digits: the Kraft sum is <b>{ $sum }</b>, more than 1, so no prefix code exists with these lengths.
kraft_title = Kraft sum
kraft_chart = Each codeword's share of the unit interval, { $sum } in total
kraft_rest = the rest
kraft_less = The sum is <b>{ $sum }</b>, less than 1, so some of the tree is unused.
kraft_equal = The sum is <b>{ $sum }</b>, so the codewords use up the whole interval.
kraft_greater = The sum is <b>{ $sum }</b>, more than 1, so no uniquely decodable code has these lengths.
suffixes_title = Sardinas–Patterson test
suffixes = Dangling suffixes
suffixes_rule = A dangling suffix is what is left when a codeword is a prefix of another, or of an earlier suffix, or the other way round. If one is a codeword, the code is ambiguous.
suffixes_rule_cut = { suffixes_rule } Only the first are listed.
suffixes_none = none
suffix_is_codeword = <b>{ $suffix }</b> (a codeword)
column_round = Round
column_new_suffixes = New dangling suffixes
distance_title = Distance from optimal
distance_average = Its average length is <b>{ $average }</b> { cost_unit }, and that of an optimal prefix code is { $optimal }.
distance_none = It costs { n_cost }, the same as an optimal prefix code.
distance_above = It costs { n_cost }, <b>{ $extra }</b> more than the optimal { $optimal }.
distance_below = It costs { n_cost }. No code that can be decoded costs less than { $optimal }.
distance_offer = Show an optimal code
advice_splice = { $tree } at depth { $depth } is an only child: move it up into its parent's place, which saves <b>{ $saving }</b>.
advice_move = Move { $tree } at depth { $depth } to the unused leaf at depth { $other_depth }, which saves <b>{ $saving }</b>.
advice_exchange = Exchange { $tree } at depth { $depth } with { $other } at depth { $other_depth }, which saves <b>{ $saving }</b>.
# $change is one of the three sentences above.
advice_regroup = First make the lightest nodes of each level siblings, which is free. { $change }
advice_lengths = Give the symbols Huffman's lengths.

## Encoding

encode_procedure =
    for each symbol of the message:
      find its leaf
      follow the path from the root
      write down the path's digits
encode_opening = Encode the message, all <b>{ n_symbols }</b> of it, one symbol at a time.
encode_find = The next symbol is { $symbol }: find its leaf.
encode_follow = The path from the root to { $symbol } reads <b>{ $codeword }</b>.
encode_write = Write down <b>{ $codeword }</b>, which makes { n_digits } so far.
encode_summary = The message takes { n_cost }. A fixed-length code takes { $fixed }.
encode_question = Which digits stand for { $symbol }?
encode_tape = Message and output
encode_needs_message = Type a message in these symbols, and it is encoded here.
place_in_message = Symbol { $number } of { $symbols }
statistic_written = { cost_unit } written
statistic_7_bit_ascii = bits in 7-bit ASCII
statistic_8_bit_ascii = bits in 8-bit ASCII
statistic_8_bit_bytes = bits as 8-bit bytes

## Decoding

decode_procedure =
    start at the root
    for each digit:
      go down the edge that has it
      at a leaf: write its symbol,
        and go back to the root
decode_opening = Start at the root, with nothing decoded yet.
decode_edge = Read <b>{ $digit }</b> and go down that edge: this is not a leaf, so read on.
decode_leaf = Read <b>{ $digit }</b> and reach a leaf: write { $symbol } and go back to the root.
decode_blank = Read <b>{ $digit }</b> and reach a leaf with no symbol: no codeword starts like this.
decode_summary = The { n_digits } { $digits ->
        [one] decodes
       *[other] decode
    } to <b>{ n_symbols }</b>.
decode_stopped = Decoding stops after <b>{ n_symbols }</b>: the rest cannot be read.
decode_nothing = Type some { noun_digits } in the Bits box to decode them.
decode_recovers = The error corrupts <b>{ n_symbols }</b>. The decoder resynchronizes after { noun_digit } <b>{ $position }</b>, where an original codeword also ends.
decode_never_recovers = The error corrupts <b>{ n_symbols }</b>, and the decoder never resynchronizes.
decode_question = Which symbol comes next?
decode_tape = Digits: click one to flip it
decode_manner = How to decode
decode_by_tree = Walk the tree
decode_by_table = Look up a table
decode_only_the_start = The Bits box starts with the first { $symbols } symbols of the message.
lookup_procedure =
    until the digits run out:
      peek at the next L digits
      look up that row of the table
      write its symbol, drop its length
lookup_peek = Peek at the next { n_digits }: <b>{ $row }</b>.
lookup_peek_padded = Peek at the next { n_digits }, padded with zeros at the end: <b>{ $row }</b>.
lookup_row = Row <b>{ $row }</b> of the table says { $symbol }, <b>{ n_digits }</b> long.
lookup_write = Write { $symbol }, and consume only its <b>{ n_digits }</b>.
lookup_table = Lookup table
lookup_title = Lookup table: L = { $longest }, { $rows } rows
column_next_digits = Next digits
readings = Readings
# Either of these two is the $total below. $exactly is $count with all of its up to 20 digits.
readings_total = { $exactly } { $count ->
        [one] reading
       *[other] readings
    }
readings_countless = over 10^19 readings
readings_first = The first of { $total }
readings_caption = The { $digits } { $digits ->
        [one] digit has
       *[other] digits have
    } <b>{ $total }</b>, and number { $number } is { $reading }.
readings_nothing = Type some digits in the Bits box to see their readings.
readings_tape = This reading
column_number = Number
column_reading = Reading

## Bytes and padding

packed_title = Bytes
packing_chooser = Pack into bytes
packing_none = no
packed_tape_msb = Bytes, filled from the left; padding is dashed
packed_tape_lsb = Bytes, filled from the right; padding is dashed
packed_summary = The message of { n_bits } fills { n_bytes }, { $padding ->
        [0] with no padding
        [one] with 1 bit of padding
       *[other] with { $padding } bits of padding
    }: <b>{ $hex }</b>.
packed_only_the_start = Only the first { n_symbols } are packed here. Export has all the bytes.
packed_decode = Decode these bytes
padding_absent = The bits happen to fill the last byte, so there is no padding to misread.
padding_harmless = The last byte ends in { n_bits } of padding, which this time happens to make no whole symbol.
padding_misread = The last byte ends in { n_bits } of padding. The decoder cannot know that, and reads { $count ->
        [one] <b>an extra symbol</b>
       *[other] <b>{ $count } extra symbols</b>
    }: { $symbols }.
padding_unknown = The bytes decode to <b>{ n_symbols }</b>. The last of them may be extra, if the last byte ends in padding.
padding_cure = To stop at the padding, add one more symbol, of weight 1, that marks the end of the message.
padding_add_end = Add an end symbol
decode_ended = Decoding stops at { $end }, after <b>{ n_symbols }</b>{ $digits ->
        [0] .
       *[other] , and leaves { n_digits } unread.
    }

## Inside a compressed file

inside_deflate = { $blocks } DEFLATE { $blocks ->
        [one] block decompresses
       *[other] blocks decompress
    } to { n_bytes }.
inside_jpeg = This JPEG file has { $tables } Huffman { $tables ->
        [one] table.
       *[other] tables.
    }
inside_nothing = No block could be read.
inside_stored_entry = This entry is stored as it is, so it has no code.
inside_progressive = It is progressive, so they are shown without counts.
inside_other_process = It is not a baseline file, so they are shown without counts.
inside_standard_tables = It relies on the standard tables, as Motion JPEG frames do.
inside_no_end_marker = Its end marker is missing.
inside_padding = Padding between its segments was skipped.
inside_no_such_table = There is no table { $table }: this file's tables are numbered from 0 to { $last }.
inside_on_offer = This file has Huffman codes of its own.
inside_look = Look inside
inside_code_name = The file's code
inside_use_as_bytes = Use as bytes
inside_edit = Edit this code
table_chooser = Table
entry_chooser = Entry
role_literals = literal/length code
role_distances = distance code
role_code_lengths = code-length code
role_stored = stored bytes
role_dc = DC table { $id }
role_ac = AC table { $id }
table_of_block = Block { $number }: { $role }
table_of_fixed_block = Block { $number } (fixed): { $role }
table_of_jpeg = { $number }: { $role }
# $cause is one of the messages that follow.
stop = Reading stopped at byte offset { $offset }: { $cause }.
stop_truncated = the file is truncated, and ends too early
stop_bad_header = a header is damaged
stop_bad_block_type = the file is damaged, as no block has type 3
stop_bad_stored_length = the size of a stored block is damaged
stop_bad_table = a table is damaged, and gives no usable prefix code
stop_missing_table = a scan uses a Huffman table that the file does not have
stop_bad_codeword = the data is damaged, as these bits are no codeword that can stand here
stop_bad_distance = the data is damaged, as a copy reaches back before its start
stop_bad_checksum = the file is damaged, as a checksum does not match its data
stop_encrypted = this entry is encrypted
stop_arithmetic = this file uses arithmetic coding, which has no Huffman tables
stop_other_method = this is compressed by another method than DEFLATE
stop_too_much_output = the file decompresses to more than the limit of { $megabytes } MB
stop_too_many_blocks = the file has more than the limit of { $most } blocks or tables
budget_title = Where the file's bits go
budget_chart = The parts of the file end to end, as in the table below
column_use = Use
column_share = Share
use_headers = headers
use_tables = tables
use_literals = literals
use_lengths = lengths
use_distances = distances
use_dc = DC codewords
use_ac = AC codewords
use_extra_bits = extra bits
use_other_entries = other entries
use_unread = not decoded
# Either of these two is the $limit below.
found_limit = within { n_bits }
found_limit_jpeg = within { n_bits }, with none all ones
found_best = The file spends { n_cost_in_bits } on this code's codewords. No code does better on these counts { $limit }.
found_worse = The file spends { n_cost_in_bits } on this code's codewords: <b>{ $extra } more</b> than the best for these counts { $limit }, { $least }.
found_unused = The file uses no codeword of this code, which has { $codewords }, so they cost nothing.
found_uncounted = Codewords in this table: <b>{ $codewords }</b>. Without counts it has no cost to compare.
deflate_procedure =
    read the block's header
    read each symbol's length
    assign canonical codewords
    decode literals and copies
jpeg_procedure =
    read how many have each length
    read the symbols, shortest first
    assign canonical codewords
phases = Part of the block
phase_header = Header
phase_lengths = Lengths
phase_codewords = Codewords
phase_data = Data
field_tape = The block's bytes, each read from right to left
field_is_last = DEFLATE reads each byte from its lowest bit, at the right. The first bit, <b>{ $digits }</b>, says that { $digits ->
       *[1] this block is the last.
        [0] another block follows this one.
    }
field_kind = A number comes lowest bit first, so <b>{ $digits }</b> is { $number }: { $number ->
        [0] the block's bytes are stored as they are.
        [1] the block uses the fixed codes, whose lengths every decoder knows.
       *[2] the block brings its own codes.
    }
field_padding = Skip { n_bits }, to the end of the byte.
field_stored_size = Two bytes give the size, <b>{ n_bytes }</b>, and two more repeat it with every bit flipped.
field_listed = <b>{ $digits }</b>, lowest bit first, is { $number }, so the lengths listed for the { $role } number { $least } + { $number } = <b>{ $lengths }</b>.
gets_length = { $bits ->
        [0] no codeword
       *[other] { n_bits }
    }
field_code_length = The lengths come in a small code of their own. <b>{ $digits }</b>, lowest bit first, gives its symbol { $symbol } <b>{ gets_length }</b>.
field_one_length = A codeword is read from the root down: <b>{ $digits }</b> leads to { $symbol }, so { $first } gets <b>{ gets_length }</b>.
field_many_lengths = <b>{ $codeword }</b> leads to { $symbol }, and the extra bits { $extra } make it { $count }: from { $first } to { $last }, each gets <b>{ gets_length }</b>.
field_stored_byte = Take the next byte as it is: { $symbol }.
field_literal = <b>{ $digits }</b>, read from the root down, leads to the literal { $symbol }: write it.
field_length = <b>{ $codeword }</b> leads to { $symbol }{ $extra_bits ->
        [0] , which starts a copy.
       *[other] , and the extra bits { $extra }, lowest first, make it <b>{ $length }</b>: a copy starts.
    }
field_distance = In the distance code <b>{ $codeword }</b> is { $symbol }{ $extra_bits ->
        [0] :
       *[other] , and the extra bits are { $extra }:
    } copy <b>{ n_bytes }</b> from <b>{ $distance }</b> back.
field_end = <b>{ $digits }</b> leads to { $symbol }, so the block is complete.
lengths_so_far = Lengths so far: { $count ->
        [0] none
       *[other] { $lengths }
    }
text_so_far = Text so far: { $text }

## Writing a gzip file

gzip_bytes = Bytes
column_meaning = Meaning
column_on_screen = On screen
column_in_file = In the file
gzip_mark = the magic number of a gzip file
gzip_method = the method: DEFLATE
gzip_details = no name, no time, any system
gzip_tables = the block's header and the lengths of its codewords: { n_bits }
gzip_data = the codewords and the end symbol: { n_bits }, and { $padding } of padding
gzip_checksum = the message's CRC-32
gzip_size = its size, lowest byte first: { n_bytes }
gzip_empty = The message is empty, so the file's code has only its end symbol.
gzip_same_code = The file has the code that is on screen.
# $reasons is a list of the $count messages after it that apply.
gzip_other_code = The file's code differs from the one on screen{ $count ->
        [0] {" "}in how its ties are broken.
       *[other] : it { $reasons }.
    }
gzip_is_huffmans = is Huffman's rather than "{ $algorithm }"
gzip_is_binary = is binary
gzip_has_bytes = has bytes for symbols
gzip_has_counts = is for the counts of the message's bytes
gzip_has_end = has an end symbol
gzip_is_limited = is limited to 15 bits
gzip_has_order = lists the symbols as they appear
gzip_is_canonical = is canonical
gzip_changed = Codewords that differ: { $count }
gzip_show_code = Show the file's code
gzip_only_the_start = The hex here is the file's first megabyte. Download has it all.

## FGK and Vitter: the alphabet

alphabet_empty = The alphabet is empty. List its letters, such as abc.
alphabet_repeats = Letter { $position } of the alphabet, "{ $name }", is listed twice.
alphabet_lacks = "{ $name }", symbol { $position } of the message, is not in the alphabet ({ $alphabet }).
alphabet_use_fitting = Use the alphabet that fits: { $alphabet }
alphabet_equation = m = { $m } = { $power } + { $r }, so e = { $e } and r = { $r }.
fixed_codes = Fixed codes
fixed_codes_title = Fixed codes for { $alphabet } ({ $letters } { $letters ->
        [one] letter
       *[other] letters
    })
fixed_codes_all = All fixed codes
fixed_codes_around = The fixed codes around it
fixed_code_long = { $symbol } is letter k = { $k }; k ≤ 2r, so write k − 1 = { $number } in e + 1 = { n_bits }: <b>{ $code }</b>.
fixed_code_short = { $symbol } is letter k = { $k }; k > 2r, so write k − r − 1 = { $number } in e = { n_bits }: <b>{ $bits ->
        [0] none
       *[other] { $code }
    }</b>.
column_letter = Letter

## FGK and Vitter: building

fgk_procedure =
    send the path to the leaf, or NYT
    if new: send its fixed code
      and split NYT
    from the leaf up to the root:
      find the block's leader
      swap, unless it is the parent
      add 1 to the weight
      go to the parent
vitter_procedure =
    send the path to the leaf, or NYT
    if new: send its fixed code
      and split NYT
    else: swap with the block's leader
    from the leaf up, NYT's sibling last:
      slide past the next block if due
      add 1 to the weight
      go to the parent
fgk_strip = Nodes by number, in blocks of equal weight
vitter_strip = Nodes by number, in blocks: leaves before internal nodes (•) of equal weight
adaptive_needs_message = { $key ->
        [fgk] { $algorithm } is adaptive, so it needs a message: weights alone do not say in what order the symbols come.
        [vitter] { $algorithm } is adaptive, so it needs a message: weights alone do not say in what order the symbols come.
       *[other] { $algorithm } needs a message: weights alone do not say in what order the symbols come.
    }
adaptive_use_proportions = Use a message with these proportions
adaptive_opening = The tree starts as one node, <b>NYT</b>, for every letter not yet transmitted; its number is 2 × { $letters } − 1 = <b>{ $number }</b>.
adaptive_summary = The message of { n_symbols } takes <b>{ n_bits }</b>: { $paths } in paths and { $literals } in fixed codes.
adaptive_summary_one_letter = An alphabet of one letter sends <b>no bits</b>: each symbol can only be that letter, so just the length is unknown.
adaptive_question = Which bits are sent for { $symbol }?
adaptive_tape = Sent so far: path, then fixed code underlined
adaptive_numbers_hint = Beside each node is its number.
# One of these four is the $node, $other or $parent below.
adaptive_leaf = { $symbol } ({ $number })
adaptive_node = the node at <b>{ $number }</b>
adaptive_node_as_subject = The node at <b>{ $number }</b>
adaptive_root = the root ({ $number })
# What can lead a block.
noun_leader = { $method ->
       *[fgk] node
        [vitter] leaf
    }
path_sent = { $bits ->
        [0] which is the root, so no bits
       *[other] <b>{ $path }</b>
    }
move_path_to_nyt = { $symbol } is new, so send the path to NYT, { path_sent }.
move_path_to_leaf = { $symbol } is in the tree, so send the path to its leaf, { path_sent }.
move_fixed_code = { $symbol } is letter { $k } of { $letters }, so send its fixed code, { $bits ->
        [0] which has no bits, as there is no other letter.
       *[other] <b>{ $code }</b>.
    }
move_split = Split NYT into a new NYT ({ $number }) on the left and a leaf for { $node } on the right.
move_claim = { $symbol } is the last unseen letter, so it takes NYT's node ({ $number }) without a split.
move_leader = Find the block's leader: the highest-numbered { noun_leader } of weight { $weight } is { $node }.
move_leader_itself = Find the block's leader: the highest-numbered { noun_leader } of weight { $weight } is { $node } itself.
move_swap = { $node } is not the highest-numbered { noun_leader } of weight { $weight }, so it swaps with { $other } first.
move_leads = { $node } leads its block already, so there is no swap.
move_under_leader = The leader is the parent of { $node }, and a node never swaps with its parent.
move_leaf_slides = { $node } slides up to { $number }, past the { $passed } { $passed ->
        [one] internal node of weight { $weight }, which moves down one place.
       *[other] internal nodes of weight { $weight }, which each move down one place.
    }
move_internal_slides = { $node } slides up to { $number }, past the { $passed } { $passed ->
        [one] leaf of weight { $weight }, which moves down one place.
       *[other] leaves of weight { $weight }, which each move down one place.
    }
move_leaf_stays = No internal node of weight { $weight } is next above { $node }, so it does not slide.
move_internal_stays = No leaf of weight { $weight } is next above { $node }, so it does not slide.
move_increment = Add 1 to { $node }, which makes its weight <b>{ $weight }</b>.
move_increment_root = Add 1 to the root, which makes <b>{ $weight }</b>.
move_climb = Go to the parent, { $parent }.
move_climb_after_slide = An internal node that slid goes on to its former parent, { $parent }, which gained the weight.
move_defer = { $node } is NYT's sibling, so it is done last: start from its parent ({ $number }).
move_resume = Now come back to { $node }, which was left for last.
move_question_fixed_code = What is the letter's fixed code?
move_question_swap = Does it swap, and with which node?
move_question_slide = Does it slide, and past which nodes?
arrow_swap = swap
arrow_slide = slide
statistic_bits_sent = bits sent
statistic_in_paths = bits in paths
statistic_in_fixed_codes = bits in fixed codes
column_path = Path
column_bits_so_far = Bits so far
transmissions_more = and { $more } more
digits_sent = <b>{ $bits ->
        [0] no bits
       *[other] { $digits }
    }</b>
storyboard_tree = { $number }. After { $symbol }, sent as { digits_sent }
storyboard_tree_title = The tree after symbol { $number }
storyboard_page = The trees after symbols { $first } to { $last }.

## FGK and Vitter: sender and receiver

channel_procedure =
    for each symbol:
      the sender sends its bits
      the receiver follows them
      both update their trees
channel_sender = Sender
channel_receiver = Receiver
channel_opening = Sender and receiver share only the alphabet, and each starts with a lone NYT node.
channel_send_new = The sender has { $symbol }, and sends the path to NYT and then its fixed code: { digits_sent }.
channel_send_seen = The sender has { $symbol }, and sends the path to its leaf: { digits_sent }.
channel_receive_new = The receiver { $bits ->
        [0] is at NYT already
       *[other] follows <b>{ $path }</b> to NYT
    }, so it reads the rest as a fixed code, which is that of { $symbol }.
channel_receive_seen = The receiver follows { digits_sent } down its own tree, and arrives at { $symbol }.
channel_update = Both now know { $symbol } and update by the same rule, so their trees stay equal.
receive_procedure =
    start with a lone NYT node
    follow the bits down to a leaf
    at NYT: read a fixed code
    write the symbol
    update as the sender did
receive_opening = The receiver knows the alphabet, <b>{ $alphabet }</b>, and starts with a lone NYT node.
receive_leaf = Read <b>{ $digit }</b> and reach a leaf: write { $symbol }.
receive_nyt = Read <b>{ $digit }</b> and reach NYT, so a new letter's fixed code comes next.
receive_part_of_fixed_code = Read <b>{ $digit }</b>: at NYT the bits are a fixed code, <b>{ $code }</b> so far.
receive_fixed_code = Read <b>{ $digit }</b>, which completes the fixed code <b>{ $code }</b>: write { $symbol }.
receive_update = Update the tree for { $symbol }, just as the sender did.
receive_spoiled = The error corrupts <b>{ n_symbols }</b>: from the first of them on, the receiver's tree is not the sender's.

## Compare

comparison = Comparison
column_algorithm = Algorithm
column_total_bits = Message bits
column_average_length = Average length
column_efficiency = Efficiency
column_longest = Longest codeword
column_variance = Variance
column_overhead = Overhead bits
column_all_told = Total bits
column_differs = Difference
percentage = { $value }%
compare_with = Compare with
compare_mode = What to compare
comparison_mode =
    .all = All algorithms
    .trees = Two trees
compare_needs_message = It needs a message.
compare_needs_weights = It needs weights.
compare_needs_input = Codes are compared by their cost, so give a text or weights in this code's symbols.
compare_cannot_show = { $name } cannot be shown. { $reason }
compare_chart_title = Average length against the entropy
compare_bits_title = Total bits sent
compare_note = The overhead describes the code. A static code sends its tree: a bit for each node and a fixed code for each symbol. FGK and Vitter send each fixed code as they go, so their paths alone have no average length or efficiency.
compare_all_bits = No static code can send this message in fewer than <b>{ $bound }</b> bits, the entropy bound. Describing the code takes more.
compare_all_averages = No prefix code has an average length below the entropy, <b>{ $entropy }</b> bits.
chart_sharing = code description
chart_message = message
chart_bound = entropy bound { $bound }
chart_bits = { $name } { $value }, of which { $sharing } describe the code
chart_bits_sent = Total bits sent: { $values }; { $bound }
differs_in_length = <b>Other length</b>
differs_in_digits = Same length
compare_average = { $name } averages <b>{ $average }</b> { cost_unit }
codewords_differ = { $differing ->
        [0] every codeword is the same
        [one] { $differing } codeword differs
       *[other] { $differing } codewords differ
    }
# This is the $first and the $second of the message after it.
compare_cost = { $name } costs { n_cost }
compare_costs = { $first } and { $second }; { codewords_differ }.
both_codes = Both codes
both_codes_start = Both codes: the first { n_symbols }
lockstep_opening = Both start from a lone NYT node, and take the same message a symbol at a time.
lockstep_symbol = After { $symbol }, { $first } has sent <b>{ $first_bits }</b> { $first_bits ->
        [one] bit
       *[other] bits
    } and { $second } <b>{ $second_bits }</b>; { codewords_differ }.
lockstep_chart = bits against symbols: { $values }

## Why it works

why_experiment = Experiment
why_needs_weights = This experiment needs weights that are not all 0.
why_needs_more_symbols = This experiment needs at least { $symbols ->
        [2] two
       *[other] three
    } symbols.
why_needs_fewer_symbols = This experiment needs at most { n_symbols }.
why_needs_binary = This experiment needs a binary tree.
why_needs_shorter_codewords = This experiment needs shorter codewords.
why_needs_prefix_free = This experiment needs a prefix-free code.
why_use_example = Use an example that fits

count_procedure =
    by leaves:
      add weight × depth
    by merges:
      add the children's weights
    both count every digit once
count_opening = Count the digits of the encoded message in two ways. Step through, or click any node.
count_leaf = By leaves: { $symbol } adds its weight once for each edge above it, { $weight } × { $length } = <b>{ $cost }</b>.
count_join = By merges: the edges down to { $trees } carry their weights, <b>{ $weight }</b> together.
count_summary = By leaves { $leaves }, by merges { $joins }: both make <b>{ $cost }</b>, the weight of all nodes but the root.
count_offer = Count this one
count_title = How often each digit is sent
count_table = Digits sent
statistic_by_leaves = counted by leaves
statistic_by_joins = counted by merges

full_procedure =
    find a node with one child
    move the child up in its place
    the cost falls by its weight
full_opening = This tree costs <b>{ $cost }</b>, and has <b>{ $nodes } { $nodes ->
        [one] node
       *[other] nodes
    }</b> with only one child. Click one to splice it out.
full_spliced = { $tree } moves up a level, and the cost falls by its weight, from { $old } to <b>{ $new }</b>.
full_spliced_last = { full_spliced } Now the tree is full, as an optimal tree must be.
full_stretched = A node with one child above { $tree } raises the cost by that weight, from { $old } to <b>{ $new }</b>.
full_splice_offer = Splice it out
full_stretch_offer = Put a node with one child above it
full_question = By how much does the next splice change the cost?

exchange_procedure =
    pick two leaves
    exchange them
    change = Δweight × Δdepth
    until the two rarest are
      siblings at the bottom
exchange_opening = This tree costs <b>{ $cost }</b>; the best costs { $optimal }. Click two leaves to exchange them, or step on.
exchange_picked = Pick { $tree } at depth { $depth }, and then another leaf to exchange it with.
exchange_with_itself = { $symbol } stays where it is, and the cost stays <b>{ $cost }</b>.
exchange_made = Exchange { $first } and { $second }: the cost { $way ->
        [down] falls
        [up] rises
       *[neither] changes
    } by { $product }, from { $old } to <b>{ $new }</b>.
# $exchange is one of the two sentences above.
exchange_done = { $exchange } The two rarest are now deepest siblings.
exchange_first_offer = Pick it for an exchange
exchange_second_offer = Exchange with this one
exchange_question = How does the cost change if the other is { $symbol }?
arrow_exchange = exchange

induction_procedure =
    merge the two rarest into one,
      down to two symbols
    one bit each is best for two
    expand: the cost grows by their
      weights, as it would in any tree
induction_opening = The tree for { n_symbols } costs <b>{ $cost }</b>. Click the parent of the two rarest to merge them.
induction_equation = cost(T) = cost(T′) + { $first } + { $second }, or <b>{ $larger }</b> = { $smaller } + { $sum }
induction_fold = Merge { $first } and { $second } into one symbol: { $equation }.
induction_last_fold = Merge { $first } and { $second }: { $equation }. For the two that are left, one bit each is optimal.
induction_unfold = Expand into { $first } and { $second }: { $equation }. T′ was optimal, so T is too.
induction_fold_offer = Merge its two symbols
induction_unfold_offer = Expand it
induction_question = By how much does the next merge lower the cost?
induction_title = Levels
induction_table = Levels of the induction
column_symbols = Symbols
column_weights = Weights
column_cost = Cost
statistic_this_tree = cost of this tree
statistic_symbols = symbols

bound_procedure =
    ideal length = log 1/p
    their average is the entropy H
    H ≤ average length < H + 1
    blocks of k share the + 1:
      H ≤ per symbol < H + 1/k
bound_opening = Under each leaf is its ideal length, log 1/p. Those average H = <b>{ $entropy }</b> { cost_unit }, the entropy.
bound_single = Real lengths are integers, and rounding up wastes less than 1, so H ≤ average < H + 1: { $bounds }.
bound_blocks = { noun_blocks } of independent symbols share that waste among { $size }: { $bounds } { cost_unit } per symbol.
bound_size = { $size ->
        [1] Single symbols
       *[other] { noun_blocks }
    }
bound_sizes = Block size
bound_title = Average length per symbol
bound_plot = The average length per symbol for blocks of 1 to { $sizes }, against the entropy. The table has the values.
bound_question = How close to H do larger blocks get?
column_ideal = Ideal length
statistic_entropy_h = entropy H
statistic_average_symbol = average per symbol
statistic_upper_bound = upper bound

work_procedure_scan =
    keep the trees in an array
    for each merge:
      scan it twice for the lightest
    about k² comparisons in total
work_procedure_heap =
    arrange the trees as a heap
    for each merge:
      pop two and push one
    about k log k comparisons in total
work_procedure_queues =
    sort the leaves once
    for each merge:
      compare the two queues' fronts
    k log k to sort, then under 2k
work_opening_scan = Put the leaves in an array as they come, which takes no comparison.
work_opening_heap = Arrange the leaves as a heap, each lighter than its two children: <b>{ n_comparisons }</b>.
work_opening_queues = Sort the leaves into the first queue: <b>{ n_comparisons }</b>. Merged trees will come out in order.
work_join = Merging { $first } and { $second } takes <b>{ n_comparisons }</b>, which makes { $total } so far.
work_array = The array
work_heap = The heap, level by level
work_leaves = Leaves
work_joined = Merged trees
work_structure = Structure
work_structure_title = Data structure
work_totals = Comparisons for a whole run on this input
work_chart_title = k² against k log k, on random weights
work_chart = comparisons against symbols: { $values }

## Practice

exercise = Exercise
exercise_hint = Hint
exercise_show = Show me
exercise_choose = Choose it
exercise_finished = Finished: <b>{ $right } of { $questions }</b> right the first time.
# $need is one of the sentences that follow, or an error.
exercise_unfit = { $need } New problem makes one that fits.
exercise_needs_message = This exercise needs a message of 1 to { $most } symbols.
exercise_needs_weights = This exercise needs 2 to { $most } different symbols, with weights.
exercise_needs_letters = This exercise needs an alphabet of two letters or more.
exercise_needs_code = This exercise needs a code.
exercise_needs_short_code = This exercise needs a prefix-free code with short codewords for all the symbols.
exercise_needs_its_symbols = This exercise needs a message made of the code's symbols.
feedback_right = <b>Right.</b>
feedback_wrong = <b>Not quite.</b> { $reason } Try again.
feedback_hint = <b>Hint:</b> { $hint }
feedback_shown = <b>Shown:</b> { $explanation }
problem_title = Problem { $seed }
problem_own = On your own input
problem_size = Size
problem_ties = Ties
problem_new = New problem
problem_again = Start again

dummies_prompt = In radix { $radix }, how many dummies do these { n_symbols } need?
dummies_hint = Each merge reduces the number of trees by { $fewer }, and one tree must be left at the end.
dummies_explanation = <b>{ $dummies }</b>, since { $symbols } + { $dummies } − 1 is a multiple of { $fewer }.
dummies_too_many = { $given } would fill every merge, but fewer will do.
dummies_wrong = That makes { $leaves } leaves, and { $one_less } is not a multiple of { $fewer }.
dummies_not_a_number = Give a whole number.
joins_prompt = Click the roots of the { $needed ->
        [2] two
       *[other] { $needed }
    } trees to merge next: { $taken } of { $needed } chosen.
joins_hint = Take the lightest trees. The lightest one left weighs { $weight }.
joins_explanation = { $tree } is the lightest.
joins_too_heavy = { $tree } weighs { $weight }, but { $lighter }, at { $least }, is lighter.
joins_not_a_tree = Choose the root of one of the trees.

cuts_prompt = Cut { $tree }: click the last symbol of its first part.
cuts_hint = { $cut ->
       *[closest] Get each side as near as you can to half of { $weight }.
        [half] Take the fewest symbols that reach half of { $weight }.
    }
cuts_not_half = That gives { $first } against { $second }, but the first part takes the fewest symbols that reach half.
cuts_explanation = after { $symbol }, which gives { $first } against { $second }.
cuts_nothing_left = That leaves nothing for the second part.
cuts_not_closest = That gives { $first } against { $second }, a gap of { $gap }, but another cut has a gap of only { $least }.
cuts_prompt_of_parts = Cut { $tree } into { $parts } parts: click the last symbol of part { $number }.
cuts_hint_of_parts = Get each part as near as you can to { $weight } divided by { $parts }. The evenest cut has the least sum of squared weights.
cuts_explanation_of_parts = after { $symbol }, for parts of { $sums }.
cuts_too_few_left = That leaves too few symbols for the other parts.
cuts_not_even = That part would weigh { $weight }, and another cut makes the parts more even.
completing_prompt = The codewords { $given } are fixed. Give codewords for { $missing }, so that the code is prefix-free and costs the least.
completing_hint = Every new codeword has to start with a free branch: { $branches }. Split branches until there is a leaf for each symbol, and give the shortest to the heaviest.
completing_explanation = <b>{ $answer }</b>, which costs { $cost }. Any completion of that cost is right.
completing_unknown = { $symbol } is not one of the symbols.
completing_changed = The codeword of { $symbol } is fixed.
completing_lacks = { $symbol } has no codeword yet. Write a list such as c:10, d:110.
completing_clash = That code is not prefix-free: { $clash }.
completing_costly = That is prefix-free and costs { $cost }, but { $least } is possible. Is a short branch unused, or is a heavy symbol too deep?
which_prompt = Which of these four codes is a Huffman code for the weights?
which_codes = Four codes
which_code = Code { $number }
which_hint = Rule codes out. In a Huffman code no codeword starts another, no node has only one child, and a heavier symbol never has the longer codeword.
which_explanation = Code <b>{ $number }</b>, which costs { $cost }. One of the others is not prefix-free, and two cost more.
which_no_such_code = Answer with a number from 1 to 4.
which_costly = That code is not optimal. { $advice }
exercise_needs_three = This exercise needs three symbols or more, with weights above 0.

encoding_prompt = Encode <b>{ $text }</b> with this code.
encoding_hint = Read each symbol's path from the root. It starts with { $codeword }, for { $symbol }.
encoding_missing = Symbol { $number }, { $symbol }, is missing.
encoding_wrong = Symbol { $number }, { $symbol }, is where it goes wrong: follow its path from the root again.
encoding_too_long = The message is all there, but more digits follow.
decoding_prompt = Decode <b>{ $digits }</b> with this code.
decoding_hint = Walk down from the root until you reach a leaf. The first codeword is { $codeword }.
decoding_wrong = Symbol { $number } is wrong or missing: walk from the root again at digit { $position }.
decoding_too_long = The digits end before your answer does.
cost_prompt = What does this code cost, in { cost_unit }?
cost_hint = Add up weight × depth over all the leaves, starting with { $start }.
average_prompt = And what is its average length? A fraction or a rounded decimal will do.
average_hint = Divide the cost by the total weight, { $total }.
quantity_too_low = That is too low. { $hint }
quantity_too_high = That is too high. { $hint }
quantity_not_a_number = Give a number, such as 23, 1.5 or 3/2.
preorder_prompt = Write this tree's pre-order string: * for an internal node, $ for a leaf with no symbol.
preorder_hint = Write the root, then all of its 0 branch, then the next branch; do the same at every node.
preorder_missing = { $symbol } is missing.
preorder_misplaced = Your string puts { $symbol } at { $theirs }, but the tree has it at { $codeword }.
preorder_extra = Your string has a symbol that the tree lacks.

literal_prompt = Give the fixed code of { $symbol }, letter { $k } of the { $letters } in { $alphabet }.
literal_hint = { $equation } The first 2r letters get { $longer } { $longer ->
        [one] bit
       *[other] bits
    } and the others { $shorter }.
literal_length_long = k = { $k } is at most 2r = { $limit }, so the code has { n_bits }.
literal_length_short = k = { $k } is more than 2r = { $limit }, so the code has { n_bits }.
literal_value = The length is right; the number to write in binary is { $formula }.
bits_prompt = Symbol { $number } of { $symbols } is { $symbol }. Which bits are sent?
bits_route_new = { $symbol } is new: send the path to NYT, and then the fixed code of letter { $k } of { $letters }.
bits_route_seen = { $symbol } is in the tree: send only the path to its leaf.
bits_explanation = <b>{ $digits }</b>. { $route }
bits_wrong_fixed_code = The path is right, but not the fixed code after it, which has { n_bits }.
choice_swap_prompt = Node <b>{ $number }</b> is about to gain 1. Click the node that it has to swap with first, if there is one.
choice_slide_prompt = Node <b>{ $number }</b> is about to gain 1. Click the node that it has to slide past first, if there is one.
choice_no_swap = It does not swap
choice_no_slide = It does not slide
# One of these four is the $rule below.
rule_fgk_swap = A node swaps with the highest-numbered node of its weight, { $weight }, other than its parent.
rule_vitter_swap = A leaf swaps with the highest-numbered leaf of its weight, { $weight }.
rule_leaf_slides = A leaf slides past the internal nodes of its weight, { $weight }.
rule_internal_slides = An internal node slides past the leaves of its weight plus 1, which is { $weight }.
choice_explanation = <b>Node { $number }.</b> { $rule }
choice_explanation_none = <b>None.</b> { $rule }
# $fault is one of the sentences that follow.
choice_wrong = { $fault } { $rule }
choice_there_is_one = There is one.
choice_wrong_weight = Node { $number } weighs { $weight }.
choice_lower = Node { $number } has a lower number.
choice_parent = That is its parent.
choice_wrong_kind = That is the wrong kind of node.
choice_not_highest = Another has a higher number.

## Check my answer

check_prompt = Give the problem above, as a text or weights, and then your own codewords or pre-order string.
check_no_codeword = Your answer has no codeword yet.
check_prompt_bits = Give the message above, and then the bits that you send for it.
check_caption = This is the tree of your answer, checked as { $algorithm }.
check_regrouped = The same lengths, regrouped
check_show_how = Show how it is built
check_judge_as = Check it as { $algorithm }
check_judge_so = Check it by that rule
check_other_algorithm = It is right for { $algorithm }, though.
check_judged_as_huffman = It is checked as Huffman's code, since an answer for { $algorithm } would be the bits sent.
check_wrong_radix = <b>{ grade_not_algorithm }</b>: that code is in radix { $radix } here, and your tree is in radix { $given }.
check_is_canonical = Its codewords are canonical.
check_fano_correct = <b>{ grade_correct }</b>: this is a Shannon–Fano code for these weights, under some choice of ties and digits. { $cost }
fano_would = { $cut ->
       *[closest] the closest cut gives { $best }
        [half] the first cut to reach half gives { $best }
        [parts] the most even cut gives { $best }
    }
check_fano_misplaced = <b>Not Shannon–Fano</b>: { $tree } is cut into { $parts }, but { fano_would }.
check_fano_unsorted = <b>Not Shannon–Fano</b>: { $tree } is cut into { $parts }, which mixes heavier and lighter symbols. Once they are sorted, { fano_would }.
check_fano_unused = <b>Not Shannon–Fano</b>: a digit is unused under { $tree }, where { fano_would }.
check_fano_lone = <b>Not Shannon–Fano</b>: { $tree } is down to one symbol, and is cut again.
check_fano_lengths = <b>Not Shannon–Fano</b>: the codewords are canonical, but no choice of cuts gives their lengths.
check_fano_other_rule = It is right by the rule { $cut ->
       *[closest] "closest"
        [half] "first to reach half"
    }.
check_formula_correct = <b>{ grade_correct }</b>: this is { $algorithm ->
       *[shannon] Shannon's code
        [elias] the Shannon–Fano–Elias code
        [fixed] a fixed-length code
    } for these weights. { $cost }
check_wrong_codeword = { $kind ->
       *[shannon] <b>Not Shannon's code</b>: the total before { $symbol } gives it
        [elias] <b>Not Shannon–Fano–Elias</b>: the midpoint of its interval gives { $symbol }
        [canonical] <b>{ grade_not_canonical }</b>: with these lengths, counting up gives { $symbol }
    } <b>{ $expected }</b>, where you have <b>{ $given }</b>.
check_elias_weightless = <b>Not Shannon–Fano–Elias</b>: a symbol of weight 0 has no interval, so these weights have no such code.
check_elias_other_order = Its intervals are in the order { $symbols }.
check_fixed_wrong = <b>Not fixed-length</b>: among { n_symbols } each takes { n_digits }, but { $symbol } has { $length }.
check_limited_correct = <b>{ grade_correct }</b>: this is a best length-limited code for a limit of { n_bits }. { $cost }
check_limited_too_long = <b>Not length-limited</b>: the limit is { n_bits }, but { $symbol } has { $length }.
check_limited_costly = <b>{ grade_not_optimal }</b> as a length-limited code. { $cost } Within { n_bits } that can be { $optimal }, with fewer bits for { $symbols }.
check_bits_need_message = The bits of { $algorithm } depend on the order of the symbols, so give the message as a text.
check_bits_correct = <b>{ grade_correct }</b>: { $algorithm } sends these { n_bits }, over the alphabet { $alphabet }.
check_bits_wrong = <b>{ grade_wrong_at_symbol }</b>, { $symbol }: { $algorithm } sends { $expected }, but you have <b>{ $given }</b>.
check_bits_end_early = <b>{ grade_wrong_at_symbol }</b>, { $symbol }: your bits have ended, but { $algorithm } sends { $expected }.
check_bits_too_many = <b>{ grade_wrong_at_symbol }</b>: it is the last, and { $algorithm } stops there, but you have { n_bits } more.
# One of these three is the $expected above.
expected_known = <b>{ $bits }</b>, the path to its leaf
expected_first = <b>{ $bits }</b>, its fixed code
expected_new = <b>{ $bits }</b>, which is { $path } to NYT and then its fixed code { $code }
check_tree_before = This is the tree of { $algorithm } just before symbol { $number }.
check_last_tree = This is the last tree of { $algorithm }.
# $causes is a list of the messages after it.
check_cause = All your bits are right with { $causes }.
cause_algorithm = { $algorithm } as the algorithm
cause_alphabet = the alphabet { $alphabet }
cause_own_alphabet = the alphabet "{ $letters }"
cause_fixed_code = { $bits ->
        [0] the fixed codes left out
       *[other] another fixed code, of { n_bits } for every letter
    }
cause_exchanged = 0 and 1 exchanged
program = { $heap ->
       *[java] Java's PriorityQueue
        [heappush] Python's heapq with heappush
        [heapify] Python's heapq with heapify
        [cpp] C++'s priority_queue
    }
found_program = This is what { program } gives{ $heap ->
       *[java] .
        [heappush] , and C++'s priority_queue too.
    }
found_book = This is what { $book }'s rules give.
found_algorithm = This is what { $algorithm } gives by the usual rules.
found_nothing = No setting of Rules builds exactly this code, so it is shown as your own code.
# $changes is a list of the messages after these three.
found_program_with = { program }, with { $changes }.
found_book_with = { $book }'s rules, with { $changes }.
found_algorithm_with = { $algorithm }, with { $changes }.
with_ties = the { $ties ->
       *[first] first
        [last] last
    } of equal symbols taken first
with_merged = a new tree { $merged ->
       *[after] after
        [before] before
    } its equals
with_left = the { $left } child on the left
with_zero = 0 on the { $zero }
with_parts = cuts in { $parts } parts
with_cut = { $cut ->
       *[closest-late] the later of equally close cuts
        [half] each cut where the first part reaches half
    }
with_first = { $digit } for the first part
with_alphabetical = the symbols listed alphabetically
with_canonical = canonical codewords
with_row = { $algorithm ->
       *[fano] equal weights in another order
        [fixed] the symbols in another order
        [elias] the symbols in another order
    }
with_picks = { $ties ->
        [one] one tie
       *[other] { $ties } ties
    } broken the other way
with_turns = the digits exchanged at { $nodes ->
        [one] one node
       *[other] { $nodes } nodes
    }
match_no_codeword = There is no codeword in it yet.
match_use = Use these settings
check_correct = <b>{ grade_correct }</b>: this is a Huffman code for these weights, under some choice of ties and sides. { $cost }
check_optimal = <b>{ grade_optimal }</b>, but Huffman's algorithm cannot produce it: some merge does not take the lightest trees. { $cost }
check_not_optimal_average = <b>{ grade_not_optimal }</b>: its average length is { $cost }, which is <b>{ $extra }</b> more than the best, { $optimal }. { $advice }
check_not_optimal = <b>{ grade_not_optimal }</b>: it costs { $cost }, which is <b>{ $extra }</b> more than the best, { $optimal }. { $advice }
check_not_prefix_free = <b>{ grade_not_prefix_free }</b>: { $clash }.
symbols_missing = { $missing } { $missing_count ->
        [one] is missing
       *[other] are missing
    }
symbols_extra = { $extra } { $extra_count ->
        [one] is extra
       *[other] are extra
    }
check_missing = <b>{ grade_wrong_symbols }</b>: { symbols_missing }.
check_extra = <b>{ grade_wrong_symbols }</b>: { symbols_extra }.
check_missing_and_extra = <b>{ grade_wrong_symbols }</b>: { symbols_missing }; { symbols_extra }.

## Worksheets

sheet_title = Prefix codes: sheet { $seed }, version { $version }
sheet_key_title = Key. { $title }
sheet_name_and_date = Name: ______________________________    Date: ______________
# The arguments are the names of those four options.
sheet_rules = Huffman ties: of equal symbols, { $ties } is taken first, and among equal trees a new one goes { $merged }. The { $left } tree is the left child, and 0 is on the { $zero }. Shannon–Fano cuts at the earliest of the closest places, and the first part gets 0.
sheet_key_rules = { $rules } Under Huffman's algorithm, other ties or sides give other codewords at the same cost, and those are right too.
sheet_problem = <b>{ $number }.</b> { $statement }
sheet_build = Build the { $algorithm } code for the weights <b>{ $weights }</b>. Draw its tree, and find its cost.
sheet_send = Send <b>{ $text }</b> with { $algorithm } over a–z, where m = 26 = 16 + 10. Give the bits for each symbol, and draw the last tree.
sheet_code = Code
sheet_working = Working
sheet_line_for_bits = Bits: ________________________________________
sheet_line_for_answer = Answer: ______________________________________
sheet_line_for_message = Message: ________________________________________
sheet_cost = The cost is { n_cost_in_bits }.
sheet_encoded = <b>{ $text }</b> is <b>{ $digits }</b>.
sheet_bits_sent = That is { n_cost_in_bits } in total.
sheet_controls = Problem set
sheet_kinds = Kinds of problem
sheet_problems = Problems
sheet_versions = Versions
sheet_new = New sheet
sheet_latex = LaTeX
sheet_scorm = SCORM package

## Assignments

assignment_title = Assignment { $seed }
assignment_problem = <b>Problem { $number } of { $count }.</b> { $statement }
# One of these four is the $statement above.
assignment_build = Build the { $algorithm } code for the weights <b>{ $weights }</b>.
assignment_encode = Encode a message with a Huffman code.
assignment_decode = Decode bits with a Huffman code.
assignment_send = Send <b>{ $text }</b> with { $algorithm } over a–z, where m = 26 = 16 + 10.
assignment_weights = The weights are <b>{ $weights }</b>.
assignment_version = Version
assignment_title_of_version = Assignment { $seed }, version { $version }
assignment_progress = Problem { $number } of { $count }
assignment_rule = A question counts if it is right the first time, with no hint.
assignment_next = Next problem
assignment_share = { $right } of { $questions }
assignment_student = Student: { $student }
assignment_finished = Finished. Score: <b>{ $score }%</b>, with <b>{ $right } of { $questions }</b> right the first time.
assignment_unfinished = Not finished: { $answered } of { $questions } done. Score: <b>{ $score }%</b>, with <b>{ $right } of { $questions }</b> right the first time.
column_problem = Problem
column_right_at_once = Right the first time
column_question = Question
column_attempts = Attempts
attempts_at = Attempts at problem { $number }
attempts_none = Not attempted.
attempt_node = node { $number }
attempt_right = ✓ (on an earlier visit)
attempt_missed = ✗ (on an earlier visit)
scorm_title = Prefix codes: assignment { $seed }
scorm_note = This is the package's manifest. Download gives the package, to import into Moodle, Canvas or Blackboard. Marking happens in the student's browser, which suits homework but not an exam.
scorm_no_page = The package needs huffscope.html, which could not be fetched from beside this page.
# The verdict column of a class's grades, and the start of the sentences under "Check my answer".
grade_correct = Correct
grade_optimal = Optimal
grade_not_optimal = Not optimal
grade_not_prefix_free = Not prefix-free
grade_not_canonical = Not canonical
grade_wrong_symbols = Wrong symbols
grade_not_algorithm = Not { $algorithm }
grade_wrong_at_symbol = Wrong at symbol { $number }
grade_not_produced = { $key ->
        [fano] Not Shannon–Fano
        [shannon] Not Shannon's code
        [elias] Not Shannon–Fano–Elias
        [fixed] Not fixed-length
        [limited] Not length-limited
       *[other] { grade_not_algorithm }
    }
grade_error = Error
grade_no_answer = There is no answer.
grade_bad_quote = Line { $line } has a quote that is not closed at the end of its cell.
verdict_kind =
    .correct = { grade_correct }
    .optimal = Optimal, but not Huffman's
    .not-canonical = { grade_not_canonical }
    .not-optimal = { grade_not_optimal }
    .other-algorithm = Not by this algorithm
    .wrong-output = Wrong output
    .not-prefix-free = { grade_not_prefix_free }
    .wrong-symbols = { grade_wrong_symbols }
    .no-answer = No answer
    .error = Could not be read
grades_format =
    .table = Download CSV
    .moodle = For Moodle
    .canvas = For Canvas
class_invitation = To grade a class, open the file of its answers.
check_read_among_words = The answer was read as { $reading }. The rest of the text was ignored.
working_class = Grading the class
class_close = Close the class
class_not_text = { $name } is neither text nor a workbook. Save it as CSV or xlsx.
class_no_table = The file is not a table. It needs a column of students and a column of answers.
class_needs_problem = Give the problem above, as a text or weights, so that the class can be graded.
class_column = "{ $heading }" (column { $number })
class_no_such_column = The table has no column "{ $column }". It has { $columns }.
class_no_student = No heading says which column names the student. The table has { $columns }.
class_no_answers = No column seems to hold the answer. The table has { $columns }.
class_several_answers = Several columns may hold the answer: { $columns }. Choose one.
class_took = The students are taken from { $student }, and the answers from { $answer }.
class_took_answers = The links are taken from { $answer }, and each student from their link.
class_unreadable = { $count ->
        [one] One row could not be read. Please look at it yourself.
       *[other] { $count } rows could not be read. Please look at them yourself.
    }
class_other_problem = No answer has the symbols of this problem. Is the problem above the one that the class was given?
class_no_link = There is no hand-in link in this cell.
class_other_assignment = This link is for another assignment.
class_unusual_assignment = This link is for another assignment than most of the others.
class_mixed_assignments = Some links are for another assignment. Their rows say so.
class_unfinished = Not finished: { $answered } of { $questions } done.
class_unchecked = { $count ->
        [one] One answer is only recorded as right, so it could not be checked again.
       *[other] { $count } answers are only recorded as right, so they could not be checked again.
    }
class_share = { $share } for "{ $verdict }"
class_share_none = no grade for "{ $verdict }"
class_shares = The shares of the points are { $shares }.
class_best_attempt = A student with several rows gets the best of them.
class_nameless = { $count ->
        [one] One row names no student. Fill it in before you import the file.
       *[other] { $count } rows name no student. Fill them in before you import the file.
    }
class_caption = <b>{ $correct } of { $rows }</b> correct.
class_hand_ins_caption = <b>{ $finished } of { $rows }</b> finished. Each link was marked again from its attempts.
class_table = Class
class_student_column = Students
class_answer_column = Answers
class_mistakes = Commonest mistakes
class_grades = Grades
class_points = Points for full marks
class_share_of = { $verdict } ({ $count }), in %
class_see_tree = See the tree
class_see_attempts = See the attempts
class_only_the_start = Only the first { $most } rows are shown. The downloads have all of them.
column_student = Student
column_students = Students
column_mistake = Mistake
column_verdict = Verdict
column_score = Score
column_points = Points
download_grades_blocked = If no download has started, copy the text below into a file.

## What the stage says while there is no code, and alerts about the message

prompt_text = Type some text, or open a file, to see its code.
prompt_weights = Type some weights, such as a:45, b:13, c:12, to see their code.
prompt_code = Type codewords such as a:0, b:10, c:11, or lengths, or a tree.
prompt_no_table = There is no Huffman code to show here.
message_without_codeword = "{ $name }", symbol { $position } of the message, has no codeword.
message_as_words = Read the message as words
message_clear = Clear the message

## Exports

export_unknown = There is no export format called { $format }.
export_no_codewords = { $algorithm } has no codewords.
export_not_offered = { $algorithm } has no export called { $format }. Its exports are { $formats }.
export_no_code = There is no finished code to export yet. Give a text, weights or a code.
export_only_exercises = That format needs a finished code with its steps, and this view has exercises.
export_go_to_build = Go to Build
export_no_message = There is no message to encode. Type one beside the weights.
export_too_many_digits = The codewords together pass the limit of 16,777,216 digits for an export.
export_digits_too_long = The digits pass the limit of 100 MB for a file.
export_symbol_on_internal_node = This notation has symbols only on leaves, and { $name } is on an internal node.
export_not_binary = Both Haskell notations are for binary trees, and this one has radix { $radix }. The pre-order string has any radix.
export_hex_not_binary = Only bits are packed into bytes, and this code has radix { $radix }.
export_too_wide_for_tex = This tree is larger than TeX can measure. Use SVG or DOT.
export_latex_in_english = This LaTeX is in English, since plain pdflatex cannot set this language.
export_picture_title = Code tree: { $algorithm }
export_step_title = Step { $step }
export_step_label = Step { $step }.
export_some_steps = These are steps { $first } to { $last } of { $steps }, as many as one document holds.
export_following_steps = Following steps

## Examples: a title, and what it teaches

examples_start = Start here
example_abracadabra = ABRACADABRA
example_abracadabra_point = Frequent letters get short codewords.
# Each language has a well-known sentence of its own.
example_sentence = A whole sentence
example_sentence_point = Every letter, and a tree that still fits.
example_sentence_text = the quick brown fox jumps over the lazy dog
example_dna = DNA
example_dna_point = Four letters need not cost two bits each.
example_english = English letters
example_english_point = Per thousand letters of Alice in Wonderland.
example_fibonacci = Fibonacci weights
example_fibonacci_point = The deepest tree that eight symbols can make.
example_emoji = Emoji
example_emoji_point = A family is one symbol, however many code points it has.
example_skewed = A skewed source
example_skewed_point = One common symbol saves over a third.

examples_books = From the books
example_clrs = CLRS
example_clrs_point = Six letters, and no tie to break.
example_shaffer = Shaffer
example_shaffer_point = Eight letters, with a tie between D and L.
example_bird_wadler = Bird and Wadler
example_bird_wadler_point = Here 0 is on the right.
example_sayood = Sayood
example_sayood_point = New trees first: lengths from 1 to 4.
example_variance = Minimum variance
example_variance_point = The same weights and cost, with more even lengths.
example_cover_thomas = Cover and Thomas
example_cover_thomas_point = Probabilities in place of counts.
example_sicp = SICP's song
example_sicp_point = Symbols can be words.
example_exact_tie = An exact tie
example_exact_tie_point = 0.1 + 0.7 is exactly 0.8, though not in floating point.

examples_other = Other codes
example_radix_4 = Radix 4
example_radix_4_point = Two dummies make every merge full.
example_radix_3 = Radix 3
example_radix_3_point = One dummy, and a cost in ternary digits.
example_fano = Shannon–Fano is not optimal
example_fano_point = Cutting from the top costs 89; Huffman costs 87.
example_shannon = Shannon's code
example_shannon_point = Rounding each length up leaves branches unused.
example_limited = At most four bits
example_limited_point = The limit costs only 3 more.
example_deflate = DEFLATE's lengths
example_deflate_point = Lengths alone fix a canonical code.
example_triples = Triples
example_triples_point = Blocks get below one bit per symbol.
example_complete = Complete a code
example_complete_point = Two codewords are given. Which others cost the least?

examples_adaptive = Adaptive and decoding
example_fgk = FGK on aardvark
example_fgk_point = The tree adapts as the message is sent.
example_lockstep = FGK against Vitter
example_lockstep_point = The same message, and different bits.
example_vitter = Vitter on mississippi
example_vitter_point = Sliding keeps the tree shallow.
example_flipped_bit = A flipped bit
example_flipped_bit_point = An error spreads, and then the decoder resynchronizes.
example_ambiguous = An ambiguous code
example_ambiguous_point = A Kraft sum of 1 is not enough.
example_decodable = Uniquely decodable
example_decodable_point = Not prefix-free, yet never ambiguous.

examples_files = Real files
example_padding = Padding
example_padding_point = The last byte decodes as extra symbols, unless there is an end symbol.
example_gzip = Inside a gzip file
example_gzip_point = Its own three codes, and its first bits step by step.
example_jpeg = Inside a JPEG file
example_jpeg_point = Runs of zeros and sizes are the symbols.

## The page: its header

algorithms = Algorithms
algorithms_more = More
menu = Menu
# On a narrow screen. $name is the whole name.
algorithm_short = { $algorithm ->
        [golomb] Golomb
        [gamma] Gamma
        [delta] Delta
        [arithmetic] Arithmetic
        [rle] RLE
        [file] File
        [fano] Fano
        [shannon] Shannon
        [fixed] Fixed
        [limited] Limited
        [elias] Elias
        [custom] Own code
       *[other] { $name }
    }
examples = Examples
export = Export
share = Share
present = Present
present_leave = Exit
open_whole_page = Open in Huffscope
language_chooser = Language
keys = Keyboard shortcuts
key_play = Space
key_play_effect = Play or pause
key_next = →, Page Down
key_previous = ←, Page Up
key_skip = Shift + → or ←
key_skip_effect = Next or previous symbol
key_jump = Home, End
key_jump_effect = First or last step
key_walk = Tab, then arrows
key_walk_effect = Move through the tree; Enter clicks a node
key_zoom = +, −, 0
key_zoom_effect = In the tree: zoom in, zoom out, fit
key_escape = Esc
key_escape_effect = Close a panel, or stop presenting
key_help_effect = This list
key_help_setting = ? opens this list

## The page: the input

input_mode = Input
text = Text
text_placeholder = Type a text
text_placeholder_optional = A message (optional)
text_placeholder_file = { $name }: type to replace it
text_only_the_start = The box shows the start of a long input. Editing all of it may be slow.
text_edit_whole = Edit all of it
weights = Weights
weights_example = a:45, b:13, c:12
own_notation = Give the code as
own_code = Code
own_code_example = a:0, b:10, c:11
own_lengths = Lengths
own_lengths_example = a:1, b:2, c:2
own_tree = Tree
own_tree_example = 2 *a*bc   or   Bin (Tip 'a') (Tip 'b')
file_open = Open file
file_unreadable = { $name } could not be read. It may be a folder, or have been moved.
# This is the $name below for what has none.
opened_paste = What you pasted
taken_as = { $name } was taken as { $taken ->
       *[text] text
        [bytes] text, in its own bytes
        [weights] weights
        [code] a code
        [tree] a tree
        [export] a Huffscope export
        [class] a class's answers, and stays in this browser
    }
opened = { taken_as }.
opened_in_encoding = { taken_as }, read as { $encoding }.
opened_binary = { $name } is not text, so it was read as bytes.
opened_office = { $name } is a document or an old kind of workbook, so it was read as bytes. To use its content, save it as xlsx, CSV or plain text.
sheet_chooser = Sheet
workbook_sheet = The sheet "{ $sheet }" was used.
workbook_no_sheet = The workbook has no sheet called "{ $sheet }" with anything in it. It has { $sheets }.
workbook_empty = { $name } has no sheet with anything in it.
workbook_too_large = { $name } passes the limit for a workbook: 16 MB unpacked, and 1,048,576 cells in a sheet. Save its table as CSV.
workbook_damaged = { $name } could not be read as a workbook. It may be damaged or have a password. Save its table as CSV.
opened_use_as_text = Use as text
opened_use_as_weights = Use as weights
opened_use_as_code = Use as a code
opened_use_as_class = Use as a class's answers
opened_strays = { $count ->
        [one] A byte that is not UTF-8, at line { $line }, character { $character }, was read as Windows-1252.
       *[other] { $count } bytes that are not UTF-8 were read as Windows-1252, the first at line { $line }, character { $character }.
    }
# $fate is "kept" in a text, and "skipped" in a list.
opened_nuls = { $count ->
        [one] A NUL at line { $line }, character { $character }, was
       *[other] { $count } NULs, the first at line { $line }, character { $character }, were
    } { $fate ->
       *[kept] kept.
        [skipped] skipped.
    }
encoding_close_call = The encoding is uncertain. Which of these reads correctly?
encoding_sample = { $encoding }: { $words }
encoding = Encoding
encoding_none = None: bytes
working_on = { $task }…
cancel = Cancel
panel_loading = Loading… If this stays, check the connection and try again.
not_loaded = A part of Huffscope could not be fetched. Check the connection and try again.
cancelled = Cancelled.
cancelled_input = Cancelled. Change the input to start again.

## The page: Rules

rules = Rules
rules_with_book = Rules: { $book }
rules_with_alphabet = Rules: alphabet { $alphabet }
rules_own = Rules: custom
rules_book = Book
rules_book_note = Each preset matches that book's worked example.
rules_books = Books
rules_programs = Programs
rules_program_note = Ties are broken as in that library's heap, so the order in which the symbols are listed matters.
rules_with_program = Rules: { $program }
rules_cut = Where to cut
rules_first = The first part gets
rules_parts = Parts per cut
rules_match = Match my book
rules_match_example = Paste its codewords
rules_ties = Of equal symbols, take
rules_merged = Among equals, a new tree goes
rules_left = The left child is the
rules_zero = Digit 0 is on the
rules_radix = Radix
rules_order = List the symbols
rules_canonical = Canonical codewords
rules_end_symbol = An end symbol after the message
rules_limit_automatic = One less than Huffman's
rules_alphabet = Alphabet
rules_alphabet_automatic = The first that fits
rules_alphabet_list = A list of letters
rules_letters = Letters
rules_ask_first = Pause for predictions before each decision
rules_undo = Undo my ties and flips

## The page: the lesson and the player

lesson = Lesson
views = View
stage = Code tree
stage_picture = Picture of this step
zoom_in = Zoom in
zoom_out = Zoom out
layout_chooser = Layout
layout_automatic = Automatic
detail_chooser = Step by
detail_usual = Normal
# A tab on a narrow screen. $name is the whole name.
view_short = { $view ->
        [why] Why
       *[other] { $name }
    }
zoom_fit = Fit
storyboard = Storyboard
gallery = The tree after each symbol
printed_tree = The code's tree
bits = Bits
bits_placeholder = Digits to decode, or bytes such as 0x6E8A
bits_reset = Reset
tokens = Tokens
tokens_placeholder = Tokens to decode
decoded_text = Decoded text
tape_flip = Flip digit { $number }, now { $digit }
tape_more = … { $more } more
reply = Answer
reply_check = Check
your_answer = Your answer
your_answer_example = a:0, b:10, c:11   or   2 *a*bc
caption = Caption
verdict = Verdict
play = Play
play_invitation = { $view ->
        [build] Watch it being built
       *[other] Watch each step
    }
pause = Pause
step_first = First step
step_previous = Previous step
step_next = Next step
step_last = Last step
step_position = Step { $step } of { $last }
symbol_previous = Previous symbol
symbol_next = Next symbol
speed = Speed
settings = Settings
ask_first = Pause for predictions
details = Details
table = Table
codewords = Codewords
rows = Rows
rows_earlier = Previous
rows_later = Next
rows_shown = { $first }–{ $last } of { $rows }

## The page: Export and Share

export_picture_format = Picture: { $format ->
        [png] PNG
        [tikz] TikZ
       *[svg] SVG
    }
export_format = Format
export_text = Export text
export_only_the_start = This is the start. Copy and Download have it all.
export_png = Copy and Download give a PNG, drawn from this SVG.
close = Close
copy = Copy
copied = Copied.
copy_blocked = The clipboard is blocked here. The text is selected: press Ctrl+C or ⌘C.
copy_picture_blocked = The clipboard is blocked here. To copy or save the picture, right-click it or hold it.
exported_picture = The picture as a PNG
download = Download
download_blocked = If no file arrived, downloads are blocked here. The text is selected: press Ctrl+C or ⌘C.
download_picture_blocked = If no file arrived, downloads are blocked here. To save the picture, right-click it or hold it.
download_file_blocked = If no file arrived, downloads are blocked here. Open the page in a tab of its own.
print = Print
print_or_save = Print or save as PDF
print_blocked = If no dialog opened, printing is blocked in this frame. Open the page in a tab of its own.
sheet_hand_out = Hand it out
assign_online = Assign online
hand_in = Hand it in
hand_in_name = Your name
hand_in_link = Hand-in link
hand_in_note = This link shows your score and each attempt. Send it to your teacher.
course_recording = Your mark is saved in the course system after each question.
course_missing = Your mark is not being recorded: no course system was found. Hand in the link instead.
course_failed = Your mark is not being recorded: the course system did not take it. Hand in the link instead.
course_off = This visit is not recorded: the course system opened it as a preview, as a review or without credit.
share_link = Link
share_copy = Copy link
share_step = At this step
share_without_key = For students: leave the key out
share_for_students = Link for students
share_lacks_file = The file is too long for a link. Its weights are in the link, but its text is not.
share_local = This page is a file on this computer, so its links open only here.
qr = QR code
qr_enlarge = Enlarge
qr_shrink = Shrink
qr_too_long = This link is too long for a QR code.
embed_title = Huffscope: { $algorithm }
embed_snippet = Embed snippet
embed_copy = Copy snippet
embed_autoplay = Play automatically

## Run-length coding

n_tokens = { $tokens } { $tokens ->
        [one] token
       *[other] tokens
    }
rle_times = { $count ->
        [one] once
       *[other] { $count } times
    }
rle_count_bits = Bits for a count
rle_symbol_bits = Bits for a symbol
rle_procedure =
    while symbols remain:
      find the run of equal symbols
      split it if the count is full
      write the count and the symbol
rle_encode_procedure =
    for each symbol:
      add 1 to the count
      if the run ends or the count is full:
        write the token, reset the count
rle_decode_procedure =
    for each token:
      write its symbol count times
rle_opening = The message has <b>{ n_symbols }</b>. Each run of equal symbols will become one token.
rle_run = { $symbol } occurs { rle_times } here, so write the token <b>{ $token }</b>.
rle_run_split = The run of { $symbol } goes on, but a count of { n_bits } holds at most { $count }, so split it here and write <b>{ $token }</b>.
rle_read = Read { $symbol }: the count is now <b>{ $count }</b>.
rle_read_last = { rle_read } { $reason ->
        [full] The count is full
        [end] The message ends
       *[differs] The next symbol differs
    }, so write <b>{ $token }</b>.
rle_summary = The output is { n_tokens } × { $each } bits = <b>{ n_bits }</b>, { $outcome ->
        [smaller] less than the original's { $original }.
        [same] the same as the original.
       *[larger] more than the original's { $original }: the runs are too short.
    }
rle_question = What is the next token?
rle_decode_opening = Decode <b>{ n_tokens }</b>, one at a time.
rle_decode_token = Read <b>{ $token }</b>, and write { $symbol } { rle_times }.
rle_decode_summary = Decoding { n_tokens } gives <b>{ n_symbols }</b>.
rle_decode_nothing = Type tokens such as (4,W) (3,B) in the Tokens box to decode them.
rle_only_the_start = The Tokens box starts with the first { n_tokens } of the message.
rle_node_token = Token { $token }
rle_token_size = Each token takes { $count_bits } + { $symbol_bits } = { n_bits }: a count and a symbol.
rle_column_count = Count
rle_column_binary = Count in binary
rle_statistic_encoded = bits encoded
rle_statistic_original = bits in the original
rle_statistic_ratio = of the original size
rle_bad_token = Token { $number }, "{ $typed }": a token is a count and a symbol, such as (4,W) or 4W.
rle_count_of_zero = Token { $number }, "{ $typed }": a count is at least 1.
rle_several_symbols = Token { $number }, "{ $typed }", has more than one symbol. Give each symbol its own count.
rle_decoded_too_long = Token { $number } takes the decoded text past the limit of 1 MB.
rle_symbol_too_narrow = A symbol of { n_bits } cannot tell { $symbols } different symbols apart. The smallest width that works is { $least }.
example_rle = Run-length coding
example_rle_point = Long runs shrink, and a text without runs grows.

## Coders without a code tree

menu_group =
    .main = Main algorithms
    .prefix = Other prefix codes
    .integers = Codes for whole numbers
    .beyond = Beyond Huffman
    .dictionaries = Runs and dictionaries
examples_beyond = Beyond Huffman
steps_table = Steps
message_too_long = The message is over the limit of 10 MB for this algorithm.
compare_note_beyond = Golomb's and Elias's codes send the list of symbols, and any m. Arithmetic coding sends the weights too, and Tunstall's code its tree and the message's length. LZ77 and LZ78 spell out symbols in 8 bits, and LZW sends its first dictionary. They use the order of the symbols, so they can beat the entropy bound.
grade_wrong_at_token = Wrong at token { $number }
grade_wrong_at_step = Wrong at step { $number }
sheet_more_kinds = More kinds
assignment_of_algorithm = { $algorithm }.
output_encode_prompt = Encode <b>{ $text }</b>.
output_decode_prompt = Decode <b>{ $output }</b>. The message has { n_symbols }.
output_hint = It starts like this. { $step }
output_wrong_symbol = Symbol { $number } is wrong or missing.
output_too_long = The message is all there, but the answer goes on.
output_mistake = { $verdict }.
output_correct = <b>Correct.</b> Your answer agrees with every step.
output_wrong = <b>{ $verdict }.</b> { $explanation }
output_differs = You have <b>{ $given }</b>, where the algorithm writes <b>{ $right }</b>.
output_missing = The answer lacks <b>{ $right }</b>.
output_not_a_bit = Position { $position }: "{ $character }" is not a bit.
output_check_prompt = { $key ->
        [arithmetic] Give the message above, and then your bits, your tag, or the interval after each symbol.
        [tunstall] Give the problem above, and then your phrases, or the bits of the message.
        [golomb] Give the numbers above, and then your bits, or a codeword for each symbol.
        [gamma] Give the numbers above, and then your bits, or a codeword for each symbol.
        [delta] Give the numbers above, and then your bits, or a codeword for each symbol.
       *[other] Give the message above, and then your tokens.
    }
output_example = { $key ->
        [arithmetic] { "[0.3, 0.8) [0.3, 0.45) 0110" }
        [lz77] (0,0,a) (1,2,b)
        [lz78] (0,a) (1,b)
        [lzw] 0 1 2 4
       *[other] 011 10 0010
    }

## Dictionary coders

example_zip = How does ZIP work?
example_zip_point = Copies first, and then Huffman's code for them.
example_lz77_point = Copies from a sliding window.
example_lz78_point = A dictionary that grows as a trie.
example_lzw_point = A code that arrives before its entry.
lz_summary = The output is { n_tokens } in <b>{ n_bits }</b>, { $outcome ->
        [smaller] less than the original's { $original }.
        [same] the same as the original.
       *[larger] more than the original's { $original }.
    } Huffman's code takes { $huffman }, and its tree besides.
lz_place = Token { $number } of { $tokens }
lz_statistic_huffman = bits by Huffman, whole message
lz_decode_nothing = Type tokens in the Tokens box to decode them.
lz_bad_token = Token { $number }, "{ $typed }", cannot be read. Write tokens like { $example }.
lz_several_symbols = Token { $number }, "{ $typed }", has more than one symbol.
lz_token_error = Token { $number }, "{ $typed }", cannot be decoded. { $cause }
lz_decoded_too_long = The decoded text would pass the limit of 1 MB.
lz_empty_token = It stands for no symbol.
lz_after_the_end = The token before it ends the message.
lz_unknown_number = The dictionary only has the numbers { $first } to { $last } here.
lz_column_phrase = Phrase
lz_column_next = Next
lz_column_output = Output
lz_column_entry = New entry
lz77_window = Search buffer
lz77_ahead = Look-ahead buffer
lz77_equal = Of equal matches
equal =
    .nearest = The nearest
    .farthest = The farthest
form =
    .triples = Triples
    .lzss = Literals and pairs (LZSS)
lz77_least = Shortest copy
lz77_search_buffer = search buffer
lz77_look_ahead = look-ahead
lz77_column_match = Match
lz77_column_offset = Offset
lz77_node_unknown = Not decoded yet
lz77_node_gap = Symbols that are not drawn
lz77_conventions = The search buffer holds <b>{ $window }</b> and the look-ahead buffer <b>{ $ahead }</b>. Take the { $equal ->
        [farthest] farthest
       *[nearest] nearest
    } of the longest matches, and write { $form ->
        [lzss] (offset, length), or a literal if the match is shorter than { $least }.
       *[triples] (offset, length, next symbol).
    }
lz77_widths = { $form ->
        [lzss] Bits: a flag takes 1, and then a literal { $symbol }, or an offset { $offset } and a length { $length }.
       *[triples] Bits: an offset takes { $offset }, a length { $length } and a symbol { $symbol }.
    }
lz77_procedure =
    find the longest match that starts in the search buffer
      it may run on into the look-ahead buffer
    write (offset, length, next symbol), and slide past them
lzss_procedure =
    find the longest match that starts in the search buffer
      it may run on into the look-ahead buffer
    write (offset, length) or a literal, and slide past it
lz77_decode_procedure =
    read a token, and go back by its offset
    copy its length, one symbol at a time
    append its symbol, if it has one
lz77_match = The longest match is <b>{ $phrase }</b>, of length <b>{ $length }</b>, at offset <b>{ $offset }</b>.
lz77_tie = It is the { $equal ->
        [farthest] farthest
       *[nearest] nearest
    } of { $equals } that are as long.
lz77_too_short = Every match is shorter than { $least }, so { $symbol } goes as a literal.
lz77_no_room = A token has to end with a symbol, and only { $symbol } is left for that, so nothing is copied.
lz77_no_match = The search buffer has no { $symbol }, so there is no match.
lz77_write = Write <b>{ $token }</b>. The window will slide past { n_symbols }.
lz77_read = Read <b>{ $token }</b>: go back <b>{ $offset }</b>, and copy <b>{ n_symbols }</b>.
lz77_read_literal = Read <b>{ $token }</b>: there is nothing to copy.
lz77_append = Append { $symbol }.
lz77_copy = The copy is <b>{ $phrase }</b>.
lz77_copy_and_append = The copy is <b>{ $phrase }</b>, and { $symbol } follows it.
lz77_overlap = Symbol { $number } of { $length } in the copy is { $symbol }, from { $offset } back.
lz77_overlap_reason = This very copy has just written it.
lz77_offset_of_zero = A copy needs an offset of 1 or more.
lz77_bad_offset = Its offset goes back before the start: the text so far has { n_symbols }.
lz77_length_symbol = length { $length }
lz77_to_huffman = Huffman-code these tokens
lz77_show_copies = Show its copies
lz_code_bits = Most bits for a number
lz_widths = Width of a number
widths =
    .growing = Grows with the dictionary
    .fixed = Fixed
lz_full = A full dictionary
full =
    .keep = Stays as it is
    .reset = Starts again
lz_too_narrow = The first dictionary goes up to number { $last }, which does not fit in { n_bits }. The limit is 16 bits.
lz_width = A number takes { n_bits }.
lz_growing_width = A number takes from { $least } to { $bits } bits, as the dictionary grows.
lz_symbol_width = A symbol takes { n_bits }.
lz_node_entry = Entry { $number }, { $phrase }
lz_tape = Phrases and their tokens
lz_add = Add <b>{ $phrase }</b> as number <b>{ $number }</b>.
lz_reset = The dictionary is full, so it starts again.
lz_stays_full = The dictionary is full, so nothing is added.
lz_write = The dictionary has <b>{ $phrase }</b>, but not with { $symbol } after it, so write <b>{ $token }</b>.
lz_write_last = The message ends with <b>{ $phrase }</b>, which the dictionary has, so write <b>{ $token }</b>.
lz_read = Read <b>{ $token }</b>, and write <b>{ $phrase }</b>.
lz78_write_new = No phrase starts with { $symbol }, so write <b>{ $token }</b>.
lz78_conventions = The dictionary starts with only the empty phrase, number 0. Each token is (number, next symbol), and adds one phrase.
lz78_procedure =
    find the longest phrase in the dictionary that comes next
    write (its number, the next symbol)
    add the phrase with that symbol to the dictionary
lz78_decode_procedure =
    read (number, symbol)
    write that phrase, and then the symbol
    add the two to the dictionary
lzw_procedure =
    find the longest phrase in the dictionary that comes next
    write its number
    add the phrase with the next symbol, and go on from that symbol
lzw_decode_procedure =
    read a number, and write its phrase
      if it is not known yet, it is the previous phrase and that phrase's first symbol
    add the previous phrase with this one's first symbol
lzw_conventions = The dictionary starts with <b>{ $letters }</b>. New phrases are numbered from <b>{ $next }</b>.
lzw_end_code_is = The end code is <b>{ $number }</b>.
lzw_write_end = Write the end code, <b>{ $token }</b>.
lzw_read_end = Read the end code, <b>{ $token }</b>, and stop.
lzw_not_yet_known = Read <b>{ $token }</b>, which the receiver does not have yet. The sender has only just added it, so it is <b>{ $previous }</b> and one more symbol.
lzw_worked_out = That symbol is the first of this very phrase, which starts like <b>{ $previous }</b>. So add <b>{ $phrase }</b> as number <b>{ $token }</b>, and write it.
lzw_guessed_alphabet = No first dictionary was given, so the 256 bytes are assumed. Rules has the others.
lzw_first_dictionary = First dictionary
lzw_own_symbols = The message's own symbols
lzw_start = First number
lzw_numbers = Numbers
lzw_decimal = Decimal
lzw_hex = Hex
lzw_end_code = End code
lzw_no_end_code = None
lzw_end_code_after = After the single symbols
lzw_preset = Number the message's symbols from { $start }
lzw_preset_ascii = ASCII in hex, with 80 as the end

## Codes for whole numbers

example_golomb = Golomb's code
example_golomb_point = A quotient and a remainder.
golomb_m = Divisor m
golomb_m_best = The best for this input
golomb_quotient = The quotient is
golomb_ones = Ones, and then a zero
golomb_zeros = Zeros, and then a one
golomb_guessed = No m was given, so 1 is assumed. Choose it in Rules.
golomb_rule = { $kind ->
        [unary] With <b>m = 1</b> this is the unary code: n is written as n times { $digit }, and then { $stop }.
        [rice] A Rice code, with <b>m = { $m }</b>: the quotient in unary, ending in { $stop }, and then the remainder in binary.
       *[golomb] Golomb's code with <b>m = { $m }</b>: the quotient in unary, ending in { $stop }, and then the remainder in truncated binary.
    }
gamma_rule = Elias's gamma code: a zero for each binary digit after the first, and then the number in binary.
delta_rule = Elias's delta code: the number of binary digits in the gamma code, and then the digits after the first.
integers_stand_for = { $symbols } stand for the numbers from { $first } up.
integers_symbol = { $symbol } stands for { $number }.
golomb_unary = <b>{ $number }</b> in unary is <b>{ $codeword }</b>.
golomb_division = <b>{ $number }</b> = { $quotient } × { $m } + { $remainder }. The quotient gives { $head } and the remainder { $tail }, so the codeword is <b>{ $codeword }</b>.
golomb_long_remainder = A remainder of { $short } or more has { $short } added, so this is { $sum } in binary.
gamma_number = <b>{ $number }</b> is { $binary } in binary, so { $zeros ->
        [0] no zero goes
        [one] one zero goes
       *[other] { $zeros } zeros go
    } before it: <b>{ $codeword }</b>.
delta_number = <b>{ $number }</b> is { $binary } in binary. Its length, { $digits }, is { $head } in the gamma code, and any digits after the first follow: <b>{ $codeword }</b>.
golomb_procedure =
    divide the number by m
    write the quotient in unary
    write the remainder in truncated binary
gamma_procedure =
    count the number's binary digits
    write one zero fewer than that
    write the digits
delta_procedure =
    count the number's binary digits
    write that count in the gamma code
    write the digits after the first
integers_endless = The tree has no end: its empty branches lead on to all the other numbers.
integers_column_prefix = First part
integers_column_suffix = Second part
integers_out_of_range = This code has no codeword for { $number }. It takes the whole numbers from { $first } to 4,294,967,295.
integers_too_large = Position { $position }: the codeword that starts here stands for a number over the limit of 4,294,967,295.
integers_too_long = The codeword of { $number } would have { $length } bits, and the limit is { $most }. Choose a larger m.
integers_unreadable = "{ $typed }" is neither bits nor a list of codewords.
golomb_choosing = Choosing m
golomb_best = The best is <b>m = { $m }</b>, with <b>{ $average }</b> bits per symbol. Huffman's code takes <b>{ $huffman }</b>.

## Arithmetic coding

example_arithmetic = Arithmetic coding
example_arithmetic_point = A whole message as one number.
example_under_a_bit = Less than a bit a symbol
example_under_a_bit_point = 0.9 and 0.1, against Huffman.
arithmetic_tag = Tag
tag =
    .midpoint = The midpoint
    .shortest = The shortest fraction inside
arithmetic_register = Work in
arithmetic_exact = Exact fractions
arithmetic_register_of = Registers of { n_bits }
arithmetic_too_narrow = A register of { n_bits } is too narrow for these weights, which sum to { $total } in lowest terms: a quarter of its range has to be at least that. The smallest width that works is { $least }.
arithmetic_round_the_weights = The limit is 32, so round the weights.
arithmetic_weightless = "{ $symbol }" has weight 0, so its interval is empty and it cannot be coded.
arithmetic_needs_message = The weights divide the line from 0 to 1. Type a message in the Text box to encode it.
arithmetic_takes_over = The message has more than { n_symbols }, so it is coded in registers of 32 bits, and not in exact fractions.
arithmetic_tag_unused = The rule for the tag applies only to exact fractions.
arithmetic_statistic_information = bits of information
arithmetic_statistic_huffman = bits by Huffman
arithmetic_intervals = Intervals
arithmetic_low = Low
arithmetic_high = High
arithmetic_width = Width
arithmetic_node_final = The message's interval
arithmetic_node_interval = The interval
arithmetic_node_outside = Outside the interval
arithmetic_procedure =
    start with the interval from 0 to 1
    for each symbol, divide the interval by the probabilities
      keep that symbol's part
    choose a tag inside the last interval
    send its bits
arithmetic_decode_procedure =
    start with the interval from 0 to 1
    until the message ends, divide the interval by the probabilities
      write the symbol whose part has the tag, and keep that part
arithmetic_opening = Start with the interval from 0 to 1. Each symbol has a part as wide as its probability.
arithmetic_narrow = The next symbol is { $symbol }, so keep its part, { $probability } of the interval: <b>{ $interval }</b>.
arithmetic_question = What is the next interval?
arithmetic_midpoint = The tag is the midpoint, <b>{ $tag }</b>. The width is { $width }, so keep ⌈log₂ 1/width⌉ + 1 = <b>{ n_bits }</b> of it.
arithmetic_shortest = The tag is the shortest binary fraction inside the interval: 0.{ $codeword }, which is <b>{ $tag }</b>.
arithmetic_summary = Send <b>{ $codeword }</b>. That is <b>{ n_bits }</b>, for a message whose information content is { $information } bits.
arithmetic_decode_opening = The tag is <b>{ $tag }</b>. Start with the interval from 0 to 1.
arithmetic_locate = The tag { $tag } is in the part of { $symbol }, so write that and keep <b>{ $interval }</b>.
arithmetic_decoded = Stop after <b>{ n_symbols }</b>. The tag alone does not say where the message ends: that takes a length or an end symbol.
arithmetic_decode_nothing = Type bits, or a tag such as 0.772352, in the Bits box, and choose how many symbols to decode.
arithmetic_length = Symbols to decode
arithmetic_until_end = Up to the end symbol
arithmetic_as_the_text = { $symbols }, as in the text
arithmetic_needs_length = A tag stands for messages of every length. Choose how many symbols to decode, or use an end symbol.
arithmetic_bad_tag = "{ $typed }" is no tag: a tag is a number that is at least 0 and less than 1.
arithmetic_needs_bits = The integer coder takes bits, and not a decimal tag.
arithmetic_too_long = At most { $most } symbols are decoded.
arithmetic_no_end = Decoding stops after { n_symbols }, with no end symbol among them.
arithmetic_only_the_start = Only the start is decoded: { n_symbols }.
arithmetic_read_as_decimal = The tag is read as a decimal, though it has only the digits 0 and 1.
arithmetic_as_bits = Read it as bits
arithmetic_conventions = The weights <b>{ $weights }</b> divide the interval in that order.
arithmetic_tag_rule = { $tag ->
        [shortest] The bits are those of the shortest binary fraction in the last interval.
       *[midpoint] The bits are those of the last interval's midpoint.
    }
arithmetic_register_rule = The registers have { n_bits }.
arithmetic_bad_interval = "{ $typed }" is no interval. Write two numbers, as in { "[0.3, 0.8)" }.
arithmetic_wrong_interval = After { $symbol } the interval is <b>{ $interval }</b>.
arithmetic_outside = Your tag is { $tag }, which is outside <b>{ $interval }</b>, the interval after { $symbol }.
arithmetic_decodes_to = Your bits decode to { $given } there, and not to { $right }.
arithmetic_column_action = Action
arithmetic_column_pending = Pending
registers_title = Registers of { n_bits }
registers_sent = Sent: <b>{ $bits }</b>
registers_opening = Two registers of { n_bits } hold the interval: low is <b>{ $low }</b>, and high is <b>{ $high }</b>.
registers_decode_opening = The tag's register takes the first { n_bits }: <b>{ $tag }</b>.
registers_narrow = The next symbol is { $symbol }, so keep its part: <b>{ $low }</b> to <b>{ $high }</b>.
registers_locate = The tag { $tag } is in the part of { $symbol }, so write that and keep <b>{ $low }</b> to <b>{ $high }</b>.
registers_half = { $half }: the interval was in the { $half ->
        [E1] lower
       *[E2] upper
    } half, so send <b>{ $sent }</b> and double that half.
registers_pending_follow = The pending bits are the opposite of the first.
registers_middle = E3: the interval was in the middle half, so double that half. The next bit is not known yet: <b>{ $pending }</b> pending.
registers_shift = { $half }: the interval was in the { $half ->
        [E1] lower
        [E2] upper
       *[E3] middle
    } half, so double that half and read one more bit. The tag is now <b>{ $tag }</b>.
registers_summary = End with <b>{ $ending }</b>, which names a quarter inside the interval. That makes <b>{ n_bits }</b>, for { $information } bits of information.
registers_procedure =
    low is all zeros, and high all ones
    for each symbol, keep its part, and then while one applies:
      E1, in the lower half: send 0 and the pending ones
      E2, in the upper half: send 1 and the pending zeros
      E3, in the middle half: one more bit is pending
    send two bits more, and any that are pending
registers_decode_procedure =
    fill the tag's register with the first bits
    write the symbol whose part has the tag, and keep that part
      rescale as the sender did, and read a bit each time
arithmetic_why = Huffman's code takes <b>{ $huffman }</b> bits per symbol, however long the message. Arithmetic coding wastes under 2 bits on the whole message, so it falls toward the entropy, <b>{ $entropy }</b>.
arithmetic_rates = Expected bits per symbol
arithmetic_message_length = Symbols in the message
arithmetic_series = Arithmetic, at most
arithmetic_series_huffman = Huffman
arithmetic_series_blocks = Huffman on blocks
arithmetic_blocks_note = Huffman on blocks takes the whole message as one block, so it needs a codeword for every possible message. Its line stops where those pass { $most }.

## Tunstall codes

example_tunstall = Tunstall's code
example_tunstall_point = Long phrases, codewords of one length.
tunstall_width = Bits for a codeword
tunstall_width_automatic = One more than the symbols need
tunstall_weightless = "{ $symbol }" has weight 0, and a Tunstall code needs every weight above 0.
tunstall_too_few = A Tunstall code needs two different symbols or more.
tunstall_too_narrow = Codewords of { n_bits } are too few for { n_symbols }. The smallest width that works is { $least }, and the limit is { $most }.
tunstall_node = Phrase { $phrase }, probability { $probability }
tunstall_column_split = Leaf that is split
tunstall_column_probability = Probability
tunstall_column_leaves = Leaves
tunstall_statistic_codewords = codewords to give
tunstall_statistic_phrase = symbols per phrase
tunstall_procedure =
    start with a leaf for each symbol
    while there are codewords for the new leaves:
      split the likeliest leaf, the oldest of equals
    number the leaves from left to right
tunstall_encode_procedure =
    follow the symbols from the root to a leaf
    write its codeword
    fill up a last, unfinished phrase with the first symbol
tunstall_decode_procedure =
    read the bits of one codeword
    write the phrase of its leaf
tunstall_opening = Start with a leaf for each symbol. Codewords of { n_bits } can number up to <b>{ $most }</b> leaves.
tunstall_split = The likeliest leaf is <b>{ $phrase }</b>, at { $probability }, so split it. That makes <b>{ $leaves }</b> leaves.
tunstall_tie = <b>{ $other }</b> is as likely, but the older leaf goes first.
tunstall_question = Which leaf is split next?
tunstall_number = Another split would make { $leaves } leaves, and there are only { $most } codewords. So number the leaves from left to right.
tunstall_summary = A codeword of { n_bits } stands for { $length } symbols on average, so a symbol takes <b>{ $rate }</b> bits.
tunstall_tape = Phrases and their codewords
tunstall_encode_opening = Cut the message into phrases, each of which leads from the root to a leaf.
tunstall_decode_opening = Every codeword has { n_bits }, so cut the bits into pieces of that length.
tunstall_write = The symbols <b>{ $phrase }</b> lead to a leaf, so write <b>{ $codeword }</b>.
tunstall_fill_up = The message ends inside a phrase. Fill it up with { $symbol } to <b>{ $phrase }</b>, and write <b>{ $codeword }</b>. The receiver needs the length to drop the rest.
tunstall_read = Read <b>{ $codeword }</b>, and write its phrase, <b>{ $phrase }</b>.
tunstall_read_part = Read <b>{ $codeword }</b>, which is <b>{ $phrase }</b>. The message ends after { n_symbols } of it.
tunstall_parsed = The message has { n_symbols }, and takes { $phrases } × { $each } = <b>{ n_bits }</b>.
tunstall_unused = Position { $position }: no phrase has the codeword { $codeword }.
tunstall_ends_inside = Position { $position }: the bits end inside a codeword, which needs { n_bits }.
tunstall_conventions = Tunstall's code of { n_bits } for the weights <b>{ $weights }</b> has its leaves numbered from the left. Of equal leaves the oldest is split, and a last phrase is filled up with { $symbol }.
tunstall_not_split = <b>{ $phrase }</b> is the likeliest leaf there, so it is split.
tunstall_no_leaf = The tree has no leaf <b>{ $phrase }</b>.
tunstall_bits_need_message = Bits can only be checked against a message. Type one in the Text box, or list the phrases.
arithmetic_digits_left_out = A long number shows only its last digits, in which the two ends differ. Export has all of them.
