//! A whole message through an encoder, with checkpoints from which any moment can be replayed.

use super::alphabet::Alphabet;
use super::bits::Sent;
use super::encoder::{Encoder, Method};
use crate::message::Spelling;
use crate::pace::Pace;
use crate::source::SymbolId;
use std::cell::RefCell;
use std::ops::Range;

/// A tally is kept for every so many symbols.
const STRIDE: usize = 64;
/// A checkpoint is kept for every so many symbols, or more.
const LEAST_INTERVAL: usize = 2048;

/// How much has happened up to some symbol.
#[derive(Clone, Copy, Debug, Default)]
pub struct Tally {
    /// Symbols sent.
    pub symbols: usize,
    /// Moves made.
    pub moves: usize,
    /// Bits sent as paths.
    pub path_bits: usize,
    /// Bits sent as fixed codes.
    pub literal_bits: usize,
}

impl Tally {
    /// All bits sent.
    pub fn bits(&self) -> usize {
        self.path_bits + self.literal_bits
    }
}

/// A moment between two symbols of a run.
#[derive(Clone)]
pub struct Cursor {
    /// As it is then.
    pub encoder: Encoder,
    /// Up to then.
    pub tally: Tally,
}

impl Cursor {
    fn send(&mut self, letter: SymbolId) -> Sent {
        let sent = self.encoder.watch(letter, |_, _| self.tally.moves += 1);
        self.tally.symbols += 1;
        self.tally.path_bits += sent.path.len;
        self.tally.literal_bits += sent.after_path().len;
        sent
    }
}

/// The record of a message sent, in memory that grows far more slowly than the message.
pub struct Run {
    method: Method,
    alphabet: Alphabet,
    message: Spelling,
    total: Tally,
    arrivals: Vec<SymbolId>,
    longest_path: usize,

    /// One for each `interval` symbols, the first before any.
    checkpoints: Vec<Cursor>,
    interval: usize,
    /// One for each [`STRIDE`] symbols, the first before any.
    tallies: Vec<Tally>,
    /// A little before the moment last asked for, since callers ask for several close together.
    recent: RefCell<Cursor>,
}

impl Run {
    /// Sends `message`, which must be spelled in the letters of `alphabet`.
    pub async fn new(method: Method, alphabet: &Alphabet, message: Spelling, pace: &Pace) -> Self {
        let mut cursor = Cursor {
            encoder: Encoder::new(method, alphabet.size()),
            tally: Tally::default(),
        };
        let mut run = Self {
            method,
            alphabet: alphabet.clone(),
            message,
            total: Tally::default(),
            arrivals: Vec::new(),
            longest_path: 0,

            checkpoints: vec![cursor.clone()],
            // A checkpoint is as large as the alphabet, so a large alphabet gets fewer.
            interval: (alphabet.size() / 4).max(LEAST_INTERVAL),
            tallies: vec![cursor.tally],
            recent: RefCell::new(cursor.clone()),
        };
        for done in 1..=run.len() {
            let sent = run.advance(&mut cursor);
            if sent.literal.is_some() {
                run.arrivals.push(sent.letter);
            }
            run.longest_path = run.longest_path.max(sent.path.len);

            if done.is_multiple_of(STRIDE) {
                run.tallies.push(cursor.tally);
            }
            if done.is_multiple_of(run.interval) {
                run.checkpoints.push(cursor.clone());
                pace.rest(done, run.len()).await;
            }
        }
        Self {
            total: cursor.tally,
            recent: RefCell::new(cursor),
            ..run
        }
    }

    /// How the tree was updated.
    pub fn method(&self) -> Method {
        self.method
    }

    /// What the message is spelled in.
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// The length of the message.
    pub fn len(&self) -> usize {
        self.message.len()
    }

    /// Whether the message is empty.
    pub fn is_empty(&self) -> bool {
        self.message.is_empty()
    }

    /// The letter at a position of the message.
    pub fn letter(&self, position: usize) -> SymbolId {
        self.message.get(position)
    }

    /// The tally at the end.
    pub fn total(&self) -> Tally {
        self.total
    }

    /// The letters in the order that they were new.
    pub fn arrivals(&self) -> &[SymbolId] {
        &self.arrivals
    }

    /// The length of the longest path sent.
    pub fn longest_path(&self) -> usize {
        self.longest_path
    }

    /// Moves a cursor that is not at the end past the next symbol.
    pub fn advance(&self, cursor: &mut Cursor) -> Sent {
        cursor.send(self.letter(cursor.tally.symbols))
    }

    fn replay(&self, cursor: &mut Cursor, symbols: usize) {
        while cursor.tally.symbols < symbols {
            self.advance(cursor);
        }
    }

    /// The moment after so many symbols.
    pub fn after(&self, symbols: usize) -> Cursor {
        let checkpoint = &self.checkpoints[symbols / self.interval];
        let mut recent = self.recent.borrow_mut();
        if !(checkpoint.tally.symbols..=symbols).contains(&recent.tally.symbols) {
            *recent = checkpoint.clone();
        }
        self.replay(&mut recent, symbols.saturating_sub(STRIDE));
        let mut cursor = recent.clone();
        self.replay(&mut cursor, symbols);
        cursor
    }

    /// The most symbols after which `measure`, which only grows from 0, is still at most `target`.
    pub fn locate(&self, measure: fn(&Tally) -> usize, target: usize) -> usize {
        let within = self
            .tallies
            .partition_point(|tally| measure(tally) <= target);
        let mut cursor = self.after(self.tallies[within - 1].symbols);
        for symbols in cursor.tally.symbols..self.len() {
            self.advance(&mut cursor);
            if measure(&cursor.tally) > target {
                return symbols;
            }
        }
        self.len()
    }

    /// What was sent for these positions of the message.
    pub fn sent(&self, positions: Range<usize>) -> impl Iterator<Item = Sent> {
        let mut cursor = self.after(positions.start);
        positions.map(move |_| self.advance(&mut cursor))
    }

    /// Up to about `most` tallies, evenly spread from the start to the end.
    pub fn samples(&self, most: usize) -> Vec<Tally> {
        let mut samples = Vec::new();
        if self.checkpoints.len() > 8 {
            let kept = self
                .checkpoints
                .iter()
                .step_by(self.checkpoints.len().div_ceil(most));
            samples.extend(kept.map(|cursor| cursor.tally));
        } else {
            let mut cursor = self.after(0);
            for symbols in (0..self.len()).step_by(self.len().div_ceil(most).max(1)) {
                self.replay(&mut cursor, symbols);
                samples.push(cursor.tally);
            }
        }
        samples.push(self.total);
        samples
    }
}
