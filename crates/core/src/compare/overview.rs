//! Every algorithm on one input, as a chart and a table.

use crate::algorithms;
use crate::coder::measures::{Measures, naming_bits};
use crate::coder::{Coder, InputKind, Job, MenuGroup};
use crate::error::{Error, Result};
use crate::i18n::{algorithm_name, decimal, decimal_column, rounded, tr};
use crate::scenario::{CodeRules, View};
use crate::story::{Block, DataTable, Frame, Picture, charts};
use huffscope_codes::Radix;
use huffscope_codes::analysis::cost::{entropy, entropy_bound};
use std::rc::Rc;

/// Runs another algorithm on the job's input.
pub(super) async fn run(
    rules: &CodeRules,
    Job { input, pace, .. }: Job<'_>,
) -> Result<Rc<dyn Coder>> {
    if algorithms::entry(rules.algorithm).input == InputKind::Message && !input.has_message() {
        return Err(Error::new(tr!(compare_needs_message)));
    }
    let coder = algorithms::coder(rules.clone(), input, pace).await;
    pace.during(tr!(working_comparing)).rest(0, 1).await;
    coder?.ok_or_else(|| Error::new(tr!(compare_needs_weights)))
}

struct Row {
    name: String,
    /// Whether this is the algorithm that is selected.
    is_ours: bool,
    measures: Result<Measures>,
}

/// Each algorithm in binary, so that all of them count bits.
async fn rows(ours: &Rc<dyn Coder>, job: Job<'_>) -> Vec<Row> {
    let rules = &job.scenario.rules;
    let naming_bits = naming_bits(&job.input.source);
    let mut rows = Vec::new();
    for entry in algorithms::entries().filter(|entry| entry.has_view(View::Compare)) {
        let is_ours = entry.algorithm == rules.algorithm;
        let coder = match entry.input {
            _ if is_ours && ours.radix().is_binary() => Ok(ours.clone()),
            InputKind::Code => continue,
            _ => run(&entry.rules_in_radix(rules, Radix::BINARY), job).await,
        };
        let name = if is_ours {
            job.scenario.code_name()
        } else {
            algorithm_name(entry.algorithm)
        };
        let measures = coder.and_then(|coder| {
            coder
                .measures(naming_bits)
                .ok_or_else(|| Error::new(tr!(compare_needs_message)))
        });
        // The table would be mostly refusals if every coder that cannot take this input said so.
        if measures.is_err()
            && !is_ours
            && !matches!(entry.group, MenuGroup::Main | MenuGroup::PrefixCodes)
        {
            continue;
        }
        rows.push(Row {
            name,
            is_ours,
            measures,
        });
    }
    rows
}

fn measured(rows: &[Row]) -> impl Iterator<Item = (String, &Measures)> {
    rows.iter()
        .filter_map(|row| Some((row.name.clone(), row.measures.as_ref().ok()?)))
}

fn table(rows: &[Row]) -> Block {
    let average = decimal_column(measured(rows).filter_map(|(_, measures)| measures.average));
    let variance = decimal_column(measured(rows).filter_map(|(_, measures)| measures.variance));
    let header = Measures::header();
    let numeric = 1..header.len();
    let mut table = DataTable::new(tr!(comparison), header)
        .with_words_from(0)
        .with_numbers(numeric);
    for row in rows {
        let mut cells = vec![row.name.clone()];
        match &row.measures {
            Ok(measures) => cells.extend(measures.cells(&average, &variance)),
            Err(error) => cells.push(error.to_string()),
        }
        table.push(cells, row.is_ours);
    }
    Block::DataTable(table)
}

/// The frame has any `controls` at its top.
pub(super) async fn frame(controls: Option<Block>, ours: &Rc<dyn Coder>, job: Job<'_>) -> Frame {
    let rows = rows(ours, job).await;
    let source = &job.input.source;
    // Only on one and the same message do all algorithms send bits that can be compared.
    let (title, chart, caption) = if job.input.is_counted() {
        let totals: Vec<_> = measured(&rows)
            .map(|(name, measures)| (name, measures.all_bits()))
            .collect();
        let bound = entropy_bound(source, Radix::BINARY);
        // Rounding error must not push a whole number of bits up to the next.
        let least = (bound - 1e-6).ceil();
        (
            tr!(compare_bits_title),
            charts::bits_sent(&totals, least),
            tr!(compare_all_bits, bound = rounded(least, 0)),
        )
    } else {
        let averages: Vec<_> = measured(&rows)
            .filter_map(|(name, measures)| Some((name, measures.average?)))
            .collect();
        let entropy = entropy(source, Radix::BINARY);
        (
            tr!(compare_chart_title),
            charts::against_entropy(&averages, entropy),
            tr!(compare_all_averages, entropy = decimal(entropy)),
        )
    };
    let parts = vec![
        Block::Section(vec![Block::Heading(title), chart]),
        Block::Section(vec![
            table(&rows),
            Block::Text(tr!(compare_note)),
            Block::Text(tr!(compare_note_beyond)),
        ]),
    ];
    Frame::new(Picture::Nothing, caption)
        .with_above(controls)
        .with_above([Block::Row(parts)])
}
