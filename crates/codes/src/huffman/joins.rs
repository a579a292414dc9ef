//! The algorithm, and the record of its joins.

use super::heap::Array;
use super::queue::{Queue, is_free};
use super::rules::{Left, Merged, Rules, Ties, Zero};
use crate::code::Code;
use crate::digits::Radix;
use crate::error::Error;
use crate::sort;
use crate::source::{Source, Weight};
use crate::tree::{NodeId, Tree};
use crate::turns::Turn;

/// A tie settled by hand. One that names no tree as light as the lightest has no effect.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pick {
    /// The number of the join, from 0.
    pub join: usize,
    /// The number of the tree that goes before its equals there.
    pub node: usize,
}

/// How many leaves of weight 0 it takes for every join to be full.
pub fn dummies(symbols: usize, radix: Radix) -> usize {
    let fewer_each_join = radix.get() - 1;
    let to_lose = symbols.saturating_sub(1);
    to_lose.next_multiple_of(fewer_each_join) - to_lose
}

/// The moment at which a tree is to be taken.
pub(super) struct Taking<'a> {
    pub(super) tree: &'a Tree,
    pub(super) join: usize,
    /// Those that this join has so far.
    pub(super) taken: &'a [NodeId],
    /// The one that the rules take.
    pub(super) lightest: NodeId,
}

/// Builds the tree, whose last node is its root. `settle` may take an equal of the lightest tree instead, unless a
/// heap decides, and `observe` is shown the trees of each join in the order taken.
pub(super) fn build(
    weights: &[Weight],
    radix: Radix,
    rules: Rules,
    mut settle: impl FnMut(Taking) -> NodeId,
    mut observe: impl FnMut(&[NodeId]),
) -> Tree {
    let mut tree = Tree::of_leaves(weights);
    if weights.len() == 1 {
        tree.raise_lone(NodeId::new(0), radix);
        return tree;
    }
    let mut leaves: Vec<NodeId> = (0..dummies(weights.len(), radix))
        .map(|_| tree.add_blank())
        .collect();
    leaves.extend(sorted_leaves(weights, rules.ties));
    let joins = leaves.len().saturating_sub(1) / (radix.get() - 1);
    let mut queue = Queue::new(leaves, rules.merged);
    let mut heap = rules.heap.map(|kind| Array::new(kind, &tree, tree.nodes()));
    // By node, where the rules ask for it.
    let mut earliest: Option<Vec<_>> =
        (rules.left == Left::Listed).then(|| tree.nodes().map(|leaf| tree.symbol(leaf)).collect());
    let mut taken = Vec::with_capacity(radix.get());
    for join in 0..joins {
        taken.clear();
        for _ in 0..radix.get() {
            taken.push(match &mut heap {
                Some(heap) => heap.pop(&tree),
                None => settle(Taking {
                    tree: &tree,
                    join,
                    taken: &taken,
                    lightest: queue.first(&tree, &taken),
                }),
            });
        }
        observe(&taken);
        rules.arrange(&mut taken, |node| earliest.as_ref()?[node.index()]);
        if let Some(earliest) = &mut earliest {
            earliest.push(taken.iter().filter_map(|node| earliest[node.index()]).min());
        }
        let node = tree.join(&taken);
        match &mut heap {
            Some(heap) => heap.push(&tree, node),
            None => queue.insert(&tree, node),
        }
    }
    tree
}

/// The tree that was last picked to go before the lightest, if it can; and else that one.
fn picked(
    picks: &[Pick],
    Taking {
        tree,
        join,
        taken,
        lightest,
    }: Taking,
) -> NodeId {
    let mut nodes = picks
        .iter()
        .rev()
        .filter(|pick| pick.join == join)
        .filter_map(|pick| tree.get(pick.node));
    nodes
        .find(|&node| tree.weight(node) == tree.weight(lightest) && is_free(tree, taken, node))
        .unwrap_or(lightest)
}

/// The symbols' leaves in the order that they are taken.
fn sorted_leaves(weights: &[Weight], ties: Ties) -> Vec<NodeId> {
    match ties {
        Ties::First => sort::ascending(weights)
            .into_iter()
            .map(NodeId::new)
            .collect(),
        Ties::Last => sort::descending(weights)
            .into_iter()
            .rev()
            .map(NodeId::new)
            .collect(),
    }
}

/// The lengths of a binary Huffman code of minimum variance, for when the steps and the names do not matter.
/// A lone symbol has length 1.
///
/// ```
/// assert_eq!(huffscope_codes::huffman::lengths(&[45, 13, 12, 16, 9, 5]), [1, 3, 3, 3, 4, 4]);
/// ```
pub fn lengths(weights: &[u64]) -> Vec<u32> {
    let weights: Vec<Weight> = weights.iter().map(|&weight| weight.into()).collect();
    let tree = build(
        &weights,
        Radix::BINARY,
        Rules::default(),
        |taking| taking.lightest,
        |_| {},
    );
    let mut depths = vec![0; tree.len()];
    // A parent is made after its children.
    for node in tree.nodes().rev() {
        depths[node.index()] = tree
            .parent(node)
            .map_or(0, |parent| depths[parent.index()] + 1);
    }
    depths.truncate(weights.len());
    depths
}

