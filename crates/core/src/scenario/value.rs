//! How each kind of value is spelled in a link.

use std::cell::OnceCell;
use std::ops::Deref;
use std::rc::Rc;

pub(super) trait Value: Sized {
    /// Fails with a description of what was expected.
    fn read(text: &str) -> Result<Self, String>;
    fn write(&self) -> Option<String>;
}

pub(super) fn position(text: &str, keys: &[&str]) -> Result<usize, String> {
    let found = keys
        .iter()
        .position(|key| key.eq_ignore_ascii_case(text.trim()));
    found.ok_or_else(|| format!("one of {}", keys.join(", ")))
}

/// What a user typed, kept as typed and cheap to clone.
#[derive(Clone, Debug, Default)]
pub struct Typed(Rc<(String, OnceCell<String>)>);

impl Typed {
    /// Packed once, since every step rewrites the address.
    pub(super) fn packed(&self) -> &str {
        self.0.1.get_or_init(|| super::pack::pack(self))
    }
}

impl From<&str> for Typed {
    fn from(text: &str) -> Self {
        Self(Rc::new((text.into(), OnceCell::new())))
    }
}

impl Deref for Typed {
    type Target = str;

    fn deref(&self) -> &str {
        &self.0.0
    }
}

impl PartialEq for Typed {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0) || **self == **other
    }
}

/// A whole number from `MIN` to `MAX`, which is `DEFAULT` unless chosen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ranged<const MIN: usize, const MAX: usize, const DEFAULT: usize>(usize);

impl<const MIN: usize, const MAX: usize, const DEFAULT: usize> Ranged<MIN, MAX, DEFAULT> {
    pub fn get(self) -> usize {
        self.0
    }
}

impl<const MIN: usize, const MAX: usize, const DEFAULT: usize> Default
    for Ranged<MIN, MAX, DEFAULT>
{
    fn default() -> Self {
        Self(DEFAULT)
    }
}

impl<const MIN: usize, const MAX: usize, const DEFAULT: usize> Value for Ranged<MIN, MAX, DEFAULT> {
    fn read(text: &str) -> Result<Self, String> {
        let number = usize::read(text)
            .ok()
            .filter(|number| (MIN..=MAX).contains(number));
        number
            .map(Self)
            .ok_or_else(|| format!("a whole number from {MIN} to {MAX}"))
    }

    fn write(&self) -> Option<String> {
        self.0.write()
    }
}

impl Value for u64 {
    fn read(text: &str) -> Result<Self, String> {
        text.trim()
            .parse()
            .map_err(|_| "a whole number below 2^64".into())
    }

    fn write(&self) -> Option<String> {
        Some(self.to_string())
    }
}

/// Saturates, since a step past the end means the end however far past it is.
impl Value for usize {
    fn read(text: &str) -> Result<Self, String> {
        let text = text.trim();
        if text.is_empty() || !text.bytes().all(|byte| byte.is_ascii_digit()) {
            return Err("a whole number".into());
        }
        Ok(text.parse().unwrap_or(usize::MAX))
    }

    fn write(&self) -> Option<String> {
        Some(self.to_string())
    }
}

impl Value for bool {
    fn read(text: &str) -> Result<Self, String> {
        position(text, &["0", "1"]).map(|index| index == 1)
    }

    fn write(&self) -> Option<String> {
        Some(if *self { "1" } else { "0" }.into())
    }
}

impl<T: Value> Value for Option<T> {
    fn read(text: &str) -> Result<Self, String> {
        T::read(text).map(Some)
    }

    fn write(&self) -> Option<String> {
        self.as_ref()?.write()
    }
}

/// Lists are of choices made by hand, and each item is replayed on every change.
const LONGEST_LIST: usize = 1000;

impl<T: Value> Value for Vec<T> {
    fn read(text: &str) -> Result<Self, String> {
        let mut items = Vec::new();
        for item in text.split(',').filter(|item| !item.is_empty()) {
            if items.len() == LONGEST_LIST {
                return Err(format!("a list of at most {LONGEST_LIST} items"));
            }
            items.push(
                T::read(item).map_err(|item| format!("a list with commas, each item {item}"))?,
            );
        }
        Ok(items)
    }

    fn write(&self) -> Option<String> {
        Some(
            self.iter()
                .filter_map(T::write)
                .collect::<Vec<_>>()
                .join(","),
        )
    }
}

/// A tie settled by hand: at join number `join`, from 0, the tree `node` goes before its equals.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pick {
    pub(crate) join: usize,
    pub(crate) node: usize,
}

impl Value for Pick {
    fn read(text: &str) -> Result<Self, String> {
        let (join, node) = text.split_once('.').ok_or("two numbers, such as 1.5")?;
        Ok(Self {
            join: usize::read(join)?,
            node: usize::read(node)?,
        })
    }

    fn write(&self) -> Option<String> {
        Some(format!("{}.{}", self.join, self.node))
    }
}

/// A list as a link spells it.
pub(crate) fn numbers(items: &[usize]) -> String {
    items.to_vec().write().unwrap_or_default()
}

pub(crate) fn picks(items: Vec<Pick>) -> String {
    items.write().unwrap_or_default()
}
