//! Choosing Shannon–Fano's cuts by hand. Any cut that is as close as the best is right.

use super::parameters;
use super::steps::after_cuts;
use crate::coder::Job;
use crate::error::Result;
use crate::exercise::{Exercise, ExerciseState, Question, Reply, chosen};
use crate::i18n::{SourceText, list_all, name_with_weight, tr};
use crate::scenario::Keyword;
use crate::story::CodewordTable;
use huffscope_codes::fano::{ByHand, Cut, Fano, Parts, Place, Rules, Where};
use huffscope_codes::{NodeId, Source};
use huffscope_scene::Tone;

/// An answer is the last symbol of one part of a cut. There is one for each part but the last.
struct CutExercise {
    source: Source,
    rules: Rules,
}

pub(super) async fn new(job: Job<'_>) -> Result<Box<dyn Exercise>> {
    let (source, rules) = (
        job.input.source.clone(),
        parameters::get(&job.scenario.rules),
    );
    // More than two parts have a lower limit on the weights.
    Fano::new(&source, rules)?;
    Ok(Box::new(CutExercise { source, rules }))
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

/// The allowed cut in the stretch of `best` whose places start with `first`, if there is one.
fn continuation(fano: &Fano, best: &Cut, first: &[usize]) -> Option<Cut> {
    if first.len() == best.places().len() {
        return Some(best.moved_to(first)).filter(|cut| fano.allows(cut));
    }
    let after = first.last().copied().unwrap_or(best.span().start);
    (after + 1..best.span().end).find_map(|at| continuation(fano, best, &[first, &[at]].concat()))
}

/// The next place of a cut into three or four parts, after those that are `made`.
fn where_to_cut_next(fano: Fano, best: Cut, made: Vec<usize>, part: String) -> Question {
    let source = fano.code().source().clone();
    let right = continuation(&fano, &best, &made).expect("the places so far were judged right");
    let start = made.last().copied().unwrap_or(best.span().start);
    let leaves = Vec::from_iter(
        fano.row()[start..best.span().end]
            .iter()
            .map(|&symbol| fano.code().leaf(symbol)),
    );
    let (last, sums) = (
        fano.row()[right.places()[made.len()] - 1],
        fano.weights(&right),
    );
    let parts = sums.len();
    Question {
        prompt: tr!(
            cuts_prompt_of_parts,
            tree = part,
            parts,
            number = made.len() + 1
        ),
        hint: tr!(
            cuts_hint_of_parts,
            weight = source.amount(sums.iter().sum()),
            parts
        ),
        answer: last.to_string(),
        explanation: tr!(
            cuts_explanation_of_parts,
            symbol = source.mention(last),
            sums = list_all(sums.iter().map(|&sum| source.amount(sum)).collect())
        ),
        reply: Reply::Click {
            nodes: leaves.clone(),
            none: None,
        },
        judge: Box::new(move |answer| {
            let room = leaves.len() - (parts - made.len() - 1);
            let leaf = chosen(answer, &leaves[..room]).ok_or_else(|| tr!(cuts_too_few_left))?;
            let at = start + 1 + leaves.iter().take_while(|&&other| other != leaf).count();
            let places = [&made[..], &[at]].concat();
            let weight = source.amount(fano.weights(&best.moved_to(&places))[made.len()]);
            continuation(&fano, &best, &places)
                .map(drop)
                .ok_or_else(|| tr!(cuts_not_even, weight))
        }),
    }
}

impl Exercise for CutExercise {
    fn questions(&self) -> usize {
        self.source.len() - 1
    }

    fn after(&self, answers: &[String]) -> ExerciseState {
        let row = self.source.heaviest_first();
        let place = |answer: &String| {
            Some(
                1 + row
                    .iter()
                    .position(|&symbol| answer.parse() == Ok(symbol))?,
            )
        };
        let mut made = Vec::from_iter(answers.iter().filter_map(place));
        let mut by_hand = ByHand::default();
        let mut cuts = 0;
        // Each finished cut takes its places off the front, and decides which stretch is cut next.
        let (fano, cut) = loop {
            let fano = Fano::choosing(&self.source, self.rules, &by_hand)
                .expect("an exercise is within every limit");
            match fano.cuts().get(cuts).cloned() {
                None => {
                    return ExerciseState::finished(
                        after_cuts(&fano, cuts),
                        CodewordTable::of(fano.code()),
                    );
                }
                Some(cut) if made.len() < cut.places().len() => break (fano, cut),
                Some(cut) => by_hand.places.extend(
                    made.drain(..cut.places().len())
                        .map(|at| Place { cut: cuts, at }),
                ),
            }
            cuts += 1;
        };
        let mut diagram = after_cuts(&fano, cuts);
        let part = fano.node(cuts);
        diagram.tone(part, Tone::Active);
        let done = &row[cut.span().start..made.last().copied().unwrap_or(cut.span().start)];
        diagram.tone_all(
            done.iter().map(|&symbol| fano.code().leaf(symbol)),
            Tone::Faded,
        );
        let name = name_with_weight(&diagram.forest, part);
        let question = match self.rules.parts {
            Parts::Two => where_to_cut(fano, cut, name),
            Parts::Three | Parts::Four => where_to_cut_next(fano, cut, made, name),
        };
        ExerciseState::asking(diagram, question)
    }
}
