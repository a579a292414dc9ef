//! The grammar that weight lists, typed codes and length lists share: symbols paired with values.

use super::symbol::{self, excerpt};
use super::{Source, SymbolId};
use crate::error::{Error, Result, bail};
use crate::limits;
use std::borrow::Cow;

pub(crate) struct Entry<'a> {
    pub(crate) symbol: Cow<'a, str>,
    pub(crate) value: &'a str,
    /// From 1.
    number: usize,
    typed: Cow<'a, str>,
}

impl<'a> Entry<'a> {
    pub(crate) fn new(index: usize, symbol: Cow<'a, str>, value: &'a str) -> Self {
        Self {
            typed: format!("{symbol}:{value}").into(),
            symbol,
            value,
            number: index + 1,
        }
    }

    pub(crate) fn error(&self, reason: &str) -> Error {
        Error::new(format!(
            "Entry {}, \"{}\": {reason}.",
            self.number,
            excerpt(&self.typed)
        ))
    }

    /// Lists the entry's symbol, which must be new.
    pub(crate) fn add_to(&self, source: &mut Source) -> Result<SymbolId> {
        match source.id(&self.symbol) {
            _ if self.symbol.is_empty() => Err(self.error("the symbol is empty")),
            Some(id) => Err(self.error(&format!(
                "{} is given twice, first as entry {}",
                source.label(id),
                id + 1
            ))),
            None => source.intern(&self.symbol),
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Grammar<'a> {
    /// What a value is called in messages.
    pub(crate) noun: &'a str,
    pub(crate) is_value: &'a dyn Fn(&str) -> bool,
    /// Whether a comma is part of a number, rather than a separator.
    pub(crate) decimal_commas: bool,
}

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
    span: std::ops::Range<usize>,
}

impl Token<'_> {
    fn is_item(&self) -> bool {
        matches!(self.kind, Kind::Word | Kind::Quoted)
    }
}

pub(crate) fn is_separator(c: char) -> bool {
    c.is_whitespace() || matches!(c, ',' | ';' | ':' | '=')
}

