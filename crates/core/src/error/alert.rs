//! The one error that the crate gives.

use crate::scenario::{Action, Edit};
use std::fmt;

/// Bad input or a passed limit. Its text names the cause and the place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    message: String,
    fixes: Vec<Action>,
}

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;

impl Error {
    #[doc(hidden)]
    pub fn new(message: impl Into<String>) -> Self {
        Self {
            message: message.into(),
            fixes: Vec::new(),
        }
    }

    #[doc(hidden)]
    pub fn fixes(&self) -> &[Action] {
        &self.fixes
    }

    pub(crate) fn with_fix(mut self, label: String, edits: impl Into<Vec<Edit>>) -> Self {
        self.fixes.push(Action::new(label, edits));
        self
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}
