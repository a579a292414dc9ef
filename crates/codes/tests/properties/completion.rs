//! Completing a code, and telling whether a code can be Huffman's, against brute force.

use super::{seeded, source};
use huffscope_codes::analysis::huffman_shape;
use huffscope_codes::analysis::sibling::is_huffman;
use huffscope_codes::completion::{self, Error, Prefer, Rules};
use huffscope_codes::{Codebook, Radix};
use proptest::collection::vec;
use proptest::prelude::*;

type Word = Vec<u8>;

/// Every word of 1 to `longest` digits, by length and then by value.
fn words(radix: u8, longest: usize) -> Vec<Word> {
    let mut all = vec![Vec::new()];
    let mut next = 0;
    while all[next].len() < longest {
        let stem = all[next].clone();
        all.extend((0..radix).map(|digit| [&stem[..], &[digit]].concat()));
        next += 1;
    }
    all.split_off(1)
}

fn fits(word: &Word, taken: &[Word]) -> bool {
    taken
        .iter()
        .all(|other| !other.starts_with(word) && !word.starts_with(other))
}

/// Calls `visit` with every way to add `count` of the words, in their order, that keeps the code prefix-free.
fn extensions(taken: &mut Vec<Word>, count: usize, words: &[Word], visit: &mut dyn FnMut(&[Word])) {
    if count == 0 {
        return visit(taken);
    }
    for word in words {
        if fits(word, taken) {
            taken.push(word.clone());
            extensions(taken, count - 1, words, visit);
            taken.pop();
        }
    }
}

fn prefix_free(drawn: Vec<Word>, radix: u8) -> Vec<Word> {
    drawn.into_iter().fold(Vec::new(), |mut taken, word| {
        let word = Vec::from_iter(word.iter().map(|digit| digit % radix));
        taken.extend(fits(&word, &taken).then_some(word));
        taken
    })
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_completion_is_the_first_of_the_cheapest(
        radix in 2u8..=3,
        drawn in vec(vec(0u8..6, 1..=3), 0..5),
        mut weights in vec(0u128..9, 1..=3),
        keeps_spare: bool,
        prefers_high: bool,
    ) {
        weights.sort_unstable_by(|one, other| other.cmp(one));
        let shorten = |word: Word| word[..word.len().min(5 - usize::from(radix))].to_vec();
        let given = prefix_free(drawn.into_iter().map(shorten).collect(), radix);
        // The shallowest free branch is no deeper than a given codeword, and a vine under it has room for all.
        let mut candidates = words(radix, if radix == 2 { 6 } else { 3 });
        if prefers_high {
            candidates.sort_by(|one, other| one.len().cmp(&other.len()).then(other.cmp(one)));
        }
        let mut best: Option<((u128, usize), Vec<Word>)> = None;
        extensions(&mut given.clone(), weights.len(), &candidates, &mut |all| {
            let new = &all[given.len()..];
            let cost = new.iter().zip(&weights).map(|(word, weight)| weight * word.len() as u128).sum();
            let objective = (cost, new.iter().map(Vec::len).sum());
            let is_better = best.as_ref().is_none_or(|(least, _)| objective < *least);
            if is_better && (!keeps_spare || words(radix, 7 - usize::from(radix)).iter().chain(&candidates).any(|word| fits(word, all))) {
                best = Some((objective, all.to_vec()));
            }
        });
        prop_assume!(radix == 2 || weights.len() + usize::from(keeps_spare) <= 3);

        let symbols = source(&[vec![1; given.len()], weights.clone()].concat());
        let known = Vec::from_iter(given.iter().cloned().map(Some).chain(weights.iter().map(|_| None)));
        let book = completion::given(&symbols, Radix::new(radix.into()).unwrap(), &known).unwrap();
        let prefer = if prefers_high { Prefer::High } else { Prefer::Low };
        let found = completion::complete(&book, Rules { prefer, keeps_spare });
        let found = found.map(|book| Vec::from_iter(symbols.symbols().map(|symbol| book.word(symbol).to_vec())));
        prop_assert_eq!(found, best.map(|(_, words)| words).ok_or(Error::NoFreeBranch));
    }

    #[test]
    fn a_code_can_be_huffmans_exactly_if_some_small_weights_give_it(radix in 2u8..=4, drawn in vec(vec(0u8..12, 1..=3), 2..40)) {
        let mut given = prefix_free(drawn, radix);
        given.truncate(5);
        prop_assume!(given.len() > 1);
        let is_given_by = |weights: &[u128]| {
            is_huffman(&Codebook::new(&source(weights), Radix::new(radix.into()).unwrap(), given.clone()).unwrap().code())
        };
        let code = Codebook::new(&source(&vec![1; given.len()]), Radix::new(radix.into()).unwrap(), given.clone()).unwrap().code();
        if huffman_shape::obstacle(&code).is_none() {
            prop_assert!(is_given_by(&huffman_shape::weights(&code).unwrap()));
        } else {
            let weights = |number: usize| Vec::from_iter((0..given.len()).map(|place| [1, 2, 4, 9][number >> (2 * place) & 3]));
            prop_assert!(!(0..1 << (2 * given.len())).any(|number| is_given_by(&weights(number))));
        }
    }
}

#[test]
fn with_nothing_given_the_most_symbols_cost_what_huffmans_code_does() {
    let weights =
        Vec::from_iter((1..=completion::MAX_MISSING as u128).map(|number| number.pow(3) % 1009));
    for radix in [2, 3, 16].map(|radix| Radix::new(radix).unwrap()) {
        let book = completion::given(&source(&weights), radix, &vec![None; weights.len()]).unwrap();
        let code = completion::complete(&book, Rules::default())
            .unwrap()
            .code();
        assert_eq!(code.clash(), None);
        assert_eq!(
            code.cost(),
            huffscope_codes::huffman::Huffman::optimal_for(&code)
                .code()
                .cost()
        );
    }
}

#[test]
fn a_light_symbol_takes_a_very_deep_branch_to_spare_a_heavy_one() {
    // The free branches are 0, and the last of a vine of 40 codewords.
    let vine = (1..=40).map(|ones| Some([vec![1; ones], vec![0]].concat()));
    let known = Vec::from_iter([None, None].into_iter().chain(vine));
    let lengths = |heavy| {
        let book = completion::given(
            &source(&[vec![heavy], vec![1; 41]].concat()),
            Radix::BINARY,
            &known,
        )
        .unwrap();
        completion::complete(&book, Rules::default())
            .unwrap()
            .code()
            .lengths()[..2]
            .to_vec()
    };
    assert_eq!([lengths(100), lengths(10)], [[1, 41], [2, 2]]);
}
