//! Digits to decode, as typed. White space is ignored, and does not count in a position. Bits may be given as
//! bytes in hex.

use crate::bytes::{self, BitOrder, HexFault};
use huffscope_codes::{Radix, digit_char};

/// What stands where a digit should.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs, reason = "each variant's message says what it is")]
pub enum Stray {
    /// It is no digit of the radix.
    #[error("{0:?} is not a digit of the radix")]
    Character(char),
    #[error("{0}")]
    InHex(HexFault),
}

/// Typed digits, read.
pub struct Digits {
    /// Up to the first thing that cannot be read.
    pub values: Vec<u8>,
    /// The first thing that could not be read.
    pub stray: Option<Stray>,
    /// Whether they were given as bytes, and so may end in padding.
    pub are_bytes: bool,
}

/// Reads digits of `radix`, ignoring white space. In binary, hex that starts with `0x` is read as bytes, in `order`.
pub fn read(text: &str, radix: Radix, order: BitOrder) -> Digits {
    if let Some((bytes, fault)) = bytes::read_hex(text).filter(|_| radix.is_binary()) {
        return Digits {
            values: order.unpack(&bytes),
            stray: fault.map(Stray::InHex),
            are_bytes: true,
        };
    }
    let mut characters = text.chars().filter(|c| !c.is_whitespace());
    let values: Vec<u8> = characters.clone().map_while(|c| radix.digit(c)).collect();
    Digits {
        stray: characters.nth(values.len()).map(Stray::Character),
        values,
        are_bytes: false,
    }
}

/// Bits as the hex that [`read`] takes.
pub fn as_bytes(bits: &[u8], order: BitOrder) -> String {
    format!("0x{}", bytes::hex(&order.pack(bits)))
}

/// `text` with digit number `index` turned into the next digit of the radix.
pub fn flipped(text: &str, index: usize, radix: Radix, order: BitOrder) -> String {
    if let Digits {
        mut values,
        stray: None,
        are_bytes: true,
    } = read(text, radix, order)
    {
        values
            .iter_mut()
            .skip(index)
            .take(1)
            .for_each(|bit| *bit ^= 1);
        return as_bytes(&values, order);
    }
    let mut text = String::from(text);
    let found = text
        .char_indices()
        .filter(|(_, c)| !c.is_whitespace())
        .nth(index);
    if let Some((at, c)) = found
        && let Some(digit) = radix.digit(c)
        && bytes::read_hex(&text).is_none()
    {
        let next = digit_char((digit + 1) % radix.get() as u8);
        text.replace_range(at..=at, &next.to_string());
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reading_stops_at_a_stray_character() {
        let digits = read("01 1\n02 1", Radix::BINARY, BitOrder::default());
        assert_eq!(
            (digits.values, digits.stray),
            (vec![0, 1, 1, 0], Some(Stray::Character('2')))
        );
    }

    #[test]
    fn a_flip_counts_digits_and_keeps_the_spacing() {
        assert_eq!(
            flipped("01 20", 2, Radix::new(3).unwrap(), BitOrder::default()),
            "01 00"
        );
    }

    #[test]
    fn a_flip_in_hex_follows_the_order_of_the_bits() {
        assert_eq!(
            flipped("0x0000", 9, Radix::BINARY, BitOrder::HighestFirst),
            "0x00 40"
        );
        assert_eq!(
            flipped("0x0000", 9, Radix::BINARY, BitOrder::LowestFirst),
            "0x00 02"
        );
    }
}
