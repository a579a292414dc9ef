//! Exercises on FGK and Vitter: fixed codes, the bits for the next symbol, and each swap or slide.

use super::{Exercise, Question, Reply, Stage, bare, chosen};
use crate::codes::adaptive::alphabet::{Alphabet, literal, split};
use crate::codes::adaptive::{Move, Sent, run::Run};
use crate::error::Result;
use crate::pace::Pace;
use crate::scenario::{Algorithm, Scenario, Task};
use crate::scene::{Forest, Tone};
use crate::source::{Input, SymbolId};
use crate::story::adaptive::forest;
use crate::tree::NodeId;
use crate::wording::bold;
use std::rc::Rc;

fn fixed_code(alphabet: &Alphabet, letter: SymbolId) -> Question {
    let (right, (e, r), k) = (
        literal(alphabet.len(), letter).text(),
        split(alphabet.len()),
        letter + 1,
    );
    let side = if k <= 2 * r { "at most" } else { "more than" };
    let (length, value) = (
        format!(
            "k = {k} is {side} 2r = {}, so the code has {} bits.",
            2 * r,
            right.len()
        ),
        if k <= 2 * r {
            "k − 1"
        } else {
            "k − r − 1"
        },
    );
    Question {
        prompt: format!(
            "Give the fixed code of {}, letter {k} of the {} in {}.",
            alphabet.letters.mention(letter),
            alphabet.len(),
            alphabet.name
        ),
        hint: format!(
            "{} The first 2r letters get {} bits and the others {e}.",
            alphabet.equation(),
            e + 1
        ),
        answer: right.clone(),
        explanation: alphabet.working(letter),
        judge: Box::new(move |answer| match bare(answer) {
            given if given == right => Ok(()),
            given if given.len() != right.len() => Err(length.clone()),
            _ => Err(format!(
                "The length is right; the number to write in binary is {value}."
            )),
        }),
        reply: Reply::Typed,
    }
}

fn bits(run: &Run, index: usize, sent: Sent) -> Question {
    let (name, path, literal) = (
        run.alphabet.letters.mention(sent.letter),
        sent.path.text(),
        sent.literal_text(),
    );
    let route = match sent.literal {
        Some(_) => format!(
            "{name} is new: send the path to NYT, and then the fixed code of letter {} of {}.",
            sent.letter + 1,
            run.alphabet.len()
        ),
        None => format!("{name} is in the tree: send only the path to its leaf."),
    };
    Question {
        prompt: format!(
            "Symbol {} of {} is {name}. Which bits are sent?",
            index + 1,
            run.len()
        ),
        hint: route.clone(),
        answer: sent.text(),
        explanation: format!("{}. {route}", bold(format!("{path} {literal}").trim())),
        judge: Box::new(move |answer| match bare(answer).strip_prefix(&path) {
            Some(rest) if rest == literal => Ok(()),
            Some(_) if !literal.is_empty() && !path.is_empty() => Err(format!(
                "The path is right, but not the fixed code after it, which has {} bits.",
                literal.len()
            )),
            _ => Err(route.clone()),
        }),
        reply: Reply::Typed,
    }
}

