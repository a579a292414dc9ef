//! How the view is being followed.

use crate::msg::{Dispatch, PlayerMsg, Speed};
use gloo::timers::callback::Timeout;

pub struct Player {
    /// Set while playing.
    ticker: Option<Timeout>,
    /// Whether to play as soon as there is a lesson.
    pub autoplays: bool,
    /// Whether the user has yet to move through any steps.
    pub is_unused: bool,
    pub speed: Speed,
    /// The symbol under the pointer.
    pub pointed: Option<usize>,
}

impl Default for Player {
    fn default() -> Self {
        Self {
            ticker: None,
            autoplays: false,
            is_unused: true,
            speed: Speed::NORMAL,
            pointed: None,
        }
    }
}

impl Player {
    pub fn is_playing(&self) -> bool {
        self.ticker.is_some()
    }

    pub fn pause(&mut self) {
        self.ticker = None;
    }

    pub fn tick_after(&mut self, milliseconds: u32, dispatch: Dispatch) {
        self.ticker = Some(Timeout::new(milliseconds, move || {
            dispatch.emit(PlayerMsg::Tick.into())
        }));
    }

    /// In milliseconds. At a readable pace it leaves time to read; at a fast one it never stops.
    pub fn glide(&self) -> u32 {
        let step = self.speed.milliseconds_per_step;
        step.min(250 + step / 4)
    }
}
