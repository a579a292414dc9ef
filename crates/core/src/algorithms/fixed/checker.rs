//! Judges an answer as a fixed-length code.

use crate::checker::codewords::{first_difference, symbols_of};
use crate::checker::{AnswerCase, BuildSettings, Checker, Judgement};
use crate::error::Result;
use crate::i18n::{SourceText, tr};
use crate::scenario::ManualChoices;
use huffscope_codes::fixed;

pub(super) struct FixedChecker;

impl Checker for FixedChecker {
    /// Any symbol may have any of the codewords.
    fn judge(&self, case: &AnswerCase) -> Result<Judgement> {
        let code = case.code();
        let source = code.source();
        let digits = fixed::length(source.len(), code.radix());
        if let Some(symbol) = source
            .symbols()
            .find(|&symbol| code.length(symbol) != digits)
        {
            let verdict = tr!(
                check_fixed_wrong,
                symbols = source.len(),
                digits,
                radix = code.radix(),
                symbol = source.mention(symbol),
                length = code.length(symbol)
            );
            return Ok(case.not_produced(verdict, [code.leaf(symbol)]));
        }
        let mut recipes = Vec::new();
        for (order, code) in &case.listings {
            let row = Some(symbols_of(code))
                .filter(|row| !row.is_sorted() && !case.rules.is_canonical)
                .unwrap_or_default();
            if first_difference(
                code,
                &fixed::codebook_with(code.source(), code.radix(), &row)?,
                case.rules.is_canonical,
            )
            .is_none()
            {
                recipes.push(BuildSettings {
                    order: *order,
                    ..case.recipe(ManualChoices {
                        row,
                        ..ManualChoices::default()
                    })
                });
            }
        }
        Ok(Judgement::Right(
            tr!(
                check_formula_correct,
                algorithm = case.rules.algorithm.key(),
                cost = case.cost()
            ),
            recipes,
        ))
    }

    fn is_distinctive(&self) -> bool {
        false
    }
}
