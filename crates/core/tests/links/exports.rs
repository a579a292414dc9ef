use super::{code, encoded, export_at, import, json, prepare, scenario, seeded};
use huffscope_core::Code;
use huffscope_core::page::{Format, ImportKind, InputKind, Keyword, entries};
use huffscope_formats::entries::quote;
use huffscope_formats::text::normalize;
use proptest::prelude::*;
use proptest::sample::subsequence;

const AWKWARD: &[&str] = &[
    "<",
    "&",
    "\"",
    "'",
    "\\",
    "%",
    "_",
    "#",
    "$",
    "{",
    "}",
    "~",
    "^",
    "|",
    "=",
    "+",
    "-",
    "@",
    ",",
    ";",
    ":",
    "*",
    " ",
    "\n",
    "\t",
    "\r",
    "\u{1a}",
    "é",
    "😀",
    "👨‍👩‍👧",
    "\u{301}",
    "\u{202e}",
    "🇩",
    "0",
    "007",
    "the",
    "a b",
    " a ",
    "=1+1",
    "'a",
    "Total",
    "U+0041",
    "Symbol",
    "\\n",
    "\u{1a}1",
];

#[test]
fn each_export_of_each_algorithm_is_pinned() {
    for entry in entries() {
        let key = entry.algorithm.key();
        let link = format!(
            "algo={key}&text=a%26aa+%26{}",
            if entry.input == InputKind::Code {
                "&tree=*a*%26%5Cs"
            } else {
                ""
            }
        );
        let mut listing = String::new();
        for &(format, name) in Format::KEYS
            .iter()
            .filter(|format| !matches!(format.0, Format::Png | Format::Worksheet))
        {
            let text = export_at(&link, format);
            // A storyboard is its frames' pictures and captions, which are pinned elsewhere.
            let text = if name == "handout" || name == "slides" {
                format!("{} figures", text.matches("<figure").count())
            } else {
                text
            };
            listing += &format!("==== {name}\n{}\n", text.replace('\r', ""));
        }
        insta::assert_snapshot!(key, listing);
    }
}

#[test]
fn json_has_the_agreed_fields() {
    let huffman = json("text=ABRACADABRA&bits=0110");
    assert_eq!(
        huffman["codewords"][0],
        serde_json::json!({ "symbol": "A", "weight": "5", "codeword": "0" })
    );
    assert_eq!(
        [&huffman["cost"], &huffman["preorder"], &huffman["encoded"]],
        ["23", "2 *A**CD*BR", "01101110100010101101110"]
    );
    assert_eq!(huffman["decoded"], serde_json::json!(["A", "B"]));
    assert_eq!(json("weights=1/3+1/3+1/3")["cost"], "5/3");
    let fgk = json("algo=fgk&text=bcbaabw");
    assert_eq!(
        fgk["transmissions"][0],
        serde_json::json!({ "symbol": "b", "path": "", "literal": "00001" })
    );
    assert_eq!(fgk["cost"], "30");
    let long = json(&format!("algo=fgk&text={}", "ab".repeat(5001)));
    assert!(long.get("encoded").is_none() && long.get("transmissions").is_none());
}

#[test]
fn exports_are_of_the_current_step() {
    assert_eq!(
        export_at("text=ABRACADABRA&step=7", Format::Preorder),
        "2 *CD\n2 *BR\n2 A"
    );
    assert_eq!(
        export_at("text=ABRACADABRA&step=6", Format::StepsCsv)
            .lines()
            .count(),
        3
    );
    assert_eq!(
        export_at("algo=fgk&text=abb&step=3", Format::Preorder),
        "2 *$a"
    );
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn what_is_exported_opens_again_with_the_same_symbols(symbols in subsequence(AWKWARD, 1..9).prop_shuffle(), radix in 2..4, bottom in 1..8) {
        let list: Vec<String> = symbols.iter().zip(1..).map(|(symbol, top)| format!("{}:{top}/{bottom}", quote(symbol))).collect();
        let link = format!("radix={radix}&weights={}", encoded(&list.join(", ")));
        let mut expected: Vec<_> = symbols.iter().map(|&symbol| String::from(symbol)).zip(code(&link).codewords()).collect();
        expected.sort();
        for (format, taken) in [("preorder", ImportKind::Tree), ("haskell", ImportKind::Tree), ("csv", ImportKind::Weights), ("json", ImportKind::Export)] {
            let Ok(text) = Code::from_link(&link).unwrap().export(format) else {
                prop_assert!(format == "haskell" && radix > 2);
                continue;
            };
            let found = import(&format!("saved.{format}"), &normalize(&text));
            prop_assert_eq!(found.taken, taken, "{}", text);
            let reopened = scenario(&format!("radix={radix}")).edited(&found.edits.unwrap());
            prop_assert!(prepare(&reopened).is_ok(), "{}", text);
            let code = Code::from_link(&reopened.to_link()).unwrap();
            let mut actual = code.codewords().unwrap();
            actual.sort();
            prop_assert_eq!(&actual, &expected, "{}", text);
            prop_assert!(format == "preorder" || code.cost() == Code::from_link(&link).unwrap().cost());
            let runs = |line: &str| line.trim_start_matches('"').starts_with(['=', '+', '-', '@', '\t']);
            prop_assert!(format != "csv" || !text.split("\r\n").any(runs));
        }
    }
}
