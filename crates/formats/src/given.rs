//! A code that someone gives, as codewords, as lengths or as a tree. It need not be prefix-free.

use crate::entries::{self, Entry, Grammar};
use crate::error::{EntryFault, Result, ValueKind};
use crate::number::looks_numeric;
use crate::trees;
use huffscope_codes::huffman::Zero;
use huffscope_codes::{self as codes, Code, Codebook, Radix, Source, canonical, limits};

pub enum Given {
    Codewords(Codebook),
    /// With their canonical codewords, as far as those go.
    Lengths(Vec<usize>, Codebook),
    Tree(Code),
}

fn codeword(entry: &Entry, radix: Radix) -> Result<Vec<u8>> {
    let digits: Option<Vec<u8>> = entry.value.chars().map(|c| radix.digit(c)).collect();
    match digits.filter(|digits| !digits.is_empty()) {
        None => Err(entry.error(EntryFault::NotDigits(radix))),
        Some(digits) if digits.len() > limits::DEPTH => {
            Err(entry.error(EntryFault::CodewordTooLong))
        }
        Some(digits) => Ok(digits),
    }
}

fn length(entry: &Entry) -> Result<usize> {
    let length = entry
        .value
        .parse()
        .ok()
        .filter(|length| (1..=limits::DEPTH).contains(length));
    length.ok_or_else(|| entry.error(EntryFault::BadLength))
}

impl Given {
    /// `None` for an empty list.
    pub fn codewords(text: &str, radix: Radix) -> Result<Option<Self>> {
        // A decimal digit outside the radix is a mistake in a codeword, and no symbol.
        let is_value = |word: &str| {
            word.chars()
                .all(|c| c.is_ascii_digit() || radix.digit(c).is_some())
        };
        let entries = Grammar {
            values: ValueKind::Codeword,
            is_value: &is_value,
            decimal_commas: false,
        }
        .read(text)?;
        if entries.is_empty() {
            return Ok(None);
        }
        let source = entries::symbols(&entries)?;
        let words = entries
            .iter()
            .map(|entry| codeword(entry, radix))
            .collect::<Result<_>>()?;
        Ok(Some(Self::Codewords(Codebook::new(&source, radix, words)?)))
    }

    /// `None` for an empty list.
    pub fn lengths(text: &str, radix: Radix) -> Result<Option<Self>> {
        let entries = Grammar {
            values: ValueKind::Length,
            is_value: &looks_numeric,
            decimal_commas: false,
        }
        .read(text)?;
        if entries.is_empty() {
            return Ok(None);
        }
        let source = entries::symbols(&entries)?;
        let lengths: Vec<usize> = entries.iter().map(length).collect::<Result<_>>()?;
        let book = canonical::codebook(&source, &lengths, radix)?;
        book.check_size()?;
        Ok(Some(Self::Lengths(lengths, book)))
    }

    pub fn tree(text: &str, zero: Zero) -> Result<Self> {
        trees::read(text, zero).map(Self::Tree)
    }

    pub fn source(&self) -> &Source {
        match self {
            Self::Codewords(book) | Self::Lengths(_, book) => book.source(),
            Self::Tree(code) => code.source(),
        }
    }

    /// Takes the weights of `weights`, with 0 for a symbol that it lacks. Fails, and stays as it was, with a
    /// symbol that has no codeword.
    pub fn weigh(&mut self, weights: &Source) -> Result<(), codes::Error> {
        match self {
            Self::Codewords(book) | Self::Lengths(_, book) => *book = book.weighed_like(weights)?,
            Self::Tree(code) => *code = code.weighed_like(weights)?,
        }
        Ok(())
    }

    /// `None` for lengths that no prefix code has.
    pub fn code(&self) -> Option<Code> {
        match self {
            Self::Codewords(book) | Self::Lengths(_, book) => {
                book.left_out().next().is_none().then(|| book.code())
            }
            Self::Tree(code) => Some(code.clone()),
        }
    }
}
