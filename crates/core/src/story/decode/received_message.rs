//! Digits with what they decoded to, and what a flipped digit does to that.

use crate::i18n::{SourceText, tr};
use crate::story::analysis::reading;
use crate::story::block::Block;
use crate::story::tape::{DigitState, GroupState, Tape, TapeGroup, TapeItem};
use huffscope_codes::{Decoding, Radix, Source, digit_char};
use huffscope_formats::digits::Digits;
use std::ops::Range;

/// Each digit is a button, so the tape has only this many symbols, and this many digits of each.
const MAX_SYMBOLS: usize = 24;
const MAX_DIGITS: usize = 24;
const MAX_UNREAD: usize = 96;

pub(crate) struct DecodedDigits {
    pub(crate) digits: Digits,
    pub(crate) decoding: Decoding,
}

pub(crate) struct ReceivedMessage {
    pub(crate) source: Source,
    pub(crate) radix: Radix,
    pub(crate) received: DecodedDigits,
    /// The message's own digits, if those received differ from them only by flips.
    pub(crate) original: Option<DecodedDigits>,
    /// Where the padding starts, if the digits are the message's own bytes.
    pub(crate) padding: Option<usize>,
}

impl ReceivedMessage {
    /// Whether `typed` looks like `sent` with a few digits flipped, rather than like another message.
    pub(crate) fn is_flipped(sent: &Digits, typed: &Digits) -> bool {
        let length = sent.values.len();
        let flips = sent
            .values
            .iter()
            .zip(&typed.values)
            .filter(|(sent, typed)| sent != typed)
            .count();
        length == typed.values.len() && (1..=2 + length / 8).contains(&flips)
    }

    pub(crate) fn digits(&self) -> &[u8] {
        &self.received.digits.values
    }

    pub(crate) fn decoding(&self) -> &Decoding {
        &self.received.decoding
    }

    /// What the first this many symbols spell.
    pub(crate) fn text(&self, symbols: usize) -> String {
        self.source
            .spell(self.decoding().symbols[..symbols].iter().copied())
    }

    fn is_padding(&self, index: usize) -> bool {
        self.padding.is_some_and(|start| index >= start)
    }

    fn is_digit_flipped(&self, index: usize) -> bool {
        self.original
            .as_ref()
            .is_some_and(|sent| sent.digits.values[index] != self.digits()[index])
    }

    /// Whether symbol number `index` was sent, in just the digits that it was read from.
    fn is_right(&self, index: usize) -> bool {
        if self.is_padding(self.decoding().ends[index] - 1) {
            return false;
        }
        let Some(DecodedDigits { decoding: sent, .. }) = &self.original else {
            return true;
        };
        let read = self.decoding();
        let twin = sent.ends.binary_search(&read.ends[index]);
        twin.is_ok_and(|twin| {
            sent.start(twin) == read.start(index) && sent.symbols[twin] == read.symbols[index]
        })
    }

    fn piece(&self, index: usize, current: &Range<usize>, is_literal: bool) -> TapeItem {
        let state = if current.contains(&index) {
            DigitState::Current
        } else if self.is_digit_flipped(index) {
            DigitState::Flipped
        } else if self.is_padding(index) {
            DigitState::Padding
        } else if index >= current.end {
            DigitState::Waiting
        } else if is_literal {
            DigitState::Literal
        } else {
            DigitState::Read
        };
        TapeItem::Digit {
            digit: digit_char(self.digits()[index]),
            index,
            state,
        }
    }

    /// The symbols that have a group on the tape once this many are known.
    pub(crate) fn on_tape(known: usize) -> Range<usize> {
        known.saturating_sub(MAX_SYMBOLS)..known
    }

    /// The digits, grouped under the `known` symbols. Those before `in_hand` have been read, and those after it
    /// wait. `literal` says how many of a symbol's last digits are its fixed code.
    pub(crate) fn tape(
        &self,
        known: usize,
        current: Range<usize>,
        literal: impl Fn(usize) -> usize,
    ) -> Block {
        let decoding = self.decoding();
        let current_symbol = (!current.is_empty()).then(|| decoding.complete(current.start));
        let group = |index: usize| {
            let symbol = decoding.symbols[index];
            let end = decoding.ends[index];
            let shown = decoding.start(index).max(end.saturating_sub(MAX_DIGITS))..end;
            let state = if self.is_right(index) {
                GroupState::of(index, current_symbol, known)
            } else {
                GroupState::Wrong
            };
            let pieces = shown
                .map(|digit| self.piece(digit, &current, digit >= end - literal(index)))
                .collect();
            TapeGroup {
                head: self.source.label(symbol),
                symbol: Some(symbol),
                state,
                pieces,
                step: None,
            }
        };
        let symbols = Self::on_tape(known);
        let mut groups: Vec<TapeGroup> = symbols.clone().map(group).collect();

        let start = decoding
            .start(known)
            .max(current.end.saturating_sub(MAX_DIGITS));
        let end = self.digits().len().min(current.end + MAX_UNREAD);
        if start < end {
            let pieces = (start..end)
                .map(|digit| self.piece(digit, &current, false))
                .collect();
            groups.push(TapeGroup {
                state: GroupState::Rest,
                pieces,
                ..TapeGroup::default()
            });
        }
        Block::Tape(Tape {
            label: tr!(decode_tape),
            groups,
            followed: current.is_empty().then_some(known.saturating_sub(1)),
            before: symbols.start,
            after: self.digits().len() - end,
        })
    }

    /// How many symbols flips have spoiled, if digits were flipped.
    pub(crate) fn corrupted(&self) -> Option<usize> {
        self.original.as_ref()?;
        Some(
            (0..self.decoding().symbols.len())
                .filter(|&index| !self.is_right(index))
                .count(),
        )
    }

    /// The first place after the last flip at which a sent codeword ends, and a read one too.
    pub(crate) fn resynchronization(&self) -> Option<usize> {
        let sent = &self.original.as_ref()?.decoding;
        let last_flip = (0..self.digits().len()).rfind(|&index| self.is_digit_flipped(index))?;
        let mut ends = self.decoding().ends.iter().copied();
        ends.find(|end| *end > last_flip && sent.ends.binary_search(end).is_ok())
    }

    /// What came of the padding at the end of the message's own bytes, which starts there.
    fn after_padding(&self, start: usize) -> String {
        let bits = self.digits().len() - start;
        let decoding = self.decoding();
        let read = &decoding.symbols[decoding.complete(start)..];
        match (bits, read.len()) {
            (0, _) => tr!(padding_absent),
            (_, 0) => tr!(padding_harmless, bits),
            (_, count) => tr!(
                padding_misread,
                bits,
                count,
                symbols = reading(&self.source, read)
            ),
        }
    }

    /// How it ended, flips aside.
    pub(crate) fn outcome(&self) -> String {
        let radix = self.radix;
        let symbols = self.decoding().symbols.len();
        if self.decoding().fault.is_some() || self.received.digits.stray.is_some() {
            tr!(decode_stopped, symbols)
        } else if self.digits().is_empty() {
            tr!(decode_nothing, radix)
        } else if let Some(end) = self
            .source
            .end()
            .filter(|end| self.decoding().symbols.last() == Some(end))
        {
            tr!(
                decode_ended,
                end = self.source.mention(end),
                symbols = symbols - 1,
                digits = self.digits().len() - self.decoding().walked,
                radix
            )
        } else if let Some(start) = self.padding {
            self.after_padding(start)
        } else if self.received.digits.are_bytes {
            tr!(padding_unknown, symbols)
        } else {
            tr!(decode_summary, digits = self.digits().len(), radix, symbols)
        }
    }
}
