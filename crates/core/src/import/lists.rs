//! An opened or pasted list: of weights, or of codewords.

use super::outcome::{Import, ImportKind, ImportOptions, typed_code};
use crate::error::Error;
use crate::i18n::{how_read, tr};
use crate::scenario::{CodeNotation, Edit, InputEdit, UserText};
use crate::{limits, reading};
use huffscope_codes::{Pace, Radix, finish};
use huffscope_formats::listing::{Form, Listing, Origin, Request};
use huffscope_formats::values::Values;
use huffscope_formats::{
    given, list, {self as formats},
};

/// A longer text is judged by its start before all of it is read as a table.
const SAMPLE: usize = 1 << 13;
/// A longer one is not tried in two ways, and is no use to look at in a box.
const MAX_LENGTH_READ_TWICE: usize = 1 << 16;
/// In bytes, where a long line is judged by its start.
const MAX_ENTRY_LENGTH: usize = 128;
const CODEWORDS: Values = Values::Codewords(Radix::BINARY);

/// The weights replace the message.
pub(super) fn weights(list: UserText) -> Vec<Edit> {
    vec![
        Edit::Input(InputEdit::Weights(Some(list))),
        Edit::Input(InputEdit::Text(None)),
    ]
}

/// Whether it ends as a program's literal does.
pub(super) fn is_bracketed(text: &str) -> bool {
    text.len() <= limits::TYPED
        && text
            .trim_end()
            .trim_end_matches([';', ','])
            .ends_with([']', '}', ')'])
}

/// Whether a line has numbers all along its start, as a list on one line or a row of weights has.
fn is_full_of_numbers(line: &str) -> bool {
    let mut stretches = line
        .as_bytes()
        .chunks_exact(MAX_ENTRY_LENGTH)
        .take(SAMPLE / MAX_ENTRY_LENGTH);
    stretches.all(|stretch| stretch.iter().any(u8::is_ascii_digit))
}

/// Whether it opens with a very long line and has no row of numbers. Trying that as each form of list is slow.
fn is_long_prose(text: &str) -> bool {
    let first_lines = || text.lines().take(25);
    first_lines().any(|line| line.len() > MAX_LENGTH_READ_TWICE)
        && !first_lines().any(|line| line.len() > MAX_ENTRY_LENGTH && is_full_of_numbers(line))
}

/// Below its titles, most rows of a table have a number.
fn may_be_list(text: &str) -> bool {
    let has_number = |line: &str| line.is_empty() || line.contains(|c: char| c.is_ascii_digit());
    text.len() <= SAMPLE
        || is_bracketed(text)
        || text.len() <= limits::TABLE
            && text
                .lines()
                .skip(5)
                .take(20)
                .filter(|line| !has_number(line))
                .count()
                < 5
            && !is_long_prose(text)
}

pub(super) fn reads_the_same_typed(text: &str) -> bool {
    let read = |origin| {
        let listing = finish(list::read(
            text,
            Request {
                origin,
                ..Request::typed(Values::Weights)
            },
            &Pace::default(),
        ))?;
        listing.ok().map(|listing| listing.plain())
    };
    text.len() <= MAX_LENGTH_READ_TWICE
        && read(Origin::Found).is_some_and(|found| read(Origin::Typed) == Some(found))
}

async fn as_weights(
    text: &str,
    listing: formats::error::Result<Listing>,
    request: Request<'_>,
    pace: &Pace,
) -> Import {
    let (listing, warning) = match reading::judged(text, listing, request, weights, pace).await {
        Ok((listing, _)) if listing.is_empty() => {
            return Import::new(ImportKind::Weights, Err(Error::new(tr!(no_weights_in_it))));
        }
        Ok(judged) => judged,
        Err(error) => return Import::new(ImportKind::Weights, Err(error)),
    };
    let is_as_typed = listing.form == Form::Plain && listing.skipped.is_empty();
    let list = if is_as_typed {
        text.trim().into()
    } else {
        listing.plain()
    };
    let is_raised_again = is_as_typed
        || list::warning(&list, Some(&listing), request, pace)
            .await
            .is_some();
    Import {
        note: how_read(&listing),
        warning: warning.filter(|_| !is_raised_again),
        columns: listing.columns,
        ..Import::new(ImportKind::Weights, Ok(weights(list.into())))
    }
}

