//! Prefix codes for all the whole numbers: Golomb's (1966), with the Rice and unary codes among them, and Elias's gamma
//! and delta codes (1975).

use crate::source::Weight;
use std::num::NonZeroU32;

/// The largest m that [`best_golomb`] tries.
pub const MAX_M_TRIED: u32 = 1024;

/// A code with a codeword for every number from its [first](Self::first) up.
///
/// ```
/// use huffscope_codes::{integers::IntegerCode, spell};
///
/// let golomb = IntegerCode::Golomb { m: 5.try_into()?, unary_digit: 1 };
/// assert_eq!(golomb.parts(8).map(|part| spell(&part)), ["10", "110"]);
/// # Ok::<(), std::num::TryFromIntError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum IntegerCode {
    /// The quotient by `m` in unary, and the remainder in truncated binary.
    Golomb {
        /// A power of two gives a Rice code, and 1 the unary code.
        m: NonZeroU32,
        /// The digit that is repeated, 0 or 1. The other one ends the quotient.
        unary_digit: u8,
    },
    /// A zero for each binary digit after the first, and then the number in binary.
    Gamma,
    /// The number of binary digits in the gamma code, and then those after the first.
    Delta,
}

/// Why bits do not start with a codeword.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's message says what it is")]
pub enum DecodeError {
    #[error("the bits end inside a codeword")]
    Unfinished,
    #[error("the number does not fit 32 bits")]
    TooLarge,
}

fn binary(number: u32, digits: u32) -> Vec<u8> {
    (0..digits)
        .rev()
        .map(|place| (number >> place & 1) as u8)
        .collect()
}

/// How many digits a short remainder has, and how many remainders are short. The others have one more digit.
pub fn short_remainders(m: NonZeroU32) -> (u32, u32) {
    (m.ilog2(), ((2u64 << m.ilog2()) - u64::from(m.get())) as u32)
}

impl IntegerCode {
    /// The least number that has a codeword.
    pub fn first(self) -> u32 {
        u32::from(!matches!(self, Self::Golomb { .. }))
    }

    /// The length of a number's codeword, without spelling it out. Here and below, the number is not less than the first.
    pub fn length(self, number: u32) -> u64 {
        match self {
            Self::Golomb { m, .. } => {
                let (digits, short) = short_remainders(m);
                u64::from(number / m) + u64::from(1 + digits + u32::from(number % m >= short))
            }
            Self::Gamma => u64::from(2 * number.ilog2() + 1),
            Self::Delta => Self::Gamma.length(number.ilog2() + 1) + u64::from(number.ilog2()),
        }
    }

    /// The two parts of a number's codeword.
    pub fn parts(self, number: u32) -> [Vec<u8>; 2] {
        match self {
            Self::Golomb { m, unary_digit } => {
                let mut quotient = vec![unary_digit; (number / m) as usize];
                quotient.push(1 - unary_digit);
                let ((digits, short), remainder) = (short_remainders(m), number % m);
                [
                    quotient,
                    if remainder < short {
                        binary(remainder, digits)
                    } else {
                        binary(remainder + short, digits + 1)
                    },
                ]
            }
            Self::Gamma => [
                vec![0; number.ilog2() as usize],
                binary(number, number.ilog2() + 1),
            ],
            Self::Delta => [
                Self::Gamma.parts(number.ilog2() + 1).concat(),
                binary(number, number.ilog2()),
            ],
        }
    }

    /// The number whose codeword `bits` start with.
    pub fn decode(self, bits: &[u8]) -> Result<u32, DecodeError> {
        let run_of = |digit: u8| {
            bits.iter()
                .position(|&bit| bit != digit)
                .ok_or(DecodeError::Unfinished)
        };
        let append = |head: u64, start: usize, count: usize| match bits.get(start..start + count) {
            _ if count > 32 => Err(DecodeError::TooLarge),
            Some(digits) => Ok(digits
                .iter()
                .fold(head, |number, &digit| 2 * number + u64::from(digit))),
            None => Err(DecodeError::Unfinished),
        };
        let number = match self {
            Self::Golomb { m, unary_digit } => {
                let (quotient, (digits, short)) = (run_of(unary_digit)?, short_remainders(m));
                let mut remainder = append(0, quotient + 1, digits as usize)?;
                if remainder >= short.into() {
                    remainder =
                        append(remainder, quotient + 1 + digits as usize, 1)? - u64::from(short);
                }
                quotient as u64 * u64::from(m.get()) + remainder
            }
            Self::Gamma => run_of(0).and_then(|zeros| append(1, zeros + 1, zeros))?,
            Self::Delta => {
                let digits = Self::Gamma.decode(bits)?;
                append(
                    1,
                    Self::Gamma.length(digits) as usize,
                    (digits - 1).min(33) as usize,
                )?
            }
        };
        number.try_into().map_err(|_| DecodeError::TooLarge)
    }

    /// The sum of weight × length over some numbers with their weights.
    pub fn cost(self, weighted: &[(u32, Weight)]) -> Weight {
        weighted
            .iter()
            .map(|&(number, weight)| weight.saturating_mul(self.length(number).into()))
            .fold(0, Weight::saturating_add)
    }
}

/// The least m of least cost, among those up to [`MAX_M_TRIED`] and all powers of two. For more numbers than that, only
/// the powers of two are tried.
pub fn best_golomb(weighted: &[(u32, Weight)]) -> NonZeroU32 {
    let largest = weighted
        .iter()
        .map(|&(number, _)| number)
        .max()
        .unwrap_or(0);
    let last_of_all = if weighted.len() > MAX_M_TRIED as usize {
        0
    } else {
        MAX_M_TRIED
    };
    let candidates = (1..=last_of_all)
        .chain((0..32).map(|power| 1 << power))
        .filter(|&m| m / 2 <= largest);
    let cost = |&m: &NonZeroU32| (IntegerCode::Golomb { m, unary_digit: 1 }.cost(weighted), m);
    candidates
        .filter_map(NonZeroU32::new)
        .min_by_key(cost)
        .expect("m = 1 is always tried")
}
