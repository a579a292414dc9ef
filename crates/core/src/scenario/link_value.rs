//! How each kind of value is spelled in a link.

use super::keyword::Keyword;
use super::options::{Bounded, Version};
use super::typed::UserText;
use crate::limits;
use huffscope_codes::fano::Place;
use huffscope_codes::huffman::Pick;
use huffscope_codes::{Radix, Turn, spell};
use std::ops::RangeInclusive;

/// Why a link, or one of its keys, could not be read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum LinkError {
    /// It passes the limit on typed text.
    TooLong,
    /// It passes that limit once it is unpacked.
    TooLongUnpacked,
    /// It has this unknown version.
    Version(String),
    /// A packed value cannot be unpacked.
    Damaged {
        /// Its key.
        key: &'static str,
    },
    /// A value is not one that its key takes.
    BadValue {
        /// Its key.
        key: &'static str,
        /// The value as it was written.
        value: String,
        /// What it should have been.
        expected: Expected,
    },
}

/// What a bad value should have been.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Expected {
    /// One of these words.
    OneOf(Vec<&'static str>),
    /// A whole number.
    Whole,
    /// A whole number in this range.
    Between(RangeInclusive<usize>),
    /// A whole number below 2^64.
    Seed,
    /// Two numbers with a point between them.
    Pick,
    /// A list of such values, with commas.
    ListOf(Box<Expected>),
    /// A list of at most this many items.
    ShorterList(usize),
}

/// A value that a link can spell.
pub(crate) trait LinkValue: Sized {
    /// Whether it is free text, which a link may pack.
    const IS_TEXT: bool = false;

    fn read(text: &str) -> Result<Self, Expected>;
    fn write(&self) -> String;
}

/// The value whose key is `text`, ignoring case and surrounding white space.
pub(crate) fn one_of<T: Copy>(
    text: &str,
    values: impl Iterator<Item = T> + Clone,
    key: fn(T) -> &'static str,
) -> Result<T, Expected> {
    let found = values
        .clone()
        .find(|&value| key(value).eq_ignore_ascii_case(text.trim()));
    found.ok_or_else(|| Expected::OneOf(values.map(key).collect()))
}

/// A field of the scenario, as its key in a link sees it.
pub(crate) trait LinkField {
    fn set(&mut self, text: &str) -> Result<(), Expected>;

    /// `None` at its default.
    fn get(&self) -> Option<String>;
}

impl<T: LinkValue + Default + PartialEq> LinkField for T {
    fn set(&mut self, text: &str) -> Result<(), Expected> {
        *self = T::read(text)?;
        Ok(())
    }

    fn get(&self) -> Option<String> {
        (*self != T::default()).then(|| self.write())
    }
}

impl<K: Keyword> LinkValue for K {
    fn read(text: &str) -> Result<Self, Expected> {
        one_of(text, K::all(), K::key)
    }

    fn write(&self) -> String {
        self.key().into()
    }
}

impl LinkValue for UserText {
    const IS_TEXT: bool = true;

    fn read(text: &str) -> Result<Self, Expected> {
        Ok(text.into())
    }

    fn write(&self) -> String {
        String::from(&**self)
    }
}

impl LinkValue for bool {
    fn read(text: &str) -> Result<Self, Expected> {
        match text.trim() {
            "0" => Ok(false),
            "1" => Ok(true),
            _ => Err(Expected::OneOf(vec!["0", "1"])),
        }
    }

    fn write(&self) -> String {
        u8::from(*self).to_string()
    }
}

/// Saturates, since a step past the end means the end however far past it is.
impl LinkValue for usize {
    fn read(text: &str) -> Result<Self, Expected> {
        let text = text.trim();
        if text.is_empty() || !text.bytes().all(|byte| byte.is_ascii_digit()) {
            return Err(Expected::Whole);
        }
        Ok(text.parse().unwrap_or(usize::MAX))
    }

    fn write(&self) -> String {
        self.to_string()
    }
}

impl LinkValue for u64 {
    fn read(text: &str) -> Result<Self, Expected> {
        text.trim().parse().map_err(|_| Expected::Seed)
    }

    fn write(&self) -> String {
        self.to_string()
    }
}

impl LinkValue for Radix {
    fn read(text: &str) -> Result<Self, Expected> {
        let radix = usize::read(text).ok().and_then(Self::new);
        radix.ok_or(Expected::Between(Self::BINARY.get()..=Self::LARGEST.get()))
    }

    fn write(&self) -> String {
        self.to_string()
    }
}

impl<const MAX: usize, const DEFAULT: usize> LinkValue for Bounded<MAX, DEFAULT> {
    fn read(text: &str) -> Result<Self, Expected> {
        usize::read(text)
            .ok()
            .and_then(Self::new)
            .ok_or(Expected::Between(Self::RANGE))
    }

    fn write(&self) -> String {
        self.to_string()
    }
}

impl LinkValue for Version {
    fn read(text: &str) -> Result<Self, Expected> {
        one_of(text, Self::all(), Self::letter)
    }

    fn write(&self) -> String {
        self.to_string()
    }
}

impl LinkValue for Pick {
    fn read(text: &str) -> Result<Self, Expected> {
        let (join, node) = text.split_once('.').ok_or(Expected::Pick)?;
        Ok(Self {
            join: usize::read(join)?,
            node: usize::read(node)?,
        })
    }

    fn write(&self) -> String {
        format!("{}.{}", self.join, self.node)
    }
}

impl LinkValue for Place {
    fn read(text: &str) -> Result<Self, Expected> {
        let (cut, at) = text.split_once('.').ok_or(Expected::Pick)?;
        Ok(Self {
            cut: usize::read(cut)?,
            at: usize::read(at)?,
        })
    }

    fn write(&self) -> String {
        format!("{}.{}", self.cut, self.at)
    }
}

impl LinkValue for Turn {
    fn read(text: &str) -> Result<Self, Expected> {
        let (node, order) = text.split_once('.').ok_or(Expected::Pick)?;
        let order: Option<Vec<u8>> = order
            .trim()
            .chars()
            .map(|c| Radix::LARGEST.digit(c))
            .collect();
        Ok(Self {
            node: usize::read(node)?,
            order: order.ok_or(Expected::Pick)?,
        })
    }

    fn write(&self) -> String {
        format!("{}.{}", self.node, spell(&self.order))
    }
}

impl<T: LinkValue> LinkValue for Option<T> {
    const IS_TEXT: bool = T::IS_TEXT;

    fn read(text: &str) -> Result<Self, Expected> {
        T::read(text).map(Some)
    }

    fn write(&self) -> String {
        self.as_ref().map(T::write).unwrap_or_default()
    }
}

impl<T: LinkValue> LinkValue for Vec<T> {
    fn read(text: &str) -> Result<Self, Expected> {
        let mut items = Vec::new();
        for item in text.split(',').filter(|item| !item.is_empty()) {
            if items.len() == limits::CHOICES {
                return Err(Expected::ShorterList(limits::CHOICES));
            }
            items.push(T::read(item).map_err(|expected| Expected::ListOf(Box::new(expected)))?);
        }
        Ok(items)
    }

    fn write(&self) -> String {
        self.iter().map(T::write).collect::<Vec<_>>().join(",")
    }
}
