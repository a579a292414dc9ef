//! One style and one scale for all the scenes of a story, so that the picture does not pump from step to step.

use crate::camera::{Camera, Viewport};
use crate::measure::{Room, Style};
use crate::plan::Drawable;
use crate::scene::Scene;

/// No stage holds more figures than this at a readable size.
const MAX_FIGURES: usize = 200;
/// The largest scale, as a multiple of the least.
const LARGEST: f32 = 1.8;
/// The scale is found to within the range over 2 to this power.
const HALVINGS: usize = 5;

/// The style and the scale at which a story's scenes are shown.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Framing {
    /// How trees are drawn.
    pub style: Style,
    /// Pixels to the unit.
    pub scale: f32,
    /// Whether the scenes fit. If not, the camera follows the action.
    pub is_whole: bool,
}

/// What is kept free for the marks that come and go, as long as text need not shrink below its least size for it.
fn headroom(style: Style) -> Room {
    match style {
        Style::Roomy => Room {
            width: 0.0,
            height: 22.0,
        },
        Style::Dense => Room {
            width: 40.0,
            height: 40.0,
        },
        Style::Sideways => Room {
            width: 70.0,
            height: 0.0,
        },
    }
}

impl Framing {
    fn fits<D: Drawable + ?Sized>(self, plans: &[&D], viewport: Viewport, spare: Room) -> bool {
        let room = viewport.room(self.scale);
        let room = Room {
            width: room.width - spare.width,
            height: room.height - spare.height,
        };
        plans.iter().all(|plan| {
            let bounds = plan.lay_out(self.style, room).bounds();
            bounds.width() <= room.width && bounds.height() <= room.height
        })
    }

    /// At the largest scale from `least` up, if there is one.
    fn largest<D: Drawable + ?Sized>(
        style: Style,
        least: f32,
        plans: &[&D],
        viewport: Viewport,
    ) -> Option<Self> {
        let at = |scale: f32| Self {
            style,
            scale,
            is_whole: true,
        };
        if !at(least).fits(
            plans,
            viewport,
            Room {
                width: 0.0,
                height: 0.0,
            },
        ) {
            return None;
        }
        let (mut low, mut high) = (least, LARGEST * viewport.least_scale());
        if at(high).fits(plans, viewport, headroom(style)) {
            return Some(at(high));
        }
        for _ in 0..HALVINGS {
            let middle = (low + high) / 2.0;
            *(if at(middle).fits(plans, viewport, headroom(style)) {
                &mut low
            } else {
                &mut high
            }) = middle;
        }
        Some(at(low))
    }

    /// The first of `styles` in which all `plans` fit with readable text; failing that, with text down to
    /// `smallest_text` pixels; and failing that, the first style with only a part in view.
    pub fn of<D: Drawable + ?Sized>(
        plans: &[&D],
        styles: &[Style],
        viewport: Viewport,
        smallest_text: f32,
    ) -> Self {
        let in_part = Self {
            style: styles[0],
            scale: viewport.least_scale(),
            is_whole: false,
        };
        if plans.iter().any(|plan| plan.size() > MAX_FIGURES) {
            return in_part;
        }
        let first_from = |least: f32| {
            styles
                .iter()
                .find_map(|&style| Self::largest(style, least, plans, viewport))
        };
        let smallest = Viewport {
            least_text: smallest_text,
            ..viewport
        }
        .least_scale();
        let last_resort = || (smallest < in_part.scale).then(|| first_from(smallest))?;
        first_from(in_part.scale)
            .or_else(last_resort)
            .unwrap_or(in_part)
    }

    /// Lays out `plan` in this style, for the room that the viewport has at this scale.
    pub fn lay_out<D: Drawable + ?Sized>(self, plan: &D, viewport: Viewport) -> Scene {
        let room = viewport.room(self.scale);
        plan.lay_out(
            self.style,
            if self.is_whole {
                room
            } else {
                Room {
                    width: room.width / 1.2,
                    ..room
                }
            },
        )
    }

    /// Whether all of `scene` fits the viewport at this scale.
    pub fn holds(self, scene: &Scene, viewport: Viewport) -> bool {
        viewport.fitting(scene.bounds()) >= self.scale
    }

    /// The whole scene if it fits, and else the action.
    pub fn camera(self, scene: &Scene, viewport: Viewport) -> Camera {
        Camera::centre(scene, &scene.focus, viewport, self.scale)
    }
}
