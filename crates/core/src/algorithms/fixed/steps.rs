//! The fixed-length code, told: how many digits it takes, and then each symbol's number.

use crate::error::Result;
use crate::story::construction::placing::{
    Placing, {self},
};
use crate::story::construction::{Construction, Opening};
use crate::story::{Frame, statistics};
use crate::words::{SourceWords, say};
use huffscope_codes::{Code, Codebook, Radix, SymbolId, fixed};
use huffscope_formats::sheet::Sheet;

pub(super) struct Numbering {
    opening: Opening,
    book: Codebook,
    code: Code,
}

impl Numbering {
    pub(super) fn new(opening: Opening, radix: Radix, first: &[SymbolId]) -> Result<Self> {
        let book = fixed::codebook_with(&opening.source, radix, first)?;
        Ok(Self {
            code: fixed::partial(&book, book.order().len()),
            book,
            opening,
        })
    }

    fn placed(&self, count: usize, caption: String) -> Frame {
        Placing {
            book: &self.book,
            count,
            partial: fixed::partial(&self.book, count),
        }
        .frame(caption)
    }

    fn make_room(&self) -> Frame {
        let radix = self.code.radix();
        let digits = self.code.longest();
        let symbols = self.code.source().len();
        let leaves = radix.get().pow(digits as u32);
        self.placed(
            0,
            say!(
                fixed_leaves,
                radix,
                digits,
                leaves,
                symbols,
                unused = leaves - symbols
            ),
        )
    }

    fn number(&self, number: usize) -> Frame {
        let id = self.book.order()[number];
        let symbol = self.code.source().mention(id);
        self.placed(
            number + 1,
            say!(
                fixed_number,
                symbol,
                number,
                codeword = self.code.codeword(id)
            ),
        )
    }
}

impl Construction for Numbering {
    fn code(&self) -> &Code {
        &self.code
    }

    fn procedure(&self) -> String {
        say!(fixed_procedure)
    }

    fn steps(&self) -> usize {
        2 + self.book.order().len()
    }

    fn frame(&self, step: usize) -> Frame {
        match step {
            0 => self
                .opening
                .count(self.code.radix())
                .at_line(0)
                .asking(say!(fixed_question)),
            1 => self.make_room().at_line(1),
            _ => self.number(step - 2).at_line(2),
        }
    }

    fn sheet(&self, step: usize) -> Sheet<'_> {
        placing::sheet(&self.code, self.book.order(), step.saturating_sub(1))
    }

    fn conclude(&self, summary: &mut Frame) {
        let code = &self.code;
        if code.source().len() > 1 && statistics::are_shares(code.source()) {
            summary.caption = say!(
                fixed_summary_average,
                radix = code.radix(),
                digits = code.longest()
            );
        } else if code.source().len() > 1 {
            let cost = code.source().amount(code.cost());
            summary.caption = say!(
                fixed_summary,
                radix = code.radix(),
                digits = code.longest(),
                cost
            );
        }
    }
}
