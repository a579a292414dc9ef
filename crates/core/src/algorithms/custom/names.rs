//! How the symbols of a typed code meet those of the text or the weights.

use crate::coder::Job;
use crate::error::Error;
use crate::i18n::{list_text, tr};
use crate::reading::NameMatch;
use crate::scenario::{CodeNotation, Edit, RulesEdit};
use huffscope_codes::completion::MAX_MISSING;
use huffscope_codes::{Source, SymbolId};
use huffscope_formats::entries;
use huffscope_formats::list::UNKNOWN;
use huffscope_formats::symbol::visible;

/// The names that the input has for a code's `symbols`.
pub(super) fn of(symbols: &Source, job: Job<'_>) -> NameMatch {
    let wanted = &job.input.source;
    // A message in the letters A, B, C… is written in the names that a list without names is given.
    let is_in_its_letters = job.input.is_counted()
        && wanted
            .symbols()
            .all(|symbol| symbols.id(wanted.name(symbol)).is_some());
    match job.scenario.rules.typed_code.given() {
        Some((_, text)) if !is_in_its_letters => NameMatch::of_list(text, symbols, wanted),
        _ => NameMatch::by_meaning(symbols, wanted),
    }
}

/// The symbols of the weights and of the message that a code lacks.
fn lacking<'a>(symbols: &Source, job: Job<'a>) -> Vec<&'a str> {
    let (weights, message) = (&job.input.source, job.input.message.counts());
    let only_in_message = message
        .symbols()
        .map(|symbol| message.name(symbol))
        .filter(|name| weights.id(name).is_none());
    let all = weights
        .symbols()
        .map(|symbol| weights.name(symbol))
        .chain(only_in_message);
    all.filter(|name| symbols.id(name).is_none()).collect()
}

/// `alert` with a button that asks for the codewords that the code lacks, unless those are too many.
pub(super) fn offering_completion(
    alert: Error,
    symbols: &Source,
    codeword: impl Fn(SymbolId) -> String,
    job: Job<'_>,
) -> Error {
    let lacking = lacking(symbols, job);
    if !(1..=MAX_MISSING).contains(&lacking.len()) {
        return alert;
    }
    let mut list = entries::write(symbols, ", ", codeword);
    list.extend(
        lacking
            .iter()
            .map(|name| format!(", {}:{UNKNOWN}", entries::quote(name))),
    );
    alert.with_fix(
        tr!(complete_offer),
        [Edit::Rules(RulesEdit::TypedCode(
            CodeNotation::Codewords,
            list.into(),
        ))],
    )
}

/// For an incomplete code that does not even list some symbols of the input.
pub(super) fn lacking_alert(
    symbols: &Source,
    codeword: impl Fn(SymbolId) -> String,
    job: Job<'_>,
) -> Error {
    let alert = Error::new(tr!(
        complete_unlisted,
        symbols = list_text(&lacking(symbols, job), |name| visible(name))
    ));
    offering_completion(alert, symbols, codeword, job)
}
