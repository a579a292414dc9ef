use super::{code, lesson, listed, oracles, seeded, source};
use crate::analysis::{cost, work::Workshop};
use crate::codes::huffman::Huffman;
use crate::scenario::{Queue, Unit};
use crate::source::blocks;
use crate::story::Block;
use crate::story::why::{bound, exchange, full, induction};
use proptest::collection::vec;
use proptest::prelude::*;

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn counting_by_leaves_equals_counting_by_joins(weights in vec(1u128..50, 2..12), algo in 0usize..4) {
        let link = format!("algo={}&weights={}", ["huffman", "fano", "shannon", "fixed"][algo], listed(&weights));
        let expected: u128 = super::words(&code(&link)).iter().zip(&weights).map(|(word, weight)| weight * word.len() as u128).sum();
        for (figure, _) in lesson(&format!("{link}&view=why")).frame(usize::MAX).figures {
            prop_assert_eq!(figure, expected.to_string());
        }
    }

    #[test]
    fn a_node_with_one_child_costs_that_childs_weight(weights in vec(0u128..50, 2..12), choice: usize) {
        let code = Huffman::plain(&source(&weights), 2).code;
        let node = crate::tree::NodeId::new(choice % code.tree.len());
        let stretched = full::toggle(&code, node).0;
        prop_assert_eq!(stretched.cost(), code.cost() + code.tree[node].weight);
        prop_assert_eq!(&full::toggle(&stretched, stretched.tree[node].parent().unwrap()).0.lengths, &code.lengths);
    }

    #[test]
    fn an_exchange_changes_the_cost_by_a_product_and_the_rarest_sink_for_free(weights in vec(0u128..50, 3..12), swaps in vec((0usize..12, 0usize..12), 1..8)) {
        let mut code = crate::codes::Code::clone(&Huffman::plain(&source(&weights), 2).code);
        for (a, b) in swaps.into_iter().map(|(a, b)| (a % weights.len(), b % weights.len())) {
            let next = exchange::exchanged(&code, a, b);
            let product = (weights[a] as i128 - weights[b] as i128) * (code.lengths[b] as i128 - code.lengths[a] as i128);
            prop_assert_eq!(next.cost() as i128 - code.cost() as i128, product);
            code = next;
        }
        for _ in 0..2 {
            let Some([a, b]) = exchange::toward_siblings(&code) else { break };
            let next = exchange::exchanged(&code, a, b);
            prop_assert!(next.cost() <= code.cost());
            code = next;
        }
        let mut rarest: Vec<usize> = (0..weights.len()).collect();
        rarest.sort_by_key(|&symbol| weights[symbol]);
        let [first, second] = [0, 1].map(|rank| code.codeword(rarest[rank]));
        prop_assert!(first.len() == code.longest() && first[..first.len() - 1] == second[..second.len() - 1]);
    }

    #[test]
    fn each_fold_is_optimal_and_saves_the_two_weights(mut weights in vec(0u128..50, 3..7)) {
        let huffman = Huffman::plain(&source(&weights), 2);
        for folds in 0..weights.len() - 2 {
            weights.sort();
            prop_assert_eq!(induction::folded_cost(&huffman, folds), oracles::least_cost(&weights, 2, 5));
            prop_assert_eq!(induction::folded_cost(&huffman, folds), induction::folded_cost(&huffman, folds + 1) + weights[0] + weights[1]);
            weights[0] += weights.remove(1);
        }
    }

    #[test]
    fn blocks_stay_within_one_digit_a_block_of_the_entropy(weights in vec(1u128..99, 2..6), radix in 2usize..5) {
        let (single, total) = (source(&weights), weights.iter().sum::<u128>() as f64);
        let h: f64 = weights.iter().map(|&weight| weight as f64 / total).map(|p| -p * p.log(radix as f64)).sum();
        prop_assert!((cost::entropy(&single, radix) - h).abs() < 1e-9);
        let extended = [Unit::Pairs, Unit::Triples].map(|unit| std::rc::Rc::new(blocks::extend(&single, unit).unwrap()));
        for (source, size) in [single].iter().chain(&extended).zip(1..) {
            let average = bound::per_symbol(&Huffman::plain(source, radix).code, size);
            prop_assert!(h - 1e-9 <= average && average < h + 1.0 / size as f64);
        }
    }

    #[test]
    fn all_three_structures_make_the_same_joins(weights in vec(0u128..9, 3..20)) {
        let (huffman, k) = (Huffman::plain(&source(&weights), 2), weights.len());
        for kind in [Queue::Scan, Queue::Heap, Queue::Queues] {
            let mut shop = Workshop::new(kind, &weights);
            for join in 0..k - 1 {
                shop.join();
                prop_assert!(huffman.taken(join).iter().all(|node| !shop.lists.concat().contains(&node.index())));
            }
        }
        prop_assert_eq!(Workshop::count(Queue::Scan, &weights), (k - 1) * (k - 1));
    }
}

#[test]
fn the_comparison_separates_the_message_from_its_overhead() {
    let rows = |link: &str| match &lesson(link).frame(0).above[0] {
        Block::Grid(grid) => grid.rows.clone(),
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
