//! What the algorithms' checkers share.

pub(crate) mod codewords;

mod answer_key;
mod case;
mod verdict;

pub use verdict::{Grade, Verdict};

pub(crate) use answer_key::{AnswerKey, Mistake, first_wrong_codeword};
pub(crate) use case::{AnswerCase, BuildSettings, Checker, Judgement};
pub(crate) use verdict::Checked;
