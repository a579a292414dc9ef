//! The grammar of the plain forms: `a:45, b:13`, a bare list, and a row of symbols above a row of values.

use crate::entries::{Entry, is_separator};
use crate::error::{EntryFault, Error, Place, Result};
use crate::symbol::{self, excerpt};
use crate::values::Values;
use huffscope_codes::{self as codes, limits};
use std::borrow::Cow;
use std::ops::Range;

/// An entry takes at most so many tokens, which bounds the memory that a list can claim.
const TOKENS_AN_ENTRY: usize = 6;

/// Stands for a codeword that is to be found.
pub const UNKNOWN: &str = "?";

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Word,
    Quoted,
    Colon,
    Separator,
    LineEnd,
}

struct Token<'a> {
    kind: Kind,
    text: Cow<'a, str>,
    span: Range<usize>,
}

impl Token<'_> {
    fn is_item(&self) -> bool {
        matches!(self.kind, Kind::Word | Kind::Quoted)
    }
}

/// Reads the quoted symbol that `text` starts with: the symbol, and its length with the quotes.
fn quoted(text: &str) -> Option<(String, usize)> {
    if text
        .strip_prefix(r#""\""#)
        .is_some_and(|rest| rest.starts_with(is_separator))
    {
        return Some(("\\".into(), 3));
    }
    let mut symbol = String::new();
    let mut at = 1;
    loop {
        let c = text[at..].chars().next()?;
        at += c.len_utf8();
        let (c, more) = match c {
            '"' if text[at..].starts_with('"') => (c, 1),
            '"' => return Some((symbol, at)),
            '\\' => symbol::unescape(&text[at..]).unwrap_or((c, 0)),
            _ => (c, 0),
        };
        symbol.push(c);
        at += more;
    }
}

fn tokens(text: &str, decimal_commas: bool) -> Result<Vec<Token<'_>>> {
    let ends_word = |c: char| is_separator(c) && !(decimal_commas && c == ',');
    let mut tokens = Vec::new();
    let mut at = 0;
    while let Some(c) = text[at..].chars().next() {
        let rest = &text[at..];
        let (kind, content, length) = match c {
            '\n' => (Kind::LineEnd, "".into(), 1),
            ':' | '=' => (Kind::Colon, "".into(), 1),
            _ if c.is_whitespace() => {
                at += c.len_utf8();
                continue;
            }
            _ if ends_word(c) => (Kind::Separator, "".into(), 1),
            '"' => {
                let (symbol, length) = quoted(rest).ok_or_else(|| Error::UnclosedQuote {
                    position: text[..at].chars().count() + 1,
                    rest: excerpt(rest),
                })?;
                (Kind::Quoted, symbol.into(), length)
            }
            _ => {
                let length = rest.find(ends_word).unwrap_or(rest.len());
                (Kind::Word, rest[..length].into(), length)
            }
        };
        if tokens.len() > TOKENS_AN_ENTRY * limits::SYMBOLS {
            return Err(codes::Error::TooManySymbols.into());
        }
        tokens.push(Token {
            kind,
            text: content,
            span: at..at + length,
        });
        at += length;
    }
    Ok(tokens)
}

#[derive(Clone, Copy)]
pub(super) struct Grammar {
    pub(super) values: Values,
    /// Whether a comma is part of a number, rather than a separator.
    pub(super) decimal_commas: bool,
    /// Whether a value may be a question mark, or be left out.
    pub(super) allows_unknown: bool,
}

