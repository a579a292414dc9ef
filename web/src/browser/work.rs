//! Runs the core's paced work in slices between frames. Dropping it cancels it.

use super::page::now;
use gloo::timers::callback::Timeout;
use huffscope_codes::{Pace, Progress};
use huffscope_core::words::say;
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
        let task: std::rc::Rc<str> = say!(working).into();
        let pace = Pace::default().during(task.clone());
        let progress = Progress {
            task,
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
    pub fn run(&mut self, began: Option<f64>, resume: Callback<()>) -> Option<T> {
        while began.is_some_and(|began| now() < began + SLICE) {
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

/// The result of work that waits at most for the rest of the program: at once if that is there, and else `later`.
pub fn now_or_later<T: 'static>(
    work: impl Future<Output = Option<T>> + 'static,
    later: Callback<T>,
) -> Option<T> {
    let mut work = Box::pin(work);
    // The first poll may only ask for the program, and have its answer at once.
    for _ in 0..2 {
        if let Poll::Ready(result) = work.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            return result;
        }
    }
    wasm_bindgen_futures::spawn_local(async move {
        if let Some(result) = work.await {
            later.emit(result);
        }
    });
    None
}

#[cfg(all(test, target_arch = "wasm32"))]
mod tests {
    use super::*;
    use wasm_bindgen_test::wasm_bindgen_test;

    #[wasm_bindgen_test]
    fn endless_work_gives_the_page_back_with_its_progress() {
        let mut work = Work::new(|pace| async move {
            loop {
                pace.during("Spinning").rest(1, 2).await;
            }
        });
        assert_eq!(work.run(Some(now()), Callback::noop()), None::<()>);
        assert_eq!(&*work.progress.task, "Spinning");
    }
}
