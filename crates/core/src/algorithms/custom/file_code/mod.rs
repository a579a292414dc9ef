//! A compressed file's own code: its lengths are read, its codewords assigned, and its data decoded.

mod costs;
mod fields;
mod steps;

use crate::coder::{Job, Outcome, prefix_code};
use crate::error::Result;
use std::rc::Rc;

pub(super) async fn run(job: Job<'_>) -> Result<Outcome> {
    let Some(file) = &job.input.compressed_file else {
        return Ok(Outcome::default());
    };
    let Some((table, book)) = file.table() else {
        return Ok(Outcome::default());
    };
    prefix_code::outcome(
        Rc::new(steps::FileCodeSteps::new(&file.survey, table, book)?),
        job,
    )
    .await
}
