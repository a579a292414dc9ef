//! Check my answer, against every run that each algorithm could make on small inputs.

use super::{code, encoded, lesson, listed, scenario, seeded, verdict};
use huffscope_core::i18n::plain;
use huffscope_core::page::{Action, Block, SceneOptions};
use huffscope_scene::Tone;
use proptest::prelude::*;
use std::collections::BTreeSet;

/// Each symbol of a tree with its codeword. A dummy has no symbol.
type Words = Vec<(usize, String)>;
/// By symbol.
type Codes = BTreeSet<Vec<String>>;

fn under(children: &[&Words]) -> Words {
    children
        .iter()
        .enumerate()
        .flat_map(|(digit, words)| {
            words
                .iter()
                .map(move |(symbol, word)| (*symbol, format!("{digit}{word}")))
        })
        .collect()
}

fn by_symbol(mut words: Words) -> Vec<String> {
    words.sort();
    words.into_iter().map(|(_, word)| word).collect()
}

/// Every row of `length` different numbers below `count`.
fn rows(count: usize, length: usize) -> Vec<Vec<usize>> {
    let longer = |row: Vec<usize>| {
        Vec::from_iter(
            (0..count)
                .filter(|next| !row.contains(next))
                .map(|next| [&row[..], &[next]].concat()),
        )
    };
    (0..length).fold(vec![Vec::new()], |rows, _| {
        rows.into_iter().flat_map(longer).collect()
    })
}

/// Joins trees in every way, or only lightest ones.
fn join(forest: Vec<(u128, Words)>, radix: usize, only_lightest: bool, codes: &mut Codes) {
    if let [(_, words)] = &forest[..] {
        codes.insert(by_symbol(words.clone()));
        return;
    }
    for taken in rows(forest.len(), radix) {
        let mut rest = Vec::from_iter(
            (0..forest.len())
                .filter(|tree| !taken.contains(tree))
                .map(|tree| forest[tree].clone()),
        );
        if !only_lightest
            || taken
                .iter()
                .all(|&tree| rest.iter().all(|other| forest[tree].0 <= other.0))
        {
            rest.push((
                taken.iter().map(|&tree| forest[tree].0).sum(),
                under(&Vec::from_iter(taken.iter().map(|&tree| &forest[tree].1))),
            ));
            join(rest, radix, only_lightest, codes);
        }
    }
}

fn joined(weights: &[u128], radix: usize, only_lightest: bool) -> Codes {
    let mut forest = Vec::from_iter(
        weights
            .iter()
            .enumerate()
            .map(|(symbol, &weight)| (weight, vec![(symbol, String::new())])),
    );
    while (forest.len() - 1) % (radix - 1) != 0 {
        forest.push((0, Vec::new()));
    }
    let mut codes = Codes::new();
    join(forest, radix, only_lightest, &mut codes);
    codes
}

fn cut(row: &[usize], weights: &[u128], is_half: bool) -> Vec<Words> {
    if let [symbol] = row {
        return vec![vec![(*symbol, String::new())]];
    }
    let sum = |part: &[usize]| part.iter().map(|&symbol| weights[symbol]).sum::<u128>();
    let gap = |at: usize| sum(&row[..at]).abs_diff(sum(&row[at..]));
    let half = (1..row.len())
        .find(|&at| 2 * sum(&row[..at]) >= sum(row))
        .unwrap_or(row.len() - 1);
    let mut trees = Vec::new();
    for at in (1..row.len()).filter(|&at| {
        if is_half {
            at == half
        } else {
            (1..row.len()).all(|other| gap(at) <= gap(other))
        }
    }) {
        for first in cut(&row[..at], weights, is_half) {
            trees.extend(
                cut(&row[at..], weights, is_half)
                    .iter()
                    .flat_map(|second| [under(&[&first, second]), under(&[second, &first])]),
            );
        }
    }
    trees
}

fn sorted_rows(weights: &[u128]) -> impl Iterator<Item = Vec<usize>> {
    rows(weights.len(), weights.len())
        .into_iter()
        .filter(|row| row.is_sorted_by(|&one, &next| weights[one] >= weights[next]))
}

fn cut_codes(weights: &[u128], is_half: bool) -> Codes {
    sorted_rows(weights)
        .flat_map(|row| cut(&row, weights, is_half))
        .map(by_symbol)
        .collect()
}

fn answered(problem: &str, words: &[String]) -> String {
    let entries = Vec::from_iter(
        words
            .iter()
            .zip('a'..)
            .map(|(word, name)| format!("{name}:{word}")),
    );
    format!("view=practice&{problem}&answer={}", entries.join(","))
}

fn action(link: &str) -> Action {
    match Vec::from_iter(lesson(link).frame(0).below())[..] {
        [Block::Actions(actions)] => actions[0].clone(),
        _ => panic!("{link} has no offer"),
    }
}

/// The link that "Show how it is built" leads to.
fn replay(link: &str) -> String {
    let action = action(link);
    assert_eq!(action.label, "Show how it is built");
    scenario(link).edited(&action.edits).to_link()
}

