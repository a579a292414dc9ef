//! The order in which the forms are tried.
//!
//! 1. A plain list keeps its meaning, unless it is a table with a header or a total.
//! 2. A program's literal, or a code on alternate lines.
//! 3. A table with marks between its cells.
//! 4. A table with only spaces there.
//! 5. Prose.
//!
//! A question ends the search. If no form reads, the error is that of the form which the text most looks like.

use super::tokens::{self, Dialect, Token};
use super::{alternate, literal, plain, prose};
use crate::error::{Doubt, Error, Question, Result};
use crate::listing::{Form, Listing, Origin, Request};
use crate::table;
use crate::values::Values;
use huffscope_codes::Pace;

pub(super) type Attempt = Option<Result<Listing>>;

/// Whether it settles the matter.
fn is_answer(attempt: &Attempt) -> bool {
    attempt
        .as_ref()
        .is_some_and(|found| found.as_ref().map_or_else(Error::is_question, |_| true))
}

/// Reads tokens in one `shape`. A comma between digits is tried as a separator and as part of a number.
fn loosely(
    text: &str,
    request: Request,
    has_comments: bool,
    shape: fn(&str, &[Token], Request) -> Attempt,
) -> Attempt {
    let read = |decimal_commas| {
        shape(
            text,
            &tokens::read(
                text,
                Dialect {
                    has_comments,
                    decimal_commas,
                },
            )?,
            request,
        )
    };
    let is_tight =
        |three: &[u8]| three[0].is_ascii_digit() && three[1] == b',' && three[2].is_ascii_digit();
    let separated = read(false);
    if request.values != Values::Weights || !text.as_bytes().windows(3).any(is_tight) {
        return separated;
    }
    match (separated, read(true)) {
        (Some(Ok(separated)), Some(Ok(joined)))
            if joined.len() > 1 && joined.values != separated.values =>
        {
            // Nobody lists 0 and then a comma with no space, where other commas have one.
            if joined.values.iter().any(|value| value.starts_with("0."))
                || !separated.skipped.is_empty() && joined.skipped.is_empty()
            {
                return Some(Ok(joined));
            }
            Some(Err(Question {
                doubt: Doubt::Commas,
                readings: vec![separated.plain(), joined.plain()],
            }
            .into()))
        }
        (Some(Ok(separated)), _) => Some(Ok(separated)),
        (separated, joined) if is_answer(&joined) && !is_answer(&separated) => joined,
        (separated, _) => separated,
    }
}

/// Whether a table is the better reading of a text, given what it is as a plain list.
fn prefers_table(
    text: &str,
    table: &Result<Listing>,
    plain: &Result<Listing>,
    origin: Origin,
) -> bool {
    match (table, origin) {
        (Ok(table), Origin::Typed) => {
            text.contains('\t')
                || !table.skipped.is_empty()
                || plain.is_err() && table.form != Form::Table
        }
        (Err(error), Origin::Typed) => {
            error.is_question() && (plain.is_err() || text.contains('\t'))
        }
        (Ok(table), _) => {
            let other_rows = table.skipped.iter().filter(|part| part.is_text()).count();
            let is_plausible =
                origin == Origin::Saved || table.len() >= 2 && other_rows <= table.len() + 2;
            // A list with two entries to the line is not a table with spare columns.
            let is_list = text.contains([':', '='])
                && plain.as_ref().is_ok_and(|plain| plain.len() > table.len());
            is_plausible && !is_list
        }
        (Err(error), _) => error.is_question(),
    }
}

/// Whether a text has nothing in it that a plain list would not have.
fn looks_plain(text: &str) -> bool {
    text.bytes()
        .all(|byte| byte.is_ascii_alphanumeric() || b" \t\n:=,;./%\"".contains(&byte))
}

pub(super) async fn any_form(text: &str, request: Request<'_>, pace: &Pace) -> Attempt {
    let Request { values, origin, .. } = request;
    let plain = plain::read(text, values);
    let mut literal = None;
    if plain.is_err() {
        pace.rest(1, 6).await;
        let alternate = matches!(values, Values::Codewords(_))
            .then(|| alternate::read(text, values))
            .flatten();
        literal = alternate.or_else(|| loosely(text, request, true, literal::read));
        if is_answer(&literal) {
            return literal;
        }
    }
    let may_be_table = (origin != Origin::Typed
        || text.trim().contains('\n')
        || plain.is_err() && text.contains('&'))
        && (values == Values::Weights || plain.is_err());
    let table = if may_be_table {
        table::read(text, request, pace).await
    } else {
        None
    };
    if table
        .as_ref()
        .is_some_and(|table| prefers_table(text, table, &plain, origin))
    {
        return table;
    }
    let is_marked_table = text.contains(['\t', '|', '&']) || origin == Origin::Saved;
    match &plain {
        Ok(listing) if prose::is_misread(listing) => {
            return loosely(text, request, false, prose::read).or(Some(plain));
        }
        // With tabs, an empty cell is a fault that a plain list would close up.
        Ok(_) if origin == Origin::Typed && text.contains('\t') && table.is_some() => return table,
        Ok(_) => return Some(plain),
        Err(error) if error.is_question() => return Some(plain),
        Err(_) if literal.is_some() && origin != Origin::Found => return literal,
        Err(_) => {}
    }
    pace.rest(4, 6).await;
    let spaced = table::read_spaced(text, request);
    if is_answer(&spaced) {
        return spaced;
    }
    pace.rest(5, 6).await;
    let is_faulty_table = text.contains('\t') && matches!(table, Some(Err(_)));
    let prose = loosely(text, request, false, prose::read);
    let has_lost_rows =
        is_faulty_table && !matches!(&prose, Some(Ok(listing)) if listing.skipped.is_empty());
    if is_answer(&prose) && !has_lost_rows {
        return prose;
    }
    match origin {
        Origin::Found => table.filter(|_| is_faulty_table),
        _ if table
            .as_ref()
            .is_some_and(|table| table.is_ok() || is_marked_table) =>
        {
            table
        }
        _ => spaced
            .or(prose.filter(|_| !looks_plain(text)))
            .or(Some(plain)),
    }
}
