//! A worksheet's problems as exercises, one after the other, with a score.

mod gradebook;
mod progress;
mod score;
mod summary;

pub use gradebook::{Entry, Gradebook};
pub(crate) use progress::frame;
pub use score::Score;