fn replayed_words(link: &str) -> Vec<String> {
    let code = code(&replay(link));
    code.source()
        .code_point_order()
        .into_iter()
        .map(|symbol| code.codeword(symbol))
        .collect()
}

/// Of a large set, about so many evenly spread.
fn some(codes: &Codes, most: usize) -> impl Iterator<Item = &Vec<String>> {
    codes.iter().step_by(codes.len().div_ceil(most).max(1) | 1)
}

fn check(problem: &str, right: &Codes, all: &Codes) {
    for words in some(right, 24).chain(some(all, 40)) {
        let link = answered(problem, words);
        assert_eq!(
            verdict(&link).starts_with("Correct"),
            right.contains(words),
            "{link}: {}",
            verdict(&link)
        );
        if right.contains(words) {
            assert_eq!(&replayed_words(&link), words, "{link}");
            assert_eq!(
                scenario(&replay(&link)).algorithm(),
                scenario(&link).algorithm(),
                "{link}"
            );
        }
    }
}

/// The canonical codewords with the same lengths, for up to 26 symbols.
fn canonical(words: &[String]) -> Vec<String> {
    let mut order = Vec::from_iter(0..words.len());
    order.sort_by_key(|&symbol| words[symbol].len());
    let mut used = 0u32;
    let count_out = |symbol: usize| {
        let length = words[symbol].len();
        let word = format!("{:0length$b}", used >> (16 - length));
        used += 1 << (16 - length);
        (symbol, word)
    };
    by_symbol(order.into_iter().map(count_out).collect())
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn a_code_is_correct_exactly_if_some_run_gives_it(weights in prop::collection::vec(0u128..5, 2..6)) {
        let problem = format!("weights={}", listed(&weights));
        let all = joined(&weights, 2, false);
        let runs = [("huffman", joined(&weights, 2, true)), ("fano", cut_codes(&weights, false)), ("fano&cut=half", cut_codes(&weights, true))];
        for (algorithm, right) in runs {
            check(&format!("algo={algorithm}&{problem}"), &right, &all);
            check(&format!("algo={algorithm}&canonical=1&{problem}"), &right.iter().map(|words| canonical(words)).collect(), &all.iter().map(|words| canonical(words)).collect());
        }
        for radix in [3, 4] {
            check(&format!("radix={radix}&{problem}"), &joined(&weights, radix, true), &joined(&weights, radix, false));
        }
    }

    #[test]
    fn shannons_code_is_correct_for_any_order_of_equal_weights(weights in prop::collection::vec(1u128..5, 2..6)) {
        let total: u128 = weights.iter().sum();
        let expand = |row: Vec<usize>| {
            let word = |(place, &symbol): (usize, &usize)| {
                let before: u128 = row[..place].iter().map(|&other| weights[other]).sum();
                let length = (1..).find(|&length| weights[symbol] << length >= total).unwrap();
                (symbol, format!("{:0length$b}", (before << length) / total))
            };
            by_symbol(row.iter().enumerate().map(word).collect())
        };
        check(&format!("algo=shannon&weights={}", listed(&weights)), &sorted_rows(&weights).map(expand).collect(), &joined(&weights, 2, false));
    }

    #[test]
    fn a_limited_code_is_correct_if_none_within_the_limit_is_cheaper(weights in prop::collection::vec(1u128..20, 4..6)) {
        let all = joined(&weights, 2, false);
        let cost = |words: &Vec<String>| words.iter().all(|word| word.len() <= 3).then(|| words.iter().zip(&weights).map(|(word, weight)| word.len() as u128 * weight).sum::<u128>());
        let least = all.iter().filter_map(cost).min();
        for words in some(&all, 60) {
            let link = answered(&format!("algo=limited&maxlen=3&weights={}", listed(&weights)), words);
            prop_assert_eq!(verdict(&link).starts_with("Correct"), cost(words) == least, "{}", link);
            prop_assert!(cost(words) != least || replayed_words(&link) == *words, "{}", link);
        }
    }
}

const FANO: &str = "algo=fano&view=practice&task=check&weights=15+7+6+6+5&answer=";

#[test]
fn shannon_fano_is_judged_as_itself() {
    assert!(
        verdict(&format!("{FANO}A:00,B:01,C:10,D:110,E:111"))
            .starts_with("Correct: this is a Shannon–Fano code")
    );
    assert_eq!(
        verdict(&format!("{FANO}A:0,B:100,C:101,D:110,E:111")),
        "Not Shannon–Fano: ABCDE (39) is cut into A (15) and BCDE (24), but the closest cut gives 22 and 17. It is right for Huffman, though."
    );
    assert!(
        verdict("algo=fano&weights=4+3+2&view=practice&answer=00,01,1")
            .contains("right by the rule \"first to reach half\"")
    );
    assert_eq!(
        replayed_words(&format!("parts=3&{FANO}A:2,B:01,C:12,D:00,E:10")),
        ["2", "01", "12", "00", "10"]
    );
}

