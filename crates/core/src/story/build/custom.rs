//! A typed code, told: each codeword in turn is hung in the tree, and any clash is marked.

use super::{Construction, placing};
use crate::analysis::kraft::Kraft;
use crate::codes::{Code, Codebook, custom::Given};
use crate::formats::Sheet;
use crate::scene::{Forest, Picture, Tone};
use crate::source::SymbolId;
use crate::story::{Frame, finished};
use crate::wording::{bold, clipped, listed};
use std::rc::Rc;

const CODEWORDS: &[&str] = &[
    "for each codeword:",
    "  follow its digits from the root",
    "  put its symbol there",
];
const LENGTHS: &[&str] = &[
    "sort by length, then by symbol",
    "the first codeword is all zeros",
    "each next is the last plus 1",
];

pub(crate) struct Custom {
    pub(crate) given: Given,
    pub(crate) code: Rc<Code>,
}

/// Marks every symbol that has another on it or below it, and names the first such pair.
fn mark_clashes(frame: &mut Frame, code: &Code, placed: &[SymbolId]) -> Option<String> {
    let Picture::Forest(forest) = &mut frame.picture else {
        return None;
    };
    let mut first = None;
    for &symbol in placed {
        let node = code.leaves[symbol];
        let twin = code.tree[node].symbol().filter(|&other| other != symbol);
        let Some(other) = twin.or_else(|| code.tree.symbols_under(node).nth(1)) else {
            continue;
        };
        forest.tones.insert(0, (node, Tone::Wrong));
        forest.notes.retain(|&(noted, _)| noted != node);
        forest.notes.push((
            node,
            twin.map_or("✕ prefix".into(), |_| {
                format!("✕ also {}", code.source.label(symbol))
            }),
        ));
        first.get_or_insert_with(|| crate::story::verdict::clash(code, symbol, other));
        if forest.notes.len() > 50 {
            break;
        }
    }
    first
}

/// The one frame for lengths that no prefix code has.
pub(crate) fn impossible(book: &Codebook, lengths: &[usize]) -> Frame {
    let left: Vec<SymbolId> = (0..lengths.len())
        .filter(|&symbol| book.words[symbol].is_empty())
        .collect();
    let (sum, names) = (
        bold(&Kraft::new(lengths, book.radix).text()),
        listed(left.len(), &|index| book.source.mention(left[index])),
    );
    let caption = format!(
        "No prefix code has these lengths: their Kraft sum is {sum}, and the tree is full before {names} can have a leaf."
    );
    let mut frame = placing::placed(
        book,
        book.partial(book.order.len()),
        book.order.len(),
        caption,
    );
    if let Picture::Forest(forest) = &mut frame.picture {
        (forest.tones, forest.lit) = (
            forest.roots[1..]
                .iter()
                .take(400)
                .map(|&leaf| (leaf, Tone::Wrong))
                .collect(),
            Vec::new(),
        );
    }
    Frame {
        figures: Vec::new(),
        ..frame
    }
}

impl Construction for Custom {
    fn code(&self) -> &Rc<Code> {
        &self.code
    }

    fn procedure(&self) -> &'static [&'static str] {
        if matches!(self.given, Given::Lengths(..)) {
            LENGTHS
        } else {
            CODEWORDS
        }
    }

    fn len(&self) -> usize {
        self.code.source.len()
    }

    fn frame(&self, step: usize) -> Frame {
        let code = &self.code;
        let follow = || {
            format!(
                "Follow {} from the root: that is where {} sits.",
                bold(&clipped(&code.codeword(step), 60)),
                code.source.mention(step)
            )
        };
        match &self.given {
            Given::Tree(_) => {
                let mut forest = Forest::of(code);
                forest.trace(code.leaves[step]);
                finished(code, forest, follow()).on(CODEWORDS, 2)
            }
            Given::Lengths(_, book) => placing::placed(
                book,
                book.partial(step + 1),
                step + 1,
                placing::counted_out(book, step),
            )
            .on(LENGTHS, 1 + step.min(1)),
            Given::Codewords(book) => {
                let partial = book.partial(step + 1);
                let mut frame =
                    placing::placed(book, partial.clone(), step + 1, follow()).on(CODEWORDS, 2);
                mark_clashes(&mut frame, &partial, &book.order[..=step]);
                frame
            }
        }
    }

    fn sheet(&self, step: usize) -> Sheet<'_> {
        match &self.given {
            Given::Lengths(_, book) => placing::sheet(&self.code, &book.order, step + 1),
            _ => placing::sheet(&self.code, &(0..self.len()).collect::<Vec<_>>(), step + 1),
        }
    }

    fn conclude(&self, summary: &mut Frame) {
        if let Given::Codewords(book) = &self.given
            && let Some(clash) = mark_clashes(summary, &self.code, &book.order)
        {
            summary.caption = format!("The code is not prefix-free: {clash}.");
        }
    }
}
