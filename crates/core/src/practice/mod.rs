//! Exercises and their judging.
//!
//! The link keeps every attempt, and the exercise is replayed from them. So the page holds no state of its own,
//! and Back takes back a move.

pub(crate) mod assignment;
pub(crate) mod check;
pub(crate) mod worksheet;

mod attempt;
mod controls;
mod number;
mod order;
mod replay;
mod setting;
mod written;

pub use attempt::answer;
pub(crate) use order::Order;

use crate::checker::Grade;
use crate::coder::Job;
use crate::error::Result;
use crate::note::Choice;
use crate::scenario::{ByHand, Edit, Scenario, Task, ViewEdit};
use crate::story::{Block, Frame, Panel};
use crate::words::say;
use setting::{Message, exercise};

/// The frame of the Practice view, and the grade if an answer was checked.
pub(crate) async fn frame(job: Job<'_>) -> Result<(Frame, Option<Grade>)> {
    let Scenario { rules, viewing, .. } = job.scenario;
    let (task, algorithm) = (job.scenario.task(), job.scenario.algorithm());
    let (mut frame, grade) = if task == Task::Check {
        check::frame(job).await?
    } else {
        let mut scenario = job.scenario.clone();
        if algorithm != rules.algorithm {
            scenario.rules = rules.under(algorithm);
            scenario.by_hand = ByHand::default();
        }
        let tries = &viewing.position.tries;
        let frame = match exercise(
            task,
            Message::OnThePage,
            Job {
                scenario: &scenario,
                ..job
            },
        )
        .await
        {
            Ok(exercise) => replay::frame(&*exercise, tries.clone().unwrap_or_default()),
            Err(need) => Frame::prompt(say!(exercise_unfit, need = need.to_string()), Vec::new()),
        };
        (
            frame.with_cards([controls::card(viewing.problems, tries.is_some())]),
            None,
        )
    };
    let tasks = Choice::of(say!(exercise), task, |task| {
        Edit::View(ViewEdit::Task(task))
    });
    frame.panels.insert(0, Panel::Above(Block::Choice(tasks)));
    Ok((frame, grade))
}
