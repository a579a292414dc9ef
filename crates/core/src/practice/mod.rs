//! Exercises and their judging.
//!
//! The link keeps every attempt, one a line, and the exercise is replayed from them. So the page holds no
//! state of its own, and Back takes back a move.

mod adaptive;
pub(crate) mod check;
mod cuts;
pub(crate) mod generate;
mod joins;
pub(crate) mod number;
pub(crate) mod worksheet;
mod written;

use crate::error::Result;
use crate::lesson::Lesson;
use crate::pace::Pace;
use crate::scenario::{Algorithm, Edit, Scenario, Task};
use crate::scene::{Forest, Picture};
use crate::source::Input;
use crate::story::{Block, Card, Choice, Frame, Table};
use crate::tree::NodeId;
use crate::wording::{bold, count};
use std::rc::Rc;

const HINT: &str = "?";
const SHOW: &str = "!";
/// Anything that the student gives starts with this, so that it cannot be taken for one of the above.
const ANSWER: char = '=';

/// Whether an answer is right, and if not, why.
type Judge = Box<dyn Fn(&str) -> Result<(), String>>;

struct Question {
    prompt: String,
    hint: String,
    /// One right answer, and what to say of it.
    answer: String,
    explanation: String,
    judge: Judge,
    reply: Reply,
}

