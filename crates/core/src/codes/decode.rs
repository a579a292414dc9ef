//! Decoding a prefix code: walk down from the root, and start again at each leaf.

use super::Code;
use crate::error::Error;
use crate::formats::digits::Digits;
use crate::source::SymbolId;
use crate::tree::spell;
use crate::wording::{clipped, count};

/// What decoded before the digits ended or went wrong.
#[derive(Default)]
pub(crate) struct Decoded {
    pub(crate) symbols: Vec<SymbolId>,
    /// For each symbol, the number of digits read up to its end.
    pub(crate) ends: Vec<usize>,
    /// How many digits were followed, those of an unfinished codeword included.
    pub(crate) walked: usize,
    pub(crate) fault: Option<Error>,
}

impl Decoded {
    /// The number of digits before symbol `index`.
    pub(crate) fn start(&self, index: usize) -> usize {
        index
            .checked_sub(1)
            .map_or(0, |previous| self.ends[previous])
    }
}

pub(crate) fn decode(code: &Code, digits: &Digits) -> Decoded {
    let mut decoded = Decoded {
        fault: digits.fault.clone(),
        ..Decoded::default()
    };
    let mut node = code.root;
    for &digit in &digits.values {
        node = code.tree.children(node)[usize::from(digit)];
        decoded.walked += 1;
        if let Some(symbol) = code.tree[node].symbol() {
            decoded.symbols.push(symbol);
            decoded.ends.push(decoded.walked);
            node = code.root;
        } else if code.tree[node].is_leaf() {
            break;
        }
    }
    let start = decoded.start(decoded.symbols.len());
    let (word, first, last) = (
        clipped(&spell(&digits.values[start..decoded.walked]), 40),
        count(start + 1),
        count(decoded.walked),
    );
    if code.tree[node].is_blank() {
        let message = format!(
            "Position {last}: {word}, from position {first}, leads to a dummy or unused leaf, which has no symbol."
        );
        decoded.fault = Some(Error::new(message));
    } else if node != code.root && decoded.fault.is_none() {
        let message = format!(
            "Position {last}: the digits end inside a codeword. {word}, from position {first}, reaches no leaf."
        );
        decoded.fault = Some(Error::new(message));
    }
    decoded
}
