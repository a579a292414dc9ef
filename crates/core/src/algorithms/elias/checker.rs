//! Judges an answer as the Shannon–Fano–Elias code.

use crate::checker::codewords::{first_difference, held_against, symbols_of};
use crate::checker::{Case, Checker, Judgement};
use crate::error::Result;
use crate::scenario::ByHand;
use crate::words::{SourceWords, listed, say};
use huffscope_codes::{Source, elias};

pub(super) struct EliasChecker;

impl Checker for EliasChecker {
    fn judge(&self, case: &Case) -> Result<Judgement> {
        let code = case.code();
        let source = code.source();
        let Ok(book) = elias::codebook(source) else {
            return Ok(case.not_produced(
                say!(check_elias_weightless),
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
                say!(
                    check_elias_other_order,
                    symbols = listed(&row, |&symbol| source.mention(symbol))
                )
            })
        };
        Ok(
            match (
                held_against(case, &book, ByHand::default()),
                in_its_own_order(),
            ) {
                (Judgement::Wrong(verdict, first, picture), Some(second)) => {
                    Judgement::Wrong(verdict, say!(two_sentences, first, second), picture)
                }
                (judgement, _) => judgement,
            },
        )
    }
}
