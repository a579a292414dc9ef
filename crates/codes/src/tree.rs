//! The flat forest that every code shares. Nothing here recurses.

use crate::digits::{Radix, spell};
use crate::sort;
use crate::source::{SymbolId, Weight};
use std::ops::Range;

/// A node of a [`Tree`]. Nodes are numbered from 0 as they are added.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NodeId(u32);

impl NodeId {
    /// The node with this number.
    #[inline]
    pub fn new(index: usize) -> Self {
        Self(index as u32)
    }

    /// Its number.
    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Debug, PartialEq)]
struct Node {
    weight: Weight,
    parent: Option<NodeId>,
    /// No source has more symbols than fit.
    symbol: Option<u16>,
    /// The children are `links[first..first + degree]`, in digit order.
    first: u32,
    degree: u32,
}

impl Node {
    fn links(&self) -> Range<usize> {
        self.first as usize..(self.first + self.degree) as usize
    }
}

/// One or more trees, whose children stand in digit order.
///
/// Methods panic on a [`NodeId`] that is not of this tree, as indexing does.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Tree {
    nodes: Vec<Node>,
    links: Vec<NodeId>,
}

/// Reading.
impl Tree {
    /// The number of nodes.
    pub fn len(&self) -> usize {
        self.nodes.len()
    }

    /// Whether there is no node.
    pub fn is_empty(&self) -> bool {
        self.nodes.is_empty()
    }

    /// Every node, by number.
    pub fn nodes(&self) -> impl DoubleEndedIterator<Item = NodeId> + use<> {
        (0..self.len()).map(NodeId::new)
    }

    /// The node with this number, if there is one.
    pub fn get(&self, index: usize) -> Option<NodeId> {
        (index < self.len()).then(|| NodeId::new(index))
    }

    /// The weight of a node and all that is under it.
    #[inline]
    pub fn weight(&self, node: NodeId) -> Weight {
        self.nodes[node.index()].weight
    }

    /// `None` for a root.
    #[inline]
    pub fn parent(&self, node: NodeId) -> Option<NodeId> {
        self.nodes[node.index()].parent
    }

    /// An internal node has one only in a code that is not prefix-free.
    #[inline]
    pub fn symbol(&self, node: NodeId) -> Option<SymbolId> {
        self.nodes[node.index()].symbol.map(SymbolId::from)
    }

    /// In digit order.
    #[inline]
    pub fn children(&self, node: NodeId) -> &[NodeId] {
        &self.links[self.nodes[node.index()].links()]
    }

    /// The child that a digit leads to.
    pub fn child(&self, node: NodeId, digit: u8) -> Option<NodeId> {
        self.children(node).get(usize::from(digit)).copied()
    }

    /// Whether it has no children.
    pub fn is_leaf(&self, node: NodeId) -> bool {
        self.nodes[node.index()].degree == 0
    }

    /// Whether it is a leaf without a symbol: a dummy, an unused branch or NYT.
    pub fn is_blank(&self, node: NodeId) -> bool {
        self.is_leaf(node) && self.symbol(node).is_none()
    }

    /// The one child in use, if all the others are blank.
    pub fn only_child(&self, node: NodeId) -> Option<NodeId> {
        let mut used = self
            .children(node)
            .iter()
            .copied()
            .filter(|&child| !self.is_blank(child));
        used.next().filter(|_| used.next().is_none())
    }

    /// The digit on the edge above a node; 0 for a root.
    pub fn digit(&self, node: NodeId) -> u8 {
        let siblings = self
            .parent(node)
            .map_or(&[][..], |parent| self.children(parent));
        siblings
            .iter()
            .position(|&sibling| sibling == node)
            .unwrap_or(0) as u8
    }

    /// The node, its parent, and so on to the root.
    pub fn lineage(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        std::iter::successors(Some(node), |&node| self.parent(node))
    }

    /// The number of edges above a node.
    pub fn depth(&self, node: NodeId) -> usize {
        self.lineage(node).count() - 1
    }

    /// The digits that lead to a node from its root, as text.
    pub fn path(&self, node: NodeId) -> String {
        self.path_within(node, |_| true)
    }

    /// As [`Self::path`], from the highest ancestor for which `exists` holds.
    pub fn path_within(&self, node: NodeId, exists: impl Fn(NodeId) -> bool) -> String {
        let below_the_top = self
            .lineage(node)
            .take_while(|&node| self.parent(node).is_some_and(&exists));
        let mut digits: Vec<u8> = below_the_top.map(|node| self.digit(node)).collect();
        digits.reverse();
        spell(&digits)
    }

    /// The node that `digits` lead to from `root`, or the leaf at which they leave the tree.
    pub fn follow(&self, root: NodeId, digits: &[u8]) -> NodeId {
        digits
            .iter()
            .fold(root, |node, &digit| self.child(node, digit).unwrap_or(node))
    }

    /// The nodes under `root` with their depths below it: parents first, children in digit order.
    pub fn preorder(&self, root: NodeId) -> impl Iterator<Item = (NodeId, usize)> {
        let mut stack = vec![(root, 0)];
        std::iter::from_fn(move || {
            let (node, depth) = stack.pop()?;
            for &child in self.children(node).iter().rev() {
                stack.push((child, depth + 1));
            }
            Some((node, depth))
        })
    }

    /// As [`Self::preorder`], without the depths.
    pub fn nodes_under(&self, root: NodeId) -> impl Iterator<Item = NodeId> {
        self.preorder(root).map(|(node, _)| node)
    }

