//! A worksheet's problems as exercises, one after the other, with a score.

mod gradebook;
mod progress;
mod summary;

pub use gradebook::{Gradebook, Score};
pub(crate) use progress::frame;
