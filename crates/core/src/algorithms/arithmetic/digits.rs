//! Exact fractions as the decimals that tell them apart.

use crate::i18n::{localize_decimal, superscript};
use huffscope_codes::arithmetic::{Fraction, Interval};

/// A decimal with at most this many places is shown whole.
const MAX_PLACES_SHOWN: usize = 8;
/// Of a longer one, this many of the last are shown.
const LAST_PLACES: usize = 6;

/// The number of places at which an interval's two ends surely differ.
pub(super) fn places(interval: &Interval) -> usize {
    (interval.information() * std::f64::consts::LOG10_2 - 1e-9)
        .ceil()
        .max(0.0) as usize
        + 1
}

/// A number of the interval with all the digits that matter, and an ellipsis if it has more.
pub(super) fn decimal(number: &Fraction, interval: &Interval) -> String {
    match number.truncated(places(interval) + MAX_PLACES_SHOWN) {
        (exact, true) => exact,
        _ => number.truncated(places(interval) + 2).0 + "…",
    }
}

/// The same, without the first digits of a long one, which the whole interval has in common.
pub(super) fn short(number: &Fraction, interval: &Interval) -> String {
    let places = places(interval) + 2;
    let (text, is_exact) = match number.truncated(MAX_PLACES_SHOWN) {
        exact @ (_, true) => exact,
        _ => number.truncated(places),
    };
    if text.len() + usize::from(!is_exact) <= MAX_PLACES_SHOWN + 2 {
        return localize_decimal(&text) + if is_exact { "" } else { "…" };
    }
    // Zeros fill up an exact one, so that the same places are shown of every number.
    let digits = text.clone() + &"0".repeat((places + 2).saturating_sub(text.len()));
    format!("…{}", &digits[digits.len() - LAST_PLACES..])
}

/// An interval's width, as a power of ten if it is very small.
pub(super) fn width(interval: &Interval) -> String {
    let exponent = places(interval) - 1;
    if exponent + 3 <= MAX_PLACES_SHOWN {
        return short(&interval.width(), interval);
    }
    let mantissa = 10f64.powf(exponent as f64 - interval.information() * std::f64::consts::LOG10_2);
    localize_decimal(&format!(
        "{:.1}×10⁻{}",
        mantissa.min(9.9),
        superscript(exponent)
    ))
}

#[cfg(test)]
mod tests {
    use super::*;
    use huffscope_codes::Source;
    use huffscope_codes::arithmetic::Model;

    #[test]
    fn a_long_decimal_shows_the_digits_that_differ() {
        let shown = |weights: [u128; 2], symbols: usize| {
            let model =
                Model::new(&Source::from_counts([("a", weights[0]), ("b", weights[1])]).unwrap());
            let interval =
                (0..symbols).fold(Interval::unit(), |interval, _| interval.narrowed(&model, 1));
            [
                short(&interval.low(), &interval),
                short(&interval.high(), &interval),
                width(&interval),
            ]
        };
        assert_eq!(shown([9, 1], 2), ["0.99", "1", "0.01"]);
        assert_eq!(shown([2, 1], 1), ["0.6666…", "1", "0.3333…"]);
        assert_eq!(shown([9, 1], 20), ["…999000", "1", "1.0×10⁻²⁰"]);
    }
}