    /// These nodes by rising weight, equal ones in their given order.
    pub fn lightest_first(&self, nodes: &[NodeId]) -> Vec<NodeId> {
        sort::by_key(nodes, |node| self.weight(node))
    }

    /// The symbols under `root`, in the order of their codewords.
    pub fn symbols_under(&self, root: NodeId) -> impl Iterator<Item = SymbolId> {
        self.nodes_under(root).filter_map(|node| self.symbol(node))
    }
}

/// Building.
impl Tree {
    pub(crate) fn with_capacity(nodes: usize) -> Self {
        Self {
            nodes: Vec::with_capacity(nodes),
            links: Vec::with_capacity(nodes),
        }
    }

    /// A leaf for each weight: symbol `s` is node `s`.
    pub fn of_leaves(weights: &[Weight]) -> Self {
        let mut tree = Self::with_capacity(2 * weights.len() + Radix::LARGEST.get());
        for (symbol, &weight) in weights.iter().enumerate() {
            tree.add_leaf(weight, Some(symbol));
        }
        tree
    }

    /// A new tree of one node.
    pub fn add_leaf(&mut self, weight: Weight, symbol: Option<SymbolId>) -> NodeId {
        let symbol = symbol.map(|symbol| symbol as u16);
        self.nodes.push(Node {
            weight,
            parent: None,
            symbol,
            first: 0,
            degree: 0,
        });
        NodeId::new(self.nodes.len() - 1)
    }

    /// A new tree of one blank leaf.
    pub fn add_blank(&mut self) -> NodeId {
        self.add_leaf(0, None)
    }

    /// A new node over `children`, weighing their sum.
    pub fn join(&mut self, children: &[NodeId]) -> NodeId {
        let parent = self.add_leaf(self.weight_of_all(children), None);
        self.adopt(parent, children);
        parent
    }

    /// Replaces the children of `parent`. Weights are left alone.
    pub fn adopt(&mut self, parent: NodeId, children: &[NodeId]) {
        self.nodes[parent.index()].first = self.links.len() as u32;
        self.nodes[parent.index()].degree = children.len() as u32;
        for &child in children {
            self.links.push(child);
            self.nodes[child.index()].parent = Some(parent);
        }
    }

    /// Reverses the children of a node.
    pub fn flip(&mut self, node: NodeId) {
        self.links[self.nodes[node.index()].links()].reverse();
    }

    /// A root above a lone symbol, which still needs a digit: without, its messages would all be empty.
    pub(crate) fn raise_lone(&mut self, leaf: NodeId, radix: Radix) -> NodeId {
        let mut children = vec![leaf];
        children.extend((1..radix.get()).map(|_| self.add_blank()));
        self.join(&children)
    }

    pub(crate) fn weight_of_all(&self, nodes: &[NodeId]) -> Weight {
        nodes.iter().map(|&node| self.weight(node)).sum()
    }

    pub(crate) fn set_weight(&mut self, node: NodeId, weight: Weight) {
        self.nodes[node.index()].weight = weight;
    }

    pub(crate) fn add_weight(&mut self, node: NodeId, weight: Weight) {
        self.nodes[node.index()].weight += weight;
    }

    pub(crate) fn set_symbol(&mut self, node: NodeId, symbol: SymbolId) {
        self.nodes[node.index()].symbol = Some(symbol as u16);
    }

    /// The node that `digits` lead to from `root`, growing the tree where it ends too soon.
    pub(crate) fn reach(&mut self, root: NodeId, digits: &[u8], radix: Radix) -> NodeId {
        let mut node = root;
        for &digit in digits {
            if self.is_leaf(node) {
                let children: Vec<NodeId> = (0..radix.get()).map(|_| self.add_blank()).collect();
                self.adopt(node, &children);
            }
            node = self.children(node)[usize::from(digit)];
        }
        node
    }

    /// Trades the places of two subtrees, neither of which holds the other. Weights are left alone.
    pub(crate) fn exchange(&mut self, a: NodeId, b: NodeId) {
        let link_to = |node: NodeId| {
            let parent = &self.nodes[self.parent(node)?.index()];
            Some(parent.links().start + usize::from(self.digit(node)))
        };
        let moves = [
            (a, self.parent(b), link_to(b)),
            (b, self.parent(a), link_to(a)),
        ];
        for (node, parent, link) in moves {
            self.nodes[node.index()].parent = parent;
            if let Some(link) = link {
                self.links[link] = node;
            }
        }
    }

    /// Makes each node weigh its own symbol and its children.
    pub(crate) fn reweigh(&mut self, root: NodeId, weights: &[Weight]) {
        for node in self.bottom_up(root) {
            let own = self.symbol(node).map_or(0, |symbol| weights[symbol]);
            self.set_weight(node, own + self.weight_of_all(self.children(node)));
        }
    }

    /// Makes each branch without symbols a blank leaf.
    pub(crate) fn prune(&mut self, root: NodeId) {
        for node in self.bottom_up(root) {
            if self
                .children(node)
                .iter()
                .all(|&child| self.is_blank(child))
            {
                self.nodes[node.index()].degree = 0;
            }
        }
    }

    pub(crate) fn bottom_up(&self, root: NodeId) -> Vec<NodeId> {
        let mut nodes: Vec<NodeId> = self.nodes_under(root).collect();
        nodes.reverse();
        nodes
    }
}
