//! The Build view of an adaptive code: every move of every update is a step.

use super::{Out, forest, moves, place, state, strip::strip, summary, tape, transmissions};
use crate::codes::adaptive::Move;
use crate::codes::adaptive::run::{Run, Tally};
use crate::formats::Sheet;
use crate::source::SymbolId;
use crate::story::{Frame, Story};
use crate::wording::{bold, count};
use std::rc::Rc;

pub(crate) struct Update {
    pub(crate) run: Rc<Run>,
    /// The letter whose fixed code is worked out, if not the one in hand.
    pub(crate) letter: Option<SymbolId>,
}

fn start(tally: &Tally) -> usize {
    tally.moves + 1
}

impl Update {
    /// The symbol that a step belongs to; past the last for the summary.
    fn symbol(&self, step: usize) -> usize {
        self.run.locate(|tally| tally.moves, step.saturating_sub(1))
    }

    fn next_question(&self, index: usize) -> Option<String> {
        let run = &self.run;
        (index < run.len()).then(|| {
            format!(
                "Which bits are sent for {}?",
                run.alphabet.letters.mention((run.letter)(index))
            )
        })
    }

    /// Before the first symbol, or after the last.
    fn at_rest(&self, symbols: usize) -> Frame {
        let (run, cursor) = (&self.run, self.run.after(symbols));
        let forest = forest(&run.alphabet.letters, cursor.coder.places());
        let (m, root) = (
            count(run.alphabet.len()),
            bold(&count(2 * run.alphabet.len() - 1)),
        );
        let opening = format!(
            "The tree starts as one node, {}, for every letter not yet transmitted; its number is 2 × {m} − 1 = {root}.",
            bold("NYT")
        );
        let below = vec![
            strip(&forest, run.algorithm),
            tape(run, symbols, None, start),
        ];
        Frame {
            below,
            question: self.next_question(symbols),
            ..state(
                run,
                forest,
                cursor.tally,
                if symbols == 0 { opening } else { summary(run) },
            )
        }
    }

    fn moving(&self, step: usize, index: usize) -> Frame {
        let (run, mut cursor) = (&self.run, self.run.after(index));
        let (wanted, mut all, mut shown) = (step - start(&cursor.tally), Vec::new(), None);
        let sent = cursor
            .coder
            .watch((run.letter)(index), &mut |step, places| {
                if all.len() == wanted {
                    shown = Some(forest(&run.alphabet.letters, places));
                }
                all.push(step);
            });
        let (step, mut forest) = (
            all[wanted],
            shown.expect("the step is one of this symbol's moves"),
        );
        let caption = moves::tell(
            step,
            wanted.checked_sub(1).map(|previous| all[previous]),
            sent,
            run.algorithm,
            &mut forest,
        );
        let out = if matches!(step, Move::Path(_)) {
            Out::Path
        } else {
            Out::All
        };
        Frame {
            below: vec![
                strip(&forest, run.algorithm),
                tape(run, index, Some(out), start),
            ],
            line: Some(moves::line(step, run.algorithm)),
            question: all.get(wanted + 1).map_or_else(
                || self.next_question(index + 1),
                |&next| moves::question(next).map(String::from),
            ),
            place: place(run, index),
            ..state(run, forest, out.added_to(cursor.tally, sent), caption)
        }
    }
}

impl Story for Update {
    fn last(&self) -> usize {
        start(&self.run.total)
    }

    fn frame(&self, step: usize) -> Frame {
        let (run, index) = (&self.run, self.symbol(step));
        let frame = if step == 0 || index == run.len() {
            self.at_rest(index)
        } else {
            self.moving(step, index)
        };
        let letter = self
            .letter
            .filter(|&letter| letter < run.alphabet.len())
            .unwrap_or_else(|| (run.letter)(index.min(run.len() - 1)));
        Frame {
            procedure: moves::procedure(run.algorithm),
            cards: vec![run.alphabet.card(letter)],
            ..frame
        }
    }

    fn skip(&self, step: usize, forward: bool) -> Option<usize> {
        Some(match (forward, step) {
            (true, 0) => 1,
            (true, _) => start(
                &self
                    .run
                    .after((self.symbol(step) + 1).min(self.run.len()))
                    .tally,
            ),
            (false, 0 | 1) => 0,
            (false, _) => start(&self.run.after(self.symbol(step - 1)).tally),
        })
    }

    fn steps(&self, step: usize) -> Option<Sheet<'_>> {
        Some(transmissions(&self.run, self.symbols_sent(step)?))
    }

    fn symbols_sent(&self, step: usize) -> Option<usize> {
        Some(if step == 0 {
            0
        } else {
            (self.symbol(step) + 1).min(self.run.len())
        })
    }
}
