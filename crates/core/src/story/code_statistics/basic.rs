//! The cost, the average length, the entropy and what follows from them.

use super::formula::{latex, readable};
use crate::i18n::{SourceText, decimal, equals_sign, percentage, tr};
use crate::story::analysis::kraft_sum;
use crate::story::statistics;
use crate::story::statistics::{Derivation, Statistic, are_probabilities};
use huffscope_codes::analysis::cost;
use huffscope_codes::{Code, SymbolId, Weight, fixed};
use std::rc::Rc;

/// A longer sum is written with its middle left out.
const MAX_TERMS: usize = 40;

#[derive(Clone)]
pub(super) struct CodeStatistics {
    pub(super) code: Code,
    pub(super) average: f64,
    pub(super) entropy: f64,
}

/// A value after the sign that is true of it once it is rounded.
pub(super) fn equals(value: f64) -> String {
    format!("{} {}", equals_sign(value), decimal(value))
}

impl CodeStatistics {
    pub(super) fn sum(&self, term: impl Fn(SymbolId) -> Option<String>) -> String {
        let symbols = self.code.source().len();
        let terms =
            |range: std::ops::Range<usize>| range.filter_map(&term).collect::<Vec<_>>().join(" + ");
        if symbols <= MAX_TERMS {
            terms(0..symbols)
        } else {
            format!(
                "{} + … + {}",
                terms(0..MAX_TERMS / 4),
                terms(symbols - 2..symbols)
            )
        }
    }

    fn probability(&self, symbol: SymbolId) -> String {
        self.code
            .source()
            .probability(self.code.source().weight(symbol))
    }

    pub(super) fn statistic(
        &self,
        value: String,
        name: String,
        title: String,
        formula: impl Fn(&Self) -> String + 'static,
    ) -> Statistic {
        let this = self.clone();
        let derivation = move || {
            let formula = formula(&this);
            Derivation {
                title: title.clone(),
                text: readable(&formula),
                latex: latex(&formula),
            }
        };
        Statistic {
            value,
            name,
            derivation: Some(Rc::new(derivation)),
        }
    }

    pub(super) fn cost(&self) -> Statistic {
        let (source, radix) = (self.code.source(), self.code.radix());
        self.statistic(
            source.amount(self.code.cost()),
            tr!(statistic_in_all, radix),
            tr!(working_of_cost, radix),
            |this| format!("B = Σ wᵢ lᵢ = {}", this.cost_sum()),
        )
    }

    /// Each weight times its length, and their sum.
    pub(super) fn cost_sum(&self) -> String {
        let (code, source) = (&self.code, self.code.source());
        let terms = self.sum(|symbol| {
            Some(format!(
                "{} × {}",
                source.amount(source.weight(symbol)),
                code.length(symbol)
            ))
        });
        format!("{terms} = {}", source.amount(code.cost()))
    }

    pub(super) fn average(&self) -> Statistic {
        let radix = self.code.radix();
        let name = if self.code.source().unit().is_block() {
            tr!(statistic_average_block, radix)
        } else {
            tr!(statistic_average, radix)
        };
        self.statistic(
            decimal(self.average),
            name,
            tr!(working_of_average, radix),
            |this| {
                let terms = this.sum(|symbol| {
                    Some(format!(
                        "{} × {}",
                        this.probability(symbol),
                        this.code.length(symbol)
                    ))
                });
                format!("L = Σ pᵢ lᵢ = {terms} {}", equals(this.average))
            },
        )
    }

    pub(super) fn entropy(&self) -> Statistic {
        let radix = self.code.radix();
        self.statistic(
            decimal(self.entropy),
            tr!(statistic_entropy, radix),
            tr!(working_of_entropy, radix),
            move |this| {
                let term = |symbol| {
                    (this.code.source().weight(symbol) > 0)
                        .then(|| format!("{p} log_({radix}) {p}", p = this.probability(symbol)))
                };
                format!(
                    "H = −Σ pᵢ log_({radix}) pᵢ = −({}) {}",
                    this.sum(term),
                    equals(this.entropy)
                )
            },
        )
    }

