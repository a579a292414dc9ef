//! Trees with their highlights, as a story describes them.

use super::Tone;
use crate::codes::Code;
use crate::limits;
use crate::scenario::{Offer, Unit};
use crate::source::{Source, symbol::visible, text::is_one_cluster};
use crate::tree::{NodeId, Tree};
use crate::wording::clipped;
use std::rc::Rc;

/// A place between two leaves where a row might be cut.
#[derive(Clone)]
pub(crate) struct Divider {
    /// The leaf to its left.
    pub(crate) after: NodeId,
    pub(crate) sums: [String; 2],
    pub(crate) chosen: bool,
}

#[derive(Clone)]
pub struct Forest {
    pub(crate) tree: Rc<Tree>,
    pub(crate) source: Rc<Source>,
    pub(crate) roots: Vec<NodeId>,
    pub(crate) radix: usize,
    pub(crate) mirrored: bool,
    pub(crate) title: String,
    /// What a leaf without a symbol is called.
    pub(crate) blank: &'static str,
    /// The camera follows the first of these.
    pub(crate) tones: Vec<(NodeId, Tone)>,
    /// Nodes whose edge from above is lit.
    pub(crate) lit: Vec<NodeId>,
    pub(crate) notes: Vec<(NodeId, String)>,
    /// By node, or empty: its children are not divided yet, and have no digits.
    pub(crate) loose: Vec<bool>,
    /// By node, or empty: it is drawn as one composite symbol.
    pub(crate) composite: Vec<bool>,
    /// For an adaptive tree, whose node ids are places: the root's number.
    pub(crate) numbered: Option<usize>,
    pub(crate) arrow: Option<(NodeId, NodeId, &'static str)>,
    pub(crate) dividers: Vec<Divider>,
    /// Of a pair, whether the bits are on this side.
    pub(crate) holds_bits: bool,
    pub(crate) offer: Option<Offers>,
}

pub(crate) type Offers = Rc<dyn Fn(NodeId) -> Option<Offer>>;

impl Forest {
    pub(crate) fn new(tree: Rc<Tree>, source: &Rc<Source>, roots: Vec<NodeId>) -> Self {
        Self {
            tree,
            source: source.clone(),
            roots,
            radix: 2,
            mirrored: false,
            title: String::new(),
            blank: "unused",
            tones: Vec::new(),
            lit: Vec::new(),
            notes: Vec::new(),
            loose: Vec::new(),
            composite: Vec::new(),
            numbered: None,
            arrow: None,
            dividers: Vec::new(),
            holds_bits: false,
            offer: None,
        }
    }

    pub(crate) fn of(code: &Code) -> Self {
        Self {
            radix: code.radix,
            mirrored: code.mirrored,
            ..Self::new(code.tree.clone(), &code.source, vec![code.root])
        }
    }

    pub(crate) fn tone(&mut self, node: NodeId, tone: Tone) {
        self.tones.push((node, tone));
    }

    /// Lights `node` and the path down to it.
    pub(crate) fn trace(&mut self, node: NodeId) {
        self.tone(node, Tone::Active);
        self.lit.extend(self.tree.lineage(node));
    }

    pub(crate) fn is_loose(&self, node: NodeId) -> bool {
        self.loose.get(node.index()) == Some(&true)
    }

    pub(crate) fn is_composite(&self, node: NodeId) -> bool {
        self.composite.get(node.index()) == Some(&true)
    }

    /// Left to right.
    pub(crate) fn children(&self, node: NodeId) -> Vec<NodeId> {
        let mut children = if self.is_composite(node) {
            Vec::new()
        } else {
            self.tree.children(node).to_vec()
        };
        if self.mirrored {
            children.reverse();
        }
        children
    }

    /// A tree by its symbols, left to right: "CD", or "etao…" for a large one.
    pub(crate) fn name(&self, node: NodeId) -> String {
        let (mut names, mut stack) = (Vec::new(), vec![node]);
        while let Some(node) = stack.pop().filter(|_| names.len() < 6) {
            names.extend(
                self.tree[node]
                    .symbol()
                    .map(|symbol| self.source.name(symbol)),
            );
            let children = self.tree.children(node);
            if self.mirrored {
                stack.extend(children)
            } else {
                stack.extend(children.iter().take(16).rev())
            }
        }
        let runs_together = self.source.unit != Unit::Words
            && names
                .iter()
                .all(|name| is_one_cluster(name) && visible(name).len() < 5);
        let labels: Vec<String> = names
            .iter()
            .take(if names.len() > 5 { 4 } else { 5 })
            .map(|name| visible(name))
            .collect();
        let name = labels.join(if runs_together { "" } else { "+" })
            + if names.len() > 5 { "…" } else { "" };
        if names.is_empty() {
            self.blank.into()
        } else {
            clipped(&name, 28)
        }
    }

    /// Symbols keep their ids from one algorithm's tree to another's. An adaptive node's id follows it from
    /// place to place, which its children do not leave.
    pub(super) fn id(&self, node: NodeId) -> u32 {
        let key = match self.tree.children(node).first() {
            None if self.tree[node].symbol().is_some() => {
                return self.tree[node].symbol().unwrap_or(0) as u32;
            }
            first if self.numbered.is_some() => first.map_or(0, |child| child.index()),
            _ => node.index(),
        };
        (limits::SYMBOLS + key) as u32
    }
}
