//! Exercises and their judging.
//!
//! The link keeps every attempt, and the exercise is replayed from them. So the page holds no state of its own,
//! and Back takes back a move.

pub(crate) mod assignment;
pub(crate) mod check;
pub(crate) mod class;
pub(crate) mod worksheet;

mod attempt;
mod choose;
mod completing;
mod controls;
mod number;
mod output;
mod problem_set;
mod replay;
mod which_code;
mod written;

pub use attempt::answer;
pub(crate) use problem_set::ProblemSet;

use crate::checker::Grade;
use crate::coder::Job;
use crate::error::Result;
use crate::i18n::tr;

use crate::scenario::{ManualChoices, Scenario, Task};
use crate::story::{Frame, Panel};
use choose::{MessageVisibility, exercise};

/// The frame of the Practice view, and the grade if an answer was checked.
pub(crate) async fn frame(job: Job<'_>) -> Result<(Frame, Option<Grade>)> {
    let Scenario {
        rules,
        view_options,
        ..
    } = job.scenario;
    let (task, algorithm) = (job.scenario.task(), job.scenario.algorithm());
    let (mut frame, grade) = if task == Task::Check {
        check::frame(job).await?
    } else {
        let mut scenario = job.scenario.clone();
        if algorithm != rules.algorithm {
            scenario.rules = rules.under(algorithm);
            scenario.by_hand = ManualChoices::default();
        }
        let tries = &view_options.position.tries;
        let frame = match exercise(
            task,
            MessageVisibility::OnThePage,
            Job {
                scenario: &scenario,
                ..job
            },
        )
        .await
        {
            Ok(exercise) => replay::frame(&*exercise, tries.clone().unwrap_or_default()),
            Err(need) => Frame::prompt(tr!(exercise_unfit, need = need.to_string()), Vec::new()),
        };
        (
            frame.with_cards([controls::card(
                view_options.problems,
                tries.is_some(),
                !task.is_adaptive() && job.scenario.entry().problem.is_none(),
            )]),
            None,
        )
    };
    frame.panels.insert(0, Panel::Above(controls::tasks(task)));
    Ok((frame, grade))
}
