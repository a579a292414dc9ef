//! Which part of a scene is in view.

use crate::area::Area;
use crate::element::point;
use crate::measure::{Room, SMALL_TEXT};
use crate::scene::{Figure, Scene};
use crate::tween::between;

const MARGIN: f32 = 5.0;

/// The part of the screen that shows a scene.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Viewport {
    /// In pixels.
    pub width: f32,
    /// In pixels.
    pub height: f32,
    /// The smallest text, in pixels, that counts as readable.
    pub least_text: f32,
}

impl Viewport {
    pub(crate) fn least_scale(self) -> f32 {
        // A hair over, so that rounding never takes text below the size.
        self.least_text / SMALL_TEXT + 0.002
    }

    /// The scale at which `area` just fits.
    pub(crate) fn fitting(self, area: Area) -> f32 {
        ((self.width - 2.0 * MARGIN) / area.width())
            .min((self.height - 2.0 * MARGIN) / area.height())
            .max(0.001)
    }

    /// Its size in a scene's units.
    pub(crate) fn room(self, scale: f32) -> Room {
        Room {
            width: (self.width - 2.0 * MARGIN) / scale,
            height: (self.height - 2.0 * MARGIN) / scale,
        }
    }
}

/// The scene's point at the middle of the viewport, and pixels to the unit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    /// In the scene's units.
    pub x: f32,
    /// In the scene's units.
    pub y: f32,
    /// Pixels per unit.
    pub scale: f32,
}

impl Camera {
    /// The whole scene, however small its text gets.
    pub fn fit(scene: &Scene, viewport: Viewport) -> Self {
        let bounds = scene.bounds();
        let scale = viewport.fitting(bounds).min(viewport.least_scale() * 1.8);
        Self {
            x: (bounds.left + bounds.right) / 2.0,
            y: (bounds.top + bounds.bottom) / 2.0,
            scale,
        }
    }

    /// As many of the figures `focus` as fit at `scale`, or the first figure if there are none.
    pub fn centre(scene: &Scene, focus: &[usize], viewport: Viewport, scale: f32) -> Self {
        let mut areas = focus.iter().map(|&index| scene.figures[index].area());
        let first = areas
            .next()
            .or(scene.figures.first().map(|figure| figure.area()))
            .unwrap_or_default();
        let area = areas.fold(first, |all, next| {
            Some(all.union(next))
                .filter(|&all| viewport.fitting(all) >= scale)
                .unwrap_or(all)
        });
        Self {
            x: (area.left + area.right) / 2.0,
            y: (area.top + area.bottom) / 2.0,
            scale,
        }
        .within(scene, viewport)
    }

    /// Moved just enough to waste no room beyond the scene's edge.
    fn within(self, scene: &Scene, viewport: Viewport) -> Self {
        let bounds = scene.bounds();
        let keep = |at: f32, low: f32, high: f32, size: f32| {
            let half = (size / 2.0 - MARGIN) / self.scale;
            if high - low <= 2.0 * half {
                (low + high) / 2.0
            } else {
                at.max(low + half).min(high - half)
            }
        };
        Self {
            x: keep(self.x, bounds.left, bounds.right, viewport.width),
            y: keep(self.y, bounds.top, bounds.bottom, viewport.height),
            ..self
        }
    }

    /// Moved, and zoomed out if it must be, just enough to show every figure of a scene in mid-animation.
    pub fn containing(self, scene: &Scene, viewport: Viewport) -> Self {
        // A figure that has nearly faded counts for less, so that the camera does not jump when it has gone.
        let area = |figure: &Figure| {
            let share = figure.fade.powi(4);
            Area::around(
                between(figure.x, self.x, share),
                between(figure.y, self.y, share),
                figure.width,
                figure.height,
            )
        };
        let Some(bounds) = scene.figures.iter().map(area).reduce(Area::union) else {
            return self;
        };
        let scale = self.scale.min(viewport.fitting(bounds));
        let room = viewport.room(scale);
        let keep = |at: f32, low: f32, high: f32, size: f32| {
            at.max(high - size / 2.0).min(low + size / 2.0)
        };
        Self {
            x: keep(self.x, bounds.left, bounds.right, room.width),
            y: keep(self.y, bounds.top, bounds.bottom, room.height),
            scale,
        }
    }

    /// The part of the scene that is in view.
    pub fn view(self, viewport: Viewport) -> Area {
        Area::around(
            self.x,
            self.y,
            viewport.width / self.scale,
            viewport.height / self.scale,
        )
    }

    /// Whether the figure with this index is wholly in view.
    pub fn shows(self, scene: &Scene, figure: usize, viewport: Viewport) -> bool {
        let view = self.view(viewport);
        view.union(scene.figures[figure].area()) == view
    }

    /// Dragged by so many pixels. The middle never leaves the scene, so the tree cannot be lost.
    pub fn panned(self, dx: f32, dy: f32, scene: &Scene) -> Self {
        let bounds = scene.bounds();
        let x = self.x - dx / self.scale;
        let y = self.y - dy / self.scale;
        Self {
            x: x.max(bounds.left).min(bounds.right),
            y: y.max(bounds.top).min(bounds.bottom),
            ..self
        }
    }

    /// Zoomed about the point so many pixels from the middle.
    pub fn zoomed(self, factor: f32, dx: f32, dy: f32) -> Self {
        let scale = (self.scale * factor).clamp(0.01, 6.0);
        let shift = 1.0 / self.scale - 1.0 / scale;
        Self {
            x: self.x + dx * shift,
            y: self.y + dy * shift,
            scale,
        }
    }

    /// The camera at `share` of the way to `other`, from 0 to 1.
    pub fn toward(self, other: Self, share: f32) -> Self {
        Self {
            x: between(self.x, other.x, share),
            y: between(self.y, other.y, share),
            scale: between(self.scale, other.scale, share),
        }
    }

    /// As an SVG transform.
    pub fn transform(self, viewport: Viewport) -> String {
        let origin = point(
            viewport.width / 2.0 - self.x * self.scale,
            viewport.height / 2.0 - self.y * self.scale,
        );
        format!("translate({origin}) scale({:.4})", self.scale)
    }
}
