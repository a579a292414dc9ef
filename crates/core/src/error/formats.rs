//! Messages for what `huffscope-formats` could not read or write.

use super::alert::Error;
use crate::i18n::tr;
use crate::scenario::{Edit, InputEdit, UserText};
use huffscope_formats::error::{
    BracketFault, Doubt, EntryFault, NumberFault, Place, Question, TreeFault, TreePart,
    {self as formats},
};
use huffscope_formats::symbol::{excerpt, visible};

use huffscope_formats::values::Values;

fn place_name(place: Place) -> String {
    match place {
        Place::Entry(number) => tr!(place_entry, number = number.to_string()),
        Place::Row(number) => tr!(place_row, number = number.to_string()),
        Place::Column(number) => tr!(place_column, number = number.to_string()),
    }
}

fn in_entry(place: &str, typed: &str, fault: EntryFault) -> String {
    match fault {
        EntryFault::EmptySymbol => tr!(entry_empty_symbol, place, typed),
        EntryFault::SeparatorForSymbol => tr!(entry_separator_for_symbol, place, typed),
        EntryFault::MissingSymbol => tr!(entry_missing_symbol, place, typed),
        EntryFault::BlankSymbol => tr!(entry_blank_symbol, place, typed),
        EntryFault::Repeated { name, first } => tr!(
            entry_repeated,
            place,
            typed,
            name = visible(&name),
            first = first.to_string()
        ),
        EntryFault::MissingValue(Values::Weights) => tr!(entry_missing_weight, place, typed),
        EntryFault::MissingValue(Values::Codewords(_)) => {
            tr!(entry_missing_codeword, place, typed)
        }
        EntryFault::UnlikeTheOthers => tr!(entry_unlike_the_others, place, typed),
        EntryFault::MissingValue(Values::Lengths) => tr!(entry_missing_length, place, typed),
        EntryFault::Number(NumberFault::NotANumber) => tr!(entry_not_a_number, place, typed),
        EntryFault::Number(NumberFault::Negative) => tr!(entry_negative, place, typed),
        EntryFault::Number(NumberFault::ZeroDenominator) => {
            tr!(entry_zero_denominator, place, typed)
        }
        EntryFault::Number(NumberFault::PastLimit) => tr!(entry_past_limit, place, typed),
        EntryFault::Number(NumberFault::MixedSeparators) => {
            tr!(entry_mixed_separators, place, typed)
        }
        EntryFault::NotDigits(radix) => tr!(
            entry_not_digits,
            place,
            typed,
            radix,
            last = radix.last_digit()
        ),
        EntryFault::CodewordTooLong => tr!(entry_codeword_too_long, place, typed),
        EntryFault::BadLength => tr!(entry_bad_length, place, typed),
    }
}

fn part_name(part: TreePart) -> String {
    match part {
        TreePart::Radix => tr!(tree_part_radix),
        TreePart::Node => tr!(tree_part_node),
        TreePart::Constructor => tr!(tree_part_constructor),
        TreePart::Weight => tr!(tree_part_weight),
        TreePart::QuotedSymbol => tr!(tree_part_quoted_symbol),
        TreePart::Closing(mark) => tr!(tree_part_closing, mark),
        TreePart::PreorderEscape => tr!(
            tree_part_preorder_escape,
            escapes = r"\* \$ \\ \{ \} \s \n \t \u{1a}"
        ),
        TreePart::HaskellEscape => tr!(tree_part_haskell_escape),
        TreePart::End => tr!(tree_part_end),
    }
}

fn in_tree(position: usize, fault: TreeFault) -> String {
    match fault {
        TreeFault::Expected(part, Some(found)) => {
            tr!(tree_unexpected, position, expected = part_name(part), found)
        }
        TreeFault::Expected(part, None) => {
            tr!(tree_ends_early, position, expected = part_name(part))
        }
        TreeFault::TooDeep => tr!(tree_too_deep, position),
        TreeFault::EmptySymbol => tr!(tree_empty_symbol, position),
        TreeFault::Repeated { name } => tr!(tree_repeated, position, name = visible(&name)),
    }
}

