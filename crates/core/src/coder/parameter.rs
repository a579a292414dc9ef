//! An algorithm's parameters. Each is declared once, and that gives its key in a link, its flag and its control.

use super::control::Control;
use crate::i18n::name_of;
use crate::note::{Choice, ChoiceOption};
use crate::scenario::{
    Bounded, CodeRules, Edit, Expected, Keyword, LinkValue, ParameterValue, RulesEdit, UserText,
};

/// A parameter whose range and default are those of its type.
pub(crate) struct Parameter<T> {
    key: &'static str,
    label: fn() -> String,
    /// The values that Rules offers, with their names, given the current one.
    options: fn(&T) -> Vec<(T, String)>,
}

impl<T> Parameter<T> {
    pub(crate) const fn new(
        key: &'static str,
        label: fn() -> String,
        options: fn(&T) -> Vec<(T, String)>,
    ) -> Self {
        Self {
            key,
            label,
            options,
        }
    }
}

impl<K: Keyword> Parameter<K> {
    pub(crate) const fn keyword(key: &'static str, label: fn() -> String) -> Self {
        Self::new(key, label, |_| {
            K::all().map(|value| (value, name_of(value))).collect()
        })
    }
}

impl<K: Keyword> Parameter<Option<K>> {
    /// A keyword whose default depends on other parameters.
    pub(crate) const fn optional(key: &'static str, label: fn() -> String) -> Self {
        Self::new(key, label, |_| {
            K::all()
                .map(|value| (Some(value), name_of(value)))
                .collect()
        })
    }
}

impl<const MAX: usize, const DEFAULT: usize> Parameter<Bounded<MAX, DEFAULT>> {
    pub(crate) const fn number(key: &'static str, label: fn() -> String) -> Self {
        Self::new(key, label, |_| {
            Bounded::all()
                .map(|number| (number, number.to_string()))
                .collect()
        })
    }
}

/// The `usual` numbers, with the current one among them.
pub(crate) fn numbers_with<const MAX: usize, const DEFAULT: usize>(
    usual: impl IntoIterator<Item = usize>,
    current: Option<Bounded<MAX, DEFAULT>>,
) -> Vec<(Bounded<MAX, DEFAULT>, String)> {
    let mut numbers = Vec::from_iter(usual.into_iter().filter_map(Bounded::new));
    if let Some(current) = current.filter(|current| !numbers.contains(current)) {
        numbers.insert(
            numbers.partition_point(|number| number.get() < current.get()),
            current,
        );
    }
    numbers
        .into_iter()
        .map(|number| (number, number.to_string()))
        .collect()
}

/// The options of a parameter that may be left to the algorithm, which is what `automatic` names.
pub(crate) fn or_automatic<T>(
    automatic: String,
    options: Vec<(T, String)>,
) -> Vec<(Option<T>, String)> {
    [(None, automatic)]
        .into_iter()
        .chain(options.into_iter().map(|(value, name)| (Some(value), name)))
        .collect()
}

impl<T: LinkValue + Default + PartialEq> Parameter<T> {
    pub(crate) const fn in_link(&self) -> ParameterKey {
        ParameterKey {
            key: self.key,
            is_text: T::IS_TEXT,
            parse: |text| Ok(text_in_link(&T::read(text)?)),
        }
    }

    pub(crate) fn get(&self, rules: &CodeRules) -> T {
        let read = |text: &UserText| T::read(text).expect("only this parameter writes its value");
        rules.parameters.get(self.key).map(read).unwrap_or_default()
    }

    pub(crate) fn value(&self, value: &T) -> ParameterValue {
        ParameterValue {
            key: self.key,
            text: text_in_link(value),
        }
    }

    pub(crate) fn edit(&self, value: &T) -> Edit {
        Edit::Rules(RulesEdit::Parameters(vec![self.value(value)]))
    }

    /// Its drop-down list, with `current` chosen.
    pub(crate) fn choice(&self, current: &T) -> Choice<Edit> {
        let option = |(value, name): (T, String)| ChoiceOption {
            key: value.write(),
            name,
            is_chosen: value == *current,
            effect: self.edit(&value),
        };
        Choice {
            label: (self.label)(),
            options: (self.options)(current).into_iter().map(option).collect(),
        }
    }

    /// Its drop-down list under these rules.
    pub(crate) fn control(&self, rules: &CodeRules) -> Control {
        self.choice(&self.get(rules)).into()
    }
}

/// What a link needs to know of a [`Parameter`] of any type.
pub(crate) struct ParameterKey {
    pub(crate) key: &'static str,
    /// Whether it is free text. Such a parameter belongs to the input, and is reset with it.
    pub(crate) is_text: bool,
    /// Checks a link's value, and gives its usual spelling, or `None` for the default.
    pub(crate) parse: fn(&str) -> Result<Option<UserText>, Expected>,
}

/// `None` for the default.
fn text_in_link<T: LinkValue + Default + PartialEq>(value: &T) -> Option<UserText> {
    (*value != T::default()).then(|| value.write().into())
}
