//! Programs' heaps, and the other rules that courses have.

use super::{alert, code, export_at, lesson, listed, scenario, seeded};
use huffscope_codes::NodeId;
use huffscope_core::i18n::plain;
use huffscope_core::page::{
    Algorithm, Block, Edit, Format, SceneOptions, TapeItem, Task, ViewEdit,
};
use proptest::prelude::*;

fn words(link: &str) -> String {
    code(link).codewords().join(" ")
}

/// The expected codewords were printed by programs on OpenJDK 17, CPython 3.11 and libstdc++ 12.
#[test]
fn each_heap_gives_what_its_library_gives() {
    let cases: Vec<serde_json::Value> = serde_json::from_str(include_str!("heaps.json")).unwrap();
    for case in cases {
        for heap in ["java", "heappush", "heapify", "cpp"] {
            let link = format!("heap={heap}&weights={}", case["weights"].as_str().unwrap());
            assert_eq!(words(&link), case[heap].as_str().unwrap(), "{link}");
        }
    }
}

#[test]
fn a_heap_shows_its_array_and_takes_the_blame_for_ties() {
    // Adding 5, 2, 2, 1, 1 in turn: A; B A; B A C; D B C A; D E C A B.
    let frame = lesson("heap=java&weights=5+2+2+1+1").frame(2);
    let [Block::Tape(array)] = Vec::from_iter(frame.below())[..] else {
        panic!("no array")
    };
    let name = |piece: &TapeItem| {
        if let TapeItem::Cell { text, .. } = piece {
            text.chars().nth(1)
        } else {
            None
        }
    };
    assert_eq!(
        String::from_iter(array.groups[0].pieces.iter().filter_map(name)),
        "DECAB"
    );
    assert!(plain(&frame.caption).ends_with("D ties with E: the heap's order breaks the tie."));
}

#[test]
fn the_earliest_listed_symbol_can_go_left() {
    assert_eq!(words("left=listed&weights=.4+.35+.2+.05"), "0 10 110 111");
    assert_eq!(
        words("left=listed&zero=right&radix=3&weights=1+9+2+8"),
        "22 1 21 0"
    );
}

#[test]
fn each_cut_rule_cuts_in_its_own_place() {
    let fano = |rules: &str| words(&format!("algo=fano&{rules}"));
    assert_eq!(fano("weights=1+1+1"), "0 10 11");
    assert_eq!(fano("weights=1+1+1&cut=closest-late"), "00 01 1");
    assert_eq!(fano("weights=4+3+2&cut=closest-late"), "0 10 11");
    assert_eq!(fano("weights=4+3+2&cut=half"), "00 01 1");
    assert_eq!(fano("weights=15+7+6+6+5&first=1"), "11 10 01 001 000");
    assert_eq!(fano("weights=15+7+6+6+5&parts=3"), "0 10 11 20 21");
}

#[test]
fn a_click_takes_the_other_of_two_equally_close_cuts() {
    let link = "algo=fano&weights=1+1+1&step=3";
    let picture = lesson(link).frame(3).picture;
    let scene = picture.scene(&SceneOptions::default());
    let actions = Vec::from_iter(
        scene
            .figures
            .iter()
            .filter_map(|node| Some((NodeId::new(node.node), picture.action(node)?))),
    );
    let [(leaf, action)] = &actions[..] else {
        panic!("{actions:?}")
    };
    assert_eq!(*leaf, NodeId::new(1));
    assert_eq!(
        words(&scenario(link).edited(&action.edits).to_link()),
        "00 01 1"
    );
}

#[test]
fn a_radix_says_that_it_does_nothing_to_shannon_fano() {
    let link = "algo=fano&radix=3&weights=15+7+6+6+5";
    assert_eq!(words(link), "00 01 10 110 111");
    let note = &lesson(link).notes[0];
    assert!(note.text.starts_with("Radix 3 has no effect"));
    assert_eq!(
        export_at(
            &scenario(link).edited(&note.actions[0].edits).to_link(),
            Format::Preorder
        ),
        "3 *A*BC$*DE$"
    );
    assert!(alert(&format!("algo=fano&parts=3&weights={}", "1+".repeat(4097))).contains("4,096"));
}

#[test]
fn the_algorithm_of_an_exercise_is_on_show_and_stays_for_the_checker() {
    let cutting = scenario("view=practice&task=cuts");
    assert_eq!(cutting.algorithm(), Algorithm::FANO);
    assert_eq!(
        cutting
            .edited(&[Edit::View(ViewEdit::Task(Task::Check))])
            .algorithm(),
        Algorithm::FANO
    );
    assert_eq!(
        scenario("algo=vitter&view=practice&task=tree").algorithm(),
        Algorithm::HUFFMAN
    );
}

/// Tries every way to cut, in the order of the places.
fn evenest(row: &[u128], parts: usize) -> (u128, Vec<usize>) {
    let square = |part: &[u128]| part.iter().sum::<u128>().pow(2);
    if parts == 1 {
        return (square(row), vec![row.len()]);
    }
    let cut = |at: usize| {
        let (squares, sizes) = evenest(&row[at..], parts - 1);
        (square(&row[..at]) + squares, [vec![at], sizes].concat())
    };
    (1..=row.len() + 1 - parts).map(cut).min().unwrap()
}

fn in_parts(row: &[u128], parts: usize) -> Vec<String> {
    if row.len() == 1 {
        return vec![String::new()];
    }
    let mut rest = row;
    let sizes = evenest(row, parts.min(row.len())).1.into_iter().enumerate();
    sizes
        .flat_map(|(digit, size)| {
            in_parts(rest.split_off(..size).unwrap(), parts)
                .into_iter()
                .map(move |word| format!("{digit}{word}"))
        })
        .collect()
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn cuts_in_more_parts_are_the_evenest_and_the_earliest(mut row in prop::collection::vec(0u128..7, 2..13), parts in 3usize..=4) {
        row.sort_by(|one, other| other.cmp(one));
        prop_assert_eq!(code(&format!("algo=fano&parts={parts}&weights={}", listed(&row))).codewords(), in_parts(&row, parts));
    }
}
