//! How the tokens of LZ78 and LZW are found, read and counted.

use super::entries::Dictionary;
use super::{steps, tries};
use crate::algorithms::lz::{Moment, Role, Scheme, Token, Tokens, symbol_bits};
use crate::error::Result;
use crate::i18n::tr;
use crate::story::{Frame, Picture, StepTable};
use huffscope_codes::lz::{DecodeError, lz78, lzw};
use huffscope_formats::lz_tokens::Shape;
use huffscope_formats::sheet::Content;
use std::rc::Rc;

impl Scheme for Dictionary {
    fn shape(&self) -> Shape {
        self.letters
            .as_ref()
            .map_or(Shape::NumbersAndSymbol(1), |letters| {
                Shape::Number(if letters.is_hex { 16 } else { 10 })
            })
    }

    fn encode(&self, message: &[u16]) -> impl Iterator<Item = (Token, usize)> {
        let token = |number: usize, has_symbol| Token {
            number: number as u32,
            has_symbol,
        };
        let tokens: Box<dyn Iterator<Item = (Token, usize)>> = match &self.letters {
            None => Box::new(
                lz78::encode(message, self.numbering)
                    .map(move |(number, next, length)| (token(number, next.is_some()), length)),
            ),
            Some(letters) => Box::new(
                lzw::encode(message, letters.numbers.start, self.numbering)
                    .map(move |(number, length)| (token(number, false), length)),
            ),
        };
        tokens.chain(
            self.end_code()
                .filter(|_| !message.is_empty())
                .map(|number| (token(number, false), 0)),
        )
    }

    fn decode(
        tokens: &mut Tokens<Self>,
        numbers: &[usize],
        symbol: Option<u16>,
    ) -> Result<(), String> {
        let (
            Self {
                letters, numbering, ..
            },
            number,
            token,
        ) = (tokens.scheme.clone(), numbers[0], tokens.len());
        let is_over = token.checked_sub(1).is_some_and(|last| {
            tokens.is_end_code(last) || letters.is_none() && !tokens.token(last).has_symbol
        });
        let decoded = match &letters {
            _ if is_over => return Err(tr!(lz_after_the_end)),
            None if number == 0 && symbol.is_none() => return Err(tr!(lz_empty_token)),
            None => lz78::decode(&mut tokens.parse, numbering, number, symbol),
            Some(_) if Some(number) == tokens.scheme.end_code() => tokens.parse.push(0, 0, None),
            Some(letters) => lzw::decode(
                &mut tokens.parse,
                letters.numbers.clone(),
                numbering,
                number,
            ),
        };
        decoded.map_err(|error| match error {
            DecodeError::TooLong => tr!(lz_decoded_too_long),
            _ => tr!(
                lz_unknown_number,
                first = tokens.numeral(letters.map_or(0, |letters| letters.numbers.start)),
                last = tokens.numeral(numbering.next_free(token) - 1)
            ),
        })
    }

    fn bits(tokens: &Tokens<Self>, count: usize) -> usize {
        let scheme = &tokens.scheme;
        // The widths repeat after a reset, and otherwise stay at the last.
        let cycle = scheme.numbering.room + 1;
        let sum = |count: usize| (0..count).map(|token| scheme.width(token)).sum::<usize>();
        let numbers = match count.checked_sub(cycle) {
            None => sum(count),
            Some(_) if scheme.numbering.resets => count / cycle * sum(cycle) + sum(count % cycle),
            Some(rest) => sum(cycle) + rest * scheme.width(cycle),
        };
        let symbols = count
            .checked_sub(1)
            .filter(|_| scheme.letters.is_none())
            .map_or(0, |last| last + usize::from(tokens.token(last).has_symbol));
        numbers + symbols * symbol_bits(&tokens.source)
    }

    fn needs_symbols(tokens: &Tokens<Self>) -> bool {
        tokens.scheme.letters.as_ref().map_or_else(
            || tokens.has_long_symbols(),
            |letters| !letters.are_standard,
        )
    }

    fn phases(tokens: &Tokens<Self>, token: usize, role: Role) -> usize {
        1 + usize::from(role == Role::Receiver && tokens.is_ahead_of_receiver(token))
    }

    fn frame(tokens: &Rc<Tokens<Self>>, moment: Moment) -> Frame {
        steps::frame(tokens, moment)
    }

    fn at_rest(tokens: &Rc<Tokens<Self>>, is_at_end: bool, role: Role) -> Picture {
        let (token, added) = if is_at_end {
            (tokens.len() - 1, tokens.len())
        } else {
            (0, 0)
        };
        let trie = || tries::trie(tokens, token, added);
        match role {
            Role::Sender => trie().picture(),
            Role::Receiver => tries::pair(tokens, trie(), trie()),
        }
    }

    fn conclude(tokens: &Tokens<Self>, summary: Frame) -> Frame {
        summary.with_below([steps::tape(tokens, None)])
    }

    fn table(tokens: &Tokens<Self>) -> StepTable<'_> {
        let columns = [
            Content::Symbol.headed(tr!(lz_column_phrase)),
            Content::Symbol.headed(tr!(lz_column_next)),
            Content::Text.headed(tr!(lz_column_output)),
            Content::Symbol.headed(tr!(lz_column_entry)),
        ];
        StepTable::new(columns, |token| {
            let extended = tokens.extended(token);
            let entry = tokens
                .entry(token)
                .zip(extended.clone())
                .map(|(number, phrase)| {
                    format!("{}={}", tokens.numeral(number), tokens.phrase(phrase))
                });
            let next = extended.map(|phrase| tokens.phrase(phrase.end - 1..phrase.end));
            vec![
                tokens.phrase(tokens.matched(token)),
                next.unwrap_or_default(),
                tokens.label(token),
                entry.unwrap_or_default(),
            ]
        })
    }

    fn procedure(&self, role: Role) -> String {
        match (&self.letters, role) {
            (None, Role::Sender) => tr!(lz78_procedure),
            (None, Role::Receiver) => tr!(lz78_decode_procedure),
            (Some(_), Role::Sender) => tr!(lzw_procedure),
            (Some(_), Role::Receiver) => tr!(lzw_decode_procedure),
        }
    }

    fn conventions(tokens: &Tokens<Self>) -> String {
        let Some(letters) = &tokens.scheme.letters else {
            return tr!(lz78_conventions);
        };
        let first = tr!(
            lzw_conventions,
            letters = tokens.first_dictionary(letters),
            next = tokens.numeral(tokens.scheme.numbering.first_free)
        );
        match tokens.scheme.end_code() {
            Some(number) => tr!(
                two_sentences,
                first,
                second = tr!(lzw_end_code_is, number = tokens.numeral(number))
            ),
            None => first,
        }
    }

    fn widths(tokens: &Tokens<Self>) -> String {
        let scheme = &tokens.scheme;
        let (least, most) = (
            scheme.width(0),
            scheme.width(tokens.len().saturating_sub(1).min(scheme.numbering.room)),
        );
        let first = if least == most {
            tr!(lz_width, bits = most)
        } else {
            tr!(lz_growing_width, least, bits = most)
        };
        match scheme.letters {
            Some(_) => first,
            None => tr!(
                two_sentences,
                first,
                second = tr!(lz_symbol_width, bits = symbol_bits(&tokens.source))
            ),
        }
    }
}
