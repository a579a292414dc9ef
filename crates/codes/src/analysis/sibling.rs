//! Whether Huffman's algorithm could have built a tree, under some ties and flips.
//!
//! It could exactly if the tree has the sibling property (Gallager, 1978): its nodes can be listed by
//! rising weight with each group of siblings together.

use crate::code::Code;
use crate::huffman;
use crate::source::Weight;

/// Whether some run of Huffman's algorithm gives this prefix-free code.
pub fn is_huffman(code: &Code) -> bool {
    if code.source().len() == 1 {
        return code.lengths() == [1];
    }
    let tree = code.tree();
    let blanks = tree
        .nodes_under(code.root())
        .filter(|&node| tree.is_blank(node))
        .count();
    let lightest_and_heaviest = |node| {
        let weights = tree.children(node).iter().map(|&child| tree.weight(child));
        Some((weights.clone().min()?, weights.max()?))
    };
    let mut groups: Vec<(Weight, Weight)> = tree
        .nodes_under(code.root())
        .filter_map(lightest_and_heaviest)
        .collect();
    groups.sort_unstable();
    let overlap = groups.windows(2).any(|pair| pair[0].1 > pair[1].0);
    blanks == huffman::dummies(code.source().len(), code.radix()) && !overlap
}
