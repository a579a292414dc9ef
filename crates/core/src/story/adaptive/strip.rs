//! The nodes by number, in blocks, so that the sibling property can be seen to hold.

use crate::scenario::Algorithm;
use crate::scene::{Forest, Tone};
use crate::story::{Block, Group, Piece, Tape};
use crate::tree::NodeId;

pub(super) fn strip(forest: &Forest, algorithm: Algorithm) -> Block {
    let (tree, vitter) = (&forest.tree, algorithm == Algorithm::Vitter);
    let at = forest.tones.first().map_or(0, |(node, _)| node.index());
    let window = Tape::window(at, tree.len(), if tree.len() > 60 { 24 } else { 60 });
    let (mut groups, mut previous): (Vec<Group>, _) = (Vec::new(), None);
    for node in window.clone().rev().map(NodeId::new) {
        let block = (tree[node].weight, vitter && tree[node].is_leaf());
        if previous.replace(block) != Some(block) {
            groups.push(Group {
                class: "block",
                ..Group::default()
            });
        }
        let class = match forest.tones.iter().find(|(toned, _)| *toned == node) {
            Some((_, Tone::Active)) => "cell current",
            Some(_) => "cell tied",
            None if tree[node].is_leaf() => "cell leaf",
            None => "cell",
        };
        let name = if tree[node].is_leaf() {
            forest.name(node)
        } else {
            "•".into()
        };
        let foot = (forest.numbered.unwrap_or(0) - node.index()).to_string();
        let last = groups.len() - 1;
        groups[last].pieces.push(Piece {
            text: format!("\u{2068}{name}\u{2069} {}", tree[node].weight),
            foot,
            class,
            flips: None,
        });
    }
    let label = if vitter {
        "Nodes by number, in blocks: leaves before internal nodes (•) of equal weight"
    } else {
        "Nodes by number, in blocks of equal weight"
    };
    Block::Tape(Tape {
        label: label.into(),
        groups,
        before: tree.len() - window.end,
        after: window.start,
    })
}
