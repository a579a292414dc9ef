//! Arithmetic coding in registers of a fixed width.

use super::bits::Bits;
use super::model::Model;
use crate::source::SymbolId;

/// The widest register, in bits.
pub const MAX_REGISTER: usize = 32;

/// A quarter of the register's range has to be at least the total weight, so it needs this many bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("these weights need a register of {0} to {MAX_REGISTER} bits")]
pub struct RegisterTooNarrow(pub usize);

/// The three ways to double the interval.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rescaling {
    /// E₁: it lies in the lower half, so 0 is sent.
    LowerHalf,
    /// E₂: it lies in the upper half, so 1 is sent.
    UpperHalf,
    /// E₃: it lies in the middle half, so one more bit is pending.
    MiddleHalf,
}

/// The interval, with both its ends included.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Registers {
    /// The number of bits in each end.
    pub width: usize,
    /// The low end.
    pub low: u64,
    /// The high end.
    pub high: u64,
    /// How many bits, each the opposite of the next that is sent, will follow that one.
    pub pending: usize,
}

fn ones(count: usize) -> u64 {
    (1 << count) - 1
}

impl Registers {
    /// The whole range of a register.
    pub fn new(model: &Model, width: usize) -> Result<Self, RegisterTooNarrow> {
        if !(model.least_register()..=MAX_REGISTER).contains(&width) {
            return Err(RegisterTooNarrow(model.least_register()));
        }
        Ok(Self {
            width,
            low: 0,
            high: ones(width),
            pending: 0,
        })
    }

    /// A quarter of the whole range.
    pub fn quarter(&self) -> u64 {
        1 << (self.width - 2)
    }

    /// Shrinks the interval to the part of a symbol, whose weight must not be 0.
    #[inline]
    pub fn narrow(&mut self, model: &Model, symbol: SymbolId) {
        let range = self.high - self.low + 1;
        self.high = self.low + model.scaled_start(symbol + 1, range) - 1;
        self.low += model.scaled_start(symbol, range);
    }

    /// Makes the next rescaling, if one is due.
    pub fn rescale(&mut self) -> Option<Rescaling> {
        let quarter = self.quarter();
        let (rescaling, start) = if self.high < 2 * quarter {
            (Rescaling::LowerHalf, 0)
        } else if self.low >= 2 * quarter {
            (Rescaling::UpperHalf, 2 * quarter)
        } else if self.low >= quarter && self.high < 3 * quarter {
            (Rescaling::MiddleHalf, quarter)
        } else {
            return None;
        };
        self.low = 2 * (self.low - start);
        self.high = 2 * (self.high - start) + 1;
        self.pending = if rescaling == Rescaling::MiddleHalf {
            self.pending + 1
        } else {
            0
        };
        Some(rescaling)
    }
}

/// Turns symbols into bits.
#[derive(Clone, Debug)]
pub struct Encoder<'a> {
    model: &'a Model,
    registers: Registers,
    bits: Bits,
}

impl<'a> Encoder<'a> {
    /// With registers of `width` bits.
    pub fn new(model: &'a Model, width: usize) -> Result<Self, RegisterTooNarrow> {
        Ok(Self {
            model,
            registers: Registers::new(model, width)?,
            bits: Bits::default(),
        })
    }

    /// Its registers, and the number of bits that it has sent.
    pub fn state(&self) -> (Registers, usize) {
        (self.registers, self.bits.len())
    }

    /// Sends `count` bits, with the pending bits after the first of them. With a count of 0 they stay pending.
    #[inline]
    fn send(&mut self, value: u64, count: usize) {
        let pending = self.registers.pending * usize::from(count > 0);
        self.registers.pending -= pending;
        if count + pending <= 32 {
            // Adding ones after the first bit gives 0111… or, with its carry, 1000…
            return self
                .bits
                .push(value + (ones(pending) << count >> 1), count + pending);
        }
        let first = value >> (count - 1);
        self.bits.push(first, 1);
        (0..pending).for_each(|_| self.bits.push(1 - first, 1));
        self.bits.push(value & ones(count - 1), count - 1);
    }

    /// Narrows the interval, and makes all the rescalings that are then due at once.
    #[inline]
    pub fn encode(&mut self, symbol: SymbolId) {
        self.registers.narrow(self.model, symbol);
        let Registers {
            width, low, high, ..
        } = self.registers;
        // Each leading bit that the ends share is one E₁ or E₂.
        let shared = (low ^ high).leading_zeros() as usize + width - 64;
        self.send(low >> (width - shared), shared);
        // After the bit in which they differ, each 1 of low over a 0 of high is one E₃.
        let middle = ((low & !high) << (64 - width) << shared << 1).leading_ones() as usize;
        let (shift, half) = (shared + middle, 1 << (width - 1));
        self.registers.low = (low << shift) & (half - 1);
        self.registers.high = (high << shift | ones(shift)) & (half - 1) | half;
        self.registers.pending += middle;
    }

    /// Sends two more bits, which name a quarter of the range that lies inside the interval.
    pub fn finish(mut self) -> Bits {
        self.registers.pending += 1;
        self.send(u64::from(self.registers.low >= self.registers.quarter()), 1);
        self.bits
    }
}

/// Turns bits into symbols, for as long as it is asked. It reads zeros past the end of the bits.
#[derive(Clone, Debug)]
pub struct Decoder<'a> {
    model: &'a Model,
    registers: Registers,
    bits: &'a Bits,
    read: usize,
    /// How far the tag is above the low end.
    offset: u64,
}

impl<'a> Decoder<'a> {
    /// With registers of `width` bits. The model must have some weight.
    pub fn new(model: &'a Model, width: usize, bits: &'a Bits) -> Result<Self, RegisterTooNarrow> {
        let registers = Registers::new(model, width)?;
        let offset = (0..width).fold(0, |tag, position| 2 * tag + u64::from(bits.get(position)));
        Ok(Self {
            model,
            registers,
            bits,
            read: width,
            offset,
        })
    }

    /// Whether every bit has been shifted out of the register, so that no further symbol can have been sent.
    pub fn is_exhausted(&self) -> bool {
        self.read >= self.bits.len() + self.registers.width
    }

    /// The next symbol.
    pub fn decode(&mut self) -> SymbolId {
        let Registers { low, high, .. } = self.registers;
        let point = ((self.offset + 1) * self.model.total() as u64 - 1) / (high - low + 1);
        let symbol = self.model.symbol_at(point.into());
        self.registers.narrow(self.model, symbol);
        self.offset -= self.registers.low - low;
        while self.registers.rescale().is_some() {
            self.offset = 2 * self.offset + u64::from(self.bits.get(self.read));
            self.read += 1;
        }
        symbol
    }
}
