use super::{encoded, export_at, lesson, listed, oracles, scenario, seeded, verdict};
use huffscope_core::i18n::plain;
use huffscope_core::page::Format;
use proptest::collection::vec;
use proptest::prelude::*;

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn a_code_that_huffman_can_produce_is_correct(weights in vec(0u128..5, 2..6), radix in 2usize..4) {
        let all = oracles::all_huffman_codes(&weights, radix);
        for words in all.iter().step_by(7) {
            let answer: Vec<String> = words.iter().zip('a'..).map(|(word, name)| format!("{name}:{word}")).collect();
            let link = format!("view=practice&radix={radix}&weights={}&answer={}", listed(&weights), answer.join(","));
            prop_assert!(verdict(&link).starts_with("Correct"));
        }
    }

    #[test]
    fn generated_problems_are_worth_doing(seed: u64, size in 0usize..3) {
        let size = ["small", "medium", "large"][size];
        for (tied, expected) in [("none", false), ("some", true)] {
            let weights = scenario(&format!("view=practice&seed={seed}&size={size}&tied={tied}")).input.weights.unwrap().to_string();
            let (built, code) = (lesson(&format!("weights={weights}")), super::code(&format!("weights={weights}")));
            prop_assert_eq!((0..built.last()).any(|step| built.frame(step).caption.contains("ties with")), expected);
            prop_assert!(code.longest() < code.source().len() - 1 && code.lengths().iter().any(|&length| length != code.longest()));
        }
        let text = scenario(&format!("view=practice&task=fgk&seed={seed}&size={size}")).input.text.unwrap().to_string();
        let built = lesson(&format!("algo=fgk&text={text}"));
        prop_assert!((0..built.last()).any(|step| built.frame(step).caption.contains("so it swaps with")));
    }
}

#[test]
fn each_kind_of_answer_gets_its_own_verdict() {
    let check = |answer: &str| {
        verdict(&format!(
            "view=practice&weights=a:2,b:2,c:3,d:3&answer={}",
            encoded(answer)
        ))
    };
    assert!(check("a:11, b:10, c:00, d:01").starts_with("Correct"));
    assert!(check("2 **dc*ab").starts_with("Correct"));
    assert!(check("a:00, c:01, b:10, d:11").starts_with("Optimal"));
    assert_eq!(
        check("*a*b*cd"),
        "Not optimal: it costs 24, which is 4 more than the best, 20. Exchange d (3) at depth 3 with a (2) at depth 1, which saves 2."
    );
    assert_eq!(
        check("a:0, b:01, c:10, d:11"),
        "Not prefix-free: 0 (a) is a prefix of 01 (b)."
    );
    assert_eq!(
        check("a:00, b:01, c:10, x:11"),
        "Wrong symbols: d is missing; x is extra."
    );
}

#[test]
fn any_lightest_tree_is_accepted_and_a_heavier_one_gets_the_reason() {
    let after = |tries: &str| {
        lesson(&format!(
            "view=practice&text=ABRACADABRA&tries={}",
            encoded(&tries.replace(' ', "\n"))
        ))
        .frame(0)
    };
    assert_eq!(
        plain(after("=1").verdict().unwrap()),
        "Not quite. B weighs 2, but C, at 1, is lighter. Try again."
    );
    // CD with R, which no book's rules choose.
    assert_eq!(
        plain(&after("=1 =4 =3 =5 =2 =1 =6 ? =0 !").caption),
        "Finished: 5 of 8 right the first time."
    );
}

#[test]
fn every_exercise_accepts_the_answer_that_it_shows() {
    for task in [
        "tree",
        "tree&radix=4",
        "cuts",
        "encode",
        "decode",
        "cost",
        "preorder",
        "literal",
        "fgk",
        "vitter",
    ] {
        let frame = lesson(&format!(
            "view=practice&seed=3&task={task}&tries={}",
            "!%0A".repeat(80)
        ))
        .frame(0);
        assert!(
            plain(&frame.caption).starts_with("Finished: 0 of"),
            "{task}"
        );
    }
}

/// A seed must give the same problems in every release.
#[test]
fn seeds_are_pinned() {
    let mut listing = String::new();
    for options in [
        "seed=1",
        "seed=2&size=small&tied=none",
        "seed=2026&size=large&tied=some",
    ] {
        for task in ["tree", "tree&radix=3", "cuts", "encode", "vitter"] {
            listing +=
                &(scenario(&format!("view=practice&task={task}&{options}")).to_link() + "\n");
        }
        let sheet = export_at(
            &format!(
                "view=worksheet&kinds=huffman,fano,encode,decode,fgk,vitter&count=6&versions=2&key=0&{options}"
            ),
            Format::Worksheet,
        );
        listing.extend(
            sheet
                .lines()
                .filter(|line| line.starts_with("\\textbf{"))
                .map(|line| format!("{line}\n")),
        );
    }
    insta::assert_snapshot!(listing);
}
