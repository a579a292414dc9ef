//! A list is read rightly, or it gets a warning.

use super::{check, read, typed};
use huffscope_codes::{Pace, Source, finish};
use huffscope_formats::list::{self, Sign, Warning};
use huffscope_formats::listing::{Origin, Request};
use huffscope_formats::values::Values;
use huffscope_formats::weights;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn warning(text: &str) -> Option<Warning> {
    let listing = typed(text, Values::Weights).ok();
    let found = finish(list::warning(
        text,
        listing.as_ref(),
        Request::typed(Values::Weights),
        &Pace::default(),
    ));
    assert!(
        found.is_none() || weights::read_plain(text).is_none(),
        "{text:?} would skip its warning"
    );
    found
}

#[derive(serde::Deserialize)]
struct Case {
    input: String,
    means: Vec<[String; 2]>,
}

#[test]
fn a_plainly_better_reading_is_taken_and_said() {
    let cases: Vec<Case> = serde_json::from_str(include_str!("cases/misread.json")).unwrap();
    let meant: Vec<String> = cases
        .iter()
        .map(|case| Vec::from_iter(case.means.iter().map(|entry| entry.join(":"))).join(", "))
        .collect();
    check(
        Values::Weights,
        cases
            .iter()
            .zip(&meant)
            .map(|(case, meant)| (&*case.input, &**meant)),
    );
    for Case { input, .. } in &cases {
        let listing = typed(input, Values::Weights).unwrap();
        assert!(
            listing.form != huffscope_formats::listing::Form::Plain || !listing.skipped.is_empty(),
            "{input:?}"
        );
        assert!(
            weights::read_plain(input).is_none() && warning(input).is_none(),
            "{input:?}"
        );
    }
}

#[test]
fn others_of_the_same_kinds_are_read_too() {
    check(
        Values::Weights,
        [
            ("lengths 20, 24, 30, 35, 50", "A:20, B:24, C:30, D:35, E:50"),
            ("frequencies 5 9 12 13", "A:5, B:9, C:12, D:13"),
            ("Веса: 3, 5, 8", "A:3, B:5, C:8"),
            ("w: 2, 3, 7", "A:2, B:3, C:7"),
            ("[1] 5 9 12\n[4] 13 16", "A:5, B:9, C:12, D:13, E:16"),
            ("a = b = 2, c = d = e = 1", "a:2, b:2, c:1, d:1, e:1"),
            ("1,5, 2,5, 0,25", "A:1.5, B:2.5, C:0.25"),
            ("x 6, y 3, z 1, sum 10", "x:6, y:3, z:1"),
            ("x: 0.6\ny: 0.4\nTotal: 1", "x:0.6, y:0.4"),
            ("'x':6, 'y':3, 'z':1}", "x:6, y:3, z:1"),
            ("symbol=a count=5\nsymbol=b count=2", "a:5, b:2"),
            ("+---+---+\n| x | 6 |\n| y | 3 |\n+---+---+", "x:6, y:3"),
            ("LF 4\nSP 7\n, 2\ny 3", "LF:4, SP:7, \",\":2, y:3"),
            ("Letter ASCII Uses\nx 120 6\ny 121 3", "x:6, y:3"),
            (
                "Letter\tN\tW\nx\t1\t0\ny\t2\t10\nz\t2\t11",
                "x:0, y:10, z:11",
            ),
        ],
    );
}

#[test]
fn a_real_doubt_keeps_the_reading_and_offers_the_other() {
    for (text, sign, other) in [
        (
            "x 5 0 3 1 2",
            Sign::NumberAsSymbol("0".into()),
            Some("A:5, B:0, C:3, D:1, E:2"),
        ),
        ("3\n5\n2\n1", Sign::Count("3".into()), Some("A:5, B:2, C:1")),
        (
            "x 6\ny 3\nz 1\nAll 10",
            Sign::Total("All 10".into()),
            Some("x:6, y:3, z:1"),
        ),
        (
            "x:6, y:3, z:1, Total:10",
            Sign::Total("Total:10".into()),
            Some("x:6, y:3, z:1"),
        ),
        (
            "{x:6, y:3, z:1",
            Sign::StrayMark("{x".into()),
            Some("x:6, y:3, z:1"),
        ),
        (
            "120 6 121 3 122 1\n11111101010100",
            Sign::CodesAndCounts,
            Some("x:6, y:3, z:1"),
        ),
        (
            "x,6\n,4\ny,3\nz,1",
            Sign::MissingSymbol,
            Some("x:6, \" \":4, y:3, z:1"),
        ),
        ("a:0.5, b:0.25", Sign::NotOne(0.75), None),
        ("v:00, w:01, x:1", Sign::LeadingZeros("00".into()), None),
        ("a 97, b 98, c 99", Sign::CharacterCodes, None),
    ] {
        let found = warning(text).map(|warning| (warning.sign, warning.other));
        assert_eq!(found, Some((sign, other.map(String::from))), "{text:?}");
    }
}

#[test]
fn clean_input_never_warns() {
    for text in [
        "",
        "0:5, 1:3, 2:1",
        "8 4 2 1 1",
        "4 8 5 3 2",
        "1 1 2 4 8",
        "a 5, 0 3, 1 2",
        "a 5\n0 3\n1 2",
        "a 1\nb 1\nEOF 2",
        "1,2, 3,4,5",
        ".33 .33 .33",
        "45% 30% 25%",
        "0.5 1.5 2",
        "100 5 101 7",
        "the:3, total:2, cat:1",
        "(:1, ):1, x:2",
        "x1:0.5, x2:0.5",
    ] {
        assert_eq!(warning(text), None, "{text:?}");
    }
}

#[test]
fn a_file_of_entries_is_read_or_refused_and_prose_is_left_alone() {
    let found = |text| read(text, Values::Weights, Origin::Found);
    assert!(matches!(found("x 6\ny three\nz 1\nw 2"), Some(Err(_))));
    assert!(
        found(r#"{"x": 6, "y": null, "z": 1}"#)
            .unwrap()
            .unwrap_err()
            .to_string()
            .contains('y')
    );
    assert!(
        found(
            "Chapter 1\nIt was a dark night, and 3 men\nsat by the fire.\nChapter 2\nThe sun rose."
        )
        .is_none()
    );
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 500, rng_seed: RngSeed::Fixed(1952), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn a_list_that_huffscope_wrote_reads_back_without_a_warning(
        counts in prop::collection::btree_map("[ab019.,:'(\\[ =]{1,3}|\\{|total", 1u8..20, 1..7),
        separator in ", |,",
    ) {
        let source = Source::from_counts(counts.iter().map(|(name, &count)| (name.as_str(), count.into()))).unwrap();
        let text = weights::write(&source, &separator);
        prop_assert_eq!(weights::write(&typed(&text, Values::Weights).unwrap().source, &separator), &*text);
        prop_assert_eq!(warning(&text), None);
    }
}
