//! Judges an answer as the Shannon–Fano–Elias code, with the symbols in any order.

use crate::checker::codewords::{compare_with_book, first_difference, symbols_of};
use crate::checker::{AnswerCase, Checker, Judgement};
use crate::error::Result;
use crate::i18n::{SourceText, list_text, tr};
use crate::scenario::ManualChoices;
use huffscope_codes::elias;

pub(super) struct EliasChecker;

/// The codewords rise with the intervals, so they show the order that the answer was worked in.
fn in_its_own_order(case: &AnswerCase) -> Option<Judgement> {
    let (code, row) = (case.code(), symbols_of(case.code()));
    let relisted = code.source().listed_from(&row);
    if first_difference(
        &code.relisted(&relisted)?,
        &elias::codebook(&relisted).ok()?,
        false,
    )
    .is_some()
    {
        return None;
    }
    let first = tr!(
        check_formula_correct,
        algorithm = case.rules.algorithm.key(),
        cost = case.cost()
    );
    let second = tr!(
        check_elias_other_order,
        symbols = list_text(&row, |&symbol| code.source().mention(symbol))
    );
    let by_hand = ManualChoices {
        row,
        ..ManualChoices::default()
    };
    Some(Judgement::Right(
        tr!(two_sentences, first, second),
        vec![case.recipe(by_hand)],
    ))
}

impl Checker for EliasChecker {
    fn judge(&self, case: &AnswerCase) -> Result<Judgement> {
        let code = case.code();
        let source = code.source();
        let Ok(book) = elias::codebook(source) else {
            let weightless = source
                .symbols()
                .filter(|&symbol| source.weight(symbol) == 0);
            return Ok(case.not_produced(
                tr!(check_elias_weightless),
                weightless.map(|symbol| code.leaf(symbol)),
            ));
        };
        Ok(
            match compare_with_book(case, &book, ManualChoices::default()) {
                right @ Judgement::Right(..) => right,
                wrong => in_its_own_order(case).unwrap_or(wrong),
            },
        )
    }
}
