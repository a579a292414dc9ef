//! What the algorithms' checkers share.

pub(crate) mod codewords;

mod case;
mod verdict;

pub use verdict::{Grade, Verdict};

pub(crate) use case::{AnswerCase, BuildSettings, Checker, Judgement};
pub(crate) use verdict::Checked;
