//! What there is to say about a typed code: whether it decodes, its Kraft sum, and how good it is.

use super::{Block, Card, Grid, digit_noun, digits_noun, weighed};
use crate::analysis::improvement::{self, Change};
use crate::analysis::{decodability, kraft::Kraft};
use crate::codes::{Code, Codebook, custom::Given, huffman::Huffman};
use crate::pace::Pace;
use crate::scenario::Edit;
use crate::scene::{Forest, chart};
use crate::source::{Source, SymbolId};
use crate::tree::spell;
use crate::wording::{bold, clipped};
use std::cmp::Ordering;
use std::rc::Rc;

/// Says how the codewords of two symbols get in each other's way.
pub(crate) fn clash(code: &Code, symbol: SymbolId, other: SymbolId) -> String {
    let word = |symbol| bold(&clipped(&code.codeword(symbol), 40));
    let (first, second) = (code.source.mention(symbol), code.source.mention(other));
    match code.leaves[symbol] == code.leaves[other] {
        true => format!(
            "{second} and {first} have the same codeword, {}",
            word(symbol)
        ),
        false => format!(
            "{} ({first}) is a prefix of {} ({second})",
            word(symbol),
            word(other)
        ),
    }
}

/// A run of symbols, in bold.
pub(crate) fn reading(source: &Source, symbols: &[SymbolId]) -> String {
    let labels: Vec<String> = symbols
        .iter()
        .take(61)
        .map(|&symbol| source.label(symbol))
        .collect();
    bold(&clipped(
        &labels.join(if labels.iter().all(|label| label.chars().count() == 1) {
            ""
        } else {
            " "
        }),
        60,
    ))
}

/// One change that makes a prefix code cheaper, as a sentence.
pub(crate) fn improvement(code: &Code) -> Option<String> {
    let found = improvement::find(code)?;
    let forest = Forest {
        tree: Rc::new(found.tree),
        ..Forest::of(code)
    };
    let at = |node| {
        format!(
            "{} at depth {}",
            weighed(&forest, node),
            forest.tree.depth(node)
        )
    };
    let change = match found.change {
        Change::Splice(child) => format!(
            "{} is an only child: move it up into its parent's place",
            at(child)
        ),
        Change::Exchange { deep, shallow } if forest.tree[shallow].is_blank() => {
            format!(
                "Move {} to the unused leaf at depth {}",
                at(deep),
                forest.tree.depth(shallow)
            )
        }
        Change::Exchange { deep, shallow } => format!("Exchange {} with {}", at(deep), at(shallow)),
    };
    let first = if found.regrouped {
        "First make the lightest nodes of each level siblings, which is free. "
    } else {
        ""
    };
    Some(format!(
        "{first}{change}, which saves {}.",
        bold(&code.source.amount(found.saving))
    ))
}

fn kraft(source: &Source, lengths: &[usize], radix: usize) -> Card {
    let sum = Kraft::new(lengths, radix);
    let meaning = match sum.against_one() {
        Ordering::Less => "less than 1, so some of the tree is unused",
        Ordering::Equal => "so the codewords use up the whole interval",
        Ordering::Greater => "more than 1, so no uniquely decodable code has these lengths",
    };
    let share = |symbol: usize| (radix as f64).powi(-(lengths[symbol] as i32));
    let mut shares: Vec<(String, f64)> = (0..lengths.len().min(100))
        .map(|symbol| (source.label(symbol), share(symbol)))
        .collect();
    if lengths.len() > 100 {
        shares.push(("the rest".into(), (100..lengths.len()).map(share).sum()));
    }
    let chart = chart::shares(
        &shares,
        &format!(
            "Each codeword's share of the unit interval, {} in all",
            sum.text()
        ),
    );
    Card::new(
        "Kraft sum",
        vec![
            Block::Chart(chart),
            Block::Text(format!("The sum is {}, {meaning}.", bold(&sum.text()))),
        ],
    )
}

