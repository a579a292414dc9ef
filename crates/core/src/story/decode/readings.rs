//! The Decode view of a code that is not prefix-free: one step for each of the first few readings.

use crate::i18n::{SourceText, format_number, tr};
use crate::story::analysis::reading;
use crate::story::block::{Block, Card, DataTable};
use crate::story::diagram::Diagram;
use crate::story::frame::Frame;
use crate::story::interface::Story;
use crate::story::tape::{OutputState, Tape, TapeGroup, TapeItem};
use huffscope_codes::analysis::readings::Readings;
use huffscope_codes::{Code, SymbolId};
use huffscope_scene::Tone;

/// This many symbols of a reading are lit in the tree.
const MAX_HIGHLIGHTED: usize = 40;

pub(crate) struct ReadingsStory {
    pub(crate) code: Code,
    pub(crate) readings: Readings,
}

impl ReadingsStory {
    fn total(&self) -> String {
        match self.readings.count {
            u64::MAX => tr!(readings_countless),
            count => tr!(
                readings_total,
                count,
                exactly = format_number(&count.to_string())
            ),
        }
    }

    fn card(&self, step: usize) -> Card {
        let Readings { count, first, .. } = &self.readings;
        let mut grid = DataTable::new(tr!(readings), [tr!(column_number), tr!(column_reading)]);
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
            tr!(readings_first, total = self.total())
        } else {
            self.total()
        };
        Card::new(title, vec![Block::DataTable(grid)])
    }

    fn group(&self, symbol: SymbolId) -> TapeGroup {
        TapeGroup {
            head: self.code.source().label(symbol),
            symbol: Some(symbol),
            pieces: vec![TapeItem::digits(
                &self.code.codeword(symbol),
                OutputState::Path,
            )],
            ..TapeGroup::default()
        }
    }
}

impl Story for ReadingsStory {
    fn last(&self) -> usize {
        self.readings.first.len() - 1
    }

    fn frame(&self, step: usize) -> Frame {
        let code = &self.code;
        let symbols = &self.readings.first[step];
        let caption = if symbols.is_empty() {
            tr!(readings_nothing)
        } else {
            tr!(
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
                .take(MAX_HIGHLIGHTED)
                .map(|&symbol| code.leaf(symbol)),
            Tone::Active,
        );
        let tape = Tape::around(tr!(readings_tape), 0, symbols.len(), |window| {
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
