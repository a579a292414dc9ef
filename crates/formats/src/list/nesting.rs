//! Tokens, nested by their brackets into the collections of a program: items in groups, with or without keys.

use super::tokens::{Kind, Token};
use crate::error::{BracketFault, Error, Result};
use crate::symbol::excerpt;

/// No list needs more, and it keeps what follows from running out of stack.
const DEEPEST: usize = 16;
/// Words that only say what kind of group they start, in Scheme.
const CONSTRUCTORS: &[&str] = &["list", "vector", "cons", "quote"];
/// Words that only say what kind of number is in the brackets after them.
const CONVERSIONS: &[&str] = &["Decimal", "Fraction", "float", "int", "tensor", "Some"];

pub(super) enum Value<'a> {
    Item(&'a Token<'a>),
    Group(Vec<Element<'a>>),
}

pub(super) struct Element<'a> {
    pub(super) key: Option<&'a Token<'a>>,
    pub(super) value: Value<'a>,
}

impl<'a> Value<'a> {
    pub(super) fn item(&self) -> Option<&'a Token<'a>> {
        match self {
            Self::Item(token) => Some(token),
            Self::Group(_) => None,
        }
    }

    pub(super) fn group(&self) -> Option<&[Element<'a>]> {
        match self {
            Self::Item(_) => None,
            Self::Group(elements) => Some(elements),
        }
    }

    /// An item, or the only one in a group, as in C's `['a'] = 5`.
    fn lone_item(&self) -> Option<&'a Token<'a>> {
        match self.group() {
            Some([Element { key: None, value }]) => value.item(),
            _ => self.item(),
        }
    }

    fn word(&self) -> Option<&'a Token<'a>> {
        self.item().filter(|token| token.kind == Kind::Word)
    }
}

/// What stands between two separators: values, and the links between them.
#[derive(Default)]
struct Phrase<'a> {
    /// What stands before the first link, between each two, and after the last.
    parts: Vec<Vec<Value<'a>>>,
    last: Vec<Value<'a>>,
}

impl<'a> Phrase<'a> {
    /// Adds a group, in place of words before it such as `new Node` or `Counter`.
    fn add_group(&mut self, group: Value<'a>) {
        let word = self.last.last().and_then(Value::word);
        match (word, group.lone_item()) {
            (Some(word), Some(item))
                if word.text.contains('.') || CONVERSIONS.contains(&&*word.text) =>
            {
                self.last.pop();
                self.last.push(Value::Item(item));
            }
            // As in `A (0.4)`, or the size of an array.
            (Some(_), Some(_)) => self.last.push(group),
            // The brackets of an array's type.
            _ if group.group().is_some_and(<[_]>::is_empty) && word.is_some() => {}
            _ => {
                // JavaScript prints `Map(3)` before a map.
                let has_size = matches!(&self.last[..], [.., name, size] if name.word().is_some() && size.group().is_some() && size.lone_item().is_some());
                self.last.pop_if(|_| has_size);
                while self.last.pop_if(|value| value.word().is_some()).is_some() {}
                self.last.push(group);
            }
        }
    }

    /// `int freq[6] = {…}` and `freq: list[int] = […]` give the group a name, and say nothing else.
    fn declaration(&mut self) -> Option<Element<'a>> {
        let key = self.parts.first()?.iter().rev().find_map(Value::word)?;
        let is_only_group = self
            .last
            .iter()
            .filter(|value| value.lone_item().is_none())
            .count()
            == 1;
        let value = self
            .last
            .pop_if(|value| is_only_group && value.group().is_some())?;
        Some(Element {
            key: Some(key),
            value,
        })
    }

    fn elements(mut self, is_outermost: bool) -> Vec<Element<'a>> {
        if is_outermost && let Some(declared) = self.declaration() {
            return vec![declared];
        }
        let mut elements = Vec::new();
        let mut key = None;
        let links = self.parts.len();
        for (index, mut part) in self.parts.into_iter().chain([self.last]).enumerate() {
            let gives_key = index < links && part.len() > usize::from(key.is_some());
            let next_key = part.pop_if(|value| gives_key && value.lone_item().is_some());
            elements.extend(part.into_iter().map(|value| Element {
                key: key.take(),
                value,
            }));
            key = next_key.and_then(|value| value.lone_item()).or(key);
        }
        // A key without a value has an empty one, so that it is reported.
        elements.extend(key.map(|key| Element {
            key: Some(key),
            value: Value::Group(Vec::new()),
        }));
        elements
    }
}

