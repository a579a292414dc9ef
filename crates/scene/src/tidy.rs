//! Tidy layout (Reingold and Tilford, 1981): subtrees are pushed together until their outlines touch, and a
//! parent is centred over its children. Separate trees keep out of each other's columns.
//!
//! An outline has several horizontal bands for each level, and includes the edges and their digits. So a leaf that is
//! taller than its neighbour keeps clear of that neighbour's edges.

use crate::area::Area;
use crate::draw::digit_beside;
use crate::folding::Slot;
use crate::measure::Style;
use std::ops::Range;

const BANDS_PER_LEVEL: usize = 6;
/// A digit's box, with the space that it needs on both sides.
const DIGIT_WIDTH: f32 = 20.0;
const DIGIT_HEIGHT: f32 = 12.0;
const EDGE_WIDTH: f32 = 4.0;

/// The ends of something, from its centre.
#[derive(Clone, Copy, Default)]
pub(crate) struct Extent {
    pub(crate) left: f32,
    pub(crate) right: f32,
}

impl Extent {
    /// It adds nothing to a union.
    const EMPTY: Self = Self {
        left: f32::INFINITY,
        right: f32::NEG_INFINITY,
    };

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

/// What a node takes up, from the top of its level down.
pub(crate) struct Footprint {
    pub(crate) extent: Extent,
    pub(crate) height: f32,
}

/// A subtree's extent in each band, from the top of its root's level down.
type Outline = Vec<Extent>;

fn cover(outline: &mut Outline, bands: Range<usize>, extent: Extent) {
    if outline.len() < bands.end {
        outline.resize(bands.end, Extent::EMPTY);
    }
    for band in &mut outline[bands] {
        *band = band.union(extent);
    }
}

/// Trees that hang from their roots, with all that decides their layout but the gaps.
pub(crate) struct Tidy<'a> {
    pub(crate) slots: &'a [Slot],
    /// One for each slot.
    pub(crate) footprints: Vec<Footprint>,
    pub(crate) level_height: f32,
    pub(crate) style: Style,
}

impl Tidy<'_> {
    /// The x of each slot. The gaps are the least in `gaps`, or wider if that still fits `room`.
    pub(crate) fn spread(&self, gaps: Range<f32>, room: f32) -> Vec<f32> {
        let (tight, width) = self.layout(gaps.start);
        let leaves = self
            .slots
            .iter()
            .filter(|slot| slot.children.is_empty())
            .count();
        let wider = (gaps.start + (room - width) / (1.5 * leaves as f32)).min(gaps.end);
        if wider <= gaps.start {
            return tight;
        }
        let (spread, width) = self.layout(wider);
        if width <= room { spread } else { tight }
    }

    fn band_height(&self) -> f32 {
        self.level_height / BANDS_PER_LEVEL as f32
    }

    fn bands(&self, top: f32, bottom: f32) -> Range<usize> {
        (top / self.band_height()) as usize..(bottom / self.band_height()).ceil() as usize
    }

    /// Adds the edge from the bottom of a parent at `top` to a child at `x`, and its digit.
    fn cover_edge(&self, outline: &mut Outline, top: f32, x: f32) {
        let x_at = |band: usize| {
            let share = (band as f32 * self.band_height() - top) / (self.level_height - top);
            x * share.clamp(0.0, 1.0)
        };
        for band in self.bands(top, self.level_height).start..BANDS_PER_LEVEL {
            let [upper, lower] =
                [band, band + 1].map(|band| Extent::around(x_at(band), EDGE_WIDTH));
            cover(outline, band..band + 1, upper.union(lower));
        }
        let (x, y) = digit_beside([(0.0, top), (x, self.level_height)], self.style);
        let digit = Area::around(x, y, DIGIT_WIDTH, DIGIT_HEIGHT);
        cover(
            outline,
            self.bands(digit.top, digit.bottom),
            Extent::around(x, DIGIT_WIDTH),
        );
    }

    /// The x of each slot, and the width of them all.
    fn layout(&self, gap: f32) -> (Vec<f32>, f32) {
        // Each x is from the parent's, until the last pass.
        let mut xs = vec![0.0; self.slots.len()];
        let mut outlines = vec![Outline::new(); self.slots.len()];
        for (index, slot) in self.slots.iter().enumerate().rev() {
            let mut below = Outline::new();
            let mut x = 0.0;
            for child in slot.children.clone() {
                let outline = std::mem::take(&mut outlines[child]);
                x = below
                    .iter()
                    .zip(&outline)
                    .map(|(placed, next)| placed.right + gap - next.left)
                    .fold(0.0, f32::max);
                xs[child] = x;
                for (band, extent) in outline.into_iter().enumerate() {
                    cover(&mut below, band..band + 1, extent.shifted(x));
                }
            }
            let centre = x / 2.0;
            let Footprint { extent, height } = self.footprints[index];
            let outline = &mut outlines[index];
            if !below.is_empty() {
                outline.resize(BANDS_PER_LEVEL, Extent::EMPTY);
                outline.extend(below.iter().map(|extent| extent.shifted(-centre)));
            }
            cover(outline, self.bands(0.0, height), extent);
            for child in slot.children.clone() {
                xs[child] -= centre;
                self.cover_edge(outline, height, xs[child]);
            }
        }

        let mut width = 0.0;
        for (index, slot) in self.slots.iter().enumerate() {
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
}
