use super::{huffman, oracles, radix, seeded, source};
use huffscope_codes::analysis::{
    cost, reshape,
    work::{ComparisonCounter, Structure},
};
use huffscope_codes::{NodeId, Unit, extended_source};
use proptest::collection::vec;
use proptest::prelude::*;

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn a_node_with_one_child_costs_that_childs_weight(weights in vec(0u128..50, 2..12), choice: usize) {
        let code = huffman(&source(&weights), 2).code().clone();
        let node = NodeId::new(choice % code.tree().len());
        let stretched = reshape::stretched(&code, node);
        prop_assert_eq!(stretched.cost(), code.cost() + code.tree().weight(node));
        let spliced = reshape::spliced(&stretched, stretched.tree().parent(node).unwrap()).unwrap();
        prop_assert_eq!(spliced.lengths(), code.lengths());
    }

    #[test]
    fn an_exchange_changes_the_cost_by_a_product_and_the_rarest_sink_for_free(weights in vec(0u128..50, 3..12), swaps in vec((0usize..12, 0usize..12), 1..8)) {
        let mut code = huffman(&source(&weights), 2).code().clone();
        for (a, b) in swaps.into_iter().map(|(a, b)| (a % weights.len(), b % weights.len())) {
            let next = reshape::exchanged(&code, code.leaf(a), code.leaf(b));
            let product = (weights[a] as i128 - weights[b] as i128) * (code.lengths()[b] as i128 - code.lengths()[a] as i128);
            prop_assert_eq!(next.cost() as i128 - code.cost() as i128, product);
            code = next;
        }
        for _ in 0..2 {
            let Some([a, b]) = reshape::toward_siblings(&code) else { break };
            let next = reshape::exchanged(&code, code.leaf(a), code.leaf(b));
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
        let huffman = huffman(&source(&weights), 2);
        for folds in 0..weights.len() - 2 {
            weights.sort();
            prop_assert_eq!(reshape::folded_cost(&huffman, folds), oracles::least_cost(&weights, 2, 5));
            prop_assert_eq!(reshape::folded_cost(&huffman, folds), reshape::folded_cost(&huffman, folds + 1) + weights[0] + weights[1]);
            weights[0] += weights.remove(1);
        }
    }

    #[test]
    fn blocks_stay_within_one_digit_a_block_of_the_entropy(weights in vec(1u128..99, 2..6), digits in 2usize..5) {
        let (single, total) = (source(&weights), weights.iter().sum::<u128>() as f64);
        let h: f64 = weights.iter().map(|&weight| weight as f64 / total).map(|p| -p * p.log(digits as f64)).sum();
        prop_assert!((cost::entropy(&single, radix(digits)) - h).abs() < 1e-9);
        let extended = [Unit::Pairs, Unit::Triples].map(|unit| extended_source(&single, unit).unwrap());
        for (source, size) in [single].iter().chain(&extended).zip(1..) {
            let average = cost::average_length(huffman(source, digits).code()).unwrap() / size as f64;
            prop_assert!(h - 1e-9 <= average && average < h + 1.0 / size as f64);
        }
    }

    #[test]
    fn all_three_structures_make_the_same_joins(weights in vec(0u128..9, 3..20)) {
        let (huffman, k) = (huffman(&source(&weights), 2), weights.len());
        for kind in [Structure::Scan, Structure::Heap, Structure::Queues] {
            let mut shop = ComparisonCounter::new(kind, &weights);
            for join in 0..k - 1 {
                shop.join();
                prop_assert!(huffman.taken(join).iter().all(|node| ![shop.waiting(), shop.joined()].concat().contains(&node.index())));
            }
        }
        prop_assert_eq!(ComparisonCounter::count(Structure::Scan, &weights), (k - 1) * (k - 1));
    }
}
