//! A run of the integer coder. It keeps a checkpoint now and then, and replays the steps from there.

use crate::algorithms::arithmetic::message::{Baselines, ModelledMessage};
use crate::i18n::tr;
use huffscope_codes::Pace;
use huffscope_codes::arithmetic::{Bits, Encoder, Registers, Rescaling};

const SYMBOLS_PER_CHECKPOINT: usize = 1024;

/// The coder after one step.
#[derive(Clone, Copy)]
pub(super) struct State {
    pub(super) registers: Registers,
    /// The number of symbols that have narrowed the interval.
    pub(super) symbols: usize,
    /// The number of bits that have been sent.
    pub(super) sent: usize,
    pub(super) baselines: Baselines,
    /// What the step was, unless it took a symbol.
    pub(super) rescaling: Option<Rescaling>,
}

impl State {
    /// Each rescaling comes to one bit, sent or pending.
    pub(super) fn shifts(&self) -> usize {
        self.sent + self.registers.pending
    }

    pub(super) fn step(&self) -> usize {
        self.symbols + self.shifts()
    }
}

pub(super) struct Run {
    pub(super) message: ModelledMessage,
    /// With those that end the output.
    pub(super) bits: Bits,
    /// The last is the state at the end of the message.
    checkpoints: Vec<State>,
}

impl Run {
    pub(super) async fn new(message: ModelledMessage, width: usize, pace: &Pace) -> Self {
        let pace = pace.during(tr!(working_encoding));
        let mut encoder = Encoder::new(&message.model, width).expect("the width has been checked");
        let (mut baselines, mut checkpoints) = (Baselines::default(), Vec::new());
        for symbols in 0..=message.len() {
            if symbols.is_multiple_of(SYMBOLS_PER_CHECKPOINT) || symbols == message.len() {
                let (registers, sent) = encoder.state();
                checkpoints.push(State {
                    registers,
                    symbols,
                    sent,
                    baselines,
                    rescaling: None,
                });
                pace.rest(symbols, message.len()).await;
            }
            if symbols < message.len() {
                encoder.encode(message.symbols.get(symbols));
                baselines = message.add(baselines, symbols);
            }
        }
        Self {
            bits: encoder.finish(),
            message,
            checkpoints,
        }
    }

    pub(super) fn end(&self) -> State {
        self.checkpoints[self.checkpoints.len() - 1]
    }

    fn next(&self, before: &State) -> Option<State> {
        let mut state = *before;
        state.rescaling = state.registers.rescale();
        match state.rescaling {
            Some(Rescaling::MiddleHalf) => {}
            Some(_) => state.sent = before.shifts() + 1,
            None if state.symbols == self.message.len() => return None,
            None => {
                state
                    .registers
                    .narrow(&self.message.model, self.message.symbols.get(state.symbols));
                state.baselines = self.message.add(state.baselines, state.symbols);
                state.symbols += 1;
            }
        }
        Some(state)
    }

    /// The states from that of `step` on. Step 0 is before the first symbol.
    pub(super) fn from(&self, step: usize) -> impl Iterator<Item = State> {
        // A checkpoint does not know what led to it, so an earlier one is taken.
        let checkpoint = self.checkpoints[self
            .checkpoints
            .partition_point(|state| state.step() < step)
            .saturating_sub(1)];
        std::iter::successors(Some(checkpoint), |state| self.next(state))
            .skip(step - checkpoint.step())
    }

    /// The step that takes the symbol at `position`.
    pub(super) fn step_of(&self, position: usize) -> usize {
        let checkpoint =
            self.checkpoints[position.min(self.message.len()) / SYMBOLS_PER_CHECKPOINT];
        self.from(checkpoint.step())
            .find(|state| state.symbols > position)
            .map_or(self.end().step() + 1, |state| state.step())
    }
}
