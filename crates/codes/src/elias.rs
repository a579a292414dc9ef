//! Shannon–Fano–Elias coding (Cover and Thomas, section 5.9). As listed, the symbols share out the line from
//! 0 to 1, and each gets the first ⌈log₂ 1/p⌉ + 1 binary digits of the midpoint of its interval.

use crate::codebook::Codebook;
use crate::digits::Radix;
use crate::shannon::{expansion, information};
use crate::source::{Source, SymbolId, Weight};
use std::ops::Range;

/// Why a source has no such code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Error {
    /// The source is empty.
    #[error("there is no symbol to build a code for")]
    NoSymbols,
    /// This symbol weighs 0.
    #[error("symbol {0} has weight 0, and so no interval")]
    Weightless(SymbolId),
}

/// Each symbol's interval, on a line from 0 to the total weight.
pub fn intervals(source: &Source) -> impl Iterator<Item = Range<Weight>> {
    source.weights().iter().scan(0, |end, weight| {
        let start = *end;
        *end += weight;
        Some(start..*end)
    })
}

/// The first binary digits after the point of an interval's midpoint, as a share of `total`.
pub fn midpoint_digits(interval: &Range<Weight>, total: Weight, digits: usize) -> Vec<u8> {
    expansion(interval.start + interval.end, 2 * total, digits)
}

/// The codewords.
///
/// ```
/// use huffscope_codes::{Source, elias};
///
/// let source = Source::from_counts([("a", 2), ("b", 4), ("c", 1), ("d", 1)])?;
/// assert_eq!(elias::codebook(&source)?.code().codewords(), ["001", "10", "1101", "1111"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn codebook(source: &Source) -> Result<Codebook, Error> {
    if source.is_empty() {
        return Err(Error::NoSymbols);
    }
    if let Some(symbol) = source.symbols().find(|&symbol| source.weight(symbol) == 0) {
        return Err(Error::Weightless(symbol));
    }
    let total = source.total();
    let word = |interval: Range<Weight>| {
        midpoint_digits(
            &interval,
            total,
            information(interval.end - interval.start, total) + 1,
        )
    };
    Ok(Codebook {
        source: source.clone(),
        radix: Radix::BINARY,
        words: intervals(source).map(word).collect(),
        order: source.symbols().collect(),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn of(weights: &[Weight]) -> Result<Vec<String>, Error> {
        let counts = ["a", "b", "c", "d", "e"]
            .into_iter()
            .zip(weights.iter().copied());
        Ok(codebook(&Source::from_counts(counts).unwrap())?
            .code()
            .codewords())
    }

    #[test]
    fn it_gives_the_second_example_of_cover_and_thomas() {
        assert_eq!(
            of(&[25, 25, 20, 15, 15]).unwrap(),
            ["001", "011", "1001", "1100", "1110"]
        );
    }

    #[test]
    fn a_lone_symbol_gets_the_first_digit_of_a_half() {
        assert_eq!(of(&[7]).unwrap(), ["1"]);
    }

    #[test]
    fn a_weight_of_zero_is_refused() {
        assert_eq!(of(&[1, 0, 1]), Err(Error::Weightless(1)));
    }
}
