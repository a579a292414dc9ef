//! The numbers beside the stage.

use crate::analysis::cost;
use crate::codes::Code;
use crate::source::{Source, Weight};
use crate::wording::{grouped, rounded};

pub(crate) type Figures = Vec<(String, String)>;

pub(crate) fn average(cost: Weight, weight: Weight) -> String {
    cost::per(cost, weight).map_or("–".into(), |average| rounded(average, 3))
}

/// A cost beside the two baselines.
fn against_baselines(source: &Source, radix: usize, cost: Weight, name: &str) -> Figures {
    if !source.is_weighted() {
        return Vec::new();
    }
    let bound = cost::entropy_bound(source, radix);
    vec![
        (
            source.amount(cost),
            format!("{} {name}", if radix == 2 { "bits" } else { "digits" }),
        ),
        (
            source.amount(cost::fixed_cost(source, radix)),
            "fixed-length".into(),
        ),
        (
            grouped(&rounded(
                bound,
                if bound < 10.0 {
                    3
                } else {
                    u32::from(bound < 10_000.0)
                },
            )),
            "entropy bound".into(),
        ),
    ]
}

pub(crate) fn so_far(source: &Source, radix: usize, cost: Weight) -> Figures {
    against_baselines(source, radix, cost, "so far")
}

pub(crate) fn totals(code: &Code) -> Figures {
    let (source, cost) = (&code.source, code.cost());
    let mut figures = against_baselines(source, code.radix, cost, "in all");
    let (total, entropy) = (source.total(), cost::entropy(source, code.radix));
    if source.is_weighted() && source.unit.block() > 1 {
        figures.push((average(cost, total), "average a block".into()));
        figures.push((average(cost, source.letters), "per original symbol".into()));
        figures.push((
            rounded(entropy * cost::per(total, source.letters).unwrap_or(0.0), 3),
            "entropy per symbol".into(),
        ));
    } else if source.is_weighted() {
        figures.push((
            average(cost, total),
            if code.radix == 2 {
                "average length".into()
            } else {
                format!("average, in base {}", code.radix)
            },
        ));
        figures.push((rounded(entropy, 3), "entropy".into()));
    }
    figures
}
