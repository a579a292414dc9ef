//! Decoding as real decoders do it: peek at the longest codeword's worth of digits, look up one row, and
//! consume only that codeword's length.

use super::received_message::ReceivedMessage;
use crate::i18n::{SourceText, superscript, tr};
use crate::story::block::{Block, Card, DataTable};
use crate::story::diagram::Diagram;
use crate::story::frame::Frame;
use huffscope_codes::{Code, spell};
use huffscope_formats::text::clipped;

/// Peek, look up and write.
pub(super) const STEPS_PER_SYMBOL: usize = 3;

/// The rows of the table near `key`. They are read off the tree, since there are radix^L in all.
pub(super) fn card(code: &Code, key: Option<&[u8]>) -> Card {
    let radix = code.radix();
    let longest = code.longest();
    // The rows on show differ in this many last digits.
    let varying = if radix.is_binary() { 3 } else { 1 };
    let mut word = key.map_or(vec![0; longest], <[u8]>::to_vec);
    word[longest.saturating_sub(varying)..].fill(0);

    let mut grid = DataTable::new(
        tr!(lookup_table),
        [
            tr!(column_next_digits),
            tr!(column_symbol),
            tr!(column_length),
        ],
    )
    .with_numbers(2..3);
    for _ in 0..radix.get().pow(varying as u32) {
        let digits = clipped(&spell(&word), 24);
        let row = match code.tree().symbol(code.tree().follow(code.root(), &word)) {
            Some(symbol) => vec![
                digits,
                code.source().label(symbol),
                code.length(symbol).to_string(),
            ],
            None => vec![digits, "–".into(), "–".into()],
        };
        grid.push(row, key == Some(&word));
        if !radix.increment(&mut word) {
            break;
        }
    }
    let title = tr!(
        lookup_title,
        longest = longest.to_string(),
        rows = format!("{radix}{}", superscript(longest))
    );
    Card::new(title, vec![Block::DataTable(grid)])
}

pub(super) fn frame(code: &Code, received_message: &ReceivedMessage, step: usize) -> Frame {
    let index = step / STEPS_PER_SYMBOL;
    let phase = step % STEPS_PER_SYMBOL;
    let decoding = received_message.decoding();
    let id = decoding.symbols[index];
    let start = decoding.start(index);
    let peeked = start..received_message.digits().len().min(start + code.longest());
    let mut key = received_message.digits()[peeked.clone()].to_vec();
    key.resize(code.longest(), 0);

    let radix = code.radix();
    let row = clipped(&spell(&key), 60);
    let symbol = code.source().mention(id);
    let caption = match phase {
        0 if peeked.len() < key.len() => tr!(lookup_peek_padded, digits = key.len(), radix, row),
        0 => tr!(lookup_peek, digits = key.len(), radix, row),
        1 => tr!(lookup_row, row, symbol, digits = code.length(id), radix),
        _ => tr!(lookup_write, symbol, digits = code.length(id), radix),
    };
    let mut diagram = Diagram::of(code);
    if phase > 0 {
        diagram.trace(code.leaf(id));
    }
    let (known, current) = if phase < 2 {
        (index, peeked)
    } else {
        (index + 1, start..decoding.ends[index])
    };
    Frame::finished(code, diagram, caption)
        .at_line(phase + 1)
        .with_below([received_message.tape(known, current, |_| 0)])
        .with_cards([card(code, Some(&key))])
        .with_decoded(received_message.text(known))
}
