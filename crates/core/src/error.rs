//! What went wrong, where, and what would mend it.

use crate::scenario::{Edit, Offer};
use std::fmt;

/// Bad input or a passed limit. Its text names the cause and the place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    message: String,
    fixes: Vec<Offer>,
}

pub type Result<T, E = Error> = std::result::Result<T, E>;

impl Error {
    #[doc(hidden)]
    pub fn new(message: impl Into<String>) -> Self {
        Self {
            message: message.into(),
            fixes: Vec::new(),
        }
    }

    pub(crate) fn fix(mut self, label: impl Into<String>, edit: Edit) -> Self {
        self.fixes.push(edit.offer(label));
        self
    }

    #[doc(hidden)]
    pub fn fixes(&self) -> &[Offer] {
        &self.fixes
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

/// Returns an [`Error`] with a formatted message.
macro_rules! bail {
    ($($message:tt)*) => {
        return Err($crate::error::Error::new(format!($($message)*)))
    };
}
pub(crate) use bail;
