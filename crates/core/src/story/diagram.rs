//! Trees with their highlights, as a story describes them, and how they look to `huffscope-scene`.

use crate::i18n::{SourceText, count, tr};
use crate::scenario::Action;
use huffscope_codes::{Code, NodeId, digit_char};
use huffscope_formats::text::clipped;
use huffscope_formats::trees::Forest;
use huffscope_scene::{
    Arrow, Divider, Element, Figure, Hierarchy, Id, Plan, Room, Shape, Sketch, SketchNode, Slot,
    Style, Tone, fold, still,
};
use std::rc::Rc;

/// A forest up to this size is drawn whole.
pub(super) const MAX_NODES: usize = 400;
/// At this scale the smallest text is 12 px.
pub(super) const THUMBNAIL_SCALE: f32 = 0.81;
/// The camera follows at most this many highlighted nodes.
const MAX_FOLLOWED: usize = 18;

/// What a leaf without a symbol is.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Blank {
    Unused,
    Dummy,
    Nyt,
}

/// What a click on each node does.
pub(crate) type NodeActions = Rc<dyn Fn(NodeId) -> Option<Action>>;

#[derive(Clone)]
pub struct Diagram {
    pub(crate) forest: Forest,
    blank: Blank,
    pub(crate) title: Option<String>,
    /// The camera follows the first of these.
    pub(crate) tones: Vec<(NodeId, Tone)>,
    /// Nodes whose edge from above is lit.
    pub(crate) lit: Vec<NodeId>,
    pub(crate) notes: Vec<(NodeId, String)>,
    pub(crate) dividers: Vec<Divider>,
    pub(crate) actions: Option<NodeActions>,
    arrow: Option<Arrow>,
}

impl Diagram {
    pub(crate) fn new(forest: Forest, blank: Blank) -> Self {
        let mut diagram = Self {
            forest,
            blank,
            title: None,
            tones: Vec::new(),
            lit: Vec::new(),
            notes: Vec::new(),
            dividers: Vec::new(),
            actions: None,
            arrow: None,
        };
        diagram.set_blank(blank);
        diagram
    }

    pub(crate) fn of(code: &Code) -> Self {
        Self::new(Forest::of(code), Blank::Unused)
    }

    /// Some of the trees that a code is made of.
    pub(crate) fn of_trees(code: &Code, roots: Vec<NodeId>, blank: Blank) -> Self {
        Self::new(
            Forest {
                roots,
                ..Forest::of(code)
            },
            blank,
        )
    }

    pub(crate) fn set_blank(&mut self, blank: Blank) {
        self.blank = blank;
        self.forest.blank_name = match blank {
            Blank::Unused => tr!(blank_unused),
            Blank::Dummy => tr!(blank_dummy),
            Blank::Nyt => tr!(blank_nyt),
        };
    }

    pub(crate) fn tone(&mut self, node: NodeId, tone: Tone) {
        self.tones.push((node, tone));
    }

    /// Highlights at most `MAX_NODES` of them, since no more are drawn.
    pub(crate) fn tone_all(&mut self, nodes: impl IntoIterator<Item = NodeId>, tone: Tone) {
        self.tones
            .extend(nodes.into_iter().take(MAX_NODES).map(|node| (node, tone)));
    }

    pub(crate) fn tone_of(&self, node: NodeId) -> Option<Tone> {
        self.tones
            .iter()
            .find(|&&(toned, _)| toned == node)
            .map(|&(_, tone)| tone)
    }

    /// Lights `node` and the path down to it.
    pub(crate) fn trace(&mut self, node: NodeId) {
        self.tone(node, Tone::Active);
        self.lit.extend(self.forest.tree.lineage(node));
    }

    /// Traces the path to `leaf`, and writes its digits under it.
    pub(crate) fn spell_out(&mut self, leaf: NodeId) {
        self.trace(leaf);
        self.notes.push((leaf, self.forest.tree.path(leaf)));
    }

    pub(crate) fn point(&mut self, from: NodeId, to: NodeId, label: String) {
        self.arrow = Some(Arrow {
            from: from.index(),
            to: to.index(),
            label,
        });
    }

    pub(crate) fn action(&self, node: NodeId) -> Option<Action> {
        self.actions.as_ref().and_then(|actions| actions(node))
    }

    /// At the smallest size at which its text is readable.
    pub fn thumbnail(&self, title: &str) -> Element {
        let plan = Plan::Trees(self.sketch(&[], MAX_NODES));
        still(
            &plan.lay_out(Style::Roomy, Room::of_width(0.0)),
            title,
            THUMBNAIL_SCALE,
        )
    }

    pub(super) fn sketch(&self, opened: &[Id], most_nodes: usize) -> Sketch {
        let toned = self
            .tones
            .iter()
            .take(MAX_FOLLOWED)
            .map(|(node, _)| node.index());
        let action: Vec<usize> = toned
            .chain(self.dividers.iter().map(|divider| divider.after))
            .collect();
        let slots = fold(self, &action, opened, most_nodes);
        let unfaded = self.tones.iter().filter(|(_, tone)| *tone != Tone::Faded);
        Sketch {
            nodes: self.sketch_nodes(&slots),
            slots,
            dividers: self.dividers.clone(),
            arrow: self.arrow.clone(),
            title: self.title.clone(),
            focus: unfaded
                .take(MAX_FOLLOWED)
                .map(|(node, _)| node.index())
                .collect(),
            // Adaptive trees run deep, and share the stage with two strips.
            is_compact: self.forest.root_number.is_some(),
        }
    }

