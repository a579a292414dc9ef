//! Moving through the steps, by hand or on a timer.

use super::{App, Msg};
use gloo::timers::callback::Timeout;
use huffscope_core::page::Scenario;
use yew::Context;

/// Each speed's name, and the milliseconds that it gives a step.
const SPEEDS: &[(&str, u32)] = &[
    ("½×", 3200),
    ("1×", 1600),
    ("2×", 800),
    ("4×", 400),
    ("8×", 200),
    ("16×", 100),
];
pub(super) const USUAL_SPEED: usize = 1;

impl App {
    pub fn speeds() -> impl Iterator<Item = &'static str> {
        SPEEDS.iter().map(|speed| speed.0)
    }

    fn interval(&self) -> u32 {
        SPEEDS[self.speed.min(SPEEDS.len() - 1)].1
    }

    /// In milliseconds. At a readable pace it leaves time to read; at a fast one it never stops.
    pub fn glide(&self) -> u32 {
        self.interval().min(250 + self.interval() / 4)
    }

    pub fn is_playing(&self) -> bool {
        self.ticker.is_some()
    }

    pub fn last(&self) -> usize {
        self.lesson.as_ref().map_or(0, |lesson| lesson.last())
    }

    fn go(&mut self, ctx: &Context<Self>, step: usize) {
        if self.current().is_some() {
            self.typing = false;
            // The last step is the default, and so is left out of the link.
            self.change(
                ctx,
                Scenario {
                    step: Some(step).filter(|&step| step < self.last()),
                    ..self.scenario.clone()
                },
                false,
            );
        }
    }

    pub(super) fn pause_at(&mut self, ctx: &Context<Self>, step: usize) {
        self.ticker = None;
        self.go(ctx, step);
    }

    pub(super) fn play(&mut self, ctx: &Context<Self>) {
        if self.step == self.last() {
            self.go(ctx, 0);
            self.schedule(ctx, self.interval());
        } else {
            self.schedule(
                ctx,
                if self.scenario.autoplay {
                    self.interval()
                } else {
                    0
                },
            );
        }
    }

    pub(super) fn autoplay(&mut self, ctx: &Context<Self>) {
        if self.current().is_some() && std::mem::take(&mut self.autoplays) {
            self.play(ctx);
        }
    }

    pub(super) fn tick(&mut self, ctx: &Context<Self>) {
        self.go(ctx, self.step + 1);
        self.ticker = None;
        if !(self.scenario.ask && self.frame.question.is_some()) {
            self.schedule(ctx, self.interval());
        }
    }

    fn schedule(&mut self, ctx: &Context<Self>, delay: u32) {
        let link = ctx.link().clone();
        let goes_on = self.current().is_some() && self.step < self.last();
        self.ticker = goes_on.then(|| Timeout::new(delay, move || link.send_message(Msg::Tick)));
    }
}
