//! The sending end.

use super::bits::Sent;
use super::fgk::Fgk;
use super::places::{Move, Places};
use super::update::Update;
use super::vitter::Vitter;
use crate::error::Error;
use crate::source::SymbolId;

/// How the tree is updated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// Faller, Gallager and Knuth's: swap each node with the leader of its block.
    Fgk,
    /// Vitter's Algorithm Λ (1987), which slides nodes and keeps the tree shallow.
    Vitter,
}

#[derive(Clone)]
enum State {
    Fgk(Fgk),
    Vitter(Vitter),
}

/// Turns letters into bits. It allocates only for a new letter, and takes up to 2³² − 1 symbols.
#[derive(Clone)]
pub struct Encoder(State);

impl Encoder {
    /// For an alphabet of so many letters.
    pub fn new(method: Method, letters: usize) -> Self {
        Self(match method {
            Method::Fgk => State::Fgk(Fgk::new(letters)),
            Method::Vitter => State::Vitter(Vitter::new(letters)),
        })
    }

    /// The size of the alphabet.
    pub fn letters(&self) -> usize {
        match &self.0 {
            State::Fgk(tree) => tree.letters(),
            State::Vitter(tree) => tree.letters(),
        }
    }

    /// The tree as it stands.
    pub fn places(&self) -> &dyn Places {
        match &self.0 {
            State::Fgk(tree) => tree,
            State::Vitter(tree) => tree,
        }
    }

    /// Sends a letter and updates the tree.
    pub fn encode(&mut self, letter: SymbolId) -> Result<Sent, Error> {
        if letter >= self.letters() {
            return Err(Error::NoSuchSymbol {
                symbol: letter,
                symbols: self.letters(),
            });
        }
        Ok(self.watch(letter, |_, _| {}))
    }

    /// The bits of a whole message.
    pub fn encode_all(
        &mut self,
        message: impl IntoIterator<Item = SymbolId>,
    ) -> Result<Vec<u8>, Error> {
        let mut bits = Vec::new();
        for letter in message {
            bits.extend(self.encode(letter)?.digits());
        }
        Ok(bits)
    }

    /// As [`Self::encode`], showing `observe` each move and the tree after it. An observer that does nothing
    /// costs nothing.
    ///
    /// # Panics
    ///
    /// If `letter` is outside the alphabet.
    #[inline]
    pub fn watch(&mut self, letter: SymbolId, mut observe: impl FnMut(Move, &dyn Places)) -> Sent {
        match &mut self.0 {
            State::Fgk(tree) => tree.send(letter, &mut observe),
            State::Vitter(tree) => tree.send(letter, &mut observe),
        }
    }
}
