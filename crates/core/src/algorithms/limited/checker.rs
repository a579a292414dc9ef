//! Judges an answer as a length-limited code.

use super::parameters::{MAX_LENGTH, with_smallest_limit};
use crate::checker::{AnswerCase, Checker, Judgement, Verdict};
use crate::error::Result;
use crate::i18n::{SourceText, list_text, tr};
use crate::scenario::ManualChoices;
use crate::story::statistics;
use huffscope_codes::limited::PackageMerge;
use huffscope_codes::{Pace, SymbolId, Turn, finish};

pub(super) struct LimitedChecker;

impl Checker for LimitedChecker {
    /// Any code within the limit is right if none is cheaper.
    fn judge(&self, case: &AnswerCase) -> Result<Judgement> {
        let code = case.code();
        let source = code.source();
        let merge = finish(PackageMerge::new(
            source,
            MAX_LENGTH.get(&case.rules),
            &Pace::default(),
        ))
        .map_err(with_smallest_limit)?;
        let (bits, best) = (merge.limit, merge.book.code());
        if let Some(symbol) = source.symbols().find(|&symbol| code.length(symbol) > bits) {
            return Ok(case.not_produced(
                tr!(
                    check_limited_too_long,
                    symbol = source.mention(symbol),
                    length = code.length(symbol),
                    bits
                ),
                [code.leaf(symbol)],
            ));
        }
        if code.cost() > best.cost() {
            let longer: Vec<SymbolId> = source
                .symbols()
                .filter(|&symbol| code.length(symbol) > best.length(symbol))
                .collect();
            let symbols = list_text(&longer, |&symbol| source.mention(symbol));
            let verdict = tr!(
                check_limited_costly,
                cost = case.cost(),
                optimal = statistics::amount(source, best.cost()),
                bits,
                symbols
            );
            return Ok(case.wrong(
                Verdict::NotOptimal,
                verdict,
                longer.into_iter().map(|symbol| code.leaf(symbol)),
            ));
        }
        let flips = |turns: Vec<Turn>| {
            case.recipe(ManualChoices {
                flips: turns.iter().map(|flip| flip.node).collect(),
                ..ManualChoices::default()
            })
        };
        Ok(Judgement::Right(
            tr!(check_limited_correct, bits, cost = case.cost()),
            best.turns_toward(code).map(flips).into_iter().collect(),
        ))
    }

    fn is_distinctive(&self) -> bool {
        false
    }
}
