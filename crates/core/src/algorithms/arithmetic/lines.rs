//! A line that is divided among the symbols.

use super::message::ModelledMessage;
use crate::i18n::{SourceText, tr};
use huffscope_codes::SymbolId;
use huffscope_scene::{Figure, Id, IntervalLine, Shape, Tone};
use std::ops::Range;

/// Of more symbols, only the chosen one is drawn apart.
const MAX_PARTS: usize = 100;

/// Figures with this `index` keep their place in line `number`.
pub(super) fn part(number: usize, index: usize, shape: Shape, description: String) -> Figure {
    Figure {
        id: Id::of_node(index).in_row(number),
        shape,
        description,
        ..Figure::default()
    }
}

/// `chosen` is the part that the next line shows, with its tone.
pub(super) fn divided(
    message: &ModelledMessage,
    number: usize,
    ends: [String; 2],
    chosen: Option<(SymbolId, Tone)>,
) -> IntervalLine {
    let ModelledMessage { source, model, .. } = message;
    let groups: Vec<Range<SymbolId>> = match chosen {
        _ if source.len() <= MAX_PARTS => {
            source.symbols().map(|symbol| symbol..symbol + 1).collect()
        }
        Some((symbol, _)) => vec![0..symbol, symbol..symbol + 1, symbol + 1..source.len()],
        None => Vec::from([source.symbols()]),
    };
    let mut line = IntervalLine {
        number,
        ends,
        ..IntervalLine::default()
    };
    for group in groups.into_iter().filter(|group| !group.is_empty()) {
        let [start, end] = [model.part(group.start).start, model.part(group.end - 1).end];
        if start == end {
            continue;
        }
        let tone = chosen
            .filter(|(symbol, _)| group.contains(symbol))
            .map(|(_, tone)| tone);
        line.opened = line.opened.or(tone.map(|_| line.parts.len()));
        let name = source.label(group.start);
        let figure = match group.len() {
            1 => Figure {
                subject: Some(group.start),
                label: name.clone(),
                ..part(number, group.start, Shape::Leaf, tr!(node_symbol, name))
            },
            trees => Figure {
                label: "…".into(),
                ..part(number, group.start, Shape::Blank, tr!(node_gap, trees))
            },
        };
        let share = |weight| (weight as f64 / model.total() as f64) as f32;
        line.parts.push((
            share(start)..share(end),
            Figure {
                tone: tone.unwrap_or_default(),
                ..figure
            },
        ));
    }
    line
}
