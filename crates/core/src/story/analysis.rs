//! The analysis of a typed code: whether it decodes, its Kraft sum, and how good it is.

use super::block::{Block, Card, DataTable};
use super::diagram::Diagram;
use super::statistics;
use crate::i18n::{SourceText, bold, name_with_weight, sum_text, tr};
use crate::scenario::{Algorithm, Edit, RulesEdit, View};
use huffscope_codes::analysis::improvement::Change;
use huffscope_codes::analysis::kraft::Kraft;
use huffscope_codes::analysis::{decodability, improvement};
use huffscope_codes::huffman::Huffman;
use huffscope_codes::{Code, Codebook, NodeId, Pace, Radix, Source, SymbolId, spell};
use huffscope_formats::given::Given;
use huffscope_formats::text::clipped;
use huffscope_scene::chart::Labelled;
use huffscope_scene::{Tone, chart};
use std::cmp::Ordering;

/// This many codewords have a share of their own in the chart.
const MAX_SHARES: usize = 100;
const MAX_READING_LENGTH: usize = 60;
const MAX_WITNESS_LENGTH: usize = 200;

/// The verdict on a typed code, and the cards that explain it.
pub(crate) struct CodeAnalysis {
    pub(crate) text: String,
    pub(crate) cards: Vec<Card>,
    /// The nodes of the finished tree that the cards name.
    pub(crate) lit: Vec<(NodeId, Tone)>,
    /// Whether it is of a code that the steps are still finding, and so waits for the last.
    pub(crate) is_of_result: bool,
}

/// A clause on how the codewords of two symbols get in each other's way.
pub(crate) fn clash(code: &Code, (shorter, longer): (SymbolId, SymbolId)) -> String {
    let [prefix, codeword] = [shorter, longer].map(|symbol| clipped(&code.codeword(symbol), 40));
    let [first, second] = [shorter, longer].map(|symbol| code.source().mention(symbol));
    if code.leaf(shorter) == code.leaf(longer) {
        tr!(clash_same, first, second, codeword)
    } else {
        tr!(clash_prefix, first, second, prefix, codeword)
    }
}

/// A run of symbols, in bold.
pub(crate) fn reading(source: &Source, symbols: &[SymbolId]) -> String {
    let labels: Vec<String> = symbols
        .iter()
        .take(MAX_READING_LENGTH + 1)
        .map(|&symbol| source.label(symbol))
        .collect();
    let joint = if labels.iter().all(|label| label.chars().count() == 1) {
        ""
    } else {
        " "
    };
    bold(&clipped(&labels.join(joint), MAX_READING_LENGTH))
}

/// One change that makes a prefix code cheaper.
pub(crate) struct Advice {
    pub(crate) text: String,
    /// The tree that it speaks of, with its nodes lit.
    pub(crate) diagram: Diagram,
    /// Whether that is not the code's own tree, but one with the same lengths.
    pub(crate) is_regrouped: bool,
}

pub(crate) fn advice(code: &Code) -> Option<Advice> {
    let found = improvement::find(code)?;
    let mut diagram = Diagram::of(&found.code);
    match found.change {
        Change::Splice(child) => diagram.tone(child, Tone::Active),
        Change::Exchange { deep, shallow } => diagram.tone_all([deep, shallow], Tone::Active),
    }
    let forest = diagram.forest.clone();
    let name = |node| name_with_weight(&forest, node);
    let depth = |node| forest.tree.depth(node).to_string();
    let saving = statistics::amount(code.source(), found.saving);
    let change = match found.change {
        Change::Splice(child) => tr!(
            advice_splice,
            tree = name(child),
            depth = depth(child),
            saving
        ),
        Change::Exchange { deep, shallow } if forest.tree.is_blank(shallow) => {
            tr!(
                advice_move,
                tree = name(deep),
                depth = depth(deep),
                other_depth = depth(shallow),
                saving
            )
        }
        Change::Exchange { deep, shallow } => {
            tr!(
                advice_exchange,
                tree = name(deep),
                depth = depth(deep),
                other = name(shallow),
                other_depth = depth(shallow),
                saving
            )
        }
    };
    let text = if found.regrouped {
        tr!(advice_regroup, change)
    } else {
        change
    };
    Some(Advice {
        text,
        diagram,
        is_regrouped: found.regrouped,
    })
}

/// A fraction in lowest terms, or a sum of powers where that would be too long.
pub(crate) fn kraft_sum(lengths: &[usize], radix: Radix) -> String {
    let sum = Kraft::new(lengths, radix);
    match sum.fraction() {
        Some(whole) if whole.denominator() == 1 => whole.to_string(),
        Some(fraction) => format!("{}/{}", fraction.numerator(), fraction.denominator()),
        None => {
            let terms = sum.terms();
            sum_text(terms.len(), |index| {
                let (digit, place) = terms[index];
                format!("{digit}/{radix}^{place}")
            })
        }
    }
}

fn kraft_card(source: &Source, lengths: &[usize], radix: Radix) -> Card {
    let share = |symbol: SymbolId| (radix.get() as f64).powi(-(lengths[symbol] as i32));
    let named = source.symbols().take(MAX_SHARES);
    let mut shares: Vec<Labelled> = named
        .map(|symbol| Labelled {
            label: source.label(symbol),
            value: share(symbol),
        })
        .collect();
    if source.len() > MAX_SHARES {
        shares.push(Labelled {
            label: tr!(kraft_rest),
            value: source.symbols().skip(MAX_SHARES).map(share).sum(),
        });
    }
    let sum = kraft_sum(lengths, radix);
    let meaning = match Kraft::new(lengths, radix).against_one() {
        Ordering::Less => tr!(kraft_less, sum),
        Ordering::Equal => tr!(kraft_equal, sum),
        Ordering::Greater => tr!(kraft_greater, sum),
    };
    let chart = chart::shares(&shares, &tr!(kraft_chart, sum));
    Card::new(
        tr!(kraft_title),
        vec![Block::Chart(chart), Block::Text(meaning)],
    )
}

