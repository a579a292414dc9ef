//! Weight lists: `a:45, b:13`, and the other ways in which people give one.

use crate::error::Result;
use crate::listing::{Listing, Request};
use crate::values::Values;
use crate::{entries, list};
use huffscope_codes::{Pace, Source};

/// Reads what was typed as weights. `column` chooses among several.
pub async fn read(text: &str, column: Option<&str>, pace: &Pace) -> Result<Listing> {
    list::typed(
        text,
        Request {
            column,
            ..Request::typed(Values::Weights)
        },
        pace,
    )
    .await
}

/// The same as [`read`] for a plain list on one line, without any of the other readers. `None` for anything else,
/// and for a list that may deserve a [warning](list::warning).
pub fn read_plain(text: &str) -> Option<Listing> {
    list::plain_line(text, Values::Weights)
}

/// The exact weights as a plain list, with `separator` between its entries.
pub fn write(source: &Source, separator: &str) -> String {
    entries::write(source, separator, |symbol| {
        source.exact(source.weight(symbol))
    })
}
