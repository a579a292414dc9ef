//! What a file's bits are spent on, and how close one of its codes is to optimal.

use crate::i18n::{SourceText, bold, format_number, percentage, tr};
use crate::story::{Block, Card, DataTable};
use huffscope_codes::{Code, Weight, limited};
use huffscope_formats::compressed::{Role, Survey, Use};
use huffscope_scene::chart;
use huffscope_scene::chart::Labelled;

fn name(purpose: Use) -> String {
    match purpose {
        Use::Headers => tr!(use_headers),
        Use::Tables => tr!(use_tables),
        Use::Literals => tr!(use_literals),
        Use::Lengths => tr!(use_lengths),
        Use::Distances => tr!(use_distances),
        Use::Dc => tr!(use_dc),
        Use::Ac => tr!(use_ac),
        Use::ExtraBits => tr!(use_extra_bits),
        Use::OtherEntries => tr!(use_other_entries),
        Use::Unread => tr!(use_unread),
    }
}

pub(super) fn budget(survey: &Survey) -> Card {
    let total = 8 * survey.size as u64;
    let mut grid = DataTable::new(
        tr!(budget_title),
        [tr!(column_use), tr!(bits), tr!(column_share)],
    )
    .with_numbers(1..3)
    .with_words_from(0);
    let mut shares = Vec::new();
    for (purpose, bits) in survey.budget() {
        let value = bits as f64 / total as f64;
        grid.push(
            vec![
                name(purpose),
                format_number(&bits.to_string()),
                percentage(value),
            ],
            false,
        );
        shares.push(Labelled {
            label: name(purpose),
            value,
        });
    }
    grid.push(
        vec![
            tr!(n_bytes, bytes = survey.size),
            bold(&format_number(&total.to_string())),
            String::new(),
        ],
        false,
    );
    Card::new(
        tr!(budget_title),
        vec![
            Block::Chart(chart::parts(&shares, &tr!(budget_chart))),
            Block::DataTable(grid),
        ],
    )
}

/// The least that any code that the format allows would cost.
fn least_cost(counts: &[Weight], role: Role) -> Weight {
    // A codeword that must stay free goes to one more symbol, which is lighter than any other could be.
    let scale = (counts.len() * role.limit()) as Weight + 1;
    let scaled: Vec<Weight> = counts
        .iter()
        .map(|count| count * scale)
        .chain(role.reserves_a_codeword().then_some(1))
        .collect();
    let lengths =
        limited::lengths(&scaled, role.limit()).expect("a format has room for all of its symbols");
    counts
        .iter()
        .zip(lengths)
        .map(|(count, length)| count * length as Weight)
        .sum()
}

/// A sentence on what the code costs against the best for its counts.
pub(super) fn cost_summary(code: &Code, role: Role, has_counts: bool) -> String {
    let source = code.source();
    if source.total() == 0 {
        return if has_counts {
            tr!(found_unused, codewords = source.len())
        } else {
            tr!(found_uncounted, codewords = source.len())
        };
    }
    let least = least_cost(source.weights(), role);
    let (cost, bits) = (source.amount(code.cost()), role.limit());
    let limit = if role.reserves_a_codeword() {
        tr!(found_limit_jpeg, bits)
    } else {
        tr!(found_limit, bits)
    };
    match code.cost().saturating_sub(least) {
        0 => tr!(found_best, cost, limit),
        extra => tr!(
            found_worse,
            cost,
            limit,
            extra = source.amount(extra),
            least = source.amount(least)
        ),
    }
}
