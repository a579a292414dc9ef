//! Arithmetic coding in exact fractions.

use super::fraction::{Fraction, log2};
use super::model::Model;
use crate::source::{SymbolId, Weight};
use num_bigint::BigUint;
use num_integer::Integer;

/// Which number in a message's interval is sent.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tag {
    /// The midpoint, cut off after ⌈log₂ 1/width⌉ + 1 bits. Whatever bits follow, the number stays inside.
    #[default]
    Midpoint,
    /// The binary fraction inside that has the fewest bits, and at least one. Only zeros may follow it.
    Shortest,
}

/// The part of the line from 0 to 1 that stands for a message. It includes its low end, and not its high end.
#[derive(Clone, Debug)]
pub struct Interval {
    low: BigUint,
    width: BigUint,
    denominator: BigUint,
}

impl Interval {
    /// That of the empty message.
    pub fn unit() -> Self {
        Self {
            low: 0u8.into(),
            width: 1u8.into(),
            denominator: 1u8.into(),
        }
    }

    /// The part of it that belongs to `symbol`, whose weight must not be 0.
    pub fn narrowed(&self, model: &Model, symbol: SymbolId) -> Self {
        let part = model.part(symbol);
        Self {
            low: &self.low * model.total() + &self.width * part.start,
            width: &self.width * (part.end - part.start),
            denominator: &self.denominator * model.total(),
        }
    }

    fn fraction(&self, numerator: BigUint) -> Fraction {
        Fraction {
            numerator,
            denominator: self.denominator.clone(),
        }
    }

    /// Its low end.
    pub fn low(&self) -> Fraction {
        self.fraction(self.low.clone())
    }

    /// Its high end.
    pub fn high(&self) -> Fraction {
        self.fraction(&self.low + &self.width)
    }

    /// Its width, which is the message's probability.
    pub fn width(&self) -> Fraction {
        self.fraction(self.width.clone())
    }

    /// The point halfway along it.
    pub fn midpoint(&self) -> Fraction {
        Fraction {
            numerator: &self.low * 2u8 + &self.width,
            denominator: &self.denominator * 2u8,
        }
    }

    /// The message's information content in bits, which is log₂ 1/width.
    pub fn information(&self) -> f64 {
        (log2(&self.denominator) - log2(&self.width)).max(0.0)
    }

    /// Which of this many equal parts of it has `point`, counted from 0. `None` if the point is outside.
    pub fn position(&self, point: &Fraction, parts: Weight) -> Option<Weight> {
        let (point_scaled, low_scaled) = (
            &point.numerator * &self.denominator,
            &self.low * &point.denominator,
        );
        let offset = (point_scaled >= low_scaled).then(|| point_scaled - low_scaled)?;
        Weight::try_from(offset * parts / (&self.width * &point.denominator))
            .ok()
            .filter(|&part| part < parts)
    }

    /// The symbol whose part of it has `point`. `None` if the point is outside.
    pub fn symbol_at(&self, model: &Model, point: &Fraction) -> Option<SymbolId> {
        Some(model.symbol_at(self.position(point, model.total())?))
    }

    /// The binary digits after the point of the number that is sent.
    pub fn bits(&self, tag: Tag) -> Vec<u8> {
        let estimate = self
            .denominator
            .bits()
            .saturating_sub(self.width.bits() + 1) as usize;
        let longest = 1
            + (estimate..)
                .find(|&bits| &self.width << bits >= self.denominator)
                .expect("the width is not 0");
        let first_inside = |length: usize| (&self.low << length).div_ceil(&self.denominator);
        let (length, number) = match tag {
            Tag::Midpoint => (
                longest,
                ((&self.low * 2u8 + &self.width) << (longest - 1)) / &self.denominator,
            ),
            Tag::Shortest => {
                let is_too_short = |&length: &usize| {
                    first_inside(length) * &self.denominator >= (&self.low + &self.width) << length
                };
                let length = 1 + Vec::from_iter(1..longest).partition_point(is_too_short);
                (length, first_inside(length))
            }
        };
        (0..length as u64)
            .rev()
            .map(|place| number.bit(place).into())
            .collect()
    }
}
