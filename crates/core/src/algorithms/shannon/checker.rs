//! Judges an answer as Shannon's code.

use crate::checker::codewords::{held_against, symbols_of};
use crate::checker::{Case, Checker, Judgement};
use crate::error::Result;
use crate::scenario::ByHand;
use huffscope_codes::shannon;

pub(super) struct ShannonChecker;

impl Checker for ShannonChecker {
    /// Equal weights may be in any order, which their codewords show.
    fn judge(&self, case: &Case) -> Result<Judgement> {
        let source = case.code().source();
        let row = source.reordered_in(&source.heaviest_first_with(&symbols_of(case.code())));
        Ok(held_against(
            case,
            &shannon::codebook_with(source, &row)?,
            ByHand {
                row,
                ..ByHand::default()
            },
        ))
    }
}
