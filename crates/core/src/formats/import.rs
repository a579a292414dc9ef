//! What an opened or pasted text is: an export, a tree, a table of weights, or just a text.

use super::{haskell, json, preorder};
use crate::error::{Error, Result};
use crate::limits;
use crate::pace::{Pace, finish};
use crate::scenario::Edit;
use crate::source::list;
use crate::source::table::{self, Origin, Table};

/// A saved table has more in it than its weight list, which is held to the limit on typed text.
const LARGEST_TABLE: usize = 4 * limits::MB;
/// A longer text is judged by its start before all of it is read as a table.
const SAMPLE: usize = 1 << 13;
/// A paste cannot wait, so it is judged by this many lines.
const PASTED_LINES: usize = 2000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Taken {
    Text,
    Weights,
    Tree,
    Export,
}

pub struct Import {
    pub taken: Taken,
    /// What to do with it, unless it was taken as text.
    pub edit: Result<Edit>,
    pub skipped: Option<String>,
}

/// Takes normalized text as what it seems to be, or as `wanted`. `name` is a file's, or empty.
pub async fn import(name: &str, text: &str, wanted: Option<Taken>, pace: &Pace) -> Import {
    let done = |taken, edit| Import {
        taken,
        edit,
        skipped: None,
    };
    let as_text = || done(Taken::Text, Ok(Edit::default()));
    let ending = name.rsplit_once('.').map_or("", |(_, ending)| ending);
    let is_table = wanted == Some(Taken::Weights)
        || ["csv", "tsv"]
            .iter()
            .any(|known| known.eq_ignore_ascii_case(ending));
    if wanted == Some(Taken::Text) {
        return as_text();
    }
    if wanted.is_none() && text.len() <= 4 * LARGEST_TABLE && json::is_export(text) {
        return done(
            Taken::Export,
            json::read(text).map(|link| Edit::open(&link)),
        );
    }
    if wanted.is_none() && text.len() <= limits::TYPED && is_tree(text) {
        return done(
            Taken::Tree,
            Ok(Edit::set("algo", "custom")
                .and("tree", text.trim())
                .without("text")
                .without("weights")
                .without("radix")),
        );
    }
    if text.len() > LARGEST_TABLE {
        return if is_table {
            done(
                Taken::Weights,
                Err(Error::new("A table of weights has a limit of 4 MB.")),
            )
        } else {
            as_text()
        };
    }
    let has_number = |line: &str| line.is_empty() || line.contains(|c: char| c.is_ascii_digit());
    if !is_table && text.len() > SAMPLE && !text.lines().skip(5).take(20).all(has_number) {
        return as_text();
    }
    match weights(text, is_table, pace).await {
        Some((edit, skipped)) => Import {
            taken: Taken::Weights,
            edit,
            skipped,
        },
        None => as_text(),
    }
}

/// Whether normalized text, pasted into an input box, is plainly something to import and not text for that box.
pub fn is_import(text: &str) -> bool {
    if json::is_export(text) || is_tree(text) {
        return true;
    }
    let start = text
        .match_indices('\n')
        .nth(PASTED_LINES)
        .map_or(text, |(end, _)| &text[..end]);
    start.trim().contains('\n') && {
        let found = finish(import("", start, None, &Pace::default()));
        found.taken == Taken::Weights && !found.edit.is_err_and(|error| error.fixes().is_empty())
    }
}

/// A malformed tree is still a tree, so that it gets its message; but a list with bullets is not one.
fn is_tree(text: &str) -> bool {
    let text = text.trim();
    let has_radix = text.starts_with(|c: char| c.is_ascii_digit());
    let words = text.split_whitespace().take(4).count();
    haskell::is_haskell(text) && text.contains(['\'', '"'])
        || preorder::is_preorder(text) && words <= 1 + usize::from(has_radix)
}

async fn weights(
    text: &str,
    is_table: bool,
    pace: &Pace,
) -> Option<(Result<Edit>, Option<String>)> {
    let edit = |list: &str| Edit::set("weights", list).without("text");
    let offered = |error: Error| {
        let fixes = error
            .fixes()
            .iter()
            .fold(Error::new(error.to_string()), |error, offer| {
                error.fix(&offer.label, offer.edit.clone().without("text"))
            });
        (Err(fixes), None)
    };
    pace.rest("Reading the weights", 0, 1).await;
    let listed = list::plain(text);
    let is_plausible =
        |table: &Table| is_table || table.entries >= 2 && table.skipped_rows <= table.entries + 2;
    // A typed list with two entries to the line is not a table with spare columns.
    let is_list = |table: &Table| {
        text.contains([':', '='])
            && listed
                .as_ref()
                .is_ok_and(|source| source.len() > table.entries)
    };
    match table::read(text, Origin::Saved, pace).await {
        Some(Ok(table)) if is_plausible(&table) && !is_list(&table) => {
            return Some((Ok(edit(&table.list)), table.skipped));
        }
        Some(Err(error))
            if !error.fixes().is_empty()
                || listed.is_err() && (is_table || text.contains('\t')) =>
        {
            return Some(offered(error));
        }
        _ => {}
    }
    match listed {
        Ok(source) if source.len() >= 2 || is_table && !source.is_empty() => {
            Some((Ok(edit(text.trim())), None))
        }
        Ok(_) => is_table.then(|| (Err(Error::new("There are no weights in it.")), None)),
        Err(error) => (is_table || !error.fixes().is_empty()).then(|| offered(error)),
    }
}
