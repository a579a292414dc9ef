//! The Build view: a step for each split, and then the codewords.

use super::phrases::Phrases;
use crate::i18n::{count, decimal, tr};
use crate::story::{Card, Frame, Statistic, StepTable, Story};
use huffscope_codes::Radix;
use huffscope_formats::sheet::{Content, Sheet};
use huffscope_scene::Tone;
use std::cmp::Ordering;
use std::rc::Rc;

pub(super) struct SplitSteps(pub(super) Rc<Phrases>);

impl SplitSteps {
    fn splits(&self) -> usize {
        self.0.code.splits().len()
    }

    fn leaves_after(&self, splits: usize) -> usize {
        1 + splits * (self.0.source.len() - 1)
    }

    /// It leaves out the root, which is always split.
    fn table(&self) -> StepTable<'_> {
        let columns = [
            Content::Symbol.headed(tr!(tunstall_column_split)),
            Content::Number.headed(tr!(tunstall_column_probability)),
            Content::Number.headed(tr!(tunstall_column_leaves)),
        ];
        StepTable::new(columns, |index| {
            let node = self.0.code.splits()[index + 1];
            vec![
                self.0.text(node),
                self.0.exact_probability(node),
                self.leaves_after(index + 2).to_string(),
            ]
        })
    }

    fn split(&self, step: usize) -> Frame {
        let (phrases, code) = (&self.0, &self.0.code);
        let (node, nodes) = (code.splits()[step], 1 + step * phrases.source.len());
        let is_leaf =
            |other: usize| code.children(other).is_empty() || code.children(other).start >= nodes;
        let tied = (node + 1..nodes)
            .find(|&other| is_leaf(other) && code.compare(node, other) == Ordering::Equal);
        let mut trie = phrases.trie(step + 1, false);
        trie.tones = [(node, Tone::Active)]
            .into_iter()
            .chain(tied.map(|other| (other, Tone::Tied)))
            .chain(
                code.children(node)
                    .take(2)
                    .map(|child| (child, Tone::Plain)),
            )
            .collect();
        let leaves = self.leaves_after(step + 1);
        let first = match step {
            0 => tr!(
                tunstall_opening,
                bits = phrases.width,
                most = 1usize << phrases.width
            ),
            _ => tr!(
                tunstall_split,
                phrase = phrases.label(node),
                probability = phrases.probability(node),
                leaves
            ),
        };
        let caption = match tied {
            Some(other) => tr!(
                two_sentences,
                first,
                second = tr!(tunstall_tie, other = phrases.label(other))
            ),
            None => first,
        };
        let table =
            (step > 0).then(|| Card::new(tr!(steps_table), vec![self.table().latest(step, true)]));
        Frame::new(trie.picture(), caption)
            .at_line(if step == 0 { 0 } else { 2 })
            .with_statistics(vec![
                Statistic::new(count(leaves), tr!(statistic_leaves)),
                Statistic::new(count(1 << phrases.width), tr!(tunstall_statistic_codewords)),
                phrases.entropy(),
            ])
            .with_cards(table)
            .asking((step + 1 < self.splits()).then(|| tr!(tunstall_question)))
    }

    fn finished(&self, caption: String) -> Frame {
        let phrases = &self.0;
        Frame::new(phrases.trie(self.splits(), true).picture(), caption)
            .with_table(phrases.table(None))
            .with_statistics(vec![
                Statistic::new(
                    decimal(phrases.rate()),
                    tr!(statistic_average, radix = Radix::BINARY),
                ),
                Statistic::new(
                    decimal(phrases.code.average_phrase_length()),
                    tr!(tunstall_statistic_phrase),
                ),
                phrases.entropy(),
            ])
    }
}

impl Story for SplitSteps {
    fn last(&self) -> usize {
        self.splits() + 1
    }

    fn frame(&self, step: usize) -> Frame {
        let phrases = &self.0;
        let frame = match step.checked_sub(self.splits()) {
            None => self.split(step),
            Some(0) => self
                .finished(tr!(
                    tunstall_number,
                    leaves = self.leaves_after(self.splits() + 1),
                    most = 1usize << phrases.width
                ))
                .at_line(3),
            Some(_) => self.finished(tr!(
                tunstall_summary,
                bits = phrases.width,
                length = decimal(phrases.code.average_phrase_length()),
                rate = decimal(phrases.rate())
            )),
        };
        frame.with_procedure(tr!(tunstall_procedure))
    }

    fn steps(&self, step: usize) -> Option<Sheet<'_>> {
        Some(self.table().sheet(step.min(self.splits() - 1)))
    }
}
