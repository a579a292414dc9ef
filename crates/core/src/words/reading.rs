//! How a list was read, so that no guess is made in silence.

use super::lists::listed;
use super::say::say;
use huffscope_formats::listing::{Column, Form, Listing, Skipped};

fn form_note(listing: &Listing) -> Option<String> {
    let form = match listing.form {
        Form::Plain => return None,
        Form::Quoted => "quoted",
        Form::PythonDict => "python",
        Form::Json => "json",
        Form::JavaMap => "java",
        Form::JavaScriptObject => "javascript",
        Form::Pairs => "pairs",
        Form::Records => "records",
        Form::ParallelLists => "parallel",
        Form::Bracketed | Form::Unnamed => "unnamed",
        Form::ByTurns => "turns",
        Form::Prose => "prose",
        Form::ValueFirst => "reversed",
        Form::Table => "table",
        Form::Markdown => "markdown",
        Form::Latex => "latex",
        Form::Steps => "steps",
        Form::AlternateLines => "alternate",
    };
    Some(say!(read_as, form, symbols = listing.len()))
}

fn skipped_note(skipped: &[Skipped]) -> Option<String> {
    let name = |part: &Skipped| match part {
        Skipped::Title(text) => say!(skipped_title, text),
        Skipped::Header(text) => say!(skipped_header, text),
        Skipped::RepeatedHeader(text) => say!(skipped_repeated_header, text),
        Skipped::SecondHeader(text) => say!(skipped_second_header, text),
        Skipped::Note(text) => say!(skipped_note, text),
        Skipped::Total(text) => say!(skipped_total, text),
        Skipped::Words(text) => say!(skipped_words, text),
        Skipped::EmptyRows(rows) => say!(skipped_empty_rows, rows),
        Skipped::OtherColumns(columns) => say!(skipped_other_columns, columns),
        Skipped::OtherRows(rows) => say!(skipped_other_rows, rows),
        Skipped::CodeFence => say!(skipped_code_fence),
    };
    (!skipped.is_empty()).then(|| say!(skipped, parts = listed(skipped, name)))
}

/// The form of a list and what was left out of it. `None` for a plain list.
pub(crate) fn how_read(listing: &Listing) -> Option<String> {
    let sentences = form_note(listing)
        .into_iter()
        .chain(skipped_note(&listing.skipped));
    sentences.reduce(|first, second| say!(two_sentences, first, second))
}

pub(crate) fn column_name(column: &Column) -> String {
    column.heading.as_deref().map_or_else(
        || say!(place_column, number = column.number.to_string()),
        huffscope_formats::symbol::excerpt,
    )
}
