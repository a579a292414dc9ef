//! The receiving end: it knows the alphabet and the method, and gets nothing but bits.

use super::bits::e_and_r;
use super::encoder::{Encoder, Method};
use super::places::{Item, Places, child};
use crate::decoding::{DecodeError, Decoding};
use crate::pace::{Pace, finish};
use crate::source::SymbolId;

/// Turns bits into letters, keeping the same tree as the sender.
#[derive(Clone)]
pub struct Decoder(Encoder);

/// The receiver of what this encoder sends from now on.
impl From<Encoder> for Decoder {
    fn from(sender: Encoder) -> Self {
        Self(sender)
    }
}

/// The bit at `at`, which moves past it. `None` at the end.
fn next_bit(bits: &[u8], at: &mut usize) -> Result<Option<u8>, DecodeError> {
    match bits.get(*at) {
        None => Ok(None),
        Some(&bit @ (0 | 1)) => {
            *at += 1;
            Ok(Some(bit))
        }
        Some(&digit) => Err(DecodeError::BadDigit {
            digit,
            position: *at,
        }),
    }
}

impl Decoder {
    /// For an alphabet of so many letters.
    pub fn new(method: Method, letters: usize) -> Self {
        Self(Encoder::new(method, letters))
    }

    /// The tree as it stands.
    pub fn places(&self) -> &dyn Places {
        self.0.places()
    }

    /// The message that `bits` stand for.
    pub fn decode(&mut self, bits: &[u8]) -> Result<Vec<SymbolId>, DecodeError> {
        finish(self.decoding(bits, &Pace::default())).into_result()
    }

    /// Reads as far as the bits allow.
    pub async fn decoding(&mut self, bits: &[u8], pace: &Pace) -> Decoding {
        let mut decoding = Decoding::default();
        while decoding.walked < bits.len() && decoding.fault.is_none() {
            match self.receive(bits, &mut decoding.walked) {
                Ok(letter) => decoding.push(letter),
                Err(fault) => decoding.fault = Some(fault),
            }
            if decoding.symbols.len().is_multiple_of(2048) {
                pace.rest(decoding.walked, bits.len()).await;
            }
        }
        decoding
    }

    /// Reads one letter from `bits[*at..]` and updates the tree. It leaves `at` after the last bit used.
    pub fn receive(&mut self, bits: &[u8], at: &mut usize) -> Result<SymbolId, DecodeError> {
        let letters = self.0.letters();
        if letters == 0 || letters == 1 && *at < bits.len() {
            return Err(DecodeError::NothingToSend);
        }
        let letter = match self.follow_path(bits, at)? {
            Some(seen) => seen,
            None => self.read_fixed_code(bits, at)?,
        };
        self.0.watch(letter, |_, _| {});
        Ok(letter)
    }

    /// `None` at NYT.
    fn follow_path(&self, bits: &[u8], at: &mut usize) -> Result<Option<SymbolId>, DecodeError> {
        let start = *at;
        let mut place = 0;
        loop {
            match self.places().at(place).0 {
                Item::Leaf(letter) => return Ok(Some(letter as SymbolId)),
                Item::Nyt => return Ok(None),
                Item::Internal(pair) => {
                    let bit = next_bit(bits, at)?.ok_or(DecodeError::EndsInPath {
                        start,
                        end: bits.len(),
                    })?;
                    place = child(pair, bit);
                }
            }
        }
    }

    fn read_fixed_code(&self, bits: &[u8], at: &mut usize) -> Result<SymbolId, DecodeError> {
        let start = *at;
        let mut append_bit = |value: usize| {
            let bit = next_bit(bits, at)?.ok_or(DecodeError::EndsInFixedCode {
                start,
                end: bits.len(),
            })?;
            Ok(2 * value + usize::from(bit))
        };
        let (e, r) = e_and_r(self.0.letters());
        let value = (0..e).try_fold(0, |value, _| append_bit(value))?;
        let letter = if value < r {
            append_bit(value)?
        } else {
            value + r
        };
        match self.places().place_of(letter) {
            Some(_) => Err(DecodeError::AlreadySeen {
                letter,
                start,
                end: *at,
            }),
            None => Ok(letter),
        }
    }
}
