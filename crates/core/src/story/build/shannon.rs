//! Shannon's code, told: for each symbol its length, and then its digits.

use super::{Construction, Opening, placing};
use crate::analysis::cost::ideal_length;
use crate::codes::{Code, Codebook, shannon};
use crate::formats::Sheet;
use crate::scene::{Picture, Tone};
use crate::source::{Weight, weight::Ratio};
use crate::story::Frame;
use crate::tree::spell;
use crate::wording::{bold, counted, rounded};
use std::rc::Rc;

const PROCEDURE: &[&str] = &[
    "count each symbol",
    "sort them, heaviest first",
    "for each, of probability p:",
    "  length = ⌈log₂ 1/p⌉",
    "  F = the probability before it",
    "  take that many bits of F",
];

pub(super) struct Expanding {
    opening: Opening,
    book: Codebook,
    code: Rc<Code>,
}

impl Expanding {
    pub(super) fn new(opening: Opening) -> Self {
        let book = shannon::codebook(&opening.source);
        Self {
            code: Rc::new(book.code()),
            book,
            opening,
        }
    }

    fn share(&self, weight: Weight) -> String {
        let source = &self.opening.source;
        match Ratio::new(weight, source.total()) {
            _ if source.total() == source.scale || weight == 0 => source.exact(weight),
            Ratio { top, bottom } if source.scale > 1 => format!("{top}/{bottom}"),
            _ => format!("{weight}/{}", source.total()),
        }
    }

    fn measure(&self, index: usize) -> Frame {
        let (source, symbol) = (&self.opening.source, self.book.order[index]);
        let (name, weight, length) = (
            source.mention(symbol),
            source.weights[symbol],
            self.book.words[symbol].len(),
        );
        let bits = bold(&counted(length, "bit"));
        let caption = if weight == 0 {
            format!(
                "{name} has probability 0, which has no length by the formula, so it gets {bits} in a spare branch."
            )
        } else {
            let ideal = rounded(ideal_length(weight, source.total() as f64, 2), 3);
            let is_longer = weight << (length - 1) >= source.total();
            let reason = if is_longer {
                "and one more, so that every symbol has a codeword, makes"
            } else {
                "which rounds up to"
            };
            format!(
                "{name} has probability p = {}, and log₂ 1/p is {ideal}, {reason} {bits}.",
                bold(&self.share(weight))
            )
        };
        let mut frame = placing::placed(&self.book, self.book.partial(index), index, caption);
        if let Picture::Forest(forest) = &mut frame.picture {
            (forest.tones, forest.lit, forest.notes) = (
                vec![(forest.roots[1], Tone::Active)],
                Vec::new(),
                Vec::new(),
            );
        }
        frame.table = frame.table.map(|table| table.lighting(Some(symbol)));
        frame.asking(format!("Which bits does {name} get?"))
    }

    fn expand(&self, index: usize) -> Frame {
        let (source, symbol) = (&self.opening.source, self.book.order[index]);
        let (name, word) = (
            source.mention(symbol),
            bold(&spell(&self.book.words[symbol])),
        );
        let caption = if source.weights[symbol] == 0 {
            format!("{name} takes the spare codeword {word}.")
        } else {
            let before: Weight = self.book.order[..index]
                .iter()
                .map(|&symbol| source.weights[symbol])
                .sum();
            let expansion = spell(&shannon::expansion(
                before,
                source.total(),
                self.book.words[symbol].len() + 3,
            ));
            format!(
                "The probability before {name} is {}, in binary 0.{expansion}…, so {name} gets {word}.",
                bold(&self.share(before))
            )
        };
        placing::placed(&self.book, self.book.partial(index + 1), index + 1, caption)
    }
}

impl Construction for Expanding {
    fn code(&self) -> &Rc<Code> {
        &self.code
    }

    fn procedure(&self) -> &'static [&'static str] {
        PROCEDURE
    }

    fn len(&self) -> usize {
        2 + 2 * self.book.order.len()
    }

    fn frame(&self, step: usize) -> Frame {
        match step {
            0 => self.opening.count(2).on(PROCEDURE, 0),
            1 => self
                .opening
                .sorted(&self.book.order, "heaviest")
                .on(PROCEDURE, 1),
            _ if step.is_multiple_of(2) => self.measure(step / 2 - 1).on(PROCEDURE, 3),
            _ => self.expand(step / 2 - 1).on(PROCEDURE, 5),
        }
    }

    fn sheet(&self, step: usize) -> Sheet<'_> {
        placing::sheet(&self.code, &self.book.order, step.saturating_sub(1) / 2)
    }
}
