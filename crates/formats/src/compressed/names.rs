//! What the symbols of each kind of table stand for. Their names go into links and exports, so they are the same
//! in every language.

use super::deflate::alphabet::{END_OF_BLOCK, Span, distance_span, length_span, repeat_span};
use super::findings::Use;
use super::role::Role;
use super::table::Table;
use huffscope_codes::text::byte_name;
use huffscope_codes::{Codebook, Radix, Source, Unit, canonical};

fn range(span: Span) -> String {
    if span.first == span.last {
        span.first.to_string()
    } else {
        format!("{}–{}", span.first, span.last)
    }
}

impl Role {
    /// What a symbol of this code is called, such as `distance 33–48`.
    pub fn name(self, symbol: u16) -> String {
        let spanned = |kind: &str, span: Option<Span>| {
            span.map_or_else(
                || format!("unused {symbol}"),
                |span| format!("{kind} {}", range(span)),
            )
        };
        match (self, u8::try_from(symbol)) {
            (Self::LiteralsAndLengths | Self::Stored, Ok(byte)) => byte_name(byte),
            (Self::LiteralsAndLengths, _) if symbol == END_OF_BLOCK => "end of block".into(),
            (Self::LiteralsAndLengths | Self::Stored, _) => spanned("length", length_span(symbol)),
            (Self::Distances, _) => spanned("distance", distance_span(symbol)),
            (Self::CodeLengths, Ok(16)) => spanned("repeat", repeat_span(symbol)),
            (Self::CodeLengths, Ok(17 | 18)) => spanned("zeros", repeat_span(symbol)),
            (Self::CodeLengths, _) => symbol.to_string(),
            (Self::Dc(_), _) => format!("size {symbol}"),
            (Self::Ac(_), Ok(0x00)) => "EOB".into(),
            (Self::Ac(_), Ok(0xF0)) => "ZRL".into(),
            // In a progressive scan, the ends of a run of blocks.
            (Self::Ac(_), _) if symbol.is_multiple_of(16) => format!("EOB{}", symbol / 16),
            (Self::Ac(_), _) => format!("{}/{}", symbol / 16, symbol % 16),
        }
    }

    /// What a symbol's codeword is spent on, and how many extra bits follow it in the data.
    pub(super) fn spending(self, symbol: u16) -> (Use, u8) {
        let extra_bits = |span: Option<Span>| span.map_or(0, |span| span.extra_bits);
        match self {
            Self::LiteralsAndLengths | Self::Stored if symbol < END_OF_BLOCK => (Use::Literals, 0),
            Self::LiteralsAndLengths if symbol == END_OF_BLOCK => (Use::Headers, 0),
            Self::LiteralsAndLengths | Self::Stored => {
                (Use::Lengths, extra_bits(length_span(symbol)))
            }
            Self::Distances => (Use::Distances, extra_bits(distance_span(symbol))),
            Self::CodeLengths => (Use::Tables, 0),
            Self::Dc(_) => (Use::Dc, symbol as u8),
            Self::Ac(_) => (Use::Ac, symbol as u8 % 16),
        }
    }
}

impl Table {
    /// Its symbols by name, in the order of its words and weighed by their counts, with their codewords.
    pub fn codebook(&self) -> Result<Codebook, huffscope_codes::Error> {
        let names: Vec<String> = self
            .words
            .iter()
            .map(|word| self.role.name(word.symbol))
            .collect();
        let counts = names
            .iter()
            .zip(&self.words)
            .map(|(name, word)| (name.as_str(), word.count.into()));
        let is_of_bytes = matches!(self.role, Role::LiteralsAndLengths | Role::Stored);
        let source = Source::from_counts(counts)?.with_unit(if is_of_bytes {
            Unit::Bytes
        } else {
            Unit::Words
        });
        let lengths: Vec<usize> = self.words.iter().map(|word| word.length.into()).collect();
        canonical::as_listed(&source, &lengths, Radix::BINARY)
    }
}
