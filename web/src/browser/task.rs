//! Runs a long task of the core in slices between frames. Dropping it cancels it.

use super::page::now;
use gloo::timers::callback::Timeout;
use huffscope_codes::{Pace, Progress};
use huffscope_core::i18n::tr;
use std::pin::Pin;
use std::task::{Context, Poll, Waker};
use yew::Callback;

pub struct SlicedTask<T> {
    future: Pin<Box<dyn Future<Output = T>>>,
    result: Option<T>,
    pace: Pace,
    timer: Option<Timeout>,
    pub progress: Progress,
}

impl<T> SlicedTask<T> {
    pub fn new<F: Future<Output = T> + 'static>(start: impl FnOnce(Pace) -> F) -> Self {
        let task: std::rc::Rc<str> = tr!(working).into();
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

    /// Runs until the `deadline`, if there is one. If that was not enough, `resume` is called when the browser has had
    /// its turn. A result that came late waits for that too, since drawing it takes time.
    pub fn run(&mut self, deadline: Option<f64>, resume: Callback<()>) -> Option<T> {
        while deadline.is_some_and(|deadline| now() < deadline) {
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

/// The result of a task that waits only for a part of the program, if that part has been loaded.
pub fn if_loaded<T>(mut task: Pin<&mut impl Future<Output = T>>) -> Option<T> {
    // The first poll may only ask for the part, and have its answer at once.
    (0..2).find_map(
        |_| match task.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            Poll::Ready(result) => Some(result),
            Poll::Pending => None,
        },
    )
}

/// As [`if_loaded`], but a result that has to wait is sent to `later`.
pub fn now_or_later<T: 'static>(
    task: impl Future<Output = Option<T>> + 'static,
    later: Callback<T>,
) -> Option<T> {
    let mut task = Box::pin(task);
    if let Some(result) = if_loaded(task.as_mut()) {
        return result;
    }
    wasm_bindgen_futures::spawn_local(async move {
        if let Some(result) = task.await {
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
        let mut task = SlicedTask::new(|pace| async move {
            loop {
                pace.during("Spinning").rest(1, 2).await;
            }
        });
        assert_eq!(task.run(Some(now() + 40.0), Callback::noop()), None::<()>);
        assert_eq!(&*task.progress.task, "Spinning");
    }
}
