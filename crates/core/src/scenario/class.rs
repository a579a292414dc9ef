//! A class's answers, and how verdicts become points. Neither is ever part of a link.

use super::keyword::{Keyword, keywords};
use super::typed::Document;
use huffscope_codes::Ratio;
use std::sync::Arc;

/// An opened file with a row for each student.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ClassFile {
    /// A CSV or a workbook.
    pub document: Arc<Document>,
    /// `None` for a workbook's first sheet.
    pub sheet: Option<String>,
    /// A heading, or a number from 1. `None` to find the column.
    pub student_column: Option<String>,
    /// The same for the answers or the hand-in links.
    pub answer_column: Option<String>,
}

impl ClassFile {
    /// With its sheet and its columns left to be found.
    pub fn new(document: Arc<Document>) -> Self {
        Self {
            document,
            sheet: None,
            student_column: None,
            answer_column: None,
        }
    }
}

keywords!(
    /// The verdicts that get the same share of the points.
    enum VerdictKind named "verdict_kind" {
        Correct = "correct",
        Optimal = "optimal",
        NotCanonical = "not-canonical",
        NotOptimal = "not-optimal",
        OtherAlgorithm = "other-algorithm",
        WrongOutput = "wrong-output",
        NotPrefixFree = "not-prefix-free",
        WrongSymbols = "wrong-symbols",
        NoAnswer = "no-answer",
        Error = "error",
    }
);

keywords!(
    /// A file of grades.
    enum GradesFormat named "grades_format" {
        Table = "table",
        Moodle = "moodle",
        Canvas = "canvas",
    }
);

/// How verdicts become points.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Rubric {
    /// For a correct answer. `None` for no column of points.
    pub points: Option<Ratio>,
    /// The shares that the teacher has set, from 0 to 1.
    shares: Vec<(VerdictKind, Ratio)>,
}

impl Rubric {
    /// From 0 to 1. An answer that could not be read has none until one is set, since a person should look at it.
    pub fn share(&self, kind: VerdictKind) -> Option<Ratio> {
        let default = match kind {
            VerdictKind::Correct => Some(Ratio::new(1, 1)),
            VerdictKind::Optimal | VerdictKind::NotCanonical => Some(Ratio::new(3, 4)),
            VerdictKind::NotOptimal | VerdictKind::OtherAlgorithm => Some(Ratio::new(1, 4)),
            VerdictKind::Error => None,
            _ => Some(Ratio::new(0, 1)),
        };
        let set = self.shares.iter().find(|&&(other, _)| other == kind);
        set.map(|&(_, share)| share).or(default)
    }

    /// `None` if the share is more than 1.
    pub fn with_share(mut self, kind: VerdictKind, share: Ratio) -> Option<Self> {
        self.shares.retain(|&(other, _)| other != kind);
        self.shares.push((kind, share));
        (share.numerator() <= share.denominator()).then_some(self)
    }
}
