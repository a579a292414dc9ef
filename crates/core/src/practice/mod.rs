//! Exercises and their judging.
//!
//! The link keeps every attempt, and the exercise is replayed from them. So the page holds no state of its own,
//! and Back takes back a move.

pub(crate) mod assignment;
pub(crate) mod check;
pub(crate) mod worksheet;

mod adaptive;
mod attempt;
mod controls;
mod cuts;
mod exercise;
mod joins;
mod number;
mod order;
mod replay;
mod setting;
mod written;

pub use attempt::answer;
pub(crate) use order::Order;

use crate::error::Result;
use crate::material::Material;
use crate::note::Choice;
use crate::scenario::{ByHand, CodeRules, Edit, Task, Viewing};
use crate::story::{Block, Frame};
use crate::words::say;
use huffscope_codes::Pace;
use setting::{Message, exercise};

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
        let frame = match exercise(task, rules, by_hand, material, Message::OnThePage, pace).await {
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