impl Grammar {
    pub(super) fn read<'a>(&self, text: &'a str) -> Result<Vec<Entry<'a>>> {
        let tokens = tokens(text, self.decimal_commas)?;
        let has_colons = tokens.iter().any(|token| token.kind == Kind::Colon);
        if !has_colons && let Some(entries) = self.read_rows(text, &tokens) {
            return entries;
        }
        self.read_pairs(text, &tokens, has_colons)
    }

    fn holds_value(&self, token: &Token) -> bool {
        token.kind == Kind::Word
            && (self.values.is_plain(&token.text) || self.allows_unknown && token.text == UNKNOWN)
    }

    fn count_values(&self, line: &[&Token]) -> usize {
        line.iter().filter(|token| self.holds_value(token)).count()
    }

    fn is_all_values(&self, line: &[&Token]) -> bool {
        self.count_values(line) == line.len()
    }

    /// Reads a bare list, or a row of symbols above a row of values.
    fn read_rows<'a>(&self, text: &'a str, tokens: &[Token<'a>]) -> Option<Result<Vec<Entry<'a>>>> {
        let lines: Vec<Vec<&Token>> = tokens
            .split(|token| token.kind == Kind::LineEnd)
            .map(|line| line.iter().filter(|token| token.is_item()).collect())
            .filter(|line: &Vec<_>| !line.is_empty())
            .collect();
        let is_two_columns = lines.len() > 1
            && lines
                .iter()
                .all(|line| line.len() == 2 && self.holds_value(line[1]));
        if is_two_columns {
            return None;
        }
        if let [above, below] = &lines[..]
            && let Some(entries) = self.read_two_rows(text, above, below)
        {
            return Some(entries);
        }
        let named = |(index, token): (usize, &&Token)| {
            let value = &text[token.span.clone()];
            Entry {
                symbol: symbol::letter_name(index).into(),
                value: value.into(),
                place: Place::Entry(index + 1),
                typed: value.into(),
            }
        };
        let is_bare = lines.iter().all(|line| self.is_all_values(line));
        is_bare.then(|| Ok(lines.iter().flatten().enumerate().map(named).collect()))
    }

    fn read_two_rows<'a>(
        &self,
        text: &'a str,
        above: &[&Token<'a>],
        below: &[&Token<'a>],
    ) -> Option<Result<Vec<Entry<'a>>>> {
        let has_headings =
            below.len() > 2 && !self.holds_value(below[0]) && above.len() == below.len();
        let (above, below) = if has_headings {
            (&above[1..], &below[1..])
        } else {
            (above, below)
        };
        // Symbols may be numbers too, if they count upwards.
        let is_counting = above
            .iter()
            .all(|token| token.text.bytes().all(|byte| byte.is_ascii_digit()))
            && above.is_sorted_by_key(|token| (token.text.len(), &token.text));
        let has_symbols = self.count_values(above) == 0
            || above.len() == below.len() && (!self.is_all_values(above) || is_counting);
        if !has_symbols || !self.is_all_values(below) {
            return None;
        }
        let entry = |index: usize| {
            let symbol = above
                .get(index)
                .map_or("".into(), |token| token.text.clone());
            Entry::new(
                index,
                symbol,
                below
                    .get(index)
                    .map_or("", |token| &text[token.span.clone()]),
            )
        };
        if above.len() > below.len() {
            return Some(Err(
                entry(below.len()).error(EntryFault::MissingValue(self.values))
            ));
        }
        Some(Ok((0..below.len()).map(entry).collect()))
    }

    fn read_pairs<'a>(
        &self,
        text: &'a str,
        tokens: &[Token<'a>],
        has_colons: bool,
    ) -> Result<Vec<Entry<'a>>> {
        let kind = |at: usize| tokens.get(at).map(|token| token.kind);
        let mut entries = Vec::new();
        let mut at = 0;
        while let Some(first) = tokens.get(at) {
            at += 1;
            if matches!(first.kind, Kind::Separator | Kind::LineEnd) {
                continue;
            }
            let colon = tokens.get(at).filter(|token| token.kind == Kind::Colon);
            let stands_alone = matches!(
                kind(at + usize::from(colon.is_some())),
                None | Some(Kind::Separator | Kind::LineEnd)
            );
            if colon.is_some() || !has_colons && kind(at) == Some(Kind::Separator) {
                at += 1;
            }
            // In "a: b:2" and "a b 2", b starts the next entry.
            let value = tokens.get(at).filter(|token| {
                let may_be_value =
                    token.text.starts_with(|c: char| !c.is_alphabetic()) || self.holds_value(token);
                token.is_item()
                    && kind(at + 1) != Some(Kind::Colon)
                    && (colon.is_some() || may_be_value)
            });
            let last = value.or(colon).unwrap_or(first);
            let entry = Entry {
                symbol: first.text.clone(),
                value: value
                    .map_or("", |token| text[token.span.clone()].trim_matches('"'))
                    .into(),
                place: Place::Entry(entries.len() + 1),
                typed: text[first.span.start..last.span.end].into(),
            };
            if first.kind == Kind::Colon {
                return Err(entry.error(EntryFault::SeparatorForSymbol));
            }
            if value.is_none() && !(self.allows_unknown && stands_alone) {
                return Err(entry.error(EntryFault::MissingValue(self.values)));
            }
            entries.push(entry);
            at += usize::from(value.is_some());
        }
        Ok(entries)
    }
}
