### Huffscope in Simplified Chinese. The translation is model-made, and no native speaker has reviewed it yet.
### The comments in en.ftl say what the arguments are.

## The language

language_name = 简体中文
decimal_mark = .
group_mark = ,
text_direction = ltr
fits_pdflatex = no

## Counts and lists, for use in the messages below

n_symbols = { $symbols } 个符号
n_bits = { $bits } 比特
n_digits = { $radix ->
        [2] { $digits } 比特
       *[other] { $digits } 位
    }
n_bytes = { $bytes } 字节
n_items = { $items } 项
n_comparisons = { $comparisons } 次比较
noun_digit = { $radix ->
        [2] 比特
       *[other] 位
    }
noun_digits = { $radix ->
        [2] 比特
       *[other] 码元
    }
cost_unit = { $radix ->
        [2] 比特
       *[other] 位（{ $radix } 进制）
    }
n_cost = <b>{ $cost }</b> { cost_unit }
n_cost_in_bits = <b>{ $cost }</b> 比特
list_comma = { $others }、{ $next }
list_and = { $others } 和 { $last }
list_more = 另外 { $more } 个
tree_with_weight = { $name }（{ $weight }）

## The names of options, each under its key in a link

algorithm =
    .huffman = 哈夫曼
    .fano = 香农–范诺
    .shannon = 香农（1948）
    .fixed = 等长码
    .limited = 限长码
    .fgk = FGK
    .vitter = Vitter
    .elias = 香农–范诺–埃利斯
    .custom = 自定义编码
    .rle = 游程编码
    .golomb = Golomb 与 Rice
    .gamma = Elias γ 码
    .delta = Elias δ 码
    .arithmetic = 算术编码
    .tunstall = Tunstall 码
    .lz77 = LZ77
    .lz78 = LZ78
    .lzw = LZW
huffman_by_book = 哈夫曼，{ $book }
unit =
    .chars = 字符
    .bytes = 字节
    .words = 单词
    .pairs = 二次扩展
    .triples = 三次扩展
book =
    .clrs = 算法导论
    .bird-wadler = Bird 与 Wadler
    .sayood = Sayood
    .cover-thomas = Cover 与 Thomas
ties =
    .first = 排在最前的
    .last = 排在最后的
merged =
    .after = 它们之后
    .before = 它们之前
left =
    .lighter = 权值较小的
    .heavier = 权值较大的
    .listed = 排在前面的
heap =
    .java = Java：PriorityQueue
    .heappush = Python：heappush
    .heapify = Python：heapify
    .cpp = C++：priority_queue
cut =
    .closest = 最接近，取靠前的
    .closest-late = 最接近，取靠后的
    .half = 首次达到一半
zero =
    .left = 左边
    .right = 右边
layout =
    .down = 纵向树
    .sideways = 横向树
    .columns = 信源缩减表
detail =
    .all = 每一步
    .changes = 仅变化
    .symbols = 按符号
packing =
    .msb = 高位在先
    .lsb = 低位在先
order =
    .input = 按首次出现
    .alphabetical = 按字母顺序
alphabet =
    .a-z = a–z
    .A-Z = A–Z
    .A-Za-z = A–Za–z
    .ascii = ASCII
    .bytes = 字节
alphabet_listed = 所列 { $letters } 个
alphabet_own = 自有 { $letters } 个
view =
    .build = 构造
    .encode = 编码
    .decode = 译码
    .compare = 比较
    .why = 原理
    .practice = 练习
    .worksheet = 习题纸
    .assignment = 作业
format =
    .preorder = 先序串
    .json = JSON
    .csv = 码表：CSV
    .markdown = 码表：Markdown
    .latex = 码表：LaTeX
    .steps-csv = 步骤：CSV
    .steps-markdown = 步骤：Markdown
    .steps-latex = 步骤：LaTeX
    .svg = 树：SVG
    .png = 树：PNG
    .tikz = 树：TikZ (forest)
    .dot = 树：Graphviz DOT
    .haskell = 树：Haskell
    .bits = 编码结果
    .hex = 编码字节（十六进制）
    .gzip = 真正的 gzip 文件
    .handout = 分步图：讲义
    .slides = 分步图：幻灯片
    .worksheet = 习题纸：LaTeX
    .scorm = 作业：SCORM 包
experiment =
    .count = 1 计算总码长
    .full = 2 正则树
    .exchange = 3 交换
    .induction = 4 归纳
    .bound = 5 熵界
    .work = 6 运行时间
structure =
    .scan = 扫描数组
    .heap = 二叉堆
    .queues = 双队列
task =
    .tree = 构造哈夫曼树
    .cuts = 选择香农–范诺分组
    .encode = 对消息编码
    .decode = 译出消息
    .cost = 带权路径长度与平均码长
    .preorder = 写出先序串
    .complete = 补全编码
    .which = 四选一：哪个是哈夫曼编码
    .literal = 求字母的固定码
    .fgk = FGK：比特与交换
    .vitter = Vitter：比特与滑动
    .check = 检查我的答案
size =
    .medium = 中
    .small = 小
    .large = 大
tied =
    .any = 不限
    .none = 无
    .some = 至少一个
kind =
    .huffman = 哈夫曼树
    .fano = 香农–范诺
    .encode = 编码
    .decode = 译码
    .fgk = FGK
    .vitter = Vitter
    .complete = 补全编码
    .which = 辨认编码
    .arithmetic = 算术编码
    .golomb = Golomb 与 Rice
    .gamma = Elias γ 码
    .delta = Elias δ 码
    .tunstall = Tunstall 码
    .lz77 = LZ77：编码
    .lz77-decode = LZ77：译码
    .lz78 = LZ78：编码
    .lz78-decode = LZ78：译码
    .lzw = LZW：编码
    .lzw-decode = LZW：译码
part =
    .input = 输入
    .table = 表格
    .procedure = 算法步骤

## Work that takes a while

working = 正在处理
working_counting = 正在统计
working_weights = 正在读取权值
working_code = 正在读取编码
working_testing = 正在检验编码
working_building = 正在构造
working_packaging = 正在打包
working_coding = 正在编码
working_encoding = 正在编码
working_decoding = 正在译码
working_digits = 正在读取码元
working_comparing = 正在比较
working_blocks = 正在对分组编码
working_problems = 正在出题
working_link = 正在生成链接
working_exporting = 正在导出
working_drawing = 正在绘制各步
working_laying_out = 正在排列各步
working_file = 正在读取文件
working_unpacking = 正在解析文件
working_file_text = 正在解码文件

## Links

link_too_long = 链接超过了输入文本和链接的 1 MB 上限。请改为打开文件。
link_too_long_unpacked = 解压后的链接超过了输入文本和链接的 1 MB 上限。请改为打开文件。
link_version = 链接中是 v={ $version }，而此 Huffscope 读取版本 1。该链接可能需要更新的版本。
link_damaged = 链接中压缩的 { $key } 已损坏，可能在传送途中被截断了。
link_lacks_file = 生成此链接的文件太长：链接里有权值，但没有文本。
link_without_symbols = 链接中没有可供编码的符号。
view_not_offered = { $algorithm }没有“{ $view }”视图。可用的视图有{ $views }。
link_bad_value = 链接中是 { $key }={ $value }，但 { $key } 必须是{ $expected }。
expected_one_of = 以下之一：{ $values }
expected_whole = 整数
expected_between = { $least } 到 { $most } 之间的整数
expected_seed = 小于 2^64 的整数
expected_pick = 两个数，例如 1.5
expected_list = 逗号分隔的列表，每项为{ $item }
expected_shorter_list = 至多 { n_items }的列表

## Limits

input_too_long = 输入超过了输入文本和链接的 1 MB 上限。请改为打开文件。
file_too_long = { $name } 有 { $megabytes } MB，而文件的上限是 100 MB。
table_too_long = 权值表的上限是 4 MB。
adaptive_too_long = 消息超过了自适应编码的 10 MB 上限。静态编码最多可处理 100 MB。
too_many_symbols = 不同符号的个数超过了 65,536 的上限。请使用更小的符号，例如字节。
too_many_digits = 码字总长超过了 16,777,216 位的上限。请减少符号或缩短码字。
too_many_nodes = 树超过了 1,048,576 个结点的上限。
noun_blocks = { $size ->
        [2] 二次扩展
        [3] 三次扩展
       *[other] { $size } 次扩展
    }
too_many_blocks = { $symbols } 个符号的{ noun_blocks }有 { $blocks } 个分组，超过了 65,536 个不同符号的上限。
blocks_too_heavy = { noun_blocks }要把权值相乘，通分后权值超过了 2^96 的上限。请使用更小或更整的数。
block_names_too_long = 这么长的符号作{ noun_blocks }后，名称超过了 16 MB 的上限。请使用更短的符号。
blocks_need_characters = 分组由字符组成，而消息是按单词或字节读取的。
blocks_of_characters = 改用字符分组
rules_larger_blocks = 更长的分组
limit_too_small = 对 { $symbols } 个符号来说，{ n_bits }的限长太小了。最小可用的限长是 { $least }。
limit_use = 改用 { $least }
unusable_input = 无法使用此输入：{ $reason }。

## Lists and tables

place_entry = 第 { $number } 项
place_row = 第 { $number } 行
place_column = 第 { $number } 列
entry = { $place }“{ $typed }”
entry_empty_symbol = { entry }：符号为空。
entry_separator_for_symbol = { entry }：缺少符号。空格、逗号、冒号或 = 要放在双引号里。
entry_missing_symbol = { entry }：缺少符号。
entry_blank_symbol = { entry }：缺少符号。空格要放在双引号里。
entry_repeated = { entry }：{ $name } 出现了两次，第一次在第 { $first } 项。
entry_missing_weight = { entry }：缺少权值。
entry_missing_codeword = { entry }：缺少码字。
entry_missing_length = { entry }：缺少码长。
entry_not_a_number = { entry }：权值应是 45、0.45、45% 或 9/20 这样的数。
entry_negative = { entry }：权值不能为负。
entry_zero_denominator = { entry }：分母不能为 0。
entry_past_limit = { entry }：通分后权值超过了 2^96 的上限。请使用更小或更整的数。
entry_mixed_separators = { entry }：分隔符与其他数不一致。请统一使用一种小数点。
entry_not_digits = { entry }：{ $radix } 进制的码字只能含 0 到 { $last }。
entry_codeword_too_long = { entry }：码字的上限是 65,535 位。
entry_bad_length = { entry }：码长应是整数（不用的符号为 0），码字的上限是 65,535 位。
entry_unlike_the_others = { entry }：写法与其他各项不同。
bracket_unclosed = 第 { $position } 个字符处的括号（{ $rest }）没有闭合。
bracket_unopened = 第 { $position } 个字符处的括号（{ $rest }）没有对应的左括号。
bracket_too_deep = 第 { $position } 个字符处的括号外已有 16 层括号，达到了上限。
lists_unequal = 列表“{ $first }”有 { n_items }，而“{ $second }”有 { $others } 项。
no_column_of_weights = 此表没有给出每个符号的权值。
no_column_of_codewords = 此表没有码字列。
no_column_of_lengths = 此表没有码长列。
lengths_all_zero = 所有码长都是 0，没有用到任何符号。
list_with_example = { $problem }可以这样写：{ $example }
quote_unclosed = 第 { $position } 个字符处的引号（{ $rest }）没有闭合。引号作为符号时写作 "\""。
number_ambiguous = { $place }：{ $number } 有歧义，可能是整数 { $whole }，也可能是小数 { $decimal }。
question_commas = 数字之间的逗号是分隔各个数，还是小数点？
question_symbols = 两列数都可能是符号。是哪一列？
question_column = 有多列符合要求。是哪一列？
question_read_as = 读作 { $reading }
read_as = 已按{ $form ->
       *[prose] 文字列表
        [reversed] 数在符号之前的列表
        [unnamed] 无名称的列表
        [quoted] 符号带引号的列表
        [python] {" "}Python 字典
        [json] {" "}JSON 格式
        [java] {" "}Java 映射
        [javascript] {" "}JavaScript 对象
        [pairs] 二元组列表
        [records] 记录列表
        [parallel] 并列的列表
        [turns] 符号与数交替的列表
        [table] 表格
        [markdown] {" "}Markdown 表格
        [latex] {" "}LaTeX 表格
        [steps] 步骤表
        [alternate] 字符编码与码字隔行的格式
    }读取：{ n_symbols }。
two_sentences = { $first }{ $second }
column_chooser = 列
column_usual = 使用第一列
text_looks_like_weights = 这段文本正按字符统计，但它看起来是 { n_symbols }的权值。
weights_look_like_a_code = 这些权值看起来像是码字。
warning = 警告
warning_number_as_symbol = 数字 { $text } 被当作了符号，而不是数值。
warning_stray_mark = 符号 { $text } 含有不成对的括号或引号。若确实如此，请用双引号把它括起来。
warning_unused_numbers = “{ $text }”中的数字没有被使用。
warning_total = “{ $text }”被当作了一项，但它可能是合计。
warning_count = 第一个数 { $text } 被当作了一项，但它可能是项数。
warning_not_one = 这些权值像是概率，但总和是 { $sum } 而不是 1。可能漏写或写错了一项。
warning_leading_zeros = 权值 { $text } 以 0 开头，更像是码字。
warning_character_codes = 每个权值都等于该符号的字符编码，所以它们可能不是权值。
warning_codes_and_counts = 每个数都被当作了权值，但它们可能是交替排列的字符编码和次数。
warning_missing_symbol = 有一行没有符号，可能表示空格。
warning_other = 这个列表可能没有被正确理解。
names_pair = { $given } 视为 { $symbol }
names_matched = 已对应名称：{ $pairs }。
names_in_order = 各项没有名称，因此按列出的顺序对应到符号：{ $symbols }。
input_table = 输入表
input_table_open = 以表格编辑
input_table_add = 添加一行
input_table_delete = 删除第 { $row } 行
input_table_cell = { $heading }，第 { $row } 行
input_table_too_long = 表格最多 { $most } 行，而这个列表有 { $rows } 行。请在输入框中编辑。
edited_list =
    .weights = 权值
    .code = 编码
own_unused = { $unused } 的码长为 0，因此{ $count ->
        [1] 它
       *[other] 它们
    }没有用到。
no_weights_in_it = 其中没有权值。
skipped = 已跳过：{ $parts }。
skipped_title = 标题“{ $text }”
skipped_header = 表头“{ $text }”
skipped_repeated_header = 重复的表头“{ $text }”
skipped_second_header = 第二个表头“{ $text }”
skipped_note = 注释“{ $text }”
skipped_total = 合计“{ $text }”
skipped_words = “{ $text }”
skipped_code_fence = 代码块标记
skipped_empty_rows = { $rows } 个空行
skipped_other_columns = 另外 { $columns } 列
skipped_other_rows = 另外 { $rows } 行

## Typed trees and saved files

tree_unexpected = 树的第 { $position } 个位置：应为{ $expected }，却是“{ $found }”。
tree_ends_early = 树的第 { $position } 个位置：应为{ $expected }，但文本已结束。
tree_part_radix = 进制数（2 到 16）
tree_part_node = 下一个结点（符号、* 或 $）
tree_part_constructor = 构造子 Node、Leaf、Bin、Tip 或 Nil
tree_part_weight = 权值
tree_part_quoted_symbol = 带引号的符号，例如 'a'
tree_part_closing = 闭合的 { $mark }
tree_part_preorder_escape = 转义序列 { $escapes } 之一
tree_part_haskell_escape = 转义序列，例如 \n 或 \26
tree_part_end = 结尾（树已完整）
tree_too_deep = 树的第 { $position } 个位置：嵌套超过了 65,535 层的上限。
tree_empty_symbol = 树的第 { $position } 个位置：应为新符号，但此符号为空。
tree_repeated = 树的第 { $position } 个位置：应为新符号，但 { $name } 出现在两个叶子上。
tree_without_symbols = 树的叶子上没有任何符号。
json_unreadable = 这像是 Huffscope 的 JSON 文件，但无法读取：{ $reason }。
json_version = 此 JSON 文件的版本是 { $version }，而此 Huffscope 读取版本 1。它可能需要更新的版本。

## Digits that do not decode

digits_stray = 第 { $position } 位：“{ $character }”不是 { $radix } 进制的数字（0 到 { $last }）。
hex_stray = 第 { $byte } 字节：“{ $character }”不是十六进制数字（0 到 9 或 A 到 F）。
hex_half = 第 { $byte } 字节只有一位十六进制数字，应有两位。
digits_unused_leaf = 第 { $last } 位：从第 { $first } 位起的 { $word } 通向虚拟或空闲的叶子，那里没有符号。
digits_end_in_codeword = 第 { $last } 位：码元在码字中途结束。从第 { $first } 位起的 { $word } 没有到达叶子。
digits_no_reading = 第 { $position } 位：没有码字与此后的码元相符，任何译法都无法继续。
bits_end_in_path = 第 { $last } 位：比特串在路径中途结束，该路径始于第 { $first } 位。
bits_end_in_fixed_code = 第 { $last } 位：比特串在固定码中途结束，该固定码始于第 { $first } 位。
bits_already_seen = 第 { $first } 到 { $last } 位：固定码表明“{ $name }”是新符号，但它已经出现过。
bits_of_one_letter = 第 1 位：只有一个字母的字母表不发送比特，所以没有可读的内容。

