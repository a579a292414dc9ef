//! The widths of a token's two fields, and the limit on the message.

use crate::coder::Parameter;
use crate::error::{Error, Result};
use crate::i18n::tr;

use crate::scenario::{Bounded, CodeRules};

pub(super) static COUNT_BITS: Parameter<Bounded<16, 4>> =
    Parameter::number("countbits", || tr!(rle_count_bits));
pub(super) static SYMBOL_BITS: Parameter<Bounded<32, 8>> =
    Parameter::number("symbolbits", || tr!(rle_symbol_bits));

/// In bits.
#[derive(Clone, Copy)]
pub(super) struct Widths {
    pub(super) count: usize,
    pub(super) symbol: usize,
}

impl Widths {
    /// Fails if a symbol's width is too small to tell this many symbols apart.
    pub(super) fn new(rules: &CodeRules, symbols: usize) -> Result<Self> {
        let (count, bits) = (COUNT_BITS.get(rules).get(), SYMBOL_BITS.get(rules).get());
        let least = symbols.next_power_of_two().ilog2() as usize;
        match Bounded::new(least).filter(|_| least > bits) {
            None => Ok(Self {
                count,
                symbol: bits,
            }),
            Some(enough) => Err(Error::new(tr!(rle_symbol_too_narrow, bits, symbols, least))
                .with_fix(tr!(limit_use, least), [SYMBOL_BITS.edit(&enough)])),
        }
    }

    pub(super) fn token(self) -> usize {
        self.count + self.symbol
    }

    /// A count is written as it is, so all ones is the largest.
    pub(super) fn max_count(self) -> usize {
        (1 << self.count) - 1
    }
}
