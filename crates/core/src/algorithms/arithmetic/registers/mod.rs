//! The integer coder, with a step for each symbol and for each rescaling.

mod run;
mod steps;

pub(super) use steps::RegisterSteps;