/// A group that is still open.
#[derive(Default)]
struct Open<'a> {
    bracket: Option<&'a Token<'a>>,
    /// The rows of a matrix that semicolons have ended.
    rows: Vec<Vec<Element<'a>>>,
    elements: Vec<Element<'a>>,
    phrase: Phrase<'a>,
    has_commas: bool,
}

impl<'a> Open<'a> {
    fn end_phrase(&mut self) {
        let phrase = std::mem::take(&mut self.phrase);
        // Between commas, `Leaf 'a' 5` is a group without its brackets.
        let is_applied = matches!(&phrase.last[..], [name, .., last] if name.word().is_some_and(|word| word.text.starts_with(char::is_alphabetic)) && last.item().is_some());
        let is_group =
            is_applied && phrase.parts.is_empty() && self.has_commas && self.bracket.is_some();
        let elements = phrase.elements(self.bracket.is_none());
        if is_group {
            self.elements.push(Element {
                key: None,
                value: Value::Group(elements),
            });
        } else {
            self.elements.extend(elements);
        }
    }

    fn take(&mut self, token: &'a Token<'a>) {
        let is_empty =
            self.elements.is_empty() && self.phrase.parts.is_empty() && self.phrase.last.is_empty();
        self.has_commas |= token.kind == Kind::Comma;
        match token.kind {
            Kind::Word
                if is_empty
                    && self.bracket.is_some_and(|open| open.text == "(")
                    && CONSTRUCTORS.contains(&&*token.text) => {}
            Kind::Word | Kind::Number | Kind::Quoted => self.phrase.last.push(Value::Item(token)),
            Kind::Link => self
                .phrase
                .parts
                .push(std::mem::take(&mut self.phrase.last)),
            // The value may be on the line after its key.
            Kind::LineEnd if self.phrase.last.is_empty() => {}
            Kind::Semicolon if self.bracket.is_some() => {
                self.end_phrase();
                self.rows.push(std::mem::take(&mut self.elements));
            }
            Kind::Comma | Kind::Semicolon | Kind::LineEnd => self.end_phrase(),
            Kind::Stop | Kind::Open | Kind::Close => {}
        }
    }

    fn close(mut self) -> Vec<Element<'a>> {
        self.end_phrase();
        let mut rows = self.rows;
        rows.push(self.elements);
        rows.retain(|row| !row.is_empty());
        let is_matrix =
            rows.len() > 1 && rows.iter().all(|row| row.len() > 1 && row[0].key.is_none());
        if is_matrix {
            rows.into_iter()
                .map(|row| Element {
                    key: None,
                    value: Value::Group(row),
                })
                .collect()
        } else {
            rows.into_iter().flatten().collect()
        }
    }
}

/// The outermost elements of `text`.
pub(super) fn nest<'a>(text: &str, tokens: &'a [Token<'a>]) -> Result<Vec<Element<'a>>> {
    let fault = |bracket: &Token, fault| Error::Bracket {
        position: text[..bracket.span.start].chars().count() + 1,
        rest: excerpt(&text[bracket.span.start..]),
        fault,
    };
    let mut around = Vec::new();
    let mut open = Open::default();
    for token in tokens {
        match token.kind {
            Kind::Open if around.len() == DEEPEST => {
                return Err(fault(token, BracketFault::TooDeep));
            }
            Kind::Open => around.push(std::mem::replace(
                &mut open,
                Open {
                    bracket: Some(token),
                    ..Open::default()
                },
            )),
            Kind::Close => {
                let outer = around
                    .pop()
                    .ok_or_else(|| fault(token, BracketFault::Unopened))?;
                let group = std::mem::replace(&mut open, outer).close();
                open.phrase.add_group(Value::Group(group));
            }
            _ => open.take(token),
        }
    }
    match open.bracket {
        Some(bracket) => Err(fault(bracket, BracketFault::Unclosed)),
        None => Ok(open.close()),
    }
}
