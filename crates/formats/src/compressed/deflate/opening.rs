//! The start of a block, kept so that it can be shown field by field.

use super::fields::{BlockKind, Field, Meaning};
use super::header::{self, Body};
use super::token::{self, Token};
use crate::compressed::bits::Bits;
use crate::compressed::stop::Stop;

/// Enough for the longest header and `MAX_TOKENS`.
const KEPT_INPUT: usize = 1024;
const KEPT_OUTPUT: usize = 512;
const MAX_TOKENS: usize = 60;

/// The start of a DEFLATE block, kept so that it can be read field by field.
#[derive(Debug)]
pub struct Opening {
    /// The block's type.
    pub kind: BlockKind,
    /// From the byte in which the block starts.
    pub bytes: Vec<u8>,
    /// The start of what the block unpacks to.
    pub output: Vec<u8>,
    first_bit: usize,
}

impl Opening {
    pub(crate) fn new(start: Bits, kind: BlockKind) -> Self {
        let bytes = start
            .bytes
            .iter()
            .skip(start.position / 8)
            .take(KEPT_INPUT)
            .copied()
            .collect();
        Self {
            kind,
            bytes,
            output: Vec::new(),
            first_bit: start.position % 8,
        }
    }

    pub(crate) fn note_output(&mut self, bytes: &[u8]) {
        self.output
            .extend(bytes.iter().take(KEPT_OUTPUT - self.output.len()));
    }

    /// The whole header, and then the first literals and copies.
    pub fn fields(&self) -> Vec<Field> {
        self.fields_of(MAX_TOKENS)
    }

    /// The same, with as many literals and copies as have been kept.
    pub fn all_fields(&self) -> Vec<Field> {
        self.fields_of(KEPT_OUTPUT)
    }

    fn fields_of(&self, tokens: usize) -> Vec<Field> {
        let mut fields: Vec<Field> = Vec::new();
        let mut observe = |meaning, end| {
            let start = fields.last().map_or(self.first_bit, |field| field.bits.end);
            fields.push(Field {
                bits: start..end,
                meaning,
            });
        };
        // Where a damaged block breaks off, so do its fields.
        self.read(tokens, &mut observe).ok();
        fields.retain(|field| field.bits.end <= 8 * self.bytes.len());
        fields
    }

    fn read(&self, tokens: usize, observe: &mut impl FnMut(Meaning, usize)) -> Result<(), Stop> {
        let mut bits = Bits {
            bytes: &self.bytes,
            position: self.first_bit,
        };
        let mut codes = match header::read(&mut bits, observe)?.body {
            Body::Coded(codes) => codes,
            Body::Stored(size) => {
                for _ in 0..size.min(tokens) {
                    observe(Meaning::Literal(bits.number(8) as u8), bits.position);
                }
                return Ok(());
            }
        };
        let mut unpacked = 0;
        for _ in 0..tokens {
            unpacked += match token::read(&mut bits, &mut codes, observe)? {
                Token::Literal(_) => 1,
                Token::Copy { length, .. } => length,
                Token::End => break,
            };
            if unpacked >= KEPT_OUTPUT || unpacked > self.output.len() {
                break;
            }
        }
        Ok(())
    }
}
