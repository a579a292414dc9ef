//! Unpacking a stream, block by block, for its tables and their counts.

use super::bits::Bits;
use super::deflate::Opening;
use super::deflate::header::{self, Body, Codes};
use super::deflate::token::{self, Token};
use super::findings::{MAX_OUTPUT, Survey, Use};
use super::lookup::Word;
use super::role::Role;
use super::stop::{Cause, Stop};
use super::table::Table;
use super::window::Window;
use huffscope_codes::Pace;
use std::sync::Arc;

/// What a block's first two fields take.
const FLAG_BITS: usize = 3;

/// Unpacks until the window is full. Returns whether the block has ended.
fn unpack_some(bits: &mut Bits, codes: &mut Codes, window: &mut Window) -> Result<bool, Stop> {
    while window.has_room() {
        match token::read(bits, codes, &mut |_, _| {})? {
            Token::Literal(byte) => window.push(byte),
            Token::Copy { length, distance } if window.copy(length, distance) => {}
            Token::Copy { .. } => return Err(bits.fault(Cause::BadDistance)),
            Token::End => return Ok(true),
        }
    }
    Ok(false)
}

/// The same for a stored block, of which so many bytes are `left`.
fn take_some(
    bits: &mut Bits,
    left: &mut usize,
    words: &mut [Word],
    window: &mut Window,
) -> Result<bool, Stop> {
    while *left > 0 && window.has_room() {
        let byte = bits.number(8) as u8;
        bits.check()?;
        words[usize::from(byte)].count += 1;
        window.push(byte);
        *left -= 1;
    }
    Ok(*left == 0)
}

struct Inflater<'a> {
    bits: Bits<'a>,
    window: Window,
    survey: &'a mut Survey,
    output: &'a mut dyn FnMut(&[u8]),
    pace: &'a Pace,
}

impl Inflater<'_> {
    /// Hands on what `fill` puts in the window, until it says that the block has ended.
    async fn unpack(
        &mut self,
        opening: &mut Opening,
        fill: &mut dyn FnMut(&mut Bits, &mut Window) -> Result<bool, Stop>,
    ) -> Result<(), Stop> {
        loop {
            self.window.make_room();
            let has_ended = fill(&mut self.bits, &mut self.window);
            let fresh = self.window.take_fresh();
            opening.note_output(fresh);
            (self.output)(fresh);
            self.survey.unpacked += fresh.len() as u64;
            self.pace
                .rest(self.bits.position / 8, self.bits.bytes.len())
                .await;
            if has_ended? {
                return Ok(());
            }
            if self.survey.unpacked > MAX_OUTPUT {
                return Err(self.bits.fault(Cause::TooMuchOutput));
            }
        }
    }

    /// The bits of a dynamic block's header that are not the codewords of its code-length code, which count as
    /// that table's own.
    fn spend_on_tables(&mut self, header_bits: usize, code_lengths: &[Word]) {
        let codewords: u64 = code_lengths
            .iter()
            .map(|word| u64::from(word.count) * u64::from(word.length))
            .sum();
        self.survey
            .spend(Use::Tables, (header_bits - FLAG_BITS) as u64 - codewords);
    }

    /// Returns whether it was the last. Its tables are kept even if its data breaks off.
    async fn block(&mut self) -> Result<bool, Stop> {
        let start = self.bits;
        let block = self.survey.next_block(start.position / 8)?;
        let header = header::read(&mut self.bits, &mut |_, _| {})?;
        let header_bits = self.bits.position - start.position;
        let mut opening = Opening::new(start, header.kind);
        let (outcome, tables) = match header.body {
            Body::Stored(mut left) => {
                let mut words: Vec<Word> = (0..256)
                    .map(|symbol| Word {
                        symbol,
                        length: 8,
                        count: 0,
                    })
                    .collect();
                let outcome = self
                    .unpack(&mut opening, &mut |bits, window| {
                        take_some(bits, &mut left, &mut words, window)
                    })
                    .await;
                (outcome, vec![(Role::Stored, words)])
            }
            Body::Coded(mut codes) => {
                let outcome = self
                    .unpack(&mut opening, &mut |bits, window| {
                        unpack_some(bits, &mut codes, window)
                    })
                    .await;
                let mut tables = vec![
                    (Role::LiteralsAndLengths, codes.literals.into_words()),
                    (Role::Distances, codes.distances.into_words()),
                ];
                if let Some(code) = codes.code_lengths {
                    let words = code.into_words();
                    self.spend_on_tables(header_bits, &words);
                    tables.push((Role::CodeLengths, words));
                }
                (outcome, tables)
            }
        };
        let opening = Some(Arc::new(opening));
        let table = |(role, words)| Table {
            role,
            block,
            words,
            opening: opening.clone(),
        };
        self.survey.tables.extend(
            tables
                .into_iter()
                .map(table)
                .filter(|table| !table.words.is_empty()),
        );
        outcome.map(|()| header.is_last)
    }
}

/// Adds the blocks that start at byte `start` to the survey, and returns the offset of the byte after them.
pub(super) async fn inflate(
    bytes: &[u8],
    start: usize,
    survey: &mut Survey,
    output: &mut dyn FnMut(&[u8]),
    pace: &Pace,
) -> Result<usize, Stop> {
    let mut inflater = Inflater {
        bits: Bits {
            bytes,
            position: 8 * start,
        },
        window: Window::new(),
        survey,
        output,
        pace,
    };
    while !inflater.block().await? {}
    Ok(inflater.bits.position.div_ceil(8))
}
