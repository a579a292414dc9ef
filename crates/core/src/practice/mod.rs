//! Exercises and their judging.
//!
//! The link keeps every attempt, and the exercise is replayed from them. So the page holds no state of its own,
//! and Back takes back a move.

pub(crate) mod check;
pub(crate) mod worksheet;

mod adaptive;
mod controls;
mod cuts;
mod exercise;
mod joins;
mod number;
mod replay;
mod written;

pub use replay::answer;

use crate::error::{Error, Result};
use crate::limits;
use crate::material::Material;
use crate::note::Choice;
use crate::scenario::{ByHand, CodeRules, Edit, Task, Viewing};
use crate::story::{Block, Frame};
use crate::words::say;
use exercise::Exercise;
use huffscope_codes::Pace;
use huffscope_codes::adaptive::Method;

/// Fails with what the exercise needs.
async fn exercise(
    task: Task,
    rules: &CodeRules,
    by_hand: &ByHand,
    material: &Material,
    pace: &Pace,
) -> Result<Box<dyn Exercise>> {
    let source = &material.source;
    if task.needs_message() && !(1..=limits::EXERCISE_MESSAGE).contains(&material.message.len()) {
        return Err(Error::new(say!(
            exercise_needs_message,
            most = limits::EXERCISE_MESSAGE
        )));
    }
    let has_usable_weights =
        (2..=limits::EXERCISE_SYMBOLS).contains(&source.len()) && source.total() > 0;
    if !task.is_adaptive() && !has_usable_weights {
        return Err(Error::new(say!(
            exercise_needs_weights,
            most = limits::EXERCISE_SYMBOLS
        )));
    }
    let run = async |method| adaptive::run(method, rules, material, pace).await;
    Ok(match task {
        Task::Tree => Box::new(joins::Joins {
            source: source.clone(),
            radix: rules.radix,
            rules: rules.huffman(),
        }),
        Task::Cuts => Box::new(cuts::Cuts::new(source, rules.fano)?),
        Task::Literal => Box::new(adaptive::FixedCodes(run(Method::Fgk).await?)),
        Task::Fgk => Box::new(adaptive::Updates::new(run(Method::Fgk).await?)),
        Task::Vitter => Box::new(adaptive::Updates::new(run(Method::Vitter).await?)),
        _ => Box::new(written::Written::new(task, rules, by_hand, material, pace).await?),
    })
}

pub(crate) async fn frame(
    task: Task,
    rules: &CodeRules,
    by_hand: &ByHand,
    viewing: &Viewing,
    material: &Material,
    pace: &Pace,
) -> Result<Frame> {
    let mut frame = if task == Task::Check {
        check::frame(
            viewing.answer.as_deref().unwrap_or_default(),
            material,
            rules,
            pace,
        )
        .await?
    } else {
        let tries = &viewing.position.tries;
        let frame = match exercise(task, rules, by_hand, material, pace).await {
            Ok(exercise) => replay::frame(&*exercise, tries.clone().unwrap_or_default()),
            Err(need) => Frame::prompt(say!(exercise_unfit, need = need.to_string()), Vec::new()),
        };
        Frame {
            cards: vec![controls::card(viewing.problems, tries.is_some())],
            ..frame
        }
    };
    frame.above.insert(
        0,
        Block::Choice(Choice::of(say!(exercise), task, Edit::Task)),
    );
    Ok(frame)
}
