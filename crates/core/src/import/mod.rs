//! What an opened or pasted text is: an export, a tree, a code, a list of weights, or just a text.

pub(crate) mod decoding;

mod lists;
mod outcome;
mod report;
mod saved;

pub use outcome::{Import, ImportKind, ImportOptions};
pub use report::{ENCODINGS, encoding_name, import_report};

use crate::error::{Error, Result};
use crate::i18n::{list_text, tr};
use crate::limits;
use crate::on_demand::on_demand;
use crate::practice::class::is_class;
use crate::scenario::{
    ClassFile, CodeNotation, Document, Edit, EditedList, InputEdit, PresentationEdit, ViewEdit,
    WorkbookSheet,
};
use huffscope_codes::{Pace, finish};
use huffscope_formats::json;
use huffscope_formats::symbol::excerpt;
use huffscope_formats::text::normalize;
use huffscope_formats::trees::{haskell, preorder};
use outcome::typed_code;
use std::sync::Arc;

/// A paste cannot wait, so it is judged by this many lines.
const PASTED_LINES: usize = 2000;
const MAX_EXPORT_SIZE: usize = 16 * limits::MB;

/// Refuses a file by its size alone, so that it need not be read.
pub fn check_file(name: &str, bytes: u64) -> Result<()> {
    if bytes > limits::FILE as u64 {
        let megabytes = bytes.div_ceil(limits::MB as u64).to_string();
        return Err(Error::new(tr!(file_too_long, name, megabytes)));
    }
    Ok(())
}

/// Takes normalized text as what it seems to be, or as `wanted`. `name` is a file's, or empty.
pub async fn import(name: &str, text: &str, wanted: &ImportOptions, pace: &Pace) -> Import {
    taken(name, text, wanted, pace)
        .await
        .unwrap_or_else(|error| Import::new(ImportKind::Text, Err(error)))
}

/// The same for a whole file, or without a name for a paste. If it is taken as text, the edits make it the message.
pub async fn open(document: &Arc<Document>, wanted: &ImportOptions, pace: &Pace) -> Import {
    let opened = opening(document, wanted, pace).await;
    opened.unwrap_or_else(|error| Import::new(ImportKind::Text, Err(error)))
}

/// As a class's answers, if that is allowed, and is wanted or plain to see.
async fn open_document(
    document: &Arc<Document>,
    wanted: &ImportOptions,
    pace: &Pace,
) -> Result<Import> {
    let file = ClassFile {
        sheet: wanted.sheet.clone(),
        ..ClassFile::new(document.clone())
    };
    let is_readable = wanted.allows_class
        && document.bytes.len() <= limits::CLASS_FILE
        && (document.text.is_some() || !document.sheets.is_empty());
    if !(is_readable
        && wanted
            .taken
            .map_or_else(|| is_class(&file), |taken| taken == ImportKind::Class))
    {
        let mut import = open_as_input(document, wanted, pace).await;
        import
            .others
            .extend((is_readable && !document.name.is_empty()).then_some(ImportKind::Class));
        return Ok(import);
    }
    Ok(Import {
        sheet: file
            .sheet
            .clone()
            .or(document.sheets.first().map(|sheet| sheet.name.clone())),
        others: Vec::new(),
        ..Import::new(
            ImportKind::Class,
            Ok(vec![Edit::View(ViewEdit::Class(Some(file)))]),
        )
    })
}

