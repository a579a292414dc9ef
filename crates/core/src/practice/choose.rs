//! Which exercise a task is, on a given input.

use super::written::WrittenExercise;
use crate::coder::Job;
use crate::error::{Error, Result};
use crate::exercise::Exercise;
use crate::i18n::tr;
use crate::scenario::Task;
use crate::{algorithms, limits};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum MessageVisibility {
    OnThePage,
    Hidden,
}

/// Fails with what the exercise needs.
pub(super) async fn exercise(
    task: Task,
    message: MessageVisibility,
    job: Job<'_>,
) -> Result<Box<dyn Exercise>> {
    let source = &job.input.source;
    if task.needs_message() && !(1..=limits::EXERCISE_MESSAGE).contains(&job.input.message.len()) {
        return Err(Error::new(tr!(
            exercise_needs_message,
            most = limits::EXERCISE_MESSAGE
        )));
    }
    let has_usable_weights =
        (2..=limits::EXERCISE_SYMBOLS).contains(&source.len()) && source.total() > 0;
    if !task.is_adaptive() && !has_usable_weights {
        return Err(Error::new(tr!(
            exercise_needs_weights,
            most = limits::EXERCISE_SYMBOLS
        )));
    }
    if matches!(
        task,
        Task::Encode | Task::Decode | Task::Cost | Task::Preorder
    ) {
        let written = WrittenExercise::new(task, job).await?;
        let is_given_away = task == Task::Decode && message == MessageVisibility::OnThePage;
        return Ok(Box::new(if is_given_away {
            written.backwards()
        } else {
            written
        }));
    }
    let own_exercise = algorithms::practice(job.scenario.rules.algorithm).exercise;
    own_exercise.expect("an algorithm sets the exercises that its entry lists")(task, job).await
}
