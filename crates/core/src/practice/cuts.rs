//! Choosing Shannon–Fano's cuts by hand. Any cut that is as close as the best is right.

use super::exercise::{Exercise, Question, Reply, Stage, chosen};
use crate::story::Table;
use crate::story::construction::after_cuts;
use crate::words::{SourceWords, say, weighed};
use huffscope_codes::fano::{Cut, Fano};
use huffscope_codes::{NodeId, Source};
use huffscope_scene::Tone;

/// An answer is the last symbol of a cut's first part.
pub(super) struct Cuts(pub(super) Source);

fn where_to_cut(fano: Fano, best: Cut, part: String) -> Question {
    let source = fano.code().source().clone();
    let leaves: Vec<NodeId> = fano.row()[best.start..best.end]
        .iter()
        .map(|&symbol| fano.code().leaf(symbol))
        .collect();
    let last = fano.row()[best.at - 1];
    let [first, second] = fano.sides(best);
    Question {
        prompt: say!(cuts_prompt, tree = part),
        hint: say!(cuts_hint, weight = source.amount(first + second)),
        answer: last.to_string(),
        explanation: say!(
            cuts_explanation,
            symbol = source.mention(last),
            first = source.amount(first),
            second = source.amount(second)
        ),
        reply: Reply::Click {
            nodes: leaves.clone(),
            none: None,
        },
        judge: Box::new(move |answer| {
            let leaf = chosen(answer, &leaves[..leaves.len() - 1])
                .ok_or_else(|| say!(cuts_nothing_left))?;
            let before = leaves.iter().take_while(|&&other| other != leaf).count();
            let cut = Cut {
                at: best.start + before + 1,
                ..best
            };
            if fano.gap(cut) == fano.gap(best) {
                return Ok(());
            }
            let [first, second] = fano.sides(cut).map(|sum| source.amount(sum));
            Err(say!(
                cuts_not_closest,
                first,
                second,
                gap = source.amount(fano.gap(cut)),
                least = source.amount(fano.gap(best))
            ))
        }),
    }
}

impl Exercise for Cuts {
    fn after(&self, answers: &[String]) -> Stage {
        let row = self.0.heaviest_first();
        let place_after = |answer: &String| {
            row.iter()
                .position(|&symbol| answer.parse() == Ok(symbol))
                .map(|at| at + 1)
        };
        let places: Vec<usize> = answers.iter().filter_map(place_after).collect();
        let fano = Fano::choosing(&self.0, &places).expect("an exercise has symbols");
        let mut diagram = after_cuts(&fano, answers.len());
        let Some(&cut) = fano.cuts().get(answers.len()) else {
            return Stage::finished(diagram, Table::of(fano.code()));
        };
        let part = fano.node(answers.len());
        diagram.tone(part, Tone::Active);
        let question = where_to_cut(fano, cut, weighed(&diagram.forest, part));
        Stage::asking(diagram, question)
    }
}