    pub(super) fn efficiency(&self) -> Statistic {
        let value = percentage(self.entropy / self.average);
        self.statistic(
            value.clone(),
            tr!(statistic_efficiency),
            tr!(working_of_efficiency),
            move |this| {
                format!(
                    "η = H / L = {} / {} ≈ {value}",
                    decimal(this.entropy),
                    decimal(this.average)
                )
            },
        )
    }

    pub(super) fn redundancy(&self) -> Statistic {
        let redundancy = self.average - self.entropy;
        self.statistic(
            decimal(redundancy),
            tr!(statistic_redundancy, radix = self.code.radix()),
            tr!(working_of_redundancy, radix = self.code.radix()),
            move |this| {
                format!(
                    "R = L − H = {} − {} {}",
                    decimal(this.average),
                    decimal(this.entropy),
                    equals(redundancy)
                )
            },
        )
    }

    pub(super) fn variance(&self) -> Statistic {
        let variance = cost::variance(&self.code).unwrap_or_default();
        self.statistic(
            decimal(variance),
            tr!(statistic_variance),
            tr!(working_of_variance),
            move |this| {
                let mean = decimal(this.average);
                let terms = this.sum(|symbol| {
                    Some(format!(
                        "{} × ({} − {mean})²",
                        this.probability(symbol),
                        this.code.length(symbol)
                    ))
                });
                format!("σ² = Σ pᵢ (lᵢ − L)² = {terms} {}", equals(variance))
            },
        )
    }

    pub(super) fn kraft(&self) -> Statistic {
        let radix = self.code.radix();
        let exact = kraft_sum(self.code.lengths(), radix);
        let near = || {
            decimal(
                self.code
                    .lengths()
                    .iter()
                    .map(|&length| (radix.get() as f64).powi(-(length as i32)))
                    .sum(),
            )
        };
        let (value, sign) = if exact.len() <= 9 {
            (exact, '=')
        } else {
            (near(), '≈')
        };
        self.statistic(
            value.clone(),
            tr!(kraft_title),
            tr!(working_of_kraft),
            move |this| {
                format!(
                    "K = Σ {radix}^(−lᵢ) = {} {sign} {value}",
                    this.sum(|symbol| Some(format!("{radix}^(−{})", this.code.length(symbol))))
                )
            },
        )
    }

    /// Against a code that takes `each` digits for each of this many things.
    pub(super) fn saving(
        &self,
        things: Weight,
        each: usize,
        name: String,
        title: String,
    ) -> Statistic {
        let value = percentage(1.0 - self.code.cost() as f64 / (things as f64 * each as f64));
        self.statistic(value.clone(), name, title, move |this| {
            let [cost, things, other] = [this.code.cost(), things, things * each as Weight]
                .map(|amount| this.code.source().amount(amount));
            format!("1 − {cost} / ({things} × {each}) = 1 − {cost} / {other} ≈ {value}")
        })
    }

    pub(super) fn fixed(&self) -> Statistic {
        let (source, radix) = (self.code.source(), self.code.radix());
        self.statistic(
            statistics::amount(source, fixed::cost(source, radix)),
            tr!(statistic_fixed, radix),
            tr!(working_of_fixed, radix),
            move |this| {
                let source = this.code.source();
                let (symbols, length) = (source.len(), fixed::length(source.len(), radix));
                let each = format!("l = ⌈log_({radix}) {}⌉ = {length}", symbols.max(2));
                if are_probabilities(source) {
                    each
                } else {
                    format!(
                        "{each}; {} × {length} = {}",
                        source.amount(source.total()),
                        source.amount(fixed::cost(source, radix))
                    )
                }
            },
        )
    }
}
