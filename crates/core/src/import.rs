//! What an opened or pasted text is: an export, a tree, a table of weights, or just a text.

use crate::error::{Error, Result, skipped_note};
use crate::limits;
use crate::scenario::{Algorithm, Edit, Keyword, Notation, Scenario};
use crate::words::say;
use huffscope_codes::{Pace, Radix, finish};
use huffscope_formats::entries::quote;
use huffscope_formats::json::{self, Saved, SavedWeight};
use huffscope_formats::table::{self, Origin, Table};
use huffscope_formats::trees::{haskell, preorder};
use huffscope_formats::{self as formats, weights};

/// A longer text is judged by its start before all of it is read as a table.
const SAMPLE: usize = 1 << 13;
/// A paste cannot wait, so it is judged by this many lines.
const PASTED_LINES: usize = 2000;
const LARGEST_EXPORT: usize = 16 * limits::MB;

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
    pub edits: Result<Vec<Edit>>,
    /// A sentence on what was left out.
    pub note: Option<String>,
}

impl Import {
    fn new(taken: Taken, edits: Result<Vec<Edit>>) -> Self {
        Self {
            taken,
            edits,
            note: None,
        }
    }

    fn text() -> Self {
        Self::new(Taken::Text, Ok(Vec::new()))
    }

    /// The weights replace the message, as does each way to mend them.
    fn weights(list: Result<&str>) -> Self {
        let edits = match list {
            Ok(list) => Ok(vec![Edit::Weights(Some(list.into())), Edit::Text(None)]),
            Err(error) => Err(error.fixes_followed_by(&Edit::Text(None))),
        };
        Self::new(Taken::Weights, edits)
    }

    fn tree(text: &str) -> Self {
        let edits = vec![
            Edit::Algorithm(Algorithm::Custom),
            Edit::OwnCode(Notation::Tree, text.trim().into()),
            Edit::Text(None),
            Edit::Weights(None),
            Edit::Radix(Radix::BINARY),
        ];
        Self::new(Taken::Tree, Ok(edits))
    }
}

/// Refuses a file by its size alone, so that it need not be read.
pub fn check_file(name: &str, bytes: u64) -> Result<()> {
    if bytes > limits::FILE as u64 {
        let megabytes = bytes.div_ceil(limits::MB as u64).to_string();
        return Err(Error::new(say!(file_too_long, name, megabytes)));
    }
    Ok(())
}

/// Takes normalized text as what it seems to be, or as `wanted`. `name` is a file's, or empty.
pub async fn import(name: &str, text: &str, wanted: Option<Taken>, pace: &Pace) -> Import {
    match wanted {
        Some(Taken::Text) => return Import::text(),
        None if text.len() <= LARGEST_EXPORT && json::is_export(text) => {
            return Import::new(Taken::Export, reopen(text).map(|edit| vec![edit]));
        }
        None if text.len() <= limits::TYPED && is_tree(text) => return Import::tree(text),
        _ => {}
    }
    let ending = name.rsplit_once('.').map_or("", |(_, ending)| ending);
    let is_table = wanted == Some(Taken::Weights)
        || ["csv", "tsv"]
            .iter()
            .any(|known| known.eq_ignore_ascii_case(ending));
    if is_table && text.len() > limits::TABLE {
        return Import::weights(Err(Error::new(say!(table_too_long))));
    }
    if !is_table && !may_be_table(text) {
        return Import::text();
    }
    as_weights(text, is_table, &pace.during(say!(working_weights)))
        .await
        .unwrap_or_else(Import::text)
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
    if !start.trim().contains('\n') {
        return false;
    }
    let found = finish(import("", start, None, &Pace::default()));
    found.taken == Taken::Weights && !found.edits.is_err_and(|error| error.fixes().is_empty())
}

/// A malformed tree is still a tree, so that it gets its message; but a list with bullets is not one.
fn is_tree(text: &str) -> bool {
    let text = text.trim();
    let most_words = if text.starts_with(|c: char| c.is_ascii_digit()) {
        2
    } else {
        1
    };
    haskell::is_haskell(text) && text.contains(['\'', '"'])
        || preorder::is_preorder(text) && text.split_whitespace().nth(most_words).is_none()
}

/// Below its titles, every row of a table has a number.
fn may_be_table(text: &str) -> bool {
    let has_number = |line: &str| line.is_empty() || line.contains(|c: char| c.is_ascii_digit());
    text.len() <= SAMPLE
        || text.len() <= limits::TABLE && text.lines().skip(5).take(20).all(has_number)
}

/// `None` if it is better taken as text. `is_table` says that it is known to hold weights.
async fn as_weights(text: &str, is_table: bool, pace: &Pace) -> Option<Import> {
    pace.rest(0, 1).await;
    let listed = weights::plain(text);
    let is_question = |error: &formats::Error| matches!(error, formats::Error::AmbiguousNumber(_));
    let is_plausible = |table: &Table| {
        let other_rows = table.skipped.iter().filter(|part| part.is_text()).count();
        is_table || table.entries >= 2 && other_rows <= table.entries + 2
    };
    // A typed list with two entries to the line is not a table with spare columns.
    let is_list = |table: &Table| {
        text.contains([':', '='])
            && listed
                .as_ref()
                .is_ok_and(|source| source.len() > table.entries)
    };
    match table::read(text, Origin::Saved, pace).await {
        Some(Ok(table)) if is_plausible(&table) && !is_list(&table) => {
            return Some(Import {
                note: skipped_note(&table.skipped),
                ..Import::weights(Ok(&table.list))
            });
        }
        Some(Err(error))
            if is_question(&error) || listed.is_err() && (is_table || text.contains('\t')) =>
        {
            return Some(Import::weights(Err(error.into())));
        }
        _ => {}
    }
    let list = match listed {
        Ok(source) if source.len() >= 2 || is_table && !source.is_empty() => Ok(text.trim()),
        Ok(_) if is_table => Err(Error::new(say!(no_weights_in_it))),
        Err(error) if is_table || is_question(&error) => Err(error.into()),
        _ => return None,
    };
    Some(Import::weights(list))
}

fn reopen(export: &str) -> Result<Edit> {
    let saved = json::read(export)?;
    let link = saved.link.clone().unwrap_or_else(|| link_for(&saved));
    match Scenario::from_link(&link) {
        (scenario, None) => Ok(Edit::Open(Box::new(scenario))),
        (_, Some(problem)) => Err(problem.into()),
    }
}

/// An export without a link opens as its tree, or else as its weights.
fn link_for(saved: &Saved) -> String {
    let entry = |entry: &SavedWeight| {
        Some(format!(
            "{}:{}",
            quote(&entry.symbol),
            entry.weight.as_ref()?
        ))
    };
    let weights = saved
        .codewords
        .iter()
        .filter_map(entry)
        .collect::<Vec<_>>()
        .join(", ");
    let mut edits = vec![Edit::Weights(Some(weights.into()))];
    let mut algorithm = saved
        .algorithm
        .as_deref()
        .unwrap_or(Algorithm::Huffman.key());
    if let Some(tree) = saved.preorder.as_deref() {
        edits.push(Edit::OwnCode(Notation::Tree, tree.into()));
        algorithm = Algorithm::Custom.key();
    }
    Scenario::default().edited(&edits).to_link_under(algorithm)
}
