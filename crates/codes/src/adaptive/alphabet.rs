//! The letters that sender and receiver agree on beforehand.

use super::bits::{Bits, fixed_code};
use crate::error::Error;
use crate::message::Message;
use crate::source::{Source, SymbolId, Unit};
use crate::text::byte_name;

/// An alphabet that needs no listing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standard {
    /// a to z.
    Lowercase,
    /// A to Z.
    Uppercase,
    /// A to Z, and then a to z.
    BothCases,
    /// The 128 characters of ASCII.
    Ascii,
    /// The 256 bytes.
    Bytes,
}

impl Standard {
    /// Smallest first.
    pub const ALL: [Self; 5] = [
        Self::Lowercase,
        Self::Uppercase,
        Self::BothCases,
        Self::Ascii,
        Self::Bytes,
    ];

    fn bytes(self) -> Vec<u8> {
        match self {
            Self::Lowercase => (b'a'..=b'z').collect(),
            Self::Uppercase => (b'A'..=b'Z').collect(),
            Self::BothCases => (b'A'..=b'Z').chain(b'a'..=b'z').collect(),
            Self::Ascii => (0..=127).collect(),
            Self::Bytes => (0..=255).collect(),
        }
    }
}

/// Where an alphabet's letters come from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AlphabetKind {
    /// It is one of the usual ones.
    Standard(Standard),
    /// They were listed.
    Listed,
    /// They are the message's own symbols.
    Own,
}

/// At least one letter, in order. It is cheap to clone.
#[derive(Clone, Debug)]
pub struct Alphabet {
    letters: Source,
    kind: AlphabetKind,
}

impl Alphabet {
    /// One of the usual alphabets, for messages split into `unit`.
    pub fn standard(standard: Standard, unit: Unit) -> Self {
        let names: Vec<String> = standard.bytes().into_iter().map(byte_name).collect();
        let letters = Source::from_counts(names.iter().map(|name| (name.as_str(), 0)));
        Self {
            letters: letters
                .expect("the bytes have distinct names")
                .with_unit(unit),
            kind: AlphabetKind::Standard(standard),
        }
    }

    /// The symbols of `listing`, each of which may stand there once. A repeat fails with its position.
    pub fn listed(listing: &Message) -> Result<Self, Error> {
        let letters = listing.counts();
        letters.require_symbols()?;
        // Symbols are numbered as they first appear, so a repeat is the first that is out of step.
        if let Some(position) =
            (0..listing.len()).find(|&position| listing.get(position) != position)
        {
            return Err(Error::RepeatedLetter {
                name: letters.name(listing.get(position)).into(),
                position,
            });
        }
        Ok(Self {
            letters: letters.clone(),
            kind: AlphabetKind::Listed,
        })
    }

    /// The first standard alphabet that holds all of `symbols`, or else those symbols in code-point order.
    pub fn fitting(symbols: &Source) -> Self {
        let unit = symbols.unit();
        let usable = Standard::ALL
            .into_iter()
            .filter(|&standard| standard != Standard::Bytes || unit == Unit::Bytes);
        let holds = |alphabet: &Self| {
            symbols.symbols().all(|symbol| {
                Some(symbol) == symbols.end() || alphabet.letters.id(symbols.name(symbol)).is_some()
            })
        };
        let standard = usable
            .map(|standard| Self::standard(standard, unit))
            .find(holds);
        standard.unwrap_or_else(|| Self {
            letters: symbols.alphabetical(),
            kind: AlphabetKind::Own,
        })
    }

    /// With the end symbol of `symbols` as its last letter, if they have one.
    pub fn ended_like(self, symbols: &Source) -> Result<Self, Error> {
        let Some(end) = symbols.end() else {
            return Ok(self);
        };
        Ok(Self {
            letters: self.letters.ended(symbols.name(end))?,
            ..self
        })
    }

    /// The letters' names. Their weights mean nothing.
    pub fn letters(&self) -> &Source {
        &self.letters
    }

    /// The number of letters, which textbooks call m.
    pub fn size(&self) -> usize {
        self.letters.len()
    }

    /// Where the letters come from.
    pub fn kind(&self) -> AlphabetKind {
        self.kind
    }

    /// The code that announces a letter as new.
    pub fn fixed_code(&self, letter: SymbolId) -> Bits {
        fixed_code(self.size(), letter)
    }

    /// The textbook number of the root, 2m − 1.
    pub fn root_number(&self) -> usize {
        2 * self.size() - 1
    }
}
