//! A tree in which each node stands for a phrase, and adds one symbol to its parent's.

use super::diagram::MAX_NODES;
use super::picture::Picture;
use crate::i18n::{count, tr};
use huffscope_scene::{
    Edge, Figure, Hierarchy, Id, Pane, Plan, Shape, Sketch, SketchNode, Slot, Tone, fold,
};
use std::rc::Rc;

/// The root is node 0. The other numbers need not all be used.
pub(crate) struct Trie {
    parents: Vec<Option<usize>>,
    children: Vec<Vec<usize>>,
    size: usize,
    /// Gives a node's shape and texts. It is asked only about those that are drawn.
    draw: Box<dyn Fn(usize) -> SketchNode>,
    pub(crate) title: Option<String>,
    /// The path to the first of these is lit.
    pub(crate) tones: Vec<(usize, Tone)>,
}

impl Trie {
    pub(crate) fn new(draw: impl Fn(usize) -> SketchNode + 'static) -> Self {
        Self {
            parents: vec![None],
            children: vec![Vec::new()],
            size: 1,
            draw: Box::new(draw),
            title: None,
            tones: Vec::new(),
        }
    }

    /// The node's number is higher than any before it.
    pub(crate) fn add(&mut self, node: usize, parent: usize) {
        self.parents.resize(node, None);
        self.parents.push(Some(parent));
        self.children.resize(node + 1, Vec::new());
        self.children[parent].push(node);
        self.size += 1;
    }

    fn figure(&self, slot: &Slot, drawn: Figure) -> Figure {
        if slot.left_out > 0 {
            return Figure {
                id: self.id(slot.node).gap(),
                shape: Shape::Gap,
                label: format!("+{}", count(slot.left_out)),
                description: tr!(node_gap, trees = slot.left_out),
                ..Figure::default()
            };
        }
        let tone = self
            .tones
            .iter()
            .find(|(node, _)| *node == slot.node)
            .map(|&(_, tone)| tone);
        let figure = Figure {
            id: self.id(slot.node),
            node: slot.node,
            tone: tone.unwrap_or_default(),
            ..drawn
        };
        if !slot.is_folded {
            return figure;
        }
        Figure {
            shape: Shape::Folded,
            label: String::new(),
            value: figure.label.clone(),
            ..figure
        }
    }

    fn sketch(&self, opened: &[Id], most_nodes: usize) -> Sketch {
        let focus = Vec::from_iter(self.tones.iter().map(|&(node, _)| node));
        let path = Vec::from_iter(std::iter::successors(focus.first().copied(), |&node| {
            self.parent(node)
        }));
        let slots = fold(self, &focus, opened, most_nodes);
        let node = |slot: &Slot| {
            let SketchNode { figure, note, .. } = (self.draw)(slot.node);
            SketchNode {
                figure: self.figure(slot, figure),
                digit: Some(Edge::UNLABELLED),
                is_lit: path.contains(&slot.node),
                note: note.filter(|_| slot.left_out == 0),
                number: None,
            }
        };
        Sketch {
            nodes: slots.iter().map(node).collect(),
            slots,
            title: self.title.clone(),
            focus,
            is_compact: true,
            ..Sketch::default()
        }
    }

    pub(crate) fn picture(self) -> Picture {
        Picture::Tries(Rc::new(move |opened| {
            Plan::Trees(self.sketch(opened, MAX_NODES))
        }))
    }

    /// What is opened in one of them opens in the other too.
    pub(crate) fn beside(self, other: Self) -> Picture {
        Picture::Tries(Rc::new(move |opened| {
            let opened = Vec::from_iter(opened.iter().map(|id| id.in_pane(Pane::First)));
            Plan::Pair(
                Box::new([&self, &other].map(|trie| trie.sketch(&opened, MAX_NODES / 2))),
                None,
            )
        }))
    }
}

impl Hierarchy for Trie {
    fn node_count(&self) -> usize {
        self.parents.len()
    }

    fn is_larger_than(&self, nodes: usize) -> bool {
        self.size > nodes
    }

    fn roots(&self) -> Vec<usize> {
        vec![0]
    }

    fn children(&self, node: usize) -> Vec<usize> {
        self.children[node].clone()
    }

    fn parent(&self, node: usize) -> Option<usize> {
        self.parents[node]
    }

    fn id(&self, node: usize) -> Id {
        Id::of_node(node)
    }
}
