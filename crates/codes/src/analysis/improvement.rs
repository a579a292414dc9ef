//! One concrete way to make a prefix code cheaper.

use crate::code::Code;
use crate::source::Weight;
use crate::tree::{NodeId, Tree};

/// A change that lowers the cost.
pub struct Improvement {
    /// The code that the change is made to. It has the lengths of the one that was asked about.
    pub code: Code,
    /// Whether subtrees of equal depth had to trade places first, which is free.
    pub regrouped: bool,
    /// What to do.
    pub change: Change,
    /// By how much the cost falls.
    pub saving: Weight,
}

/// What to do to a tree.
pub enum Change {
    /// This node is an only child, and can take its parent's place.
    Splice(NodeId),
    /// These two trade places.
    Exchange {
        /// The heavier one.
        deep: NodeId,
        /// The lighter one.
        shallow: NodeId,
    },
}

fn levels(code: &Code) -> Vec<Vec<NodeId>> {
    let mut levels = vec![Vec::new(); code.longest() + 1];
    for (node, depth) in code.tree().preorder(code.root()) {
        levels[depth].push(node);
    }
    levels
}

/// A code with the same lengths in which the lightest nodes of each level are siblings. If Huffman's algorithm can
/// give those lengths, it can give this tree.
pub fn regroup(code: &Code) -> Code {
    let code = code.pruned();
    regrouped(&code, &levels(&code))
}

/// `None` for an optimal code.
pub fn find(code: &Code) -> Option<Improvement> {
    let code = code.pruned();
    let levels = levels(&code);
    if let Some((change, saving)) = simple_change(&code, &levels) {
        return Some(Improvement {
            code,
            regrouped: false,
            change,
            saving,
        });
    }
    // With each level sorted and still no inversion, the tree has the sibling property.
    let code = regrouped(&code, &levels);
    let (change, saving) = simple_change(&code, &levels)?;
    Some(Improvement {
        code,
        regrouped: true,
        change,
        saving,
    })
}

fn simple_change(code: &Code, levels: &[Vec<NodeId>]) -> Option<(Change, Weight)> {
    let tree = code.tree();
    // A lone symbol needs its one digit.
    let can_rise = |&child: &NodeId| tree.weight(child) > 0 && code.lengths() != [1];
    let only_child = levels
        .iter()
        .flatten()
        .find_map(|&node| tree.only_child(node).filter(can_rise));
    only_child
        .map(|child| (Change::Splice(child), tree.weight(child)))
        .or_else(|| inversion(tree, levels, |node| tree.is_leaf(node)))
        .or_else(|| inversion(tree, levels, |_| true))
}

/// With the lightest nodes of each level made siblings.
fn regrouped(code: &Code, levels: &[Vec<NodeId>]) -> Code {
    let mut tree = Tree::clone(code.tree());
    for depth in (1..levels.len()).rev() {
        let sorted = tree.lightest_first(&levels[depth]);
        let parents: Vec<NodeId> = levels[depth - 1]
            .iter()
            .copied()
            .filter(|&node| !tree.is_leaf(node))
            .collect();
        for (parent, children) in parents.into_iter().zip(sorted.chunks(code.radix().get())) {
            tree.adopt(parent, children);
            tree.set_weight(parent, tree.weight_of_all(children));
        }
    }
    Code::new(code.source(), tree, code.root(), code.radix()).mirrored(code.is_mirrored())
}

/// The best exchange of a level's heaviest node with the lightest one above that level.
fn inversion(
    tree: &Tree,
    levels: &[Vec<NodeId>],
    may_move: impl Fn(NodeId) -> bool,
) -> Option<(Change, Weight)> {
    let mut best: Option<(Change, Weight)> = None;
    let mut lightest: Option<(NodeId, usize)> = None;
    for (depth, level) in levels.iter().enumerate() {
        let nodes = level.iter().copied().filter(|&node| may_move(node));
        let heaviest = nodes.clone().max_by_key(|&node| tree.weight(node));
        if let (Some(deep), Some((shallow, its_depth))) = (heaviest, lightest) {
            let saving = tree.weight(deep).saturating_sub(tree.weight(shallow))
                * (depth - its_depth) as Weight;
            if saving > best.as_ref().map_or(0, |(_, saving)| *saving) {
                best = Some((Change::Exchange { deep, shallow }, saving));
            }
        }
        for node in nodes {
            if lightest.is_none_or(|(other, _)| tree.weight(node) < tree.weight(other)) {
                lightest = Some((node, depth));
            }
        }
    }
    best
}