fn suffixes(book: &Codebook, code: &Code) -> Block {
    let (rounds, is_whole) = decodability::rounds(book, code);
    let mut grid = Grid::new("Dangling suffixes", &["Round", "New dangling suffixes"]);
    for (index, round) in rounds.iter().enumerate() {
        let suffix = |digits: &&[u8]| {
            let text = clipped(&spell(digits), 40);
            if book.words.iter().any(|word| word == digits) {
                bold(&text) + " (a codeword)"
            } else {
                text
            }
        };
        let cell = if round.is_empty() {
            "none".into()
        } else {
            round.iter().map(suffix).collect::<Vec<_>>().join(", ")
        };
        grid.push(vec![(index + 1).to_string(), cell], false);
    }
    let rule = "A dangling suffix is what is left when a codeword is a prefix of another, or of an earlier suffix, or the other way round. If one is a codeword, the code is ambiguous.";
    let cut = if is_whole {
        ""
    } else {
        " Only the first are listed."
    };
    Block::Details(
        "Dangling suffixes",
        vec![Block::Text(format!("{rule}{cut}")), Block::Grid(grid)],
    )
}

fn distance(code: &Code) -> Card {
    let (source, cost, best) = (
        &code.source,
        code.cost(),
        Huffman::plain(&code.source, code.radix).code.cost(),
    );
    let (stated, optimal) = (
        format!(
            "It costs {} {}",
            bold(&source.amount(cost)),
            digits_noun(code.radix)
        ),
        source.amount(best),
    );
    let mut blocks = vec![Block::Text(match cost.cmp(&best) {
        Ordering::Equal => format!("{stated}, the same as an optimal prefix code."),
        Ordering::Greater => {
            format!(
                "{stated}, {} more than the optimal {optimal}.",
                bold(&source.amount(cost - best))
            )
        }
        Ordering::Less => {
            format!("{stated}. No code that can be decoded costs less than {optimal}.")
        }
    })];
    if cost > best {
        let fallback = || "Give the symbols Huffman's lengths.".into();
        blocks.push(Block::Text(
            code.clash()
                .is_none()
                .then(|| improvement(code))
                .flatten()
                .unwrap_or_else(fallback),
        ));
        blocks.push(Block::Offers(vec![
            Edit::set("algo", "huffman").offer("Show an optimal code"),
        ]));
    }
    Card::new("Distance from optimal", blocks)
}

/// The verdict, and the cards that back it. There is no `code` for lengths that no prefix code has.
pub(crate) async fn judge(given: &Given, code: Option<&Code>, pace: &Pace) -> (String, Vec<Card>) {
    let Some(code) = code else {
        let Given::Lengths(lengths, book) = given else {
            unreachable!("only lengths can lack a code")
        };
        let sum = bold(&Kraft::new(lengths, book.radix).text());
        let verdict = format!(
            "{}, whatever the digits: the Kraft sum is {sum}, more than 1, so no prefix code exists with these lengths.",
            bold("Ambiguous")
        );
        return (verdict, vec![kraft(&book.source, lengths, book.radix)]);
    };
    let mut cards = vec![kraft(&code.source, &code.lengths, code.radix)];
    let verdict = match (given, code.clash()) {
        (Given::Codewords(book), Some((symbol, other))) => {
            cards.push(Card::new(
                "Sardinas–Patterson test",
                vec![suffixes(book, code)],
            ));
            match decodability::ambiguity(book, code, pace).await {
                Some([first, second]) => {
                    let digits: Vec<u8> = first
                        .iter()
                        .flat_map(|&symbol| &book.words[symbol])
                        .copied()
                        .take(201)
                        .collect();
                    let (one, other) = if first.len() <= second.len() {
                        (&first, &second)
                    } else {
                        (&second, &first)
                    };
                    let (one, other, digits) = (
                        reading(&code.source, one),
                        reading(&code.source, other),
                        bold(&clipped(&spell(&digits), 200)),
                    );
                    format!(
                        "{}: {digits} reads as {one} and as {other}. No shorter string has two readings.",
                        bold("Ambiguous")
                    )
                }
                None => format!(
                    "{}: {}, but no string has two readings.",
                    bold("Uniquely decodable, not prefix-free"),
                    clash(code, symbol, other)
                ),
            }
        }
        _ => format!(
            "{}: no codeword starts another, so each symbol is known at its last {}.",
            bold("Prefix-free"),
            digit_noun(code.radix)
        ),
    };
    cards.extend(code.source.is_weighted().then(|| distance(code)));
    (verdict, cards)
}
