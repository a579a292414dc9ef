//! The Decode view of a code that is not prefix-free: one step for each of the first few readings.

use super::{Block, Card, Frame, Grid, Group, Piece, Tape, Told, finished, verdict};
use crate::analysis::readings::Readings;
use crate::codes::Code;
use crate::scene::{Forest, Tone};
use crate::wording::{bold, counted, grouped};
use std::rc::Rc;

pub(crate) fn story(code: Rc<Code>, readings: Readings) -> Told {
    let last = readings.first.len() - 1;
    let frame = move |step: usize| {
        let (source, reading) = (&code.source, &readings.first[step]);
        let total = match readings.count {
            1 => "1 reading".into(),
            u64::MAX => "over 10^19 readings".into(),
            count => format!("{} readings", grouped(&count.to_string())),
        };
        let digits = counted(readings.covered, "digit");
        let caption = format!(
            "The {digits} have {}, and number {} is {}.",
            bold(&total),
            step + 1,
            verdict::reading(source, reading)
        );
        let mut forest = Forest::of(&code);
        forest.tones.extend(
            reading
                .iter()
                .take(40)
                .map(|&symbol| (code.leaves[symbol], Tone::Active)),
        );
        let group = |index: usize| {
            let symbol = reading[index];
            Group {
                head: source.label(symbol),
                symbol: Some(symbol),
                pieces: vec![Piece::new(&code.codeword(symbol), "path")],
                ..Group::default()
            }
        };
        let mut grid = Grid::new("Readings", &["Number", "Reading"]);
        for (index, reading) in readings.first.iter().enumerate() {
            grid.push(
                vec![(index + 1).to_string(), verdict::reading(source, reading)],
                index == step,
            );
        }
        let is_cut = readings.count > readings.first.len() as u64;
        Frame {
            below: vec![Tape::around("This reading", 0, reading.len(), |window| {
                window.map(group).collect()
            })],
            cards: vec![Card::new(
                if is_cut {
                    format!("The first of {total}")
                } else {
                    total
                },
                vec![Block::Grid(grid)],
            )],
            decoded: Some(source.spell(&mut reading.iter().copied())),
            ..finished(
                &code,
                forest,
                if reading.is_empty() {
                    "Type some digits in the Bits box to see their readings.".into()
                } else {
                    caption
                },
            )
        }
    };
    Told(last, Box::new(frame))
}
