//! The rule for the tag, and the width of the registers.

use crate::coder::{Control, Parameter, ParameterKey, RulesContext, numbers_with, or_automatic};
use crate::error::{Error, Result};
use crate::i18n::tr;
use crate::scenario::{Bounded, CodeRules, Keyword, keywords};
use huffscope_codes::arithmetic::{MAX_REGISTER, Model, Tag};

/// A longer message is coded in registers, since exact fractions grow with every symbol.
pub(super) const MAX_EXACT_LENGTH: usize = 500;

keywords!(impl Tag named "tag" { Midpoint = "midpoint", Shortest = "shortest", });

pub(super) static TAG: Parameter<Tag> = Parameter::keyword("tag", || tr!(arithmetic_tag));
/// `None` for exact fractions.
pub(super) static REGISTER: Parameter<Option<Bounded<MAX_REGISTER, 1>>> = Parameter::new(
    "register",
    || tr!(arithmetic_register),
    |&current| {
        let named = |(width, _): (Bounded<MAX_REGISTER, 1>, String)| {
            (width, tr!(arithmetic_register_of, bits = width.get()))
        };
        or_automatic(
            tr!(arithmetic_exact),
            numbers_with((4..=16).chain([24, 32]), current)
                .into_iter()
                .map(named)
                .collect(),
        )
    },
);

pub(super) static ALL: &[ParameterKey] = &[REGISTER.in_link(), TAG.in_link()];

/// The integer coder has its own way to end.
pub(super) fn controls(&RulesContext { rules, .. }: &RulesContext) -> Vec<Control> {
    [REGISTER.control(rules)]
        .into_iter()
        .chain(REGISTER.get(rules).is_none().then(|| TAG.control(rules)))
        .collect()
}

/// The width for a message of this length, or `None` if it is coded exactly.
pub(super) fn register(rules: &CodeRules, model: &Model, length: usize) -> Result<Option<usize>> {
    let width = REGISTER
        .get(rules)
        .map(Bounded::get)
        .or((length > MAX_EXACT_LENGTH).then_some(MAX_REGISTER));
    let least = model.least_register();
    let Some(bits) = width.filter(|&width| width < least) else {
        return Ok(width);
    };
    let error = Error::new(tr!(
        arithmetic_too_narrow,
        bits,
        total = model.total().to_string(),
        least
    ));
    Err(match Bounded::new(least) {
        Some(enough) => error.with_fix(tr!(limit_use, least), [REGISTER.edit(&Some(enough))]),
        None => Error::new(tr!(
            two_sentences,
            first = error.to_string(),
            second = tr!(arithmetic_round_the_weights)
        )),
    })
}
