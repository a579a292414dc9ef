//! A symbol with its value, which is what every form of list and table comes down to.

use crate::error::{EntryFault, Error, NumberFault, Place, Result};
use crate::symbol::{self, excerpt};
use crate::{number, quotes};
use huffscope_codes::{self as codes, Source, SymbolId, limits};
use std::borrow::Cow;

/// A longer list is written without commas, to leave room under the limit on typed text.
const MAX_WITH_COMMAS: usize = 1000;

#[derive(Clone)]
pub(crate) struct Entry<'a> {
    pub(crate) symbol: Cow<'a, str>,
    pub(crate) value: Cow<'a, str>,
    pub(crate) place: Place,
    /// What a message about it quotes.
    pub(crate) typed: Cow<'a, str>,
}

impl<'a> Entry<'a> {
    pub(crate) fn new(index: usize, symbol: Cow<'a, str>, value: impl Into<Cow<'a, str>>) -> Self {
        let value = value.into();
        Self {
            typed: format!("{symbol}:{value}").into(),
            symbol,
            value,
            place: Place::Entry(index + 1),
        }
    }

    pub(crate) fn error(&self, fault: impl Into<EntryFault>) -> Error {
        Error::Entry {
            place: self.place,
            typed: excerpt(&self.typed),
            fault: fault.into(),
        }
    }

    /// Lists the entry's symbol, which must be new.
    fn add_to(&self, source: &mut Source) -> Result<SymbolId> {
        source.push(&self.symbol).map_err(|error| match error {
            codes::Error::EmptyName => self.error(EntryFault::EmptySymbol),
            codes::Error::Repeated { name, first } => self.error(EntryFault::Repeated {
                name,
                first: first + 1,
            }),
            other => other.into(),
        })
    }
}

/// The entries' symbols, without weights.
pub(crate) fn symbols(entries: &[Entry]) -> Result<Source> {
    let mut source = Source::default();
    for entry in entries {
        entry.add_to(&mut source)?;
    }
    Ok(source)
}

/// The entries' symbols, with their values as weights.
pub(crate) fn weigh(entries: &[Entry]) -> Result<Source> {
    if entries.len() > limits::SYMBOLS {
        return Err(codes::Error::TooManySymbols.into());
    }
    let mut source = Source::default();
    let mut ratios = Vec::with_capacity(entries.len());
    for entry in entries {
        ratios.push(number::read(&entry.value).map_err(|fault| entry.error(fault))?);
        entry.add_to(&mut source)?;
    }
    source.with_ratios(&ratios).map_err(|error| match error {
        codes::Error::TooHeavy { symbol } => entries[symbol].error(NumberFault::PastLimit),
        other => other.into(),
    })
}

pub(crate) fn is_separator(c: char) -> bool {
    c.is_whitespace() || matches!(c, ',' | ';' | ':' | '=')
}

/// A symbol as a list has to spell it.
pub fn quote(name: &str) -> String {
    let escaped = symbol::rewrite(name, &|c, unseen, out| match c {
        '"' => out.push_str("\"\""),
        '\\' => out.push_str("\\\\"),
        _ if unseen && c != ' ' => symbol::escape(c, out),
        _ => out.push(c),
    });
    if escaped == name && !name.contains(is_separator) && quotes::inside(name).is_none() {
        escaped
    } else {
        format!("\"{escaped}\"")
    }
}

/// Writes each symbol of `source` with its value.
pub fn write(source: &Source, separator: &str, value: impl Fn(SymbolId) -> String) -> String {
    let entry = |symbol| format!("{}:{}", quote(source.name(symbol)), value(symbol));
    source
        .symbols()
        .map(entry)
        .collect::<Vec<_>>()
        .join(separator)
}

/// Symbols and their values as a plain list.
pub(crate) fn as_list<'a>(pairs: impl Iterator<Item = (&'a str, &'a str)>) -> String {
    let entries: Vec<String> = pairs
        .map(|(symbol, value)| format!("{}:{value}", quote(symbol)))
        .collect();
    entries.join(if entries.len() > MAX_WITH_COMMAS {
        " "
    } else {
        ", "
    })
}
