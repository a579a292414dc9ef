//! A whole message through an adaptive coder, with checkpoints from which any moment can be replayed.

use super::alphabet::Alphabet;
use super::{Coder, Sent};
use crate::error::Result;
use crate::limits;
use crate::pace::Pace;
use crate::scenario::Algorithm;
use crate::source::{SymbolId, message::Message};
use std::cell::RefCell;
use std::ops::Range;
use std::rc::Rc;

/// A tally is kept for every so many symbols.
const STRIDE: usize = 64;

/// How much has happened between two symbols.
#[derive(Clone, Copy, Default)]
pub(crate) struct Tally {
    pub(crate) symbols: usize,
    pub(crate) moves: usize,
    pub(crate) path_bits: usize,
    pub(crate) literal_bits: usize,
}

impl Tally {
    pub(crate) fn bits(&self) -> usize {
        self.path_bits + self.literal_bits
    }
}

#[derive(Clone)]
pub(crate) struct Cursor {
    pub(crate) coder: Coder,
    pub(crate) tally: Tally,
}

impl Cursor {
    pub(crate) fn advance(&mut self, letter: SymbolId) -> Sent {
        let sent = self.coder.send(letter, |_, _| self.tally.moves += 1);
        self.tally.symbols += 1;
        self.tally.path_bits += sent.path.len;
        self.tally.literal_bits += sent.literal.unwrap_or_default().len;
        sent
    }
}

pub(crate) struct Run {
    pub(crate) algorithm: Algorithm,
    pub(crate) alphabet: Rc<Alphabet>,
    pub(crate) letter: Rc<dyn Fn(usize) -> SymbolId>,
    pub(crate) total: Tally,
    /// The letters in the order that they were new.
    pub(crate) arrivals: Vec<SymbolId>,
    pub(crate) longest_path: usize,
    /// The sum of the squares of the paths' lengths.
    pub(crate) squares: u64,
    /// One for each `interval` symbols, the first before any.
    checkpoints: Vec<Cursor>,
    interval: usize,
    /// One for each [`STRIDE`] symbols, the first before any.
    tallies: Vec<Tally>,
    /// A little before the moment last asked for, since a frame asks for several close together.
    recent: RefCell<Cursor>,
}

impl Run {
    pub(crate) async fn of_message(
        algorithm: Algorithm,
        alphabet: Option<&str>,
        message: &Rc<Message>,
        pace: &Pace,
    ) -> Result<Self> {
        limits::check_adaptive(message.size)?;
        let (alphabet, spelling) = Alphabet::for_message(alphabet, message)?;
        Ok(Self::new(
            algorithm,
            alphabet,
            message.len(),
            Rc::new(move |index| spelling.get(index)),
            pace,
        )
        .await)
    }

    pub(crate) async fn new(
        algorithm: Algorithm,
        alphabet: Rc<Alphabet>,
        len: usize,
        letter: Rc<dyn Fn(usize) -> SymbolId>,
        pace: &Pace,
    ) -> Self {
        let mut cursor = Cursor {
            coder: Coder::new(algorithm, alphabet.len()),
            tally: Tally::default(),
        };
        // A checkpoint is as large as the alphabet, so a large alphabet gets fewer.
        let interval = (alphabet.len() / 4).max(2048);
        let (mut checkpoints, mut arrivals, mut longest_path, mut squares) =
            (vec![cursor.clone()], Vec::new(), 0, 0);
        let mut tallies = vec![cursor.tally];
        for index in 0..len {
            let sent = cursor.advance(letter(index));
            if (index + 1).is_multiple_of(STRIDE) {
                tallies.push(cursor.tally);
            }
            arrivals.extend(sent.literal.map(|_| sent.letter));
            longest_path = sent.path.len.max(longest_path);
            squares += sent.path.len.pow(2) as u64;
            if (index + 1).is_multiple_of(interval) {
                checkpoints.push(cursor.clone());
                pace.rest("Coding", index, len).await;
            }
        }
        Self {
            algorithm,
            alphabet,
            letter,
            total: cursor.tally,
            arrivals,
            longest_path,
            squares,
            checkpoints,
            interval,
            tallies,
            recent: RefCell::new(cursor),
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.total.symbols
    }

    /// The state after so many symbols.
    pub(crate) fn after(&self, symbols: usize) -> Cursor {
        let replay = |cursor: &mut Cursor, to: usize| {
            (cursor.tally.symbols..to).for_each(|index| _ = cursor.advance((self.letter)(index)))
        };
        let (checkpoint, mut recent) = (
            &self.checkpoints[symbols / self.interval],
            self.recent.borrow_mut(),
        );
        if !(checkpoint.tally.symbols..=symbols).contains(&recent.tally.symbols) {
            *recent = checkpoint.clone();
        }
        replay(&mut recent, symbols.saturating_sub(STRIDE));
        let mut cursor = recent.clone();
        replay(&mut cursor, symbols);
        cursor
    }

    /// The most symbols after which `measure`, which only grows, is still at most `target`.
    pub(crate) fn locate(&self, measure: fn(&Tally) -> usize, target: usize) -> usize {
        let before = self
            .tallies
            .partition_point(|tally| measure(tally) <= target);
        let mut cursor = self.after(self.tallies[before - 1].symbols);
        for index in cursor.tally.symbols..self.len() {
            cursor.advance((self.letter)(index));
            if measure(&cursor.tally) > target {
                return index;
            }
        }
        self.len()
    }

    pub(crate) fn sent(&self, symbols: Range<usize>) -> impl Iterator<Item = Sent> + '_ {
        let mut cursor = self.after(symbols.start);
        symbols.map(move |index| cursor.advance((self.letter)(index)))
    }

    /// Up to about `most` points of (symbols, bits sent), from the start to the end.
    pub(crate) fn samples(&self, most: usize) -> Vec<(usize, usize)> {
        let mut points = Vec::new();
        if self.checkpoints.len() > 8 {
            let kept = self
                .checkpoints
                .iter()
                .step_by(self.checkpoints.len().div_ceil(most));
            points.extend(kept.map(|cursor| (cursor.tally.symbols, cursor.tally.bits())));
        } else {
            let mut cursor = self.after(0);
            for index in 0..self.len() {
                if index.is_multiple_of(self.len().div_ceil(most)) {
                    points.push((index, cursor.tally.bits()));
                }
                cursor.advance((self.letter)(index));
            }
        }
        points.push((self.len(), self.total.bits()));
        points
    }
}