fn suffixes_card(book: &Codebook, code: &Code) -> Card {
    let (rounds, is_whole) = decodability::rounds(book, code);
    let word = |digits: &&[u8]| {
        let suffix = clipped(&spell(digits), 40);
        let is_codeword = book
            .source()
            .symbols()
            .any(|symbol| book.word(symbol) == *digits);
        if is_codeword {
            tr!(suffix_is_codeword, suffix)
        } else {
            suffix
        }
    };
    let mut grid = DataTable::new(tr!(suffixes), [tr!(column_round), tr!(column_new_suffixes)])
        .with_words_from(1);
    for (index, round) in rounds.iter().enumerate() {
        let found = if round.is_empty() {
            tr!(suffixes_none)
        } else {
            round.iter().map(word).collect::<Vec<_>>().join(", ")
        };
        grid.push(vec![(index + 1).to_string(), found], false);
    }
    let rule = if is_whole {
        tr!(suffixes_rule)
    } else {
        tr!(suffixes_rule_cut)
    };
    let details = Block::Details(
        tr!(suffixes),
        vec![Block::Text(rule), Block::DataTable(grid)],
    );
    Card::new(tr!(suffixes_title), vec![details])
}

/// With the nodes that its advice names.
fn distance_card(code: &Code) -> (Card, Vec<(NodeId, Tone)>) {
    let mut lit = Vec::new();
    let source = code.source();
    let radix = code.radix();
    let least = Huffman::optimal_for(code).code().cost();
    let [cost, optimal, extra] = [code.cost(), least, code.cost().saturating_sub(least)]
        .map(|cost| statistics::amount(source, cost));
    let distance = match code.cost().cmp(&least) {
        _ if statistics::are_probabilities(source) => {
            tr!(distance_average, average = cost, radix, optimal)
        }
        Ordering::Equal => tr!(distance_none, cost, radix),
        Ordering::Less => tr!(distance_below, cost, radix, optimal),
        Ordering::Greater => tr!(distance_above, cost, radix, extra, optimal),
    };
    let blocks = match code.cost().cmp(&least) {
        Ordering::Equal | Ordering::Less => vec![Block::Text(distance)],
        Ordering::Greater => {
            // There is no room here for the other tree that regrouping would make.
            let advice = code
                .clash()
                .map_or_else(|| advice(code), |_| None)
                .filter(|advice| !advice.is_regrouped);
            lit = advice
                .iter()
                .flat_map(|advice| advice.diagram.tones.clone())
                .collect();
            vec![
                Block::Text(distance),
                Block::Text(advice.map_or_else(|| tr!(advice_lengths), |advice| advice.text)),
                Block::Actions(vec![
                    Edit::Rules(RulesEdit::Algorithm(Algorithm::HUFFMAN))
                        .action(tr!(distance_offer)),
                ]),
            ]
        }
    };
    (Card::new(tr!(distance_title), blocks), lit)
}

fn ambiguity(book: &Codebook, mut witness: decodability::Witness) -> String {
    let digits: Vec<u8> = witness[0]
        .iter()
        .flat_map(|&symbol| book.word(symbol))
        .copied()
        .take(MAX_WITNESS_LENGTH + 1)
        .collect();
    if witness[0].len() > witness[1].len() {
        witness.reverse();
    }
    let [one, other] = witness.map(|symbols| reading(book.source(), &symbols));
    tr!(
        verdict_ambiguous,
        digits = clipped(&spell(&digits), MAX_WITNESS_LENGTH),
        one,
        other
    )
}

/// For lengths that no prefix code has.
pub(crate) fn of_impossible(book: &Codebook, lengths: &[usize]) -> CodeAnalysis {
    CodeAnalysis {
        text: tr!(verdict_impossible, sum = kraft_sum(lengths, book.radix())),
        cards: vec![kraft_card(book.source(), lengths, book.radix())],
        lit: Vec::new(),
        is_of_result: false,
    }
}

/// For a code that has been completed.
pub(crate) fn of_completed(code: &Code, view: View) -> CodeAnalysis {
    CodeAnalysis {
        is_of_result: view == View::Build,
        text: tr!(verdict_prefix_free, radix = code.radix()),
        cards: vec![kraft_card(code.source(), code.lengths(), code.radix())],
        lit: Vec::new(),
    }
}

/// `code` is the tree of `given`.
pub(crate) async fn judge(given: &Given, code: &Code, pace: &Pace) -> CodeAnalysis {
    let mut cards = vec![kraft_card(code.source(), code.lengths(), code.radix())];
    let text = match (given, code.clash()) {
        (Given::Codewords(book), Some(pair)) => {
            cards.push(suffixes_card(book, code));
            match decodability::ambiguity(book, code, &pace.during(tr!(working_testing))).await {
                Some(witness) => ambiguity(book, witness),
                None => tr!(verdict_decodable, clash = clash(code, pair)),
            }
        }
        _ => tr!(verdict_prefix_free, radix = code.radix()),
    };
    let (distance, lit) = code
        .source()
        .is_weighted()
        .then(|| distance_card(code))
        .unzip();
    cards.extend(distance);
    CodeAnalysis {
        text,
        cards,
        lit: lit.unwrap_or_default(),
        is_of_result: false,
    }
}
