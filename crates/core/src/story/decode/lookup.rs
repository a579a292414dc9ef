//! Decoding as real decoders do it: peek at the longest codeword's worth of digits, look up one row, and
//! consume only that codeword's length.

use super::reception::Reception;
use crate::story::block::{Block, Card, Grid};
use crate::story::diagram::Diagram;
use crate::story::frame::Frame;
use crate::words::{SourceWords, raised, say};
use huffscope_codes::{Code, spell};
use huffscope_formats::text::clipped;

/// Peek, look up and write.
pub(super) const STEPS_A_SYMBOL: usize = 3;

/// The rows of the table near `key`. They are read off the tree, since there are radix^L in all.
pub(super) fn card(code: &Code, key: Option<&[u8]>) -> Card {
    let radix = code.radix();
    let longest = code.longest();
    // The rows on show differ in so many last digits.
    let varying = if radix.is_binary() { 3 } else { 1 };
    let mut word = key.map_or(vec![0; longest], <[u8]>::to_vec);
    word[longest.saturating_sub(varying)..].fill(0);

    let mut grid = Grid::new(
        say!(lookup_table),
        [
            say!(column_next_digits),
            say!(column_symbol),
            say!(column_length),
        ],
    );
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
    let title = say!(
        lookup_title,
        longest = longest.to_string(),
        rows = format!("{radix}{}", raised(longest))
    );
    Card::new(title, vec![Block::Grid(grid)])
}

pub(super) fn frame(code: &Code, reception: &Reception, step: usize) -> Frame {
    let index = step / STEPS_A_SYMBOL;
    let phase = step % STEPS_A_SYMBOL;
    let decoding = reception.decoding();
    let id = decoding.symbols[index];
    let start = decoding.start(index);
    let peeked = start..reception.digits().len().min(start + code.longest());
    let mut key = reception.digits()[peeked.clone()].to_vec();
    key.resize(code.longest(), 0);

    let radix = code.radix();
    let row = clipped(&spell(&key), 60);
    let symbol = code.source().mention(id);
    let caption = match phase {
        0 if peeked.len() < key.len() => say!(lookup_peek_padded, digits = key.len(), radix, row),
        0 => say!(lookup_peek, digits = key.len(), radix, row),
        1 => say!(lookup_row, row, symbol, digits = code.length(id), radix),
        _ => say!(lookup_write, symbol, digits = code.length(id), radix),
    };
    let mut diagram = Diagram::of(code);
    if phase > 0 {
        diagram.trace(code.leaf(id));
    }
    let (known, in_hand) = if phase < 2 {
        (index, peeked)
    } else {
        (index + 1, start..decoding.ends[index])
    };
    Frame::finished(code, diagram, caption)
        .at_line(phase + 1)
        .with_below([reception.tape(known, in_hand, |_| 0)])
        .with_cards([card(code, Some(&key))])
        .with_decoded(reception.text(known))
}
