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
    let rows = |link: &str| match lesson(link).frame(0).above().next().unwrap() {
        Block::DataTable(grid) => grid.rows.clone(),
        _ => panic!(),
    };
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
