//! Quick seeded versions of the fuzz targets, which run the same function.

use super::{driver, seeded};
use huffscope_core::page::entries;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

const PIECES: &[&str] = &[
    "a",
    "b",
    "0",
    "1",
    "2",
    "10",
    "16",
    ",",
    ", ",
    ":",
    "=",
    ";",
    " ",
    "\n",
    "\t",
    "\"",
    "'",
    "\\",
    ".",
    "/",
    "%",
    "-",
    "e",
    "*",
    "$",
    "{",
    "}",
    "(",
    ")",
    "é",
    "\u{301}",
    "😀",
    "\u{1}",
    "Node ",
    "Leaf ",
    "Bin ",
    "Tip ",
    "Nil",
    "Total",
    "Symbol",
    "Weight",
    "\\u{",
    "99999999999999999999999999",
    "a:1,",
    "b:01,",
];
const OPTIONS: &[&str] = &[
    "tokens=2a3",
    "tokens=(1,b)",
    "algo=custom&code=0,01,10",
    "algo=custom&lengths=1,3",
    "algo=custom&tree=3+*a$*$$$",
    "algo=custom&code=a:0,b:0",
    "view=encode",
    "view=decode",
    "view=compare",
    "view=why",
    "view=practice",
    "radix=3",
    "radix=16",
    "symbols=bytes",
    "symbols=words",
    "symbols=triples",
    "canonical=1",
    "lookup=1",
    "board=1",
    "book=sayood",
    "book=bird-wadler",
    "order=alphabetical",
    "text=",
    "text=a",
    "text=aab",
    "text=abcdaab+a",
    "weights=",
    "weights=a:0",
    "weights=a:0,b:0,c:0",
    "weights=a:1,b:0,c:1/3",
    "weights=1e28+1+1",
    "bits=",
    "bits=0110x",
    "bits=1111111111",
    "alphabet=a",
    "alphabet=ab",
    "maxlen=1",
    "maxlen=99999999999999999999999",
    "picks=0.1,0.99999999999,1.4",
    "flips=0,4,99999999999",
    "moves=0,0,1,7,4,2,99999999999",
    "experiment=full",
    "experiment=exchange",
    "experiment=induction",
    "experiment=bound",
    "experiment=work",
    "versus=fgk",
    "versus=sayood",
    "task=cuts",
    "task=cost",
    "task=vitter",
    "task=decode",
    "task=preorder",
    "task=literal",
    "seed=7",
    "tied=none",
    "tries==0%0A!%0A=1%0A!%0A!%0A=none",
    "answer=a:0,b:1",
    "answer=*a$",
    "letter=999",
];

/// With a key for each algorithm of the registry.
fn all_options() -> Vec<String> {
    let algorithms = entries().map(|entry| format!("algo={}", entry.algorithm.key()));
    OPTIONS
        .iter()
        .copied()
        .map(String::from)
        .chain(algorithms)
        .collect()
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn no_parser_panics(pieces in vec(select(PIECES), 0..14)) {
        let text = pieces.concat();
        for starts in [driver::CODES, driver::BITS, driver::TOKENS, &["weights=", "algo=custom&tree=", "algo=fgk&text=ab&alphabet="]] {
            prop_assert!(driver::typed(starts, &text));
        }
        prop_assert!(driver::file(text.as_bytes()));
prop_assert!(driver::class(&text));
    }

    #[test]
    fn no_mix_of_options_panics_and_each_link_reopens_as_it_was(options in vec(select(all_options()), 0..9)) {
        prop_assert!(driver::link(&options.join("&")));
    }
}

#[test]
fn a_message_beside_an_empty_weight_list_opens_in_every_view() {
    for view in ["build", "encode", "decode", "compare", "why", "practice"] {
        assert!(driver::link(&format!(
            "algo=fgk&text=0110&weights=&view={view}"
        )));
    }
}

#[test]
fn a_class_with_a_cell_of_two_lines_gives_a_table_with_a_row_for_each_student() {
    assert!(driver::class("\r\",)&\rk\""));
}
