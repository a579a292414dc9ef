//! LZ78. A token is the number of the longest known phrase, and the symbol after it. The empty phrase is number 0.

use super::dictionary::{Dictionary, Numbering};
use super::parse::{DecodeError, Parse};

/// Each token's number and symbol, with the length of its phrase. A message that ends inside a phrase has no last symbol.
pub fn encode(
    mut message: &[u16],
    numbering: Numbering,
) -> impl Iterator<Item = (usize, Option<u16>, usize)> {
    let mut dictionary = Dictionary::new(numbering);
    std::iter::from_fn(move || {
        message.first()?;
        let (number, matched) = dictionary.longest_match(0, message);
        let next = message.get(matched).copied();
        next.into_iter()
            .for_each(|symbol| dictionary.add(number, symbol));
        let length = matched + usize::from(next.is_some());
        message = &message[length..];
        Some((number, next, length))
    })
}

/// Adds the phrase of one more token.
pub fn decode(
    parse: &mut Parse,
    numbering: Numbering,
    number: usize,
    next: Option<u16>,
) -> Result<(), DecodeError> {
    let known = match numbering.origin(parse.len(), number) {
        Some(token) => parse.span(token),
        None if number == 0 => 0..0,
        None => return Err(DecodeError::UnknownNumber),
    };
    parse.push(known.start, known.len(), next)
}
