//! The receiving end: it knows the alphabet and the algorithm, and gets nothing but bits.

use super::{Coder, Item, Places, alphabet, child};
use crate::codes::decode::Decoded;
use crate::error::{Error, Result, bail};
use crate::formats::digits::Digits;
use crate::pace::Pace;
use crate::scenario::Algorithm;
use crate::source::{Source, SymbolId};
use crate::wording::count;

fn next(bits: &[u8], at: &mut usize, inside: &str, start: usize) -> Result<u8> {
    let Some(&bit) = bits.get(*at) else {
        bail!(
            "Position {}: the bits end inside {inside}, which starts at position {}.",
            count(*at),
            count(start + 1)
        );
    };
    *at += 1;
    Ok(bit)
}

/// Reads one symbol from `bits[*at..]`, and leaves `at` after the last bit that it used.
pub(crate) fn receive(
    tree: &dyn Places,
    letters: &Source,
    bits: &[u8],
    at: &mut usize,
) -> Result<SymbolId> {
    let (mut place, start) = (0, *at);
    loop {
        match tree.at(place).0 {
            Item::Leaf(letter) => return Ok(letter as SymbolId),
            Item::Internal(pair) => place = child(pair, next(bits, at, "a path", start)?),
            Item::Nyt => break,
        }
    }
    let ((e, r), start) = (alphabet::split(letters.len()), *at);
    let mut value = 0;
    for _ in 0..e {
        value = 2 * value + usize::from(next(bits, at, "a fixed code", start)?);
    }
    let letter = if value < r {
        2 * value + usize::from(next(bits, at, "a fixed code", start)?)
    } else {
        value + r
    };
    if tree.place_of(letter).is_some() {
        let (first, last, label) = (count(start + 1), count(*at), letters.label(letter));
        bail!(
            "Positions {first} to {last}: the fixed code announces \"{label}\" as new, but it has already been seen."
        );
    }
    Ok(letter)
}

pub(crate) async fn decode(
    algorithm: Algorithm,
    letters: &Source,
    digits: &Digits,
    pace: &Pace,
) -> Decoded {
    let bits = &digits.values;
    let mut decoded = Decoded {
        fault: digits.fault.clone(),
        ..Decoded::default()
    };
    if letters.len() == 1 && !bits.is_empty() {
        decoded.fault = Some(Error::new(
            "Position 1: an alphabet of one letter sends no bits, so there are none to read.",
        ));
        return decoded;
    }
    let mut coder = Coder::new(algorithm, letters.len());
    while decoded.walked < bits.len() {
        match receive(coder.places(), letters, bits, &mut decoded.walked) {
            Ok(letter) => {
                coder.watch(letter, &mut |_, _| {});
                decoded.symbols.push(letter);
                decoded.ends.push(decoded.walked);
            }
            Err(fault) => {
                // Bits that stop short because of a stray character are that character's fault.
                if decoded.fault.is_none() || decoded.walked < bits.len() {
                    decoded.fault = Some(fault);
                }
                break;
            }
        }
        if decoded.symbols.len().is_multiple_of(2048) {
            pace.rest("Decoding", decoded.walked, bits.len()).await;
        }
    }
    decoded
}
