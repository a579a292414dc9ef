//! Exercises on FGK and Vitter: fixed codes, the bits for the next symbol, and each swap or slide.

use super::sending::send;
use super::{alphabet, numbered};
use crate::coder::Job;
use crate::error::{Error, Result};
use crate::exercise::{Exercise, ExerciseState, NO_NODE, Question, Reply, bare, chosen};
use crate::i18n::{SourceText, alphabet_name, tr};
use crate::scenario::Task;
use huffscope_codes::adaptive::{Alphabet, Method, Move, Run, Sent, e_and_r};
use huffscope_codes::{NodeId, SymbolId};
use huffscope_formats::trees::Forest;
use huffscope_scene::Tone;
use std::ops::Range;
use std::rc::Rc;

/// This many letters are asked for their fixed codes.
const MAX_LETTERS: usize = 4;

pub(crate) async fn exercise(
    method: Method,
    task: Task,
    job: Job<'_>,
) -> Result<Box<dyn Exercise>> {
    let run = send(method, job).await?;
    if run.alphabet().size() < 2 {
        return Err(Error::new(tr!(exercise_needs_letters)));
    }
    Ok(if task == Task::Literal {
        Box::new(FixedCodeExercise(run))
    } else {
        Box::new(UpdateExercise::new(run))
    })
}

struct FixedCodeExercise(Rc<Run>);

fn which_fixed_code(alphabet: &Alphabet, letter: SymbolId) -> Question {
    let right = alphabet.fixed_code(letter).to_string();
    let (e, r) = e_and_r(alphabet.size());
    let k = letter + 1;
    let limit = 2 * r;
    let bits = right.len();
    Question {
        prompt: tr!(
            literal_prompt,
            symbol = alphabet.letters().mention(letter),
            k,
            letters = alphabet.size(),
            alphabet = alphabet_name(alphabet)
        ),
        hint: tr!(
            literal_hint,
            equation = alphabet::equation(alphabet),
            longer = e + 1,
            shorter = e
        ),
        answer: right.clone(),
        explanation: alphabet::working(alphabet, letter),
        judge: Box::new(move |answer| {
            let given = bare(answer);
            match (given.len() == bits, k <= limit) {
                _ if given == right => Ok(()),
                (false, true) => Err(tr!(literal_length_long, k, limit, bits)),
                (false, false) => Err(tr!(literal_length_short, k, limit, bits)),
                (true, true) => Err(tr!(literal_value, formula = "k − 1")),
                (true, false) => Err(tr!(literal_value, formula = "k − r − 1")),
            }
        }),
        reply: Reply::Typed,
    }
}

impl Exercise for FixedCodeExercise {
    fn questions(&self) -> usize {
        self.0.arrivals().len().min(MAX_LETTERS)
    }

    fn after(&self, answers: &[String]) -> ExerciseState {
        let letter = self
            .0
            .arrivals()
            .iter()
            .take(MAX_LETTERS)
            .nth(answers.len());
        ExerciseState {
            question: letter.map(|&letter| which_fixed_code(self.0.alphabet(), letter)),
            ..ExerciseState::default()
        }
    }
}

fn which_bits(run: &Run, position: usize, sent: Sent) -> Question {
    let symbol = run.alphabet().letters().mention(sent.letter);
    let path = sent.path.to_string();
    let literal = sent.after_path().to_string();
    let route = match sent.literal {
        Some(_) => tr!(
            bits_route_new,
            symbol,
            k = sent.letter + 1,
            letters = run.alphabet().size()
        ),
        None => tr!(bits_route_seen, symbol),
    };
    Question {
        prompt: tr!(
            bits_prompt,
            number = position + 1,
            symbols = run.len(),
            symbol
        ),
        hint: route.clone(),
        answer: sent.to_string(),
        explanation: tr!(
            bits_explanation,
            digits = format!("{path} {literal}").trim(),
            route
        ),
        judge: Box::new(move |answer| match bare(answer).strip_prefix(&path) {
            Some(rest) if rest == literal => Ok(()),
            Some(_) if !literal.is_empty() && !path.is_empty() => {
                Err(tr!(bits_wrong_fixed_code, bits = literal.len()))
            }
            _ => Err(route.clone()),
        }),
        reply: Reply::Typed,
    }
}

/// Whether a node swaps or slides before it gains weight.
struct Decision {
    node: NodeId,
    is_slide: bool,
    /// The places that it trades with or passes; none if it stays.
    right: Range<usize>,
}

impl Decision {
    fn of(action: Move) -> Option<Self> {
        let (place, is_slide, right) = match action {
            Move::Swap { from, to } => (from, false, to..to + 1),
            Move::Leads(place) | Move::UnderLeader(place) => (place, false, 0..0),
            Move::Slide { from, to } => (from, true, to..from),
            Move::NoSlide(place) => (place, true, 0..0),
            _ => return None,
        };
        Some(Self {
            node: NodeId::new(place),
            is_slide,
            right,
        })
    }

