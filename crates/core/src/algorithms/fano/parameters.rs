//! Where Shannon–Fano cuts, into how many parts, and which digit the first part gets.

use crate::coder::{Control, Parameter, ParameterKey, RulesContext};
use crate::i18n::tr;
use crate::note::Note;
use crate::scenario::{CodeRules, Keyword};
use huffscope_codes::Radix;
use huffscope_codes::fano::{First, Parts, Rules, Where};

static CUT: Parameter<Where> = Parameter::keyword("cut", || tr!(rules_cut));
static FIRST: Parameter<First> = Parameter::new("first", || tr!(rules_first), named_by_key);
static PARTS: Parameter<Parts> = Parameter::new("parts", || tr!(rules_parts), named_by_key);

pub(super) static ALL: &[ParameterKey] = &[CUT.in_link(), FIRST.in_link(), PARTS.in_link()];

/// These keys are numbers, which need no translation.
fn named_by_key<K: Keyword>(_: &K) -> Vec<(K, String)> {
    K::all().map(|value| (value, value.key().into())).collect()
}

pub(super) fn get(rules: &CodeRules) -> Rules {
    Rules {
        cut: CUT.get(rules),
        first: FIRST.get(rules),
        parts: PARTS.get(rules),
    }
}

pub(super) fn set(rules: &mut CodeRules, Rules { cut, first, parts }: Rules) {
    for value in [CUT.value(&cut), FIRST.value(&first), PARTS.value(&parts)] {
        rules.parameters.set(value);
    }
}

pub(super) fn radix(rules: &CodeRules) -> Radix {
    PARTS.get(rules).radix()
}

pub(super) fn set_radix(rules: &mut CodeRules, radix: Radix) {
    rules
        .parameters
        .set(PARTS.value(&Parts::of(radix).unwrap_or_default()));
}

pub(super) fn controls(context: &RulesContext) -> Vec<Control> {
    let rules = get(context.rules);
    let mut controls = vec![Control::MatchMyBook];
    controls.extend((rules.parts == Parts::Two).then(|| CUT.choice(&rules.cut).into()));
    let mut first = FIRST.choice(&rules.first);
    first.options[1].name = rules.parts.radix().last_digit().into();
    controls.extend([first.into(), PARTS.choice(&rules.parts).into()]);
    controls
}

/// A note that the link's `radix` has no effect, since Shannon–Fano has `parts` in its place.
pub(super) fn unused_radix(rules: &CodeRules) -> Option<Note> {
    if rules.radix.is_binary() || rules.radix == radix(rules) {
        return None;
    }
    let action = |parts| {
        PARTS
            .edit(&parts)
            .action(tr!(fano_use_parts, parts = rules.radix))
    };
    Some(Note {
        actions: Vec::from_iter(Parts::of(rules.radix).map(action)),
        ..tr!(fano_idle_radix, radix = rules.radix, parts = radix(rules)).into()
    })
}
