//! Runs the core's paced work in slices between frames. Dropping it cancels it.

use super::page::now;
use gloo::timers::callback::Timeout;
use huffscope_core::page::{Pace, Progress};
use std::pin::Pin;
use std::task::{Context, Poll, Waker};
use yew::Callback;

/// In milliseconds.
const SLICE: f64 = 40.0;

pub struct Work<T> {
    future: Pin<Box<dyn Future<Output = T>>>,
    pace: Pace,
    timer: Option<Timeout>,
    pub progress: Progress,
}

impl<T> Work<T> {
    pub fn new<F: Future<Output = T> + 'static>(start: impl FnOnce(Pace) -> F) -> Self {
        let pace = Pace::default();
        Self { future: Box::pin(start(pace.clone())), pace, timer: None, progress: Progress::default() }
    }

    /// Runs one slice. If the work is not done after it, `resume` is called when the browser has had its turn.
    pub fn run(&mut self, resume: Callback<()>) -> Option<T> {
        let deadline = now() + SLICE;
        loop {
            if let Poll::Ready(result) = self.future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
                return Some(result);
            }
            let Some(progress) = self.pace.take_progress() else { break };
            self.progress = progress;
            if now() > deadline {
                break;
            }
        }
        self.timer = Some(Timeout::new(0, move || resume.emit(())));
        None
    }
}