## Nodes, as a screen reader has them: what the node is, and then facts about it, with commas between

blank_unused = 空闲
blank_dummy = 虚拟
blank_nyt = NYT
node_symbol = 符号 { $name }
node_blank = 叶子，{ $name }
node_folded = 折叠的子树
node_root = 根结点
node_internal = 结点
node_gap = 另有 { $trees } 棵未画出
node_weight = 权值 { $weight }
node_codeword = 码字 { $codeword }
node_path = 路径 { $path }
node_number = 编号 { $number }
node_with_action = { $facts }。{ $action }

## What stands under the numbers beside the stage

statistic_so_far = 目前{ noun_digits }数
statistic_in_all = 总{ noun_digits }数
statistic_average_so_far = 目前{ noun_digits }/符号
statistic_efficiency = 编码效率
statistic_redundancy = 冗余度（{ noun_digits }）
statistic_variance = 码长方差
statistic_saved_on_bytes = 比 8 位 ASCII 节省
statistic_saved_on_fixed = 比等长码节省
working_of_cost = 带权路径长度，单位为{ cost_unit }：各权值 w 乘以其码长 l
working_of_average = 平均码长，单位为{ cost_unit }/符号
working_of_entropy = 熵，单位为{ cost_unit }/符号
working_of_efficiency = 编码效率：熵除以平均码长
working_of_redundancy = 冗余度，单位为{ cost_unit }/符号
working_of_variance = 码长的方差
working_of_kraft = 克拉夫特和，前缀码的不超过 1
working_of_fixed = 等长码，单位为{ cost_unit }
working_of_saving_on_bytes = 比每字符 8 比特节省的比例
working_of_saving_on_fixed = 比等长码节省的比例
working_copy_text = 复制为文本
working_copy_latex = 复制为 LaTeX
working_text = 计算过程
working_latex = LaTeX 计算过程
statistic_fixed = 等长码{ noun_digits }数
statistic_more = 更多数据
statistic_entropy_bound = 熵界（{ noun_digits }）
statistic_average = 平均码长（{ noun_digits }/符号）
statistic_entropy = 熵（{ noun_digits }）
statistic_average_block = 平均码长（{ noun_digits }/组）
statistic_per_original = { noun_digits }/原符号
statistic_entropy_per_original = 每个原符号的熵
baseline_characters = { $bits } 位字符
baseline_fixed = 等长码
statistic_saved = 比{ $baseline }节省的{ noun_digits }数
statistic_saved_per_symbol = 每符号比{ $baseline }节省的{ noun_digits }数
statistic_ratio = 相对{ $baseline }的压缩比
working_of_saved = 用{ $baseline }时的长度减去用此编码时的长度
working_of_ratio = 用{ $baseline }时的长度除以用此编码时的长度。有些教材取其倒数
statistic_path_length = 带权路径长度（WPL）
working_of_path_length = 带权路径长度：每个叶结点的权值 w 乘以其深度 l
statistic_leaves = 叶结点数
working_of_leaves = 每个符号一个叶结点，不计虚符号和未用的分支
statistic_internal = 内部结点数
working_of_internal = 有孩子的结点；结点总数为 { $nodes }
statistic_height = 高度（按边数）
working_of_height = 高度等于最大码长。按层数计算的教材要再加 1
statistic_moves = 最佳归并的移动次数
working_of_moves = 把这些长度的有序表两两归并：每次归并移动其全部元素
statistic_comparisons_merging = 该归并最坏情况下的比较次数
working_of_comparisons = 最坏情况下，每次归并的比较次数比移动次数少 1
statistic_expected = { $symbols } 个符号的期望{ noun_digits }数
working_of_expected = N 个符号的期望长度（{ cost_unit }）：N 乘以平均码长 L
statistic_message_length = 该消息的符号数

## Charts, and the headings that many tables have

chart_value = { $name } { $value }
chart_entropy = 熵 { $entropy }
chart_averages = 平均码长：{ $values }；熵 { $entropy }
column_symbol = 符号
column_weight = 权值
column_codeword = 码字
column_length = 码长
column_step = 步骤
column_running_total = 累计
column_fixed_code = 固定码

## Building any static code

opening_counted = 统计文本：共 <b>{ n_symbols }</b>，其中 <b>{ $distinct }</b> 种不同，各自的次数就是权值。
opening_weighed = 从权值开始：<b>{ n_symbols }</b>，总和为 <b>{ $total }</b>。
opening_sorted = 把符号按权值从大到小排序：从 { $first } 到 { $last }。
summary = 带权路径长度为 { n_cost }，平均每符号 <b>{ $average }</b> { cost_unit }，而等长码需要 { $fixed }。
summary_of_blocks = 带权路径长度为 { n_cost }，平均每组 <b>{ $average }</b> { cost_unit }，而等长码需要 { $fixed }。
summary_by_hand = 按你的取舍和翻转，带权路径长度仍是 { n_cost }：它们只改变码字，不改变总长。
summary_average = 平均码长为每符号 <b>{ $average }</b> { cost_unit }，而等长码需要 { $fixed }。
summary_average_of_blocks = 平均码长为每组 <b>{ $average }</b> { cost_unit }，而等长码需要 { $fixed }。
summary_average_by_hand = 按你的取舍和翻转，平均码长仍是 <b>{ $average }</b> { cost_unit }：它们只改变码字。
its_cost = 带权路径长度为 { $cost }。
its_average = 平均码长为 { $average }。
columns_too_many = 缩减表最多容纳 { $most } 个符号，所以这里画成树。
summary_lone = { $symbol } 是唯一的符号，但仍要有码字 <b>{ $codeword }</b>：否则无法表示消息的长度。
summary_unweighted = 此编码有 <b>{ $codewords } 个码字</b>。给出文本或权值，就能算出带权路径长度。
flip_offer = 交换左右孩子
flip_hint = 点击圆形结点可交换其左右孩子。

## Canonical codewords

canonical_procedure =
    只保留码长
    先按码长、再按符号排序
    第一个码字全为 0
    此后每个是前一个加 1，
      再补 0 到其码长
canonical_lengths = 只保留码长，把符号先按码长、再按码位排列：{ $lengths }。
canonical_first = { $symbol } 排在最前，码长为 { $length }，所以全取 0：<b>{ $codeword }</b>。
canonical_same_length = { $symbol } 的码长相同，把 <b>{ $previous }</b> 加 1 得到 <b>{ $codeword }</b>。
canonical_longer = { $symbol } 的码长更大，把 <b>{ $previous }</b> 加 1 再补 { $zeros } 个 0，得到 <b>{ $codeword }</b>。
canonical_question = { $symbol } 的范式码字是什么？

## Huffman's algorithm

huffman_procedure =
    统计每个符号
    叶子按权值入队
    当队列中至少有 2 棵树：
      取出权值最小的两棵
      合并到一个新结点下
      把新结点放回队列
    从根读出各个码字
huffman_procedure_any_radix =
    统计每个符号
    叶子入队，补上虚拟符号
    当队列中至少有 2 棵树：
      取出权值最小的 r 棵
      合并到一个新结点下
      把新结点放回队列
    从根读出各个码字
huffman_queue = 叶子按权值从小到大入队：从 { $first } 到 { $last }。
huffman_queue_lone = 队列中只有 { $tree }。
huffman_dummies = 每次合并减少 { $fewer } 棵树，所以叶子数减 1 必须是 { $fewer } 的倍数：<b>{ $dummies ->
        [0] 无需虚拟符号
       *[other] 补 { $dummies } 个虚拟符号
    }</b>，因为 { $symbols } + { $dummies } − 1 = { $joins } × { $fewer }。
huffman_dummies_lone = 只有一个符号，无需合并，也就无需虚拟符号。
huffman_take = 取出权值最小的{ $count ->
        [2] 两
       *[other] {" "}{ $count }{" "}
    }棵：{ $trees }。
huffman_book_rule = 教材（{ $book }）的规则
huffman_own_rule = 你的规则
huffman_tie_of_symbols = { $winner } 与 { $loser } 权值相等：{ $rule }先取排在{ $ties ->
       *[first] 前面
        [last] 后面
    }的。
huffman_tie_of_trees = { $winner } 与 { $loser } 权值相等：{ $rule }把新树放在等权的树{ $merged ->
       *[after] 之后
        [before] 之前
    }。
huffman_tie_by_hand = { $winner } 与 { $loser } 权值相等：由你手动决定。
huffman_tie_by_heap = { $winner } 与 { $loser } 权值相等：由堆的形状决定。
heap_array = 堆的数组
heap_filled = { $heap ->
       *[java] 按列出的顺序把叶子逐个加入堆
        [heapify] 把叶子列表建成堆
    }：{ $top } 来到堆顶。
heap_placed = { $tree } 加到堆的末尾，越过权值更大的双亲上浮，停在下标 { $index }。
huffman_tie_hint = 权值相等：点击两棵等权树中靠后的一棵，可以先取它。
huffman_pick_offer = 先取这一棵
huffman_join = 合并 { $trees }：其中每个码字加长一{ noun_digit }，带权路径长度增加 <b>{ $weight }</b>。
huffman_join_shares = 合并 { $trees }：其中每个码字加长一{ noun_digit }，平均码长增加 <b>{ $weight }</b>。
reduction_source = 信源
reduction_entry = { $name }，权值 { $weight }，第 { $column } 列
reduction_sorted = 把权值从大到小写成一列。
reduction_placed = 把其余权值抄到下一列。和 <b>{ $weight }</b> 落在第 { $row } 行，以保持有序。
reduction_read = 从最后一列回溯到 { $symbol }，每个括号取一位：码字是 <b>{ $codeword }</b>。
reduction_flip_hint = 点击一个和，可交换其括号上的数字。
rounds_entry = 符号 { $name }，权值 { $weight }
huffman_place_behind_equal = { $tree } 入队，排在 { $other } 之后：{ $rule }把新树放在等权的树之后。
huffman_place_before_equal = { $tree } 入队，排在 { $other } 之前：{ $rule }把新树放在等权的树之前。
huffman_place_between = { $tree } 入队，排在 { $before } 与 { $after } 之间。
huffman_place_last = { $tree } 排到队尾，在 { $before } 之后。
huffman_place_first = { $tree } 的权值仍然最小，排到队首。
huffman_read = 从根走到 { $symbol }：码字是 <b>{ $codeword }</b>。
huffman_running_total = 累计：{ $totals }
huffman_question_dummies = 需要几个虚拟符号？
huffman_question_pick = 接下来合并哪几棵树？
huffman_question_place = 新树排在队列的什么位置？
column_join = 合并
column_trees = 树

## Shannon–Fano

fano_procedure =
    统计每个符号
    按权值从大到小排序
    对每个至少含 2 个符号的组：
      算出每种分法两边的权值
    {"  "}{ $cut ->
       *[closest] 在两边最接近处分开
        [half] 在前一组达到一半处分开
    }
    {"  "}{ $first ->
       *[0] 前一组取 0，后一组取 1
        [1] 前一组取 1，后一组取 0
    }
fano_procedure_in_parts =
    统计每个符号
    按权值从大到小排序
    对每个至少含 2 个符号的组：
      算出每种分法的权值
      尽量均匀地分成 { $parts } 组
      给每组一个码元
fano_weigh = 尝试 { $tree } 的每种分法：每个分界处先标出它之前的权值和，再标出之后的。
fano_sum_before = 前：{ $sum }
fano_sum_after = 后：{ $sum }
fano_sums_hint = 每个分界处：先是它之前的和，再是它之后的和。
fano_closest = 在 { $symbol } 之后分开，两边最接近：<b>{ $first }</b> 对 <b>{ $second }</b>。
fano_closest_tied = { fano_closest }{ $cut ->
       *[closest] 下一种分法同样接近，规则取靠前的。
        [closest-late] 上一种分法同样接近，规则取靠后的。
    }
fano_closest_by_hand = { fano_closest }另一种分法同样接近，由你手动决定。
fano_half = 前一组加上 { $symbol } 就达到一半：<b>{ $first }</b> 对 <b>{ $second }</b>。
fano_half_last = 必须留下一个符号，所以在 { $symbol } 之后分开：<b>{ $first }</b> 对 <b>{ $second }</b>。
fano_evenest = 最均匀的各组权值为 { $sums }：其他分法的平方和都不会更小。
fano_one_each = 只有 { n_symbols }，所以每个自成一组。
fano_tie_hint = 同样接近：点击带虚线的符号，可改在它之后分开。
fano_cut_offer = 在它之后分开
fano_cut = 在此分开：{ $parts }。
fano_gets = { $tree } 取 <b>{ $digit }</b>
fano_idle_radix = { $radix } 进制对香农–范诺编码没有作用，这里每次分成 { $parts } 组。
fano_use_parts = 分成 { $parts } 组
too_large_for_parts = 分成 3 组或 4 组时最多 4,096 个符号，且通分后权值之和须小于 2^64。
fano_question = 应在哪里分开？
column_cut = 分组
column_gets = 取 { $digit }

## Shannon's code

shannon_procedure =
    统计每个符号
    按权值从大到小排序
    对概率为 p 的每个符号：
      码长 = ⌈log₂ 1/p⌉
      F = 它之前的累加概率
      取 F 的这么多位
shannon_length = { $symbol } 的概率 p = <b>{ $probability }</b>，log₂ 1/p 为 { $ideal }，向上取整得 <b>{ n_bits }</b>。
shannon_longer_length = { $symbol } 的概率 p = <b>{ $probability }</b>，log₂ 1/p 为 { $ideal }，为使每个符号都有码字再加 1，得 <b>{ n_bits }</b>。
shannon_weightless_length = { $symbol } 的概率为 0，公式给不出码长，所以在空闲分支上取 <b>{ n_bits }</b>。
shannon_codeword = { $symbol } 之前的累加概率是 <b>{ $before }</b>，二进制为 0.{ $expansion }…，所以 { $symbol } 取 <b>{ $codeword }</b>。
shannon_weightless_codeword = { $symbol } 取空闲的码字 <b>{ $codeword }</b>。
shannon_question = { $symbol } 取哪些比特？

## Shannon–Fano–Elias

elias_procedure =
    统计每个符号
    按顺序划分 0 到 1
    对概率为 p 的每个符号：
      求其区间的中点
      码长 = ⌈log₂ 1/p⌉ + 1
      取中点的这么多位
elias_lay_out = 划分 0 到 1：按列出的顺序，每个符号得到一个宽度等于其概率的区间。
elias_interval = { $symbol } 的区间从 { $start } 到 { $end }，中点是 <b>{ $midpoint }</b>。
elias_length = { $symbol } 的 p = <b>{ $probability }</b>，log₂ 1/p 为 { $ideal }：向上取整再加 1，得 <b>{ n_bits }</b>。
elias_codeword = 中点 { $midpoint } 的二进制是 0.{ $expansion }…，{ $symbol } 取其前 { n_bits }：<b>{ $codeword }</b>。
elias_question = { $symbol } 取几个比特？
elias_line = 0 到 1 的线段，每个符号占一个区间
elias_point = { $name } 的中点：{ $midpoint }
elias_weightless = “{ $name }”的权值为 0，没有区间，也就没有香农–范诺–埃利斯码字。请给它一个权值，或把它去掉。

## The fixed-length code

fixed_procedure =
    统计每个符号
    求出够用的最小位数
    从 0 起给符号编号
fixed_leaves = 用 <b>{ n_digits }</b>有 { $leaves } 个叶子：够 { n_symbols }使用，还有 { $unused } 个空闲。
fixed_number = { $symbol } 的编号是 { $number }，所以取 <b>{ $codeword }</b>。
fixed_summary_average = 无论多常见，每个符号都用 <b>{ n_digits }</b>，这就是平均码长。
fixed_summary = 无论多常见，每个符号都用 { n_digits }，所以总长为 { n_cost }。
fixed_question = 每个符号需要几位？

## Package-merge

limited_procedure =
    统计每个符号
    把它们列在最深一层
    对上面的每一层：
      把下一层两两打包
      把这些包与符号归并
    选出第 1 层的前 2n − 2 项
      及其包含的所有项
    码长 = 被选次数；依次编码
limited_deepest = 限长为 <b>{ n_bits }</b>，所以把符号按权值从小到大列在第 { $level } 层。
limited_deepest_loose = 允许 <b>{ n_bits }</b>，而哈夫曼编码只需 { $level }，所以把符号按权值从小到大列在第 { $level } 层。
limited_package = 把第 { $level } 层的各项两两打成 <b>{ $packages } 个包</b>，{ $left_over ->
        [0] 从 { $sum } 开始。
       *[other] 从 { $sum } 开始；落单的一项舍去。
    }
limited_merge = 把符号按权值归并进去：第 { $level } 层有 <b>{ n_items }</b>。
limited_gain = { $count ->
        [0] 其中没有符号
       *[other] { $chosen } 各增加一比特
    }
