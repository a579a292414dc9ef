//! A struct for each message, and the names of the options' values, which `build.rs` writes from the catalogue.
#![allow(
    non_camel_case_types,
    reason = "a struct has the id of its message, so that one search finds both"
)]

use super::arguments::Argument;
use super::english::Piece::{Message, Select, Text, Value};
use super::english::{Pattern, Variants};
use super::translator::message;

include!(concat!(env!("OUT_DIR"), "/messages.rs"));

#[cfg(test)]
mod tests {
    use super::{ALL, Argument, NAMES, Pattern};
    use crate::i18n::bundle::{Bundle, Translation};
    use crate::i18n::english::{Piece, format};
    use crate::scenario::Language;
    use std::iter::repeat;

    const CATALOGUE: &str = include_str!("../../locales/en.ftl");

    /// The keys that are words, but for the plural form.
    fn words(pattern: Pattern) -> Vec<&'static str> {
        let of_piece = |piece: &Piece| match *piece {
            Piece::Message(inner) => words(inner),
            Piece::Select(variants) => variants
                .keyed
                .iter()
                .flat_map(|&(key, inner)| words(inner).into_iter().chain([key]))
                .chain(words(variants.default))
                .filter(|key| *key != "one" && key.parse::<usize>().is_err())
                .collect(),
            Piece::Text(_) | Piece::Value(_) => Vec::new(),
        };
        pattern.iter().flat_map(of_piece).collect()
    }

    #[test]
    fn each_compiled_message_reads_as_fluent_formats_it() {
        let fluent = Bundle::new(Language::En, CATALOGUE);
        for &(id, english, names) in ALL {
            let words = words(english);
            let mut values: Vec<&dyn Argument> =
                vec![&0usize, &1usize, &2usize, &12_345usize, &"2.5"];
            values.extend(words.iter().map(|word| word as &dyn Argument));
            // One argument has any of the values, and all the others have any other.
            for varied in 0..names.len().max(1) {
                for (&own, &others) in values.iter().flat_map(|own| repeat(own).zip(&values)) {
                    let value = |index| if index == varied { own } else { others };
                    let arguments = Vec::from_iter(names.iter().copied().zip((0..).map(value)));
                    let expected = fluent.text(id, None, &arguments);
                    assert_eq!(Some(format(english, &arguments)), expected, "{id}");
                }
            }
        }
    }

    #[test]
    fn each_compiled_name_reads_as_fluent_formats_it() {
        let fluent = Bundle::new(Language::En, CATALOGUE);
        for &(id, names) in NAMES {
            for &(key, english) in names {
                assert_eq!(Some(format(english, &[])), fluent.text(id, Some(key), &[]));
            }
        }
    }
}
