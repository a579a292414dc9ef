//! The `Story` trait, which the player steps through.

use super::frame::Frame;
use huffscope_formats::sheet::Sheet;
use std::rc::Rc;

/// Which way to move through the steps.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// Towards the first step.
    Back,
    /// Towards the last step.
    Forward,
}

pub(crate) trait Story {
    /// Steps run from 0 to this. Links hold step numbers, so the moment that one names must never change.
    fn last(&self) -> usize;

    fn frame(&self, step: usize) -> Frame;

    /// The step at which the next or the previous symbol starts, if the story goes by symbols.
    fn skip(&self, _step: usize, _direction: Direction) -> Option<usize> {
        None
    }

    /// Whether something is sent or moves at this step, so that it is worth lingering on.
    fn is_change(&self, _step: usize) -> bool {
        true
    }

    /// The table of steps so far, if it is not simply the whole construction's.
    fn steps(&self, _step: usize) -> Option<Sheet<'_>> {
        None
    }

    /// How much of the message has been sent, if not all of it.
    fn symbols_sent(&self, _step: usize) -> Option<usize> {
        None
    }
}

/// A story of one step.
impl Story for Frame {
    fn last(&self) -> usize {
        0
    }

    fn frame(&self, _step: usize) -> Frame {
        self.clone()
    }
}

/// A story whose frames come from a function.
pub(crate) struct FnStory<F> {
    pub(crate) last: usize,
    pub(crate) frame: F,
}

impl<F: Fn(usize) -> Frame> Story for FnStory<F> {
    fn last(&self) -> usize {
        self.last
    }

    fn frame(&self, step: usize) -> Frame {
        (self.frame)(step)
    }
}

/// Another story, with something added to each frame.
pub(crate) struct AmendedStory<F> {
    pub(crate) story: Rc<dyn Story>,
    /// It is given the step.
    pub(crate) amend: F,
}

impl<F: Fn(usize, &mut Frame)> Story for AmendedStory<F> {
    fn last(&self) -> usize {
        self.story.last()
    }

    fn frame(&self, step: usize) -> Frame {
        let mut frame = self.story.frame(step);
        (self.amend)(step, &mut frame);
        frame
    }

    fn skip(&self, step: usize, direction: Direction) -> Option<usize> {
        self.story.skip(step, direction)
    }

    fn is_change(&self, step: usize) -> bool {
        self.story.is_change(step)
    }

    fn steps(&self, step: usize) -> Option<Sheet<'_>> {
        self.story.steps(step)
    }

    fn symbols_sent(&self, step: usize) -> Option<usize> {
        self.story.symbols_sent(step)
    }
}

/// [`Story::skip`] for a story with an opening step and then this many for each symbol.
pub(crate) fn skip_evenly(step: usize, direction: Direction, steps_each: usize) -> usize {
    let symbol = match direction {
        Direction::Forward => step.div_ceil(steps_each),
        Direction::Back if step < 2 => return 0,
        Direction::Back => (step - 2) / steps_each,
    };
    1 + symbol * steps_each
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_skip_goes_to_where_a_symbol_starts() {
        let skips = |direction| {
            (0..6)
                .map(|step| skip_evenly(step, direction, 3))
                .collect::<Vec<_>>()
        };
        assert_eq!(skips(Direction::Forward), [1, 4, 4, 4, 7, 7]);
        assert_eq!(skips(Direction::Back), [0, 0, 1, 1, 1, 4]);
    }
}
