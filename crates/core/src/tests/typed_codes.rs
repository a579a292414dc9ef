use super::{alert, code, lesson, listed, oracles, seeded, verdict};
use crate::analysis::{decodability, improvement, kraft::Kraft, readings::readings};
use crate::codes::custom::Given;
use crate::pace::{Pace, finish};
use crate::wording::plain;
use proptest::collection::vec;
use proptest::prelude::*;

#[test]
fn the_worked_codes_get_their_verdicts() {
    for (words, start) in [
        ("a:01,b:10,c:001,d:11,e:000", "Prefix-free"),
        ("a:0,b:000,c:010,d:011,e:1", "Ambiguous"),
        ("t:0,e:10,x:1", "Ambiguous: 10 reads as e and as xt."),
        ("0,01,10", "Ambiguous: 010"),
        ("1,011,01110,1110,10011", "Ambiguous"),
        ("0,01,11", "Uniquely decodable, not prefix-free"),
        ("10,00,11,110", "Uniquely decodable, not prefix-free"),
    ] {
        assert!(
            verdict(&format!("algo=custom&code={words}")).starts_with(start),
            "{words}"
        );
    }
    let decodings = |link: &str| {
        let lesson = lesson(&format!("algo=custom&view=decode&{link}"));
        (0..=lesson.last())
            .filter_map(|step| lesson.frame(step).decoded)
            .collect::<Vec<_>>()
    };
    assert_eq!(
        decodings("code=a:01,b:10,c:001,d:11,e:000&bits=10011000001")
            .last()
            .unwrap(),
        "babea"
    );
    assert_eq!(
        decodings("code=a:0,b:000,c:010,d:011,e:1&bits=010"),
        ["aea", "c"]
    );
    assert_eq!(
        decodings("code=t:0,e:10,x:1&bits=01010"),
        ["txtxt", "txte", "text", "tee"]
    );
}

#[test]
fn long_ambiguous_input_is_counted_and_not_listed() {
    let lesson = lesson(&format!(
        "algo=custom&view=decode&code=0,00&bits={}",
        "0".repeat(50_000)
    ));
    assert!(plain(&lesson.frame(0).caption).contains("over 10^19 readings") && lesson.last() < 10);
}

#[test]
fn the_kraft_sum_is_exact() {
    assert_eq!(Kraft::new(&[1, 2, 2], 2).text(), "1");
    assert_eq!(Kraft::new(&[1, 1, 2], 3).text(), "7/9");
    assert_eq!(
        Kraft::new(&[1, 1, 200], 2).against_one(),
        std::cmp::Ordering::Greater
    );
    assert!(alert("algo=custom&lengths=1,1,2").starts_with("No prefix code exists"));
    assert!(verdict("algo=custom&lengths=1,1,2").contains("5/4"));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn verdicts_and_witnesses_agree_with_brute_force(words in vec("[01]{1,3}", 1..5), digits in "[01]{0,10}") {
        let Ok(Given::Codewords(book)) = Given::codewords(&words.join(","), 2) else { panic!() };
        let (code, pace) = (book.code(), Pace::default());
        prop_assert_eq!(code.clash().is_none(), oracles::is_prefix_free(&words));
        let shortest = oracles::strings(2, 11).into_iter().find(|string| oracles::readings(&words, string) > 1);
        let witness = finish(decodability::ambiguity(&book, &code, &pace));
        prop_assert_eq!(witness.is_some(), shortest.is_some());
        if let Some([first, second]) = witness {
            let spell = |symbols: &[usize]| symbols.iter().map(|&symbol| words[symbol].as_str()).collect::<String>();
            prop_assert!(first != second && spell(&first) == spell(&second));
            prop_assert_eq!(spell(&first).len(), shortest.unwrap().len());
        }
        let found = finish(readings(&code, &crate::formats::digits::read(&digits, 2).values, &pace));
        prop_assert_eq!(if found.covered == digits.len() { found.count } else { 0 }, oracles::readings(&words, &digits));
    }

    #[test]
    fn a_code_that_is_not_optimal_has_an_improvement_that_saves_what_it_says(pairs in vec((0u128..20, 0u128..20), 2..7), algo in 0usize..3) {
        let (weights, shape): (Vec<u128>, Vec<u128>) = pairs.into_iter().unzip();
        let tree = lesson(&format!("algo={}&weights={}", ["huffman", "shannon", "fixed"][algo], listed(&shape))).code_as("code");
        let code = code(&format!("algo=custom&code={tree}&weights={}", listed(&weights)));
        let found = improvement::find(&code);
        prop_assert_eq!(found.is_some(), code.cost() > oracles::least_cost(&weights, 2, 5));
        if let Some(improvement::Improvement { mut tree, change, saving, .. }) = found {
            let improved = match change {
                improvement::Change::Exchange { deep, shallow } => {
                    tree.exchange(deep, shallow);
                    code.reshaped(tree, code.root)
                }
                improvement::Change::Splice(child) => {
                    let parent = tree[child].parent().unwrap();
                    crate::story::why::full::toggle(&code.reshaped(tree, code.root), parent).0
                }
            };
            prop_assert_eq!(improved.cost() + saving, code.cost());
        }
    }
}
