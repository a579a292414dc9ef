//! Long work is an `async fn` that rests now and then. The page polls it in slices, reads its progress
//! between them, and cancels it by dropping it. No executor or thread is involved.

use std::cell::Cell;
use std::future::poll_fn;
use std::pin::pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Progress {
    pub task: &'static str,
    pub done: usize,
    pub total: usize,
}

#[derive(Clone, Default)]
pub struct Pace(Rc<Cell<Option<Progress>>>);

impl Pace {
    /// Hands control back to whoever polls.
    pub async fn rest(&self, task: &'static str, done: usize, total: usize) {
        self.0.set(Some(Progress { task, done, total }));
        let mut rested = false;
        poll_fn(|_| {
            if std::mem::replace(&mut rested, true) {
                Poll::Ready(())
            } else {
                Poll::Pending
            }
        })
        .await;
    }

    /// For a loop of cheap items: rests once in every 1,024.
    pub(crate) async fn tick(&self, task: &'static str, done: usize, total: usize) {
        if done.is_multiple_of(1024) {
            self.rest(task, done, total).await;
        }
    }

    /// `None` if the work has not rested since it was last asked, and so is waiting for something else.
    pub fn take_progress(&self) -> Option<Progress> {
        self.0.take()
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
