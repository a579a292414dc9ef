//! Judges an answer as the Shannon–Fano–Elias code.

use crate::checker::codewords::{compare_with_book, first_difference, symbols_of};
use crate::checker::{AnswerCase, Checker, Judgement};
use crate::error::Result;
use crate::i18n::{SourceText, list_text, tr};
use crate::scenario::ManualChoices;
use huffscope_codes::{Source, elias};

pub(super) struct EliasChecker;

impl Checker for EliasChecker {
    fn judge(&self, case: &AnswerCase) -> Result<Judgement> {
        let code = case.code();
        let source = code.source();
        let Ok(book) = elias::codebook(source) else {
            return Ok(case.not_produced(
                tr!(check_elias_weightless),
                source
                    .symbols()
                    .filter(|&symbol| source.weight(symbol) == 0)
                    .map(|symbol| code.leaf(symbol)),
            ));
        };
        let in_its_own_order = || {
            let row = symbols_of(code);
            let other = Source::from_counts(
                row.iter()
                    .map(|&symbol| (source.name(symbol), source.weight(symbol))),
            )
            .ok()?;
            let is_given = first_difference(
                &code.relisted(&other)?,
                &elias::codebook(&other).ok()?,
                false,
            )
            .is_none();
            is_given.then(|| {
                tr!(
                    check_elias_other_order,
                    symbols = list_text(&row, |&symbol| source.mention(symbol))
                )
            })
        };
        Ok(
            match (
                compare_with_book(case, &book, ManualChoices::default()),
                in_its_own_order(),
            ) {
                (Judgement::Wrong(verdict, first, picture), Some(second)) => {
                    Judgement::Wrong(verdict, tr!(two_sentences, first, second), picture)
                }
                (judgement, _) => judgement,
            },
        )
    }
}
