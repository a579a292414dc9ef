//! A class, once it has been graded.

use super::columns::Columns;
use crate::checker::Grade;
use crate::i18n::{name_of, plain, rounded, tr};
use crate::note::Note;
use crate::practice::assignment::Score;
use crate::scenario::{Rubric, VerdictKind};
use huffscope_formats::class::Table;
use huffscope_formats::class::gradebook::Identity;

/// What came of one row.
#[derive(Clone)]
pub enum Outcome {
    /// An answer was checked.
    Graded(Grade),
    /// A hand-in link was marked. The text says what the teacher should know about it, and may be empty.
    Scored(Score, String),
    /// The cell is empty.
    NoAnswer,
    /// With the reason.
    Unreadable(String),
}

impl Outcome {
    /// `None` for a hand-in link, which has a score instead.
    pub fn kind(&self) -> Option<VerdictKind> {
        match self {
            Self::Graded(grade) => Some(grade.verdict.kind()),
            Self::Scored(..) => None,
            Self::NoAnswer => Some(VerdictKind::NoAnswer),
            Self::Unreadable(_) => Some(VerdictKind::Error),
        }
    }

    /// The verdict in a few words, or the score.
    pub fn heading(&self) -> String {
        match self {
            Self::Graded(grade) => grade.verdict.heading(),
            Self::Scored(score, _) => tr!(percentage, value = rounded(score.percentage(), 0)),
            Self::NoAnswer => name_of(VerdictKind::NoAnswer),
            Self::Unreadable(_) => tr!(grade_error),
        }
    }

    /// In plain text.
    pub fn explanation(&self) -> String {
        match self {
            Self::Graded(grade) => plain(&grade.explanation),
            Self::Scored(_, text) | Self::Unreadable(text) => text.clone(),
            Self::NoAnswer => tr!(grade_no_answer),
        }
    }

    /// Its share of the points, from 0 to 1. `None` where a person has to decide.
    pub fn share(&self, rubric: &Rubric) -> Option<f64> {
        match self {
            Self::Scored(score, _) => Some(score.percentage() / 100.0),
            _ => Some(rubric.share(self.kind()?)?.to_f64()),
        }
    }
}

/// One student's row.
pub struct GradedRow {
    /// Its `key` is what the student's column has.
    pub student: Identity,
    /// What came of it.
    pub outcome: Outcome,
    /// The fragment that shows the student's work.
    pub link: Option<String>,
}

/// Every row of a class's file, in its order.
pub struct GradedClass {
    /// One for each row that is not empty.
    pub rows: Vec<GradedRow>,
    /// Which columns were taken, and what the teacher should look at.
    pub notes: Vec<Note>,
    /// Whether it is of hand-in links, and not of answers.
    pub is_of_hand_ins: bool,
    pub(super) table: Table,
    pub(super) columns: Columns,
}

impl GradedClass {
    pub(super) fn new(table: Table, columns: Columns, rows: Vec<GradedRow>) -> Self {
        let mut class = Self {
            notes: vec![columns.sentence(&table).into()],
            rows,
            is_of_hand_ins: false,
            table,
            columns,
        };
        let count = class.count(VerdictKind::Error);
        class
            .notes
            .extend((count > 0).then(|| tr!(class_unreadable, count).into()));
        class
    }

    /// How many rows have such a verdict.
    pub fn count(&self, kind: VerdictKind) -> usize {
        self.rows
            .iter()
            .filter(|row| row.outcome.kind() == Some(kind))
            .count()
    }
}
