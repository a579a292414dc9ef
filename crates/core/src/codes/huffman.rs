//! Huffman's algorithm (1952) in any radix: join the lightest trees until one is left.
//!
//! Joined trees come out in order of weight, so after one sort two plain queues replace a heap
//! (van Leeuwen, 1976). Node ids are the symbols, then the dummies, then the joins; links store them.

use super::{Code, lone_root};
use crate::order;
use crate::scenario::{Left, Merged, Pick, Rules, Ties, Zero};
use crate::source::{Source, Weight};
use crate::tree::{NodeId, Tree};
use std::rc::Rc;

/// How many leaves of weight 0 it takes for every join to be full.
pub(crate) fn dummies(symbols: usize, radix: usize) -> usize {
    (radix - 1 - (symbols - 1) % (radix - 1)) % (radix - 1)
}

/// Builds the tree, whose last node is its root, and shows `observe` the trees of each join in the order taken.
pub(crate) fn build(
    weights: &[Weight],
    radix: usize,
    rules: Rules,
    picks: &[Pick],
    mut observe: impl FnMut(&[NodeId]),
) -> Tree {
    let mut tree = Tree::of_leaves(weights);
    if weights.len() == 1 {
        lone_root(&mut tree, NodeId::new(0), radix);
        return tree;
    }
    let mut leaves: Vec<NodeId> = (0..dummies(weights.len(), radix))
        .map(|_| tree.leaf(0, None))
        .collect();
    leaves.extend(sorted(weights, rules.ties));
    let joins = (leaves.len() - 1) / (radix - 1);
    let mut queue = Queue {
        leaves,
        next_leaf: 0,
        merged: Vec::with_capacity(joins),
        next_merged: 0,
        turned: 0,
        rule: rules.merged,
    };
    let mut taken = Vec::with_capacity(radix);
    for join in 0..joins {
        taken.clear();
        for _ in 0..radix {
            let first = queue.first(&tree, &taken);
            let ties = |node: &NodeId| {
                node.index() < tree.len() && tree[*node].weight == tree[first].weight
            };
            let picked = picks
                .iter()
                .rev()
                .filter(|pick| pick.join == join)
                .map(|pick| NodeId::new(pick.node.min(tree.len())));
            let picked = picked
                .filter(ties)
                .find(|&node| is_free(&tree, &taken, node));
            taken.push(picked.unwrap_or(first));
        }
        observe(&taken);
        if (rules.left == Left::Heavier) != (rules.zero == Zero::Right) {
            taken.reverse();
        }
        let node = tree.join(&taken);
        queue.insert(&tree, node);
    }
    tree
}

/// The symbols' leaves in the order that they are taken.
fn sorted(weights: &[Weight], ties: Ties) -> Vec<NodeId> {
    match ties {
        Ties::First => order::ascending(weights)
            .into_iter()
            .map(NodeId::new)
            .collect(),
        Ties::Last => order::descending(weights)
            .into_iter()
            .rev()
            .map(NodeId::new)
            .collect(),
    }
}

fn is_free(tree: &Tree, taken: &[NodeId], node: NodeId) -> bool {
    tree[node].parent().is_none() && !taken.contains(&node)
}

/// Both lists rise in weight. A tree is not removed when it is taken, but passed over later, so a tie
/// settled by hand may take one from anywhere.
struct Queue {
    leaves: Vec<NodeId>,
    next_leaf: usize,
    merged: Vec<NodeId>,
    next_merged: usize,
    /// Under `Merged::Before` the newest of equals goes first: their run is reversed, up to here, when it is reached.
    turned: usize,
    rule: Merged,
}

