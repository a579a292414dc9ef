//! The flat forest that every code, story and format shares. Nothing here recurses.

use crate::source::{SymbolId, Weight};
use std::ops::{Index, IndexMut};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NodeId(u32);

impl NodeId {
    pub(crate) fn new(index: usize) -> Self {
        Self(index as u32)
    }

    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

const NONE: u32 = u32::MAX;

#[derive(Clone, Debug, PartialEq)]
pub struct Node {
    pub(crate) weight: Weight,
    parent: u32,
    symbol: u32,
    /// The children are `links[first..first + degree]`, in digit order.
    first: u32,
    degree: u32,
}

impl Node {
    pub(crate) fn parent(&self) -> Option<NodeId> {
        (self.parent != NONE).then_some(NodeId(self.parent))
    }

    /// A leaf without one is a dummy, an unused branch or NYT. An internal node has one only in a typed
    /// code that is not prefix-free.
    pub(crate) fn symbol(&self) -> Option<SymbolId> {
        (self.symbol != NONE).then_some(self.symbol as SymbolId)
    }

    pub(crate) fn set_symbol(&mut self, symbol: Option<SymbolId>) {
        self.symbol = symbol.map_or(NONE, |symbol| symbol as u32);
    }

    pub(crate) fn is_leaf(&self) -> bool {
        self.degree == 0
    }

    pub(crate) fn is_blank(&self) -> bool {
        self.is_leaf() && self.symbol == NONE
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Tree {
    nodes: Vec<Node>,
    links: Vec<NodeId>,
}

impl Index<NodeId> for Tree {
    type Output = Node;

    fn index(&self, id: NodeId) -> &Node {
        &self.nodes[id.index()]
    }
}

impl IndexMut<NodeId> for Tree {
    fn index_mut(&mut self, id: NodeId) -> &mut Node {
        &mut self.nodes[id.index()]
    }
}

impl Tree {
    pub(crate) fn with_capacity(nodes: usize) -> Self {
        Self {
            nodes: Vec::with_capacity(nodes),
            links: Vec::with_capacity(nodes),
        }
    }

    /// A leaf for each weight: symbol `s` is node `s`.
    pub(crate) fn of_leaves(weights: &[Weight]) -> Self {
        let mut tree = Self::with_capacity(2 * weights.len() + 16);
        for (symbol, &weight) in weights.iter().enumerate() {
            tree.leaf(weight, Some(symbol));
        }
        tree
    }

    pub(crate) fn len(&self) -> usize {
        self.nodes.len()
    }

    pub(crate) fn leaf(&mut self, weight: Weight, symbol: Option<SymbolId>) -> NodeId {
        let symbol = symbol.map_or(NONE, |symbol| symbol as u32);
        self.nodes.push(Node {
            weight,
            parent: NONE,
            symbol,
            first: 0,
            degree: 0,
        });
        NodeId::new(self.nodes.len() - 1)
    }

    /// A new node over `children`, weighing their sum.
    pub(crate) fn join(&mut self, children: &[NodeId]) -> NodeId {
        let weight = children.iter().map(|&child| self[child].weight).sum();
        let parent = self.leaf(weight, None);
        self.adopt(parent, children);
        parent
    }

    /// Replaces the children of `parent`. Weights are left alone.
    pub(crate) fn adopt(&mut self, parent: NodeId, children: &[NodeId]) {
        self[parent].first = self.links.len() as u32;
        self[parent].degree = children.len() as u32;
        for &child in children {
            self.links.push(child);
            self[child].parent = parent.0;
        }
    }

    /// Gives a leaf `radix` blank children.
    pub(crate) fn sprout(&mut self, leaf: NodeId, radix: usize) {
        let children: Vec<NodeId> = (0..radix).map(|_| self.leaf(0, None)).collect();
        self.adopt(leaf, &children);
    }

    /// The node that `digits` lead to from `root`, growing the tree where it ends too soon.
    pub(crate) fn reach(&mut self, root: NodeId, digits: &[u8], radix: usize) -> NodeId {
        digits.iter().fold(root, |node, &digit| {
            if self[node].is_leaf() {
                self.sprout(node, radix);
            }
            self.children(node)[usize::from(digit)]
        })
    }

    pub(crate) fn children(&self, id: NodeId) -> &[NodeId] {
        let node = &self[id];
        &self.links[node.first as usize..][..node.degree as usize]
    }

    /// The digit on the edge above `id`; 0 for a root.
    pub(crate) fn digit(&self, id: NodeId) -> u8 {
        let siblings = self[id]
            .parent()
            .map_or(&[][..], |parent| self.children(parent));
        siblings
            .iter()
            .position(|&sibling| sibling == id)
            .unwrap_or(0) as u8
    }

    /// `id`, its parent, and so on to the root.
    pub(crate) fn lineage(&self, id: NodeId) -> impl Iterator<Item = NodeId> + '_ {
        std::iter::successors(Some(id), |&node| self[node].parent())
    }

    pub(crate) fn depth(&self, id: NodeId) -> usize {
        self.lineage(id).count() - 1
    }

    /// The digits that lead to `id` from the highest ancestor for which `exists` holds.
    pub(crate) fn path_within(&self, id: NodeId, exists: impl Fn(NodeId) -> bool) -> String {
        let below_the_top = self
            .lineage(id)
            .take_while(|&node| self[node].parent().is_some_and(&exists));
        let mut digits: Vec<u8> = below_the_top.map(|node| self.digit(node)).collect();
        digits.reverse();
        spell(&digits)
    }

    pub(crate) fn path(&self, id: NodeId) -> String {
        self.path_within(id, |_| true)
    }

    /// The nodes under `root` with their depths below it: parents first, children in digit order.
    pub(crate) fn preorder(&self, root: NodeId) -> impl Iterator<Item = (NodeId, usize)> + '_ {
        let mut stack = vec![(root, 0)];
        std::iter::from_fn(move || {
            let (node, depth) = stack.pop()?;
            for &child in self.children(node).iter().rev() {
                stack.push((child, depth + 1));
            }
            Some((node, depth))
        })
    }