limited_choose_first = n = { $symbols }，选出第 1 层的前 <b>{ n_items }</b>：{ limited_gain }。
limited_choose = 选中的包含有第 { $level } 层的前 <b>{ n_items }</b>：{ limited_gain }。
limited_summary_average = 码字不超过 { n_bits }时，最小平均码长为 <b>{ $average }</b> 比特，而哈夫曼编码为 { $unlimited }。
limited_summary = 码字不超过 { n_bits }时，最优编码需 { n_cost_in_bits }：比哈夫曼编码的 { $unlimited } <b>多 { $price }</b>。
limited_summary_free = 码字不超过 { n_bits }时，最优编码需 { n_cost_in_bits }：不多于哈夫曼编码的 { $unlimited }。
limited_question = 哪些项会被选中？
limited_level = 第 { $level } 层
limited_symbol_item = 第 { $level } 层，符号 { $name }，权值 { $weight }
limited_package_item = 第 { $level } 层，包，权值 { $weight }
limited_more_items = 更多项
column_chosen = 选中
statistic_price = 比哈夫曼编码多的比特

## Your own code

own_codewords_procedure =
    对每个码字：
      从根沿其各位向下走
      把符号放在那里
own_lengths_procedure =
    先按码长、再按符号排序
    第一个码字全为 0
    此后每个是前一个加 1
own_follow = 从根沿 <b>{ $codeword }</b> 向下走：{ $symbol } 就在那里。
own_note_prefix = ✕ 前缀
own_note_twin = ✕ 同 { $name }
own_impossible = 没有前缀码具有这些码长：克拉夫特和为 <b>{ $sum }</b>，还没轮到 { $left_out }，树就已经满了。
own_impossible_alert = 不存在具有这些码长的前缀码：克拉夫特和大于 1。请加大其中一些码长。
own_weight_without_codeword = “{ $name }”有权值，但没有码字。
own_clear_weights = 清除权值
prefer =
    .low = 数值最小的
    .high = 数值最大的
rules_prefer = 码长相同时取
rules_spare = 为其他符号留出一个空分支
complete_procedure =
    画出已知的码字
    找出空闲分支
    选出代价最小的码长
    按权值从大到小，对每个符号：
      取一个该长度的空闲码字
complete_free = 新码字不能以已知码字开头，也不能是它的前缀。因此空闲的分支是：{ $branches }。
complete_all_free = 没有已知的码字，所以整棵树都是空闲的。
complete_take = { $symbol } 占用空闲分支 <b>{ $codeword }</b>。
complete_first = { $symbol } 得到 <b>{ $codeword }</b>，这样能以最小代价给其余符号留出位置。
complete_split = 把分支 <b>{ $branch }</b> 再分开，给其余符号留出位置；{ $symbol } 得到码字 <b>{ $codeword }</b>。
complete_split_for_spare = 把分支 <b>{ $branch }</b> 再分开，使一部分保持空闲；{ $symbol } 得到码字 <b>{ $codeword }</b>。
complete_entry = { $symbol } = { $codeword }
complete_answer = 新码字共 { $count } 个：{ $codewords }，总长 <b>{ $length }</b>。全部码字总长 <b>{ $total }</b>。
complete_cost = 消息共需 { n_cost }。
complete_average = 平均码长为 <b>{ $average }</b> { cost_unit }。
complete_clash = 无法补全为前缀码，因为在已知码字中，{ $clash }。
complete_full = 无法补全：已知码字的克拉夫特和已经是 <b>1</b>，没有空闲分支。
complete_too_many = 缺少 { $count } 个码字，而上限是 { $most } 个。
complete_unlisted = 编码没有列出输入中的全部符号，缺少 { $symbols }。
complete_offer = 补全编码
huffman_shape_title = 能得到它的权值
huffman_shape_rule = 让每个权值与 { $radix } 的负码长次方成正比。
huffman_shape_build = 用这些权值构造
huffman_shape_yes = 它<b>可以是哈夫曼编码</b>，权值取 { $weights }。
huffman_shape_yes_by_rule = 它<b>可以是哈夫曼编码</b>。{ huffman_shape_rule }
huffman_shape_no = 它<b>不可能是哈夫曼编码</b>：{ $reason }。
huffman_shape_root = 根结点
huffman_shape_node = 结点 { $path } 
huffman_shape_only_child = { $node }只有一个孩子
huffman_shape_above_bottom = { $node }有未用的分支，而虚符号只能在最深一层
huffman_shape_twice = { $node }和{ $other }都有未用的分支，而虚符号都属于同一次合并
clash_prefix = <b>{ $prefix }</b>（{ $first }）是 <b>{ $codeword }</b>（{ $second }）的前缀
clash_same = { $second } 与 { $first } 的码字相同，都是 <b>{ $codeword }</b>
own_summary_clash = 这不是前缀码：{ $clash }。
verdict_prefix_free = <b>前缀码</b>：任何码字都不是另一码字的前缀，所以读到最后一{ noun_digit }就能确定符号。
verdict_decodable = <b>唯一可译，但不是前缀码</b>：{ $clash }，但任何串都没有两种译法。
verdict_ambiguous = <b>非唯一可译</b>：<b>{ $digits }</b> 既可译为 { $one }，也可译为 { $other }。更短的串都没有两种译法。
verdict_impossible = <b>非唯一可译</b>，与具体码字无关：克拉夫特和为 <b>{ $sum }</b>，大于 1，不存在具有这些码长的前缀码。
kraft_title = 克拉夫特和
kraft_chart = 各码字在单位区间中所占的份额，共 { $sum }
kraft_rest = 其余
kraft_less = 和为 <b>{ $sum }</b>，小于 1，所以树有一部分空闲。
kraft_equal = 和为 <b>{ $sum }</b>，所以码字占满了整个区间。
kraft_greater = 和为 <b>{ $sum }</b>，大于 1，所以没有唯一可译码具有这些码长。
suffixes_title = Sardinas–Patterson 判别法
suffixes = 尾随后缀
suffixes_rule = 当一个码字是另一码字或已有后缀的前缀（或者反过来）时，剩下的部分叫尾随后缀。若某个尾随后缀是码字，该码就不是唯一可译的。
suffixes_rule_cut = { suffixes_rule }这里只列出前面一部分。
suffixes_none = 无
suffix_is_codeword = <b>{ $suffix }</b>（是码字）
column_round = 轮次
column_new_suffixes = 新的尾随后缀
distance_title = 与最优码的差距
distance_average = 平均码长为 <b>{ $average }</b> { cost_unit }，而最优前缀码为 { $optimal }。
distance_none = 带权路径长度为 { n_cost }，与最优前缀码相同。
distance_above = 带权路径长度为 { n_cost }，比最优的 { $optimal } 多 <b>{ $extra }</b>。
distance_below = 带权路径长度为 { n_cost }。任何可译的编码都不会小于 { $optimal }。
distance_offer = 显示一个最优码
advice_splice = 深度 { $depth } 的 { $tree } 是唯一的孩子：把它上移到双亲的位置，可节省 <b>{ $saving }</b>。
advice_move = 把深度 { $depth } 的 { $tree } 移到深度 { $other_depth } 的空闲叶子，可节省 <b>{ $saving }</b>。
advice_exchange = 交换深度 { $depth } 的 { $tree } 与深度 { $other_depth } 的 { $other }，可节省 <b>{ $saving }</b>。
advice_regroup = 先让每层权值最小的结点互为兄弟，这不改变总长。{ $change }
advice_lengths = 让各符号取哈夫曼编码的码长。

## Encoding

encode_procedure =
    对消息中的每个符号：
      找到它的叶子
      沿着从根出发的路径走
      写下路径上的码元
encode_opening = 对消息的全部 <b>{ n_symbols }</b>逐个编码。
encode_find = 下一个符号是 { $symbol }：找到它的叶子。
encode_follow = 从根到 { $symbol } 的路径是 <b>{ $codeword }</b>。
encode_write = 写下 <b>{ $codeword }</b>，目前共 { n_digits }。
encode_summary = 消息共需 { n_cost }，而等长码需要 { $fixed }。
encode_question = { $symbol } 的码字是什么？
encode_tape = 消息与输出
encode_needs_message = 用这些符号输入一条消息，就会在这里编码。
place_in_message = 第 { $number } 个符号，共 { $symbols } 个
statistic_written = 已写出的{ cost_unit }
statistic_7_bit_ascii = 7 位 ASCII 比特数
statistic_8_bit_ascii = 8 位 ASCII 比特数
statistic_8_bit_bytes = 按字节的比特数

## Decoding

decode_procedure =
    从根开始
    对每个码元：
      沿标有它的边向下走
      到达叶子：写下符号，
        再回到根
decode_opening = 从根开始，还没有译出任何内容。
decode_edge = 读入 <b>{ $digit }</b>，沿这条边向下：还不是叶子，继续读。
decode_leaf = 读入 <b>{ $digit }</b>，到达叶子：写下 { $symbol }，回到根。
decode_blank = 读入 <b>{ $digit }</b>，到达没有符号的叶子：没有码字是这样开头的。
decode_summary = 这 { n_digits }译出 <b>{ n_symbols }</b>。
decode_stopped = 译出 <b>{ n_symbols }</b>后停止：其余部分无法读出。
decode_nothing = 在“比特”框中输入一些{ noun_digits }即可译码。
decode_recovers = 翻转使 <b>{ n_symbols }</b>出错；在第 <b>{ $position }</b> { noun_digit }之后译码恢复同步，发送的码字也在那里结束。
decode_never_recovers = 翻转使 <b>{ n_symbols }</b>出错，译码再也没有恢复同步。
decode_question = 下一个符号是什么？
decode_tape = 码元：点击可翻转
decode_manner = 译码方式
decode_by_tree = 沿树走
decode_by_table = 查表
decode_only_the_start = “比特”框中先放入消息的前 { $symbols } 个符号。
lookup_procedure =
    直到码元读完：
      查看接下来的 L 位
      查表中的那一行
      写下符号，前进其码长
lookup_peek = 查看接下来的 { n_digits }：<b>{ $row }</b>。
lookup_peek_padded = 查看接下来的 { n_digits }，末尾补 0：<b>{ $row }</b>。
lookup_row = 表中 <b>{ $row }</b> 行是 { $symbol }，码长 <b>{ n_digits }</b>。
lookup_write = 写下 { $symbol }，只前进它的 <b>{ n_digits }</b>。
lookup_table = 查找表
lookup_title = 查找表：L = { $longest }，共 { $rows } 行
column_next_digits = 后续码元
readings = 译法
readings_total = { $exactly } { $count ->
       *[other] 种译法
    }
readings_countless = 超过 10^19 种译法
readings_first = 共 { $total }，前几种如下
readings_caption = 这 { $digits } 个码元有 <b>{ $total }</b>，第 { $number } 种是 { $reading }。
readings_nothing = 在“比特”框中输入一些码元，即可看到它们的译法。
readings_tape = 此译法
column_number = 编号
column_reading = 译法

## Bytes and padding

packed_title = 字节
packing_chooser = 装入字节
packing_none = 否
packed_tape_msb = 字节，从左填起；虚线为填充位
packed_tape_lsb = 字节，从右填起；虚线为填充位
packed_summary = { n_bits }的消息占 { n_bytes }，{ $padding ->
        [0] 没有填充
       *[other] 填充 { $padding } 比特
    }：<b>{ $hex }</b>。
packed_only_the_start = 这里只装入了前 { n_symbols }。全部字节见“导出”。
packed_decode = 对这些字节译码
padding_absent = 比特恰好填满最后一个字节，没有会被误读的填充位。
padding_harmless = 最后一个字节末尾有 { n_bits }填充，这次恰好凑不成一个完整的符号。
padding_misread = 最后一个字节末尾有 { n_bits }填充。译码器并不知道，于是多译出 <b>{ $count } 个假符号</b>：{ $symbols }。
padding_unknown = 这些字节译出 <b>{ n_symbols }</b>。若最后一个字节末尾有填充，最后几个可能是假的。
padding_cure = 解决填充问题的办法是再加一个权值为 1 的符号，用来标明消息在哪里结束。
padding_add_end = 添加结束符
decode_ended = 译出 <b>{ n_symbols }</b>后，译码在 { $end } 处停止{ $digits ->
        [0] 。
       *[other] ，剩下 { n_digits }未读。
    }

## Inside a compressed file

inside_deflate = { $blocks } 个 DEFLATE 块解压后为 { n_bytes }。
inside_jpeg = 此 JPEG 文件有 { $tables } 张哈夫曼表。
inside_nothing = 没有能读出的块。
inside_stored_entry = 此条目原样存储，所以没有编码。
inside_progressive = 它是渐进式的，所以不显示次数。
inside_other_process = 它不是基线格式，所以不显示次数。
inside_standard_tables = 它像 Motion JPEG 帧一样使用标准码表。
inside_no_end_marker = 它缺少结束标记。
inside_padding = 已跳过各段之间的填充字节。
inside_no_such_table = 没有第 { $table } 号码表：此文件的码表编号为 0 到 { $last }。
inside_on_offer = 此文件带有自己的哈夫曼编码。
inside_look = 查看内部
inside_code_name = 文件中的编码
inside_use_as_bytes = 作为字节使用
inside_edit = 编辑此编码
table_chooser = 码表
entry_chooser = 条目
role_literals = 字面量/长度码
role_distances = 距离码
role_code_lengths = 码长码
role_stored = 原样存储的字节
role_dc = DC 表 { $id }
role_ac = AC 表 { $id }
table_of_block = 第 { $number } 块：{ $role }
table_of_fixed_block = 第 { $number } 块（固定）：{ $role }
table_of_jpeg = { $number }：{ $role }
stop = 读取在字节偏移 { $offset } 处停止：{ $cause }。
stop_truncated = 文件被截断，提前结束了
stop_bad_header = 头部已损坏
stop_bad_block_type = 文件已损坏，因为不存在类型为 3 的块
stop_bad_stored_length = 存储块的大小已损坏
stop_bad_table = 码表已损坏，得不到可用的前缀码
stop_missing_table = 某次扫描用到了文件中没有的哈夫曼表
stop_bad_codeword = 数据已损坏，这些比特不是此处可出现的码字
stop_bad_distance = 数据已损坏，复制的位置在数据开头之前
stop_bad_checksum = 文件已损坏，校验和与数据不符
stop_encrypted = 此条目已加密
stop_arithmetic = 此文件使用算术编码，没有哈夫曼表
stop_other_method = 压缩方法不是 DEFLATE
stop_too_much_output = 文件解压后超过了 { $megabytes } MB 的上限
stop_too_many_blocks = 文件的块或表超过了 { $most } 个的上限
budget_title = 文件的比特用在哪里
budget_chart = 文件的各部分首尾相接，同下表
column_use = 用途
column_share = 占比
use_headers = 头部
use_tables = 码表
use_literals = 字面量
use_lengths = 长度
use_distances = 距离
use_dc = DC 码字
use_ac = AC 码字
use_extra_bits = 附加比特
use_other_entries = 其他条目
use_unread = 未译码
found_limit = 限长 { n_bits }
found_limit_jpeg = 限长 { n_bits }且没有全 1 码字
found_best = 文件在此编码的码字上用了 { n_cost_in_bits }。对这些次数，{ $limit }时没有更好的编码。
found_worse = 文件在此编码的码字上用了 { n_cost_in_bits }：比{ $limit }时的最优值 { $least } <b>多 { $extra }</b>。
found_unused = 此编码有 { $codewords } 个码字，文件一个也没用到，所以不占比特。
found_uncounted = 此表的码字数：<b>{ $codewords }</b>。没有次数，就没有可比较的总长。
deflate_procedure =
    读取块头
    读取每个符号的码长
    依次分配码字
    译出字面量与复制
jpeg_procedure =
    读取每种码长的个数
    从短到长读取符号
    依次分配码字
phases = 块的组成部分
phase_header = 块头
phase_lengths = 码长
phase_codewords = 码字
phase_data = 数据
field_tape = 块的字节，每个从右向左读
field_is_last = DEFLATE 从右边的最低位读每个字节。第一个比特 <b>{ $digits }</b> 表示{ $digits ->
       *[1] 这是最后一块。
        [0] 后面还有块。
    }
field_kind = 数是低位在先的，所以 <b>{ $digits }</b> 就是 { $number }：{ $number ->
        [0] 此块的字节原样存储。
        [1] 此块使用固定编码，每个译码器都知道其码长。
       *[2] 此块自带编码。
    }
field_padding = 跳过 { n_bits }，直到字节末尾。
field_stored_size = 两个字节给出大小 <b>{ n_bytes }</b>，随后两个字节是它的按位取反。
field_listed = <b>{ $digits }</b> 低位在先就是 { $number }，所以{ $role }列出的码长有 { $least } + { $number } = <b>{ $lengths }</b> 个。
gets_length = { $bits ->
        [0] 0（无码字）
       *[other] { n_bits }
    }
