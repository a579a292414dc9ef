//! A worker has one piece of long work at a time, and a newer one replaces it, so a stale result can never arrive.

use super::input::Opened;
use super::panels::Exported;

use crate::browser::page;
use crate::browser::work::Work;
use huffscope_codes::{Pace, Progress};
use huffscope_core::Error;
use huffscope_core::page::{Decoded, Import, Lesson};
use yew::Callback;

pub enum Done {
    Lesson(Result<Lesson, Error>),
    File(Result<Decoded, Error>),
    Import(Box<Opened>, Import),
    Export(Exported),
}

#[derive(Default)]
pub struct Worker {
    work: Option<Work<Done>>,
    /// Whether the work is new or has had its rest.
    is_due: bool,
    /// When the page started on the message in hand; `None` once that has used up the slice.
    slice_began: Option<f64>,
}

impl Worker {
    pub fn start<F: Future<Output = Done> + 'static>(&mut self, work: impl FnOnce(Pace) -> F) {
        self.work = Some(Work::new(work));
        self.is_due = true;
    }

    /// Returns whether there was any work.
    pub fn cancel(&mut self) -> bool {
        self.work.take().is_some()
    }

    pub fn resume(&mut self) {
        self.is_due = true;
    }

    pub fn begin_slice(&mut self) {
        self.slice_began = Some(page::now());
    }

    /// Makes the work wait until the browser has had its turn.
    pub(super) fn end_slice(&mut self) {
        self.slice_began = None;
    }

    /// Runs work that is due for the rest of the slice. If that is not enough, `resume` is called later.
    pub fn run(&mut self, resume: Callback<()>) -> Option<Done> {
        if !std::mem::take(&mut self.is_due) {
            return None;
        }
        let done = self.work.as_mut()?.run(self.slice_began, resume)?;
        self.work = None;
        Some(done)
    }

    /// `None` while there is no work.
    pub fn progress(&self) -> Option<&Progress> {
        self.work.as_ref().map(|work| &work.progress)
    }
}
