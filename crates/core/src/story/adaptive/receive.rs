//! The Decode view of an adaptive code: a step for each bit, and one for each update.

use super::{forest, state};
use crate::codes::adaptive::run::{Run, Tally};
use crate::scene::Tone;
use crate::story::{Frame, Story, Tape, decode::Reception};
use crate::tree::{NodeId, spell};
use crate::wording::bold;
use std::rc::Rc;

const PROCEDURE: &[&str] = &[
    "start with a lone NYT node",
    "follow the bits down to a leaf",
    "at NYT: read a fixed code",
    "write the symbol",
    "update as the sender did",
];

pub(crate) struct Receive {
    /// Over the symbols that were decoded.
    pub(crate) run: Rc<Run>,
    pub(crate) reception: Reception,
}

fn steps_before(tally: &Tally) -> usize {
    tally.bits() + tally.symbols
}

impl Receive {
    fn finish(&self, frame: Frame, known: usize, read: usize, at: Option<usize>) -> Frame {
        let window = Tape::window(known, known, 40);
        let literals: Vec<usize> = self
            .run
            .sent(window.clone())
            .map(|sent| sent.literal.unwrap_or_default().len)
            .collect();
        let tape = self
            .reception
            .tape(known, read, at, &|index| literals[index - window.start]);
        Frame {
            below: vec![tape],
            decoded: Some(self.reception.text(known)),
            procedure: PROCEDURE,
            ..frame
        }
    }
}

impl Story for Receive {
    fn last(&self) -> usize {
        self.reception.decoded.walked + self.run.len() + 1
    }

    fn frame(&self, step: usize) -> Frame {
        let (run, reception, letters) = (&self.run, &self.reception, &self.run.alphabet.letters);
        let index = run.locate(steps_before, step.saturating_sub(1));
        let mut cursor = run.after(index);
        let mut shown = forest(letters, cursor.coder.places());
        if step == 0 {
            let caption = format!(
                "The receiver knows the alphabet, {}, and starts with a lone NYT node.",
                bold(&run.alphabet.name)
            );
            return self.finish(
                Frame {
                    line: Some(0),
                    ..state(run, shown, cursor.tally, caption)
                },
                0,
                0,
                None,
            );
        }
        if step == self.last() {
            return self.finish(
                state(run, shown, cursor.tally, reception.outcome("bit", false)),
                index,
                reception.decoded.walked,
                None,
            );
        }
        let (start, read, end) = (
            cursor.tally.bits(),
            step - index,
            reception.decoded.ends.get(index).copied(),
        );
        if let Some(end) = end.filter(|&end| read > end) {
            let letter = cursor.advance((run.letter)(index)).letter;
            shown = forest(letters, cursor.coder.places());
            shown.tones.extend(
                cursor
                    .coder
                    .places()
                    .place_of(letter)
                    .map(|leaf| (NodeId::new(leaf), Tone::Active)),
            );
            let caption = format!(
                "Update the tree for {}, just as the sender did.",
                letters.mention(letter)
            );
            let question = (index + 1 < run.len()).then(|| "Which symbol comes next?".into());
            return self.finish(
                Frame {
                    line: Some(4),
                    question,
                    ..state(run, shown, cursor.tally, caption)
                },
                index + 1,
                end,
                None,
            );
        }

        let (bits, mut node, mut followed) = (&reception.digits[start..read], NodeId::new(0), 0);
        while followed < bits.len() && !shown.tree[node].is_leaf() {
            node = shown.tree.children(node)[usize::from(bits[followed])];
            followed += 1;
        }
        shown.trace(node);
        let (bit, literal) = (
            bold(&spell(&bits[bits.len() - 1..])),
            bold(&spell(&bits[followed..])),
        );
        let (caption, line) = match (end == Some(read), followed < bits.len()) {
            (true, true) => (
                format!(
                    "Read {bit}, which completes the fixed code {literal}: write {}.",
                    letters.mention((run.letter)(index))
                ),
                3,
            ),
            (true, false) => (
                format!(
                    "Read {bit} and reach a leaf: write {}.",
                    letters.mention((run.letter)(index))
                ),
                3,
            ),
            (false, true) => (
                format!("Read {bit}: at NYT the bits are a fixed code, {literal} so far."),
                2,
            ),
            (false, false) if shown.tree[node].is_leaf() => (
                format!("Read {bit} and reach NYT, so a new letter's fixed code comes next."),
                2,
            ),
            (false, false) => (
                format!("Read {bit} and go down that edge: it is no leaf yet, so read on."),
                1,
            ),
        };
        let tally = Tally {
            path_bits: cursor.tally.path_bits + followed,
            literal_bits: cursor.tally.literal_bits + bits.len() - followed,
            ..cursor.tally
        };
        self.finish(
            Frame {
                line: Some(line),
                ..state(run, shown, tally, caption)
            },
            reception.complete(read),
            read,
            Some(read - 1),
        )
    }

    fn skip(&self, step: usize, forward: bool) -> Option<usize> {
        let index = if forward {
            self.run.locate(steps_before, step) + 1
        } else {
            self.run.locate(steps_before, step.saturating_sub(1))
        };
        Some(if index > self.run.len() {
            self.last()
        } else {
            steps_before(&self.run.after(index).tally)
        })
    }
}