field_code_length = 码长本身也用一个小编码表示。<b>{ $digits }</b> 低位在先，给出其符号 { $symbol } 的码长：<b>{ gets_length }</b>。
field_one_length = 码字从根读起：<b>{ $digits }</b> 通向 { $symbol }，所以 { $first } 的码长是 <b>{ gets_length }</b>。
field_many_lengths = <b>{ $codeword }</b> 通向 { $symbol }，附加比特 { $extra } 表示 { $count } 个：从 { $first } 到 { $last }，码长都是 <b>{ gets_length }</b>。
field_stored_byte = 原样取下一个字节：{ $symbol }。
field_literal = <b>{ $digits }</b> 从根通向字面量 { $symbol }：写下它。
field_length = <b>{ $codeword }</b> 通向 { $symbol }{ $extra_bits ->
        [0] ，开始一次复制。
       *[other] ，附加比特 { $extra } 低位在先，得到 <b>{ $length }</b>：开始一次复制。
    }
field_distance = 在距离码中 <b>{ $codeword }</b> 是 { $symbol }{ $extra_bits ->
        [0] ：
       *[other] ，附加比特是 { $extra }：
    }从前面 <b>{ $distance }</b> 处复制 <b>{ n_bytes }</b>。
field_end = <b>{ $digits }</b> 通向 { $symbol }，此块结束。
lengths_so_far = 已读码长：{ $count ->
        [0] 无
       *[other] { $lengths }
    }
text_so_far = 已译文本：{ $text }

## Writing a gzip file

gzip_bytes = 字节
column_meaning = 含义
column_on_screen = 屏幕上
column_in_file = 文件中
gzip_mark = gzip 文件的标志
gzip_method = 压缩方法：DEFLATE
gzip_details = 无文件名，无时间，不限系统
gzip_tables = 块头及其码字的码长：{ n_bits }
gzip_data = 码字与结束符：{ n_bits }，另有 { $padding } 比特填充
gzip_checksum = 消息的 CRC-32
gzip_size = 消息的大小，低字节在先：{ n_bytes }
gzip_empty = 消息为空，所以文件的编码只有结束符。
gzip_same_code = 文件中的编码正是屏幕上的这一个。
gzip_other_code = 文件的编码与屏幕上的不同{ $count ->
        [0] ，区别在于等权时的取舍。
       *[other] ：它{ $reasons }。
    }
gzip_is_huffmans = 是哈夫曼编码而非“{ $algorithm }”
gzip_is_binary = 是二进制的
gzip_has_bytes = 以字节为符号
gzip_has_counts = 按消息各字节的次数构造
gzip_has_end = 带有结束符
gzip_is_limited = 限长 15 比特
gzip_has_order = 按出现顺序列出符号
gzip_is_canonical = 是范式编码
gzip_changed = 不同的码字：{ $count } 个
gzip_show_code = 显示文件的编码
gzip_only_the_start = 这里只显示文件的前 1 MB。“下载”可得到全部内容。

## FGK and Vitter: the alphabet

alphabet_empty = 字母表为空。请列出字母，例如 abc。
alphabet_repeats = 字母表的第 { $position } 个字母“{ $name }”重复了。
alphabet_lacks = 消息的第 { $position } 个符号“{ $name }”不在字母表（{ $alphabet }）中。
alphabet_use_fitting = 改用合适的字母表：{ $alphabet }
alphabet_equation = m = { $m } = { $power } + { $r }，所以 e = { $e }，r = { $r }。
fixed_codes = 固定码
fixed_codes_title = { $alphabet } 的固定码（{ $letters } 个字母）
fixed_codes_all = 全部固定码
fixed_codes_around = 它附近的固定码
fixed_code_long = { $symbol } 是第 k = { $k } 个字母；k ≤ 2r，所以用 e + 1 = { n_bits }写出 k − 1 = { $number }：<b>{ $code }</b>。
fixed_code_short = { $symbol } 是第 k = { $k } 个字母；k > 2r，所以用 e = { n_bits }写出 k − r − 1 = { $number }：<b>{ $bits ->
        [0] 空
       *[other] { $code }
    }</b>。
column_letter = 字母

## FGK and Vitter: building

fgk_procedure =
    发送到叶子或 NYT 的路径
    若是新符号：发送固定码
      并分裂 NYT
    从叶子直到根：
      找到块首
      若它不是双亲则交换
      权值加 1
      转到双亲
vitter_procedure =
    发送到叶子或 NYT 的路径
    若是新符号：发送固定码
      并分裂 NYT
    否则：与块首交换
    从叶子向上，NYT 的兄弟最后：
      必要时滑过下一块
      权值加 1
      转到双亲
fgk_strip = 结点按编号排列，权值相同的为一块
vitter_strip = 结点按编号分块：权值相同时，叶子在内部结点（•）之前
adaptive_needs_message = { $key ->
        [fgk] { $algorithm } 是自适应算法，需要一条消息：只有权值无法知道符号出现的顺序。
        [vitter] { $algorithm } 是自适应算法，需要一条消息：只有权值无法知道符号出现的顺序。
       *[other] { $algorithm }需要一条消息：仅凭权值无法知道符号出现的顺序。
    }
adaptive_use_proportions = 改用具有这些比例的消息
adaptive_opening = 树起初只有一个结点 <b>NYT</b>，代表所有尚未传送的字母；其编号是 2 × { $letters } − 1 = <b>{ $number }</b>。
adaptive_summary = { n_symbols }的消息共需 <b>{ n_bits }</b>：路径占 { $paths }，固定码占 { $literals }。
adaptive_summary_one_letter = 只有一个字母的字母表<b>不发送比特</b>：每个符号都只能是它，未知的只有长度。
adaptive_question = { $symbol } 要发送哪些比特？
adaptive_tape = 已发送：先是路径，带下划线的是固定码
adaptive_numbers_hint = 每个结点旁是它的编号。
adaptive_leaf = { $symbol }（{ $number }）
adaptive_node = 结点 <b>{ $number }</b>
adaptive_node_as_subject = 结点 <b>{ $number }</b>
adaptive_root = 根（{ $number }）
noun_leader = { $method ->
       *[fgk] 结点
        [vitter] 叶子
    }
path_sent = { $bits ->
        [0] 它就是根，所以没有比特
       *[other] <b>{ $path }</b>
    }
move_path_to_nyt = { $symbol } 是新符号，发送到 NYT 的路径：{ path_sent }。
move_path_to_leaf = { $symbol } 已在树中，发送到其叶子的路径：{ path_sent }。
move_fixed_code = { $symbol } 是 { $letters } 个字母中的第 { $k } 个，发送其固定码：{ $bits ->
        [0] 没有别的字母，所以没有比特。
       *[other] <b>{ $code }</b>。
    }
move_split = 把 NYT 分裂为左边的新 NYT（{ $number }）和右边的叶子 { $node }。
move_claim = { $symbol } 是最后一个未出现的字母，所以直接占用 NYT 的结点（{ $number }），不再分裂。
move_leader = 找块首：权值为 { $weight } 的{ noun_leader }中编号最大的是 { $node }。
move_leader_itself = 找块首：权值为 { $weight } 的{ noun_leader }中编号最大的就是 { $node } 自己。
move_swap = { $node } 不是权值为 { $weight } 的{ noun_leader }中编号最大的，所以先与 { $other } 交换。
move_leads = { $node } 已是块首，不必交换。
move_under_leader = 块首是 { $node } 的双亲，而结点从不与双亲交换。
move_leaf_slides = { $node } 滑到编号 { $number }，越过 { $passed } 个权值为 { $weight } 的内部结点，后者各下移一位。
move_internal_slides = { $node } 滑到编号 { $number }，越过 { $passed } 个权值为 { $weight } 的叶子，后者各下移一位。
move_leaf_stays = 紧接在 { $node } 之上的不是权值为 { $weight } 的内部结点，所以不滑动。
move_internal_stays = 紧接在 { $node } 之上的不是权值为 { $weight } 的叶子，所以不滑动。
move_increment = { $node } 的权值加 1，变为 <b>{ $weight }</b>。
move_increment_root = 根的权值加 1，变为 <b>{ $weight }</b>。
move_climb = 转到双亲：{ $parent }。
move_climb_after_slide = 内部结点滑动后转到它原来的双亲 { $parent }，权值是在那里增加的。
move_defer = { $node } 是 NYT 的兄弟，留到最后处理：从它的双亲（{ $number }）开始。
move_resume = 现在回到留在最后的 { $node }。
move_question_fixed_code = 这个字母的固定码是什么？
move_question_swap = 它要交换吗？与哪个结点交换？
move_question_slide = 它要滑动吗？越过哪些结点？
arrow_swap = 交换
arrow_slide = 滑动
statistic_bits_sent = 已发送比特
statistic_in_paths = 路径比特数
statistic_in_fixed_codes = 固定码比特数
column_path = 路径
column_bits_so_far = 累计比特
transmissions_more = 另有 { $more } 个
digits_sent = <b>{ $bits ->
        [0] 空串
       *[other] { $digits }
    }</b>
storyboard_tree = { $number }. { $symbol } 之后，发送 { digits_sent }
storyboard_tree_title = 第 { $number } 个符号之后的树
storyboard_page = 第 { $first } 到 { $last } 个符号之后的树。

## FGK and Vitter: sender and receiver

channel_procedure =
    对每个符号：
      发送方发出比特
      接收方沿比特走
      双方更新各自的树
channel_sender = 发送方
channel_receiver = 接收方
channel_opening = 发送方和接收方只共享字母表，各自从一个 NYT 结点开始。
channel_send_new = 发送方要发 { $symbol }，先发送到 NYT 的路径，再发送固定码：{ digits_sent }。
channel_send_seen = 发送方要发 { $symbol }，发送到其叶子的路径：{ digits_sent }。
channel_receive_new = 接收方{ $bits ->
        [0] 已在 NYT
       *[other] 沿 <b>{ $path }</b> 走到 NYT
    }，于是把其余比特读作固定码，即 { $symbol } 的固定码。
channel_receive_seen = 接收方在自己的树中沿 { digits_sent } 向下，到达 { $symbol }。
channel_update = 双方都已知道 { $symbol }，按同一规则更新，所以两棵树保持相同。
receive_procedure =
    从一个 NYT 结点开始
    沿比特向下走到叶子
    到达 NYT：读一个固定码
    写下符号
    像发送方那样更新
receive_opening = 接收方知道字母表 <b>{ $alphabet }</b>，从一个 NYT 结点开始。
receive_leaf = 读入 <b>{ $digit }</b>，到达叶子：写下 { $symbol }。
receive_nyt = 读入 <b>{ $digit }</b>，到达 NYT，接下来是新字母的固定码。
receive_part_of_fixed_code = 读入 <b>{ $digit }</b>：在 NYT 处读的是固定码，目前是 <b>{ $code }</b>。
receive_fixed_code = 读入 <b>{ $digit }</b>，固定码 <b>{ $code }</b> 读完：写下 { $symbol }。
receive_update = 像发送方那样为 { $symbol } 更新树。
receive_spoiled = 翻转使 <b>{ n_symbols }</b>出错：从第一个错误起，接收方的树就与发送方的不同了。

## Compare

comparison = 比较
column_algorithm = 算法
column_total_bits = 消息比特数
column_average_length = 平均码长
column_efficiency = 编码效率
column_longest = 最长码字
column_variance = 方差
column_overhead = 开销比特数
column_all_told = 总比特数
column_differs = 差别
percentage = { $value }%
compare_with = 对比对象
compare_mode = 比较内容
comparison_mode =
    .all = 所有算法
    .trees = 两棵树
compare_needs_message = 它需要一条消息。
compare_needs_weights = 它需要权值。
compare_needs_input = 编码按总长比较，所以请用此编码的符号给出文本或权值。
compare_cannot_show = 无法显示{ $name }。{ $reason }
compare_chart_title = 平均码长与熵
compare_bits_title = 发送的全部比特
compare_note = 开销用于描述码表。静态编码发送自己的树：每个结点一比特，每个符号一个固定码。FGK 和 Vitter 边编码边发送固定码，所以单看路径没有平均码长和编码效率。
compare_all_bits = 任何静态编码发送这条消息都不少于 <b>{ $bound }</b> 比特，即熵界。描述码表还需另加比特。
compare_all_averages = 任何前缀码的平均码长都不小于熵，即 <b>{ $entropy }</b> 比特。
chart_sharing = 码表描述
chart_message = 消息
chart_bound = 熵界 { $bound }
chart_bits = { $name } { $value }，其中 { $sharing } 用于描述码表
chart_bits_sent = 发送的全部比特：{ $values }；{ $bound }
differs_in_length = <b>码长不同</b>
differs_in_digits = 码长相同
compare_average = { $name } 平均 <b>{ $average }</b> { cost_unit }
codewords_differ = { $differing ->
        [0] 所有码字都相同
       *[other] 有 { $differing } 个码字不同
    }
compare_cost = { $name } 需 { n_cost }
compare_costs = { $first }，{ $second }；{ codewords_differ }。
both_codes = 两种编码
both_codes_start = 两种编码：前 { n_symbols }
lockstep_opening = 两者都从一个 NYT 结点开始，逐个符号处理同一条消息。
lockstep_symbol = { $symbol } 之后，{ $first } 已发送 <b>{ $first_bits }</b> 比特，{ $second } 已发送 <b>{ $second_bits }</b> 比特；{ codewords_differ }。
lockstep_chart = 比特数随符号数的变化：{ $values }

## Why it works

why_experiment = 实验
why_needs_weights = 此实验需要不全为 0 的权值。
why_needs_more_symbols = 此实验至少需要{ $symbols ->
        [2] 两
       *[other] 三
    }个符号。
why_needs_fewer_symbols = 此实验最多只能有 { n_symbols }。
why_needs_binary = 此实验需要二叉树。
why_needs_shorter_codewords = 此实验需要更短的码字。
why_needs_prefix_free = 此实验需要前缀码。
why_use_example = 改用合适的例子
count_procedure =
    按叶子：
      累加 权值 × 深度
    按合并：
      累加孩子的权值
    两种方法都把每位数一次
count_opening = 用两种方法计算带权路径长度。可以逐步查看，也可以点击任一结点。
count_leaf = 按叶子：{ $symbol } 在它上方的每条边上都付出自己的权值，{ $weight } × { $length } = <b>{ $cost }</b>。
count_join = 按合并：通向 { $trees } 的边承载着它们的权值，共 <b>{ $weight }</b>。
count_summary = 按叶子是 { $leaves }，按合并是 { $joins }：都等于 <b>{ $cost }</b>，即除根以外所有结点的权值之和。
count_offer = 计入这一个
count_title = 每个码元发送的次数
count_table = 发送的码元
statistic_by_leaves = 按叶子计算
statistic_by_joins = 按合并计算
full_procedure =
    找到只有一个孩子的结点
    把孩子上移到它的位置
    总长减少其权值
full_opening = 这棵树的带权路径长度是 <b>{ $cost }</b>，有 <b>{ $nodes } 个结点</b>只有一个孩子。点击其中一个可将它删去。
full_spliced = { $tree } 上移一层，总长减少其权值，从 { $old } 降到 <b>{ $new }</b>。
full_spliced_last = { full_spliced }现在没有度为 1 的结点了，最优树必定如此。
full_stretched = 在 { $tree } 上方加一个单孩子结点，总长增加其权值，从 { $old } 升到 <b>{ $new }</b>。
full_splice_offer = 删去此结点
full_stretch_offer = 在它上方加一个单孩子结点
full_question = 删去下一个结点，总长会变化多少？
exchange_procedure =
    选两个叶子
    交换它们
    变化 = Δ权值 × Δ深度
    直到权值最小的两个
      成为最底层的兄弟
exchange_opening = 这棵树的带权路径长度是 <b>{ $cost }</b>，最优为 { $optimal }。点击两个叶子可交换它们，也可以继续下一步。
exchange_picked = 选中深度 { $depth } 的 { $tree }，再选另一个叶子与它交换。
exchange_with_itself = { $symbol } 留在原处，总长仍是 <b>{ $cost }</b>。
exchange_made = 交换 { $first } 与 { $second }：总长{ $way ->
        [down] 减少
        [up] 增加
       *[neither] 变化
    } { $product }，从 { $old } 变为 <b>{ $new }</b>。
exchange_done = { $exchange }现在权值最小的两个是最深的兄弟。
exchange_first_offer = 选它来交换
exchange_second_offer = 与这一个交换
exchange_question = 如果另一个是 { $symbol }，总长会怎样变化？
arrow_exchange = 交换
induction_procedure =
    把权值最小的两个并成一个，
      直到只剩两个符号
    两个符号各用一比特最优
    展开：总长增加它们的权值，
      在任何树中都是如此
induction_opening = { n_symbols }的树，带权路径长度是 <b>{ $cost }</b>。点击权值最小的两个符号的双亲，可把它们并起来。
induction_equation = WPL(T) = WPL(T′) + { $first } + { $second }，即 <b>{ $larger }</b> = { $smaller } + { $sum }
induction_fold = 把 { $first } 和 { $second } 并成一个符号：{ $equation }。
induction_last_fold = 并起 { $first } 和 { $second }：{ $equation }。剩下的两个各用一比特，不可能更好。
induction_unfold = 展开为 { $first } 和 { $second }：{ $equation }。T′ 是最优的，所以 T 也是。
induction_fold_offer = 并起它的两个符号
induction_unfold_offer = 展开它
induction_question = 下一次合并会使总长减少多少？
induction_title = 层次
induction_table = 归纳的各层
column_symbols = 符号数
column_weights = 权值
column_cost = 总长
statistic_this_tree = 带权路径长度
statistic_symbols = 符号数
bound_procedure =
    理想码长 = log 1/p
    其平均值就是熵 H
    H ≤ 平均码长 < H + 1
    k 个一组，分摊这个 + 1：
      H ≤ 每符号 < H + 1/k