enum Reply {
    Typed,
    /// A click on one of these nodes gives its number. The label is for a button that gives "none".
    Node(Vec<NodeId>, Option<&'static str>),
}

/// The state of an exercise after some right answers.
#[derive(Default)]
struct Stage {
    forest: Option<Forest>,
    table: Option<Table>,
    /// `None` at the end.
    question: Option<Question>,
}

type Exercise = Box<dyn Fn(&[String]) -> Stage>;

/// The edit that adds an answer to the attempts so far.
pub fn answer(tries: &str, answer: &str) -> Edit {
    attempt(tries, &format!("{ANSWER}{}", answer.replace('\n', " ")))
}

fn attempt(tries: &str, line: &str) -> Edit {
    Edit::set("tries", format!("{tries}{line}\n"))
}

fn controls(scenario: &Scenario) -> Vec<Card> {
    let next = scenario.seed.map_or(1, |seed| seed.wrapping_add(1));
    let choices = Block::Row(vec![
        Block::Choice(Choice::of("Size", "size", scenario.size)),
        Block::Choice(Choice::of("Ties", "tied", scenario.tied)),
    ]);
    let mut offers = vec![Edit::set("seed", next.to_string()).offer("New problem")];
    offers.extend(
        scenario
            .tries
            .is_some()
            .then(|| Edit::clear("tries").offer("Start again")),
    );
    let title = scenario
        .seed
        .map_or("On your own input".into(), |seed| format!("Problem {seed}"));
    vec![Card::new(title, vec![choices, Block::Offers(offers)])]
}

/// Exercises are done by hand, and replayed on every move.
const MOST_SYMBOLS: usize = 32;
const LONGEST_MESSAGE: usize = 64;
const MOST_TRIES: usize = 1000;

async fn exercise(scenario: &Scenario, input: &Rc<Input>, pace: &Pace) -> Result<Exercise, String> {
    let (task, source, length) = (scenario.task(), &input.source, input.message.len());
    let is_adaptive = matches!(task, Task::Literal | Task::Fgk | Task::Vitter);
    if (is_adaptive || matches!(task, Task::Encode | Task::Decode))
        && !(1..=LONGEST_MESSAGE).contains(&length)
    {
        return Err(format!(
            "This exercise needs a message of 1 to {LONGEST_MESSAGE} symbols."
        ));
    }
    if is_adaptive {
        return adaptive::exercise(scenario, input, pace)
            .await
            .map_err(|error| error.to_string());
    }
    if !(2..=MOST_SYMBOLS).contains(&source.len()) || source.total() == 0 {
        return Err(format!(
            "This exercise needs 2 to {MOST_SYMBOLS} different symbols, with weights."
        ));
    }
    Ok(match task {
        Task::Tree => joins::exercise(source.clone(), scenario.radix.get(), scenario.rules()),
        Task::Cuts => cuts::exercise(source.clone()),
        _ => {
            let scenario = if scenario.algo.is_adaptive() {
                &scenario.under(Algorithm::Huffman)
            } else {
                scenario
            };
            let lesson = Box::pin(Lesson::of_static(
                &Scenario {
                    view: Default::default(),
                    ..scenario.clone()
                },
                input.clone(),
                pace,
            ))
            .await;
            written::exercise(task, &lesson.map_err(|error| error.to_string())?)?
        }
    })
}

pub(crate) async fn frame(scenario: &Scenario, input: &Rc<Input>, pace: &Pace) -> Result<Frame> {
    let mut frame = match scenario.task() {
        Task::Check => check::frame(scenario, &input.source)?,
        _ => {
            let frame = match exercise(scenario, input, pace).await {
                Ok(exercise) => replay(&exercise, scenario.tries.as_deref().unwrap_or_default()),
                Err(need) => Frame::prompt(
                    format!("{need} New problem makes one that fits."),
                    Vec::new(),
                ),
            };
            Frame {
                cards: controls(scenario),
                ..frame
            }
        }
    };
    frame.above.insert(
        0,
        Block::Choice(Choice::of("Exercise", "task", scenario.task())),
    );
    Ok(frame)
}

fn replay(exercise: &Exercise, tries: &str) -> Frame {
    let (mut accepted, mut stage) = (Vec::new(), exercise(&[]));
    let (mut feedback, mut first_time, mut unaided) = (String::new(), 0, true);
    for line in tries.lines().take(MOST_TRIES) {
        let Some(question) = &stage.question else {
            break;
        };
        let given = line.strip_prefix(ANSWER).unwrap_or(line).trim();
        let right;
        (right, feedback) = match line {
            HINT => (None, format!("{} {}", bold("Hint:"), question.hint)),
            SHOW => (
                Some(question.answer.clone()),
                format!("{} {}", bold("Shown:"), question.explanation),
            ),
            _ => match (question.judge)(given) {
                Ok(()) => (Some(given.into()), bold("Right.")),
                Err(reason) => (None, format!("{} {reason} Try again.", bold("Not quite."))),
            },
        };
        unaided &= right.is_some() && line != SHOW;
        if let Some(answer) = right {
            first_time += usize::from(std::mem::replace(&mut unaided, true));
            accepted.push(answer);
            stage = exercise(&accepted);
        }
    }
    let mut frame = Frame {
        table: stage.table,
        verdict: Some(feedback),
        ..Frame::default()
    };
    match stage.question {
        None => {
            frame.caption = format!(
                "Finished: {} right the first time.",
                bold(&format!(
                    "{} of {}",
                    count(first_time),
                    count(accepted.len())
                ))
            )
        }
        Some(question) => {
            let mut offers = vec![
                attempt(tries, HINT).offer("Hint"),
                attempt(tries, SHOW).offer("Show me"),
            ];
            let mut row = Vec::new();
            match question.reply {
                Reply::Typed => row.push(Block::Answer(tries.into())),
                Reply::Node(nodes, none) => {
                    offers.splice(..0, none.map(|label| answer(tries, "none").offer(label)));
                    let tries = String::from(tries);
                    let offer = move |node: NodeId| {
                        nodes
                            .contains(&node)
                            .then(|| answer(&tries, &node.index().to_string()).offer("Choose it"))
                    };
                    stage
                        .forest
                        .as_mut()
                        .expect("a question about nodes has a picture")
                        .offer = Some(Rc::new(offer));
                }
            }
            row.push(Block::Offers(offers));
            (frame.caption, frame.below) = (question.prompt, vec![Block::Row(row)]);
        }
    }
    Frame {
        picture: stage.forest.map_or(Picture::Nothing, Picture::from),
        ..frame
    }
}

/// The node that an answer names, if it is one of `nodes`.
fn chosen(answer: &str, nodes: &[NodeId]) -> Option<NodeId> {
    nodes
        .iter()
        .copied()
        .find(|node| answer.parse() == Ok(node.index()))
}

/// Digits as typed, without the spaces and plus signs that group them.
fn bare(answer: &str) -> String {
    answer
        .chars()
        .filter(|c| !c.is_whitespace() && *c != '+')
        .map(|c| c.to_ascii_lowercase())
        .collect()
}
