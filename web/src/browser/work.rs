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
    result: Option<T>,
    pace: Pace,
    timer: Option<Timeout>,
    pub progress: Progress,
}

impl<T> Work<T> {
    pub fn new<F: Future<Output = T> + 'static>(start: impl FnOnce(Pace) -> F) -> Self {
        let pace = Pace::default();
        let progress = Progress {
            task: "Working",
            ..Progress::default()
        };
        Self {
            future: Box::pin(start(pace.clone())),
            result: None,
            pace,
            timer: None,
            progress,
        }
    }

    /// Runs for what is left of the slice that `began`. If that was not enough, `resume` is called when the browser
    /// has had its turn. A result that came late waits for that too, since drawing it takes time.
    pub fn run(&mut self, began: f64, resume: Callback<()>) -> Option<T> {
        while now() < began + SLICE {
            if self.result.is_some() {
                return self.result.take();
            }
            match self
                .future
                .as_mut()
                .poll(&mut Context::from_waker(Waker::noop()))
            {
                Poll::Ready(result) => self.result = Some(result),
                Poll::Pending => {
                    let Some(progress) = self.pace.take_progress() else {
                        break;
                    };
                    self.progress = progress;
                }
            }
        }
        self.timer = Some(Timeout::new(0, move || resume.emit(())));
        None
    }
}
