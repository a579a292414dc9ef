use super::{encoded, lesson, listed, oracles, scenario, seeded, verdict};
use crate::analysis::sibling::is_huffman;
use crate::codes::Codebook;
use crate::practice::number::compare;
use crate::source::weight::Ratio;
use crate::wording::plain;
use proptest::collection::vec;
use proptest::prelude::*;

fn prefix_codes(
    symbols: usize,
    words: &[String],
    code: &mut Vec<String>,
    visit: &mut dyn FnMut(&[String]),
) {
    if code.len() == symbols {
        return visit(code);
    }
    for word in words {
        code.push(word.clone());
        if oracles::is_prefix_free(code) {
            prefix_codes(symbols, words, code, visit);
        }
        code.pop();
    }
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn correct_is_the_verdict_of_exactly_the_codes_that_huffman_can_produce(weights in vec(0u128..5, 2..6), ternary: bool) {
        let (radix, longest) = if ternary { (3, 2) } else { (2, weights.len().clamp(3, 5) - 1) };
        let (all, source, mut accepted) = (oracles::all_huffman_codes(&weights, radix), super::source(&weights), 0);
        let mut seen = 0usize;
        prefix_codes(weights.len(), &oracles::strings(radix, longest), &mut Vec::new(), &mut |words| {
            seen += 1;
            let is_full = words.iter().map(|word| 16 >> word.len()).sum::<usize>() == 16;
            if ternary || is_full || seen.is_multiple_of(101) {
                let digits = words.iter().map(|word| word.bytes().map(|byte| byte - b'0').collect()).collect();
                let code = Codebook { source: source.clone(), radix, words: digits, order: (0..words.len()).collect() }.code();
                assert_eq!(is_huffman(&code), all.contains(words), "{weights:?} {words:?}");
                accepted += usize::from(is_huffman(&code));
            }
        });
        prop_assert_eq!(accepted, all.len());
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
            let weights = scenario(&format!("view=practice&seed={seed}&size={size}&tied={tied}")).get("weights").unwrap();
            let (built, code) = (lesson(&format!("weights={weights}")), super::code(&format!("weights={weights}")));
            prop_assert_eq!((0..built.last()).any(|step| built.frame(step).caption.contains("ties with")), expected);
            prop_assert!(code.longest() < code.source.len() - 1 && code.lengths.iter().any(|&length| length != code.longest()));
        }
        let text = scenario(&format!("view=practice&task=fgk&seed={seed}&size={size}")).get("text").unwrap();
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
fn a_number_is_judged_to_its_own_digits() {
    let is_right = |answer: &str, top, bottom| {
        compare(answer, Ratio::new(top, bottom)) == Some(std::cmp::Ordering::Equal)
    };
    assert!(
        ["1.5", "3/2", "1,5", "1.50", "6 / 4"]
            .iter()
            .all(|answer| is_right(answer, 3, 2))
    );
    assert!(
        ["2.1", "2.09", "2,091", "23/11"]
            .iter()
            .all(|answer| is_right(answer, 23, 11))
    );
    assert!(
        !["2", "2.10", "2.0", "2.090", "21/10"]
            .iter()
            .any(|answer| is_right(answer, 23, 11))
    );
    assert!(is_right("1,240", 1240, 1));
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
        plain(&after("=1").verdict.unwrap()),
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
        let sheet = crate::practice::worksheet::latex(&scenario(&format!(
            "view=worksheet&kinds=huffman,fano,encode,decode,fgk,vitter&count=6&versions=2&key=0&{options}"
        )));
        listing.extend(
            sheet
                .unwrap()
                .lines()
                .filter(|line| line.starts_with("\\textbf{"))
                .map(|line| format!("{line}\n")),
        );
    }
    insta::assert_snapshot!(listing);
}
