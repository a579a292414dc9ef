//! Long work is an `async fn` that rests now and then. A user interface polls it in slices, reads its
//! progress between them, and cancels it by dropping it. No executor or thread is involved.

use std::cell::Cell;
use std::future::poll_fn;
use std::pin::pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

/// A loop of cheap items rests once in so many.
const ITEMS_BETWEEN_RESTS: usize = 1024;

/// How far the work was when it last rested.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Progress {
    /// The name that the caller gave this part of the work.
    pub task: Rc<str>,
    /// Out of `total`.
    pub done: usize,
    /// In any unit.
    pub total: usize,
}

/// Where long work rests. Clones report to the same place.
#[derive(Clone, Default)]
pub struct Pace {
    task: Rc<str>,
    latest: Rc<Cell<Option<Progress>>>,
}

impl Pace {
    /// The same pace, for a part of the work that is reported under this name.
    pub fn during(&self, task: impl Into<Rc<str>>) -> Self {
        Self {
            task: task.into(),
            latest: self.latest.clone(),
        }
    }

    /// Hands control back to whoever polls.
    pub async fn rest(&self, done: usize, total: usize) {
        let task = self.task.clone();
        self.latest.set(Some(Progress { task, done, total }));
        let mut has_rested = false;
        poll_fn(|_| {
            if has_rested {
                return Poll::Ready(());
            }
            has_rested = true;
            Poll::Pending
        })
        .await;
    }

    /// For a loop of cheap items: rests only now and then.
    pub async fn tick(&self, done: usize, total: usize) {
        if done.is_multiple_of(ITEMS_BETWEEN_RESTS) {
            self.rest(done, total).await;
        }
    }

    /// `None` if the work has not rested since it was last asked, and so is waiting for something else.
    pub fn take_progress(&self) -> Option<Progress> {
        self.latest.take()
    }
}

/// Runs paced work to its end without a break.
pub fn finish<T>(work: impl Future<Output = T>) -> T {
    let mut work = pin!(work);
    loop {
        if let Poll::Ready(result) = work.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            return result;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_named_part_reports_to_the_pace_that_it_came_from() {
        let pace = Pace::default();
        finish(pace.during("Counting").rest(1, 2));
        let expected = Progress {
            task: "Counting".into(),
            done: 1,
            total: 2,
        };
        assert_eq!(pace.take_progress(), Some(expected));
        assert_eq!(pace.take_progress(), None);
    }
}
