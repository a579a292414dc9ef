//! The Sardinas–Patterson test (1953).
//!
//! When two readings of the same digits are under way, one is ahead of the other by a *dangling suffix*.
//! The code is ambiguous exactly if such a suffix can be a codeword. Searching the suffixes in order of
//! the digits read so far also finds a shortest string with two readings.

use crate::code::Code;
use crate::codebook::Codebook;
use crate::pace::Pace;
use crate::source::SymbolId;
use crate::tree::NodeId;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// Two different runs of symbols with the same digits.
pub type Witness = [Vec<SymbolId>; 2];

/// The dangling suffix `words[word][from..]`, and how it came about.
#[derive(Clone, Copy)]
struct Dangling {
    word: SymbolId,
    from: usize,
    /// The codeword that the reading behind has just added, and the state before.
    added: SymbolId,
    before: Option<usize>,
    /// Whether adding it put that reading ahead.
    overtook: bool,
}

/// What can follow a suffix: the codewords that it starts with, and the node under which those that start with it hang.
fn matches(code: &Code, suffix: &[u8]) -> (Vec<SymbolId>, Option<NodeId>) {
    let mut node = code.root();
    let mut prefixes = Vec::new();
    for &digit in suffix {
        let Some(child) = code.tree().child(node, digit) else {
            return (prefixes, None);
        };
        node = child;
        prefixes.extend(code.tree().symbol(node));
    }
    (prefixes, Some(node))
}

/// A shortest witness of ambiguity, or `None` if the code is uniquely decodable. `code` is `book`'s tree.
pub async fn ambiguity(book: &Codebook, code: &Code, pace: &Pace) -> Option<Witness> {
    let words = &book.words;
    let mut states: Vec<Dangling> = Vec::new();
    // The length of the reading ahead, and the state.
    let mut frontier: BinaryHeap<Reverse<(usize, usize)>> = BinaryHeap::new();
    let mut seen: Vec<Vec<bool>> = words
        .iter()
        .map(|word| vec![false; word.len() + 1])
        .collect();
    for (word, digits) in words.iter().enumerate() {
        for added in matches(code, digits)
            .0
            .into_iter()
            .filter(|&prefix| prefix != word)
        {
            frontier.push(Reverse((digits.len(), states.len())));
            states.push(Dangling {
                word,
                from: words[added].len(),
                added,
                before: None,
                overtook: false,
            });
        }
    }
    let mut expanded = vec![false; code.tree().len()];
    let total = words.iter().map(Vec::len).sum();
    let mut effort = 0;
    let mut visited = 0;
    while let Some(Reverse((length, index))) = frontier.pop() {
        let Dangling { word, from, .. } = states[index];
        let suffix = &words[word][from..];
        if suffix.is_empty() {
            return Some(readings(&states, index));
        }
        if std::mem::replace(&mut seen[word][from], true) {
            continue;
        }
        let (prefixes, node) = matches(code, suffix);
        let mut reach =
            |length: usize, word: SymbolId, from: usize, added: SymbolId, overtook: bool| {
                if !seen[word][from] {
                    frontier.push(Reverse((length, states.len())));
                    states.push(Dangling {
                        word,
                        from,
                        added,
                        before: Some(index),
                        overtook,
                    });
                }
            };
        for added in prefixes {
            reach(length, word, from + words[added].len(), added, false);
        }
        if let Some(node) =
            node.filter(|node| !std::mem::replace(&mut expanded[node.index()], true))
        {
            for longer in code
                .tree()
                .symbols_under(node)
                .filter(|&other| words[other].len() > suffix.len())
            {
                reach(
                    length + words[longer].len() - suffix.len(),
                    longer,
                    suffix.len(),
                    longer,
                    true,
                );
                effort += 1;
            }
        }
        visited += 1;
        effort += suffix.len();
        if effort > 100_000 {
            effort = 0;
            pace.rest(visited, total).await;
        }
    }
    None
}

fn readings(states: &[Dangling], last: usize) -> Witness {
    let history: Vec<&Dangling> =
        std::iter::successors(Some(&states[last]), |state| Some(&states[state.before?])).collect();
    let mut ahead = vec![history[history.len() - 1].word];
    let mut behind = Vec::new();
    for state in history.into_iter().rev() {
        behind.push(state.added);
        if state.overtook {
            std::mem::swap(&mut ahead, &mut behind);
        }
    }
    [ahead, behind]
}

const MAX_ROUNDS: usize = 12;
const MAX_IN_A_ROUND: usize = 24;

/// The new dangling suffixes round by round, as textbooks list them; and whether the listing is whole.
pub fn rounds<'a>(book: &'a Codebook, code: &Code) -> (Vec<Vec<&'a [u8]>>, bool) {
    let words = &book.words;
    let mut rounds: Vec<Vec<&[u8]>> = Vec::new();
    let mut previous: Vec<&[u8]> = words.iter().map(Vec::as_slice).collect();
    while rounds.len() < MAX_ROUNDS {
        let mut round = Vec::new();
        for suffix in previous {
            let (prefixes, node) = matches(code, suffix);
            let rests = prefixes
                .into_iter()
                .map(|prefix| &suffix[words[prefix].len()..]);
            let longer = node
                .into_iter()
                .flat_map(|node| code.tree().symbols_under(node));
            for rest in rests.chain(longer.map(|other| &words[other][suffix.len()..])) {
                if !rest.is_empty()
                    && !round.contains(&rest)
                    && !rounds.iter().any(|old| old.contains(&rest))
                {
                    round.push(rest);
                }
                if round.len() > MAX_IN_A_ROUND {
                    rounds.push(round);
                    return (rounds, false);
                }
            }
        }
        previous = round.clone();
        let decides = round.is_empty()
            || round
                .iter()
                .any(|rest| words.iter().any(|word| word == rest));
        rounds.push(round);
        if decides {
            return (rounds, true);
        }
    }
    (rounds, false)
}
