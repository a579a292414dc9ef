//! Where a file's bits go, and how good one of its codes is.

use crate::story::{Block, Card, Grid};
use crate::words::{SourceWords, bold, grouped, rounded, say};
use huffscope_codes::{Code, Weight, limited};
use huffscope_formats::compressed::{Role, Survey, Use};
use huffscope_scene::chart::{
    Labelled, {self},
};

fn name(purpose: Use) -> String {
    match purpose {
        Use::Headers => say!(use_headers),
        Use::Tables => say!(use_tables),
        Use::Literals => say!(use_literals),
        Use::Lengths => say!(use_lengths),
        Use::Distances => say!(use_distances),
        Use::Dc => say!(use_dc),
        Use::Ac => say!(use_ac),
        Use::ExtraBits => say!(use_extra_bits),
        Use::OtherEntries => say!(use_other_entries),
        Use::Unread => say!(use_unread),
    }
}

pub(super) fn budget(survey: &Survey) -> Card {
    let total = 8 * survey.size as u64;
    let mut grid = Grid::new(
        say!(budget_title),
        [say!(column_use), say!(bits), say!(column_share)],
    )
    .with_words_from(0);
    let mut shares = Vec::new();
    for (purpose, bits) in survey.budget() {
        let value = bits as f64 / total as f64;
        grid.push(
            vec![
                name(purpose),
                grouped(&bits.to_string()),
                say!(percentage, value = rounded(100.0 * value, 1)),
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
            say!(n_bytes, bytes = survey.size),
            bold(&grouped(&total.to_string())),
            String::new(),
        ],
        false,
    );
    Card::new(
        say!(budget_title),
        vec![
            Block::Chart(chart::parts(&shares, &say!(budget_chart))),
            Block::Grid(grid),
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
pub(super) fn judgement(code: &Code, role: Role, has_counts: bool) -> String {
    let source = code.source();
    if source.total() == 0 {
        return if has_counts {
            say!(found_unused, codewords = source.len())
        } else {
            say!(found_uncounted, codewords = source.len())
        };
    }
    let least = least_cost(source.weights(), role);
    let (cost, bits) = (source.amount(code.cost()), role.limit());
    let limit = if role.reserves_a_codeword() {
        say!(found_limit_jpeg, bits)
    } else {
        say!(found_limit, bits)
    };
    match code.cost().saturating_sub(least) {
        0 => say!(found_best, cost, limit),
        extra => say!(
            found_worse,
            cost,
            limit,
            extra = source.amount(extra),
            least = source.amount(least)
        ),
    }
}
