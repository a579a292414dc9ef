//! How the dictionary is numbered, and which entry each token adds.

use super::parameters::{self, CODE_BITS, WIDTHS, Widths};
use crate::algorithms::lz::{Tokens, bits_for};
use crate::error::Result;
use crate::i18n::SourceText;
use crate::scenario::CodeRules;
use huffscope_codes::lz::Numbering;
use std::ops::Range;

/// A problem lists a first dictionary of up to this many symbols whole.
const MAX_LISTED_LETTERS: usize = 8;

/// LZW's first dictionary.
#[derive(Clone)]
pub(crate) struct Letters {
    /// The numbers of the single symbols.
    pub(crate) numbers: Range<usize>,
    /// Whether the number after them ends the message.
    pub(crate) has_end_code: bool,
    pub(crate) is_hex: bool,
    /// Whether the receiver knows them without being told.
    pub(crate) are_standard: bool,
}

#[derive(Clone)]
pub(crate) struct Dictionary {
    /// `None` for LZ78, which starts with only the empty phrase.
    pub(super) letters: Option<Letters>,
    pub(super) numbering: Numbering,
    /// `None` if the width grows with the dictionary.
    pub(super) fixed_width: Option<usize>,
}

impl Dictionary {
    pub(crate) fn new(rules: &CodeRules, letters: Option<Letters>) -> Result<Self> {
        let first_free = letters.as_ref().map_or(1, |letters| {
            letters
                .numbers
                .end
                .saturating_add(letters.has_end_code.into())
        });
        Ok(Self {
            letters,
            numbering: parameters::numbering(rules, first_free)?,
            fixed_width: (WIDTHS.get(rules) == Widths::Fixed).then(|| CODE_BITS.get(rules).get()),
        })
    }

    pub(super) fn end_code(&self) -> Option<usize> {
        self.letters
            .as_ref()
            .filter(|letters| letters.has_end_code)
            .map(|letters| letters.numbers.end)
    }

    /// The bits of a token's number.
    pub(super) fn width(&self, token: usize) -> usize {
        self.fixed_width.unwrap_or_else(|| {
            bits_for(self.numbering.next_free(token)).max(self.letters.is_some().into())
        })
    }
}

impl Tokens<Dictionary> {
    pub(super) fn number(&self, token: usize) -> usize {
        self.token(token).number as usize
    }

    pub(super) fn is_end_code(&self, token: usize) -> bool {
        Some(self.number(token)) == self.scheme.end_code()
    }

    /// The positions of the phrase that a token matched, with the symbol after it. `None` if the message ends first.
    pub(super) fn extended(&self, token: usize) -> Option<Range<usize>> {
        let matched = self.matched(token);
        (matched.end < self.message_len()).then_some(matched.start..matched.end + 1)
    }

    /// The number of the entry that the sender adds with a token.
    pub(super) fn entry(&self, token: usize) -> Option<usize> {
        self.extended(token)
            .and(self.scheme.numbering.entry_of(token))
    }

    /// Whether a token names the entry that the one before it added, which LZW's receiver does not have yet.
    pub(super) fn is_ahead_of_receiver(&self, token: usize) -> bool {
        self.scheme.letters.is_some()
            && self
                .scheme
                .numbering
                .origin(token, self.number(token))
                .is_some_and(|origin| origin + 1 == token)
    }

    pub(super) fn first_dictionary(&self, letters: &Letters) -> String {
        let entry = |symbol: usize| {
            format!(
                "{} = {}",
                self.source.label(symbol),
                self.numeral(letters.numbers.start + symbol)
            )
        };
        if letters.numbers.len() <= MAX_LISTED_LETTERS {
            return Vec::from_iter(self.source.symbols().map(entry)).join(", ");
        }
        format!("{}, …, {}", entry(0), entry(letters.numbers.len() - 1))
    }
}
