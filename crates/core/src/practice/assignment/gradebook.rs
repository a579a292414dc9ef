//! What a course system is told about a student's work, in the elements of SCORM 1.2.

use super::score::Score;
use crate::i18n::rounded_plain;
use crate::scenario::{Scenario, UserText};
use huffscope_formats::scorm::fingerprint;

const STUDENT: &str = "cmi.core.student_id";
const NAME: &str = "cmi.core.student_name";
const MODE: &str = "cmi.core.lesson_mode";
const CREDIT: &str = "cmi.core.credit";
const STATUS: &str = "cmi.core.lesson_status";
const LOCATION: &str = "cmi.core.lesson_location";
const SCORE: &str = "cmi.core.score.raw";
const SCORE_MIN: &str = "cmi.core.score.min";
const SCORE_MAX: &str = "cmi.core.score.max";
const EXIT: &str = "cmi.core.exit";
const TIME: &str = "cmi.core.session_time";
const SAVED: &str = "cmi.suspend_data";

/// Ends the location while the other values may not have arrived.
const UNCONFIRMED: char = '?';
/// The smallest step of a score.
const SCORE_STEP: f64 = 0.01;

/// An element, and the value to set it to.
pub type Entry = (&'static str, String);

/// The suspend data: `FINGERPRINT.ATTEMPT:TRIES`, or `FINGERPRINT:TRIES` for numbers that come from the student's id alone.
struct SavedAttempt {
    attempt: Option<u64>,
    tries: UserText,
}

impl SavedAttempt {
    /// `None` if there is none, or it belongs to another assignment.
    fn read(data: &str, assignment_id: &str) -> Option<Self> {
        let (head, tries) = data.strip_prefix(assignment_id)?.split_once(':')?;
        let attempt = match head {
            "" => None,
            _ => Some(head.strip_prefix('.')?.parse().ok()?),
        };
        let tries = tries.trim_end().replace(',', "\n").into();
        Some(Self { attempt, tries })
    }
}

/// What the course system held when the student arrived.
pub struct Gradebook {
    /// The suspend data up to the tries.
    prefix: String,
    best_score: f64,
    status: String,
    is_recorded: bool,
    is_unconfirmed: bool,
}

impl Gradebook {
    /// Reads the student's record with `get`, and gives them their own `assignment` as they left it. If they have not
    /// begun, or this visit is not recorded, the random number `new_attempt` gives them new problems.
    pub fn open<E>(
        assignment: &Scenario,
        new_attempt: u64,
        get: impl Fn(&str) -> Result<String, E>,
    ) -> Result<(Self, Scenario), E> {
        // A course system need not have every element.
        let optional = |element| get(element).unwrap_or_default();
        let mode = optional(MODE);
        let is_review = mode == "review";
        let is_recorded = !is_review && mode != "browse" && optional(CREDIT) != "no-credit";

        let assignment_id = format!("{:08x}", fingerprint(&assignment.to_link()));
        let saved =
            SavedAttempt::read(&get(SAVED)?, &assignment_id).filter(|_| is_recorded || is_review);
        let attempt = saved
            .as_ref()
            .map_or(Some(new_attempt), |saved| saved.attempt);

        let mut own = assignment.clone();
        let student = &mut own.view_options.student;
        student.id = Some(get(STUDENT)?.into());
        student.name = Some(optional(NAME))
            .filter(|name| !name.is_empty())
            .map(Into::into);
        student.attempt = attempt;
        // A review must not reveal the answers to questions that are still open.
        student.shows_summary = is_review && saved.is_some();
        own.view_options.position.tries = saved.map(|saved| saved.tries);

        let book = Self {
            prefix: match attempt {
                Some(attempt) => format!("{assignment_id}.{attempt}:"),
                None => format!("{assignment_id}:"),
            },
            best_score: get(SCORE)?
                .parse()
                .ok()
                .filter(|&score| score > SCORE_STEP)
                .unwrap_or(0.0),
            status: get(STATUS)?,
            is_recorded,
            is_unconfirmed: optional(LOCATION).ends_with(UNCONFIRMED),
        };
        Ok((book, own))
    }

    /// False in review mode, in browse mode and without credit.
    pub fn is_recorded(&self) -> bool {
        self.is_recorded
    }

    /// Whether the last visit ended with a commit that failed.
    pub fn is_unconfirmed(&self) -> bool {
        self.is_unconfirmed
    }

    /// `None` where the record has a final status, which is left alone.
    fn status(&self, score: &Score) -> Option<&'static str> {
        match self.status.as_str() {
            "passed" | "failed" => None,
            _ if score.is_complete() => Some("completed"),
            "completed" => None,
            _ => Some("incomplete"),
        }
    }

    /// The elements to set for a score, after the student has been there for this many seconds.
    pub fn entries(&self, score: &Score, seconds: u64) -> Vec<Entry> {
        if !self.is_recorded {
            // A course system completes an attempt that ends without a status.
            let is_new = matches!(self.status.as_str(), "" | "not attempted");
            return Vec::from_iter(is_new.then(|| (STATUS, "browsed".into())));
        }
        let (hours, minutes) = ((seconds / 3600).min(9999), seconds / 60 % 60);
        let mut entries = vec![
            (
                SAVED,
                self.prefix.clone() + &score.shortest_tries.replace('\n', ","),
            ),
            (LOCATION, format!("{}/{}", score.answered, score.questions)),
            (SCORE_MIN, "0".into()),
            (SCORE_MAX, "100".into()),
            (
                SCORE,
                rounded_plain(score.percentage().max(self.best_score), 2),
            ),
            // Without this, some systems drop the saved attempts when the student leaves.
            (EXIT, "suspend".into()),
            (TIME, format!("{hours:04}:{minutes:02}:{:02}", seconds % 60)),
        ];
        entries.extend(self.status(score).map(|status| (STATUS, status.into())));
        entries
    }

    /// Each of `entries` with a slightly different value, which loses none of the student's work.
    ///
    /// Moodle sends only the values that have changed since the last commit, even if that one failed. So after a
    /// failure these are committed first, and the real values then count as changed.
    pub fn provisional(entries: &[Entry]) -> Vec<Entry> {
        let vary = |(element, value): &Entry| {
            let other = match *element {
                SCORE | SCORE_MIN | SCORE_MAX => {
                    rounded_plain((value.parse::<f64>().ok()? - SCORE_STEP).abs(), 2)
                }
                STATUS if value == "incomplete" => "browsed".into(),
                STATUS => "incomplete".into(),
                LOCATION => format!("{value}{UNCONFIRMED}"),
                SAVED => format!("{value} "),
                EXIT => String::new(),
                _ => return None,
            };
            Some((*element, other))
        };
        entries.iter().filter_map(vary).collect()
    }

    /// What to set when the commit of `entries` has failed, so that a reloaded page knows to send them again.
    pub fn failure_flag(entries: &[Entry]) -> Option<Entry> {
        Self::provisional(entries)
            .into_iter()
            .find(|&(element, _)| element == LOCATION)
    }
}
