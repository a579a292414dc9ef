//! The fixed-length code, told: how many digits it takes, and then each symbol's number.

use super::{Construction, Opening, placing};
use crate::codes::{Code, Codebook, fixed};
use crate::formats::Sheet;
use crate::story::{Frame, digit_noun, digits_noun};
use crate::wording::{bold, count, counted};
use std::rc::Rc;

const PROCEDURE: &[&str] = &[
    "count each symbol",
    "find the fewest digits that suffice",
    "number the symbols from 0",
];

pub(super) struct Numbering {
    opening: Opening,
    book: Codebook,
    code: Rc<Code>,
}

impl Numbering {
    pub(super) fn new(opening: Opening, radix: usize) -> Self {
        let book = fixed::codebook(&opening.source, radix);
        Self {
            code: Rc::new(fixed::partial(&book, book.order.len())),
            book,
            opening,
        }
    }
}

impl Construction for Numbering {
    fn code(&self) -> &Rc<Code> {
        &self.code
    }

    fn procedure(&self) -> &'static [&'static str] {
        PROCEDURE
    }

    fn len(&self) -> usize {
        2 + self.book.order.len()
    }

    fn frame(&self, step: usize) -> Frame {
        let (code, length) = (&self.code, self.code.longest());
        let Some(placed) = step.checked_sub(1) else {
            return self
                .opening
                .count(code.radix)
                .on(PROCEDURE, 0)
                .asking("How many digits does each symbol need?");
        };
        let caption = match placed.checked_sub(1) {
            None => {
                let (leaves, digits) = (
                    code.radix.pow(length as u32),
                    bold(&counted(length, digit_noun(code.radix))),
                );
                let (symbols, unused) = (
                    counted(code.source.len(), "symbol"),
                    count(leaves - code.source.len()),
                );
                format!(
                    "With {digits} there are {} leaves: enough for {symbols}, with {unused} unused.",
                    count(leaves)
                )
            }
            Some(symbol) => format!(
                "{} is number {}, so it gets {}.",
                code.source.mention(symbol),
                count(symbol),
                bold(&code.codeword(symbol))
            ),
        };
        placing::placed(
            &self.book,
            fixed::partial(&self.book, placed),
            placed,
            caption,
        )
        .on(PROCEDURE, step.min(2))
    }

    fn conclude(&self, summary: &mut Frame) {
        let (code, source) = (&self.code, &self.code.source);
        if source.len() > 1 {
            let (each, cost) = (
                counted(code.longest(), digit_noun(code.radix)),
                bold(&source.amount(code.cost())),
            );
            summary.caption = format!(
                "Every symbol takes {each}, however common it is, so the code costs {cost} {}.",
                digits_noun(code.radix)
            );
        }
    }

    fn sheet(&self, step: usize) -> Sheet<'_> {
        placing::sheet(&self.code, &self.book.order, step.saturating_sub(1))
    }
}
