use super::{code, lesson, listed, seeded};
use huffscope_core::page::Block;
use proptest::collection::vec;
use proptest::prelude::*;

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn counting_by_leaves_equals_counting_by_joins(weights in vec(1u128..50, 2..12), algo in 0usize..4) {
        let link = format!("algo={}&weights={}", ["huffman", "fano", "shannon", "fixed"][algo], listed(&weights));
        let expected: u128 = code(&link).codewords().iter().zip(&weights).map(|(word, weight)| weight * word.len() as u128).sum();
        for statistic in lesson(&format!("{link}&view=why")).frame(usize::MAX).statistics().unwrap().list.clone() {
            prop_assert_eq!(statistic.value, expected.to_string());
        }
    }

}

#[test]
fn the_comparison_separates_the_message_from_its_overhead() {
    fn table<'a>(blocks: impl IntoIterator<Item = &'a Block>) -> Option<Vec<Vec<String>>> {
        blocks.into_iter().find_map(|block| match block {
            Block::DataTable(table) => Some(table.rows.clone()),
            Block::Row(inner) | Block::Section(inner) => table(inner),
            _ => None,
        })
    }
    let rows = |link: &str| table(lesson(link).frame(0).above()).unwrap();
    let totals: Vec<String> = rows("weights=15+7+6+6+5&view=compare")
        .iter()
        .take(4)
        .map(|row| row[1].clone())
        .collect();
    assert_eq!(totals, ["87", "89", "102", "117"]);
    // bcbaabw under FGK: 11 bits of paths, and fixed codes of 5, 5, 5 and 4 bits.
    let fgk = &rows("text=bcbaabw&view=compare")[5];
    assert_eq!(
        [&fgk[0], &fgk[1], &fgk[6], &fgk[7]],
        ["FGK", "11", "19", "30"]
    );
}

#[test]
fn compare_exports_two_trees_whichever_half_is_on_show() {
    let svg = |mode: &str| {
        let link = format!("weights=15+7+6+6+5&view=compare{mode}");
        (
            lesson(&link).frame(0).has_picture(),
            super::export_at(&link, huffscope_core::page::Format::Svg),
        )
    };
    let (all, trees) = (svg(""), svg("&compare=trees"));
    assert_eq!((all.0, trees.0, svg("&versus=fano").0), (false, true, true));
    assert!(all.1 == trees.1 && all.1.contains("Shannon–Fano"));
}
