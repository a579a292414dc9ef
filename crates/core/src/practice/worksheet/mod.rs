//! Worksheets: versions of a problem set from one seed, each with its key on pages of its own.

mod latex;
mod problems;
mod sheets;

pub(crate) use latex::document;
