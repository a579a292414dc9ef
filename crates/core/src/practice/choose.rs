//! Which exercise a task is, on a given input.

use super::completing::CompletingExercise;
use super::output::{self, OutputExercise};
use super::which_code::WhichCodeExercise;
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
    let has_usable_weights = (2..=limits::EXERCISE_SYMBOLS).contains(&source.len())
        && source.total() > 0
        || job.input.is_of_numbers();
    if !task.is_adaptive() && !has_usable_weights {
        return Err(Error::new(tr!(
            exercise_needs_weights,
            most = limits::EXERCISE_SYMBOLS
        )));
    }
    if let Some(answer_key) = algorithms::practice(job.scenario.rules.algorithm).answer_key {
        // The message that is on the page would be the answer.
        let input = match task {
            Task::Decode if message == MessageVisibility::OnThePage => {
                Some(output::backwards(job).await?)
            }
            _ => None,
        };
        let job = Job {
            input: input.as_deref().unwrap_or(job.input),
            ..job
        };
        return Ok(Box::new(
            OutputExercise::new(task, answer_key(job).await?, job).await?,
        ));
    }
    Ok(match task {
        Task::Decode if message == MessageVisibility::OnThePage => {
            Box::new(WrittenExercise::new(task, job).await?.backwards())
        }
        Task::Encode | Task::Decode | Task::Cost | Task::Preorder => {
            Box::new(WrittenExercise::new(task, job).await?)
        }
        Task::Complete => Box::new(CompletingExercise::new(source)?),
        Task::Which if source.len() < 3 || source.weights().contains(&0) => {
            return Err(Error::new(tr!(exercise_needs_three)));
        }
        Task::Which => Box::new(WhichCodeExercise::new(source)?),
        _ => {
            let own_exercise = algorithms::practice(job.scenario.rules.algorithm).exercise;
            own_exercise.expect("an algorithm sets the exercises that its entry lists")(task, job)
                .await?
        }
    })
}
