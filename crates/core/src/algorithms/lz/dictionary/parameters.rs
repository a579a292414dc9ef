//! The size of the dictionary, and what that means for its numbers.

use crate::algorithms::lz::bits_for;
use crate::coder::{Control, Parameter, RulesContext};
use crate::error::{Error, Result};
use crate::i18n::tr;
use crate::scenario::{Bounded, CodeRules, Keyword, keywords};
use huffscope_codes::lz::Numbering;

keywords!(
    /// How many bits the number of an entry takes.
    enum Widths named "widths" { Growing = "growing", Fixed = "fixed", }
);

keywords!(
    /// What happens when the dictionary is full.
    enum WhenFull named "full" { Keep = "keep", Reset = "reset", }
);

pub(crate) static CODE_BITS: Parameter<Bounded<16, 12>> =
    Parameter::number("codebits", || tr!(lz_code_bits));
pub(crate) static WIDTHS: Parameter<Widths> = Parameter::keyword("widths", || tr!(lz_widths));
pub(crate) static FULL: Parameter<WhenFull> = Parameter::keyword("full", || tr!(lz_full));

/// Fails if the numbers below `first_free` do not fit.
pub(super) fn numbering(rules: &CodeRules, first_free: usize) -> Result<Numbering> {
    let bits = CODE_BITS.get(rules).get();
    if let Some(room) = (1usize << bits).checked_sub(first_free) {
        return Ok(Numbering {
            first_free,
            room,
            resets: FULL.get(rules) == WhenFull::Reset,
        });
    }
    let least = bits_for(first_free.min(1 << 30));
    let error = Error::new(tr!(lz_too_narrow, bits, last = first_free - 1));
    Err(match Bounded::new(least) {
        Some(enough) => error.with_fix(tr!(limit_use, least), [CODE_BITS.edit(&enough)]),
        None => error,
    })
}

pub(crate) fn controls(RulesContext { rules, .. }: &RulesContext) -> Vec<Control> {
    vec![
        CODE_BITS.control(rules),
        WIDTHS.control(rules),
        FULL.control(rules),
    ]
}
