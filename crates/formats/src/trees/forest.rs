//! The trees that there are at some step of a construction.

use crate::error::{Error, Result};
use crate::symbol::visible;
use crate::text::clipped;
use huffscope_codes::text::is_one_cluster;
use huffscope_codes::{Code, NodeId, Radix, Source, Tree, Unit};
use std::sync::Arc;

/// A tree with more symbols is named by its first ones.
const MAX_IN_A_NAME: usize = 5;

/// Some trees of a code at one step, with all that is needed to name and write their nodes.
#[derive(Clone)]
pub struct Forest {
    /// Holds the nodes of all the trees.
    pub tree: Arc<Tree>,
    /// The symbols and their weights.
    pub source: Source,
    /// Left to right.
    pub roots: Vec<NodeId>,
    /// The most children that a node has.
    pub radix: Radix,
    /// Whether digit 0 is on the right.
    pub is_mirrored: bool,
    /// What a leaf without a symbol is called.
    pub blank_name: String,
    /// By node, or empty: its children are not divided yet, and have no digits.
    pub undivided: Vec<bool>,
    /// By node, or empty: it stands as one composite symbol.
    pub composite: Vec<bool>,
    /// For an adaptive tree, whose node ids are places.
    pub root_number: Option<usize>,
}

impl Forest {
    /// Binary trees.
    pub fn new(tree: impl Into<Arc<Tree>>, source: &Source, roots: Vec<NodeId>) -> Self {
        Self {
            tree: tree.into(),
            source: source.clone(),
            roots,
            radix: Radix::BINARY,
            is_mirrored: false,
            blank_name: String::new(),
            undivided: Vec::new(),
            composite: Vec::new(),
            root_number: None,
        }
    }

    /// The one finished tree of `code`.
    pub fn of(code: &Code) -> Self {
        Self {
            radix: code.radix(),
            is_mirrored: code.is_mirrored(),
            ..Self::new(code.tree().clone(), code.source(), vec![code.root()])
        }
    }

    /// Whether the node's children have no digits yet.
    pub fn is_undivided(&self, node: NodeId) -> bool {
        self.undivided.get(node.index()) == Some(&true)
    }

    /// Whether the node stands as one symbol for all those under it.
    pub fn is_composite(&self, node: NodeId) -> bool {
        self.composite.get(node.index()) == Some(&true)
    }

    /// Whether its trees have more than so many nodes.
    pub fn is_larger_than(&self, nodes: usize) -> bool {
        self.roots
            .iter()
            .flat_map(|&root| self.tree.preorder(root))
            .nth(nodes)
            .is_some()
    }

    /// Left to right.
    pub fn children(&self, node: NodeId) -> Vec<NodeId> {
        if self.is_composite(node) {
            return Vec::new();
        }
        let mut children = self.tree.children(node).to_vec();
        if self.is_mirrored {
            children.reverse();
        }
        children
    }

    /// An adaptive node's number, as textbooks give it.
    pub fn number(&self, node: NodeId) -> Option<usize> {
        self.root_number.map(|root| root - node.index())
    }

    /// Exact; empty if there are no weights.
    pub fn weight(&self, node: NodeId) -> String {
        self.source.exact(self.tree.weight(node))
    }

    /// The names of a tree's first symbols, left to right.
    fn first_names(&self, root: NodeId) -> Vec<&str> {
        let mut names = Vec::new();
        let mut stack = vec![root];
        while names.len() <= MAX_IN_A_NAME
            && let Some(node) = stack.pop()
        {
            names.extend(
                self.tree
                    .symbol(node)
                    .map(|symbol| self.source.name(symbol)),
            );
            let children = self.tree.children(node).iter();
            if self.is_mirrored {
                stack.extend(children);
            } else {
                // An undivided part may have thousands.
                stack.extend(children.take(Radix::LARGEST.get()).rev());
            }
        }
        names
    }

    /// A tree by its symbols, left to right: "CD", or "etao…" for a large one.
    pub fn name(&self, node: NodeId) -> String {
        let names = self.first_names(node);
        if names.is_empty() {
            return self.blank_name.clone();
        }
        let is_short = |name: &&str| is_one_cluster(name) && visible(name).len() < 5;
        let joint = if self.source.unit() != Unit::Words && names.iter().all(is_short) {
            ""
        } else {
            "+"
        };
        let labels: Vec<String> = names.into_iter().map(visible).collect();
        let name = if labels.len() > MAX_IN_A_NAME {
            labels[..MAX_IN_A_NAME - 1].join(joint) + "…"
        } else {
            labels.join(joint)
        };
        clipped(&name, 28)
    }

    /// The symbol of a node that a notation writes as a leaf: its own, or all those of a part not yet divided.
    pub(super) fn leaf_name(&self, node: NodeId) -> Result<Option<String>> {
        if self.is_undivided(node) || self.is_composite(node) {
            return Ok(Some(
                self.tree
                    .symbols_under(node)
                    .map(|symbol| self.source.name(symbol))
                    .collect(),
            ));
        }
        match self
            .tree
            .symbol(node)
            .map(|symbol| self.source.name(symbol).into())
        {
            Some(name) if !self.tree.is_leaf(node) => Err(Error::SymbolOnInternalNode { name }),
            name => Ok(name),
        }
    }
}

/// What a writer of brackets has left to do.
pub(super) enum Pending<T> {
    Open(T),
    Close,
}
