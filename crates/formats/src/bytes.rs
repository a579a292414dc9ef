//! Bits packed into bytes, and bytes written in hex.

/// Where in a byte the first of its bits goes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum BitOrder {
    /// At the left, as in JPEG.
    #[default]
    HighestFirst,
    /// At the right, as in DEFLATE.
    LowestFirst,
}

impl BitOrder {
    /// The power of two that a byte's bit number `index` stands for.
    pub fn place(self, index: usize) -> usize {
        match self {
            Self::HighestFirst => 7 - index,
            Self::LowestFirst => index,
        }
    }

    /// Zeros fill the last byte.
    pub fn pack(self, bits: &[u8]) -> Vec<u8> {
        let byte = |bits: &[u8]| {
            bits.iter()
                .enumerate()
                .map(|(index, bit)| bit << self.place(index))
                .sum::<u8>()
        };
        bits.chunks(8).map(byte).collect()
    }

    /// The bits of `bytes`, eight for each, in this order.
    pub fn unpack(self, bytes: &[u8]) -> Vec<u8> {
        bytes
            .iter()
            .flat_map(|byte| (0..8).map(move |index| byte >> self.place(index) & 1))
            .collect()
    }
}

/// Two digits for each byte, with spaces between.
pub fn hex(bytes: &[u8]) -> String {
    const DIGITS: &[u8; 16] = b"0123456789ABCDEF";
    let pair = |&byte: &u8| {
        [
            DIGITS[usize::from(byte >> 4)],
            DIGITS[usize::from(byte & 15)],
            b' ',
        ]
    };
    let mut text: String = bytes.iter().flat_map(pair).map(char::from).collect();
    text.pop();
    text
}

/// Why hex could not be read to its end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs, reason = "each variant's message says what it is")]
pub enum HexFault {
    #[error("{0:?} is not a hex digit")]
    NotADigit(char),
    #[error("the last byte has only one of its two hex digits")]
    HalfAByte,
}

fn after_prefix(word: &str) -> Option<&str> {
    word.strip_prefix("0x").or_else(|| word.strip_prefix("0X"))
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| c.is_whitespace() || ",;[]{}".contains(c))
        .filter(|word| !word.is_empty())
}

/// The bytes of `0x6E8A`, `0x6E 8A` or `{0x6e, 0x8a}`, as far as they go. `None` unless it starts with `0x`.
pub fn read_hex(text: &str) -> Option<(Vec<u8>, Option<HexFault>)> {
    after_prefix(words(text).next()?)?;
    let mut bytes = Vec::new();
    let fault = words(text).find_map(|word| read_word(word, &mut bytes).err());
    Some((bytes, fault))
}

fn read_word(word: &str, bytes: &mut Vec<u8>) -> Result<(), HexFault> {
    let digits = after_prefix(word).unwrap_or(word);
    // Programs print a small byte as 0x6.
    let is_short = digits.len() == 1 && digits.len() < word.len();
    let mut high = is_short.then_some(0);
    for c in digits.chars() {
        let digit = c.to_digit(16).ok_or(HexFault::NotADigit(c))? as u8;
        match high.take() {
            Some(high) => bytes.push(high << 4 | digit),
            None => high = Some(digit),
        }
    }
    high.map_or(Ok(()), |_| Err(HexFault::HalfAByte))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_last_byte_is_padded_at_the_end_that_is_read_last() {
        let bits = [1, 1, 0, 1, 0, 0, 0, 0, 1, 0, 1];
        assert_eq!(hex(&BitOrder::HighestFirst.pack(&bits)), "D0 A0");
        assert_eq!(hex(&BitOrder::LowestFirst.pack(&bits)), "0B 05");
        assert_eq!(BitOrder::LowestFirst.unpack(&[0x0B, 0x05])[..11], bits);
    }

    #[test]
    fn hex_is_read_as_programs_print_it() {
        for text in [
            "0x6E06DC",
            " 0x6e 06 dc",
            "{0x6E, 0x6, 0XDC};",
            "0x 6E06\nDC",
        ] {
            assert_eq!(read_hex(text), Some((vec![0x6E, 6, 0xDC], None)), "{text}");
        }
        assert_eq!(
            read_hex("0x6E8"),
            Some((vec![0x6E], Some(HexFault::HalfAByte)))
        );
        assert_eq!(
            read_hex("0x6E G0"),
            Some((vec![0x6E], Some(HexFault::NotADigit('G'))))
        );
        assert_eq!(read_hex("0110"), None);
    }
}
