//! Tidy layout (Reingold and Tilford, 1981): subtrees are pushed together until their outlines touch, and a
//! parent is centred over its children. Separate trees keep out of each other's columns.

use super::fold::Slot;

/// The left and right ends of something, from its centre.
type Extent = (f32, f32);

const WIDEST_GAP: f32 = 56.0;

/// The x of each slot, at least `gap` apart, and further if that still fits `room`.
pub(super) fn spread(slots: &[Slot], extents: &[Extent], gap: f32, room: f32) -> Vec<f32> {
    let (tight, width) = layout(slots, extents, gap);
    let leaves = slots.iter().filter(|slot| slot.children.is_empty()).count();
    let wider = (gap + (room - width) / (1.5 * leaves as f32)).min(WIDEST_GAP);
    if wider > gap {
        layout(slots, extents, wider).0
    } else {
        tight
    }
}

fn layout(slots: &[Slot], extents: &[Extent], gap: f32) -> (Vec<f32>, f32) {
    // Each x is from the parent's, until the last pass.
    let mut xs = vec![0.0; slots.len()];
    let mut outlines: Vec<Vec<Extent>> = vec![Vec::new(); slots.len()];
    for (index, slot) in slots.iter().enumerate().rev() {
        let mut below: Vec<Extent> = Vec::new();
        let mut x = 0.0;
        for child in slot.children.clone() {
            let outline = std::mem::take(&mut outlines[child]);
            x = below
                .iter()
                .zip(&outline)
                .map(|(placed, next)| placed.1 + gap - next.0)
                .fold(0.0, f32::max);
            xs[child] = x;
            for (depth, (left, right)) in outline.into_iter().enumerate() {
                match below.get_mut(depth) {
                    Some(extent) => extent.1 = right + x,
                    None => below.push((left + x, right + x)),
                }
            }
        }
        let centre = x / 2.0;
        slot.children.clone().for_each(|child| xs[child] -= centre);
        outlines[index].push(extents[index]);
        outlines[index].extend(
            below
                .iter()
                .map(|(left, right)| (left - centre, right - centre)),
        );
    }

    let mut width = 0.0;
    for (index, slot) in slots.iter().enumerate() {
        if let Some(parent) = slot.parent {
            xs[index] += xs[parent];
        } else {
            let (left, right) = outlines[index].iter().fold((0.0, 0.0), |all: Extent, row| {
                (all.0.min(row.0), all.1.max(row.1))
            });
            xs[index] = width - left;
            width += right - left + gap;
        }
    }
    // Centred on 0, so that a scene that grows does so on both sides.
    (
        xs.into_iter().map(|x| x - (width - gap) / 2.0).collect(),
        width - gap,
    )
}