/// The choice that `decision` settles, asked on the tree as it was before.
fn choice(decision: Move, before: &mut Forest, vitter: bool) -> Option<Question> {
    let (place, right, sliding) = match decision {
        Move::Swap { from, to } => (from, to..to + 1, false),
        Move::Leads(place) | Move::UnderLeader(place) => (place, 0..0, false),
        Move::Slide { from, to } => (from, to..from, true),
        Move::NoSlide(place) => (place, 0..0, true),
        _ => return None,
    };
    let (node, tree, root) = (
        NodeId::new(place),
        before.tree.clone(),
        before.numbered.unwrap_or(0),
    );
    before.tone(node, Tone::Active);
    let (weight, is_leaf) = (tree[node].weight, tree[node].is_leaf());
    let wanted = weight + u128::from(sliding && !is_leaf);
    let rule = match (sliding, is_leaf) {
        (false, _) if vitter => {
            format!("A leaf swaps with the highest-numbered leaf of its weight, {weight}.")
        }
        (false, _) => {
            format!(
                "A node swaps with the highest-numbered node of its weight, {weight}, other than its parent."
            )
        }
        (true, true) => format!("A leaf slides past the internal nodes of its weight, {weight}."),
        (true, false) => format!(
            "An internal node slides past the leaves of its weight plus 1, which is {wanted}."
        ),
    };
    let (verb, none) = if sliding {
        ("slide past", "It does not slide")
    } else {
        ("swap with", "It does not swap")
    };
    let others: Vec<NodeId> = (0..tree.len())
        .filter(|&other| other != place)
        .map(NodeId::new)
        .collect();
    Some(Question {
        prompt: format!(
            "Node {} is about to gain 1. Click the node that it has to {verb} first, if there is one.",
            bold(&(root - place).to_string())
        ),
        hint: rule.clone(),
        answer: if right.is_empty() {
            "none".into()
        } else {
            right.start.to_string()
        },
        explanation: format!(
            "{} {rule}",
            bold(&if right.is_empty() {
                "None.".into()
            } else {
                format!("Node {}.", root - right.start)
            })
        ),
        reply: Reply::Node(others.clone(), Some(none)),
        judge: Box::new(move |answer| {
            let fault = match chosen(answer, &others) {
                None if right.is_empty() => return Ok(()),
                Some(other) if right.contains(&other.index()) => return Ok(()),
                None => "There is one.".into(),
                Some(other) if tree[other].weight != wanted => {
                    format!(
                        "Node {} weighs {}.",
                        root - other.index(),
                        tree[other].weight
                    )
                }
                Some(other) if other.index() > place => {
                    format!("Node {} has a lower number.", root - other.index())
                }
                Some(other) if !vitter && Some(other) == tree[node].parent() => {
                    "That is its parent.".into()
                }
                Some(other) if vitter && (tree[other].is_leaf() == is_leaf) == sliding => {
                    "That is the wrong kind of node.".into()
                }
                Some(_) => "Another has a higher number.".into(),
            };
            Err(format!("{fault} {rule}"))
        }),
    })
}

/// The stages of symbol `index`. Every swap or slide is asked about, and of the places with none only the first.
fn stages(run: &Run, index: usize) -> Vec<Stage> {
    let (letters, mut coder) = (&run.alphabet.letters, run.after(index).coder);
    let start = forest(letters, coder.places());
    let (mut before, mut stages, mut asked_idle) = (start.clone(), Vec::new(), index == 0);
    let sent = coder.watch((run.letter)(index), &mut |step, places| {
        let mut shown = std::mem::replace(&mut before, forest(letters, places));
        let question = choice(step, &mut shown, run.algorithm == Algorithm::Vitter);
        if question.as_ref().is_some_and(|question| {
            question.answer != "none" || !std::mem::replace(&mut asked_idle, true)
        }) {
            stages.push(Stage {
                forest: Some(shown),
                table: None,
                question,
            });
        }
    });
    stages.insert(
        0,
        Stage {
            forest: Some(start),
            table: None,
            question: Some(bits(run, index, sent)),
        },
    );
    stages
}

pub(super) async fn exercise(scenario: &Scenario, input: &Input, pace: &Pace) -> Result<Exercise> {
    let algorithm = if scenario.task() == Task::Vitter {
        Algorithm::Vitter
    } else {
        Algorithm::Fgk
    };
    let run = Rc::new(
        Run::of_message(
            algorithm,
            scenario.alphabet.as_deref(),
            &input.message,
            pace,
        )
        .await?,
    );
    if run.alphabet.len() < 2 {
        crate::error::bail!("This exercise needs an alphabet of two letters or more.");
    }
    if scenario.task() == Task::Literal {
        let ask = move |answers: &[String]| {
            run.arrivals
                .iter()
                .take(4)
                .nth(answers.len())
                .map(|&letter| fixed_code(&run.alphabet, letter))
        };
        return Ok(Box::new(move |answers| Stage {
            question: ask(answers),
            ..Stage::default()
        }));
    }
    let questions: Vec<(usize, usize)> = (0..run.len())
        .flat_map(|index| (0..stages(&run, index).len()).map(move |stage| (index, stage)))
        .collect();
    Ok(Box::new(move |answers| {
        match questions.get(answers.len()) {
            Some(&(index, stage)) => stages(&run, index).swap_remove(stage),
            None => {
                let forest = forest(&run.alphabet.letters, run.after(run.len()).coder.places());
                Stage {
                    table: Some(crate::story::adaptive::table(&run, &forest)),
                    forest: Some(forest),
                    question: None,
                }
            }
        }
    }))
}
