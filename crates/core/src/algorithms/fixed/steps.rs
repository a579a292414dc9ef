//! The fixed-length code as steps: how many digits it takes, and then each symbol's number.

use crate::error::Result;
use crate::i18n::{SourceText, tr};
use crate::story::construction::partial_code::PartialCode;
use crate::story::construction::{Construction, OpeningSteps, partial_code};
use crate::story::{Frame, statistics};
use huffscope_codes::{Code, Codebook, Radix, SymbolId, fixed};
use huffscope_formats::sheet::Sheet;

pub(super) struct FixedSteps {
    opening: OpeningSteps,
    book: Codebook,
    code: Code,
}

impl FixedSteps {
    pub(super) fn new(opening: OpeningSteps, radix: Radix, first: &[SymbolId]) -> Result<Self> {
        let book = fixed::codebook_with(&opening.source, radix, first)?;
        Ok(Self {
            code: fixed::partial(&book, book.order().len()),
            book,
            opening,
        })
    }

    fn placed(&self, count: usize, caption: String) -> Frame {
        PartialCode {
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
            tr!(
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
            tr!(
                fixed_number,
                symbol,
                number,
                codeword = self.code.codeword(id)
            ),
        )
    }
}

impl Construction for FixedSteps {
    fn code(&self) -> &Code {
        &self.code
    }

    fn procedure(&self) -> String {
        tr!(fixed_procedure)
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
                .asking(tr!(fixed_question)),
            1 => self.make_room().at_line(1),
            _ => self.number(step - 2).at_line(2),
        }
    }

    fn sheet(&self, step: usize) -> Sheet<'_> {
        partial_code::sheet(&self.code, self.book.order(), step.saturating_sub(1))
    }

    fn conclude(&self, summary: &mut Frame) {
        let code = &self.code;
        if code.source().len() > 1 && statistics::are_probabilities(code.source()) {
            summary.caption = tr!(
                fixed_summary_average,
                radix = code.radix(),
                digits = code.longest()
            );
        } else if code.source().len() > 1 {
            let cost = code.source().amount(code.cost());
            summary.caption = tr!(
                fixed_summary,
                radix = code.radix(),
                digits = code.longest(),
                cost
            );
        }
    }
}
