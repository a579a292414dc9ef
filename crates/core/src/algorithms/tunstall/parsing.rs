//! The Encode and Decode views, with a step for each phrase.

use super::phrases::Phrases;
use crate::i18n::{SourceText, count, tr};
use crate::story::{
    Block, Frame, GroupState, OutputState, Statistic, StepTable, Story, Tape, TapeGroup, TapeItem,
};
use huffscope_codes::{Pace, Radix, Spelling, SymbolId};
use huffscope_formats::sheet::{Content, Sheet};
use huffscope_scene::Tone;
use std::rc::Rc;

pub(super) struct PhraseSteps {
    pub(super) phrases: Rc<Phrases>,
    /// The leaf of each phrase.
    pub(super) leaves: Vec<u32>,
    /// The number of symbols before each phrase, and then in the whole message.
    starts: Vec<u32>,
    is_decoding: bool,
}

impl PhraseSteps {
    fn new(phrases: &Rc<Phrases>, is_decoding: bool) -> Self {
        Self {
            phrases: phrases.clone(),
            leaves: Vec::new(),
            starts: vec![0],
            is_decoding,
        }
    }

    fn push(&mut self, leaf: usize, length: usize) {
        self.starts.push((self.message_len() + length) as u32);
        self.leaves.push(leaf as u32);
    }

    pub(super) async fn encoding(phrases: &Rc<Phrases>, message: &Spelling, pace: &Pace) -> Self {
        let (mut steps, pace) = (
            Self::new(phrases, false),
            pace.during(tr!(working_encoding)),
        );
        for (leaf, length) in phrases.code.parse(message.symbols()) {
            steps.push(leaf, length);
            if steps.leaves.len().is_multiple_of(1024) {
                pace.rest(steps.message_len(), message.len()).await;
            }
        }
        steps
    }

    /// It stops after an end symbol, or after `most` symbols.
    pub(super) fn decoding(
        phrases: &Rc<Phrases>,
        leaves: impl Iterator<Item = usize>,
        most: usize,
    ) -> Self {
        let mut steps = Self::new(phrases, true);
        for leaf in leaves {
            let symbols = phrases.code.phrase(leaf);
            let end = symbols
                .iter()
                .position(|&symbol| Some(symbol) == phrases.source.end());
            steps.push(
                leaf,
                end.map_or(symbols.len(), |end| end + 1)
                    .min(most - steps.message_len()),
            );
            if end.is_some() || steps.message_len() == most {
                break;
            }
        }
        steps
    }

    pub(super) fn message_len(&self) -> usize {
        self.starts[self.leaves.len()] as usize
    }

    fn leaf(&self, index: usize) -> usize {
        self.leaves[index] as usize
    }

    fn length(&self, index: usize) -> usize {
        (self.starts[index + 1] - self.starts[index]) as usize
    }

    pub(super) fn codeword(&self, index: usize) -> String {
        self.phrases.codeword(self.leaf(index))
    }

    /// The symbols of the first so many phrases.
    pub(super) fn symbols(&self, phrases: usize) -> impl Iterator<Item = SymbolId> {
        (0..phrases).flat_map(|index| {
            self.phrases
                .code
                .phrase(self.leaf(index))
                .into_iter()
                .take(self.length(index))
        })
    }

    pub(super) fn table(&self) -> StepTable<'_> {
        StepTable::new(
            [
                Content::Symbol.headed(tr!(lz_column_phrase)),
                Content::Digits.headed(tr!(column_codeword)),
            ],
            |index| vec![self.phrases.text(self.leaf(index)), self.codeword(index)],
        )
    }

    pub(super) fn caption_of(&self, index: usize) -> String {
        let (leaf, codeword) = (self.leaf(index), self.codeword(index));
        let (phrase, is_partial) = (
            self.phrases.label(leaf),
            self.length(index) < self.phrases.code.phrase(leaf).len(),
        );
        match (self.is_decoding, is_partial) {
            (false, false) => tr!(tunstall_write, phrase, codeword),
            (false, true) => tr!(
                tunstall_fill_up,
                symbol = self.phrases.source.mention(0),
                phrase,
                codeword
            ),
            (true, false) => tr!(tunstall_read, codeword, phrase),
            (true, true) => tr!(
                tunstall_read_part,
                codeword,
                phrase,
                symbols = self.length(index)
            ),
        }
    }

    fn tape(&self, current: Option<usize>, done: usize) -> Block {
        let group = |index: usize| TapeGroup {
            head: if self.is_decoding && index >= done {
                "?".into()
            } else {
                self.phrases.label(self.leaf(index))
            },
            state: GroupState::of(index, current, done),
            pieces: vec![TapeItem::digits(
                &self.codeword(index),
                if self.is_decoding || index < done {
                    OutputState::Path
                } else {
                    OutputState::Unsent
                },
            )],
            step: Some(index + 1),
            ..TapeGroup::default()
        };
        Block::Tape(Tape::around(
            tr!(tunstall_tape),
            done.saturating_sub(1),
            self.leaves.len(),
            |window| window.map(group).collect(),
        ))
    }
}

impl Story for PhraseSteps {
    fn last(&self) -> usize {
        if self.leaves.is_empty() {
            0
        } else {
            self.leaves.len() + 1
        }
    }

    fn frame(&self, step: usize) -> Frame {
        let (phrases, done) = (&self.phrases, step.min(self.leaves.len()));
        let current = step
            .checked_sub(1)
            .filter(|&index| index < self.leaves.len());
        let (bits, symbols) = (done * phrases.width, self.starts[done] as usize);
        let caption = match (current, self.is_decoding) {
            (Some(index), _) => self.caption_of(index),
            (None, false) if self.leaves.is_empty() => tr!(encode_needs_message),
            (None, true) if self.leaves.is_empty() => tr!(decode_nothing, radix = Radix::BINARY),
            (None, false) if step == 0 => tr!(tunstall_encode_opening),
            (None, true) if step == 0 => tr!(tunstall_decode_opening, bits = phrases.width),
            (None, _) => tr!(
                tunstall_parsed,
                symbols,
                phrases = done,
                each = phrases.width,
                bits
            ),
        };
        let leaf = current.map(|index| self.leaf(index));
        let mut trie = phrases.trie(phrases.code.splits().len(), true);
        trie.tones.extend(leaf.map(|leaf| (leaf, Tone::Active)));
        let frame = Frame::new(trie.picture(), caption)
            .with_table(phrases.table(leaf))
            .with_below((!self.leaves.is_empty()).then(|| self.tape(current, done)))
            .with_statistics(vec![
                Statistic::new(count(bits), tr!(statistic_bits_sent)),
                Statistic::new(count(symbols), tr!(statistic_symbols)),
                phrases.entropy(),
            ]);
        let frame = current.into_iter().fold(frame, |frame, _| frame.at_line(1));
        match self.is_decoding {
            true => frame
                .with_procedure(tr!(tunstall_decode_procedure))
                .with_decoded(phrases.source.spell(self.symbols(done))),
            false => frame.with_procedure(tr!(tunstall_encode_procedure)),
        }
    }

    fn steps(&self, step: usize) -> Option<Sheet<'_>> {
        Some(self.table().sheet(step.min(self.leaves.len())))
    }
}
