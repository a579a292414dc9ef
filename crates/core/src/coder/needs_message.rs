//! The error for weights without a message, with a button that makes one up.

use super::run::Outcome;
use crate::error::{Error, Result};
use crate::i18n::{algorithm_name, tr};
use crate::on_demand::on_demand;
use crate::scenario::{Algorithm, Edit, InputEdit};
use huffscope_codes::{Source, SymbolId, Unit};
use num_integer::Integer;

/// A made-up message has at most about this many symbols.
const MAX_GENERATED_LENGTH: f64 = 200.0;

/// A message with the proportions of `source`: exactly if a short one has them, and else as nearly as it can.
/// Each symbol is spread evenly through it.
fn message_like(source: &Source) -> [Edit; 2] {
    let total = source.total();
    let common = source
        .weights()
        .iter()
        .fold(0, |common, weight| weight.gcd(&common))
        .max(1);
    let scale = (MAX_GENERATED_LENGTH * common as f64 / total.max(1) as f64).min(1.0);
    let mut timed: Vec<(u64, SymbolId)> = Vec::new();
    for symbol in source
        .symbols()
        .filter(|&symbol| source.weight(symbol) > 0 || total == 0)
    {
        let copies = (((source.weight(symbol) / common) as f64 * scale).round() as u64).max(1);
        timed.extend((0..copies).map(|copy| ((2 * copy + 1) * 1_000_000 / copies, symbol)));
    }
    timed.sort_unstable();
    let unit = if source.unit() == Unit::Chars && source.has_long_names() {
        Unit::Words
    } else {
        source.unit()
    };
    let text = source
        .clone()
        .with_unit(unit)
        .spell(timed.into_iter().map(|(_, symbol)| symbol));
    [
        Edit::Input(InputEdit::Text(Some(text.into()))),
        Edit::Input(InputEdit::Unit(unit)),
    ]
}

pub(crate) fn error(algorithm: Algorithm, weights: &Source) -> Error {
    Error::new(tr!(
        adaptive_needs_message,
        algorithm = algorithm_name(algorithm),
        key = algorithm.key()
    ))
    .with_fix(tr!(adaptive_use_proportions), message_like(weights))
}

async fn refuse(algorithm: Algorithm, weights: &Source) -> Result<Outcome> {
    Err(error(algorithm, weights))
}

on_demand!(trees: pub(super) async fn outcome(algorithm: Algorithm, weights: &'a Source) -> Outcome = refuse);
