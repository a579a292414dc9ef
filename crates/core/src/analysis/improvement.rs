//! One concrete way to make a prefix code cheaper.

use crate::codes::Code;
use crate::order;
use crate::source::Weight;
use crate::tree::{NodeId, Tree};

pub(crate) struct Improvement {
    /// The tree that the nodes below belong to. It has the code's own lengths.
    pub(crate) tree: Tree,
    /// Whether subtrees of equal depth had to trade places first, which is free.
    pub(crate) regrouped: bool,
    pub(crate) change: Change,
    pub(crate) saving: Weight,
}

pub(crate) enum Change {
    /// This node is an only child, and can take its parent's place.
    Splice(NodeId),
    /// The deeper of these two is the heavier.
    Exchange { deep: NodeId, shallow: NodeId },
}

/// The one child in use, if all the others are blank.
pub(crate) fn only_child(tree: &Tree, node: NodeId) -> Option<NodeId> {
    let mut used = tree
        .children(node)
        .iter()
        .copied()
        .filter(|&child| !tree[child].is_blank());
    used.next().filter(|_| used.next().is_none())
}

/// `None` for an optimal code.
pub(crate) fn find(code: &Code) -> Option<Improvement> {
    let mut tree = Tree::clone(&code.tree);
    tree.prune(code.root);
    tree.reweigh(code.root, &code.source.weights);
    let mut levels: Vec<Vec<NodeId>> = vec![Vec::new(); code.longest() + 1];
    for (node, depth) in tree.preorder(code.root) {
        levels[depth].push(node);
    }
    let simple = |tree: &Tree| {
        let is_spare = |child: &NodeId| {
            tree[*child].weight > 0
                && (code.source.len() > 1 || !tree[*child].is_leaf() || code.longest() > 1)
        };
        let splice = levels
            .iter()
            .flatten()
            .find_map(|&node| only_child(tree, node).filter(is_spare));
        let splice = splice.map(|child| (Change::Splice(child), tree[child].weight));
        splice
            .or_else(|| inversion(tree, &levels, true))
            .or_else(|| inversion(tree, &levels, false))
    };
    if let Some((change, saving)) = simple(&tree) {
        return Some(Improvement {
            tree,
            regrouped: false,
            change,
            saving,
        });
    }
    // With each level sorted and still no inversion, the tree has the sibling property.
    for depth in (1..levels.len()).rev() {
        let weights: Vec<Weight> = levels[depth]
            .iter()
            .map(|&node| tree[node].weight)
            .collect();
        let sorted: Vec<NodeId> = order::ascending(&weights)
            .into_iter()
            .map(|index| levels[depth][index])
            .collect();
        let parents: Vec<NodeId> = levels[depth - 1]
            .iter()
            .copied()
            .filter(|&node| !tree[node].is_leaf())
            .collect();
        for (parent, children) in parents.into_iter().zip(sorted.chunks(code.radix)) {
            tree.adopt(parent, children);
            tree[parent].weight = children.iter().map(|&child| tree[child].weight).sum();
        }
    }
    let (change, saving) = simple(&tree)?;
    Some(Improvement {
        tree,
        regrouped: true,
        change,
        saving,
    })
}

/// The best exchange of a level's heaviest node with the lightest one above that level.
fn inversion(tree: &Tree, levels: &[Vec<NodeId>], leaves_only: bool) -> Option<(Change, Weight)> {
    let mut best: Option<(Change, Weight)> = None;
    let mut lightest: Option<(NodeId, usize)> = None;
    for (depth, level) in levels.iter().enumerate() {
        let nodes = level
            .iter()
            .copied()
            .filter(|&node| !leaves_only || tree[node].is_leaf());
        if let (Some(deep), Some((shallow, above))) = (
            nodes.clone().max_by_key(|&node| tree[node].weight),
            lightest,
        ) {
            let saving =
                tree[deep].weight.saturating_sub(tree[shallow].weight) * (depth - above) as Weight;
            if saving > best.as_ref().map_or(0, |(_, saving)| *saving) {
                best = Some((Change::Exchange { deep, shallow }, saving));
            }
        }
        for node in nodes {
            if lightest.is_none_or(|(other, _)| tree[node].weight < tree[other].weight) {
                lightest = Some((node, depth));
            }
        }
    }
    best
}
