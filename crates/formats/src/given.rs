//! A code that someone gives, as codewords, as lengths or as a tree. It need not be prefix-free.

use crate::error::{Error, Result};
use crate::listing::{Listing, Request};
use crate::values::Values;
use crate::{list, symbol, trees};
use huffscope_codes::huffman::Zero;
use huffscope_codes::{self as codes, Code, Codebook, Pace, Radix, Source, SymbolId, canonical};

/// A code as it was typed.
pub enum Given {
    /// A codeword for each symbol.
    Codewords(Codebook),
    /// With their canonical codewords, as far as those go.
    Lengths(Vec<usize>, Codebook),
    /// A pre-order string or a Haskell expression.
    Tree(Code),
}

/// Reads what was typed as codewords or as lengths.
pub async fn list(text: &str, values: Values, pace: &Pace) -> Result<Listing> {
    list::typed(text, Request::typed(values), pace).await
}

impl Given {
    /// `listing` has codewords in this radix, and is not empty.
    pub fn codewords(listing: &Listing, radix: Radix) -> Result<Self> {
        let digits = |word: &String| word.chars().filter_map(|c| radix.digit(c)).collect();
        Ok(Self::Codewords(Codebook::new(
            &listing.source,
            radix,
            listing.values.iter().map(digits).collect(),
        )?))
    }

    /// `listing` has lengths, and is not empty. A symbol of length 0 is unused, as in DEFLATE, and is left out.
    pub fn lengths(listing: &Listing, radix: Radix) -> Result<Self> {
        let mut lengths: Vec<usize> = listing
            .values
            .iter()
            .map(|length| length.parse().unwrap_or(0))
            .collect();
        let source = listing.source.only(|symbol| lengths[symbol] > 0);
        lengths.retain(|&length| length > 0);
        if lengths.is_empty() {
            return Err(Error::NoSymbolUsed);
        }
        // By code point AA would come before B, so a list without names is taken in its own order.
        let book = if symbol::has_letter_names(&listing.source) {
            let numbers: Vec<String> = source
                .symbols()
                .map(|symbol| format!("{symbol:05}"))
                .collect();
            canonical::codebook(&source.renamed(|symbol| &numbers[symbol])?, &lengths, radix)?
                .renamed(|symbol| source.name(symbol))?
        } else {
            canonical::codebook(&source, &lengths, radix)?
        };
        book.check_size()?;
        Ok(Self::Lengths(lengths, book))
    }

    /// Reads a pre-order string or a Haskell tree, with the digit 0 on the side `zero`.
    pub fn tree(text: &str, zero: Zero) -> Result<Self> {
        trees::read(text, zero).map(Self::Tree)
    }

    /// Its symbols, with their weights if it has any.
    pub fn source(&self) -> &Source {
        match self {
            Self::Codewords(book) | Self::Lengths(_, book) => book.source(),
            Self::Tree(code) => code.source(),
        }
    }

    /// The same code with its symbols [renamed](Source::renamed).
    pub fn renamed<'a>(&self, name: impl Fn(SymbolId) -> &'a str) -> Result<Self, codes::Error> {
        Ok(match self {
            Self::Codewords(book) => Self::Codewords(book.renamed(name)?),
            Self::Lengths(lengths, book) => Self::Lengths(lengths.clone(), book.renamed(name)?),
            Self::Tree(code) => Self::Tree(code.renamed(name)?),
        })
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

/// Whether the values are binary codewords that branch at the root, none of which starts another. Weights seldom are.
pub fn is_binary_prefix_code(listing: &Listing) -> bool {
    let mut words: Vec<&String> = listing.values.iter().collect();
    words.sort_unstable();
    let has_both_digits = words
        .first()
        .zip(words.last())
        .is_some_and(|(first, last)| first.starts_with('0') && last.starts_with('1'));
    has_both_digits
        && words
            .iter()
            .all(|word| Values::Codewords(Radix::BINARY).fits(word))
        && words.windows(2).all(|pair| !pair[1].starts_with(pair[0]))
}
