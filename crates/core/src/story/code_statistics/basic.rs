//! The statistics of a finished code that homework asks for, each with its derivation.

use super::analysis::kraft_sum;
use super::statistics;
use super::statistics::{Derivation, Statistic, are_probabilities};
use crate::i18n::{SourceText, decimal, equals_sign, percentage, tr};
use huffscope_codes::analysis::cost;
use huffscope_codes::{Code, SymbolId, Weight, fixed};
use std::rc::Rc;

/// A longer sum is written with its middle left out.
const MAX_TERMS: usize = 40;

/// Each sign as text and in LaTeX.
#[rustfmt::skip]
const SIGNS: [(&str, &str); 15] = [
    ("⌈", "\\lceil "), ("⌉", " \\rceil"),
    ("Σ", "\\sum_i"), ("σ", "\\sigma"), ("η", "\\eta"), ("ᵢ", "_i"), ("²", "^2"), ("log", "\\log"), ("×", "\\times"), ("−", "-"), ("…", "\\dots"), ("%", "\\%"), ("≈", "\\approx"), (",", "{,}"), ("\u{a0}", "\\,"),
];

/// Formulas are written once, as text in which `^(…)` is an exponent and `log_(…)` has a base.
fn latex(text: &str) -> String {
    let mut out = SIGNS.iter().fold(text.to_owned(), |text, (sign, command)| {
        text.replace(sign, command)
    });
    for mark in ["^", "_"] {
        let mut parts = out
            .split(&format!("{mark}("))
            .map(String::from)
            .collect::<Vec<_>>();
        parts
            .iter_mut()
            .skip(1)
            .for_each(|part| *part = part.replacen(')', "}", 1));
        out = parts.join(&format!("{mark}{{"));
    }
    format!("\\[ {out} \\]")
}

/// The same for people, who write log₂ and 2⁻³.
fn readable(text: &str) -> String {
    let mut out = text.to_owned();
    for (mark, digits, minus) in [("^(", "⁰¹²³⁴⁵⁶⁷⁸⁹", '⁻'), ("_(", "₀₁₂₃₄₅₆₇₈₉", '₋')]
    {
        let small = |c: char| {
            if c == '−' {
                Some(minus)
            } else {
                digits.chars().nth(c.to_digit(10)? as usize)
            }
        };
        let convert = |part: &str| {
            let (inside, rest) = part.split_once(')')?;
            Some(inside.chars().map(small).collect::<Option<String>>()? + rest)
        };
        let mut parts = out.split(mark);
        let first = parts.next().unwrap_or_default().to_owned();
        out = parts.fold(first, |all, part| {
            all + &convert(part).unwrap_or_else(|| format!("{mark}{part}"))
        });
    }
    out
}

#[derive(Clone)]
struct CodeStatistics {
    code: Code,
    average: f64,
    entropy: f64,
}

/// A value after the sign that is true of it once it is rounded.
fn equals(value: f64) -> String {
    format!("{} {}", equals_sign(value), decimal(value))
}

impl CodeStatistics {
    fn sum(&self, term: impl Fn(SymbolId) -> Option<String>) -> String {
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

    fn statistic(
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

    fn cost(&self) -> Statistic {
        let (source, radix) = (self.code.source(), self.code.radix());
        self.statistic(
            source.amount(self.code.cost()),
            tr!(statistic_in_all, radix),
            tr!(working_of_cost, radix),
            |this| {
                let (code, source) = (&this.code, this.code.source());
                let terms = this.sum(|symbol| {
                    Some(format!(
                        "{} × {}",
                        source.amount(source.weight(symbol)),
                        code.length(symbol)
                    ))
                });
                format!("B = Σ wᵢ lᵢ = {terms} = {}", source.amount(code.cost()))
            },
        )
    }

    fn average(&self) -> Statistic {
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

    fn entropy(&self) -> Statistic {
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

    fn efficiency(&self) -> Statistic {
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

    fn redundancy(&self) -> Statistic {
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

    fn variance(&self) -> Statistic {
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

    fn kraft(&self) -> Statistic {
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
    fn saving(&self, things: Weight, each: usize, name: String, title: String) -> Statistic {
        let value = percentage(1.0 - self.code.cost() as f64 / (things as f64 * each as f64));
        self.statistic(value.clone(), name, title, move |this| {
            let [cost, things, other] = [this.code.cost(), things, things * each as Weight]
                .map(|amount| this.code.source().amount(amount));
            format!("1 − {cost} / ({things} × {each}) = 1 − {cost} / {other} ≈ {value}")
        })
    }

    fn fixed(&self) -> Statistic {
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

/// `characters` is the length of the text, if the weights are its counts.
pub(crate) fn of(code: &Code, characters: Option<usize>) -> Vec<Statistic> {
    let (source, radix) = (code.source(), code.radix());
    let Some(average) = cost::average_length(code).filter(|_| source.is_weighted()) else {
        return statistics::so_far(source, radix, 0);
    };
    let of_code = CodeStatistics {
        code: code.clone(),
        average,
        entropy: cost::entropy(source, radix),
    };
    let mut list = Vec::from_iter((!are_probabilities(source)).then(|| of_code.cost()));
    list.extend([of_code.average(), of_code.entropy()]);
    // A code that cannot be decoded may be shorter than the entropy.
    if average >= of_code.entropy - 1e-9 {
        list.extend([of_code.efficiency(), of_code.redundancy()]);
    }
    list.extend([of_code.variance(), of_code.kraft()]);
    if source.unit().is_block() {
        let per_original = |amount| cost::per(amount, source.original_total());
        let entropy = of_code.entropy * per_original(source.total()).unwrap_or(0.0);
        list.push(Statistic::new(
            decimal(per_original(code.cost()).unwrap_or(0.0)),
            tr!(statistic_per_original, radix),
        ));
        list.push(Statistic::new(
            decimal(entropy),
            tr!(statistic_entropy_per_original),
        ));
    } else if let Some(characters) = characters {
        list.extend(radix.is_binary().then(|| {
            of_code.saving(
                characters as Weight,
                8,
                tr!(statistic_saved_on_bytes),
                tr!(working_of_saving_on_bytes),
            )
        }));
        list.push(of_code.saving(
            source.total(),
            fixed::length(source.len(), radix),
            tr!(statistic_saved_on_fixed),
            tr!(working_of_saving_on_fixed),
        ));
    } else {
        list.push(of_code.fixed());
        list.extend((!are_probabilities(source)).then(|| {
            Statistic::new(
                statistics::entropy_bound(source, radix),
                tr!(statistic_entropy_bound, radix),
            )
        }));
    }
    list
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_formula_gives_both_text_and_latex() {
        let formula = "K = Σ 2^(−lᵢ) = 2^(−12) + log_(2) 1/2 ≈ 5%";
        assert_eq!(readable(formula), "K = Σ 2^(−lᵢ) = 2⁻¹² + log₂ 1/2 ≈ 5%");
        assert_eq!(
            latex(formula),
            r"\[ K = \sum_i 2^{-l_i} = 2^{-12} + \log_{2} 1/2 \approx 5\% \]"
        );
    }
}