bound_opening = 每个叶子下面是它的理想码长 log 1/p。其平均值 H = <b>{ $entropy }</b> { cost_unit }，就是熵。
bound_single = 实际码长是整数，向上取整的损失小于 1，所以 H ≤ 平均码长 < H + 1：{ $bounds }。
bound_blocks = 独立符号的{ noun_blocks }让 { $size } 个符号分摊这一损失：每符号 { $bounds } { cost_unit }。
bound_size = { $size ->
        [1] 单个符号
       *[other] { noun_blocks }
    }
bound_sizes = 分组长度
bound_title = 每符号的平均码长
bound_plot = 分组长度从 1 到 { $sizes } 时每符号的平均码长与熵的比较。数值见表。
bound_question = 分组更长时，能多接近 H？
column_ideal = 理想码长
statistic_entropy_h = 熵 H
statistic_average_symbol = 每符号平均
statistic_upper_bound = 上界
work_procedure_scan =
    把树放在数组中
    每次合并：
      扫描两遍，找最小的
    总共约 k² 次比较
work_procedure_heap =
    把树建成堆
    每次合并：
      弹出两个，压入一个
    总共约 k log k 次比较
work_procedure_queues =
    把叶子排序一次
    每次合并：
      比较两个队列的队首
    排序 k log k，之后少于 2k
work_opening_scan = 把叶子按原顺序放入数组，不需要比较。
work_opening_heap = 把叶子建成堆，每个都不大于它的两个孩子：<b>{ n_comparisons }</b>。
work_opening_queues = 把叶子排序后放入第一个队列：<b>{ n_comparisons }</b>。合并出的树自然是有序的。
work_join = 合并 { $first } 和 { $second } 用了 <b>{ n_comparisons }</b>，目前共 { $total } 次。
work_array = 数组
work_heap = 堆，逐层排列
work_leaves = 叶子
work_joined = 合并出的树
work_structure = 数据结构
work_structure_title = 存放树的结构
work_totals = 此输入完整运行一遍的比较次数
work_chart_title = 随机权值下的 k² 与 k log k
work_chart = 比较次数随符号数的变化：{ $values }

## Practice

exercise = 题型
exercise_hint = 提示
exercise_show = 看答案
exercise_choose = 选择它
exercise_finished = 完成：<b>{ $questions } 题中有 { $right } 题</b>一次答对。
exercise_unfit = { $need }点击“新题目”可生成合适的题。
exercise_needs_message = 此练习需要一条含 1 到 { $most } 个符号的消息。
exercise_needs_weights = 此练习需要 2 到 { $most } 个不同的符号及其权值。
exercise_needs_letters = 此练习需要至少含两个字母的字母表。
exercise_needs_code = 此练习需要一个编码。
exercise_needs_short_code = 此练习需要一个前缀码，且所有符号的码字都较短。
exercise_needs_its_symbols = 此练习需要一条由此编码的符号组成的消息。
feedback_right = <b>正确。</b>
feedback_wrong = <b>不太对。</b>{ $reason }再试一次。
feedback_hint = <b>提示：</b>{ $hint }
feedback_shown = <b>答案：</b>{ $explanation }
problem_title = 题目 { $seed }
problem_own = 用你自己的输入
problem_size = 规模
problem_ties = 等权
problem_new = 新题目
problem_again = 重做
dummies_prompt = 在 { $radix } 进制下，这 { n_symbols }需要几个虚拟符号？
dummies_hint = 每次合并减少 { $fewer } 棵树，最后必须恰好剩一棵。
dummies_explanation = <b>{ $dummies }</b>，因为 { $symbols } + { $dummies } − 1 是 { $fewer } 的倍数。
dummies_too_many = { $given } 个能填满每次合并，但更少也可以。
dummies_wrong = 这样有 { $leaves } 个叶子，而 { $one_less } 不是 { $fewer } 的倍数。
dummies_not_a_number = 请输入整数。
joins_prompt = 点击接下来要合并的树的根：已选 { $taken } 棵，共需 { $needed } 棵。
joins_hint = 取权值最小的树。剩下的树中最小权值是 { $weight }。
joins_explanation = { $tree } 的权值最小。
joins_too_heavy = { $tree } 的权值是 { $weight }，而 { $lighter } 的更小，是 { $least }。
joins_not_a_tree = 请选择某棵树的根。
cuts_prompt = 把 { $tree } 分组：点击前一组的最后一个符号。
cuts_hint = { $cut ->
       *[closest] 让两边都尽量接近 { $weight } 的一半。
        [half] 取最少的符号，使其达到 { $weight } 的一半。
    }
cuts_not_half = 这样是 { $first } 对 { $second }，但前一组应取达到一半所需的最少符号。
cuts_explanation = 在 { $symbol } 之后，得到 { $first } 对 { $second }。
cuts_nothing_left = 这样后一组就没有符号了。
cuts_not_closest = 这样是 { $first } 对 { $second }，相差 { $gap }，而另一种分法只差 { $least }。
cuts_prompt_of_parts = 把 { $tree } 分成 { $parts } 组：点击第 { $number } 组的最后一个符号。
cuts_hint_of_parts = 让每组尽量接近 { $weight } 除以 { $parts }。最均匀的分法使各组权值的平方和最小。
cuts_explanation_of_parts = 在 { $symbol } 之后，各组为 { $sums }。
cuts_too_few_left = 这样剩下的符号不够分给其余各组。
cuts_not_even = 这一组的权值将是 { $weight }，但另有分法更均匀。
completing_prompt = 已知码字 { $given }。请给出 { $missing } 的码字，使编码是前缀码且带权路径长度最小。
completing_hint = 每个新码字都必须以空闲分支开头：{ $branches }。不断拆分分支，直到每个符号都有叶结点，再把最短的给权值最大的。
completing_explanation = <b>{ $answer }</b>，带权路径长度为 { $cost }。达到此值的答案都正确。
completing_unknown = 题目中没有符号 { $symbol }。
completing_changed = { $symbol } 的码字是固定的。
completing_lacks = { $symbol } 还没有码字。请写成 c:10, d:110 这样的列表。
completing_clash = 该编码不是前缀码：{ $clash }。
completing_costly = 这是前缀码，带权路径长度为 { $cost }，但可以做到 { $least }。是否有短分支没用上，或者权值大的符号放得太深？
which_prompt = 这四种编码中，哪一种是这些权值的哈夫曼编码？
which_codes = 四种编码
which_code = 编码 { $number }
which_hint = 用排除法。哈夫曼编码中，没有码字是另一码字的前缀，没有结点只有一个孩子，权值大的符号码字不会更长。
which_explanation = 编码 <b>{ $number }</b>，带权路径长度为 { $cost }。其余编码中，一种不是前缀码，两种代价更大。
which_no_such_code = 请用 1 到 4 的数字作答。
which_costly = 该编码不是最优的。{ $advice }
exercise_needs_three = 此练习需要至少三个符号，且权值都大于 0。
encoding_prompt = 用此编码对 <b>{ $text }</b> 编码。
encoding_hint = 从根读出每个符号的路径。开头是 { $symbol } 的 { $codeword }。
encoding_missing = 缺少第 { $number } 个符号 { $symbol }。
encoding_wrong = 从第 { $number } 个符号 { $symbol } 开始出错：请再从根走一遍它的路径。
encoding_too_long = 消息已经完整，但后面还有多余的码元。
decoding_prompt = 用此编码对 <b>{ $digits }</b> 译码。
decoding_hint = 从根向下走，直到叶子。第一个码字是 { $codeword }。
decoding_wrong = 第 { $number } 个符号有误或缺失：请从第 { $position } 位起再从根走一遍。
decoding_too_long = 码元已经读完，你的答案却还没结束。
cost_prompt = 此编码的带权路径长度是多少{ cost_unit }？
cost_hint = 把所有叶子的 权值 × 深度 加起来，从 { $start } 开始。
average_prompt = 它的平均码长是多少？分数或四舍五入的小数都可以。
average_hint = 用带权路径长度除以总权值 { $total }。
quantity_too_low = 太小了。{ $hint }
quantity_too_high = 太大了。{ $hint }
quantity_not_a_number = 请输入一个数，例如 23、1.5 或 3/2。
preorder_prompt = 写出这棵树的先序串：内部结点写 *，没有符号的叶子写 $。
preorder_hint = 先写根，再写整个 0 分支，然后写下一个分支；每个结点都照此办理。
preorder_missing = 缺少 { $symbol }。
preorder_misplaced = 你的串把 { $symbol } 放在 { $theirs }，而它在树中的位置是 { $codeword }。
preorder_extra = 你的串中有树里没有的符号。
literal_prompt = 求 { $symbol } 的固定码，它是 { $alphabet } 的 { $letters } 个字母中的第 { $k } 个。
literal_hint = { $equation }前 2r 个字母用 { $longer } 比特，其余用 { $shorter } 比特。
literal_length_long = k = { $k } 不大于 2r = { $limit }，所以固定码有 { n_bits }。
literal_length_short = k = { $k } 大于 2r = { $limit }，所以固定码有 { n_bits }。
literal_value = 长度正确；要写成二进制的数是 { $formula }。
bits_prompt = { $symbols } 个符号中的第 { $number } 个是 { $symbol }。要发送哪些比特？
bits_route_new = { $symbol } 是新符号：先发送到 NYT 的路径，再发送 { $letters } 个字母中第 { $k } 个的固定码。
bits_route_seen = { $symbol } 已在树中：只发送到其叶子的路径。
bits_explanation = <b>{ $digits }</b>。{ $route }
bits_wrong_fixed_code = 路径正确，但后面的固定码不对，它有 { n_bits }。
choice_swap_prompt = 结点 <b>{ $number }</b> 的权值即将加 1。若它须先与某个结点交换，请点击那个结点。
choice_slide_prompt = 结点 <b>{ $number }</b> 的权值即将加 1。若它须先滑过某个结点，请点击那个结点。
choice_no_swap = 不交换
choice_no_slide = 不滑动
rule_fgk_swap = 结点与权值同为 { $weight }、编号最大的结点交换，双亲除外。
rule_vitter_swap = 叶子与权值同为 { $weight }、编号最大的叶子交换。
rule_leaf_slides = 叶子滑过权值同为 { $weight } 的内部结点。
rule_internal_slides = 内部结点滑过权值比它大 1（即 { $weight }）的叶子。
choice_explanation = <b>结点 { $number }。</b>{ $rule }
choice_explanation_none = <b>没有。</b>{ $rule }
choice_wrong = { $fault }{ $rule }
choice_there_is_one = 有这样的结点。
choice_wrong_weight = 结点 { $number } 的权值是 { $weight }。
choice_lower = 结点 { $number } 的编号更小。
choice_parent = 那是它的双亲。
choice_wrong_kind = 结点的类型不对。
choice_not_highest = 还有编号更大的结点。

## Check my answer

check_prompt = 在上方给出题目（文本或权值），再给出你的码字或先序串。
check_no_codeword = 你的答案中还没有码字。
check_prompt_bits = 在上方给出消息，再给出你为它发送的比特。
check_caption = 这是你的答案的树，按{ $algorithm }评判。
check_regrouped = 码长相同，重新分组
check_show_how = 演示构造过程
check_judge_as = 按{ $algorithm }评判
check_judge_so = 改按这种方式评判
check_other_algorithm = 不过按{ $algorithm }它是对的。
check_judged_as_huffman = 这里按哈夫曼编码评判，因为 { $algorithm } 的答案应是发送的比特。
check_wrong_radix = <b>{ grade_not_algorithm }</b>：这里该编码是 { $radix } 进制的，而你的树是 { $given } 进制的。
check_is_canonical = 它的码字是范式的。
check_fano_correct = <b>{ grade_correct }</b>：在某种等权取舍和码元分配下，这是这些权值的香农–范诺编码。{ $cost }
fano_would = { $cut ->
       *[closest] 最接近的分法是 { $best }
        [half] 首次达到一半的分法是 { $best }
        [parts] 最均匀的分法是 { $best }
    }
check_fano_misplaced = <b>不是香农–范诺编码</b>：{ $tree } 被分成 { $parts }，但{ fano_would }。
check_fano_unsorted = <b>不是香农–范诺编码</b>：{ $tree } 被分成 { $parts }，权值大小混在了一起。排序后，{ fano_would }。
check_fano_unused = <b>不是香农–范诺编码</b>：{ $tree } 下有一个码元没用到，而{ fano_would }。
check_fano_lone = <b>不是香农–范诺编码</b>：{ $tree } 只剩一个符号，却还在继续分。
check_fano_lengths = <b>不是香农–范诺编码</b>：码字是范式的，但任何分法都得不到这些码长。
check_fano_other_rule = 按{ $cut ->
       *[closest] “最接近”
        [half] “首次达到一半”
    }的规则它是对的。
check_formula_correct = <b>{ grade_correct }</b>：这是这些权值的{ $algorithm ->
       *[shannon] 香农编码
        [elias] 香农–范诺–埃利斯编码
        [fixed] 等长码
    }。{ $cost }
check_wrong_codeword = { $kind ->
       *[shannon] <b>不是香农编码</b>：{ $symbol } 之前的累加概率给出
        [elias] <b>不是香农–范诺–埃利斯编码</b>：{ $symbol } 的区间中点给出
        [canonical] <b>{ grade_not_canonical }</b>：按这些码长依次计数，{ $symbol } 应得
    } <b>{ $expected }</b>，而你的是 <b>{ $given }</b>。
check_elias_weightless = <b>不是香农–范诺–埃利斯编码</b>：权值为 0 的符号没有区间，所以这些权值没有这种编码。
check_elias_other_order = 其区间的顺序是 { $symbols }。
check_fixed_wrong = <b>不是等长码</b>：{ n_symbols }每个需 { n_digits }，而 { $symbol } 的码长是 { $length }。
check_limited_correct = <b>{ grade_correct }</b>：这是限长 { n_bits }时的一个最优编码。{ $cost }
check_limited_too_long = <b>超过限长</b>：限长是 { n_bits }，而 { $symbol } 的码长是 { $length }。
check_limited_costly = 作为限长码<b>{ grade_not_optimal }</b>。{ $cost }限长 { n_bits }时，缩短 { $symbols } 的码字可以达到 { $optimal }。
check_bits_need_message = { $algorithm } 的比特取决于符号的顺序，所以请以文本给出消息。
check_bits_correct = <b>{ grade_correct }</b>：字母表为 { $alphabet } 时，{ $algorithm } 发送的正是这 { n_bits }。
check_bits_wrong = <b>第 { $number } 个符号 { $symbol } 有误</b>：{ $algorithm } 发送 { $expected }，而你的是 <b>{ $given }</b>。
check_bits_end_early = <b>第 { $number } 个符号 { $symbol } 有误</b>：你的比特已经结束，而 { $algorithm } 发送 { $expected }。
check_bits_too_many = <b>{ grade_wrong_at_symbol }</b>：它是最后一个，{ $algorithm } 到此为止，而你多了 { n_bits }。
expected_known = <b>{ $bits }</b>，即到其叶子的路径
expected_first = <b>{ $bits }</b>，即它的固定码
expected_new = <b>{ $bits }</b>，即到 NYT 的路径 { $path } 加上固定码 { $code }
check_tree_before = 这是 { $algorithm } 在第 { $number } 个符号之前的树。
check_last_tree = 这是 { $algorithm } 最后的树。
check_cause = 在以下条件下你的比特全对：{ $causes }。
cause_algorithm = 算法为 { $algorithm }
cause_alphabet = 字母表为 { $alphabet }
cause_own_alphabet = 字母表为“{ $letters }”
cause_fixed_code = { $bits ->
        [0] 省略固定码
       *[other] 另一种固定码，每个字母 { n_bits }
    }
cause_exchanged = 0 与 1 互换
program = { $heap ->
       *[java] Java 的 PriorityQueue
        [heappush] Python 的 heapq（heappush）
        [heapify] Python 的 heapq（heapify）
        [cpp] C++ 的 priority_queue
    }
found_program = 这正是 { program } 的结果{ $heap ->
       *[java] 。
        [heappush] ，C++ 的 priority_queue 也一样。
    }
found_book = 这正是按教材（{ $book }）的规则得到的结果。
found_algorithm = 这正是{ $algorithm }按通常规则得到的结果。
found_nothing = “规则”的任何设置都构造不出完全相同的编码，所以把它显示为自定义编码。
found_program_with = { program }，另加：{ $changes }。
found_book_with = 教材（{ $book }）的规则，另加：{ $changes }。
found_algorithm_with = { $algorithm }，另加：{ $changes }。
with_ties = 等权符号先取{ $ties ->
       *[first] 最前
        [last] 最后
    }的
with_merged = 新树排在等权的树{ $merged ->
       *[after] 之后
        [before] 之前
    }
