//! Trees are read back as they were written.
#![cfg(not(target_arch = "wasm32"))]

use huffscope_codes::huffman::{Huffman, Rules, Zero};
use huffscope_codes::{Code, Pace, Radix, Source, finish};
use huffscope_formats::trees::{self, Forest, haskell, preorder};
use proptest::collection::btree_map;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use std::collections::BTreeMap;

fn codewords(code: &Code) -> BTreeMap<String, String> {
    let source = code.source();
    source
        .symbols()
        .map(|symbol| (source.name(symbol).into(), code.codeword(symbol)))
        .collect()
}

#[test]
fn a_preorder_string_lists_children_in_digit_order() {
    let code = trees::read("4 **def*gh$$abc", Zero::Left).unwrap();
    let expected = [
        ("a", "1"),
        ("b", "2"),
        ("c", "3"),
        ("d", "00"),
        ("e", "01"),
        ("f", "02"),
        ("g", "030"),
        ("h", "031"),
    ];
    assert_eq!(
        codewords(&code),
        expected
            .map(|(name, word)| (name.into(), word.into()))
            .into()
    );
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1952), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_symbols_survive_both_notations(counts in btree_map(r#"[a-c *$\\{}'"\n\t\x1aé😀]{1,2}"#, 0u128..9, 2..9)) {
        let source = Source::from_counts(counts.iter().map(|(name, &count)| (name.as_str(), count))).unwrap();
        let huffman = Huffman::new(&source, Radix::BINARY, Rules::default()).unwrap();
        let forest = Forest::of(huffman.code());
        for text in [preorder::write(&forest), finish(haskell::write(&forest, &Pace::default()))] {
            let read = trees::read(&text.unwrap(), Zero::Left).unwrap();
            prop_assert_eq!(codewords(&read), codewords(huffman.code()));
        }
    }
}
