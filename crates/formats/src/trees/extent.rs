//! How large the `forest` package will set a tree, in points of a 10-point document.

use super::forest::Forest;
use huffscope_codes::NodeId;

/// A node's least size, and the room inside it.
const LEAST: f32 = 16.0;
const PADDING: f32 = 5.0;
const BETWEEN_SIBLINGS: f32 = 14.0;
/// A level of nodes with two lines, and the edges under it.
const LEVEL: f32 = 46.0;
const SIDEWAYS_EDGE: f32 = 20.0;

/// By level, from a node down: the left and the right end of its subtree, measured from its middle.
type Outline = Vec<(f32, f32)>;

/// Places subtrees side by side as closely as their outlines allow, around the middle of the first and the last.
fn pack(subtrees: impl Iterator<Item = Outline>) -> Outline {
    let mut packed = Outline::new();
    let mut offset = 0.0;
    for subtree in subtrees {
        offset = packed
            .iter()
            .zip(&subtree)
            .map(|(before, next)| before.1 + BETWEEN_SIBLINGS - next.0)
            .fold(0.0, f32::max);
        for (level, (left, right)) in subtree.into_iter().enumerate() {
            match packed.get_mut(level) {
                Some(ends) => ends.1 = right + offset,
                None => packed.push((left + offset, right + offset)),
            }
        }
    }
    packed
        .into_iter()
        .map(|(left, right)| (left - offset / 2.0, right - offset / 2.0))
        .collect()
}

/// The greater of its width and its height. `text_width` is that of a node's longer line. This recurses, so the
/// caller limits the number of nodes first.
pub(super) fn longer_side(
    forest: &Forest,
    is_sideways: bool,
    text_width: &dyn Fn(NodeId) -> f32,
) -> f32 {
    fn outline(forest: &Forest, node: NodeId, breadth: &dyn Fn(NodeId) -> f32) -> Outline {
        let half = breadth(node) / 2.0;
        let below = pack(
            forest
                .children(node)
                .into_iter()
                .map(|child| outline(forest, child, breadth)),
        );
        [(-half, half)].into_iter().chain(below).collect()
    }

    let width = |node| (text_width(node) + PADDING).max(LEAST);
    let levels = pack(
        forest
            .roots
            .iter()
            .map(|&root| outline(forest, root, &width)),
    );
    if is_sideways {
        // Its leaves are in one column, which is far from TeX's limit. A level may be as wide as any node.
        let nodes = || {
            forest
                .roots
                .iter()
                .flat_map(|&root| forest.tree.nodes_under(root))
        };
        let widest = |is_leaf| {
            nodes()
                .filter(|&node| forest.children(node).is_empty() == is_leaf)
                .map(width)
                .fold(0.0, f32::max)
        };
        return widest(true) + levels.len() as f32 * (widest(false) + SIDEWAYS_EDGE);
    }
    let (left, right) = levels.iter().fold((0.0, 0.0), |(left, right), ends| {
        (ends.0.min(left), ends.1.max(right))
    });
    (right - left).max(LEVEL * levels.len() as f32)
}