/// Asks which list was meant, with a button for each that makes its `edits`.
fn ask(Question { doubt, readings }: Question, edits: impl Fn(UserText) -> Vec<Edit>) -> Error {
    let mut labels: Vec<String> = readings.iter().map(|list| excerpt(list)).collect();
    let question = match doubt {
        Doubt::Number { place, number } => {
            let (whole, decimal) = (number.replace([',', '.'], ""), number.replace(',', "."));
            let question = tr!(
                number_ambiguous,
                place = place_name(place),
                number,
                whole,
                decimal
            );
            labels = vec![whole, decimal];
            question
        }
        Doubt::Commas => tr!(question_commas),
        Doubt::Symbols => tr!(question_symbols),
        Doubt::Column => tr!(question_column),
    };
    let action = |error: Error, (reading, list): (String, String)| {
        error.with_fix(tr!(question_read_as, reading), edits(list.into()))
    };
    labels
        .into_iter()
        .zip(readings)
        .fold(Error::new(question), action)
}

/// Whether it is about how the list is written, rather than about one number or symbol in it.
fn is_of_form(error: &formats::Error) -> bool {
    use EntryFault::*;
    match error {
        formats::Error::Entry { fault, .. } => matches!(
            fault,
            SeparatorForSymbol
                | MissingValue(_)
                | UnlikeTheOthers
                | NotDigits(_)
                | BadLength
                | Number(NumberFault::NotANumber)
        ),
        other => matches!(
            other,
            formats::Error::Bracket { .. }
                | formats::Error::UnclosedQuote { .. }
                | formats::Error::UnequalLists(_)
                | formats::Error::NoColumn(_)
        ),
    }
}

impl Error {
    /// For a list of `values` that could not be read. `edits` put a list in its place.
    pub(crate) fn in_list(
        error: formats::Error,
        values: Values,
        edits: impl Fn(UserText) -> Vec<Edit>,
    ) -> Self {
        match error {
            formats::Error::Question(question) => ask(*question, edits),
            _ if is_of_form(&error) => {
                let example = match values {
                    Values::Weights => tr!(weights_example),
                    Values::Codewords(_) => tr!(own_code_example),
                    Values::Lengths => tr!(own_lengths_example),
                };
                Self::new(tr!(
                    list_with_example,
                    problem = Self::from(error).to_string(),
                    example
                ))
            }
            _ => error.into(),
        }
    }
}

impl From<formats::Error> for Error {
    fn from(error: formats::Error) -> Self {
        use formats::Error::*;
        Self::new(match error {
            Codes(error) => return error.into(),
            Question(question) => {
                return ask(*question, |list| {
                    vec![Edit::Input(InputEdit::Weights(Some(list)))]
                });
            }
            Bracket {
                position,
                rest,
                fault,
            } => {
                let position = position.to_string();
                match fault {
                    BracketFault::Unclosed => tr!(bracket_unclosed, position, rest),
                    BracketFault::Unopened => tr!(bracket_unopened, position, rest),
                    BracketFault::TooDeep => tr!(bracket_too_deep, position),
                }
            }
            UnequalLists([(first, items), (second, others)]) => {
                tr!(lists_unequal, first, items, second, others)
            }
            NoColumn(Values::Weights) => tr!(no_column_of_weights),
            NoColumn(Values::Codewords(_)) => tr!(no_column_of_codewords),
            NoColumn(Values::Lengths) => tr!(no_column_of_lengths),
            NoSymbolUsed => tr!(lengths_all_zero),
            Entry {
                place,
                typed,
                fault,
            } => in_entry(&place_name(place), &typed, fault),
            UnclosedQuote { position, rest } => {
                tr!(quote_unclosed, position = position.to_string(), rest)
            }
            Tree { position, fault } => in_tree(position, fault),
            TreeWithoutSymbols => tr!(tree_without_symbols),
            SymbolOnInternalNode { name } => {
                tr!(export_symbol_on_internal_node, name = visible(&name))
            }
            NotBinary(radix) => tr!(export_not_binary, radix),
            TooWideForTex => tr!(export_too_wide_for_tex),
            Json { reason } => tr!(json_unreadable, reason),
            JsonVersion(version) => tr!(json_version, version = version.to_string()),
        })
    }
}
