//! LZW. The dictionary starts with every single symbol, so a token is only a number.

use super::dictionary::{Dictionary, Numbering};
use super::parse::{DecodeError, Parse};
use std::ops::Range;

/// Each token's number, with the length of its phrase. Symbol 0 has the number `start`.
///
/// ```
/// use huffscope_codes::lz::{Numbering, lzw};
///
/// let numbering = Numbering { first_free: 2, room: 100, resets: false };
/// let numbers = Vec::from_iter(lzw::encode(&[0, 1, 0, 1, 0, 1, 0], 0, numbering).map(|(number, _)| number));
/// assert_eq!(numbers, [0, 1, 2, 4]);
/// ```
pub fn encode(
    mut message: &[u16],
    start: usize,
    numbering: Numbering,
) -> impl Iterator<Item = (usize, usize)> {
    let mut dictionary = Dictionary::new(numbering);
    std::iter::from_fn(move || {
        let (&first, rest) = message.split_first()?;
        let (number, matched) = dictionary.longest_match(start + usize::from(first), rest);
        message = &rest[matched..];
        message
            .first()
            .into_iter()
            .for_each(|&symbol| dictionary.add(number, symbol));
        Some((number, 1 + matched))
    })
}

/// Adds the phrase of one more token. `letters` are the numbers of the single symbols.
pub fn decode(
    parse: &mut Parse,
    letters: Range<usize>,
    numbering: Numbering,
    number: usize,
) -> Result<(), DecodeError> {
    if letters.contains(&number) {
        return parse.push(0, 0, Some((number - letters.start) as u16));
    }
    // An entry is a phrase and the symbol after it. For the newest entry, that symbol is the first of this very copy.
    let phrase = parse.span(
        numbering
            .origin(parse.len(), number)
            .ok_or(DecodeError::UnknownNumber)?,
    );
    parse.push(phrase.start, phrase.len() + 1, None)
}
