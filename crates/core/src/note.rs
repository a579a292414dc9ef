//! What the page says beside the input, and the lists that it lets the user choose from.

use crate::scenario::{Edit, InputEdit, Keyword, Offer};
use crate::words::{column_name, how_read, name_of, say};
use huffscope_formats::listing::{Column, Listing};
use std::fmt::Display;

/// A quiet line on how the input was taken, with the ways to take it otherwise.
#[derive(Clone, Default)]
pub struct Note {
    pub text: String,
    pub offers: Vec<Offer>,
    pub choices: Vec<Choice<Edit>>,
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

/// A drop-down list, each of whose alternatives has an effect.
#[derive(Clone)]
pub struct Choice<Effect> {
    pub label: String,
    pub alternatives: Vec<Alternative<Effect>>,
}

#[derive(Clone)]
pub struct Alternative<Effect> {
    /// Its value in the page, as a link would spell it.
    pub key: String,
    pub name: String,
    pub is_chosen: bool,
    pub effect: Effect,
}

impl<Effect> Choice<Effect> {
    /// The same list with other effects.
    pub fn map<Other>(self, change: impl Fn(Effect) -> Other) -> Choice<Other> {
        let alternative = |Alternative {
                               key,
                               name,
                               is_chosen,
                               effect,
                           }| Alternative {
            key,
            name,
            is_chosen,
            effect: change(effect),
        };
        Choice {
            label: self.label,
            alternatives: self.alternatives.into_iter().map(alternative).collect(),
        }
    }

    /// Every value of an option.
    pub fn of<K: Keyword>(label: String, current: K, effect: impl Fn(K) -> Effect) -> Self {
        let alternative = |value: K| Alternative {
            key: value.key().into(),
            name: name_of(value),
            is_chosen: value == current,
            effect: effect(value),
        };
        Self {
            label,
            alternatives: K::all().map(alternative).collect(),
        }
    }

    /// The same for an option that may be left out of the link, which the first alternative does.
    pub fn of_optional<K: Keyword>(
        label: String,
        absent: String,
        current: Option<K>,
        effect: impl Fn(Option<K>) -> Effect,
    ) -> Self {
        let alternative = |value: Option<K>| Alternative {
            key: value.map(K::key).unwrap_or_default().into(),
            name: value.map_or_else(|| absent.clone(), name_of),
            is_chosen: value == current,
            effect: effect(value),
        };
        Self {
            label,
            alternatives: [None]
                .into_iter()
                .chain(K::all().map(Some))
                .map(alternative)
                .collect(),
        }
    }

    pub fn of_numbers<N: Copy + Display + PartialEq>(
        label: String,
        numbers: impl Iterator<Item = N>,
        current: N,
        effect: impl Fn(N) -> Effect,
    ) -> Self {
        let alternative = |number: N| Alternative {
            key: number.to_string(),
            name: number.to_string(),
            is_chosen: number == current,
            effect: effect(number),
        };
        Self {
            label,
            alternatives: numbers.map(alternative).collect(),
        }
    }

    /// `None` if there is nothing to choose. `effect` takes a column's key.
    pub fn of_columns(columns: &[Column], effect: impl Fn(String) -> Effect) -> Option<Self> {
        let alternative = |column: &Column| Alternative {
            key: column.key(),
            name: column_name(column),
            is_chosen: column.is_used,
            effect: effect(column.key()),
        };
        (!columns.is_empty()).then(|| Self {
            label: say!(column_chooser),
            alternatives: columns.iter().map(alternative).collect(),
        })
    }
}

/// An entry of the Examples menu.
pub struct Example {
    pub title: String,
    /// What it teaches, in one line.
    pub point: String,
    pub link: String,
}
