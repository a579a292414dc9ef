//! The Build view of an adaptive code: every move of every update is a step.

use super::moves::Narrator;
use super::numbered::{diagram, state};
use super::sending::{SentPart, tape, transmissions};
use super::strip::strip;
use super::{alphabet, moves, sending};
use crate::i18n::tr;
use crate::story::{Direction, Frame, Story};
use huffscope_codes::SymbolId;
use huffscope_codes::adaptive::{Move, Run, Tally};
use huffscope_formats::sheet::Sheet;
use std::rc::Rc;

pub(crate) struct AdaptiveSteps {
    pub(crate) run: Rc<Run>,
    /// The letter whose fixed code is worked out, if not the current one.
    pub(crate) letter: Option<SymbolId>,
}

/// The first step of the symbol after `tally`.
fn start(tally: &Tally) -> usize {
    tally.moves + 1
}

impl AdaptiveSteps {
    /// The position of the symbol that a step belongs to; past the last for the summary.
    fn position(&self, step: usize) -> usize {
        self.run.locate(|tally| tally.moves, step.saturating_sub(1))
    }

    /// Before the first symbol, or after the last.
    fn between_symbols(&self, symbols: usize) -> Frame {
        let run = &self.run;
        let cursor = run.after(symbols);
        let diagram = diagram(run, cursor.encoder.places());
        let caption = match symbols {
            0 => tr!(
                adaptive_opening,
                letters = run.alphabet().size(),
                number = run.alphabet().root_number()
            ),
            _ => sending::summary(run),
        };
        let nodes = strip(&diagram, run.method());
        state(run, diagram, cursor.tally, caption)
            .asking(sending::question(run, symbols))
            .with_below([nodes, tape(run, symbols, None, start)])
    }

    fn moving(&self, step: usize, position: usize) -> Frame {
        let run = &self.run;
        let mut cursor = run.after(position);
        let index = step - start(&cursor.tally);
        let mut all_moves = Vec::new();
        let mut shown = None;
        let sent = cursor
            .encoder
            .watch(run.letter(position), |action, places| {
                if all_moves.len() == index {
                    shown = Some(diagram(run, places));
                }
                all_moves.push(action);
            });
        let mut diagram = shown.expect("the step is one of this symbol's moves");
        let action = all_moves[index];
        moves::highlight(action, &mut diagram);

        let narrator = Narrator {
            forest: &diagram.forest,
            method: run.method(),
            sent,
        };
        let caption = narrator.caption(action, all_moves[..index].last().copied());
        let question = match all_moves.get(index + 1) {
            Some(&next) => moves::question(next),
            None => sending::question(run, position + 1),
        };
        let sent_part = if matches!(action, Move::Path(_)) {
            SentPart::Path
        } else {
            SentPart::All
        };
        let nodes = strip(&diagram, run.method());
        state(
            run,
            diagram,
            sent_part.added_to(cursor.tally, sent),
            caption,
        )
        .asking(question)
        .with_below([nodes, tape(run, position, Some(sent_part), start)])
        .with_position(sending::place(run, position))
        .at_line(moves::line(action, run.method()))
    }
}

impl Story for AdaptiveSteps {
    fn last(&self) -> usize {
        start(&self.run.total())
    }

    fn frame(&self, step: usize) -> Frame {
        let run = &self.run;
        let position = self.position(step);
        let frame = if step == 0 || position == run.len() {
            self.between_symbols(position)
        } else {
            self.moving(step, position)
        };
        let chosen = self.letter.filter(|&letter| letter < run.alphabet().size());
        let letter = chosen.unwrap_or_else(|| run.letter(position.min(run.len() - 1)));
        frame
            .with_procedure(moves::procedure(run.method()))
            .with_cards([alphabet::card(run.alphabet(), letter)])
    }

    fn skip(&self, step: usize, direction: Direction) -> Option<usize> {
        let position = match (direction, step) {
            (Direction::Back, 0 | 1) => return Some(0),
            (Direction::Back, _) => self.position(step - 1),
            (Direction::Forward, _) => self.symbols_sent(step)?,
        };
        Some(start(&self.run.after(position).tally))
    }

    fn is_change(&self, step: usize) -> bool {
        let position = self.position(step);
        if step == 0 || position == self.run.len() {
            return true;
        }
        let mut cursor = self.run.after(position);
        let mut moves = Vec::new();
        cursor
            .encoder
            .watch(self.run.letter(position), |action, _| moves.push(action));
        let action = moves[step - start(&cursor.tally)];
        matches!(
            action,
            Move::Path(_)
                | Move::Literal
                | Move::Split(_)
                | Move::Claim(_)
                | Move::Swap { .. }
                | Move::Slide { .. }
        )
    }

    fn steps(&self, step: usize) -> Option<Sheet<'_>> {
        Some(transmissions(&self.run, self.symbols_sent(step)?))
    }

    fn symbols_sent(&self, step: usize) -> Option<usize> {
        Some(if step == 0 {
            0
        } else {
            (self.position(step) + 1).min(self.run.len())
        })
    }
}
