use super::{oracles, seeded};
use huffscope_codes::NodeId;
use huffscope_codes::adaptive::{Decoder, Encoder, Item, Method};
use proptest::collection::vec;
use proptest::prelude::*;

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_invariants_hold_after_every_symbol(vitter: bool, letters in 1usize..14, draws in vec((0usize..14, 0usize..14), 1..90)) {
        let method = if vitter { Method::Vitter } else { Method::Fgk };
        let (mut sender, mut receiver) = (Encoder::new(method, letters), Decoder::new(method, letters));
        let (mut oracle, mut counts) = (oracles::Adaptive::new(vitter, letters), vec![0u128; letters]);
        for letter in draws.into_iter().map(|(a, b)| a.min(b) % letters) {
            let sent = sender.encode(letter).unwrap();
            counts[letter] += 1;
            prop_assert_eq!(sent.path.to_string(), oracle.send(letter));

            let (bits, mut read) = (sent.digits(), 0);
            let received = receiver.receive(&bits, &mut read).unwrap();
            prop_assert_eq!((received, read), (letter, bits.len()));
            let (places, tree) = (sender.places(), sender.places().snapshot());
            prop_assert_eq!(&tree, &receiver.places().snapshot());

            let rank = |place| (places.at(place).1, vitter && matches!(places.at(place).0, Item::Internal(_)));
            prop_assert!((1..places.count()).all(|place| rank(place) <= rank(place - 1)), "the sibling property, or Vitter's invariant");
            let mut cost = 0;
            for (node, depth) in tree.preorder(NodeId::new(0)) {
                let below: u128 = tree.children(node).iter().map(|&child| tree.weight(child)).sum();
                prop_assert_eq!(tree.weight(node), tree.symbol(node).map_or(below, |letter| counts[letter]));
                cost += if tree.is_leaf(node) { tree.weight(node) * depth as u128 } else { 0 };
            }
            let weights: Vec<u128> = counts.iter().copied().filter(|&count| count > 0).chain(counts.contains(&0).then_some(0)).collect();
            let words = oracles::huffman(&weights, 2, [false; 4]);
            prop_assert_eq!(cost, weights.iter().zip(words).map(|(weight, word)| weight * word.len() as u128).sum::<u128>());
        }
    }
}
