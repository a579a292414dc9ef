//! Experiment 5: H ≤ average length < H + 1, and blocks closing in on H.

use crate::error::Result;
use crate::i18n::{bold, decimal, tr, with_places};
use crate::scenario::{Edit, PositionEdit};
use crate::story::block::{Block, Card};
use crate::story::charts;
use crate::story::diagram::Diagram;
use crate::story::frame::Frame;
use crate::story::interface::Story;
use crate::story::statistics::Statistic;
use crate::story::table::CodewordTable;
use huffscope_codes::analysis::cost::{average_length, entropy, ideal_length};
use huffscope_codes::huffman::Huffman;
use huffscope_codes::{Code, Pace, Unit, extended_source};

const MAX_BLOCK_SIZE: usize = 3;
/// This many leaves get their ideal length.
const MAX_NOTES: usize = 200;

/// The average length of a code for blocks of `size`, for each original symbol.
fn per_symbol(code: &Code, size: usize) -> f64 {
    average_length(code).unwrap_or(0.0) / size as f64
}

/// After the opening, a step's number is the size of its blocks.
pub(super) struct EntropyBoundStory {
    /// For single symbols, pairs and triples.
    codes: Vec<Result<Code>>,
    entropy: f64,
}

impl EntropyBoundStory {
    pub(super) async fn new(huffman: &Huffman, pace: &Pace) -> Self {
        let pace = pace.during(tr!(working_blocks));
        let single = huffman.code();
        let mut codes = vec![Ok(single.clone())];
        for unit in [Unit::Pairs, Unit::Triples] {
            let blocks = extended_source(single.source(), unit);
            pace.rest(unit.block_size(), MAX_BLOCK_SIZE).await;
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
        let average = |size: usize| {
            Some((
                tr!(bound_size, size),
                per_symbol(self.codes[size - 1].as_ref().ok()?, size),
            ))
        };
        let averages: Vec<(String, f64)> = (1..=step.max(1)).filter_map(average).collect();
        let switch = |size: usize| {
            (
                Edit::Position(PositionEdit::Step(size)).action(tr!(bound_size, size)),
                size == step,
            )
        };
        let sizes = Block::Switches(tr!(bound_sizes), (1..=MAX_BLOCK_SIZE).map(switch).collect());
        Card::new(
            tr!(bound_title),
            vec![charts::against_entropy(&averages, self.entropy), sizes],
        )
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