on_demand!(async fn opening(document: &'a Arc<Document>, wanted: &'a ImportOptions, pace: &'a Pace) -> Import = open_document);

async fn open_as_input(document: &Arc<Document>, wanted: &ImportOptions, pace: &Pace) -> Import {
    let mut found = match &document.text {
        Some(text) => import(&document.name, text, wanted, pace).await,
        None if document.sheets.is_empty() || wanted.taken == Some(ImportKind::Text) => {
            Import::text()
        }
        None => sheet(&document.sheets, wanted, pace)
            .await
            .unwrap_or_else(|error| Import::new(ImportKind::Weights, Err(error))),
    };
    if found.taken == ImportKind::Text {
        // Pasted text goes into the box, and a file stands in for it.
        found.edits = found.edits.map(|_| match &document.text {
            Some(text) if document.name.is_empty() => {
                vec![
                    Edit::Input(InputEdit::Text(Some(text.as_str().into()))),
                    Edit::Input(InputEdit::Weights(None)),
                ]
            }
            _ => vec![Edit::Input(InputEdit::File(document.clone()))],
        });
    }
    found
}

on_demand!(async fn taken(name: &'a str, text: &'a str, wanted: &'a ImportOptions, pace: &'a Pace) -> Import = take);

async fn take(name: &str, text: &str, wanted: &ImportOptions, pace: &Pace) -> Result<Import> {
    let pace = &pace.during(tr!(working_weights));
    Ok(match wanted.taken {
        Some(ImportKind::Text) => as_message(text, pace).await,
        None if text.len() <= MAX_EXPORT_SIZE && json::is_export(text) => Import::new(
            ImportKind::Export,
            saved::reopen(text).map(|edit| vec![edit]),
        ),
        None if text.len() <= limits::TYPED && is_tree(text) => Import::new(
            ImportKind::Tree,
            Ok(typed_code(CodeNotation::Tree, text.trim())),
        ),
        _ => match lists::import(name, text, wanted, pace).await {
            Some(import) => with_table_on_offer(import, text),
            None => as_message(text, pace).await,
        },
    })
}

async fn as_message(text: &str, pace: &Pace) -> Import {
    let others = lists::may_be_weights(text, pace)
        .await
        .then_some(ImportKind::Weights);
    Import {
        others: Vec::from_iter(others),
        ..Import::text()
    }
}

/// A list that was refused is in no box, so its alert is the way to the table.
fn with_table_on_offer(import: Import, text: &str) -> Import {
    if import.taken != ImportKind::Weights || text.len() > limits::TYPED {
        return import;
    }
    let mut edits = lists::weights(text.trim().into());
    edits.push(Edit::Presentation(PresentationEdit::EditAsTable(Some(
        EditedList::Weights,
    ))));
    Import {
        edits: import
            .edits
            .map_err(|error| error.with_fix(tr!(input_table_open), edits)),
        ..import
    }
}

/// The sheet that was asked for; or else the first that reads as a list; or else the first, with its error.
async fn read_sheet(
    sheets: &[WorkbookSheet],
    wanted: &ImportOptions,
    pace: &Pace,
) -> Result<Import> {
    let mut refused = None;
    // A sheet of notes can pass for a bare list, so those with columns are tried first.
    let has_columns = |sheet: &&WorkbookSheet| {
        sheet
            .csv
            .lines()
            .filter(|line| line.contains(','))
            .nth(1)
            .is_some()
    };
    let (tables, others): (Vec<_>, Vec<_>) = sheets.iter().partition(has_columns);
    for sheet in tables
        .into_iter()
        .chain(others)
        .filter(|sheet| wanted.sheet.as_ref().is_none_or(|name| *name == sheet.name))
    {
        let import = Import {
            sheet: Some(sheet.name.clone()),
            ..take("sheet.csv", &normalize(&sheet.csv), wanted, pace).await?
        };
        if import.edits.is_ok() {
            return Ok(import);
        }
        refused.get_or_insert(import);
    }
    let names = || list_text(sheets, |sheet| excerpt(&sheet.name));
    refused.ok_or_else(|| {
        Error::new(tr!(
            workbook_no_sheet,
            sheet = wanted.sheet.as_deref().unwrap_or_default(),
            sheets = names()
        ))
    })
}

on_demand!(async fn sheet(sheets: &'a [WorkbookSheet], wanted: &'a ImportOptions, pace: &'a Pace) -> Import = read_sheet);

/// Whether normalized text, pasted into an input box, is plainly something to import and not text for that box.
pub fn is_import(text: &str) -> bool {
    if json::is_export(text) || is_tree(text) {
        return true;
    }
    let start = match text.match_indices('\n').nth(PASTED_LINES) {
        Some((end, _)) if !lists::is_bracketed(text) => &text[..end],
        _ => text,
    };
    if !start.trim().contains('\n') && !lists::is_bracketed(start) {
        return false;
    }
    let found = finish(lists::import(
        "",
        start,
        &ImportOptions::default(),
        &Pace::default(),
    ));
    found.is_some_and(|found| !found.edits.is_err_and(|error| error.fixes().is_empty()))
}

/// What becomes of a paste into an input box.
#[derive(Debug, PartialEq)]
pub enum PasteAction {
    /// It is text for that box.
    Typed,
    /// It replaces what the Weights box holds, as it is.
    Kept(Vec<Edit>),
    /// It is opened as if it were a file.
    Imported,
}

async fn judge_paste(text: &str, is_into_weights: bool) -> Result<PasteAction> {
    Ok(if !is_import(text) {
        PasteAction::Typed
    } else if is_into_weights && !is_tree(text) && lists::reads_the_same_typed(text) {
        PasteAction::Kept(lists::weights(text.into()))
    } else {
        PasteAction::Imported
    })
}

on_demand!(
    /// For normalized text. It never rests, since a paste cannot wait.
    pub async fn pasted(text: &'a str, is_into_weights: bool) -> PasteAction = judge_paste
);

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
