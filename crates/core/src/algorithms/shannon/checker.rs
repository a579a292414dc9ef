//! Judges an answer as Shannon's code.

use crate::checker::codewords::{compare_with_book, symbols_of};
use crate::checker::{AnswerCase, Checker, Judgement};
use crate::error::Result;
use crate::scenario::ManualChoices;
use huffscope_codes::shannon;

pub(super) struct ShannonChecker;

impl Checker for ShannonChecker {
    /// Equal weights may be in any order, which their codewords show.
    fn judge(&self, case: &AnswerCase) -> Result<Judgement> {
        let source = case.code().source();
        let row = source.reordered_in(&source.heaviest_first_with(&symbols_of(case.code())));
        Ok(compare_with_book(
            case,
            &shannon::codebook_with(source, &row)?,
            ManualChoices {
                row,
                ..ManualChoices::default()
            },
        ))
    }
}
