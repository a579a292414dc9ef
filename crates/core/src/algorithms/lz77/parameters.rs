//! The sizes of the two buffers, and the conventions in which books differ.

use crate::coder::{AnyParameter, Control, Parameter, RulesContext, numbers_with};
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

pub(super) static ALL: &[&dyn AnyParameter] = &[&WINDOW, &AHEAD, &EQUAL, &FORM, &LEAST];

pub(super) fn rules(rules: &CodeRules) -> Rules {
    Rules {
        window: WINDOW.get(rules).get(),
        ahead: AHEAD.get(rules).get(),
        ties: EQUAL.get(rules),
        least: (FORM.get(rules) == TokenForm::Lzss).then(|| LEAST.get(rules).get()),
    }
}

pub(super) fn controls(context: &RulesContext) -> Vec<Control> {
    let applies = |parameter: &&&dyn AnyParameter| {
        parameter.key() != LEAST.key() || rules(context.rules).least.is_some()
    };
    ALL.iter()
        .filter(applies)
        .map(|parameter| parameter.control(context.rules))
        .collect()
}
