//! A task runner has one long task at a time, and a newer one replaces it, so a stale result can never arrive.

use super::input::OpenedFile;
use super::panels::Exported;

use crate::browser::page;
use crate::browser::task::SlicedTask;
use huffscope_codes::{Pace, Progress};
use huffscope_core::Error;
use huffscope_core::page::{DecodedFile, Lesson};
use yew::Callback;

pub enum TaskResult {
    Lesson(Result<Box<Lesson>, Error>),
    File(Result<DecodedFile, Error>),
    Import(Box<OpenedFile>),
    /// The same file, with its notes in another language.
    Translated(Box<OpenedFile>),
    Export(Exported),
}

#[derive(Default)]
pub struct TaskRunner {
    task: Option<SlicedTask<TaskResult>>,
    /// Whether the task is new, or has yielded and may go on.
    is_due: bool,
    /// When the slice for the current message ends; `None` once that has used it up.
    deadline: Option<f64>,
}

impl TaskRunner {
    pub fn start<F: Future<Output = TaskResult> + 'static>(
        &mut self,
        task: impl FnOnce(Pace) -> F,
    ) {
        self.task = Some(SlicedTask::new(task));
        self.is_due = true;
    }

    /// Returns whether there was any work.
    pub fn cancel(&mut self) -> bool {
        self.task.take().is_some()
    }

    pub fn resume(&mut self) {
        self.is_due = true;
    }

    /// `length` is in milliseconds.
    pub fn begin_slice(&mut self, length: f64) {
        self.deadline = Some(page::now() + length);
    }

    /// Makes the work wait until the browser has had its turn.
    pub(super) fn end_slice(&mut self) {
        self.deadline = None;
    }

    /// Runs work that is due for the rest of the slice. If that is not enough, `resume` is called later.
    pub fn run(&mut self, resume: Callback<()>) -> Option<TaskResult> {
        if !std::mem::take(&mut self.is_due) {
            return None;
        }
        let done = self.task.as_mut()?.run(self.deadline, resume)?;
        self.task = None;
        Some(done)
    }

    /// `None` while there is no work.
    pub fn progress(&self) -> Option<&Progress> {
        self.task.as_ref().map(|task| &task.progress)
    }
}
