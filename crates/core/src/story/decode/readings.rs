//! The Decode view of a code that is not prefix-free: one step for each of the first few readings.

use crate::story::block::{Block, Card, Grid};
use crate::story::diagram::Diagram;
use crate::story::frame::Frame;
use crate::story::tape::{Group, Piece, Sending, Tape};
use crate::story::telling::Story;
use crate::story::verdict::reading;
use crate::words::{SourceWords, grouped, say};
use huffscope_codes::analysis::readings::Readings;
use huffscope_codes::{Code, SymbolId};
use huffscope_scene::Tone;

/// So many symbols of a reading are lit in the tree.
const MOST_LIT: usize = 40;

pub(crate) struct EachReading {
    pub(crate) code: Code,
    pub(crate) readings: Readings,
}

impl EachReading {
    fn total(&self) -> String {
        match self.readings.count {
            u64::MAX => say!(readings_countless),
            count => say!(readings_total, count, exactly = grouped(&count.to_string())),
        }
    }

    fn card(&self, step: usize) -> Card {
        let Readings { count, first, .. } = &self.readings;
        let mut grid = Grid::new(say!(readings), [say!(column_number), say!(column_reading)]);
        for (index, symbols) in first.iter().enumerate() {
            grid.push(
                vec![
                    (index + 1).to_string(),
                    reading(self.code.source(), symbols),
                ],
                index == step,
            );
        }
        let title = if *count > first.len() as u64 {
            say!(readings_first, total = self.total())
        } else {
            self.total()
        };
        Card::new(title, vec![Block::Grid(grid)])
    }

    fn group(&self, symbol: SymbolId) -> Group {
        Group {
            head: self.code.source().label(symbol),
            symbol: Some(symbol),
            pieces: vec![Piece::digits(&self.code.codeword(symbol), Sending::Path)],
            ..Group::default()
        }
    }
}

impl Story for EachReading {
    fn last(&self) -> usize {
        self.readings.first.len() - 1
    }

    fn frame(&self, step: usize) -> Frame {
        let code = &self.code;
        let symbols = &self.readings.first[step];
        let caption = if symbols.is_empty() {
            say!(readings_nothing)
        } else {
            say!(
                readings_caption,
                digits = self.readings.covered,
                total = self.total(),
                number = step + 1,
                reading = reading(code.source(), symbols)
            )
        };
        let mut diagram = Diagram::of(code);
        diagram.tone_all(
            symbols
                .iter()
                .take(MOST_LIT)
                .map(|&symbol| code.leaf(symbol)),
            Tone::Active,
        );
        let tape = Tape::around(say!(readings_tape), 0, symbols.len(), |window| {
            symbols[window]
                .iter()
                .map(|&symbol| self.group(symbol))
                .collect()
        });
        Frame::finished(code, diagram, caption)
            .with_below([Block::Tape(tape)])
            .with_cards([self.card(step)])
            .with_decoded(code.source().spell(symbols.iter().copied()))
    }
}
