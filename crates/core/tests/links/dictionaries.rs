//! LZ77, LZ78 and LZW, on the textbooks' examples.

use super::{alert, encoded, json, lesson, scenario, seeded, verdict};
use huffscope_core::Code;
use huffscope_core::i18n::plain;
use huffscope_core::page::{Block, Scenario};
use proptest::prelude::*;
use serde_json::json;

const SAYOOD: &str = "algo=lz77&window=7&ahead=6&text=cabracadabrarrarrad";
const SEDGEWICK: &str =
    "algo=lzw&alphabet=ascii&hex=1&endcode=1&codebits=8&widths=fixed&text=ABRACADABRABRABRA";

fn output(link: &str) -> String {
    Code::from_link(link).unwrap().encoded().unwrap()
}

fn cost(link: &str) -> usize {
    Code::from_link(link)
        .unwrap()
        .cost()
        .unwrap()
        .parse()
        .unwrap()
}

fn captions(link: &str) -> Vec<String> {
    let lesson = lesson(link);
    (0..=lesson.last())
        .map(|step| plain(&lesson.frame(step).caption))
        .collect()
}

/// The link that the first button with this label leads to.
fn after_button(link: &str, label: &str) -> String {
    let frame = lesson(link).frame(usize::MAX);
    let blocks = frame
        .below()
        .chain(frame.cards().flat_map(|card| &card.blocks));
    let mut actions = blocks.flat_map(|block| match block {
        Block::Actions(actions) => &actions[..],
        _ => &[],
    });
    Scenario::to_link(
        &scenario(link).edited(&actions.find(|action| action.label == label).unwrap().edits),
    )
}

#[test]
fn the_tokens_are_those_of_the_books() {
    assert_eq!(
        output(SAYOOD),
        "(0,0,c) (0,0,a) (0,0,b) (0,0,r) (3,1,c) (2,1,d) (7,4,r) (3,5,d)"
    );
    assert_eq!(
        output("algo=lz78&text=cabracadabrarrarrad"),
        "(0,c) (0,a) (0,b) (0,r) (2,c) (2,d) (2,b) (4,a) (4,r) (2,r) (8,d)"
    );
    assert_eq!(
        output("algo=lzw&alphabet=ABC&start=1&text=ABABBABCABABBA"),
        "1 2 4 5 2 3 4 6 1"
    );
    assert_eq!(output(SEDGEWICK), "41 42 52 41 43 41 44 81 83 82 88 41 80");
    assert_eq!(output("algo=lz77&form=lzss&text=abababc"), "a b (2,4) c");
    assert_eq!(json(SAYOOD)["tokens"][6], json!([7, 4, "r"]));
    assert_eq!(
        json("algo=lz78&text=aba")["tokens"],
        json!([[0, "a"], [0, "b"], [1, ""]])
    );
    assert_eq!(json("algo=lzw&text=ABABABA")["tokens"], json!([0, 1, 2, 4]));
}

#[test]
fn the_size_counts_every_field() {
    assert_eq!(cost(SAYOOD), 8 * (3 + 3 + 8));
    assert_eq!(
        cost("algo=lz77&form=lzss&window=16&ahead=9&text=abababc"),
        3 * (1 + 8) + (1 + 4 + 3)
    );
    assert_eq!(cost("algo=lz78&text=aba"), 8 + (1 + 8) + 2);
    assert_eq!(cost("algo=lzw&text=ABABABA"), 1 + 2 + 2 + 3);
    assert_eq!(cost(SEDGEWICK), 13 * 8);
}

#[test]
fn an_overlapping_copy_and_a_code_without_its_entry_have_steps_of_their_own() {
    let overlapping = captions("algo=lz77&view=decode&tokens=(0,0,a)(1,3,b)");
    assert_eq!(
        overlapping
            .iter()
            .filter(|caption| caption.contains("of 3 in the copy"))
            .count(),
        3
    );
    let early = captions("algo=lzw&alphabet=AB&view=decode&tokens=0+1+2+4");
    assert!(
        early[4].starts_with("Read 4, which the receiver does not have yet")
            && early[5].contains("add ABA as number 4")
    );
}

