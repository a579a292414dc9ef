//! Experiment 5: H ≤ average length < H + 1, and blocks closing in on H.

use crate::error::Result;
use crate::i18n::{bold, decimal, tr, with_places};
use crate::scenario::{Edit, PositionEdit};
use crate::story::block::{Block, Card, DataTable};
use crate::story::charts;
use crate::story::diagram::Diagram;
use crate::story::frame::Frame;
use crate::story::interface::Story;
use crate::story::statistics::Statistic;
use crate::story::table::CodewordTable;
use huffscope_codes::analysis::cost::{average_length, entropy, ideal_length};
use huffscope_codes::huffman::Huffman;
use huffscope_codes::{Code, Pace, nth_extension};
use huffscope_scene::chart::{self, Labelled};

/// The steps draw the trees of blocks up to this size. The last step's plot goes further.
const MAX_BLOCK_SIZE: usize = 3;
const MAX_PLOTTED_SIZE: usize = 10;
const MAX_PLOTTED_BLOCKS: usize = 4096;
/// This many leaves get their ideal length.
const MAX_NOTES: usize = 200;

/// The average length of a code for blocks of `size`, for each original symbol.
fn per_symbol(code: &Code, size: usize) -> f64 {
    average_length(code).unwrap_or(0.0) / size as f64
}

/// After the opening, a step's number is the size of its blocks.
pub(super) struct EntropyBoundStory {
    /// For blocks of 1, 2, 3…
    codes: Vec<Result<Code>>,
    entropy: f64,
}

impl EntropyBoundStory {
    pub(super) async fn new(huffman: &Huffman, pace: &Pace) -> Self {
        let pace = pace.during(tr!(working_blocks));
        let single = huffman.code();
        let mut codes = vec![Ok(single.clone())];
        let is_plotted = |&size: &usize| {
            size <= MAX_BLOCK_SIZE
                || single.source().len().saturating_pow(size as u32) <= MAX_PLOTTED_BLOCKS
        };
        for size in (2..=MAX_PLOTTED_SIZE).take_while(is_plotted) {
            let blocks = nth_extension(single.source(), size);
            pace.rest(size, MAX_PLOTTED_SIZE).await;
            let huffman =
                blocks.and_then(|blocks| Huffman::new(&blocks, single.radix(), huffman.rules()));
            codes.push(
                huffman
                    .map(|huffman| huffman.code().clone())
                    .map_err(Into::into),
            );
        }
        Self {
            codes,
            entropy: entropy(single.source(), single.radix()),
        }
    }

    fn card(&self, step: usize) -> Card {
        let sizes_shown = if step == MAX_BLOCK_SIZE {
            self.codes.len()
        } else {
            step.max(1)
        };
        let codes = self.codes[..sizes_shown]
            .iter()
            .map_while(|code| code.as_ref().ok());
        let averages = Vec::from_iter(codes.zip(1..).map(|(code, size)| per_symbol(code, size)));
        let switch = |size: usize| {
            (
                Edit::Position(PositionEdit::Step(size)).action(tr!(bound_size, size)),
                size == step,
            )
        };
        let sizes = Block::Switches(tr!(bound_sizes), (1..=MAX_BLOCK_SIZE).map(switch).collect());
        Card::new(
            tr!(bound_title),
            [sizes].into_iter().chain(self.plot(&averages)).collect(),
        )
    }

    /// The average length against the size of the blocks, and the same as a table.
    fn plot(&self, averages: &[f64]) -> Vec<Block> {
        if averages.len() <= MAX_BLOCK_SIZE {
            let named = averages
                .iter()
                .zip(1usize..)
                .map(|(&average, size)| (tr!(bound_size, size), average));
            return vec![charts::against_entropy(
                &Vec::from_iter(named),
                self.entropy,
            )];
        }
        // An exact half, such as 0.49255, may lie just below that in floating point.
        let shown = |average: f64| with_places(average + 1e-12, 4);
        let mut table = DataTable::new(
            tr!(bound_title),
            [tr!(bound_sizes), tr!(statistic_average_symbol)],
        )
        .with_numbers(1..2);
        for (&average, size) in averages.iter().zip(1usize..) {
            table.push(
                vec![size.to_string(), shown(average)],
                size == MAX_BLOCK_SIZE,
            );
        }
        let points = Vec::from_iter(averages.iter().map(|&value| Labelled {
            label: shown(value),
            value,
        }));
        let line = Labelled {
            label: tr!(chart_entropy, entropy = shown(self.entropy)),
            value: self.entropy,
        };
        let chart = chart::towards(
            &points,
            &line,
            &tr!(bound_sizes),
            &tr!(bound_plot, sizes = averages.len()),
        );
        vec![Block::Chart(chart), Block::DataTable(table)]
    }

    fn showing(&self, code: &Code, step: usize) -> Frame {
        let size = step.max(1);
        let radix = code.radix();
        let [entropy, average, ceiling] = [
            self.entropy,
            per_symbol(code, size),
            self.entropy + 1.0 / size as f64,
        ]
        .map(decimal);
        // Only a symbol that has all the weight reaches the upper bound.
        let below = if self.entropy > 0.0 { "<" } else { "≤" };
        let bounds = format!("{entropy} ≤ {} {below} {ceiling}", bold(&average));
        let (caption, line) = match step {
            0 => (tr!(bound_opening, entropy, radix), 0),
            1 => (tr!(bound_single, bounds), 2),
            _ => (tr!(bound_blocks, size, bounds, radix), 4),
        };

        let source = code.source().clone();
        let total = source.total();
        let ideal = move |symbol| match source.weight(symbol) {
            0 => (f64::INFINITY, "∞".into()),
            weight => {
                let length = ideal_length(weight, total, radix);
                (length, with_places(length, 2))
            }
        };
        let mut diagram = Diagram::of(code);
        diagram.notes = code
            .source()
            .symbols()
            .take(MAX_NOTES)
            .map(|symbol| (code.leaf(symbol), ideal(symbol).1))
            .collect();
        Frame::new(diagram, caption)
            .with_procedure(tr!(bound_procedure))
            .at_line(line)
            .with_table(CodewordTable::of(code).with_column(tr!(column_ideal), ideal))
            .with_statistics(vec![
                Statistic::new(entropy, tr!(statistic_entropy_h)),
                Statistic::new(average, tr!(statistic_average_symbol)),
                Statistic::new(ceiling, tr!(statistic_upper_bound)),
            ])
            .asking(
                (1..MAX_BLOCK_SIZE)
                    .contains(&step)
                    .then(|| tr!(bound_question)),
            )
    }
}

impl Story for EntropyBoundStory {
    fn last(&self) -> usize {
        MAX_BLOCK_SIZE
    }

    fn frame(&self, step: usize) -> Frame {
        let frame = match &self.codes[step.saturating_sub(1)] {
            Ok(code) => self.showing(code, step),
            Err(error) => {
                let example =
                    Edit::OpenLink("weights=A:0.9,B:0.1&view=why&experiment=bound&step=0".into());
                Frame::prompt(
                    error.to_string(),
                    vec![example.action(tr!(why_use_example))],
                )
            }
        };
        frame.with_cards([self.card(step)])
    }
}
