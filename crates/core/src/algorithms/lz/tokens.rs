//! A message with its tokens, and what a dictionary coder has to say about them.

use crate::error::{Error, Result};
use crate::i18n::tr;
use crate::limits;
use crate::story::{Frame, Picture, StepTable, phrase};
use huffscope_codes::lz::Parse;
use huffscope_codes::text::is_one_cluster;
use huffscope_codes::{END, Pace, Source, Spelling, SymbolId, Unit};
use huffscope_formats::lz_tokens::{self, Shape};
use huffscope_formats::text::{clipped, normalize};
use std::ops::Range;
use std::rc::Rc;

/// In bytes. A few tokens could ask for gigabytes.
const MAX_DECODED_SIZE: usize = limits::TYPED;
/// In bytes, for a phrase in a table.
const MAX_PHRASE_SIZE: usize = 256;

/// The width that tells so many values apart.
pub(crate) fn bits_for(values: usize) -> usize {
    values.next_power_of_two().ilog2() as usize
}

/// A symbol is sent as a byte, unless there are too many for that.
pub(crate) fn symbol_bits(source: &Source) -> usize {
    bits_for(source.len()).max(8)
}

/// What there is to know of a token besides its phrase.
#[derive(Clone, Copy)]
pub(crate) struct Token {
    /// An offset, or the number of an entry.
    pub(crate) number: u32,
    /// Whether it spells out the last symbol of its phrase.
    pub(crate) has_symbol: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Role {
    Sender,
    Receiver,
}

/// One of the steps of a token.
#[derive(Clone, Copy)]
pub(crate) struct Moment {
    pub(crate) role: Role,
    pub(crate) token: usize,
    /// Counted from 0.
    pub(crate) phase: usize,
    pub(crate) is_last_phase: bool,
}

/// A dictionary coder with its rules.
pub(crate) trait Scheme: Clone + 'static {
    fn shape(&self) -> Shape;

    /// Each token with the length of its phrase.
    fn encode(&self, message: &[u16]) -> impl Iterator<Item = (Token, usize)>;

    /// Adds a typed token's phrase to the parse, or says why it stands for none.
    fn decode(
        tokens: &mut Tokens<Self>,
        numbers: &[usize],
        symbol: Option<u16>,
    ) -> Result<(), String>;

    /// The numbers of a token as it is written.
    fn numbers(tokens: &Tokens<Self>, token: usize) -> Vec<usize> {
        vec![tokens.token(token).number as usize]
    }

    /// Whether other numbers would do as well in a token.
    fn is_as_good(_tokens: &Tokens<Self>, _token: usize, _numbers: &[usize]) -> bool {
        false
    }

    /// The size of the first so many tokens.
    fn bits(tokens: &Tokens<Self>, count: usize) -> usize;

    /// Whether the receiver has to be told the list of symbols.
    fn needs_symbols(tokens: &Tokens<Self>) -> bool {
        tokens.has_long_symbols()
    }

    fn phases(tokens: &Tokens<Self>, token: usize, role: Role) -> usize;

    /// With its line of the procedure.
    fn frame(tokens: &Rc<Tokens<Self>>, moment: Moment) -> Frame;

    /// The stage before the first token, or after the last.
    fn at_rest(tokens: &Rc<Tokens<Self>>, is_at_end: bool, role: Role) -> Picture;

    /// Adds what is particular to this coder to the sender's last frame.
    fn conclude(_tokens: &Tokens<Self>, summary: Frame) -> Frame {
        summary
    }

    fn table(tokens: &Tokens<Self>) -> StepTable<'_>;

    fn procedure(&self, role: Role) -> String;

    /// The rules, as a problem would state them.
    fn conventions(tokens: &Tokens<Self>) -> String;

    /// A sentence on the bits that a token takes.
    fn widths(tokens: &Tokens<Self>) -> String;
}

pub(crate) struct Tokens<S> {
    pub(crate) scheme: S,
    pub(crate) source: Source,
    pub(crate) parse: Parse,
    list: Vec<Token>,
    /// By symbol, how often the message has it.
    pub(crate) counts: Vec<u64>,
}

impl<S: Scheme> Tokens<S> {
    pub(super) async fn encode(scheme: S, source: Source, message: &Spelling, pace: &Pace) -> Self {
        let pace = pace.during(tr!(working_encoding));
        let (mut symbols, mut counts) = (Vec::with_capacity(message.len()), vec![0; source.len()]);
        for symbol in message.symbols() {
            symbols.push(symbol as u16);
            counts[symbol] += 1;
            pace.tick(symbols.len(), 4 * message.len()).await;
        }
        let (mut list, mut ends, mut end) = (Vec::new(), Vec::new(), 0);
        for (token, length) in scheme.encode(&symbols) {
            end += length;
            list.push(token);
            ends.push(end as u32);
            if list.len().is_multiple_of(256) {
                pace.rest(message.len() + 3 * end, 4 * message.len()).await;
            }
        }
        Self {
            scheme,
            source,
            parse: Parse::new(symbols, ends),
            list,
            counts,
        }
    }

    /// The tokens of a text up to any error, and that error.
    pub(super) fn decode(&self, text: &str) -> (Self, Option<Error>) {
        let mut tokens = Self {
            scheme: self.scheme.clone(),
            source: self.source.clone(),
            parse: Parse::with_limit(MAX_DECODED_SIZE as u32),
            list: Vec::new(),
            counts: Vec::new(),
        };
        let mut room = MAX_DECODED_SIZE;
        let error = self
            .read(&normalize(text))
            .try_for_each(|typed| tokens.push(&typed?, &mut room))
            .err();
        let mut counts = vec![0; tokens.source.len()];
        tokens
            .symbols(0..tokens.message_len())
            .for_each(|symbol| counts[symbol] += 1);
        (Self { counts, ..tokens }, error)
    }

