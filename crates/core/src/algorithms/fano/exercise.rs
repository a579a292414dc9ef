//! Choosing Shannon–Fano's cuts by hand. Any cut that is as close as the best is right.

use super::parameters;
use super::steps::after_cuts;
use crate::coder::Job;
use crate::error::{Error, Result};
use crate::exercise::{Exercise, ExerciseState, Question, Reply, chosen};
use crate::i18n::{SourceText, name_with_weight, tr};
use crate::scenario::Keyword;
use crate::story::CodewordTable;
use huffscope_codes::fano::{ByHand, Cut, Fano, Parts, Place, Rules, Where};
use huffscope_codes::{NodeId, Source};
use huffscope_scene::Tone;

/// An answer is the last symbol of a cut's first part.
struct CutExercise {
    source: Source,
    rules: Rules,
}

pub(super) async fn new(job: Job<'_>) -> Result<Box<dyn Exercise>> {
    let rules = parameters::get(&job.scenario.rules);
    if rules.parts != Parts::Two {
        return Err(Error::new(tr!(exercise_needs_two_parts)));
    }
    Ok(Box::new(CutExercise {
        source: job.input.source.clone(),
        rules,
    }))
}

/// Why the cut `tried` is not as good as `best`.
fn explain_mistake(fano: &Fano, tried: &Cut, best: &Cut) -> String {
    let amount = |weight| fano.code().source().amount(weight);
    let [tried, best] = [tried, best].map(|cut| fano.weights(cut));
    let (first, second) = (amount(tried[0]), amount(tried[1]));
    if fano.rules().cut == Where::Half {
        return tr!(cuts_not_half, first, second);
    }
    tr!(
        cuts_not_closest,
        first,
        second,
        gap = amount(tried[0].abs_diff(tried[1])),
        least = amount(best[0].abs_diff(best[1]))
    )
}

fn where_to_cut(fano: Fano, best: Cut, part: String) -> Question {
    let source = fano.code().source().clone();
    let leaves: Vec<NodeId> = fano.row()[best.span()]
        .iter()
        .map(|&symbol| fano.code().leaf(symbol))
        .collect();
    let last = fano.row()[best.places()[0] - 1];
    let sums = fano.weights(&best);
    Question {
        prompt: tr!(cuts_prompt, tree = part),
        hint: tr!(
            cuts_hint,
            weight = source.amount(sums[0] + sums[1]),
            cut = fano.rules().cut.key()
        ),
        answer: last.to_string(),
        explanation: tr!(
            cuts_explanation,
            symbol = source.mention(last),
            first = source.amount(sums[0]),
            second = source.amount(sums[1])
        ),
        reply: Reply::Click {
            nodes: leaves.clone(),
            none: None,
        },
        judge: Box::new(move |answer| {
            let leaf = chosen(answer, &leaves[..leaves.len() - 1])
                .ok_or_else(|| tr!(cuts_nothing_left))?;
            let at =
                best.span().start + 1 + leaves.iter().take_while(|&&other| other != leaf).count();
            if fano.tied_places(&best).contains(&at) {
                return Ok(());
            }
            Err(explain_mistake(&fano, &best.moved_to(&[at]), &best))
        }),
    }
}

impl Exercise for CutExercise {
    fn questions(&self) -> usize {
        self.source.len() - 1
    }

    fn after(&self, answers: &[String]) -> ExerciseState {
        let row = self.source.heaviest_first();
        let place = |(cut, answer): (usize, &String)| {
            Some(Place {
                cut,
                at: 1 + row
                    .iter()
                    .position(|&symbol| answer.parse() == Ok(symbol))?,
            })
        };
        let by_hand = ByHand {
            places: answers.iter().enumerate().filter_map(place).collect(),
            first: Vec::new(),
        };
        let fano =
            Fano::choosing(&self.source, self.rules, &by_hand).expect("an exercise has symbols");
        let mut diagram = after_cuts(&fano, answers.len());
        let Some(cut) = fano.cuts().get(answers.len()).cloned() else {
            return ExerciseState::finished(diagram, CodewordTable::of(fano.code()));
        };
        let part = fano.node(answers.len());
        diagram.tone(part, Tone::Active);
        let question = where_to_cut(fano, cut, name_with_weight(&diagram.forest, part));
        ExerciseState::asking(diagram, question)
    }
}
