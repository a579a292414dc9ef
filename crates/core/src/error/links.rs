//! Messages for what is wrong with a link.

use super::alert::Error;
use crate::i18n::tr;
use crate::scenario::{Expected, LinkError};
use huffscope_formats::symbol::excerpt;

/// What a value has to be, as in "a whole number".
pub fn description(expected: &Expected) -> String {
    match expected {
        Expected::OneOf(keys) => tr!(expected_one_of, values = keys.join(", ")),
        Expected::Whole => tr!(expected_whole),
        Expected::Between(range) => {
            tr!(expected_between, least = range.start(), most = range.end())
        }
        Expected::Seed => tr!(expected_seed),
        Expected::Pick => tr!(expected_pick),
        Expected::ListOf(item) => tr!(expected_list, item = description(item)),
        Expected::ShorterList(items) => tr!(expected_shorter_list, items),
    }
}

impl From<LinkError> for Error {
    fn from(error: LinkError) -> Self {
        Self::new(match error {
            LinkError::TooLong => tr!(link_too_long),
            LinkError::TooLongUnpacked => tr!(link_too_long_unpacked),
            LinkError::Version(version) => tr!(link_version, version = excerpt(&version)),
            LinkError::Damaged { key } => tr!(link_damaged, key),
            LinkError::BadValue {
                key,
                value,
                expected,
            } => {
                tr!(
                    link_bad_value,
                    key,
                    value = excerpt(&value),
                    expected = description(&expected)
                )
            }
        })
    }
}
