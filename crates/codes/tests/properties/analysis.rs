use super::{codebook, huffman, oracles, seeded, source};
use huffscope_codes::analysis::improvement::{self, Change, Improvement};
use huffscope_codes::analysis::{decodability, readings::readings, reshape, sibling::is_huffman};
use huffscope_codes::{Pace, Radix, finish, fixed, shannon};
use proptest::collection::vec;
use proptest::prelude::*;

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn verdicts_and_witnesses_agree_with_brute_force(
        words in vec("[01]{1,3}", 1..5),
        digits in "[01]{0,10}",
    ) {
        let book = codebook(&source(&vec![1; words.len()]), 2, &words);
        let (code, pace) = (book.code(), Pace::default());
        prop_assert_eq!(code.clash().is_none(), oracles::is_prefix_free(&words));
        let shortest = oracles::strings(2, 11)
            .into_iter()
            .find(|string| oracles::readings(&words, string) > 1);
        let witness = finish(decodability::ambiguity(&book, &code, &pace));
        prop_assert_eq!(witness.is_some(), shortest.is_some());
        if let Some([first, second]) = witness {
            let spell = |symbols: &[usize]| -> String {
                symbols.iter().map(|&symbol| words[symbol].as_str()).collect()
            };
            prop_assert!(first != second && spell(&first) == spell(&second));
            prop_assert_eq!(spell(&first).len(), shortest.unwrap().len());
        }
        let found = finish(readings(&code, &super::digits(&digits), &pace));
        let whole = if found.covered == digits.len() { found.count } else { 0 };
        prop_assert_eq!(whole, oracles::readings(&words, &digits));
    }

    #[test]
    fn a_code_that_is_not_optimal_has_an_improvement_that_saves_what_it_says(
        pairs in vec((0u128..20, 0u128..20), 2..7),
        algorithm in 0..3,
    ) {
        let (weights, shape): (Vec<u128>, Vec<u128>) = pairs.into_iter().unzip();
        let shape = source(&shape);
        let tree = match algorithm {
            0 => huffman(&shape, 2).code().clone(),
            1 => shannon::codebook(&shape).unwrap().code(),
            _ => fixed::codebook(&shape, Radix::BINARY).unwrap().code(),
        };
        let code = tree.weighed_like(&source(&weights)).unwrap();
        let found = improvement::find(&code);
        prop_assert_eq!(found.is_some(), code.cost() > oracles::least_cost(&weights, 2, 5));
        if let Some(Improvement { code: before, change, saving, .. }) = found {
            let improved = match change {
                Change::Exchange { deep, shallow } => reshape::exchanged(&before, deep, shallow),
                Change::Splice(child) => {
                    reshape::spliced(&before, before.tree().parent(child).unwrap()).unwrap()
                }
            };
            prop_assert_eq!(improved.cost() + saving, code.cost());
        }
    }
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn the_sibling_property_holds_of_exactly_the_codes_that_huffman_can_produce(
        weights in vec(0u128..5, 2..6),
        ternary: bool,
    ) {
        let (radix, longest) = if ternary { (3, 2) } else { (2, weights.len().clamp(3, 5) - 1) };
        let all = oracles::all_huffman_codes(&weights, radix);
        let source = source(&weights);
        let mut accepted = 0;
        let mut seen = 0usize;
        let strings = oracles::strings(radix, longest);
        oracles::prefix_codes(weights.len(), &strings, &mut Vec::new(), &mut |words| {
            seen += 1;
            let is_full = words.iter().map(|word| 16 >> word.len()).sum::<usize>() == 16;
            if ternary || is_full || seen.is_multiple_of(101) {
                let code = codebook(&source, radix, words).code();
                assert_eq!(is_huffman(&code), all.contains(words), "{weights:?} {words:?}");
                accepted += usize::from(is_huffman(&code));
            }
        });
        prop_assert_eq!(accepted, all.len());
    }
}
