//! What the page says beside the input, and the lists that it lets the user choose from.

use crate::i18n::{column_name, how_read, name_of, sign_text, tr};
use crate::scenario::{Action, Edit, InputEdit, Keyword, UserText};
use huffscope_formats::list::Warning;
use huffscope_formats::listing::{Column, Listing};
use huffscope_formats::symbol::excerpt;
use std::fmt::Display;

/// A note on how the input was read, with controls to read it another way.
#[derive(Clone, Default)]
pub struct Note {
    /// The note itself.
    pub text: String,
    /// Its buttons.
    pub actions: Vec<Action>,
    /// Its drop-down lists.
    pub choices: Vec<Choice<Edit>>,
    /// Whether it is a doubt about the input, and not just a remark.
    pub is_warning: bool,
}

impl From<String> for Note {
    fn from(text: String) -> Self {
        Self {
            text,
            ..Self::default()
        }
    }
}

impl Note {
    pub(crate) fn warning(text: String) -> Self {
        Self {
            is_warning: true,
            ..text.into()
        }
    }

    /// `edits` puts the other reading in the place of the list.
    pub(crate) fn of_warning(warning: Warning, edits: impl Fn(UserText) -> Vec<Edit>) -> Self {
        let read_as = |other: String| {
            Action::new(
                tr!(question_read_as, reading = excerpt(&other)),
                edits(other.into()),
            )
        };
        Self {
            actions: Vec::from_iter(warning.other.map(read_as)),
            is_warning: true,
            ..sign_text(&warning.sign).into()
        }
    }

    /// `None` for a plain list.
    pub(crate) fn on(listing: &Listing) -> Option<Self> {
        let choice = Choice::of_columns(&listing.columns, |key| {
            Edit::Input(InputEdit::Column(Some(key.into())))
        });
        Some(Self {
            choices: Vec::from_iter(choice),
            ..how_read(listing)?.into()
        })
    }
}

/// A drop-down list, each of whose options has an effect.
#[derive(Clone)]
pub struct Choice<Effect> {
    /// The text beside it.
    pub label: String,
    /// From top to bottom.
    pub options: Vec<ChoiceOption<Effect>>,
}

/// One option of a drop-down list.
#[derive(Clone)]
pub struct ChoiceOption<Effect> {
    /// Its value in the page, as a link would spell it.
    pub key: String,
    /// What the list shows.
    pub name: String,
    /// Whether it is the selected one.
    pub is_chosen: bool,
    /// What choosing it does.
    pub effect: Effect,
}

impl<Effect> Choice<Effect> {
    /// The same list with other effects.
    pub fn map<Other>(self, change: impl Fn(Effect) -> Other) -> Choice<Other> {
        let option = |ChoiceOption {
                          key,
                          name,
                          is_chosen,
                          effect,
                      }| ChoiceOption {
            key,
            name,
            is_chosen,
            effect: change(effect),
        };
        Choice {
            label: self.label,
            options: self.options.into_iter().map(option).collect(),
        }
    }

    /// Every value of an option.
    pub fn of<K: Keyword>(label: String, current: K, effect: impl Fn(K) -> Effect) -> Self {
        let option = |value: K| ChoiceOption {
            key: value.key().into(),
            name: name_of(value),
            is_chosen: value == current,
            effect: effect(value),
        };
        Self {
            label,
            options: K::all().map(option).collect(),
        }
    }

    /// The same for an option that may be left out of the link, which the first option does.
    pub fn of_optional<K: Keyword>(
        label: String,
        absent: String,
        current: Option<K>,
        effect: impl Fn(Option<K>) -> Effect,
    ) -> Self {
        let option = |value: Option<K>| ChoiceOption {
            key: value.map(K::key).unwrap_or_default().into(),
            name: value.map_or_else(|| absent.clone(), name_of),
            is_chosen: value == current,
            effect: effect(value),
        };
        Self {
            label,
            options: [None]
                .into_iter()
                .chain(K::all().map(Some))
                .map(option)
                .collect(),
        }
    }

    /// A list of numbers.
    pub fn of_numbers<N: Copy + Display + PartialEq>(
        label: String,
        numbers: impl Iterator<Item = N>,
        current: N,
        effect: impl Fn(N) -> Effect,
    ) -> Self {
        let option = |number: N| ChoiceOption {
            key: number.to_string(),
            name: number.to_string(),
            is_chosen: number == current,
            effect: effect(number),
        };
        Self {
            label,
            options: numbers.map(option).collect(),
        }
    }

    /// `None` if there is nothing to choose. `effect` takes a column's key.
    pub fn of_columns(columns: &[Column], effect: impl Fn(String) -> Effect) -> Option<Self> {
        let option = |column: &Column| ChoiceOption {
            key: column.key(),
            name: column_name(column),
            is_chosen: column.is_used,
            effect: effect(column.key()),
        };
        (!columns.is_empty()).then(|| Self {
            label: tr!(column_chooser),
            options: columns.iter().map(option).collect(),
        })
    }
}

/// An entry of the Examples menu.
pub struct Example {
    /// Its name in the menu.
    pub title: String,
    /// What it teaches, in one line.
    pub point: String,
    /// The fragment that opens it.
    pub link: String,
}
