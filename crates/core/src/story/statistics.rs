//! The numbers beside the stage.

use crate::i18n::{SourceText, decimal, rounded, tr};
use huffscope_codes::analysis::cost;
use huffscope_codes::{Radix, Source, Weight, fixed};
use std::rc::Rc;

/// The formula of a statistic, with the numbers of one input.
#[derive(Clone, Debug, PartialEq)]
pub struct Derivation {
    /// What is being computed.
    pub title: String,
    /// The formula as plain text.
    pub text: String,
    /// The formula in LaTeX.
    pub latex: String,
}

/// A number beside the stage.
#[derive(Clone)]
pub struct Statistic {
    /// The number, formatted for the current language.
    pub value: String,
    /// What it measures.
    pub name: String,
    /// Computed only when it is asked for.
    pub derivation: Option<Rc<dyn Fn() -> Derivation>>,
}

impl Statistic {
    pub(crate) fn new(value: String, name: String) -> Self {
        Self {
            value,
            name,
            derivation: None,
        }
    }
}

/// Whether the weights are probabilities or percentages, even if rounded ones. Their cost is no number of bits.
pub(crate) fn are_probabilities(source: &Source) -> bool {
    let total = source
        .scale()
        .filter(|&scale| scale > 1)
        .and_then(|scale| cost::per(source.total(), scale));
    total.is_some_and(|total| {
        [1.0, 100.0]
            .iter()
            .any(|whole| (total / whole - 1.0).abs() <= 0.02)
    })
}

/// A sum of weights as a share of them all.
pub(crate) fn share(source: &Source, weight: Weight) -> String {
    match source.scale() {
        Some(scale) if scale == source.total() => source.amount(weight),
        _ => cost::per(weight, source.total()).map_or("–".into(), |share| rounded(share, 4)),
    }
}

/// A cost, or the average length that it comes to if the weights [are probabilities](are_probabilities).
pub(crate) fn amount(source: &Source, cost: Weight) -> String {
    if are_probabilities(source) {
        share(source, cost)
    } else {
        source.amount(cost)
    }
}

/// A sentence on what a code costs.
pub(crate) fn cost_sentence(code: &huffscope_codes::Code) -> String {
    let cost = amount(code.source(), code.cost());
    if are_probabilities(code.source()) {
        tr!(its_average, average = cost)
    } else {
        tr!(its_cost, cost)
    }
}

pub(super) fn entropy_bound(source: &Source, radix: Radix) -> String {
    let bound = cost::entropy_bound(source, radix);
    let places = match bound {
        ..10.0 => 3,
        ..10_000.0 => 1,
        _ => 0,
    };
    rounded(bound, places)
}

/// The cost so far, beside the two baselines.
pub(crate) fn so_far(source: &Source, radix: Radix, cost: Weight) -> Vec<Statistic> {
    if !source.is_weighted() {
        return Vec::new();
    }
    let (name, bound) = match are_probabilities(source) {
        true => (
            tr!(statistic_average_so_far, radix),
            Statistic::new(
                decimal(cost::entropy(source, radix)),
                tr!(statistic_entropy, radix),
            ),
        ),
        false => (
            tr!(statistic_so_far, radix),
            Statistic::new(
                entropy_bound(source, radix),
                tr!(statistic_entropy_bound, radix),
            ),
        ),
    };
    vec![
        Statistic::new(amount(source, cost), name),
        Statistic::new(
            amount(source, fixed::cost(source, radix)),
            tr!(statistic_fixed, radix),
        ),
        bound,
    ]
}
