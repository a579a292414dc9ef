//! Words for what is wrong with a link.

use super::alert::Error;
use crate::scenario::{Expected, LinkError};
use crate::words::say;
use huffscope_formats::symbol::excerpt;

/// What a value has to be, as in "a whole number".
pub fn description(expected: &Expected) -> String {
    match expected {
        Expected::OneOf(keys) => say!(expected_one_of, values = keys.join(", ")),
        Expected::Whole => say!(expected_whole),
        Expected::Between(range) => {
            say!(expected_between, least = range.start(), most = range.end())
        }
        Expected::Seed => say!(expected_seed),
        Expected::Pick => say!(expected_pick),
        Expected::ListOf(item) => say!(expected_list, item = description(item)),
        Expected::ShorterList(items) => say!(expected_shorter_list, items),
    }
}

impl From<LinkError> for Error {
    fn from(error: LinkError) -> Self {
        Self::new(match error {
            LinkError::TooLong => say!(link_too_long),
            LinkError::TooLongUnpacked => say!(link_too_long_unpacked),
            LinkError::Version(version) => say!(link_version, version = excerpt(&version)),
            LinkError::Damaged { key } => say!(link_damaged, key),
            LinkError::BadValue {
                key,
                value,
                expected,
            } => {
                say!(
                    link_bad_value,
                    key,
                    value = excerpt(&value),
                    expected = description(&expected)
                )
            }
        })
    }
}
