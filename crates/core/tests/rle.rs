//! Run-length coding, through its links.
#![cfg(not(target_arch = "wasm32"))]

use huffscope_core::Code;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};

fn code(keys: &str, text: &str) -> Code {
    let text: String = form_urlencoded::byte_serialize(text.as_bytes()).collect();
    Code::from_link(&format!("algo=rle&{keys}&text={text}")).unwrap()
}

fn tokens(code: &Code) -> Value {
    serde_json::from_str::<Value>(&code.export("json").unwrap()).unwrap()["tokens"].take()
}

fn error(link: &str) -> String {
    let (scenario, _) = huffscope_core::page::Scenario::from_link(&format!("algo=rle&{link}"));
    let lesson = huffscope_codes::finish(huffscope_core::page::Lesson::prepare(
        &scenario,
        None,
        &Default::default(),
    ));
    lesson
        .map_or_else(Some, |lesson| lesson.alert)
        .expect("an error")
        .to_string()
}

#[test]
fn each_run_becomes_a_count_and_a_symbol() {
    let code = code("", "WWWWBBBWWC");
    assert_eq!(
        tokens(&code),
        json!([[4, "W"], [3, "B"], [2, "W"], [1, "C"]])
    );
    assert_eq!(code.encoded().unwrap(), "(4,W) (3,B) (2,W) (1,C)");
    assert_eq!(code.cost().unwrap(), (4 * (4 + 8)).to_string());
}

#[test]
fn a_run_is_split_where_its_count_is_full() {
    let code = code("countbits=2&symbolbits=1", "aaaaaaab");
    assert_eq!(
        tokens(&code),
        json!([[3, "a"], [3, "a"], [1, "a"], [1, "b"]])
    );
    assert_eq!(code.cost().unwrap(), "12");
}

#[test]
fn tokens_are_read_as_students_write_them() {
    let code = code("", "x");
    for typed in [
        "(4,W) (1,B)",
        "<4, W>, <1, B>",
        "[4, 'W']\n[1, \"B\"]",
        "(W, 4); (B, 1)",
        "4W1B",
        "4 W, 1 B",
        "4×W 1×B",
        "W4B1",
        "W 4\nB 1",
    ] {
        assert_eq!(code.decode(typed).unwrap(), "WWWWB", "{typed}");
    }
    assert_eq!(
        code.decode("(2,,) (1, )) (1, ) (2,␣) (1,')') (3,7)")
            .unwrap(),
        ",,)   )777"
    );
}

#[test]
fn bad_input_is_named_with_its_place() {
    assert!(error("view=decode&tokens=4W+(3,B").starts_with(r#"Token 2, "(3,B""#));
    assert!(error("view=decode&tokens=4W3BC").contains("more than one symbol"));
    assert!(error("view=decode&tokens=0W").contains("at least 1"));
    assert!(
        error("view=decode&tokens=1a+99999999999999999999999b")
            .starts_with("Token 2 takes the decoded text past the limit of 1 MB")
    );
    assert!(error("text=abcde&symbolbits=2").ends_with("The smallest width that works is 3."));
    assert!(error("weights=a:2,b:1").contains("needs a message"));
}

#[test]
fn what_needs_a_tree_is_refused() {
    assert_eq!(
        error("view=why"),
        r#"Run-length has no "Why it works" view. Its views are Build, Encode and Decode."#
    );
    let code = code("", "aab");
    assert!(
        code.export("tikz")
            .unwrap_err()
            .to_string()
            .starts_with("Run-length has no export called tikz.")
    );
    assert!(code.codewords().is_err());
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 300, rng_seed: RngSeed::Fixed(1952), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn the_tokens_decode_to_the_message(text in "(a{1,9}|[ b1,)('\"␣\n\u{1}é😀]{1,3}|U\\+0041){1,12}", bits in 1usize..5, unit in "chars|bytes|pairs") {
        let code = code(&format!("countbits={bits}&symbols={unit}"), &text);
        prop_assert_eq!(code.decode(&code.encoded().unwrap()).unwrap(), &*text);
        if unit == "bytes" {
            let runs: usize = text.as_bytes().chunk_by(u8::eq).map(|run| run.len().div_ceil((1 << bits) - 1)).sum();
            prop_assert_eq!(code.cost().unwrap(), (runs * (bits + 8)).to_string());
        }
    }
}
