//! The values of the algorithms' own parameters. Only a `Parameter`, which knows its type, reads and writes them.

use super::typed::UserText;

/// One parameter's value, spelled as in a link.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParameterValue {
    pub(crate) key: &'static str,
    /// `None` for the default.
    pub(crate) text: Option<UserText>,
}

/// The parameters that are not at their defaults. Those of other algorithms are kept, so switching back loses nothing.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ParameterValues(Vec<(&'static str, UserText)>);

impl ParameterValues {
    pub(crate) fn get(&self, key: &str) -> Option<&UserText> {
        self.0
            .iter()
            .find(|(its, _)| *its == key)
            .map(|(_, text)| text)
    }

    pub(crate) fn set(&mut self, ParameterValue { key, text }: ParameterValue) {
        self.0.retain(|(its, _)| *its != key);
        if let Some(text) = text {
            // Sorted by key, so that equal values compare equal.
            self.0
                .insert(self.0.partition_point(|(its, _)| *its < key), (key, text));
        }
    }
}