    /// Of the nodes that it could swap with or slide past.
    fn weight_wanted(&self, forest: &Forest) -> u128 {
        let passes_heavier = self.is_slide && !forest.tree.is_leaf(self.node);
        forest.tree.weight(self.node) + u128::from(passes_heavier)
    }

    fn rule(&self, forest: &Forest, method: Method) -> String {
        let weight = self.weight_wanted(forest).to_string();
        match method {
            Method::Fgk => tr!(rule_fgk_swap, weight),
            Method::Vitter if !self.is_slide => tr!(rule_vitter_swap, weight),
            Method::Vitter if forest.tree.is_leaf(self.node) => tr!(rule_leaf_slides, weight),
            Method::Vitter => tr!(rule_internal_slides, weight),
        }
    }

    /// What is wrong with choosing `other`, or no node.
    fn fault(&self, forest: &Forest, method: Method, other: Option<NodeId>) -> Option<String> {
        let tree = &forest.tree;
        let Some(other) = other else {
            return (!self.right.is_empty()).then(|| tr!(choice_there_is_one));
        };
        let number = forest.number(other).unwrap_or_default();
        let is_same_kind = tree.is_leaf(other) == tree.is_leaf(self.node);
        Some(match method {
            _ if self.right.contains(&other.index()) => return None,
            _ if tree.weight(other) != self.weight_wanted(forest) => {
                tr!(choice_wrong_weight, number, weight = forest.weight(other))
            }
            _ if other.index() > self.node.index() => tr!(choice_lower, number),
            Method::Fgk if tree.parent(self.node) == Some(other) => tr!(choice_parent),
            Method::Vitter if is_same_kind == self.is_slide => tr!(choice_wrong_kind),
            _ => tr!(choice_not_highest),
        })
    }

    /// Asked on the tree as it was before.
    fn question(self, forest: &Forest, method: Method) -> Question {
        let number = |node| forest.number(node).unwrap_or_default();
        let rule = self.rule(forest, method);
        let (prompt, none) = if self.is_slide {
            (
                tr!(choice_slide_prompt, number = number(self.node)),
                tr!(choice_no_slide),
            )
        } else {
            (
                tr!(choice_swap_prompt, number = number(self.node)),
                tr!(choice_no_swap),
            )
        };
        let (answer, explanation) = match self.right.clone().next() {
            Some(place) => (
                place.to_string(),
                tr!(
                    choice_explanation,
                    number = number(NodeId::new(place)),
                    rule
                ),
            ),
            None => (NO_NODE.into(), tr!(choice_explanation_none, rule)),
        };
        let others: Vec<NodeId> = forest
            .tree
            .nodes()
            .filter(|&other| other != self.node)
            .collect();
        let forest = forest.clone();
        Question {
            prompt,
            hint: rule.clone(),
            answer,
            explanation,
            reply: Reply::Click {
                nodes: others.clone(),
                none: Some(none),
            },
            judge: Box::new(move |answer| {
                match self.fault(&forest, method, chosen(answer, &others)) {
                    Some(fault) => Err(tr!(choice_wrong, fault, rule)),
                    None => Ok(()),
                }
            }),
        }
    }
}

struct UpdateExercise {
    run: Rc<Run>,
    /// For each question, the position of its symbol and its number among that symbol's.
    questions: Vec<(usize, usize)>,
}

/// The stages of one symbol. Every swap or slide is asked about, and of the places with none only the first.
fn exercise_states(run: &Run, position: usize) -> Vec<ExerciseState> {
    let mut encoder = run.after(position).encoder;
    let start = numbered::diagram(run, encoder.places());
    let mut before = start.clone();
    let mut exercise_states = Vec::new();
    // The first symbol has nothing that it could trade places with.
    let mut may_ask_idle = position > 0;
    let sent = encoder.watch(run.letter(position), |action, places| {
        let mut shown = std::mem::replace(&mut before, numbered::diagram(run, places));
        let Some(decision) = Decision::of(action) else {
            return;
        };
        if !decision.right.is_empty() || std::mem::take(&mut may_ask_idle) {
            shown.tone(decision.node, Tone::Active);
            let question = decision.question(&shown.forest, run.method());
            exercise_states.push(ExerciseState::asking(shown, question));
        }
    });
    exercise_states.insert(
        0,
        ExerciseState::asking(start, which_bits(run, position, sent)),
    );
    exercise_states
}

impl UpdateExercise {
    fn new(run: Rc<Run>) -> Self {
        let of_symbol = |position| {
            (0..exercise_states(&run, position).len()).map(move |number| (position, number))
        };
        Self {
            questions: (0..run.len()).flat_map(of_symbol).collect(),
            run,
        }
    }
}

impl Exercise for UpdateExercise {
    fn questions(&self) -> usize {
        self.questions.len()
    }

    fn after(&self, answers: &[String]) -> ExerciseState {
        let run = &self.run;
        if let Some(&(position, number)) = self.questions.get(answers.len()) {
            return exercise_states(run, position).swap_remove(number);
        }
        let diagram = numbered::diagram(run, run.after(run.len()).encoder.places());
        let table = numbered::table(run, &diagram);
        ExerciseState::finished(diagram, table)
    }
}