    fn sketch_nodes(&self, slots: &[Slot]) -> Vec<SketchNode> {
        let forest = &self.forest;
        let mut is_lit = vec![false; forest.tree.len()];
        self.lit.iter().for_each(|node| is_lit[node.index()] = true);
        let mut paths: Vec<String> = Vec::new();
        let mut nodes = Vec::new();
        for slot in slots {
            let node = NodeId::new(slot.node);
            let has_digit = slot
                .parent
                .is_some_and(|parent| !forest.is_undivided(NodeId::new(slots[parent].node)));
            let digit = has_digit.then(|| forest.tree.digit(node));
            let mut path = slot
                .parent
                .map(|parent| paths[parent].clone())
                .unwrap_or_default();
            path.extend(digit.map(digit_char));

            let edge = SketchNode {
                digit,
                is_lit: is_lit[slot.node],
                ..SketchNode::default()
            };
            nodes.push(if slot.left_out > 0 {
                SketchNode {
                    figure: self.gap(slot),
                    ..edge
                }
            } else {
                SketchNode {
                    figure: self.figure(slot, &path),
                    number: forest.number(node).map(|number| number.to_string()),
                    note: self
                        .notes
                        .iter()
                        .find(|(noted, _)| *noted == node)
                        .map(|(_, text)| clipped(text, 40)),
                    ..edge
                }
            });
            paths.push(path);
        }
        nodes
    }

    fn gap(&self, slot: &Slot) -> Figure {
        Figure {
            id: self.id(slot.node).gap(),
            shape: Shape::Gap,
            label: format!("+{}", count(slot.left_out)),
            description: tr!(node_gap, trees = slot.left_out),
            ..Figure::default()
        }
    }

    fn figure(&self, slot: &Slot, path: &str) -> Figure {
        let Forest { tree, source, .. } = &self.forest;
        let node = NodeId::new(slot.node);
        let weight = || source.shown(tree.weight(node));
        let (shape, label, value) = match tree.symbol(node) {
            _ if self.forest.is_composite(node) => (Shape::Leaf, self.forest.name(node), weight()),
            _ if slot.is_folded => (Shape::Folded, String::new(), weight()),
            Some(symbol) if tree.is_leaf(node) => (Shape::Leaf, source.label(symbol), weight()),
            // On an internal node a symbol shows its own weight, and not that of all below it too.
            Some(symbol) => (
                Shape::Leaf,
                source.label(symbol),
                source.shown(source.weight(symbol)),
            ),
            None if !tree.is_leaf(node) => (Shape::Internal, String::new(), weight()),
            None if self.blank == Blank::Unused => (Shape::Blank, String::new(), String::new()),
            None => (Shape::Blank, self.forest.blank_name.clone(), weight()),
        };
        let action = self.action(node).filter(|_| shape != Shape::Folded);
        let mut figure = Figure {
            id: self.id(slot.node),
            node: slot.node,
            shape,
            tone: self.tone_of(node).unwrap_or_default(),
            label,
            value,
            subject: tree.symbol(node),
            is_clickable: action.is_some(),
            ..Figure::default()
        };
        figure.description = self.describe(&figure, slot, path, action);
        figure
    }

    /// What a screen reader says: what the node is, and then each fact that there is about it.
    fn describe(&self, figure: &Figure, slot: &Slot, path: &str, action: Option<Action>) -> String {
        let mut facts = vec![match figure.shape {
            Shape::Leaf => tr!(node_symbol, name = figure.label),
            Shape::Blank => tr!(node_blank, name = self.forest.blank_name),
            Shape::Folded => tr!(node_folded),
            _ if slot.parent.is_none() => tr!(node_root),
            _ => tr!(node_internal),
        }];
        if !figure.value.is_empty() {
            facts.push(tr!(node_weight, weight = figure.value));
        }
        match figure.shape {
            _ if path.is_empty() => {}
            Shape::Leaf => facts.push(tr!(node_codeword, codeword = path)),
            _ => facts.push(tr!(node_path, path)),
        }
        if let Some(number) = self.forest.number(NodeId::new(slot.node)) {
            facts.push(tr!(node_number, number = number.to_string()));
        }
        let facts = facts.join(", ");
        match action {
            Some(action) => tr!(node_with_action, facts, action = action.label),
            None => facts,
        }
    }
}

impl Hierarchy for Diagram {
    fn node_count(&self) -> usize {
        self.forest.tree.len()
    }

    fn is_larger_than(&self, nodes: usize) -> bool {
        self.forest.is_larger_than(nodes)
    }

    fn roots(&self) -> Vec<usize> {
        self.forest.roots.iter().map(|root| root.index()).collect()
    }

    fn children(&self, node: usize) -> Vec<usize> {
        self.forest
            .children(NodeId::new(node))
            .into_iter()
            .map(NodeId::index)
            .collect()
    }

    fn parent(&self, node: usize) -> Option<usize> {
        self.forest
            .tree
            .parent(NodeId::new(node))
            .map(NodeId::index)
    }

    /// Symbols keep their ids from one algorithm's tree to another's. An adaptive node's id follows it from
    /// place to place, which its children do not leave.
    fn id(&self, node: usize) -> Id {
        let tree = &self.forest.tree;
        let first_child = tree.child(NodeId::new(node), 0);
        match tree.symbol(NodeId::new(node)) {
            Some(symbol) if first_child.is_none() => Id::of_subject(symbol),
            _ if self.forest.root_number.is_some() => {
                Id::of_node(first_child.map_or(0, NodeId::index))
            }
            _ => Id::of_node(node),
        }
    }
}