    /// It ends after the first token that cannot be read.
    pub(super) fn read(&self, text: &str) -> impl Iterator<Item = Result<lz_tokens::Token>> {
        let (shape, unit) = (self.scheme.shape(), self.source.unit());
        let example = match shape {
            Shape::NumbersAndSymbol(2) => "(3,1,c)",
            Shape::NumbersAndSymbol(_) => "(2,c)",
            Shape::LiteralOrPair => "a b (2,4)",
            Shape::Number(_) => "41 42 81",
        };
        let is_one_symbol =
            move |name: &String| unit != Unit::Chars || name == END || is_one_cluster(name);
        lz_tokens::read(text, shape, unit == Unit::Chars)
            .zip(1usize..)
            .map(move |(token, number)| match token {
                Ok(token) if token.symbol.iter().all(is_one_symbol) => Ok(token),
                Ok(token) => Err(Error::new(tr!(
                    lz_several_symbols,
                    number,
                    typed = self.write(&token.numbers, token.symbol.as_deref())
                ))),
                Err(typed) => Err(Error::new(tr!(lz_bad_token, number, typed, example))),
            })
    }

    fn push(&mut self, typed: &lz_tokens::Token, room: &mut usize) -> Result<()> {
        let symbol = typed
            .symbol
            .as_ref()
            .map(|name| {
                self.source
                    .id(name)
                    .map_or_else(|| self.source.push(name), Ok)
            })
            .transpose()?;
        let index = self.len();
        let decoded =
            S::decode(self, &typed.numbers, symbol.map(|symbol| symbol as u16)).and_then(|()| {
                let size = self
                    .symbols(self.parse.span(index))
                    .fold(0, |size, symbol| self.size_of(symbol).saturating_add(size));
                room.checked_sub(size)
                    .ok_or_else(|| tr!(lz_decoded_too_long))
            });
        *room = decoded.map_err(|cause| {
            Error::new(tr!(
                lz_token_error,
                number = index + 1,
                typed = clipped(&self.write(&typed.numbers, typed.symbol.as_deref()), 40),
                cause
            ))
        })?;
        self.list.push(Token {
            number: typed.numbers.first().map_or(0, |&number| number as u32),
            has_symbol: symbol.is_some(),
        });
        Ok(())
    }

    /// In bytes of the text.
    fn size_of(&self, symbol: SymbolId) -> usize {
        if self.source.unit() == Unit::Bytes || Some(symbol) == self.source.end() {
            1
        } else {
            self.source.name(symbol).len()
        }
    }

    /// Whether some symbol is more than a byte, and so is sent as its number in a list.
    pub(crate) fn has_long_symbols(&self) -> bool {
        self.source.symbols().any(|symbol| self.size_of(symbol) > 1)
    }

    /// How many of the first tokens can be typed in and decoded again.
    pub(super) fn decodable(&self) -> usize {
        let longest = self
            .source
            .symbols()
            .map(|symbol| self.size_of(symbol))
            .max()
            .unwrap_or(1);
        self.parse
            .token_at(MAX_DECODED_SIZE / longest)
            .min(self.len())
            .min(limits::SHORT_MESSAGE)
    }

    pub(crate) fn len(&self) -> usize {
        self.list.len()
    }

    pub(crate) fn message_len(&self) -> usize {
        self.parse.start(self.len())
    }

    pub(crate) fn token(&self, token: usize) -> Token {
        self.list[token]
    }

    pub(crate) fn symbol_at(&self, position: usize) -> SymbolId {
        self.parse.symbols()[position].into()
    }

    pub(crate) fn symbols(&self, positions: Range<usize>) -> impl Iterator<Item = SymbolId> {
        positions.map(|position| self.symbol_at(position))
    }

    pub(crate) fn phrase(&self, positions: Range<usize>) -> String {
        phrase(&self.source, self.symbols(positions), MAX_PHRASE_SIZE)
    }

    /// The positions of a token's phrase, less any symbol that the token spells out.
    pub(crate) fn matched(&self, token: usize) -> Range<usize> {
        let span = self.parse.span(token);
        span.start..span.end - usize::from(self.list[token].has_symbol)
    }

    /// The symbol that a token spells out.
    pub(crate) fn name(&self, token: usize) -> Option<&str> {
        self.list[token]
            .has_symbol
            .then(|| self.source.name(self.symbol_at(self.matched(token).end)))
    }

    pub(crate) fn numeral(&self, number: usize) -> String {
        if self.scheme.shape() == Shape::Number(16) {
            format!("{number:02X}")
        } else {
            number.to_string()
        }
    }

    pub(super) fn write(&self, numbers: &[usize], name: Option<&str>) -> String {
        let mut fields = Vec::from_iter(numbers.iter().map(|&number| self.numeral(number)));
        let has_field = name.is_some() || matches!(self.scheme.shape(), Shape::NumbersAndSymbol(_));
        fields.extend(has_field.then(|| name.map(lz_tokens::write_symbol).unwrap_or_default()));
        if fields.len() == 1 {
            fields.concat()
        } else {
            format!("({})", fields.join(","))
        }
    }

    /// A token as it can be typed.
    pub(crate) fn text(&self, token: usize) -> String {
        self.write(&S::numbers(self, token), self.name(token))
    }

    /// The same for the stage and the captions.
    pub(crate) fn label(&self, token: usize) -> String {
        clipped(&self.text(token), 24)
    }
}
