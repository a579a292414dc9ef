//! The limit on the length of a codeword.

use crate::coder::Parameter;
use crate::error::Error;
use crate::i18n::tr;
use huffscope_codes as codes;

/// `None` for one less than the longest codeword of Huffman's code.
pub(crate) static MAX_LENGTH: Parameter<Option<usize>> =
    Parameter::new("maxlen", || tr!(column_longest), options);

/// A link may have any limit, and the list then ends with that.
fn options(current: &Option<usize>) -> Vec<(Option<usize>, String)> {
    let limit = current.unwrap_or(0);
    let limits = (limit.saturating_sub(64).max(1)..=limit.max(32))
        .map(|limit| (Some(limit), limit.to_string()));
    [(None, tr!(rules_limit_automatic))]
        .into_iter()
        .chain(limits)
        .collect()
}

/// Words an error of package-merge, and offers the smallest limit that works.
pub(super) fn with_smallest_limit(error: codes::Error) -> Error {
    match error {
        codes::Error::LimitTooSmall { least, .. } => {
            Error::from(error).with_fix(tr!(limit_use, least), [MAX_LENGTH.edit(&Some(least))])
        }
        _ => error.into(),
    }
}
