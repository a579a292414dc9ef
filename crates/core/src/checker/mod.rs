//! What the algorithms' checkers share.

pub(crate) mod codewords;

mod case;
mod verdict;

pub use verdict::{AnswerVerdict, Grade};

pub(crate) use case::{Case, Checker, Judgement, Recipe};
pub(crate) use verdict::Checked;
