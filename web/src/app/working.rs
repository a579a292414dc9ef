//! From the scenario to its lesson, frame and export. There is one piece of work at a time, and a newer
//! one replaces it, so a stale result can never arrive.

use super::{App, Done, Msg};
use crate::browser::{page, work::Work};
use crate::parts::storyboard;
use huffscope_core::Error;
use huffscope_core::page::{Format, Lesson, Progress};
use std::rc::Rc;
use yew::Context;

impl App {
    pub(super) fn start(&mut self, ctx: &Context<Self>, work: Work<Done>) {
        self.work = Some(work);
        self.resume(ctx);
    }

    pub(super) fn resume(&mut self, ctx: &Context<Self>) {
        let resume = ctx.link().callback(|()| Msg::Resume);
        let Some(done) = self
            .work
            .as_mut()
            .and_then(|work| work.run(self.began, resume))
        else {
            return;
        };
        self.work = None;
        match done {
            Done::Lesson(Ok(lesson)) => {
                (self.lesson, self.prepared) = (Some(Rc::new(lesson)), Some(self.scenario.clone()));
                self.refresh(ctx);
                self.autoplay(ctx);
            }
            Done::Lesson(Err(error)) => {
                self.error = Some(error);
                self.update_address(ctx);
            }
            Done::File(Ok(decoded)) => self.receive(ctx, decoded),
            Done::File(Err(error)) => {
                self.refusal = Some(error);
                self.refresh(ctx);
            }
            Done::Import(opened, found) => self.accept(ctx, opened, found),
            Done::Export(export, storyboard) => {
                (self.export, self.storyboard) = (Some(export.map(Rc::new)), storyboard)
            }
        }
    }

    /// Brings everything that follows from the scenario up to date.
    pub(super) fn refresh(&mut self, ctx: &Context<Self>) {
        (self.work, self.error, self.export, self.storyboard) = (None, None, None, None);
        let scenario = self.scenario.clone();
        let Some(lesson) = self.current().cloned() else {
            let earlier = self.lesson.as_ref().map(|lesson| lesson.input());
            self.start(
                ctx,
                Work::new(|pace| async move {
                    Done::Lesson(Lesson::prepare(&scenario, earlier, &pace).await)
                }),
            );
            return self.update_address(ctx);
        };
        self.step = lesson.step(&scenario);
        self.frame = Rc::new(lesson.frame(self.step));
        self.then.push(Box::new(page::follow));
        self.update_address(ctx);
        if let Some(format) = scenario.export {
            let work = |pace| async move {
                let mut export = lesson.export(&scenario, format, &pace).await;
                let is_storyboard = matches!(format, Format::Handout | Format::Slides);
                let board = export
                    .as_mut()
                    .ok()
                    .and_then(|export| export.preview.take_if(|_| is_storyboard));
                let Some(board) = board else {
                    return Done::Export(export, None);
                };
                Done::Export(export, Some(storyboard::build(board, &pace).await))
            };
            self.start(ctx, Work::new(work));
        }
    }

    pub(super) fn cancel(&mut self) {
        let cancelled = Error::new("Cancelled. Change the input to start again.");
        match (self.work.take(), self.current()) {
            (None, _) => {}
            (_, None) => self.error = Some(cancelled),
            _ => {
                self.export = self
                    .export
                    .take()
                    .or(self.scenario.export.map(|_| Err(Error::new("Cancelled."))))
            }
        }
    }

    pub fn progress(&self) -> Option<Progress> {
        self.work.as_ref().map(|work| work.progress)
    }

    /// The one problem to tell the user about.
    pub fn alert(&self) -> Option<&Error> {
        self.refusal
            .as_ref()
            .or(self.error.as_ref())
            .or(self.current().and_then(|lesson| lesson.alert.as_ref()))
    }
}
