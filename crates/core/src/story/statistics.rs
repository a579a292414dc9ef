//! The numbers beside the stage.

use crate::words::{SourceWords, grouped, rounded, say};
use huffscope_codes::analysis::cost;
use huffscope_codes::{Code, Radix, Source, Weight, fixed};

#[derive(Clone, Debug)]
pub struct Statistic {
    pub value: String,
    pub name: String,
}

impl Statistic {
    pub(crate) fn new(value: String, name: String) -> Self {
        Self { value, name }
    }
}

/// To three places, or a dash if there is none.
pub(crate) fn decimal(value: Option<f64>) -> String {
    value.map_or("–".into(), |value| rounded(value, 3))
}

/// A cost beside the two baselines.
fn against_baselines(source: &Source, radix: Radix, cost: Weight, name: String) -> Vec<Statistic> {
    if !source.is_weighted() {
        return Vec::new();
    }
    let bound = cost::entropy_bound(source, radix);
    let places = match bound {
        ..10.0 => 3,
        ..10_000.0 => 1,
        _ => 0,
    };
    vec![
        Statistic::new(source.amount(cost), name),
        Statistic::new(
            source.amount(fixed::cost(source, radix)),
            say!(statistic_fixed),
        ),
        Statistic::new(
            grouped(&rounded(bound, places)),
            say!(statistic_entropy_bound),
        ),
    ]
}

pub(crate) fn so_far(source: &Source, radix: Radix, cost: Weight) -> Vec<Statistic> {
    against_baselines(source, radix, cost, say!(statistic_so_far, radix))
}

pub(crate) fn totals(code: &Code) -> Vec<Statistic> {
    let source = code.source();
    let radix = code.radix();
    if !source.is_weighted() {
        return Vec::new();
    }
    let mut statistics =
        against_baselines(source, radix, code.cost(), say!(statistic_in_all, radix));
    let average = decimal(cost::average_length(code));
    let entropy = cost::entropy(source, radix);
    if source.unit().is_block() {
        let per_original = |amount| cost::per(amount, source.original_total());
        let entropy = entropy * per_original(source.total()).unwrap_or(0.0);
        statistics.extend([
            Statistic::new(average, say!(statistic_average_block)),
            Statistic::new(
                decimal(per_original(code.cost())),
                say!(statistic_per_original),
            ),
            Statistic::new(rounded(entropy, 3), say!(statistic_entropy_per_original)),
        ]);
    } else {
        statistics.extend([
            Statistic::new(average, say!(statistic_average, radix)),
            Statistic::new(rounded(entropy, 3), say!(statistic_entropy)),
        ]);
    }
    statistics
}