with_left = { $left }作左孩子
with_zero = 0 在{ $zero }
with_parts = 每次分成 { $parts } 组
with_cut = { $cut ->
       *[closest-late] 同样接近时取靠后的分法
        [half] 在前一组达到一半处分开
    }
with_first = 前一组取 { $digit }
with_alphabetical = 符号按字母顺序排列
with_canonical = 范式码字
with_row = { $algorithm ->
       *[fano] 等权符号的顺序不同
        [fixed] 符号的顺序不同
        [elias] 符号的顺序不同
    }
with_picks = { $ties } 处等权作了另一种取舍
with_turns = { $nodes } 个结点上的码元互换
match_no_codeword = 其中还没有码字。
match_use = 采用这些设置
check_correct = <b>{ grade_correct }</b>：在某种等权取舍和左右安排下，这是这些权值的哈夫曼编码。{ $cost }
check_optimal = <b>{ grade_optimal }</b>，但哈夫曼算法得不到它：某次合并取的不是权值最小的树。{ $cost }
check_not_optimal_average = <b>{ grade_not_optimal }</b>：平均码长为 { $cost }，比最优的 { $optimal } 多 <b>{ $extra }</b>。{ $advice }
check_not_optimal = <b>{ grade_not_optimal }</b>：带权路径长度为 { $cost }，比最优的 { $optimal } 多 <b>{ $extra }</b>。{ $advice }
check_not_prefix_free = <b>{ grade_not_prefix_free }</b>：{ $clash }。
symbols_missing = { $missing_count ->
       *[other] 缺少
    } { $missing }
symbols_extra = { $extra_count ->
       *[other] 多了
    } { $extra }
check_missing = <b>{ grade_wrong_symbols }</b>：{ symbols_missing }。
check_extra = <b>{ grade_wrong_symbols }</b>：{ symbols_extra }。
check_missing_and_extra = <b>{ grade_wrong_symbols }</b>：{ symbols_missing }；{ symbols_extra }。

## Worksheets

sheet_title = 前缀码：习题纸 { $seed }，{ $version } 卷
sheet_key_title = 答案。{ $title }
sheet_name_and_date = 姓名：______________________________    日期：______________
sheet_rules = 哈夫曼编码遇到等权时：等权符号先取{ $ties }；等权的树中，新树排在{ $merged }。{ $left }树作左孩子，0 在{ $zero }。香农–范诺编码在最接近的位置中取最靠前的一个分开，前一组取 0。
sheet_key_rules = { $rules }哈夫曼算法中，其他等权取舍或左右安排会得到带权路径长度相同的其他码字，它们也是正确的。
sheet_problem = <b>{ $number }.</b> { $statement }
sheet_build = 为权值 <b>{ $weights }</b> 构造{ $algorithm }编码。画出它的树，并求带权路径长度。
sheet_send = 在字母表 a–z（m = 26 = 16 + 10）上用 { $algorithm } 发送 <b>{ $text }</b>。写出每个符号的比特，并画出最后的树。
sheet_code = 编码
sheet_working = 过程
sheet_line_for_bits = 比特：________________________________________
sheet_line_for_answer = 答案： ______________________________________
sheet_line_for_message = 消息：________________________________________
sheet_cost = 带权路径长度为 { n_cost_in_bits }。
sheet_encoded = <b>{ $text }</b> 即 <b>{ $digits }</b>。
sheet_bits_sent = 共 { n_cost_in_bits }。
sheet_controls = 题组
sheet_kinds = 题型
sheet_problems = 题数
sheet_versions = 卷数
sheet_new = 新习题纸
sheet_latex = LaTeX
sheet_scorm = SCORM 包

## Assignments

assignment_title = 作业 { $seed }
assignment_problem = <b>第 { $number } 题，共 { $count } 题。</b>{ $statement }
assignment_build = 为权值 <b>{ $weights }</b> 构造{ $algorithm }编码。
assignment_encode = 用哈夫曼编码对消息编码。
assignment_decode = 用哈夫曼编码对比特串译码。
assignment_send = 在字母表 a–z（m = 26 = 16 + 10）上用 { $algorithm } 发送 <b>{ $text }</b>。
assignment_weights = 权值为 <b>{ $weights }</b>。
assignment_version = 卷别
assignment_title_of_version = 作业 { $seed }，{ $version } 卷
assignment_progress = 第 { $number } 题，共 { $count } 题
assignment_rule = 不看提示且一次答对，该问才得分。
assignment_next = 下一题
assignment_share = { $right } / { $questions }
assignment_student = 学生：{ $student }
assignment_finished = 已完成。得分：<b>{ $score }%</b>，<b>{ $questions } 问中有 { $right } 问</b>一次答对。
assignment_unfinished = 未完成：已做 { $answered } 问，共 { $questions } 问。得分：<b>{ $score }%</b>，<b>{ $questions } 问中有 { $right } 问</b>一次答对。
column_problem = 题目
column_right_at_once = 一次答对
column_question = 小问
column_attempts = 作答记录
attempts_at = 第 { $number } 题的作答记录
attempts_none = 未作答。
attempt_node = 结点 { $number }
attempt_right = ✓（上次访问时）
attempt_missed = ✗（上次访问时）
scorm_title = 前缀码：作业 { $seed }
scorm_note = 这是包的清单。点击“下载”得到整个包，可导入 Moodle、Canvas 或 Blackboard。评分在学生的浏览器中进行，适合作业，不适合考试。
scorm_no_page = 此包需要 huffscope.html，但无法从本页所在的位置获取它。
grade_correct = 正确
grade_optimal = 是最优码
grade_not_optimal = 不是最优的
grade_not_prefix_free = 不是前缀码
grade_not_canonical = 不是范式编码
grade_wrong_symbols = 符号不对
grade_not_algorithm = 不是{ $algorithm }
grade_wrong_at_symbol = 第 { $number } 个符号有误
grade_not_produced = { $key ->
        [fano] 不是香农–范诺编码
        [shannon] 不是香农编码
        [elias] 不是香农–范诺–埃利斯编码
        [fixed] 不是等长码
        [limited] 超过限长
       *[other] { grade_not_algorithm }
    }
grade_error = 错误
grade_no_answer = 没有答案。
grade_bad_quote = 第 { $line } 行有引号未在单元格末尾闭合。
verdict_kind =
    .correct = { grade_correct }
    .optimal = 最优，但不是哈夫曼编码
    .not-canonical = { grade_not_canonical }
    .not-optimal = { grade_not_optimal }
    .other-algorithm = 不是此算法的结果
    .wrong-output = 输出有误
    .not-prefix-free = { grade_not_prefix_free }
    .wrong-symbols = { grade_wrong_symbols }
    .no-answer = 未作答
    .error = 无法读取
grades_format =
    .table = 下载 CSV
    .moodle = 用于 Moodle
    .canvas = 用于 Canvas
class_invitation = 要批改全班作业，请打开答案文件。
check_read_among_words = 答案被读作 { $reading }，其余文字已忽略。
working_class = 正在批改全班答案
class_close = 关闭全班答案
class_not_text = { $name } 既不是文本也不是工作簿。请另存为 CSV 或 xlsx。
class_no_table = 该文件不是表格。需要一列学生和一列答案。
class_needs_problem = 请在上方给出题目（文本或权值），才能批改全班答案。
class_column = “{ $heading }”（第 { $number } 列）
class_no_such_column = 表中没有“{ $column }”这一列。现有：{ $columns }。
class_no_student = 从表头看不出哪一列是学生。表中有：{ $columns }。
class_no_answers = 没有找到答案所在的列。表中有：{ $columns }。
class_several_answers = 有多列可能是答案：{ $columns }。请选择一列。
class_took = 学生取自{ $student }，答案取自{ $answer }。
class_took_answers = 链接取自{ $answer }，学生取自各自的链接。
class_unreadable = 有 { $count } 行无法读取，请人工查看。
class_other_problem = 没有一份答案的符号与本题一致。上方的题目是布置给全班的那道吗？
class_no_link = 此单元格中没有提交链接。
class_other_assignment = 此链接属于另一份作业。
class_unusual_assignment = 此链接所属的作业与大多数链接不同。
class_mixed_assignments = 有些链接属于另一份作业，已在相应行中注明。
class_unfinished = 未完成：{ $questions } 问中已答 { $answered } 问。
class_unchecked = 有 { $count } 个答案只记录为正确，无法重新核对。
class_share = “{ $verdict }”得 { $share }
class_share_none = “{ $verdict }”不给成绩
class_shares = 得分比例：{ $shares }。
class_best_attempt = 有多行记录的学生取其最好成绩。
class_nameless = 有 { $count } 行没有学生信息。请先补全再导入。
class_caption = <b>{ $rows } 份中有 { $correct } 份</b>正确。
class_hand_ins_caption = <b>{ $rows } 份中有 { $finished } 份</b>已完成。每个链接都按其作答记录重新评分。
class_table = 全班
class_student_column = 学生
class_answer_column = 答案
class_mistakes = 最常见的错误
class_grades = 成绩
class_points = 满分
class_share_of = { $verdict }（{ $count }），得分 %
class_see_tree = 查看树
class_see_attempts = 查看作答
class_only_the_start = 只显示前 { $most } 行，下载的文件包含全部。
column_student = 学生
column_students = 人数
column_mistake = 错误
column_verdict = 结论
column_score = 得分
column_points = 分数
download_grades_blocked = 如果没有开始下载，请把下面的文本复制到文件中。

## What the stage says while there is no code, and alerts about the message

prompt_text = 输入文本或打开文件，即可看到它的编码。
prompt_weights = 输入权值，例如 a:45, b:13, c:12，即可看到它们的编码。
prompt_code = 输入码字（例如 a:0, b:10, c:11）、码长或一棵树。
prompt_no_table = 这里没有可显示的哈夫曼编码。
message_without_codeword = 消息的第 { $position } 个符号“{ $name }”没有码字。
message_as_words = 按单词读取消息
message_clear = 清除消息

## Exports

export_unknown = 没有名为 { $format } 的导出格式。
export_no_codewords = { $algorithm }没有码字。
export_not_offered = { $algorithm }没有名为 { $format } 的导出格式。可用的格式有 { $formats }。
export_no_code = 还没有可导出的完整编码。请给出文本、权值或编码。
export_only_exercises = 该格式需要带步骤的完整编码，而此视图是练习题。
export_go_to_build = 转到“构造”
export_no_message = 没有可编码的消息。请在权值旁输入一条。
export_too_many_digits = 码字总长超过了导出的 16,777,216 位上限。
export_digits_too_long = 码元超过了文件的 100 MB 上限。
export_symbol_on_internal_node = 这种记法只允许符号在叶子上，而 { $name } 在内部结点上。
export_not_binary = 两种 Haskell 记法都只适用于二叉树，而这棵树是 { $radix } 叉的。先序串适用于任何进制。
export_hex_not_binary = 只有比特才能装入字节，而此编码是 { $radix } 进制的。
export_too_wide_for_tex = 这棵树超出了 TeX 能度量的尺寸。请使用 SVG 或 DOT。
export_latex_in_english = 这段 LaTeX 使用英文，因为普通的 pdflatex 无法排版中文。
export_picture_title = 码树：{ $algorithm }
export_step_title = 第 { $step } 步
export_step_label = 第 { $step } 步。
export_some_steps = 这是第 { $first } 到 { $last } 步（共 { $steps } 步），一份文档只能容纳这么多。
export_following_steps = 后续步骤

## Examples: a title, and what it teaches

examples_start = 从这里开始
example_abracadabra = ABRACADABRA
example_abracadabra_point = 常见的字母得到短码字。
example_sentence = 一句绕口令
example_sentence_point = 每个汉字是一个符号。
example_sentence_text = 四是四，十是十，十四是十四，四十是四十
example_dna = DNA
example_dna_point = 四个字母不一定各需两比特。
example_english = 英文字母
example_english_point = 《爱丽丝梦游仙境》中每千个字母的次数。
example_fibonacci = 斐波那契权值
example_fibonacci_point = 八个符号能构成的最深的树。
example_emoji = 表情符号
example_emoji_point = 无论含多少码位，一家人都是一个符号。
example_skewed = 不均匀的信源
example_skewed_point = 一个常见符号就能节省三分之一以上。
examples_books = 教材中的例子
example_clrs = 算法导论
example_clrs_point = 六个字母，没有等权的情况。
example_shaffer = Shaffer
example_shaffer_point = 八个字母，其中 D 与 L 权值相等。
example_bird_wadler = Bird 与 Wadler
example_bird_wadler_point = 这里 0 在右边。
example_sayood = Sayood
example_sayood_point = 新树优先：码长从 1 到 4。
example_variance = 最小方差
example_variance_point = 权值和总长相同，码长更均匀。
example_cover_thomas = Cover 与 Thomas
example_cover_thomas_point = 用概率代替次数。
example_sicp = SICP 中的歌
example_sicp_point = 符号也可以是单词。
example_exact_tie = 精确相等
example_exact_tie_point = 0.1 + 0.7 恰好等于 0.8，但浮点运算不是。
examples_other = 其他编码
example_radix_4 = 四进制
example_radix_4_point = 两个虚拟符号使每次合并都是满的。
example_radix_3 = 三进制
example_radix_3_point = 一个虚拟符号，总长以三进制位计。
example_fano = 香农–范诺并非最优
example_fano_point = 自顶向下分组需 89，哈夫曼只需 87。
example_shannon = 香农本人的编码
example_shannon_point = 码长向上取整，留下了空闲的分支。
example_limited = 最多四比特
example_limited_point = 限长只多用 3 比特。
example_deflate = DEFLATE 的码长
example_deflate_point = 仅凭码长就能确定范式编码。
example_triples = 三次扩展
example_triples_point = 分组编码可低于每符号一比特。
example_complete = 补全编码
example_complete_point = 已知两个码字，其余怎样取最省？
examples_adaptive = 自适应与译码
example_fgk = 用 FGK 编码 aardvark
example_fgk_point = 树随着消息不断学习。
example_lockstep = FGK 对 Vitter
example_lockstep_point = 同一条消息，不同的比特。
example_vitter = 用 Vitter 编码 mississippi
example_vitter_point = 滑动使树保持较浅。
example_flipped_bit = 翻转一个比特
example_flipped_bit_point = 错误先扩散，然后译码器恢复同步。
example_ambiguous = 非唯一可译码
example_ambiguous_point = 克拉夫特和为 1 还不够。
example_decodable = 唯一可译码
example_decodable_point = 不是前缀码，却从无歧义。
examples_files = 真实的文件
example_padding = 填充
example_padding_point = 若没有结束符，最后一个字节会译出多余的符号。
example_gzip = gzip 文件内部
example_gzip_point = 它自带的三个编码，以及逐步读出的开头比特。
example_jpeg = JPEG 文件内部
example_jpeg_point = 符号是零的游程和位数。

## The page: its header

algorithms = 算法
algorithms_more = 更多
menu = 菜单
algorithm_short = { $algorithm ->
        [golomb] Golomb
        [gamma] γ 码
        [delta] δ 码
        [arithmetic] 算术
        [rle] 游程
        [file] 文件
        [fano] 范诺
        [shannon] 香农
        [fixed] 等长
        [limited] 限长
        [elias] 埃利斯
        [custom] 自定义
       *[other] { $name }
    }
examples = 示例
export = 导出
share = 分享
present = 演示
present_leave = 退出
open_whole_page = 在 Huffscope 中打开
language_chooser = 语言
keys = 快捷键
key_play = 空格
key_play_effect = 播放或暂停
key_next = →、Page Down
key_previous = ←、Page Up
key_skip = Shift + → 或 ←
key_skip_effect = 下一个或上一个符号
key_jump = Home、End
key_jump_effect = 第一步或最后一步
key_walk = Tab，再按方向键
key_walk_effect = 在树中移动；Enter 操作结点
key_zoom = +、−、0
key_zoom_effect = 在树中：放大、缩小、适应窗口
key_escape = Esc
key_escape_effect = 关闭面板或结束演示
key_help_effect = 本列表
key_help_setting = 按 ? 打开本列表

## The page: the input

input_mode = 输入
text = 文本
text_placeholder = 输入文本
text_placeholder_optional = 消息（可选）
text_placeholder_file = { $name }：输入内容即可替换
text_only_the_start = 框中显示的是长输入的开头。编辑全部内容可能较慢。
text_edit_whole = 编辑全部
weights = 权值
weights_example = a:45, b:13, c:12
own_notation = 编码的给出方式
own_code = 码字
own_code_example = a:0, b:10, c:11
own_lengths = 码长
own_lengths_example = a:1, b:2, c:2
own_tree = 树
own_tree_example = 2 *a*bc   或   Bin (Tip 'a') (Tip 'b')
file_open = 打开文件
file_unreadable = 无法读取 { $name }。它可能是文件夹，或已被移走。
opened_paste = 粘贴的内容
taken_as = 已把 { $name } 当作{ $taken ->
       *[text] 文本
        [bytes] 文本（按原始字节）
        [weights] 权值
        [code] 编码
        [tree] 树
        [export] {" "}Huffscope 导出文件
        [class] 全班的答案（文件不会离开此浏览器）
    }