/// A Huffman code with the record of its joins.
///
/// The nodes of its tree are numbered from 0: the symbols as listed, the dummies, and then the joins.
#[derive(Clone, Debug)]
pub struct Huffman {
    code: Code,
    rules: Rules,
    /// `radix` trees for each join, in the order taken.
    taken: Vec<NodeId>,
}

impl Huffman {
    /// Settles every tie by `rules`.
    pub fn new(source: &Source, radix: Radix, rules: Rules) -> Result<Self, Error> {
        Self::picking(source, radix, rules, &[])
    }

    /// Settles some ties by hand, unless a heap settles them all.
    pub fn picking(
        source: &Source,
        radix: Radix,
        rules: Rules,
        picks: &[Pick],
    ) -> Result<Self, Error> {
        source.require_symbols()?;
        let mut taken = Vec::new();
        let tree = build(
            source.weights(),
            radix,
            rules,
            |taking| picked(picks, taking),
            |trees| taken.extend_from_slice(trees),
        );
        let root = NodeId::new(tree.len() - 1);
        let code = Code::new(source, tree, root, radix).mirrored(rules.zero == Zero::Right);
        Ok(Self { code, rules, taken })
    }

    /// An optimal code for the same source and radix as `code`, by the default rules.
    pub fn optimal_for(code: &Code) -> Self {
        Self::new(code.source(), code.radix(), Rules::default()).expect("a code has symbols")
    }

    /// The former name of [`Self::optimal_for`].
    #[deprecated = "renamed to `optimal_for`"]
    pub fn rival_of(code: &Code) -> Self {
        Self::optimal_for(code)
    }

    /// With the children of these nodes reversed, as in [`Code::flipped`].
    pub fn flipped(self, nodes: &[usize]) -> Self {
        Self {
            code: self.code.flipped(nodes),
            ..self
        }
    }

    /// With the children of some nodes in another order, as in [`Code::turned`].
    pub fn turned(self, turns: &[Turn]) -> Self {
        Self {
            code: self.code.turned(turns),
            ..self
        }
    }

    /// The heap's array once so many trees have been taken from it and so many joins added, if the rules have a heap.
    pub fn heap(&self, taken: usize, added: usize) -> Option<Vec<NodeId>> {
        let (tree, radix) = (self.code.tree(), self.code.radix().get());
        let leaves = if self.joins() == 0 {
            1
        } else {
            self.made(0).index()
        };
        let mut heap = Array::new(self.rules.heap?, tree, tree.nodes().take(leaves));
        for count in 1..=taken.min(self.taken.len()) {
            heap.pop(tree);
            if count % radix == 0 && count / radix <= added {
                heap.push(tree, self.made(count / radix - 1));
            }
        }
        Some(heap.items)
    }

    /// The finished code.
    pub fn code(&self) -> &Code {
        &self.code
    }

    /// The rules that it was built by.
    pub fn rules(&self) -> Rules {
        self.rules
    }

    /// The number of joins.
    pub fn joins(&self) -> usize {
        self.taken.len() / self.code.radix().get()
    }

    /// The trees of one join, in the order taken.
    pub fn taken(&self, join: usize) -> &[NodeId] {
        let radix = self.code.radix().get();
        &self.taken[join * radix..][..radix]
    }

    /// The node that a join makes. Every node with a lower number exists before it.
    pub fn made(&self, join: usize) -> NodeId {
        NodeId::new(self.code.tree().len() - self.joins() + join)
    }

    /// Whether a node is there after so many joins.
    pub fn exists(&self, node: NodeId, joins: usize) -> bool {
        node.index() < self.made(joins).index()
    }

    /// Whether a node is the top of a tree in the queue after so many joins.
    pub fn is_queued(&self, node: NodeId, joins: usize) -> bool {
        let is_joined = self
            .code
            .tree()
            .parent(node)
            .is_some_and(|parent| self.exists(parent, joins));
        self.exists(node, joins) && !is_joined
    }

    /// Every node, in the order that the rules would queue them if all were there at once. The queue at any
    /// moment is those that are [queued](Self::is_queued).
    pub fn ranking(&self) -> Vec<NodeId> {
        if self.rules.heap.is_some() {
            // A heap has no such order but the one in which it gives them up.
            return [&self.taken[..], &[self.code.root()]].concat();
        }
        let weights = self.code.source().weights();
        let dummies = (weights.len()..self.made(0).index()).map(NodeId::new);
        let merged = (0..self.joins()).map(|join| self.made(join));
        let leaves = sorted_leaves(weights, self.rules.ties);
        let nodes: Vec<NodeId> = match self.rules.merged {
            Merged::After => dummies.chain(leaves).chain(merged).collect(),
            Merged::Before => dummies.chain(merged.rev()).chain(leaves).collect(),
        };
        self.code.tree().lightest_first(&nodes)
    }

    /// The queue after so many joins, given the [`Self::ranking`].
    pub fn queue(&self, ranking: &[NodeId], joins: usize) -> Vec<NodeId> {
        ranking
            .iter()
            .copied()
            .filter(|&node| self.is_queued(node, joins))
            .collect()
    }

    /// The cost after each join: a join adds one digit to everything under it.
    pub fn running_totals(&self) -> Vec<Weight> {
        let mut total = 0;
        let add = |join| {
            total += self.code.tree().weight(self.made(join));
            total
        };
        (0..self.joins()).map(add).collect()
    }
}
