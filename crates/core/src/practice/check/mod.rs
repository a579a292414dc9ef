//! Check my answer, and Match my book. An answer is right if some run of the selected algorithm gives it, whichever
//! way its ties fall; and then that run is found.

mod answer;
mod frame;
mod grader;
mod judge;
mod matching;
mod recipe;

pub(super) use frame::frame;
pub(super) use grader::Grader;
pub(crate) use matching::{Match, match_book};