opened = { taken_as }。
opened_in_encoding = { taken_as }，按 { $encoding } 读取。
opened_binary = { $name } 不是文本，所以按字节读取。
opened_office = { $name } 是文档或旧格式的工作簿，因此按字节读取。要使用其中的内容，请另存为 xlsx、CSV 或纯文本。
sheet_chooser = 工作表
workbook_sheet = 使用了工作表“{ $sheet }”。
workbook_no_sheet = 工作簿中没有名为“{ $sheet }”的非空工作表。现有：{ $sheets }。
workbook_empty = { $name } 中没有非空的工作表。
workbook_too_large = { $name } 超过了工作簿的上限：解压后 16 MB，每个工作表 1,048,576 个单元格。请把表格另存为 CSV。
workbook_damaged = 无法把 { $name } 作为工作簿读取。它可能已损坏或有密码。请把表格另存为 CSV。
opened_use_as_text = 作为文本使用
opened_use_as_weights = 作为权值使用
opened_use_as_code = 作为编码使用
opened_use_as_class = 作为全班答案使用
opened_strays = 有 { $count } 个不属于 UTF-8 的字节已按 Windows-1252 读取，始于第 { $line } 行第 { $character } 个字符。
opened_nuls = 有 { $count } 个 NUL，始于第 { $line } 行第 { $character } 个字符，{ $fate ->
       *[kept] 已保留。
        [skipped] 已跳过。
    }
encoding_close_call = 难以确定字符编码。下面哪一个读起来是对的？
encoding_sample = { $encoding }：{ $words }
encoding = 字符编码
encoding_none = 无：按字节
working_on = { $task }…
cancel = 取消
panel_loading = 正在加载…如果一直停在这里，请检查网络连接后重试。
not_loaded = 无法获取 Huffscope 的一部分。请检查网络连接后重试。
cancelled = 已取消。
cancelled_input = 已取消。修改输入即可重新开始。

## The page: Rules

rules = 规则
rules_with_book = 规则：{ $book }
rules_with_alphabet = 规则：字母表 { $alphabet }
rules_own = 规则：自定义
rules_book = 教材
rules_book_note = 每种预设都与该教材的例题一致。
rules_books = 教材
rules_programs = 程序
rules_program_note = 等权时的取舍与该库的堆相同，所以符号列出的顺序会影响结果。
rules_with_program = 规则：{ $program }
rules_cut = 分组位置
rules_first = 前一组取
rules_parts = 每次分成几组
rules_match = 匹配我的教材
rules_match_example = 粘贴教材中的码字
rules_ties = 等权符号先取
rules_merged = 有等权的树时，新树排在
rules_left = 左孩子是
rules_zero = 0 在
rules_radix = 进制
rules_order = 符号的顺序
rules_canonical = 范式码字
rules_end_symbol = 在消息后加结束符
rules_limit_automatic = 比哈夫曼编码少 1
rules_alphabet = 字母表
rules_alphabet_automatic = 第一个合适的
rules_alphabet_list = 自列字母
rules_letters = 字母
rules_ask_first = 每次决定前暂停，以便预测
rules_undo = 撤销我的取舍和翻转

## The page: the lesson and the player

lesson = 课程
views = 视图
stage = 码树
stage_picture = 本步的图示
zoom_in = 放大
zoom_out = 缩小
layout_chooser = 布局
layout_automatic = 自动选择
detail_chooser = 步进方式
detail_usual = 默认
view_short = { $view ->
        [worksheet] 习题
       *[other] { $name }
    }
zoom_fit = 适应
storyboard = 分步图
gallery = 每个符号之后的树
printed_tree = 此编码的树
bits = 比特
bits_placeholder = 要译码的码元，或 0x6E8A 这样的字节
bits_reset = 重置
tokens = 记号
tokens_placeholder = 要译码的记号
decoded_text = 译出的文本
tape_flip = 翻转第 { $number } 位，现为 { $digit }
tape_more = … 还有 { $more } 个
reply = 答案
reply_check = 检查
your_answer = 你的答案
your_answer_example = a:0, b:10, c:11   或   2 *a*bc
caption = 说明
verdict = 结论
play = 播放
play_invitation = { $view ->
        [build] 观看构造过程
       *[other] 逐步观看
    }
pause = 暂停
step_first = 第一步
step_previous = 上一步
step_next = 下一步
step_last = 最后一步
step_position = 第 { $step } / { $last } 步
symbol_previous = 上一个符号
symbol_next = 下一个符号
speed = 速度
settings = 设置
ask_first = 暂停以便预测
details = 详情
table = 表格
codewords = 码字
rows = 行
rows_earlier = 上一页
rows_later = 下一页
rows_shown = { $first }–{ $last }，共 { $rows }

## The page: Export and Share

export_picture_format = 图：{ $format ->
        [png] PNG
        [tikz] TikZ
       *[svg] SVG
    }
export_format = 格式
export_text = 导出的文本
export_only_the_start = 这只是开头。“复制”和“下载”可得到全部内容。
export_png = “复制”和“下载”得到的是由此 SVG 绘制的 PNG。
close = 关闭
copy = 复制
copied = 已复制。
copy_blocked = 此处禁用了剪贴板。文本已选中：请按 Ctrl+C 或 ⌘C。
copy_picture_blocked = 此处禁用了剪贴板。要复制或保存图片，请右击或长按它。
exported_picture = PNG 图片
download = 下载
download_blocked = 如果没有收到文件，说明此处禁止下载。文本已选中：请按 Ctrl+C 或 ⌘C。
download_picture_blocked = 如果没有收到文件，说明此处禁止下载。要保存图片，请右击或长按它。
download_file_blocked = 如果没有收到文件，说明此处禁止下载。请在单独的标签页中打开本页。
print = 打印
print_or_save = 打印或存为 PDF
print_blocked = 如果没有弹出对话框，说明此框架禁止打印。请在单独的标签页中打开本页。
sheet_hand_out = 分发
assign_online = 在线布置
hand_in = 提交作业
hand_in_name = 你的姓名
hand_in_link = 提交链接
hand_in_note = 此链接显示你的得分和每次作答。请把它发给老师。
course_recording = 每答完一问，成绩都会保存到课程平台。
course_missing = 成绩未被记录：没有找到课程平台。请改为提交链接。
course_failed = 成绩未被记录：课程平台没有接收。请改为提交链接。
course_off = 本次访问不会被记录：课程平台是以预览、回顾或不计分的方式打开的。
share_link = 链接
share_copy = 复制链接
share_step = 停在这一步
share_without_key = 给学生：不含答案
share_for_students = 给学生的链接
share_lacks_file = 文件太长，放不进链接。链接只带权值，不带文本。
share_local = 本页是这台电脑上的文件，所以它的链接只能在这里打开。
qr = 二维码
qr_enlarge = 放大
qr_shrink = 缩小
qr_too_long = 此链接太长，无法生成二维码。
embed_title = Huffscope：{ $algorithm }
embed_snippet = 嵌入代码
embed_copy = 复制代码
embed_autoplay = 自动播放

## Run-length coding

n_tokens = { $tokens } 个记号
rle_times = { $count } 次
rle_count_bits = 计数的位数
rle_symbol_bits = 符号的位数
rle_procedure =
    当还有符号时：
      找出相同符号组成的游程
      计数已满则拆分
      写下计数和符号
rle_encode_procedure =
    对每个符号：
      计数加 1
      若游程结束或计数已满：
        写下记号，计数清零
rle_decode_procedure =
    对每个记号：
      按计数重复写出它的符号
rle_opening = 消息有 <b>{ n_symbols }</b>。相同符号组成的每个游程将变成一个记号。
rle_run = { $symbol } 在这里出现 { rle_times }，所以写下记号 <b>{ $token }</b>。
rle_run_split = { $symbol } 的游程还没结束，但 { n_bits }的计数最大为 { $count }，所以在这里拆分，写下 <b>{ $token }</b>。
rle_read = 读入 { $symbol }：计数现在是 <b>{ $count }</b>。
rle_read_last = { rle_read }{ $reason ->
        [full] 计数已满
        [end] 消息已结束
       *[differs] 下一个符号不同
    }，所以写下 <b>{ $token }</b>。
rle_summary = 输出为 { n_tokens } × { $each } 比特 = <b>{ n_bits }</b>，{ $outcome ->
        [smaller] 少于原文的 { $original } 比特。
        [same] 与原文相同。
       *[larger] 多于原文的 { $original } 比特：游程太短。
    }
rle_question = 下一个记号是什么？
rle_decode_opening = 逐个译出这 <b>{ n_tokens }</b>。
rle_decode_token = 读入 <b>{ $token }</b>，把 { $symbol } 写 { rle_times }。
rle_decode_summary = { n_tokens }译出 <b>{ n_symbols }</b>。
rle_decode_nothing = 在“记号”框中输入 (4,W) (3,B) 这样的记号即可译码。
rle_only_the_start = “记号”框中是消息的前 { n_tokens }。
rle_node_token = 记号 { $token }
rle_token_size = 每个记号占 { $count_bits } + { $symbol_bits } = { n_bits }：一个计数和一个符号。
rle_column_count = 计数
rle_column_binary = 二进制计数
rle_statistic_encoded = 编码后比特数
rle_statistic_original = 原文比特数
rle_statistic_ratio = 占原文大小
rle_bad_token = 第 { $number } 个记号“{ $typed }”：记号由计数和符号组成，例如 (4,W) 或 4W。
rle_count_of_zero = 第 { $number } 个记号“{ $typed }”：计数至少为 1。
rle_several_symbols = 第 { $number } 个记号“{ $typed }”含有不止一个符号。请给每个符号写上计数。
rle_decoded_too_long = 第 { $number } 个记号使译码文本超过 1 MB 的上限。
rle_symbol_too_narrow = 每个符号 { n_bits }无法区分 { $symbols } 种符号。可用的最小位数是 { $least }。
example_rle = 游程编码
example_rle_point = 长游程会变短，没有游程的文本反而变长。

## Coders without a code tree

menu_group =
    .main = 主要算法
    .prefix = 其他前缀码
    .integers = 整数编码
    .beyond = 哈夫曼之外
    .dictionaries = 游程与字典
examples_beyond = 哈夫曼之外
steps_table = 步骤
message_too_long = 消息超过了此算法 10 MB 的上限。
compare_note_beyond = Golomb 码和 Elias 码发送符号表以及 m（如有）。算术编码还要发送权值，Tunstall 码发送自己的树和消息长度。LZ77 和 LZ78 用 8 比特写出符号，LZW 发送初始字典。它们利用符号的顺序，所以可以低于熵界。
grade_wrong_at_token = 第 { $number } 个记号有误
grade_wrong_at_step = 第 { $number } 步有误
sheet_more_kinds = 更多题型
assignment_of_algorithm = { $algorithm }。
output_encode_prompt = 对 <b>{ $text }</b> 编码。
output_decode_prompt = 译出 <b>{ $output }</b>。消息有 { n_symbols }。
output_hint = 开头是这样的。{ $step }
output_wrong_symbol = 第 { $number } 个符号有误或缺失。
output_too_long = 消息已经完整，但答案后面还有内容。
output_mistake = { $verdict }。
output_correct = <b>正确。</b>你的答案与每一步都一致。
output_wrong = <b>{ $verdict }。</b>{ $explanation }
output_differs = 你写的是 <b>{ $given }</b>，而算法写出 <b>{ $right }</b>。
output_missing = 答案缺少 <b>{ $right }</b>。
output_not_a_bit = 位置 { $position }：“{ $character }”不是比特。
output_check_prompt = { $key ->
        [arithmetic] 在上方给出消息，再写下你的比特、标签或每个符号之后的区间。
        [tunstall] 在上方给出题目，再写下你的短语或消息的比特。
        [golomb] 在上方给出数字，再写下你的比特或每个符号的码字。
        [gamma] 在上方给出数字，再写下你的比特或每个符号的码字。
        [delta] 在上方给出数字，再写下你的比特或每个符号的码字。
       *[other] 在上方给出消息，再写下你的记号。
    }
output_example = { $key ->
        [arithmetic] { "[0.3, 0.8) [0.3, 0.45) 0110" }
        [lz77] (0,0,a) (1,2,b)
        [lz78] (0,a) (1,b)
        [lzw] 0 1 2 4
       *[other] 011 10 0010
    }

## Dictionary coders

example_zip = ZIP 是怎样工作的？
example_zip_point = 先找重复，再做哈夫曼编码。
example_lz77_point = 从滑动窗口中复制。
example_lz78_point = 字典长成一棵前缀树。
example_lzw_point = 编号先于词条到达。
lz_summary = 输出为 { n_tokens }，共 <b>{ n_bits }</b>，{ $outcome ->
        [smaller] 少于原文的 { $original } 比特。
        [same] 与原文相同。
       *[larger] 多于原文的 { $original } 比特。
    }哈夫曼编码需要 { $huffman } 比特，另加它的树。
lz_place = 第 { $number } 个记号，共 { $tokens } 个
lz_statistic_huffman = 整条消息的哈夫曼编码比特数
lz_decode_nothing = 在“记号”框中输入记号即可译码。
lz_bad_token = 无法读出第 { $number } 个记号“{ $typed }”。请写成 { $example } 的样子。
lz_several_symbols = 第 { $number } 个记号“{ $typed }”含有不止一个符号。
lz_token_error = 无法译出第 { $number } 个记号“{ $typed }”。{ $cause }
lz_decoded_too_long = 译出的文本将超过 1 MB 的上限。
lz_empty_token = 它不代表任何符号。
lz_after_the_end = 它前面的记号已经结束了消息。
lz_unknown_number = 此时字典中只有编号 { $first } 到 { $last }。
lz_column_phrase = 短语
lz_column_next = 下一个
lz_column_output = 输出
lz_column_entry = 新词条
lz77_window = 查找缓冲区
lz77_ahead = 前瞻缓冲区
lz77_equal = 匹配等长时
equal =
    .nearest = 取最近的
    .farthest = 取最远的
form =
    .triples = 三元组
    .lzss = 字面量与二元组（LZSS）
lz77_least = 最短复制长度
lz77_search_buffer = 查找缓冲区
lz77_look_ahead = 前瞻缓冲区
lz77_column_match = 匹配
lz77_column_offset = 偏移
lz77_node_unknown = 尚未译出
lz77_node_gap = 未画出的符号
lz77_conventions = 查找缓冲区长 <b>{ $window }</b>，前瞻缓冲区长 <b>{ $ahead }</b>。在最长的匹配中取{ $equal ->
        [farthest] 最远
       *[nearest] 最近
    }的一个，写出{ $form ->
        [lzss] （偏移，长度）；匹配短于 { $least } 时写字面量。
       *[triples] （偏移，长度，下一个符号）。
    }
lz77_widths = { $form ->
        [lzss] 比特数：标志 1，之后字面量 { $symbol }，或偏移 { $offset } 加长度 { $length }。
       *[triples] 比特数：偏移 { $offset }，长度 { $length }，符号 { $symbol }。
    }
lz77_procedure =
    找出起点在查找缓冲区内的最长匹配
      它可以延伸到前瞻缓冲区
    写出（偏移，长度，下一个符号），窗口滑过它们
lzss_procedure =
    找出起点在查找缓冲区内的最长匹配
      它可以延伸到前瞻缓冲区
    写出（偏移，长度）或字面量，窗口滑过它
lz77_decode_procedure =
    读一个记号，按偏移向前回退
    按长度逐个复制符号
    若记号带有符号，把它接在后面
lz77_match = 最长匹配是 <b>{ $phrase }</b>，长度 <b>{ $length }</b>，偏移 <b>{ $offset }</b>。
lz77_tie = 它是 { $equals } 个等长匹配中{ $equal ->
        [farthest] 最远
       *[nearest] 最近
    }的一个。
lz77_too_short = 所有匹配都短于 { $least }，所以 { $symbol } 作为字面量写出。
lz77_no_room = 记号必须以符号结尾，而只剩下 { $symbol }，所以不复制。
lz77_no_match = 查找缓冲区中没有 { $symbol }，所以没有匹配。
lz77_write = 写出 <b>{ $token }</b>。窗口将滑过 { n_symbols }。
lz77_read = 读入 <b>{ $token }</b>：回退 <b>{ $offset }</b>，复制 <b>{ n_symbols }</b>。
lz77_read_literal = 读入 <b>{ $token }</b>：无需复制。
lz77_append = 接上 { $symbol }。
lz77_copy = 复制得到 <b>{ $phrase }</b>。
lz77_copy_and_append = 复制得到 <b>{ $phrase }</b>，后面接 { $symbol }。
lz77_overlap = 复制的第 { $number } 个符号（共 { $length } 个）是 { $symbol }，取自前面第 { $offset } 位。
lz77_overlap_reason = 它正是这次复制刚写下的。
lz77_offset_of_zero = 复制的偏移至少为 1。
lz77_bad_offset = 它的偏移越过了开头：目前文本只有 { n_symbols }。
lz77_length_symbol = 长度 { $length }
lz77_to_huffman = 对这些记号做哈夫曼编码
lz77_show_copies = 显示其中的复制
lz_code_bits = 编号的最大位数
lz_widths = 编号的位宽
widths =
    .growing = 随字典增长
    .fixed = 固定
