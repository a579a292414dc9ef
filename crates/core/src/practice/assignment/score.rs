//! The score of an assignment.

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
    pub(crate) fn percentage(&self) -> f64 {
        100.0 * self.right_first_time as f64 / self.questions as f64
    }
}
