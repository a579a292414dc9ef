//! The Build view, with a step for each run, and the Encode view, with a step for each symbol.

use super::runs::{RunProgress, Runs};
use crate::i18n::{SourceText, tr};
use crate::story::{Frame, Story};
use huffscope_formats::sheet::{Content, Sheet};
use std::rc::Rc;

/// The table of steps has at most this many runs.
const MAX_ROWS: usize = 10_000;

fn opening(runs: &Runs) -> Frame {
    runs.frame(
        &runs.idle(0, false),
        tr!(rle_opening, symbols = runs.message_len()),
    )
}

fn summary(runs: &Runs) -> Frame {
    let (bits, original) = (
        runs.len() * runs.widths.token(),
        runs.message_len() * runs.widths.symbol,
    );
    let outcome = match bits.cmp(&original) {
        std::cmp::Ordering::Less => "smaller",
        std::cmp::Ordering::Equal => "same",
        std::cmp::Ordering::Greater => "larger",
    };
    let caption = tr!(
        rle_summary,
        tokens = runs.len(),
        each = runs.widths.token(),
        bits,
        original,
        outcome
    );
    runs.frame(&runs.idle(runs.len(), false), caption)
}

/// The table of the first `tokens` runs.
pub(super) fn sheet(runs: &Runs, tokens: usize) -> Sheet<'_> {
    let columns = [
        Content::Number.headed(tr!(column_step)),
        Content::Number.headed(tr!(rle_column_count)),
        Content::Symbol.headed(tr!(column_symbol)),
        Content::Number.headed(tr!(column_bits_so_far)),
    ];
    let bits = move |tokens: usize| (tokens * runs.widths.token()).to_string();
    let row = move |run: usize| {
        let token = runs.token(run);
        vec![
            (run + 1).to_string(),
            token.count.to_string(),
            runs.source.name(token.symbol).into(),
            bits(run + 1),
        ]
    };
    let rest = (tokens > MAX_ROWS).then(|| {
        vec![
            String::new(),
            String::new(),
            tr!(transmissions_more, more = (tokens - MAX_ROWS).to_string()),
            bits(tokens),
        ]
    });
    Sheet::new(columns, (0..tokens.min(MAX_ROWS)).map(row).chain(rest))
}

pub(super) struct RunSteps(pub(super) Rc<Runs>);

impl Story for RunSteps {
    fn last(&self) -> usize {
        self.0.len() + 1
    }

    fn frame(&self, step: usize) -> Frame {
        let runs = &self.0;
        let frame = match step.checked_sub(1) {
            None => opening(runs).at_line(0),
            Some(run) if run == runs.len() => summary(runs),
            Some(run) => {
                let token = runs.token(run);
                let (count, symbol, token) = (
                    token.count,
                    runs.source.mention(token.symbol),
                    runs.label(token),
                );
                let (caption, line) = match runs.is_split(run) {
                    true => (
                        tr!(
                            rle_run_split,
                            symbol,
                            count,
                            token,
                            bits = runs.widths.count
                        ),
                        2,
                    ),
                    false => (tr!(rle_run, symbol, count, token), 3),
                };
                runs.frame(&runs.after(run, false), caption).at_line(line)
            }
        };
        frame
            .with_procedure(tr!(rle_procedure))
            .asking((step < runs.len()).then(|| tr!(rle_question)))
    }

    fn steps(&self, step: usize) -> Option<Sheet<'_>> {
        Some(sheet(&self.0, step.min(self.0.len())))
    }
}

pub(super) struct SymbolSteps(pub(super) Rc<Runs>);

impl SymbolSteps {
    fn read(&self, position: usize) -> Frame {
        let runs = &self.0;
        let run = runs.run_at(position);
        let (positions, token) = (runs.positions(run), runs.token(run));
        let (count, symbol, token) = (
            position + 1 - positions.start,
            runs.source.mention(token.symbol),
            runs.label(token),
        );
        let tokens = runs.run_at(position + 1);
        let reason = match tokens {
            _ if runs.is_split(run) => "full",
            tokens if tokens == runs.len() => "end",
            _ => "differs",
        };
        let (caption, line) = match tokens > run {
            true => (tr!(rle_read_last, symbol, count, reason, token), 3),
            false => (tr!(rle_read, symbol, count), 1),
        };
        let progress = RunProgress {
            symbols: position + 1,
            tokens,
            current: position..position + 1,
            is_decoding: false,
        };
        runs.frame(&progress, caption)
            .at_line(line)
            .with_position(tr!(
                place_in_message,
                number = position + 1,
                symbols = runs.message_len()
            ))
    }
}

impl Story for SymbolSteps {
    fn last(&self) -> usize {
        self.0.message_len() + 1
    }

    fn frame(&self, step: usize) -> Frame {
        let frame = match step {
            0 => opening(&self.0).at_line(0),
            _ if step == self.last() => summary(&self.0),
            _ => self.read(step - 1),
        };
        frame.with_procedure(tr!(rle_encode_procedure))
    }

    fn steps(&self, step: usize) -> Option<Sheet<'_>> {
        Some(sheet(&self.0, self.0.run_at(step)))
    }
}