lz_full = 字典已满时
full =
    .keep = 保持不变
    .reset = 重新开始
lz_too_narrow = 初始字典的编号达到 { $last }，用 { n_bits }放不下。上限是 16 比特。
lz_width = 一个编号占 { n_bits }。
lz_growing_width = 随着字典增长，一个编号占 { $least } 到 { $bits } 比特。
lz_symbol_width = 一个符号占 { n_bits }。
lz_node_entry = 词条 { $number }，{ $phrase }
lz_tape = 短语及其记号
lz_add = 把 <b>{ $phrase }</b> 加为 <b>{ $number }</b> 号。
lz_reset = 字典已满，重新开始。
lz_stays_full = 字典已满，不再添加。
lz_write = 字典中有 <b>{ $phrase }</b>，但没有它后接 { $symbol } 的短语，所以写出 <b>{ $token }</b>。
lz_write_last = 消息以字典中已有的 <b>{ $phrase }</b> 结尾，所以写出 <b>{ $token }</b>。
lz_read = 读入 <b>{ $token }</b>，写出 <b>{ $phrase }</b>。
lz78_write_new = 没有以 { $symbol } 开头的短语，所以写出 <b>{ $token }</b>。
lz78_conventions = 字典起初只有编号为 0 的空短语。每个记号是（编号，下一个符号），并添加一个短语。
lz78_procedure =
    在字典中找出接下来最长的短语
    写出（它的编号，下一个符号）
    把该短语连同这个符号加入字典
lz78_decode_procedure =
    读入（编号，符号）
    写出该短语，再写出符号
    把两者合起来加入字典
lzw_procedure =
    在字典中找出接下来最长的短语
    写出它的编号
    把该短语连同下一个符号加入字典，并从该符号继续
lzw_decode_procedure =
    读入编号，写出它的短语
      若尚未知道，它就是前一个短语加上其首符号
    把前一个短语连同本短语的首符号加入字典
lzw_conventions = 初始字典为 <b>{ $letters }</b>。新短语从 <b>{ $next }</b> 开始编号。
lzw_end_code_is = 结束码是 <b>{ $number }</b>。
lzw_write_end = 写出结束码 <b>{ $token }</b>。
lzw_read_end = 读到结束码 <b>{ $token }</b>，停止。
lzw_not_yet_known = 读入 <b>{ $token }</b>，接收方还没有它。发送方刚刚添加了它，所以它是 <b>{ $previous }</b> 再加一个符号。
lzw_worked_out = 这个符号正是本短语的首符号，而本短语以 <b>{ $previous }</b> 开头。所以把 <b>{ $phrase }</b> 加为 <b>{ $token }</b> 号并写出。
lzw_guessed_alphabet = 没有给出初始字典，暂按 256 个字节处理。其他选择见“规则”。
lzw_first_dictionary = 初始字典
lzw_own_symbols = 消息自身的符号
lzw_start = 起始编号
lzw_numbers = 编号
lzw_decimal = 十进制
lzw_hex = 十六进制
lzw_end_code = 结束码
lzw_no_end_code = 无
lzw_end_code_after = 排在单个符号之后
lzw_preset = 消息的符号从 { $start } 开始编号
lzw_preset_ascii = 十六进制 ASCII，以 80 结束

## Codes for whole numbers

example_golomb = Golomb 码
example_golomb_point = 商与余数。
golomb_m = 除数 m
golomb_m_best = 对此输入最优
golomb_quotient = 商写成
golomb_ones = 若干个 1 加一个 0
golomb_zeros = 若干个 0 加一个 1
golomb_guessed = 没有给出 m，暂按 1 处理。请在“规则”中选择。
golomb_rule = { $kind ->
        [unary] <b>m = 1</b> 时就是一元码：n 写成 n 个 { $digit } 再加一个 { $stop }。
        [rice] <b>m = { $m }</b> 的 Rice 码：商用以 { $stop } 结尾的一元码，余数用二进制。
       *[golomb] <b>m = { $m }</b> 的 Golomb 码：商用以 { $stop } 结尾的一元码，余数用截断二进制码。
    }
gamma_rule = Elias γ 码：首位之后每个二进制位写一个 0，再写出该数的二进制。
delta_rule = Elias δ 码：先用 γ 码写出二进制位数，再写出首位之后的各位。
integers_stand_for = { $symbols } 依次代表从 { $first } 起的整数。
integers_symbol = { $symbol } 代表 { $number }。
golomb_unary = <b>{ $number }</b> 的一元码是 <b>{ $codeword }</b>。
golomb_division = <b>{ $number }</b> = { $quotient } × { $m } + { $remainder }。商给出 { $head }，余数给出 { $tail }，所以码字是 <b>{ $codeword }</b>。
golomb_long_remainder = 不小于 { $short } 的余数要加上 { $short }，所以写的是 { $sum } 的二进制。
gamma_number = <b>{ $number }</b> 的二进制是 { $binary }，前面加 { $zeros } 个 0：<b>{ $codeword }</b>。
delta_number = <b>{ $number }</b> 的二进制是 { $binary }。其长度 { $digits } 的 γ 码是 { $head }，后接首位之后的各位：<b>{ $codeword }</b>。
golomb_procedure =
    用 m 除该数
    用一元码写出商
    用截断二进制码写出余数
gamma_procedure =
    数出该数的二进制位数
    写出比位数少一个的 0
    写出各位
delta_procedure =
    数出该数的二进制位数
    用 γ 码写出位数
    写出首位之后的各位
integers_endless = 这棵树没有尽头：空着的分支通向其余所有整数。
integers_column_prefix = 前半部分
integers_column_suffix = 后半部分
integers_out_of_range = 此码没有 { $number } 的码字。它接受从 { $first } 到 4,294,967,295 的整数。
integers_too_large = 位置 { $position }：从这里开始的码字所代表的数超过了上限 4,294,967,295。
integers_too_long = { $number } 的码字将长达 { $length } 比特，而上限是 { $most }。请选更大的 m。
integers_unreadable = “{ $typed }”既不是比特，也不是码字表。
golomb_choosing = 选择 m
golomb_best = 最优的是 <b>m = { $m }</b>，每符号 <b>{ $average }</b> 比特。哈夫曼编码需要 <b>{ $huffman }</b>。

## Arithmetic coding

example_arithmetic = 算术编码
example_arithmetic_point = 整条消息变成一个数。
example_under_a_bit = 每符号不到一比特
example_under_a_bit_point = 0.9 与 0.1，对比哈夫曼。
arithmetic_tag = 标签
tag =
    .midpoint = 区间中点
    .shortest = 区间内最短的小数
arithmetic_register = 计算方式
arithmetic_exact = 精确分数
arithmetic_register_of = { n_bits }寄存器
arithmetic_too_narrow = { n_bits }的寄存器对这些权值太窄：约简后权值之和为 { $total }，寄存器范围的四分之一不能小于它。可用的最小位宽是 { $least }。
arithmetic_round_the_weights = 上限是 32，请把权值取近似。
arithmetic_weightless = “{ $symbol }”的权值为 0，它的区间是空的，无法编码。
arithmetic_needs_message = 权值把 0 到 1 的线段分开。在“文本”框中输入消息即可编码。
arithmetic_takes_over = 消息超过 { n_symbols }，所以改用 32 比特寄存器编码，而不用精确分数。
arithmetic_tag_unused = 标签规则只适用于精确分数。
arithmetic_statistic_information = 信息量（比特）
arithmetic_statistic_huffman = 哈夫曼编码比特数
arithmetic_intervals = 区间
arithmetic_low = 下界
arithmetic_high = 上界
arithmetic_width = 宽度
arithmetic_node_final = 消息的区间
arithmetic_node_interval = 区间
arithmetic_node_outside = 区间之外
arithmetic_procedure =
    从 0 到 1 的区间开始
    对每个符号，按概率划分区间
      保留该符号的那一段
    在最后的区间内选一个标签
    发送它的比特
arithmetic_decode_procedure =
    从 0 到 1 的区间开始
    在消息结束前，按概率划分区间
      写出标签所在那一段的符号，并保留该段
arithmetic_opening = 从 0 到 1 的区间开始。每个符号所占的一段，宽度等于它的概率。
arithmetic_narrow = 下一个符号是 { $symbol }，保留它的那一段，即区间的 { $probability }：<b>{ $interval }</b>。
arithmetic_question = 下一个区间是什么？
arithmetic_midpoint = 标签取中点 <b>{ $tag }</b>。宽度为 { $width }，所以保留 ⌈log₂ 1/宽度⌉ + 1 = <b>{ n_bits }</b>。
arithmetic_shortest = 标签取区间内最短的二进制小数 0.{ $codeword }，即 <b>{ $tag }</b>。
arithmetic_summary = 发送 <b>{ $codeword }</b>。共 <b>{ n_bits }</b>，而消息的信息量是 { $information } 比特。
arithmetic_decode_opening = 标签是 <b>{ $tag }</b>。从 0 到 1 的区间开始。
arithmetic_locate = 标签 { $tag } 落在 { $symbol } 的那一段，写出它并保留 <b>{ $interval }</b>。
arithmetic_decoded = 译出 <b>{ n_symbols }</b>后停止。仅凭标签无法知道消息在哪里结束：需要长度或结束符。
arithmetic_decode_nothing = 在“比特”框中输入比特或 0.772352 这样的标签，并选择要译出多少个符号。
arithmetic_length = 要译出的符号数
arithmetic_until_end = 直到结束符
arithmetic_as_the_text = { $symbols }（与文本相同）
arithmetic_needs_length = 一个标签对应各种长度的消息。请选择要译出的符号数，或使用结束符。
arithmetic_bad_tag = “{ $typed }”不是标签：标签是不小于 0 且小于 1 的数。
arithmetic_needs_bits = 整数编码器只接受比特，不接受十进制标签。
arithmetic_too_long = 最多译出 { $most } 个符号。
arithmetic_no_end = 译出 { n_symbols }后停止，其中没有结束符。
arithmetic_only_the_start = 只译出开头的 { n_symbols }。
arithmetic_read_as_decimal = 标签按十进制读入，尽管它只含 0 和 1。
arithmetic_as_bits = 按比特读入
arithmetic_conventions = 权值 <b>{ $weights }</b> 按此顺序划分区间。
arithmetic_tag_rule = { $tag ->
        [shortest] 比特取自最后区间内最短的二进制小数。
       *[midpoint] 比特取自最后区间的中点。
    }
arithmetic_register_rule = 寄存器宽 { n_bits }。
arithmetic_bad_interval = “{ $typed }”不是区间。请写两个数，如 { "[0.3, 0.8)" }。
arithmetic_wrong_interval = { $symbol } 之后的区间是 <b>{ $interval }</b>。
arithmetic_outside = 你的标签是 { $tag }，不在 { $symbol } 之后的区间 <b>{ $interval }</b> 内。
arithmetic_decodes_to = 你的比特在此译出 { $given }，而不是 { $right }。
arithmetic_column_action = 操作
arithmetic_column_pending = 待定
registers_title = { n_bits }寄存器
registers_sent = 已发送：<b>{ $bits }</b>
registers_opening = 两个 { n_bits }寄存器保存区间：下界 <b>{ $low }</b>，上界 <b>{ $high }</b>。
registers_decode_opening = 标签寄存器读入最前面的 { n_bits }：<b>{ $tag }</b>。
registers_narrow = 下一个符号是 { $symbol }，保留它的那一段：<b>{ $low }</b> 到 <b>{ $high }</b>。
registers_locate = 标签 { $tag } 落在 { $symbol } 的那一段，写出它并保留 <b>{ $low }</b> 到 <b>{ $high }</b>。
registers_half = { $half }：区间位于{ $half ->
        [E1] 下
       *[E2] 上
    }半部分，所以发送 <b>{ $sent }</b>，并把这一半放大一倍。
registers_pending_follow = 待定的比特与第一个比特相反。
registers_middle = E3：区间位于中间一半，所以把这一半放大一倍。下一个比特还不能确定：待定 <b>{ $pending }</b> 个。
registers_shift = { $half }：区间位于{ $half ->
        [E1] 下半部分
        [E2] 上半部分
       *[E3] 中间一半
    }，所以把它放大一倍并再读一个比特。现在标签是 <b>{ $tag }</b>。
registers_summary = 最后发送 <b>{ $ending }</b>，它指明区间内的一个四分之一段。共 <b>{ n_bits }</b>，信息量为 { $information } 比特。
registers_procedure =
    下界全为 0，上界全为 1
    对每个符号保留它的那一段，然后只要适用：
      E1，在下半部分：发送 0 和待定的 1
      E2，在上半部分：发送 1 和待定的 0
      E3，在中间一半：待定比特加一
    再发送两个比特以及待定的比特
registers_decode_procedure =
    用最前面的比特填满标签寄存器
    写出标签所在那一段的符号，并保留该段
      像发送方那样缩放，每次读入一个比特
arithmetic_why = 无论消息多长，哈夫曼编码每符号都要 <b>{ $huffman }</b> 比特。算术编码在整条消息上浪费不到 2 比特，所以趋近于熵 <b>{ $entropy }</b>。
arithmetic_rates = 每符号的期望比特数
arithmetic_message_length = 消息的符号数
arithmetic_series = 算术编码（上界）
arithmetic_series_huffman = 哈夫曼
arithmetic_series_blocks = 分组哈夫曼
arithmetic_blocks_note = 分组哈夫曼把整条消息当作一组，所以每条可能的消息都需要一个码字。码字多于 { $most } 个时，曲线不再画出。

## Tunstall codes

example_tunstall = Tunstall 码
example_tunstall_point = 短语有长短，码字一样长。
tunstall_width = 码字位数
tunstall_width_automatic = 比符号所需多一位
tunstall_weightless = “{ $symbol }”的权值为 0，而 Tunstall 码要求所有权值大于 0。
tunstall_too_few = Tunstall 码至少需要两个不同的符号。
tunstall_too_narrow = { n_bits }的码字不够 { n_symbols }使用。可用的最小位数是 { $least }，上限是 { $most }。
tunstall_node = 短语 { $phrase }，概率 { $probability }
tunstall_column_split = 被分裂的叶子
tunstall_column_probability = 概率
tunstall_column_leaves = 叶子数
tunstall_statistic_codewords = 可用码字数
tunstall_statistic_phrase = 每短语符号数
tunstall_procedure =
    每个符号先各占一片叶子
    只要码字还够新叶子使用：
      分裂概率最大的叶子，相等时取最早的
    从左到右给叶子编号
tunstall_encode_procedure =
    按符号从根走到叶子
    写出它的码字
    最后的短语若不完整，用第一个符号补齐
tunstall_decode_procedure =
    读入一个码字的比特
    写出对应叶子的短语
tunstall_opening = 每个符号先各占一片叶子。{ n_bits }的码字最多能给 <b>{ $most }</b> 片叶子编号。
tunstall_split = 概率最大的叶子是 <b>{ $phrase }</b>（{ $probability }），把它分裂。现在有 <b>{ $leaves }</b> 片叶子。
tunstall_tie = <b>{ $other }</b> 的概率相同，但较早的叶子优先。
tunstall_question = 下一步分裂哪片叶子？
tunstall_number = 再分裂一次会有 { $leaves } 片叶子，而码字只有 { $most } 个。所以从左到右给叶子编号。
tunstall_summary = 一个 { n_bits }的码字平均代表 { $length } 个符号，所以每个符号占 <b>{ $rate }</b> 比特。
tunstall_tape = 短语及其码字
tunstall_encode_opening = 把消息切成短语，每个短语都从根通到一片叶子。
tunstall_decode_opening = 每个码字都是 { n_bits }，所以按这个长度切分比特。
tunstall_write = 符号 <b>{ $phrase }</b> 通到一片叶子，所以写出 <b>{ $codeword }</b>。
tunstall_fill_up = 消息在短语中间结束。用 { $symbol } 补齐为 <b>{ $phrase }</b>，写出 <b>{ $codeword }</b>。接收方要知道长度才能去掉多余部分。
tunstall_read = 读入 <b>{ $codeword }</b>，写出它的短语 <b>{ $phrase }</b>。
tunstall_read_part = 读入 <b>{ $codeword }</b>，即 <b>{ $phrase }</b>。消息在其中的 { n_symbols }之后结束。
tunstall_parsed = 消息有 { n_symbols }，占 { $phrases } × { $each } = <b>{ n_bits }</b>。
tunstall_unused = 位置 { $position }：没有短语使用码字 { $codeword }。
tunstall_ends_inside = 位置 { $position }：比特在码字中间结束，而码字需要 { n_bits }。
tunstall_conventions = 权值 <b>{ $weights }</b> 的 { n_bits } Tunstall 码从左起给叶子编号。叶子概率相等时分裂最早的，最后的短语用 { $symbol } 补齐。
tunstall_not_split = 此时 <b>{ $phrase }</b> 是概率最大的叶子，应当分裂。
tunstall_no_leaf = 树中没有叶子 <b>{ $phrase }</b>。
tunstall_bits_need_message = 比特只能对照消息来检查。请在“文本”框中输入消息，或列出短语。
arithmetic_digits_left_out = 很长的数只显示最后几位，两端正是在这几位上不同。导出中有全部数位。
