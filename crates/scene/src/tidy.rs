//! Tidy layout (Reingold and Tilford, 1981): subtrees are pushed together until their outlines touch, and a
//! parent is centred over its children. Separate trees keep out of each other's columns.

use crate::folding::Slot;

const WIDEST_GAP: f32 = 56.0;

/// The ends of something, from its centre.
#[derive(Clone, Copy, Default)]
pub(crate) struct Extent {
    pub(crate) left: f32,
    pub(crate) right: f32,
}

/// What a node takes up: on its own level, and for a leaf on so many levels from there down.
pub(crate) struct Footprint {
    pub(crate) extent: Extent,
    pub(crate) levels: usize,
}

impl Extent {
    pub(crate) fn around(centre: f32, width: f32) -> Self {
        Self {
            left: centre - width / 2.0,
            right: centre + width / 2.0,
        }
    }

    pub(crate) fn union(self, other: Self) -> Self {
        Self {
            left: self.left.min(other.left),
            right: self.right.max(other.right),
        }
    }

    fn shifted(self, by: f32) -> Self {
        Self {
            left: self.left + by,
            right: self.right + by,
        }
    }
}

/// The x of each slot, at least `gap` apart, and further if that still fits `room`.
pub(crate) fn spread(slots: &[Slot], footprints: &[Footprint], gap: f32, room: f32) -> Vec<f32> {
    let (tight, width) = layout(slots, footprints, gap);
    let leaves = slots.iter().filter(|slot| slot.children.is_empty()).count();
    let wider = (gap + (room - width) / (1.5 * leaves as f32)).min(WIDEST_GAP);
    if wider > gap {
        layout(slots, footprints, wider).0
    } else {
        tight
    }
}

/// The x of each slot, and the width of them all.
fn layout(slots: &[Slot], footprints: &[Footprint], gap: f32) -> (Vec<f32>, f32) {
    // Each x is from the parent's, until the last pass.
    let mut xs = vec![0.0; slots.len()];
    // For each subtree, its extent on each of its levels.
    let mut outlines: Vec<Vec<Extent>> = vec![Vec::new(); slots.len()];
    for (index, slot) in slots.iter().enumerate().rev() {
        let mut below: Vec<Extent> = Vec::new();
        let mut x = 0.0;
        for child in slot.children.clone() {
            let outline = std::mem::take(&mut outlines[child]);
            x = below
                .iter()
                .zip(&outline)
                .map(|(placed, next)| placed.right + gap - next.left)
                .fold(0.0, f32::max);
            xs[child] = x;
            for (depth, extent) in outline
                .into_iter()
                .map(|extent| extent.shifted(x))
                .enumerate()
            {
                match below.get_mut(depth) {
                    Some(placed) => placed.right = extent.right,
                    None => below.push(extent),
                }
            }
        }
        let centre = x / 2.0;
        slot.children.clone().for_each(|child| xs[child] -= centre);
        let Footprint { extent, levels } = footprints[index];
        outlines[index].resize(
            if slot.children.is_empty() {
                levels.max(1)
            } else {
                1
            },
            extent,
        );
        outlines[index].extend(below.iter().map(|extent| extent.shifted(-centre)));
    }

    let mut width = 0.0;
    for (index, slot) in slots.iter().enumerate() {
        if let Some(parent) = slot.parent {
            xs[index] += xs[parent];
        } else {
            let whole = outlines[index]
                .iter()
                .copied()
                .fold(Extent::default(), Extent::union);
            xs[index] = width - whole.left;
            width += whole.right - whole.left + gap;
        }
    }
    width -= gap;
    // Centred on 0, so that a scene that grows does so on both sides.
    (xs.into_iter().map(|x| x - width / 2.0).collect(), width)
}
