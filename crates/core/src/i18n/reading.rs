//! How a list was read, so that no guess is made in silence.

use super::lists::list_text;
use super::numbers::decimal;
use super::tr::tr;
use huffscope_formats::list::Sign;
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
    Some(tr!(read_as, form, symbols = listing.len()))
}

fn skipped_note(skipped: &[Skipped]) -> Option<String> {
    let name = |part: &Skipped| match part {
        Skipped::Title(text) => tr!(skipped_title, text),
        Skipped::Header(text) => tr!(skipped_header, text),
        Skipped::RepeatedHeader(text) => tr!(skipped_repeated_header, text),
        Skipped::SecondHeader(text) => tr!(skipped_second_header, text),
        Skipped::Note(text) => tr!(skipped_note, text),
        Skipped::Total(text) => tr!(skipped_total, text),
        Skipped::Words(text) => tr!(skipped_words, text),
        Skipped::EmptyRows(rows) => tr!(skipped_empty_rows, rows),
        Skipped::OtherColumns(columns) => tr!(skipped_other_columns, columns),
        Skipped::OtherRows(rows) => tr!(skipped_other_rows, rows),
        Skipped::CodeFence => tr!(skipped_code_fence),
    };
    (!skipped.is_empty()).then(|| tr!(skipped, parts = list_text(skipped, name)))
}

/// The form of a list and what was left out of it. `None` for a plain list.
pub(crate) fn how_read(listing: &Listing) -> Option<String> {
    let sentences = form_note(listing)
        .into_iter()
        .chain(skipped_note(&listing.skipped));
    sentences.reduce(|first, second| tr!(two_sentences, first, second))
}

pub(crate) fn column_name(column: &Column) -> String {
    column.heading.as_deref().map_or_else(
        || tr!(place_column, number = column.number.to_string()),
        huffscope_formats::symbol::excerpt,
    )
}

pub(crate) fn sign_text(sign: &Sign) -> String {
    match sign {
        Sign::NumberAsSymbol(text) => tr!(warning_number_as_symbol, text),
        Sign::StrayMark(text) => tr!(warning_stray_mark, text),
        Sign::UnusedNumbers(text) => tr!(warning_unused_numbers, text),
        Sign::Total(text) => tr!(warning_total, text),
        Sign::Count(text) => tr!(warning_count, text),
        Sign::NotOne(sum) => tr!(warning_not_one, sum = decimal(*sum)),
        Sign::LeadingZeros(text) => tr!(warning_leading_zeros, text),
        Sign::CharacterCodes => tr!(warning_character_codes),
        Sign::CodesAndCounts => tr!(warning_codes_and_counts),
        Sign::MissingSymbol => tr!(warning_missing_symbol),
        _ => tr!(warning_other),
    }
}
