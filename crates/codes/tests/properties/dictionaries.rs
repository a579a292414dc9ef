//! LZ77, LZ78 and LZW against plain second implementations, and round trips.

use super::seeded;
use huffscope_codes::lz::lz77::{self, Match, Rules, Ties};
use huffscope_codes::lz::{DecodeError, Numbering, Parse, lz78, lzw};
use proptest::collection::vec;
use proptest::prelude::*;

fn messages() -> impl Strategy<Value = Vec<u16>> {
    (1u16..5).prop_flat_map(|letters| vec(0..letters, 0..400))
}

/// Tries every offset.
fn plain_lz77(message: &[u16], rules: Rules) -> Vec<Match> {
    let (mut matches, mut at) = (Vec::new(), 0);
    while at < message.len() {
        let most = rules.ahead.min(message.len() - at) - usize::from(rules.least.is_none());
        let mut best = Match::default();
        for offset in 1..=rules.window.min(at) {
            let length = (0..most)
                .take_while(|index| message[at + index] == message[at + index - offset])
                .count();
            if length >= rules.least.unwrap_or(1)
                && (length > best.length || length == best.length && rules.ties == Ties::Farthest)
            {
                best = Match { offset, length };
            }
        }
        at += if rules.least.is_none() {
            best.length + 1
        } else {
            best.length.max(1)
        };
        matches.push(best);
    }
    matches
}

/// The index of each token's phrase in a list of phrases that starts as `first`.
fn plain_dictionary(
    mut rest: &[u16],
    first: Vec<Vec<u16>>,
    numbering: Numbering,
    sends_next: bool,
) -> Vec<usize> {
    let (mut phrases, mut indices) = (first.clone(), Vec::new());
    while !rest.is_empty() {
        let index = (0..phrases.len())
            .filter(|&index| rest.starts_with(&phrases[index]))
            .max_by_key(|&index| phrases[index].len())
            .unwrap();
        let length = phrases[index].len();
        indices.push(index);
        if phrases.len() < first.len() + numbering.room {
            phrases.extend(rest.get(..=length).map(Vec::from));
        } else if numbering.resets {
            phrases = first.clone();
        }
        rest = &rest[rest.len().min(length + usize::from(sends_next))..];
    }
    indices
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn lz77_finds_what_a_scan_finds_and_decodes(message in messages(), window in 1usize..300, ahead in 1usize..20, least in proptest::option::of(1usize..4), is_far: bool) {
        let rules = Rules { window, ahead, least, ties: if is_far { Ties::Farthest } else { Ties::Nearest } };
        let matches = Vec::from_iter(lz77::encode(&message, rules));
        prop_assert_eq!(&matches, &plain_lz77(&message, rules));
        let mut parse = Parse::with_limit(400);
        for found in matches {
            let next = (rules.span(found) > found.length).then(|| message[parse.symbols().len() + found.length]);
            lz77::decode(&mut parse, found, next).unwrap();
        }
        prop_assert_eq!(parse.symbols(), message);
    }

    #[test]
    fn lz78_matches_a_list_of_phrases_and_decodes(message in messages(), room in 1usize..150, resets: bool) {
        let numbering = Numbering { first_free: 1, room, resets };
        let tokens = Vec::from_iter(lz78::encode(&message, numbering));
        prop_assert_eq!(Vec::from_iter(tokens.iter().map(|token| token.0)), plain_dictionary(&message, vec![Vec::new()], numbering, true));
        let mut parse = Parse::with_limit(400);
        tokens.into_iter().for_each(|(number, next, _)| lz78::decode(&mut parse, numbering, number, next).unwrap());
        prop_assert_eq!(parse.symbols(), message);
    }

    #[test]
    fn lzw_matches_a_list_of_phrases_and_decodes(message in messages(), start in 0usize..3, room in 1usize..150, resets: bool) {
        let numbering = Numbering { first_free: start + 4, room, resets };
        let numbers = Vec::from_iter(lzw::encode(&message, start, numbering).map(|(number, _)| number));
        let letters = (0..4).map(|letter| vec![letter]).collect();
        prop_assert_eq!(Vec::from_iter(numbers.iter().map(|number| number - start)), plain_dictionary(&message, letters, numbering, false));
        let mut parse = Parse::with_limit(400);
        numbers.into_iter().for_each(|number| lzw::decode(&mut parse, start..start + 4, numbering, number).unwrap());
        prop_assert_eq!(parse.symbols(), message);
    }
}

#[test]
fn a_bad_token_leaves_what_was_decoded() {
    let mut parse = Parse::with_limit(10);
    lz77::decode(&mut parse, Match::default(), Some(7)).unwrap();
    let copy = |offset, length| Match { offset, length };
    let faults = [copy(2, 1), copy(0, 1), copy(1, usize::MAX)]
        .map(|found| lz77::decode(&mut parse, found, None));
    assert_eq!(
        faults,
        [
            Err(DecodeError::BadOffset),
            Err(DecodeError::BadOffset),
            Err(DecodeError::TooLong)
        ]
    );
    assert_eq!((parse.symbols(), parse.len()), (&[7][..], 1));
}