/// Whether a text that was taken as a message could be taken as weights instead.
pub(super) async fn may_be_weights(text: &str, pace: &Pace) -> bool {
    let request = Request {
        origin: Origin::Saved,
        ..Request::typed(Values::Weights)
    };
    may_be_list(text)
        && matches!(list::read(text, request, pace).await, Some(Ok(listing)) if !listing.is_empty())
}

fn as_code(listing: formats::error::Result<Listing>) -> Import {
    let show = |list: UserText| typed_code(CodeNotation::Codewords, &list);
    let note = listing.as_ref().ok().and_then(how_read);
    let edits = listing
        .map_err(|error| Error::in_list(error, CODEWORDS, show))
        .map(|listing| {
            let beside = listing
                .source
                .is_weighted()
                .then(|| formats::weights::write(&listing.source, ", ").into());
            [
                show(listing.plain().into()),
                vec![Edit::Input(InputEdit::Weights(beside))],
            ]
            .concat()
        });
    Import {
        note,
        others: vec![ImportKind::Text, ImportKind::Weights],
        ..Import::new(ImportKind::Code, edits)
    }
}

/// Whether a list that reads as a code is that rather than weights. A plain one stays weights, unless it has leading zeros.
fn is_plainly_code(code: &Listing, weights: Option<&Listing>) -> bool {
    let has_leading_zeros = code
        .values
        .iter()
        .any(|word| word.len() > 1 && word.starts_with('0'));
    let is_only_code = weights.is_none_or(|weights| {
        code.form == Form::AlternateLines
            || (weights.form != Form::Plain || has_leading_zeros) && weights.values == code.values
    });
    is_only_code && given::is_binary_prefix_code(code)
}

/// `None` if it is better taken as text.
pub(super) async fn import(
    name: &str,
    text: &str,
    wanted: &ImportOptions,
    pace: &Pace,
) -> Option<Import> {
    let is_named = |ending: &str| {
        name.rsplit_once('.')
            .is_some_and(|(_, its)| its.eq_ignore_ascii_case(ending))
    };
    let is_known = wanted.taken.is_some() || is_named("csv") || is_named("tsv");
    if is_known && text.len() > limits::TABLE {
        return Some(Import::new(
            ImportKind::Weights,
            Err(Error::new(tr!(table_too_long))),
        ));
    }
    if !is_known && !may_be_list(text) {
        return None;
    }
    pace.rest(0, 1).await;
    let text = &text.replace('\0', "");
    let origin = if is_known {
        Origin::Saved
    } else {
        Origin::Found
    };
    let request = |values| Request {
        values,
        origin,
        column: wanted.column.as_deref(),
    };
    let read = async |values| list::read(text, request(values), pace).await;
    if wanted.taken == Some(ImportKind::Code) {
        return read(CODEWORDS).await.map(as_code);
    }
    let is_enough = |listing: &Listing| is_known || listing.len() > 1;
    let weights = read(Values::Weights)
        .await
        .filter(|listing| listing.as_ref().map_or(true, is_enough));
    let code = match text.len() <= MAX_LENGTH_READ_TWICE || is_named("code") {
        true => read(CODEWORDS)
            .await
            .and_then(Result::ok)
            .filter(|code| code.len() > 1),
        false => None,
    };
    let read_weights = weights.as_ref().and_then(|weights| weights.as_ref().ok());
    match code {
        Some(code)
            if wanted.taken.is_none()
                && (is_named("code") || is_plainly_code(&code, read_weights)) =>
        {
            Some(as_code(Ok(code)))
        }
        _ => {
            let mut import = as_weights(text, weights?, request(Values::Weights), pace).await;
            import.others.extend(
                code.filter(given::is_binary_prefix_code)
                    .map(|_| ImportKind::Code),
            );
            Some(import)
        }
    }
}