impl Queue {
    fn first(&mut self, tree: &Tree, taken: &[NodeId]) -> NodeId {
        while self
            .leaves
            .get(self.next_leaf)
            .is_some_and(|&leaf| !is_free(tree, taken, leaf))
        {
            self.next_leaf += 1;
        }
        let leaf = self.leaves.get(self.next_leaf).copied();
        while let Some(&front) = self.merged.get(self.next_merged) {
            let weight = tree[front].weight;
            let waits = |leaf: &NodeId| {
                tree[*leaf].weight + Weight::from(self.rule == Merged::Before) <= weight
            };
            if let Some(leaf) = leaf.filter(waits) {
                return leaf;
            }
            if self.rule == Merged::Before && self.next_merged >= self.turned {
                let run = self.merged[self.next_merged..]
                    .iter()
                    .take_while(|&&node| tree[node].weight == weight)
                    .count();
                self.turned = self.next_merged + run;
                self.merged[self.next_merged..self.turned].reverse();
            } else if is_free(tree, taken, front) {
                return front;
            } else {
                self.next_merged += 1;
            }
        }
        leaf.expect("the dummies make every join full")
    }

    fn insert(&mut self, tree: &Tree, node: NodeId) {
        // Only weights of 0 can add to a run that has been reached.
        if self.next_merged < self.turned
            && tree[self.merged[self.next_merged]].weight == tree[node].weight
        {
            if tree[self.merged[self.next_merged]].parent().is_some() {
                self.merged[self.next_merged] = node;
            } else {
                self.merged.insert(self.next_merged, node);
                self.turned += 1;
            }
        } else {
            self.merged.push(node);
        }
    }
}

/// A Huffman code with the record of its joins.
pub(crate) struct Huffman {
    pub(crate) code: Rc<Code>,
    pub(crate) rules: Rules,
    /// `radix` trees a join, in the order taken.
    taken: Vec<NodeId>,
}

impl Huffman {
    pub(crate) fn new(source: &Rc<Source>, radix: usize, rules: Rules, picks: &[Pick]) -> Self {
        let mut taken = Vec::new();
        let tree = build(&source.weights, radix, rules, picks, |trees| {
            taken.extend_from_slice(trees)
        });
        let root = NodeId::new(tree.len() - 1);
        let code = Code {
            mirrored: rules.zero == Zero::Right,
            ..Code::new(source, tree, root, radix)
        };
        Self {
            code: Rc::new(code),
            rules,
            taken,
        }
    }

    /// The code under the default rules, for when only its cost or its shape matters.
    pub(crate) fn plain(source: &Rc<Source>, radix: usize) -> Self {
        Self::new(source, radix, Rules::default(), &[])
    }

    pub(crate) fn joins(&self) -> usize {
        self.taken.len() / self.code.radix
    }

    pub(crate) fn taken(&self, join: usize) -> &[NodeId] {
        &self.taken[join * self.code.radix..][..self.code.radix]
    }

    /// The node that a join makes. Every node with a lower id exists before it.
    pub(crate) fn made(&self, join: usize) -> NodeId {
        NodeId::new(self.code.tree.len() - self.joins() + join)
    }

    /// Every node, in the order that the rules would queue them if all were there at once.
    pub(crate) fn ranking(&self) -> Vec<NodeId> {
        let (tree, weights) = (&self.code.tree, &self.code.source.weights);
        let dummies = (weights.len()..self.made(0).index()).map(NodeId::new);
        let merged = (0..self.joins()).map(|join| self.made(join));
        let leaves = sorted(weights, self.rules.ties);
        let nodes: Vec<NodeId> = match self.rules.merged {
            Merged::After => dummies.chain(leaves).chain(merged).collect(),
            Merged::Before => dummies.chain(merged.rev()).chain(leaves).collect(),
        };
        let weights: Vec<Weight> = nodes.iter().map(|&node| tree[node].weight).collect();
        order::ascending(&weights)
            .into_iter()
            .map(|index| nodes[index])
            .collect()
    }

    /// The queue after so many joins, given the [`Self::ranking`].
    pub(crate) fn queue(&self, ranking: &[NodeId], joins: usize) -> Vec<NodeId> {
        let next = self.made(joins).index();
        let waits = |node: &NodeId| {
            node.index() < next
                && self.code.tree[*node]
                    .parent()
                    .is_none_or(|up| up.index() >= next)
        };
        ranking.iter().copied().filter(waits).collect()
    }

    /// The cost after each join: a join adds one digit to everything under it.
    pub(crate) fn running_totals(&self) -> Vec<Weight> {
        let mut total = 0;
        let add = |join| {
            total += self.code.tree[self.made(join)].weight;
            total
        };
        (0..self.joins()).map(add).collect()
    }
}
