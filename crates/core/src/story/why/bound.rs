//! Experiment 5: H ≤ average length < H + 1, and blocks closing in on H.

use crate::analysis::cost::{self, entropy, ideal_length};
use crate::codes::{Code, huffman::Huffman};
use crate::error::Result;
use crate::pace::Pace;
use crate::scenario::{Edit, Unit};
use crate::scene::{Forest, chart};
use crate::source::blocks;
use crate::story::{Block, Card, Frame, Table, Told, digits_noun};
use crate::wording::{bold, rounded};
use std::rc::Rc;

const PROCEDURE: &[&str] = &[
    "ideal length = log 1/p",
    "their average is the entropy H",
    "H ≤ average length < H + 1",
    "blocks of k share the + 1:",
    "  H ≤ per symbol < H + 1/k",
];
const NAMES: [&str; 3] = ["Single symbols", "Pairs", "Triples"];

/// The average length of a code for blocks of `size`, for each original symbol.
pub(crate) fn per_symbol(code: &Code, size: usize) -> f64 {
    cost::per(code.cost(), code.source.total()).unwrap_or(0.0) / size as f64
}

pub(super) async fn story(huffman: Huffman, pace: &Pace) -> Told {
    let (single, radix) = (huffman.code.clone(), huffman.code.radix);
    let mut codes: Vec<Result<Rc<Code>>> = vec![Ok(single.clone())];
    for unit in [Unit::Pairs, Unit::Triples] {
        let extended = blocks::extend(&single.source, unit);
        pace.rest("Coding blocks", unit.block(), 3).await;
        codes.push(
            extended.map(|source| Huffman::new(&Rc::new(source), radix, huffman.rules, &[]).code),
        );
    }
    let h = entropy(&single.source, radix);
    let frame = move |step: usize| {
        let (size, digits, shown_h) = (step.max(1), digits_noun(radix), rounded(h, 3));
        let sizes = (1..=3)
            .map(|each| (Edit::step(each).offer(NAMES[each - 1]), each == step))
            .collect();
        let bars: Vec<(String, f64)> = codes[..size]
            .iter()
            .zip(1..)
            .filter_map(|(code, size)| {
                Some((
                    NAMES[size - 1].into(),
                    per_symbol(code.as_ref().ok()?, size),
                ))
            })
            .collect();
        let card = Card::new(
            "Average length a symbol",
            vec![
                Block::Chart(chart::bars(&bars, h)),
                Block::Switches("Block size", sizes),
            ],
        );
        let code = match &codes[size - 1] {
            Ok(code) => code.clone(),
            Err(error) => {
                let example = Edit::open("weights=A:0.9,B:0.1&view=why&experiment=bound&step=0")
                    .offer("Use an example that fits");
                return Frame {
                    cards: vec![card],
                    ..Frame::prompt(error.to_string(), vec![example])
                };
            }
        };
        let (average, ceiling) = (per_symbol(&code, size), h + 1.0 / size as f64);
        // Only a symbol that has all the weight reaches the upper bound.
        let bounds = format!(
            "{shown_h} ≤ {} {} {}",
            bold(&rounded(average, 3)),
            if h > 0.0 { "<" } else { "≤" },
            rounded(ceiling, 3)
        );
        let caption = match step {
            0 => format!(
                "Under each leaf is its ideal length, log 1/p. Those average H = {} {digits}, the entropy.",
                bold(&shown_h)
            ),
            1 => {
                format!(
                    "Real lengths are whole, and rounding up wastes less than 1, so H ≤ average < H + 1: {bounds}."
                )
            }
            _ => format!(
                "{} of independent symbols share that waste among {size}: {bounds} {digits} a symbol.",
                NAMES[size - 1]
            ),
        };
        let (source, total) = (code.source.clone(), code.source.total() as f64);
        let ideal = move |symbol: usize| {
            if source.weights[symbol] == 0 {
                "∞".into()
            } else {
                rounded(ideal_length(source.weights[symbol], total, radix), 2)
            }
        };
        let notes = code
            .leaves
            .iter()
            .enumerate()
            .take(200)
            .map(|(symbol, &leaf)| (leaf, ideal(symbol)))
            .collect();
        Frame {
            table: Some(Table::of(&code).adding(&["Ideal"], move |symbol| vec![ideal(symbol)])),
            figures: vec![
                (shown_h, "entropy H".into()),
                (rounded(average, 3), "average a symbol".into()),
                (rounded(ceiling, 3), "upper bound".into()),
            ],
            cards: vec![card],
            question: (1..3)
                .contains(&step)
                .then(|| "How close to H do larger blocks get?".into()),
            ..Frame::new(
                Forest {
                    notes,
                    ..Forest::of(&code)
                },
                caption,
            )
            .on(PROCEDURE, [0, 2, 4, 4][step])
        }
    };
    Told(3, Box::new(frame))
}