/// Reads the quoted symbol that `text` starts with: the symbol, and its length with the quotes.
fn quoted(text: &str) -> Option<(String, usize)> {
    if text
        .strip_prefix("\"\\\"")
        .is_some_and(|rest| rest.starts_with(is_separator))
    {
        return Some(("\\".into(), 3));
    }
    let (mut symbol, mut at) = (String::new(), 1);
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
            '"' => match quoted(rest) {
                Some((symbol, length)) => (Kind::Quoted, symbol.into(), length),
                None => bail!(
                    "The quote at character {}, {}, is never closed. A quote as a symbol is written \"\\\"\".",
                    text[..at].chars().count() + 1,
                    excerpt(rest)
                ),
            },
            _ => {
                let length = rest.find(ends_word).unwrap_or(rest.len());
                (Kind::Word, rest[..length].into(), length)
            }
        };
        if tokens.len() > 6 * limits::SYMBOLS {
            return Err(limits::too_many_symbols());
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

impl Grammar<'_> {
    pub(crate) fn read<'a>(&self, text: &'a str) -> Result<Vec<Entry<'a>>> {
        let tokens = tokens(text, self.decimal_commas)?;
        let has_colons = tokens.iter().any(|token| token.kind == Kind::Colon);
        if !has_colons && let Some(entries) = self.read_rows(text, &tokens)? {
            return Ok(entries);
        }
        self.read_pairs(text, &tokens, has_colons)
    }

    fn holds_value(&self, token: &Token) -> bool {
        token.kind == Kind::Word && (self.is_value)(&token.text)
    }

    /// Reads a bare list, or a row of symbols above a row of values.
    fn read_rows<'a>(&self, text: &'a str, tokens: &[Token<'a>]) -> Result<Option<Vec<Entry<'a>>>> {
        let lines = tokens.split(|token| token.kind == Kind::LineEnd);
        let mut lines: Vec<Vec<&Token>> = lines
            .map(|line| line.iter().filter(|t| t.is_item()).collect())
            .collect();
        lines.retain(|line| !line.is_empty());
        let values = |line: &[&Token]| line.iter().filter(|token| self.holds_value(token)).count();
        let all_values = |line: &[&Token]| values(line) == line.len();
        let two_columns = lines.len() > 1
            && lines
                .iter()
                .all(|line| line.len() == 2 && self.holds_value(line[1]));
        if two_columns {
            return Ok(None);
        }
        if let [above, below] = &lines[..] {
            let headed = usize::from(
                below.len() > 2 && !self.holds_value(below[0]) && above.len() == below.len(),
            );
            let (above, below) = (&above[headed..], &below[headed..]);
            let whole = |token: &&Token| token.text.bytes().all(|byte| byte.is_ascii_digit());
            let rising = above.iter().all(whole)
                && above.is_sorted_by_key(|token| (token.text.len(), &token.text));
            let is_heading =
                values(above) == 0 || above.len() == below.len() && (!all_values(above) || rising);
            if is_heading && all_values(below) {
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
                    return Err(entry(below.len()).error(&format!("the {} is missing", self.noun)));
                }
                return Ok(Some((0..below.len()).map(entry).collect()));
            }
        }
        if !lines.iter().all(|line| all_values(line)) {
            return Ok(None);
        }
        let entry = |(index, token): (usize, &&Token)| {
            let value = &text[token.span.clone()];
            Entry {
                symbol: symbol::letter_name(index).into(),
                value,
                number: index + 1,
                typed: value.into(),
            }
        };
        Ok(Some(
            lines.iter().flatten().enumerate().map(entry).collect(),
        ))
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
            let colon = kind(at) == Some(Kind::Colon);
            let comma = !has_colons && kind(at) == Some(Kind::Separator);
            let next = at + usize::from(colon || comma);
            // In "a: b:2" and "a b 2", b starts the next entry.
            let value = tokens
                .get(next)
                .filter(|token| token.is_item() && kind(next + 1) != Some(Kind::Colon));
            let value = value.filter(|token| {
                colon
                    || token.text.starts_with(|c: char| !c.is_alphabetic())
                    || self.holds_value(token)
            });
            let end = value.map_or(tokens[at - usize::from(!colon)].span.end, |token| {
                token.span.end
            });
            let entry = Entry {
                symbol: first.text.clone(),
                value: value.map_or("", |token| text[token.span.clone()].trim_matches('"')),
                number: entries.len() + 1,
                typed: text[first.span.start..end].into(),
            };
            if first.kind == Kind::Colon {
                return Err(entry.error(
                    "the symbol is missing. A space, comma, colon or = goes in double quotes",
                ));
            }
            if value.is_none() {
                return Err(entry.error(&format!("the {} is missing", self.noun)));
            }
            entries.push(entry);
            at = next + 1;
        }
        Ok(entries)
    }
}

/// A symbol as a list has to spell it.
pub(crate) fn quote(name: &str) -> String {
    let escaped = symbol::rewrite(name, &|c, unseen, out| match c {
        '"' => out.push_str("\"\""),
        '\\' => out.push_str("\\\\"),
        _ if unseen && c != ' ' => symbol::escape(c, out),
        _ => out.push(c),
    });
    if escaped == name && !name.contains(is_separator) {
        escaped
    } else {
        format!("\"{escaped}\"")
    }
}

/// Writes each symbol of `source` with its value.
pub(crate) fn write(
    source: &Source,
    separator: &str,
    value: &dyn Fn(SymbolId) -> String,
) -> String {
    let entries: Vec<String> = (0..source.len())
        .map(|id| format!("{}:{}", quote(source.name(id)), value(id)))
        .collect();
    entries.join(separator)
}
