//! Words for what `huffscope-formats` could not read or write, and for what it left out.

use super::alert::Error;
use crate::scenario::Edit;
use crate::words::{listed, say};
use huffscope_formats::error::{
    self as formats, AmbiguousNumber, EntryFault, NumberFault, Place, TreeFault, TreePart,
    ValueKind,
};
use huffscope_formats::symbol::visible;
use huffscope_formats::table::Skipped;
use huffscope_formats::trees::tikz;

fn place_name(place: Place) -> String {
    match place {
        Place::Entry(number) => say!(place_entry, number = number.to_string()),
        Place::Row(number) => say!(place_row, number = number.to_string()),
        Place::Column(number) => say!(place_column, number = number.to_string()),
    }
}

fn in_entry(place: &str, typed: &str, fault: EntryFault) -> String {
    match fault {
        EntryFault::EmptySymbol => say!(entry_empty_symbol, place, typed),
        EntryFault::SeparatorForSymbol => say!(entry_separator_for_symbol, place, typed),
        EntryFault::MissingSymbol => say!(entry_missing_symbol, place, typed),
        EntryFault::BlankSymbol => say!(entry_blank_symbol, place, typed),
        EntryFault::Repeated { name, first } => say!(
            entry_repeated,
            place,
            typed,
            name = visible(&name),
            first = first.to_string()
        ),
        EntryFault::MissingValue(ValueKind::Weight) => say!(entry_missing_weight, place, typed),
        EntryFault::MissingValue(ValueKind::Codeword) => say!(entry_missing_codeword, place, typed),
        EntryFault::MissingValue(ValueKind::Length) => say!(entry_missing_length, place, typed),
        EntryFault::Number(NumberFault::NotANumber) => say!(entry_not_a_number, place, typed),
        EntryFault::Number(NumberFault::Negative) => say!(entry_negative, place, typed),
        EntryFault::Number(NumberFault::ZeroDenominator) => {
            say!(entry_zero_denominator, place, typed)
        }
        EntryFault::Number(NumberFault::PastLimit) => say!(entry_past_limit, place, typed),
        EntryFault::Number(NumberFault::MixedSeparators) => {
            say!(entry_mixed_separators, place, typed)
        }
        EntryFault::NotDigits(radix) => say!(
            entry_not_digits,
            place,
            typed,
            radix,
            last = radix.last_digit()
        ),
        EntryFault::CodewordTooLong => say!(entry_codeword_too_long, place, typed),
        EntryFault::BadLength => say!(entry_bad_length, place, typed),
    }
}

fn part_name(part: TreePart) -> String {
    match part {
        TreePart::Radix => say!(tree_part_radix),
        TreePart::Node => say!(tree_part_node),
        TreePart::Constructor => say!(tree_part_constructor),
        TreePart::Weight => say!(tree_part_weight),
        TreePart::QuotedSymbol => say!(tree_part_quoted_symbol),
        TreePart::Closing(mark) => say!(tree_part_closing, mark),
        TreePart::PreorderEscape => say!(
            tree_part_preorder_escape,
            escapes = r"\* \$ \\ \{ \} \s \n \t \u{1a}"
        ),
        TreePart::HaskellEscape => say!(tree_part_haskell_escape),
        TreePart::End => say!(tree_part_end),
    }
}

fn in_tree(position: usize, fault: TreeFault) -> String {
    match fault {
        TreeFault::Expected(part, Some(found)) => {
            say!(tree_unexpected, position, expected = part_name(part), found)
        }
        TreeFault::Expected(part, None) => {
            say!(tree_ends_early, position, expected = part_name(part))
        }
        TreeFault::TooDeep => say!(tree_too_deep, position),
        TreeFault::EmptySymbol => say!(tree_empty_symbol, position),
        TreeFault::Repeated { name } => say!(tree_repeated, position, name = visible(&name)),
    }
}

/// Asks which of two weight lists was meant.
fn ambiguity(
    AmbiguousNumber {
        place,
        number,
        as_thousands,
        as_decimals,
    }: AmbiguousNumber,
) -> Error {
    let whole = number.replace([',', '.'], "");
    let decimal = number.replace(',', ".");
    Error::new(say!(
        number_ambiguous,
        place = place_name(place),
        number,
        whole,
        decimal
    ))
    .with_fix(
        say!(number_read_as, number = whole),
        [Edit::Weights(Some(as_thousands.into()))],
    )
    .with_fix(
        say!(number_read_as, number = decimal),
        [Edit::Weights(Some(as_decimals.into()))],
    )
}

impl From<formats::Error> for Error {
    fn from(error: formats::Error) -> Self {
        use formats::Error::*;
        Self::new(match error {
            Codes(error) => return error.into(),
            AmbiguousNumber(number) => return ambiguity(*number),
            Entry {
                place,
                typed,
                fault,
            } => in_entry(&place_name(place), &typed, fault),
            UnclosedQuote { position, rest } => {
                say!(quote_unclosed, position = position.to_string(), rest)
            }
            Tree { position, fault } => in_tree(position, fault),
            TreeWithoutSymbols => say!(tree_without_symbols),
            SymbolOnInternalNode { name } => {
                say!(export_symbol_on_internal_node, name = visible(&name))
            }
            NotBinary(radix) => say!(export_not_binary, radix),
            TooWideForTex => say!(export_too_wide_for_tex, nodes = tikz::MOST_NODES),
            Json { reason } => say!(json_unreadable, reason),
            JsonVersion(version) => say!(json_version, version = version.to_string()),
        })
    }
}

/// A sentence on what a table had in it besides weights, if anything.
pub(crate) fn skipped_note(skipped: &[Skipped]) -> Option<String> {
    let name = |part: &Skipped| match part {
        Skipped::Title(text) => say!(skipped_title, text),
        Skipped::Header(text) => say!(skipped_header, text),
        Skipped::RepeatedHeader(text) => say!(skipped_repeated_header, text),
        Skipped::SecondHeader(text) => say!(skipped_second_header, text),
        Skipped::Note(text) => say!(skipped_note, text),
        Skipped::Total(text) => say!(skipped_total, text),
        Skipped::EmptyRows(rows) => say!(skipped_empty_rows, rows),
        Skipped::OtherColumns(columns) => say!(skipped_other_columns, columns),
        Skipped::OtherRows(rows) => say!(skipped_other_rows, rows),
    };
    (!skipped.is_empty()).then(|| say!(skipped, parts = listed(skipped, name)))
}
