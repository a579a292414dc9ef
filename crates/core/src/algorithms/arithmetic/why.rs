//! The point of arithmetic coding: its bits per symbol fall to the entropy as the message grows.

use crate::i18n::{count, decimal, tr, with_places};
use crate::story::{Block, DataTable, Frame, Picture};
use huffscope_codes::analysis::cost::{average_length, entropy};
use huffscope_codes::huffman::{Huffman, Rules};
use huffscope_codes::{Radix, Source, nth_extension};
use huffscope_scene::chart::{self, Labelled};

const LENGTHS: [usize; 8] = [1, 2, 4, 8, 16, 32, 64, 128];
const MAX_BLOCKS: usize = 4096;

/// The bits per symbol of Huffman's code on blocks of this size, unless there are too many of them.
fn huffman_rate(source: &Source, size: usize) -> Option<f64> {
    let blocks = match source.len().checked_pow(size as u32) {
        _ if size == 1 => source.clone(),
        Some(..=MAX_BLOCKS) => nth_extension(source, size).ok()?,
        _ => return None,
    };
    Some(
        average_length(
            Huffman::new(&blocks, Radix::BINARY, Rules::default())
                .ok()?
                .code(),
        )? / size as f64,
    )
}

pub(super) fn frame(source: &Source) -> Frame {
    let entropy = entropy(source, Radix::BINARY);
    let on_blocks = Vec::from_iter(
        LENGTHS
            .into_iter()
            .map_while(|size| huffman_rate(source, size)),
    );
    let huffman = on_blocks.first().copied().unwrap_or_default();
    let series = [
        (
            tr!(arithmetic_series),
            LENGTHS.map(|length| entropy + 2.0 / length as f64).to_vec(),
        ),
        (tr!(arithmetic_series_huffman), vec![huffman; LENGTHS.len()]),
        (tr!(arithmetic_series_blocks), on_blocks),
    ];

    let header = [tr!(arithmetic_message_length)]
        .into_iter()
        .chain(series.iter().map(|(name, _)| name.clone()));
    let mut table =
        DataTable::new(tr!(arithmetic_rates), Vec::from_iter(header)).with_numbers(0..4);
    for (index, length) in LENGTHS.into_iter().enumerate() {
        let rates = series.iter().map(|(_, values)| {
            values
                .get(index)
                .map_or("–".into(), |&value| with_places(value, 3))
        });
        table.push([count(length)].into_iter().chain(rates).collect(), false);
    }
    let level = Labelled {
        label: tr!(chart_entropy, entropy = decimal(entropy)),
        value: entropy,
    };
    let chart = chart::rates(
        &series,
        &LENGTHS.map(count),
        &level,
        &tr!(arithmetic_message_length),
        &tr!(arithmetic_rates),
    );
    let parts = vec![
        Block::Section(vec![
            Block::Heading(tr!(arithmetic_rates)),
            Block::Chart(chart),
        ]),
        Block::Section(vec![
            Block::DataTable(table),
            Block::Text(tr!(arithmetic_blocks_note, most = MAX_BLOCKS)),
        ]),
    ];
    Frame::new(
        Picture::Nothing,
        tr!(
            arithmetic_why,
            huffman = with_places(huffman, 3),
            entropy = decimal(entropy)
        ),
    )
    .with_above([Block::Row(parts)])
}
