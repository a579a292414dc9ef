//! A graded class as a file: a table for the teacher, or what a gradebook imports.

use super::graded::{GradedClass, GradedRow, Outcome};
use crate::i18n::{list_all, name_of, rounded, rounded_plain, tr};
use crate::note::Note;
use crate::scenario::{GradesFormat, Keyword, Rubric, VerdictKind};
use huffscope_codes::{Pace, Ratio, finish};
use huffscope_formats::class::gradebook::{self, Identity, Mark};
use huffscope_formats::sheet::csv::{BYTE_ORDER_MARK, Csv};
use huffscope_formats::sheet::{Content, Sheet};
use std::collections::BTreeMap;

/// What a gradebook gets if the teacher names no points.
const DEFAULT_POINTS: f64 = 100.0;

/// A file of grades.
pub struct GradesFile {
    /// CSV.
    pub text: String,
    /// What a download holds. A table for a spreadsheet starts with a byte-order mark.
    pub bytes: Vec<u8>,
    /// What the teacher should know before using it.
    pub notes: Vec<Note>,
}

impl GradedRow {
    /// As a number in a file. Empty where a person has to decide.
    fn points(&self, rubric: &Rubric, possible: f64) -> String {
        self.outcome
            .share(rubric)
            .map(|share| rounded_plain(share * possible, 2))
            .unwrap_or_default()
    }

    /// As the page shows them. `None` if the rubric has no points, or a person has to decide.
    pub fn shown_points(&self, rubric: &Rubric) -> Option<String> {
        Some(rounded(
            self.outcome.share(rubric)? * rubric.points?.to_f64(),
            2,
        ))
    }
}

impl GradedClass {
    /// The usual name for the column of points in a gradebook.
    pub const GRADE_ITEM: &str = "Huffscope";

    /// The kinds of verdict that any row has.
    pub fn kinds(&self) -> impl Iterator<Item = VerdictKind> {
        VerdictKind::all().filter(|&kind| self.count(kind) > 0)
    }

    /// Whether its columns are `student` and `answer`. Scripts that read the grades of such a file expect `Error` for an
    /// empty answer.
    fn is_roster(&self) -> bool {
        self.table.column("answer") == Some(self.columns.answer)
            && self.table.column("student").as_slice() == self.columns.student
    }

    fn table(&self, rubric: &Rubric, page: &str) -> String {
        let mut columns = vec![Content::Prose.headed("student")];
        if self.is_of_hand_ins {
            columns.extend(
                ["score", "right", "answered", "questions"]
                    .map(|heading| Content::Number.headed(heading)),
            );
        } else {
            columns.extend([
                Content::Prose.headed("verdict"),
                Content::Number.headed("cost"),
            ]);
        }
        columns.extend(["link", "explanation"].map(|heading| Content::Prose.headed(heading)));
        columns.extend(rubric.points.map(|_| Content::Number.headed("points")));

        let is_roster = self.is_roster();
        let cells = |row: &GradedRow| {
            let mut cells = vec![row.student.key.clone()];
            match &row.outcome {
                Outcome::Scored(score, _) => {
                    cells.push(rounded_plain(score.percentage(), 2));
                    cells.extend(
                        [score.right_first_time, score.answered, score.questions]
                            .map(|count| count.to_string()),
                    );
                }
                _ if self.is_of_hand_ins => cells.resize(5, String::new()),
                Outcome::Graded(grade) => cells.extend([
                    grade.verdict.heading(),
                    grade.cost.clone().unwrap_or_default(),
                ]),
                Outcome::NoAnswer if is_roster => cells.extend([tr!(grade_error), String::new()]),
                other => cells.extend([other.heading(), String::new()]),
            }
            cells.push(
                row.link
                    .as_ref()
                    .map(|link| format!("{page}#{link}"))
                    .unwrap_or_default(),
            );
            cells.push(row.outcome.explanation());
            cells.extend(
                rubric
                    .points
                    .map(|points| row.points(rubric, points.to_f64())),
            );
            cells
        };
        finish(Sheet::new(columns, self.rows.iter().map(cells)).write(&Csv, &Pace::default()))
    }

    /// Each student's best row, in the order of their first. Rows that name nobody are all kept.
    fn best_rows(&self, rubric: &Rubric) -> Vec<&GradedRow> {
        let mut best: Vec<&GradedRow> = Vec::new();
        let mut places: BTreeMap<&Identity, usize> = BTreeMap::new();
        for row in &self.rows {
            let place = match row.student.key.is_empty() {
                true => best.len(),
                false => *places.entry(&row.student).or_insert(best.len()),
            };
            match best.get_mut(place) {
                Some(earlier) if row.outcome.share(rubric) > earlier.outcome.share(rubric) => {
                    *earlier = row
                }
                Some(_) => {}
                None => best.push(row),
            }
        }
        best
    }

    /// States the share of each verdict that the class has.
    fn shares(&self, rubric: &Rubric) -> Option<Note> {
        let share = |kind| {
            let verdict = name_of(kind);
            match rubric.share(kind) {
                Some(share) => tr!(
                    class_share,
                    verdict,
                    share = tr!(percentage, value = rounded(100.0 * share.to_f64(), 2))
                ),
                None => tr!(class_share_none, verdict),
            }
        };
        let shares = Vec::from_iter(self.kinds().map(share));
        (!shares.is_empty()).then(|| tr!(class_shares, shares = list_all(shares)).into())
    }

    /// `item` names the column of points in a gradebook, and links start with `page`.
    pub fn file(
        &self,
        format: GradesFormat,
        rubric: &Rubric,
        item: &str,
        page: &str,
    ) -> GradesFile {
        let mut notes = Vec::from_iter(
            self.shares(rubric)
                .filter(|_| rubric.points.is_some() || format != GradesFormat::Table),
        );
        if format == GradesFormat::Table {
            let text = self.table(rubric, page);
            return GradesFile {
                bytes: [BYTE_ORDER_MARK, &text].concat().into(),
                text,
                notes,
            };
        }
        let possible = rubric.points.map_or(DEFAULT_POINTS, Ratio::to_f64);
        let rows = self.best_rows(rubric);
        notes.extend((rows.len() < self.rows.len()).then(|| tr!(class_best_attempt).into()));
        let count = rows.iter().filter(|row| row.student.key.is_empty()).count();
        notes.extend((count > 0).then(|| Note::warning(tr!(class_nameless, count))));
        let marks = Vec::from_iter(rows.iter().map(|row| Mark {
            student: &row.student,
            points: row.points(rubric, possible),
            feedback: row.outcome.explanation(),
        }));
        let text = match (format, &self.columns.student[..]) {
            (GradesFormat::Canvas, _) => {
                gradebook::canvas(item, &rounded_plain(possible, 2), &marks)
            }
            (_, &[column]) if !self.table.headings[column].is_empty() => {
                gradebook::moodle(&self.table.headings[column], item, &marks)
            }
            _ => gradebook::moodle("Student", item, &marks),
        };
        GradesFile {
            bytes: text.clone().into(),
            text,
            notes,
        }
    }
}
