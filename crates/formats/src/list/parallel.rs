//! Lists side by side, of which one may have the symbols and the others values.

use super::tokens::{Kind, Token};
use crate::columns::{self, Candidate, Columns};
use crate::entries::Entry;
use crate::error::{Error, Result};
use crate::headings;
use crate::listing::{Form, Listing, Request};
use crate::symbol::{excerpt, letter_name};
use crate::values::Values;
use std::borrow::Cow;
use std::collections::HashSet;

#[derive(Clone, Default)]
pub(super) struct Cell<'a> {
    pub(super) text: Cow<'a, str>,
    /// Whether it is a number, and not a string of digits.
    pub(super) is_number: bool,
}

impl<'a> Cell<'a> {
    pub(super) fn string(text: impl Into<Cow<'a, str>>) -> Self {
        Self {
            text: text.into(),
            is_number: false,
        }
    }
}

impl<'a> From<&'a Token<'a>> for Cell<'a> {
    fn from(token: &'a Token<'a>) -> Self {
        Self {
            text: Cow::Borrowed(&token.text),
            is_number: token.kind == Kind::Number,
        }
    }
}

#[derive(Default)]
pub(super) struct List<'a> {
    pub(super) name: Option<&'a str>,
    pub(super) cells: Vec<Cell<'a>>,
    /// Whether these are the keys of a map, and so symbols whatever they look like.
    pub(super) is_keys: bool,
}

impl<'a> List<'a> {
    pub(super) fn new(name: Option<&'a str>, cells: impl IntoIterator<Item = Cell<'a>>) -> Self {
        Self {
            name,
            cells: cells.into_iter().collect(),
            is_keys: false,
        }
    }

    pub(super) fn keys(cells: impl IntoIterator<Item = Cell<'a>>) -> Self {
        Self {
            is_keys: true,
            ..Self::new(None, cells)
        }
    }

    pub(super) fn texts(&self) -> Vec<&str> {
        self.cells.iter().map(|cell| &*cell.text).collect()
    }

    /// Most of them, so that one bad value is reported in its place.
    pub(super) fn has_values(&self, values: Values) -> bool {
        !self.is_keys
            && 2 * self
                .cells
                .iter()
                .filter(|cell| values.may_be(&cell.text))
                .count()
                >= self.cells.len()
    }

    fn is_numbers(&self) -> bool {
        self.cells.iter().all(|cell| cell.is_number)
    }

    /// Such as the constructor that each record starts with.
    fn is_constant(&self) -> bool {
        self.cells.len() > 1
            && self
                .cells
                .iter()
                .all(|cell| cell.text == self.cells[0].text)
    }

    fn could_number_symbols(&self) -> bool {
        let mut seen = HashSet::new();
        self.cells
            .iter()
            .all(|cell| cell.text.parse::<u64>().is_ok() && seen.insert(&cell.text))
    }

    fn counts_up(&self) -> bool {
        let numbers: Option<Vec<u64>> = self
            .cells
            .iter()
            .map(|cell| cell.text.parse().ok())
            .collect();
        numbers.is_some_and(|numbers| {
            numbers
                .windows(2)
                .all(|pair| pair[0].checked_add(1) == Some(pair[1]))
        })
    }

    fn names_values(&self, values: Values) -> bool {
        self.name.is_some_and(|name| {
            headings::names(name, values) || headings::names(name, Values::Weights)
        })
    }
}

/// The index of the list that has the symbols, if one has.
fn symbols(lists: &[List], values: Values) -> Result<Option<usize>> {
    let first = |test: &dyn Fn(&List) -> bool| lists.iter().position(test);
    let plain = first(&|list| list.is_keys)
        .or_else(|| {
            first(&|list| {
                list.name.is_some_and(headings::names_symbols)
                    && !list.names_values(values)
                    && lists.len() > 1
            })
        })
        .or_else(|| {
            first(&|list| {
                !list.is_constant()
                    && !list.cells.iter().all(|cell| values.may_be(&cell.text))
                    && lists.len() > 1
            })
        })
        .or_else(|| first(&|list| !list.has_values(values)));
    let [left, right, ..] = lists else {
        return Ok(plain);
    };
    Ok(match plain {
        Some(_) => plain,
        None if left.names_values(values) && right.names_values(values) => None,
        None if left.names_values(values) => Some(1),
        None if right.names_values(values) || !left.is_numbers() || left.counts_up() => Some(0),
        None if !right.is_numbers() && !matches!(values, Values::Codewords(_)) => Some(1),
        None => match (left.could_number_symbols(), right.could_number_symbols()) {
            (true, true) if values == Values::Weights => {
                return Err(columns::which_are_symbols(&left.texts(), &right.texts()));
            }
            (true, _) => Some(0),
            (false, true) => Some(1),
            (false, false) => None,
        },
    })
}

pub(super) fn unequal(one: &List, other: &List) -> Error {
    Error::UnequalLists(
        [one, other].map(|list| (excerpt(&list.texts().join(", ")), list.cells.len())),
    )
}

/// There is at least one list.
pub(super) fn read(lists: &[List], form: Form, request: Request) -> Result<Listing> {
    if let Some(other) = lists
        .iter()
        .find(|list| list.cells.len() != lists[0].cells.len())
    {
        return Err(unequal(&lists[0], other));
    }
    let symbols = symbols(lists, request.values)?;
    let others = || (0..lists.len()).filter(|&index| Some(index) != symbols);
    let mut likely: Vec<usize> = others()
        .filter(|&index| lists[index].has_values(request.values))
        .collect();
    if likely.is_empty() {
        // Reading it, or a column that is not there, gives the message that names the place.
        likely.push(others().next_back().unwrap_or(lists.len()));
    }
    let name = |index: usize| lists.get(index).and_then(|list| list.name);
    let usual = likely
        .iter()
        .find(|&&index| name(index).is_some_and(|name| headings::names(name, Values::Weights)));
    let entries = |index: usize| {
        let entry = |row: usize| {
            let symbol = symbols.map_or_else(
                || letter_name(row).into(),
                |symbols| lists[symbols].cells[row].text.clone(),
            );
            Entry::new(
                row,
                symbol,
                lists.get(index).map_or("", |list| &list.cells[row].text),
            )
        };
        (0..lists[0].cells.len()).map(entry).collect()
    };
    let columns = Columns {
        usual: *usual.unwrap_or(&likely[0]),
        candidates: likely
            .iter()
            .map(|&index| Candidate {
                index,
                heading: name(index).map(String::from),
            })
            .collect(),
        entries: &entries,
        form,
        doubtful: &[','],
    };
    columns.read(request)
}
