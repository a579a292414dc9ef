//! What a course system is told about a student's work, in the elements of SCORM 1.2.

use crate::i18n::rounded_plain;
use crate::scenario::{Scenario, View};
use huffscope_formats::scorm::fingerprint;

const STUDENT: &str = "cmi.core.student_id";
const NAME: &str = "cmi.core.student_name";
const MODE: &str = "cmi.core.lesson_mode";
const STATUS: &str = "cmi.core.lesson_status";
const SCORE: &str = "cmi.core.score.raw";
const SAVED: &str = "cmi.suspend_data";

/// How far an assignment has got.
#[derive(Clone, Debug, PartialEq)]
pub struct Score {
    /// The questions that were answered rightly at the first attempt.
    pub right_first_time: usize,
    /// The questions that are finished, rightly or not.
    pub answered: usize,
    /// All the questions of the assignment.
    pub questions: usize,
    /// The fewest attempts that come to the same, one on each line.
    pub(super) shortest_tries: String,
}

impl Score {
    /// Whether every question is finished.
    pub fn is_complete(&self) -> bool {
        self.answered == self.questions
    }

    /// Of all the questions, so that it never falls as the student goes on.
    pub(super) fn percentage(&self) -> f64 {
        100.0 * self.right_first_time as f64 / self.questions as f64
    }
}

/// What the course system held when the student arrived.
pub struct Gradebook {
    /// Starts the saved attempts, so that those at another assignment are not taken for these.
    prefix: String,
    best_score: f64,
    /// Whether the status is final, and so is to be left alone.
    is_closed: bool,
    /// A teacher who reviews the work, or only browses, changes nothing.
    is_read_only: bool,
}

impl Gradebook {
    /// Reads the student's record with `get`, and gives them their own `assignment` as they left it.
    pub fn open<E>(
        assignment: &Scenario,
        get: impl Fn(&str) -> Result<String, E>,
    ) -> Result<(Self, Scenario), E> {
        let book = Self {
            prefix: format!("{:08x}:", fingerprint(&assignment.to_link())),
            best_score: get(SCORE)?.parse().unwrap_or(0.0),
            is_closed: ["completed", "passed", "failed"].contains(&get(STATUS)?.as_str()),
            // A course system need not have these two.
            is_read_only: get(MODE).is_ok_and(|mode| mode == "review" || mode == "browse"),
        };
        let mut own = assignment.clone();
        own.view_options.student.name = get(NAME)
            .ok()
            .filter(|name| !name.is_empty())
            .map(Into::into);
        own.view_options.student.id = Some(get(STUDENT)?.into());
        own.view_options.position.tries = get(SAVED)?
            .strip_prefix(&book.prefix)
            .map(|tries| tries.replace(',', "\n").into());
        Ok((book, own))
    }

    /// Whether `reloaded`, from the address, is the same student's work, which may be newer than the record.
    pub fn is_continued_by(own: &Scenario, reloaded: &Scenario) -> bool {
        let lines = |scenario: &Scenario| {
            scenario
                .view_options
                .position
                .tries
                .as_ref()
                .map_or(0, |tries| tries.lines().count())
        };
        reloaded.view_options.view == View::Assignment
            && reloaded.view_options.student.id == own.view_options.student.id
            && lines(reloaded) >= lines(own).max(1)
    }

    /// The elements to set for a mark, after the student has been there for this many seconds.
    pub fn entries(&self, score: &Score, seconds: u64) -> Vec<(&'static str, String)> {
        if self.is_read_only {
            return Vec::new();
        }
        let mut entries = vec![
            (
                SAVED,
                self.prefix.clone() + &score.shortest_tries.replace('\n', ","),
            ),
            (
                "cmi.core.lesson_location",
                format!("{}/{}", score.answered, score.questions),
            ),
            ("cmi.core.score.min", "0".into()),
            ("cmi.core.score.max", "100".into()),
            (
                SCORE,
                rounded_plain(score.percentage().max(self.best_score), 2),
            ),
            // Without this, some systems drop the saved attempts when the student leaves.
            ("cmi.core.exit", "suspend".into()),
            (
                "cmi.core.session_time",
                format!(
                    "{:04}:{:02}:{:02}",
                    (seconds / 3600).min(9999),
                    seconds / 60 % 60,
                    seconds % 60
                ),
            ),
        ];
        let status = if score.is_complete() {
            "completed"
        } else {
            "incomplete"
        };
        entries.extend((!self.is_closed).then(|| (STATUS, status.into())));
        entries
    }

    /// Once a mark has been set, no later one may be lower.
    pub fn note(&mut self, score: &Score) {
        self.best_score = self.best_score.max(score.percentage());
        self.is_closed |= score.is_complete();
    }
}
