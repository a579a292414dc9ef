//! Whether Huffman's algorithm could have built a tree, under some ties and flips.
//!
//! It could exactly if the tree has the sibling property (Gallager, 1978): its nodes can be listed by
//! rising weight with each group of siblings together.

use crate::codes::{Code, huffman};
use crate::order;
use crate::source::Weight;

pub(crate) fn is_huffman(code: &Code) -> bool {
    if code.source.len() == 1 {
        return code.lengths == [1];
    }
    let tree = &code.tree;
    let mut blanks = 0;
    let (mut lightest, mut heaviest): (Vec<Weight>, Vec<Weight>) = (Vec::new(), Vec::new());
    for (node, _) in tree.preorder(code.root) {
        blanks += usize::from(tree[node].is_blank());
        let weights = tree.children(node).iter().map(|&child| tree[child].weight);
        lightest.extend(weights.clone().min());
        heaviest.extend(weights.max());
    }
    // Groups that do not overlap rise in their middles.
    let middles: Vec<Weight> = lightest
        .iter()
        .zip(&heaviest)
        .map(|(low, high)| low + high)
        .collect();
    blanks == huffman::dummies(code.source.len(), code.radix)
        && order::ascending(&middles)
            .windows(2)
            .all(|pair| heaviest[pair[0]] <= lightest[pair[1]])
}
