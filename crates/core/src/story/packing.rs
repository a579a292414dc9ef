//! A message's bits as bytes, beside the Encode and Decode views.

use super::block::{Block, Card};
use super::frame::Frame;
use super::interface::{AmendedStory, Story};
use super::panel::Panel;
use super::tape::{GroupState, OutputState, Tape, TapeGroup};
use crate::i18n::tr;
use crate::limits;
use crate::note::Choice;
use crate::scenario::{Action, Edit, InputEdit, View, ViewEdit};
use huffscope_formats::bytes::{BitOrder, hex};
use huffscope_formats::text::clipped;
use std::rc::Rc;

const MAX_HEX_LENGTH: usize = 60;

/// The start of a message, packed.
struct Packed {
    order: BitOrder,
    bytes: Vec<u8>,
    /// The number of bits after each number of symbols, from 0.
    ends: Vec<usize>,
    is_whole: bool,
}

impl Packed {
    fn new(codewords: impl Iterator<Item = String>, symbols: usize, order: BitOrder) -> Self {
        let mut bits = Vec::new();
        let mut ends = vec![0];
        for codeword in codewords.take(limits::SHORT_MESSAGE) {
            if bits.len() > limits::TYPED {
                break;
            }
            bits.extend(codeword.bytes().map(|digit| digit - b'0'));
            ends.push(bits.len());
        }
        Self {
            order,
            bytes: order.pack(&bits),
            is_whole: ends.len() > symbols,
            ends,
        }
    }

    fn bits(&self, symbols: usize) -> usize {
        self.ends[symbols.min(self.ends.len() - 1)]
    }

    /// A byte shows its value once it is full, or has been padded.
    fn tape(&self, symbols: usize, is_padded: bool) -> Tape {
        let written = self.bits(symbols);
        let group = |index: usize| {
            let sending = |place| match 8 * index + self.order.place(place) < written {
                true => OutputState::Path,
                false if is_padded => OutputState::Padding,
                false => OutputState::Unsent,
            };
            let byte = TapeGroup::byte(self.bytes[index], sending);
            if is_padded || 8 * (index + 1) <= written {
                byte
            } else {
                TapeGroup {
                    head: "··".into(),
                    state: GroupState::Current,
                    ..byte
                }
            }
        };
        let label = match self.order {
            BitOrder::HighestFirst => tr!(packed_tape_msb),
            BitOrder::LowestFirst => tr!(packed_tape_lsb),
        };
        let begun = written.div_ceil(8);
        Tape::around(label, begun, begun, |window| window.map(group).collect())
    }

    fn outcome(&self) -> [Block; 2] {
        let bits = self.bits(usize::MAX);
        let text = if self.is_whole {
            tr!(
                packed_summary,
                bits,
                bytes = self.bytes.len(),
                padding = 8 * self.bytes.len() - bits,
                hex = clipped(&hex(&self.bytes), MAX_HEX_LENGTH)
            )
        } else {
            tr!(packed_only_the_start, symbols = self.ends.len() - 1)
        };
        let decode = Action::new(
            tr!(packed_decode),
            [
                Edit::View(ViewEdit::Open(View::Decode)),
                Edit::View(ViewEdit::Bits(None)),
            ],
        );
        [Block::Text(text), Block::Actions(vec![decode])]
    }
}

fn chooser(order: Option<BitOrder>) -> Block {
    Block::Choice(Choice::of_optional(
        tr!(packing_chooser),
        tr!(packing_none),
        order,
        |packing| Edit::View(ViewEdit::Packing(packing)),
    ))
}

/// The story of encoding a message of this many symbols in binary, with the choice to see its bytes.
pub(crate) fn add_to_encoding(
    story: Rc<dyn Story>,
    codewords: impl Iterator<Item = String>,
    symbols: usize,
    order: Option<BitOrder>,
) -> Rc<dyn Story> {
    let packed = order.map(|order| Packed::new(codewords, symbols, order));
    let encoding = story.clone();
    let amend = move |step, frame: &mut Frame| {
        let mut blocks = vec![chooser(order)];
        if let Some(packed) = &packed {
            let sent = encoding.symbols_sent(step).unwrap_or(symbols);
            frame.panels.push(Panel::Below(Block::Tape(
                packed.tape(sent, packed.is_whole && step == encoding.last()),
            )));
            blocks.extend(packed.outcome());
        }
        frame
            .panels
            .push(Panel::Card(Card::new(tr!(packed_title), blocks)));
    };
    Rc::new(AmendedStory { story, amend })
}

/// The story of decoding bytes. If `may_add_end`, its last step offers an end symbol, so that padding is not decoded.
pub(crate) fn add_to_decoding(
    story: Rc<dyn Story>,
    order: BitOrder,
    may_add_end: bool,
) -> Rc<dyn Story> {
    let last = story.last();
    let amend = move |step, frame: &mut Frame| {
        let mut blocks = vec![chooser(Some(order))];
        if may_add_end && step == last {
            let cure = [
                Edit::Input(InputEdit::EndSymbol(true)),
                Edit::View(ViewEdit::Packing(Some(order))),
                Edit::View(ViewEdit::Bits(None)),
            ];
            blocks.extend([
                Block::Text(tr!(padding_cure)),
                Block::Actions(vec![Action::new(tr!(padding_add_end), cure)]),
            ]);
        }
        frame
            .panels
            .insert(0, Panel::Card(Card::new(tr!(packed_title), blocks)));
    };
    Rc::new(AmendedStory { story, amend })
}
