//! Tables as spreadsheets save them, as documents mark them up, and as they are copied from a page.

mod cells;
mod delimited;
mod layout;
mod markup;
mod rows;
mod spaced;
mod steps;

use crate::error::Result;
use crate::listing::{Listing, Request};
use huffscope_codes::Pace;

/// A table with marks between its cells. `None` if the text does not look like one at all.
pub(crate) async fn read(text: &str, request: Request<'_>, pace: &Pace) -> Option<Result<Listing>> {
    pace.rest(2, 6).await;
    let values = request.values;
    let grid = markup::markdown(text, values)
        .or_else(|| markup::latex(text, values))
        .or_else(|| delimited::read(text, values))?;
    pace.rest(3, 6).await;
    steps::read(&grid, values).or_else(|| rows::read(grid, request))
}

/// A table with only spaces between its cells.
pub(crate) fn read_spaced(text: &str, request: Request) -> Option<Result<Listing>> {
    rows::read(spaced::read(text, request)?, request)
}
