//! Bits in DEFLATE's order, in which each byte is read from its lowest bit.

use super::stop::{Cause, Stop};

#[derive(Clone, Copy)]
pub(crate) struct Bits<'a> {
    pub(crate) bytes: &'a [u8],
    /// In bits. Past the end there are zeros, so a reader [checks](Self::check) it before it believes what it read.
    pub(crate) position: usize,
}

impl Bits<'_> {
    /// At least the next 25 bits, with the first of them lowest.
    #[inline(always)]
    pub(crate) fn peek(&self) -> u32 {
        let at = self.position / 8;
        let word = match self.bytes.get(at..at + 4) {
            Some(&[a, b, c, d]) => u32::from_le_bytes([a, b, c, d]),
            _ => self.last_bytes(),
        };
        word >> (self.position % 8)
    }

    #[cold]
    fn last_bytes(&self) -> u32 {
        self.bytes
            .iter()
            .skip(self.position / 8)
            .rfold(0, |word, &byte| word << 8 | u32::from(byte))
    }

    /// A number of up to 16 bits, with its lowest bit first.
    #[inline(always)]
    pub(crate) fn number(&mut self, bits: u8) -> u16 {
        let number = self.peek() & ((1 << bits) - 1);
        self.position += usize::from(bits);
        number as u16
    }

    #[inline(always)]
    pub(crate) fn check(&self) -> Result<(), Stop> {
        if self.position > 8 * self.bytes.len() {
            Err(Cause::Truncated.at(self.bytes.len()))
        } else {
            Ok(())
        }
    }

    /// A fault in the bits that were read last, unless those were past the end.
    #[cold]
    pub(crate) fn fault(&self, cause: Cause) -> Stop {
        self.check()
            .err()
            .unwrap_or(cause.at(self.position.saturating_sub(1) / 8))
    }
}

#[derive(Default)]
pub(crate) struct Writer {
    bytes: Vec<u8>,
    /// Fewer than 8 bits, the first of them lowest.
    pending: u32,
    pending_bits: u8,
}

impl Writer {
    /// A number of up to 16 bits, with its lowest bit first.
    pub(crate) fn number(&mut self, number: u16, bits: u8) {
        self.pending |= u32::from(number) << self.pending_bits;
        self.pending_bits += bits;
        while self.pending_bits >= 8 {
            self.bytes.push(self.pending as u8);
            self.pending >>= 8;
            self.pending_bits -= 8;
        }
    }

    pub(crate) fn position(&self) -> usize {
        8 * self.bytes.len() + usize::from(self.pending_bits)
    }

    /// Padded with zeros.
    pub(crate) fn finish(mut self) -> Vec<u8> {
        self.number(0, 7);
        self.bytes
    }
}
