//! The Build view of a static code: its construction, the canonical codewords if asked for, and a summary.

pub(crate) mod placing;

mod build;
mod canonical;
mod opening;

pub(crate) use build::{Build, Construction, flipping};
pub(crate) use opening::Opening;
