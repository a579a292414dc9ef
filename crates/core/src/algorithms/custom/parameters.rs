//! The rules for completing a code.

use crate::coder::{Control, Parameter, ParameterKey};
use crate::i18n::tr;
use crate::scenario::CodeRules;
use huffscope_codes::completion::{Prefer, Rules};

static PREFER: Parameter<Prefer> = Parameter::keyword("prefer", || tr!(rules_prefer));
static SPARE: Parameter<bool> = Parameter::new("spare", || tr!(rules_spare), |_| Vec::new());

pub(super) static ALL: &[ParameterKey] = &[PREFER.in_link(), SPARE.in_link()];

pub(super) fn get(rules: &CodeRules) -> Rules {
    Rules {
        prefer: PREFER.get(rules),
        keeps_spare: SPARE.get(rules),
    }
}

pub(super) fn controls(rules: &CodeRules) -> [Control; 2] {
    [
        PREFER.control(rules),
        Control::Checkbox {
            label: tr!(rules_spare),
            is_on: SPARE.get(rules),
            edit: |is_on| SPARE.edit(&is_on),
        },
    ]
}
