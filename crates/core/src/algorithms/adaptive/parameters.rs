//! The alphabet that the sender and the receiver agree on.

use crate::coder::{Control, Parameter, ParameterKey, RulesContext};
use crate::i18n::{alphabet_name, name_of, tr};
use crate::note::ChoiceOption;
use crate::scenario::{CodeRules, Edit, InputEdit, Keyword, UserText};
use huffscope_codes::Unit;
use huffscope_codes::adaptive::Standard;

/// The key of a standard alphabet, or a list of letters. `None` for the first alphabet that fits.
pub(crate) static ALPHABET: Parameter<Option<UserText>> =
    Parameter::new("alphabet", || tr!(rules_alphabet), options);

pub(super) static ALL: &[ParameterKey] = &[ALPHABET.in_link()];

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum AlphabetChoice {
    Standard(Standard),
    Listed(UserText),
}

impl AlphabetChoice {
    pub(crate) fn of(rules: &CodeRules) -> Option<Self> {
        let typed = ALPHABET.get(rules)?;
        let standard = Standard::all().find(|standard| standard.key() == &*typed);
        Some(standard.map_or(Self::Listed(typed), Self::Standard))
    }

    pub(crate) fn edit(choice: Option<Self>) -> Edit {
        ALPHABET.edit(&choice.map(|choice| match choice {
            Self::Standard(standard) => standard.key().into(),
            Self::Listed(letters) => letters,
        }))
    }
}

fn options(_: &Option<UserText>) -> Vec<(Option<UserText>, String)> {
    let standard = Standard::all().map(|standard| (Some(standard.key().into()), name_of(standard)));
    [(None, tr!(rules_alphabet_automatic))]
        .into_iter()
        .chain(standard)
        .collect()
}

fn list(letters: UserText) -> Edit {
    ALPHABET.edit(&Some(letters))
}

pub(crate) fn controls(context: &RulesContext) -> Vec<Control> {
    alphabet_controls(context, tr!(rules_alphabet), tr!(rules_alphabet_automatic))
}

/// `automatic` says what the algorithm does if no alphabet is chosen.
pub(crate) fn alphabet_controls(
    context: &RulesContext,
    label: String,
    automatic: String,
) -> Vec<Control> {
    let letters = match AlphabetChoice::of(context.rules) {
        Some(AlphabetChoice::Listed(letters)) => Some(letters),
        _ => None,
    };
    let mut choice = ALPHABET
        .choice(&ALPHABET.get(context.rules))
        .map(|edit| vec![edit]);
    (choice.label, choice.options[0].name) = (label, automatic);
    for bytes in choice
        .options
        .iter_mut()
        .filter(|each| each.key == Standard::Bytes.key())
    {
        bytes.effect.push(Edit::Input(InputEdit::Unit(Unit::Bytes)));
    }
    // A list starts as the message's own symbols.
    let counts = context.input.map(|input| input.message.counts());
    let own = counts
        .map(|counts| counts.spell(counts.code_point_order()))
        .unwrap_or_default();
    choice.options.push(ChoiceOption {
        key: "list".into(),
        name: tr!(rules_alphabet_list),
        is_chosen: letters.is_some(),
        effect: vec![list(own.into())],
    });
    let text_box = letters.map(|text| Control::TextBox {
        id: "alphabet",
        label: tr!(rules_letters),
        text,
        placeholder: "abc".into(),
        edit: list,
    });
    [Control::Choice(choice)]
        .into_iter()
        .chain(text_box)
        .collect()
}

pub(super) fn label(context: &RulesContext) -> Option<String> {
    Some(tr!(
        rules_with_alphabet,
        alphabet = alphabet_name(context.coder?.adaptive_run()?.alphabet())
    ))
}
