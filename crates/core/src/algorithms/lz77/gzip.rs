//! The two halves of gzip, each with a button to the other: copies, and Huffman's code for them.

use super::window::Window;
use crate::algorithms::lz::Tokens;
use crate::i18n::tr;
use crate::scenario::{Action, Edit};
use huffscope_codes::Unit;
use huffscope_codes::adaptive::{Alphabet, Standard};
use huffscope_formats::compressed::deflate::{Meaning, Opening};
use huffscope_formats::entries::quote;
use huffscope_formats::lz_tokens::write_symbol;

fn opening(label: String, keys: &[(&str, &str)]) -> Action {
    Edit::OpenLink(
        form_urlencoded::Serializer::new(String::new())
            .extend_pairs(keys)
            .finish(),
    )
    .action(label)
}

/// Opens Huffman's algorithm on the counts of the literals and the lengths.
pub(super) fn huffman_code(tokens: &Tokens<Window>) -> Action {
    let (mut literals, mut lengths) = (
        vec![0usize; tokens.source.len()],
        vec![0usize; tokens.scheme.0.ahead + 1],
    );
    for token in 0..tokens.len() {
        let matched = tokens.matched(token);
        lengths[matched.len()] += 1;
        if tokens.token(token).has_symbol {
            literals[tokens.symbol_at(matched.end)] += 1;
        }
    }
    let literals = literals
        .into_iter()
        .enumerate()
        .map(|(symbol, count)| (tokens.source.name(symbol).to_string(), count));
    let lengths = lengths
        .into_iter()
        .enumerate()
        .skip(1)
        .map(|(length, count)| (tr!(lz77_length_symbol, length), count));
    let entries = literals
        .chain(lengths)
        .filter(|&(_, count)| count > 0)
        .map(|(name, count)| format!("{}:{count}", quote(&name)));
    opening(
        tr!(lz77_to_huffman),
        &[("weights", &Vec::from_iter(entries).join(", "))],
    )
}

/// Opens the first literals and copies of a DEFLATE block in the Decode view. `None` if it has no copy. They stop before a
/// copy from an earlier block.
pub(crate) fn copies_of_block(block: &Opening) -> Option<Action> {
    let bytes = Alphabet::standard(Standard::Bytes, Unit::Bytes);
    let (mut tokens, mut size, mut has_copy) = (Vec::new(), 0, false);
    for field in block.all_fields() {
        match field.meaning {
            Meaning::Literal(byte) => {
                tokens.push(write_symbol(bytes.letters().name(byte.into())));
                size += 1;
            }
            Meaning::Distance { distance, .. } if distance > size => break,
            Meaning::Distance {
                distance, length, ..
            } => {
                tokens.push(format!("({distance},{length})"));
                (size, has_copy) = (size + length, true);
            }
            _ => {}
        }
    }
    let keys = [
        ("algo", "lz77"),
        ("view", "decode"),
        ("symbols", "bytes"),
        ("form", "lzss"),
        ("least", "3"),
        ("window", "32768"),
        ("ahead", "258"),
        ("tokens", &tokens.join(" ")),
    ];
    has_copy.then(|| opening(tr!(lz77_show_copies), &keys))
}
