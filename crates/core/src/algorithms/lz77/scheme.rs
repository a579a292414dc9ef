//! How LZ77's tokens are found, read and counted.

use super::window::Window;
use super::{gzip, steps, tape};
use crate::algorithms::lz::{Moment, Role, Scheme, Token, Tokens, symbol_bits};
use crate::i18n::tr;
use crate::scenario::Keyword;
use crate::story::{Block, Frame, Picture, StepTable};
use huffscope_codes::lz::DecodeError;
use huffscope_codes::lz::lz77::{self, Match, Rules};
use huffscope_formats::lz_tokens::Shape;
use huffscope_formats::sheet::Content;
use std::rc::Rc;

impl Scheme for Window {
    fn shape(&self) -> Shape {
        if self.0.least.is_some() {
            Shape::LiteralOrPair
        } else {
            Shape::NumbersAndSymbol(2)
        }
    }

    fn encode(&self, message: &[u16]) -> impl Iterator<Item = (Token, usize)> {
        lz77::encode(message, self.0).map(|found| {
            let span = self.0.span(found);
            (
                Token {
                    number: found.offset as u32,
                    has_symbol: span > found.length,
                },
                span,
            )
        })
    }

    fn decode(
        tokens: &mut Tokens<Self>,
        numbers: &[usize],
        symbol: Option<u16>,
    ) -> Result<(), String> {
        let found = match *numbers {
            [offset, length] => Match { offset, length },
            _ => Match::default(),
        };
        if found.length == 0 && symbol.is_none() {
            return Err(tr!(lz_empty_token));
        }
        let symbols = tokens.message_len();
        lz77::decode(&mut tokens.parse, found, symbol).map_err(|error| match error {
            DecodeError::TooLong => tr!(lz_decoded_too_long),
            _ if found.offset == 0 => tr!(lz77_offset_of_zero),
            _ => tr!(lz77_bad_offset, symbols),
        })?;
        tokens.scheme.widen(found);
        Ok(())
    }

    fn numbers(tokens: &Tokens<Self>, token: usize) -> Vec<usize> {
        match tokens.copy(token) {
            Match { length: 0, .. } if tokens.scheme.0.least.is_some() => Vec::new(),
            Match { offset, length } => vec![offset, length],
        }
    }

    /// Any match that is as long will do.
    fn is_as_good(tokens: &Tokens<Self>, token: usize, numbers: &[usize]) -> bool {
        let (&[offset, length], matched) = (numbers, tokens.matched(token)) else {
            return false;
        };
        length == matched.len()
            && length > 0
            && (1..=matched.start.min(tokens.scheme.0.window)).contains(&offset)
            && lz77::match_length(tokens.parse.symbols(), matched.start, offset, length) == length
    }

    fn bits(tokens: &Tokens<Self>, count: usize) -> usize {
        let (copy, symbol) = (
            tokens.scheme.field_bits().iter().sum::<usize>(),
            symbol_bits(&tokens.source),
        );
        if tokens.scheme.0.least.is_none() {
            return count * (copy + symbol);
        }
        let literals = (0..count)
            .filter(|&token| tokens.token(token).has_symbol)
            .count();
        count + literals * symbol + (count - literals) * copy
    }

    /// A copy that overlaps itself has a step for each symbol.
    fn phases(tokens: &Tokens<Self>, token: usize, _: Role) -> usize {
        let Match { offset, length } = tokens.copy(token);
        2 + if length > offset { length } else { 0 }
    }

    fn frame(tokens: &Rc<Tokens<Self>>, moment: Moment) -> Frame {
        steps::frame(tokens, moment)
    }

    fn at_rest(tokens: &Rc<Tokens<Self>>, is_at_end: bool, role: Role) -> Picture {
        if is_at_end {
            tape::all_copies(tokens)
        } else {
            tape::Tape::at(tokens, 0, role).picture()
        }
    }

    fn conclude(tokens: &Tokens<Self>, summary: Frame) -> Frame {
        summary.with_below([Block::Actions(vec![gzip::huffman_code(tokens)])])
    }

    fn table(tokens: &Tokens<Self>) -> StepTable<'_> {
        let columns = [
            Content::Symbol.headed(tr!(lz77_column_match)),
            Content::Number.headed(tr!(lz77_column_offset)),
            Content::Number.headed(tr!(column_length)),
            Content::Symbol.headed(tr!(lz_column_next)),
        ];
        StepTable::new(columns, |token| {
            let Match { offset, length } = tokens.copy(token);
            vec![
                tokens.phrase(tokens.matched(token)),
                offset.to_string(),
                length.to_string(),
                tokens.name(token).unwrap_or_default().into(),
            ]
        })
    }

    fn procedure(&self, role: Role) -> String {
        match role {
            Role::Receiver => tr!(lz77_decode_procedure),
            Role::Sender if self.0.least.is_some() => tr!(lzss_procedure),
            Role::Sender => tr!(lz77_procedure),
        }
    }

    fn conventions(tokens: &Tokens<Self>) -> String {
        let Rules {
            window,
            ahead,
            ties,
            least,
        } = tokens.scheme.0;
        tr!(
            lz77_conventions,
            window,
            ahead,
            equal = ties.key(),
            form = tokens.scheme.form(),
            least = least.unwrap_or(1)
        )
    }

    fn widths(tokens: &Tokens<Self>) -> String {
        let ([offset, length], symbol) = (tokens.scheme.field_bits(), symbol_bits(&tokens.source));
        tr!(
            lz77_widths,
            form = tokens.scheme.form(),
            offset,
            length,
            symbol
        )
    }
}
