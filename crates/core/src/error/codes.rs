//! Messages for the errors of `huffscope-codes`.

use super::alert::Error;
use crate::i18n::{SourceText, format_number, tr};
use huffscope_codes::{
    DecodeError, Radix, Source, spell, {self as codes},
};
use huffscope_formats::bytes::HexFault;
use huffscope_formats::digits::{Digits, Stray};
use huffscope_formats::symbol::visible;
use huffscope_formats::text::clipped;

impl From<codes::Error> for Error {
    fn from(error: codes::Error) -> Self {
        use codes::Error::*;
        Self::new(match error {
            TooManySymbols => tr!(too_many_symbols),
            TooManyDigits => tr!(too_many_digits),
            TooManyNodes => tr!(too_many_nodes),
            TooLargeForParts => tr!(too_large_for_parts),
            TooManyBlocks { size, symbols } => tr!(
                too_many_blocks,
                size = size as usize,
                symbols = symbols.to_string(),
                blocks = (symbols as u64).checked_pow(size).map_or_else(
                    || format!("{symbols}^{size}"),
                    |blocks| format_number(&blocks.to_string())
                ),
            ),
            BlocksTooHeavy { size } => tr!(blocks_too_heavy, size = size as usize),
            BlockNamesTooLong { size } => tr!(block_names_too_long, size = size as usize),
            RepeatedLetter { name, position } => {
                tr!(
                    alphabet_repeats,
                    position = (position + 1).to_string(),
                    name = visible(&name)
                )
            }
            LimitTooSmall {
                limit,
                symbols,
                least,
            } => {
                tr!(limit_too_small, bits = limit, symbols, least)
            }
            // Each reader words these itself, with their place in what it reads.
            NoSymbols
            | EmptyName
            | Repeated { .. }
            | TooHeavy { .. }
            | BadCodeword { .. }
            | UnknownSymbol { .. }
            | NoSuchSymbol { .. } => {
                tr!(unusable_input, reason = error.to_string())
            }
        })
    }
}

/// Why not all of `digits` decoded to symbols of `source`: the decoder's fault, or a stray character.
pub(crate) fn decoding_error(
    fault: Option<DecodeError>,
    digits: &Digits,
    radix: Radix,
    source: &Source,
) -> Option<Error> {
    use DecodeError::*;
    // Digits that stop short because of a stray character are that character's fault.
    let is_at_the_end = match fault {
        None | Some(EndsInCodeword { .. } | EndsInPath { .. } | EndsInFixedCode { .. }) => true,
        Some(AlreadySeen { end, .. }) => end == digits.values.len(),
        Some(_) => false,
    };
    if let Some(stray) = digits.stray.filter(|_| is_at_the_end) {
        let byte = digits.values.len() / 8 + 1;
        let shown = |stray: char| visible(&stray.to_string());
        return Some(Error::new(match stray {
            Stray::Character(stray) => tr!(
                digits_stray,
                position = digits.values.len() + 1,
                character = shown(stray),
                radix,
                last = radix.last_digit()
            ),
            Stray::InHex(HexFault::NotADigit(stray)) => {
                tr!(hex_stray, byte, character = shown(stray))
            }
            Stray::InHex(HexFault::HalfAByte) => tr!(hex_half, byte),
        }));
    }
    let word = |start: usize, end: usize| clipped(&spell(&digits.values[start..end]), 40);
    Some(Error::new(match fault? {
        UnusedLeaf { start, end } => tr!(
            digits_unused_leaf,
            first = start + 1,
            last = end,
            word = word(start, end)
        ),
        EndsInCodeword { start, end } => tr!(
            digits_end_in_codeword,
            first = start + 1,
            last = end,
            word = word(start, end)
        ),
        EndsInPath { start, end } => tr!(bits_end_in_path, first = start + 1, last = end),
        EndsInFixedCode { start, end } => {
            tr!(bits_end_in_fixed_code, first = start + 1, last = end)
        }
        AlreadySeen { letter, start, end } => tr!(
            bits_already_seen,
            first = start + 1,
            last = end,
            name = source.label(letter)
        ),
        NothingToSend => tr!(bits_of_one_letter),
        fault @ (NotPrefixFree | BadDigit { .. }) => {
            tr!(unusable_input, reason = fault.to_string())
        }
    }))
}