#[test]
fn a_bad_token_is_named_and_what_came_before_it_stays() {
    for (keys, cause, decoded) in [
        (
            "lz77&tokens=(0,0,a)(2,1,b)",
            "Token 2, \"(2,1,b)\", cannot be decoded. Its offset goes back before the start",
            "a",
        ),
        ("lz77&tokens=(0,0,a)(1,4000000000,b)", "limit of 1 MB", "a"),
        (
            "lz77&tokens=(0,0,a)(1,x)",
            "Token 2, \"(1,x)\", cannot be read",
            "a",
        ),
        (
            "lz78&tokens=(0,a)(1,b)(3,c)",
            "only has the numbers 0 to 2",
            "aab",
        ),
        (
            "lzw&alphabet=AB&tokens=0+1+4",
            "only has the numbers 0 to 3",
            "AB",
        ),
        (
            "lzw&alphabet=AB&endcode=1&tokens=0+2+1",
            "ends the message",
            "A",
        ),
    ] {
        let link = format!("view=decode&algo={keys}");
        assert!(alert(&link).contains(cause), "{}", alert(&link));
        assert_eq!(lesson(&link).frame(usize::MAX).decoded(), Some(decoded));
    }
}

#[test]
fn any_equally_long_match_is_right_and_the_first_wrong_token_is_named() {
    let judged = |last: &str| {
        verdict(&format!(
            "{SAYOOD}&view=practice&answer={}",
            encoded(&format!(
                "<0,0,C(c)> (0,0,a) (0,0,b) (0,0,r) (3,1,c) {last}"
            ))
        ))
    };
    assert!(judged("(5,1,d) (7,4,r) (3,5,d)").starts_with("Correct"));
    assert!(
        judged("(3,1,d) (7,4,r) (3,5,d)")
            .starts_with("Wrong at token 6. You have (3,1,d), where the algorithm writes (2,1,d).")
    );
    assert!(judged("(2,1,d) (7,4,r)").starts_with("Wrong at token 8."));
}

#[test]
fn the_two_halves_of_gzip_lead_to_each_other() {
    let huffman = after_button(
        "algo=lz77&form=lzss&text=abababcab",
        "Huffman-code these tokens",
    );
    let rows = Vec::from_iter(
        json(&huffman)["codewords"]
            .as_array()
            .unwrap()
            .iter()
            .map(|row| {
                format!(
                    "{}:{}",
                    row["symbol"].as_str().unwrap(),
                    row["weight"].as_str().unwrap()
                )
            }),
    );
    assert_eq!(rows, ["a:1", "b:1", "c:1", "length 2:1", "length 4:1"]);

    let file = include_bytes!("../../samples/trees.txt.gz");
    let text = miniz_oxide::inflate::decompress_to_vec(&file[10..]).unwrap();
    let copies = lesson(&after_button("algo=custom&sample=gzip", "Show its copies"));
    assert_eq!(copies.frame(usize::MAX).decoded().unwrap().as_bytes(), text);
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn a_message_comes_back_and_every_step_can_be_drawn(text in "[ab]{1,40}[a,( é)]{0,40}") {
        for keys in ["lz77", "lz77&window=3&ahead=9&equal=farthest", "lz77&form=lzss&window=60", "lz78", "lz78&codebits=2", "lz78&codebits=2&full=reset", "lzw", "lzw&codebits=3&endcode=1", "lzw&codebits=4&start=3&hex=1&full=reset&endcode=1", "lzw&codebits=3&full=reset&eof=1"] {
            let link = format!("algo={keys}&text={}", encoded(&text));
            let code = Code::from_link(&link).unwrap();
            let tokens = code.encoded().unwrap();
            prop_assert_eq!(&code.decode(&tokens).unwrap(), &text);
            let checked = format!("{link}&view=practice&answer={}", encoded(&tokens));
            prop_assert!(verdict(&checked).starts_with("Correct"));
            for lesson in [lesson(&link), lesson(&(link + "&view=decode"))] {
                (0..=lesson.last()).for_each(|step| drop(lesson.frame(step).picture.scene(&Default::default())));
            }
        }
    }
}
