//! Grading a class from one file: of answers to one problem, or of hand-in links.

mod answers;
mod columns;
mod files;
mod frame;
mod graded;
mod hand_ins;

pub use files::GradesFile;
pub use graded::{GradedClass, GradedRow, Outcome};

pub(crate) use answers::grade_answers;
pub(crate) use columns::is_class;
pub(crate) use frame::frame;
pub(crate) use hand_ins::grade_hand_ins;

use crate::coder::Job;
use crate::error::Result;
use crate::i18n::tr;
use crate::scenario::{ClassFile, Edit, Scenario, ViewEdit};

/// Grades whichever of the two the file holds. `portable` is the job's scenario as a link carries it.
pub(crate) async fn grade(
    file: &ClassFile,
    job: Job<'_>,
    portable: &Scenario,
) -> Result<GradedClass> {
    let graded = if columns::text(file).is_ok_and(hand_ins::has_link) {
        grade_hand_ins(file, None, job.pace).await
    } else {
        grade_answers(file, job, portable).await
    };
    graded.map_err(|error| error.with_fix(tr!(class_close), [Edit::View(ViewEdit::Class(None))]))
}
