//! The Build view of a static code: its construction, the canonical codewords if asked for, and a summary.

pub(crate) mod partial_code;

mod build;
mod canonical;
mod free_branches;
mod opening;

pub(crate) use build::{Build, Construction, InColumns, LoadingColumns, flip_actions};
pub(crate) use opening::OpeningSteps;