    pub(crate) fn symbols_under(&self, root: NodeId) -> impl Iterator<Item = SymbolId> + '_ {
        self.preorder(root)
            .filter_map(|(node, _)| self[node].symbol())
    }

    pub(crate) fn flip(&mut self, id: NodeId) {
        let (first, degree) = (self[id].first as usize, self[id].degree as usize);
        self.links[first..][..degree].reverse();
    }

    /// Trades the places of two subtrees, neither of which holds the other. Weights are left alone.
    pub(crate) fn exchange(&mut self, a: NodeId, b: NodeId) {
        let slots = [a, b].map(|id| {
            self[id]
                .parent()
                .map(|up| self[up].first as usize + usize::from(self.digit(id)))
        });
        for (slot, id) in slots.into_iter().zip([b, a]) {
            if let Some(slot) = slot {
                self.links[slot] = id;
            }
        }
        (self[a].parent, self[b].parent) = (self[b].parent, self[a].parent);
    }

    /// Makes each node weigh its own symbol and its children.
    pub(crate) fn reweigh(&mut self, root: NodeId, weights: &[Weight]) {
        for node in self.bottom_up(root) {
            let own = self[node].symbol().map_or(0, |symbol| weights[symbol]);
            self[node].weight = own
                + self
                    .children(node)
                    .iter()
                    .map(|&child| self[child].weight)
                    .sum::<Weight>();
        }
    }

    /// Makes each branch without symbols a blank leaf.
    pub(crate) fn prune(&mut self, root: NodeId) {
        for node in self.bottom_up(root) {
            if self
                .children(node)
                .iter()
                .all(|&child| self[child].is_blank())
            {
                self[node].degree = 0;
            }
        }
    }

    fn bottom_up(&self, root: NodeId) -> impl Iterator<Item = NodeId> + use<> {
        self.preorder(root)
            .collect::<Vec<_>>()
            .into_iter()
            .rev()
            .map(|(node, _)| node)
    }
}

pub(crate) fn digit_char(digit: u8) -> char {
    char::from(b"0123456789abcdef"[usize::from(digit)])
}

pub(crate) fn spell(digits: &[u8]) -> String {
    digits.iter().map(|&digit| digit_char(digit)).collect()
}
