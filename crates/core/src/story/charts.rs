//! The charts that several views share, with their labels.

use super::block::Block;
use crate::i18n::{decimal, decimal_column, rounded, separator, tr};
use huffscope_scene::chart;
use huffscope_scene::chart::{Bar, Labelled, Series};

/// Named average lengths against a line at the entropy.
pub(crate) fn against_entropy(averages: &[(String, f64)], entropy: f64) -> Block {
    let label = decimal_column(averages.iter().map(|&(_, average)| average));
    let bar = |(name, value): &(String, f64)| Bar {
        name: name.clone(),
        lead: *value,
        length: Labelled {
            label: label(*value),
            value: *value,
        },
    };
    let bars: Vec<Bar> = averages.iter().map(bar).collect();
    let spoken: Vec<String> = bars
        .iter()
        .map(|bar| tr!(chart_value, name = bar.name, value = bar.length.label))
        .collect();
    let shown = decimal(entropy);
    let line = Labelled {
        label: tr!(chart_entropy, entropy = shown),
        value: entropy,
    };
    Block::Chart(chart::bars(
        &bars,
        &line,
        None,
        &tr!(
            chart_averages,
            values = spoken.join(separator()),
            entropy = shown
        ),
    ))
}

/// For each name the bits of the message and then the overhead. The message comes first, since the line at the entropy
/// bound is to be compared with that part alone.
pub(crate) fn bits_sent(totals: &[(String, [f64; 2])], bound: f64) -> Block {
    let whole = |bits: f64| rounded(bits, 0);
    let bar = |(name, [message, overhead]): &(String, [f64; 2])| Bar {
        name: name.clone(),
        lead: *message,
        length: Labelled {
            label: whole(message + overhead),
            value: message + overhead,
        },
    };
    let bars: Vec<Bar> = totals.iter().map(bar).collect();
    let spoken = |bar: &Bar| {
        tr!(
            chart_bits,
            name = bar.name,
            value = bar.length.label,
            sharing = whole(bar.length.value - bar.lead)
        )
    };
    let line = Labelled {
        label: tr!(chart_bound, bound = whole(bound)),
        value: bound,
    };
    let description = tr!(
        chart_bits_sent,
        values = Vec::from_iter(bars.iter().map(spoken)).join("; "),
        bound = line.label
    );
    Block::Chart(chart::bars(
        &bars,
        &line,
        Some([&tr!(chart_message), &tr!(chart_sharing)]),
        &description,
    ))
}

/// A line whose legend has its last value.
pub(crate) fn series(name: String, points: Vec<(usize, usize)>) -> Series {
    let value = points.last().map_or(0, |&(_, value)| value);
    Series {
        legend: tr!(chart_value, name, value),
        points,
    }
}

/// All the legends, for a screen reader.
pub(crate) fn legends(series: &[Series]) -> String {
    series
        .iter()
        .map(|series| series.legend.as_str())
        .collect::<Vec<_>>()
        .join(", ")
}

pub(crate) fn axis(end: usize, label: String) -> Labelled {
    Labelled {
        label,
        value: end as f64,
    }
}
