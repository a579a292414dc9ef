//! A code as character codes and codewords on alternate lines, as the `.code` files of a well-known
//! assignment have it.

use crate::entries::Entry;
use crate::error::{Place, Result};
use crate::listing::{Form, Listing};
use crate::number::is_digits;
use crate::values::Values;

/// The assignment gives the end of the file the first number that is no byte.
const END_OF_FILE: u32 = 256;

pub(super) fn read(text: &str, values: Values) -> Option<Result<Listing>> {
    let lines = text
        .lines()
        .map(str::trim)
        .zip(1..)
        .filter(|(line, _)| !line.is_empty());
    let lines: Vec<(&str, usize)> = lines
        .map(|line| is_digits(line.0).then_some(line))
        .collect::<Option<_>>()?;
    let (pairs, []) = lines.as_chunks() else {
        return None;
    };
    let codes: Vec<u32> = pairs
        .iter()
        .map(|[(code, _), _]| code.parse().ok())
        .collect::<Option<_>>()?;
    // A list of codewords with a wrong digit in it is not such a file.
    let has_characters = pairs
        .iter()
        .zip(&codes)
        .any(|([(text, _), _], &code)| code >= u32::from(b' ') && !values.fits(text));
    if pairs.len() < 2
        || !has_characters
        || pairs
            .iter()
            .any(|[(code, _), _]| code.len() > 1 && code.starts_with('0'))
    {
        return None;
    }
    let are_bytes = codes.iter().all(|&code| code <= END_OF_FILE);
    let mut entries = Vec::new();
    for (&[_, (codeword, line)], code) in pairs.iter().zip(codes) {
        let symbol = match code {
            END_OF_FILE if are_bytes => "EOF".into(),
            _ => String::from(char::from_u32(code)?).into(),
        };
        entries.push(Entry {
            symbol,
            value: codeword.into(),
            place: Place::Row(line),
            typed: codeword.into(),
        });
    }
    Some(Listing::exact(entries, values, Form::AlternateLines))
}
