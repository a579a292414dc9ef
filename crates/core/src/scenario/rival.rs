//! The other side of a comparison.

use super::value::{Value, position};
use super::{Algorithm, Book, Keyword, Scenario};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rival {
    Algorithm(Algorithm),
    /// Huffman's algorithm by that book's rules.
    Book(Book),
}

impl Rival {
    pub(crate) fn all() -> Vec<Self> {
        let algorithms = Algorithm::ALL
            .iter()
            .map(|each| each.0)
            .filter(|&each| each != Algorithm::Custom);
        algorithms
            .map(Self::Algorithm)
            .chain(Book::ALL.iter().map(|book| Self::Book(book.0)))
            .collect()
    }

    /// The one that `scenario` names, or else its algorithm's usual one.
    pub(crate) fn of(scenario: &Scenario) -> Self {
        scenario
            .versus
            .unwrap_or(Self::Algorithm(match scenario.algo {
                Algorithm::Huffman => Algorithm::Fano,
                Algorithm::Fgk => Algorithm::Vitter,
                Algorithm::Vitter => Algorithm::Fgk,
                _ => Algorithm::Huffman,
            }))
    }

    pub(crate) fn key(self) -> &'static str {
        match self {
            Self::Algorithm(algorithm) => algorithm.key(),
            Self::Book(book) => book.key(),
        }
    }

    pub(crate) fn label(self) -> String {
        match self {
            Self::Algorithm(algorithm) => algorithm.label().into(),
            Self::Book(book) => format!("Huffman, {}", book.label()),
        }
    }

    /// Its own scenario, on the input of `scenario`.
    pub(crate) fn on(self, scenario: &Scenario) -> Scenario {
        match self {
            Self::Algorithm(algorithm) => scenario.under(algorithm),
            Self::Book(book) => Scenario {
                book,
                ties: None,
                merged: None,
                left: None,
                zero: None,
                ..scenario.under(Algorithm::Huffman)
            },
        }
    }
}

impl Value for Rival {
    fn read(text: &str) -> Result<Self, String> {
        let all = Self::all();
        position(
            text,
            &all.iter().map(|rival| rival.key()).collect::<Vec<_>>(),
        )
        .map(|index| all[index])
    }

    fn write(&self) -> Option<String> {
        Some(self.key().into())
    }
}
