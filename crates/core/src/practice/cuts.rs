//! Choosing Shannon–Fano's cuts by hand. Any cut that is as close as the best is right.

use super::{Exercise, Question, Reply, Stage, chosen};
use crate::codes::fano::Fano;
use crate::scene::Tone;
use crate::source::Source;
use crate::story::{Table, weighed};
use crate::tree::NodeId;
use std::rc::Rc;

pub(super) fn exercise(source: Rc<Source>) -> Exercise {
    Box::new(move |answers| {
        let row = crate::order::descending(&source.weights);
        let after = |answer: &String| {
            row.iter()
                .position(|&symbol| answer.parse() == Ok(symbol))
                .map(|at| at + 1)
        };
        let fano = Fano::choosing(
            &source,
            &answers.iter().filter_map(after).collect::<Vec<_>>(),
        );
        let mut forest = fano.after(answers.len());
        let Some(&cut) = fano.cuts.get(answers.len()) else {
            return Stage {
                forest: Some(forest),
                table: Some(Table::of(&fano.code)),
                question: None,
            };
        };
        let part = fano.node(answers.len());
        forest.tone(part, Tone::Active);
        let (leaves, source) = (
            row[cut.start..cut.end]
                .iter()
                .map(|&symbol| NodeId::new(symbol))
                .collect::<Vec<_>>(),
            source.clone(),
        );
        let (best, (first, second)) = (row[cut.at - 1], fano.sides(cut, cut.at));
        let question = Question {
            prompt: format!(
                "Cut {}: click the last symbol of its first part.",
                weighed(&forest, part)
            ),
            hint: format!(
                "Get each side as near as you can to half of {}.",
                source.amount(first + second)
            ),
            answer: best.to_string(),
            explanation: format!(
                "after {}, which gives {} against {}.",
                source.mention(best),
                source.amount(first),
                source.amount(second)
            ),
            reply: Reply::Node(leaves.clone(), None),
            judge: Box::new(move |answer| {
                let leaf = chosen(answer, &leaves[..leaves.len() - 1])
                    .ok_or("That leaves nothing for the second part.")?;
                let at = cut.start + 1 + leaves.iter().take_while(|&&other| other != leaf).count();
                if fano.gap(cut, at) == fano.gap(cut, cut.at) {
                    return Ok(());
                }
                let (first, second) = fano.sides(cut, at);
                let [first, second, gap, least] =
                    [first, second, fano.gap(cut, at), fano.gap(cut, cut.at)]
                        .map(|weight| source.amount(weight));
                Err(format!(
                    "That gives {first} against {second}, a gap of {gap}, but another cut has a gap of only {least}."
                ))
            }),
        };
        Stage {
            forest: Some(forest),
            table: None,
            question: Some(question),
        }
    })
}
