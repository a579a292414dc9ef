//! Whether a prefix code is a Huffman code for any positive weights, which depends only on the shape of its tree.
//!
//! Each merge takes as many trees as the radix, so every internal node has all its children. Only the first merge may
//! have dummies, and it lies on the deepest level. Any such tree is Huffman's for the weights radix^−length.

use crate::code::Code;
use crate::limits;
use crate::source::Weight;
use crate::tree::NodeId;

/// Why Huffman's algorithm never builds a tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Obstacle {
    /// This node has only one child in use.
    OnlyChild(NodeId),
    /// This node has an unused branch, and there are longer codewords than those of its children.
    UnusedAboveBottom(NodeId),
    /// Both of these nodes have an unused branch.
    UnusedTwice(NodeId, NodeId),
}

/// `None` if the prefix-free `code` can be a Huffman code.
pub fn obstacle(code: &Code) -> Option<Obstacle> {
    // By convention a lone symbol gets one digit.
    if code.source().len() == 1 && code.longest() == 1 {
        return None;
    }
    let pruned = code.pruned();
    let tree = pruned.tree();
    let has_unused = |&(node, _): &(NodeId, usize)| {
        tree.children(node)
            .iter()
            .any(|&child| tree.is_blank(child))
    };
    let partial = Vec::from_iter(tree.preorder(pruned.root()).filter(has_unused));
    if let Some(&(node, _)) = partial
        .iter()
        .find(|&&(node, _)| tree.only_child(node).is_some())
    {
        return Some(Obstacle::OnlyChild(node));
    }
    let longest = code.longest();
    match partial.iter().find(|&&(_, depth)| depth + 1 < longest) {
        Some(&(node, _)) => Some(Obstacle::UnusedAboveBottom(node)),
        None => Some(Obstacle::UnusedTwice(partial.first()?.0, partial.get(1)?.0)),
    }
}

/// Whole weights in proportion to radix^−length, by symbol. `None` if they would pass [`limits::TOTAL_WEIGHT`].
pub fn weights(code: &Code) -> Option<Vec<Weight>> {
    let (radix, longest) = (code.radix().get() as Weight, code.longest());
    radix
        .checked_pow(longest as u32)
        .filter(|&total| total <= limits::TOTAL_WEIGHT)?;
    Some(
        code.lengths()
            .iter()
            .map(|&length| radix.pow((longest - length) as u32))
            .collect(),
    )
}
