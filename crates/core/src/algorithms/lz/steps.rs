//! The Build and Decode views: an opening, the steps of each token, and a summary.

use super::tokens::{Moment, Role, Scheme, Tokens, symbol_bits};
use crate::i18n::{count, tr};
use crate::story::{Block, Card, Direction, Frame, Picture, Statistic, Story};
use huffscope_codes::{Pace, huffman};
use huffscope_formats::sheet::Sheet;
use std::cmp::Ordering;
use std::rc::Rc;

pub(super) struct TokenSteps<S> {
    pub(super) tokens: Rc<Tokens<S>>,
    role: Role,
    /// The first step of each token, and then that of the summary.
    starts: Vec<u32>,
    /// Whether an error stopped the decoding.
    is_stopped: bool,
    /// What Huffman's code takes for the whole message.
    huffman_bits: usize,
}

impl<S: Scheme> TokenSteps<S> {
    pub(super) async fn new(tokens: Tokens<S>, role: Role, is_stopped: bool, pace: &Pace) -> Self {
        let pace = pace.during(tr!(working_laying_out));
        let mut starts = vec![1];
        for token in 0..tokens.len() {
            starts.push(starts[token] + S::phases(&tokens, token, role) as u32);
            pace.tick(token + 1, tokens.len()).await;
        }
        let counts = Vec::from_iter(tokens.counts.iter().copied().filter(|&count| count > 0));
        let huffman_bits = huffman::lengths(&counts)
            .into_iter()
            .zip(&counts)
            .map(|(length, &count)| length as usize * count as usize)
            .sum();
        Self {
            tokens: Rc::new(tokens),
            role,
            starts,
            is_stopped,
            huffman_bits,
        }
    }

    /// The step at which a token has been written, or the summary for one past the last.
    pub(super) fn end_of(&self, token: usize) -> usize {
        self.starts
            .get(token + 1)
            .map_or(self.last(), |&next| next as usize - 1)
    }

    fn moment(&self, step: usize) -> Option<Moment> {
        let token = self
            .starts
            .partition_point(|&start| start as usize <= step)
            .checked_sub(1)
            .filter(|&token| token < self.tokens.len())?;
        Some(Moment {
            role: self.role,
            token,
            phase: step - self.starts[token] as usize,
            is_last_phase: step == self.end_of(token),
        })
    }

    /// The number of tokens that are complete at a step.
    fn done(&self, step: usize) -> usize {
        self.starts[1..].partition_point(|&next| next as usize <= step + 1)
    }

    fn original_bits(&self, done: usize) -> usize {
        self.tokens.parse.start(done) * symbol_bits(&self.tokens.source)
    }

    fn summary(&self) -> String {
        let (tokens, symbols) = (self.tokens.len(), self.tokens.message_len());
        let (bits, original) = (S::bits(&self.tokens, tokens), self.original_bits(tokens));
        let outcome = match bits.cmp(&original) {
            Ordering::Less => "smaller",
            Ordering::Equal => "same",
            Ordering::Greater => "larger",
        };
        match self.role {
            Role::Sender => tr!(
                lz_summary,
                tokens,
                bits,
                original,
                outcome,
                huffman = self.huffman_bits
            ),
            Role::Receiver if self.is_stopped => tr!(decode_stopped, symbols),
            Role::Receiver if tokens == 0 => tr!(lz_decode_nothing),
            Role::Receiver => tr!(rle_decode_summary, tokens, symbols),
        }
    }

    fn picture_and_caption(&self, step: usize) -> Frame {
        let tokens = &self.tokens;
        match (self.moment(step), self.role) {
            (Some(moment), _) => S::frame(tokens, moment).with_position(tr!(
                lz_place,
                number = moment.token + 1,
                tokens = tokens.len()
            )),
            _ if tokens.len() == 0 => Frame::new(Picture::Nothing, self.summary()),
            (None, Role::Sender) if step == 0 => {
                Frame::new(S::at_rest(tokens, false, self.role), S::conventions(tokens))
            }
            (None, Role::Receiver) if step == 0 => Frame::new(
                S::at_rest(tokens, false, self.role),
                tr!(rle_decode_opening, tokens = tokens.len()),
            ),
            (None, Role::Sender) => S::conclude(
                tokens,
                Frame::new(S::at_rest(tokens, true, self.role), self.summary()),
            ),
            (None, Role::Receiver) => {
                Frame::new(S::at_rest(tokens, true, self.role), self.summary())
            }
        }
    }
}

impl<S: Scheme> Story for TokenSteps<S> {
    fn last(&self) -> usize {
        if self.tokens.len() == 0 {
            0
        } else {
            self.starts[self.tokens.len()] as usize
        }
    }

    fn frame(&self, step: usize) -> Frame {
        let (tokens, done) = (&self.tokens, self.done(step));
        let is_written = self.moment(step).is_some_and(|moment| moment.is_last_phase);
        let card = Card::new(
            tr!(tokens),
            vec![
                S::table(tokens).latest(done, is_written),
                Block::Text(S::widths(tokens)),
            ],
        );
        let frame = self
            .picture_and_caption(step)
            .with_procedure(tokens.scheme.procedure(self.role))
            .with_cards([card])
            .with_statistics(vec![
                Statistic::new(count(S::bits(tokens, done)), tr!(rle_statistic_encoded)),
                Statistic::new(count(self.original_bits(done)), tr!(rle_statistic_original)),
                Statistic::new(count(self.huffman_bits), tr!(lz_statistic_huffman)),
            ]);
        match self.role {
            Role::Sender => frame.asking((done < tokens.len()).then(|| tr!(rle_question))),
            Role::Receiver => frame.with_decoded(
                tokens
                    .source
                    .spell(tokens.symbols(0..tokens.parse.start(done))),
            ),
        }
    }

    fn skip(&self, step: usize, direction: Direction) -> Option<usize> {
        let token = match direction {
            Direction::Forward => {
                Some(self.starts.partition_point(|&start| start as usize <= step))
            }
            Direction::Back => self
                .starts
                .partition_point(|&start| (start as usize) < step)
                .checked_sub(1),
        };
        Some(token.map_or(0, |token| {
            self.starts
                .get(token)
                .map_or(self.last(), |&start| start as usize)
        }))
    }

    fn steps(&self, step: usize) -> Option<Sheet<'_>> {
        Some(S::table(&self.tokens).sheet(self.done(step)))
    }
}
