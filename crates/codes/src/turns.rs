//! The same tree with other digits on its edges.

use crate::code::Code;
use crate::tree::{NodeId, Tree};

/// Another order for the children of a node.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Turn {
    /// The number of the node.
    pub node: usize,
    /// For each digit, the digit that its child had before.
    pub order: Vec<u8>,
}

impl Turn {
    /// Whether it does what a [flip](Code::flipped) does.
    pub fn is_flip(&self) -> bool {
        self.order
            .iter()
            .rev()
            .copied()
            .eq(0..self.order.len() as u8)
    }

    fn children(&self, tree: &Tree) -> Option<(NodeId, Vec<NodeId>)> {
        let node = tree.get(self.node)?;
        let digits = tree.children(node).len();
        let is_permutation = self.order.len() == digits
            && (0..digits as u8).all(|digit| self.order.contains(&digit));
        is_permutation.then(|| {
            (
                node,
                self.order
                    .iter()
                    .filter_map(|&digit| tree.child(node, digit))
                    .collect(),
            )
        })
    }
}

/// For each of `wanted`, its place among `children`; a reversal if that will do. `None` unless they have the same items.
fn permutation(children: &[Option<NodeId>], wanted: &[Option<NodeId>]) -> Option<Vec<u8>> {
    let mut digits: Vec<u8> = (0..children.len() as u8).collect();
    if wanted.iter().eq(children.iter().rev()) {
        digits.reverse();
        return Some(digits);
    }
    let place = |child| {
        let found = digits
            .iter()
            .position(|&digit| children[usize::from(digit)] == child)?;
        Some(digits.remove(found))
    };
    let order = wanted.iter().copied().map(place).collect::<Option<_>>()?;
    digits.is_empty().then_some(order)
}

impl Code {
    /// With the children of some nodes in another order. A turn that does not fit its node is ignored.
    pub fn turned(&self, turns: &[Turn]) -> Self {
        if turns.is_empty() {
            return self.clone();
        }
        self.rearranged(|tree| {
            for turn in turns {
                if let Some((node, children)) = turn.children(tree) {
                    tree.adopt(node, &children);
                }
            }
        })
    }

    /// The turns that give this code the codewords of `goal`, if there are any. Both are prefix-free, and list
    /// the same symbols.
    pub fn turns_toward(&self, goal: &Self) -> Option<Vec<Turn>> {
        let (tree, goals) = (self.tree(), goal.tree());
        // By node, the goal's node with the same symbols. `None` for one without any.
        let mut twins: Vec<Option<NodeId>> = vec![None; tree.len()];
        let mut turns = Vec::new();
        let (mut children, mut wanted) = (Vec::new(), Vec::new());
        for node in tree.bottom_up(self.root()) {
            children.clear();
            children.extend(tree.children(node).iter().map(|child| twins[child.index()]));
            let Some(&child) = children.iter().flatten().next() else {
                twins[node.index()] = tree.symbol(node).map(|symbol| goal.leaf(symbol));
                continue;
            };
            let twin = goals.parent(child)?;
            twins[node.index()] = Some(twin);
            wanted.clear();
            wanted.extend(
                goals
                    .children(twin)
                    .iter()
                    .map(|&child| Some(child).filter(|&child| children.contains(&Some(child)))),
            );
            if wanted != children {
                turns.push(Turn {
                    node: node.index(),
                    order: permutation(&children, &wanted)?,
                });
            }
        }
        (twins[self.root().index()] == Some(goal.root())).then_some(turns)
    }
}
