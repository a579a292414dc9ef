//! The sizes of the two buffers, and the conventions in which books differ.

use crate::coder::{Control, Parameter, ParameterKey, RulesContext, numbers_with};
use crate::i18n::tr;
use crate::scenario::{Bounded, CodeRules, Keyword, keywords};
use huffscope_codes::lz::lz77::{Rules, Ties};

keywords!(impl Ties named "equal" { Nearest = "nearest", Farthest = "farthest", });

keywords!(
    /// What a token is.
    enum TokenForm named "form" { Triples = "triples", Lzss = "lzss", }
);

/// The largest sizes are those of DEFLATE.
static WINDOW: Parameter<Bounded<32768, 31>> = Parameter::new(
    "window",
    || tr!(lz77_window),
    |&current| {
        numbers_with(
            (1..=16).chain([31, 32, 63, 255, 1023, 4095, 32768]),
            Some(current),
        )
    },
);
static AHEAD: Parameter<Bounded<258, 16>> = Parameter::new(
    "ahead",
    || tr!(lz77_ahead),
    |&current| numbers_with((1..=18).chain([32, 64, 258]), Some(current)),
);
static EQUAL: Parameter<Ties> = Parameter::keyword("equal", || tr!(lz77_equal));
static FORM: Parameter<TokenForm> = Parameter::keyword("form", || tr!(tokens));
static LEAST: Parameter<Bounded<16, 2>> = Parameter::number("least", || tr!(lz77_least));

pub(super) static ALL: &[ParameterKey] = &[
    WINDOW.in_link(),
    AHEAD.in_link(),
    EQUAL.in_link(),
    FORM.in_link(),
    LEAST.in_link(),
];

pub(super) fn rules(rules: &CodeRules) -> Rules {
    Rules {
        window: WINDOW.get(rules).get(),
        ahead: AHEAD.get(rules).get(),
        ties: EQUAL.get(rules),
        least: (FORM.get(rules) == TokenForm::Lzss).then(|| LEAST.get(rules).get()),
    }
}

pub(super) fn controls(context: &RulesContext) -> Vec<Control> {
    let rules = context.rules;
    let mut controls = vec![
        WINDOW.control(rules),
        AHEAD.control(rules),
        EQUAL.control(rules),
        FORM.control(rules),
    ];
    controls.extend((FORM.get(rules) == TokenForm::Lzss).then(|| LEAST.control(rules)));
    controls
}