#[test]
fn the_formula_codes_are_judged_as_themselves() {
    let elias = "algo=elias&view=practice&weights=2+4+1+1&answer=";
    assert_eq!(
        replayed_words(&format!("{elias}001,10,1101,1111")),
        ["001", "10", "1101", "1111"]
    );
    assert!(
        verdict(&format!("{elias}001,10,1100,1111"))
            .starts_with("Not Shannon–Fano–Elias: the midpoint of its interval gives C 1101")
    );
    let fixed = "algo=fixed&view=practice&weights=2+4+1&answer=";
    for words in [["01", "10", "00"], ["01", "10", "11"]] {
        assert_eq!(
            replayed_words(&format!("{fixed}{}", words.join(","))),
            words
        );
    }
    assert!(verdict(&format!("{fixed}10,0,11")).starts_with("Not fixed-length"));
    assert!(
        verdict("canonical=1&view=practice&weights=2+4+1&answer=11,0,10")
            .starts_with("Not canonical")
    );
}

#[test]
fn a_preset_is_preferred_to_choices_by_hand() {
    let found = |link: &str| lesson(&replay(link)).notes.pop().unwrap().text;
    assert_eq!(
        found("view=practice&weights=1+1+1+1+1+1+1&answer=100,111,00,011,010,110,101"),
        "This is what Java's PriorityQueue gives."
    );
    assert_eq!(
        found("view=practice&weights=.2+.4+.2+.1+.1&answer=01,1,000,0010,0011"),
        "This is what Sayood's rules give."
    );
    assert_eq!(
        found("view=practice&weights=.4+.35+.2+.05&answer=0,10,110,111"),
        "CLRS's rules, with the earlier-listed child on the left."
    );
}

#[test]
fn a_books_codewords_give_its_settings_in_any_radix() {
    let letters = "weights=".to_owned()
        + &Vec::from_iter((0..300).map(|index| (1 + index * index % 17).to_string())).join("+");
    for rules in [
        "book=sayood",
        "heap=heapify",
        "radix=5&left=listed",
        "algo=fano&cut=half&first=1",
        "algo=fano&parts=4",
        "algo=elias",
    ] {
        let theirs = code(&format!("{letters}&{rules}")).codewords();
        let asked = format!("{letters}&match={}", theirs.join(","));
        let matched = scenario(&asked).edited(&lesson(&asked).matched.unwrap().actions[0].edits);
        assert_eq!(code(&matched.to_link()).codewords(), theirs, "{rules}");
        assert!(!matched.by_hand.changes_codewords(), "{rules}");
    }
}

#[test]
fn advice_names_only_nodes_that_are_drawn_and_lit() {
    for answer in ["00,01,10,110,111", "111,110,10,01,00", "00,01,100,110,111"] {
        let frame = lesson(&format!("view=practice&weights=15+7+6+6+5&answer={answer}")).frame(0);
        let verdict = plain(frame.verdict().unwrap());
        let scene = frame.picture.scene(&SceneOptions::default());
        let lit = Vec::from_iter(
            scene
                .figures
                .iter()
                .filter(|node| node.tone == Tone::Active),
        );
        assert_eq!(
            lit.len(),
            verdict.matches(") at depth").count(),
            "{verdict}"
        );
        assert!(
            !lit.is_empty()
                && lit
                    .iter()
                    .all(|node| verdict.contains(&format!("({}) at depth", node.value))),
            "{verdict}"
        );
    }
}

/// Sayood's example sends "aardv" as 00000 1 0 10001 00 00011 000 1011.
#[test]
fn an_adaptive_answer_is_its_bits() {
    let judge = |text: &str, bits: &str| {
        verdict(&format!(
            "algo=fgk&view=practice&text={text}&answer={}",
            encoded(bits)
        ))
    };
    assert!(judge("aardv", "00000 1 010001 0000011 0001011").starts_with("Correct"));
    assert_eq!(
        judge("aardv", "00000 1 010001 0100011 0001011"),
        "Wrong at symbol 4, d: FGK sends 0000011, which is 00 to NYT and then its fixed code 00011, but you have 0100011."
    );
    assert!(judge("aardv", "00000 1").starts_with("Wrong at symbol 3, r: your bits have ended"));
    let causes = [
        (
            "aardv",
            "00000 0 110001 1100011 1111011",
            "0 and 1 exchanged",
        ),
        (
            "aardv",
            "01100001 1 0 01110010 00 01100100 000 01110110",
            "the alphabet bytes",
        ),
        (
            "aardv",
            "00001 1 0 10010 00 00100 000 10110",
            "another fixed code, of 5 bits for every letter",
        ),
        ("abb", "0000000000111", "Vitter as the algorithm"),
    ];
    for (text, bits, cause) in causes {
        assert!(
            judge(text, bits).ends_with(&format!("All your bits are right with {cause}.")),
            "{}",
            judge(text, bits)
        );
    }
    let as_a_code = judge("aab", "a:0, b:1");
    assert!(
        as_a_code.starts_with("Correct") && as_a_code.contains("checked as Huffman's"),
        "{as_a_code}"
    );
}
