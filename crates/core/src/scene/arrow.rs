//! The labelled arc between two nodes that trade places.

use super::draw::digit_place;
use super::element::point;
use super::{Area, Figure, Mark, NODE_HEIGHT, SMALL_TEXT, Scene, text_width};

/// The label goes below the two, or beside them if one is above the other. If that is taken, it goes between
/// two levels, where no node ever is, and as clear of the edges' digits as it can.
pub(super) fn arrow(scene: &Scene, from: usize, to: usize, text: &str) -> Mark {
    let (from, to) = (&scene.figures[from], &scene.figures[to]);
    let (both, is_beside) = (
        from.area().union(to.area()),
        from.y != to.y && (from.x - to.x).abs() < 100.0,
    );
    let (mut place, between_levels) = match is_beside {
        true => (
            (both.right + 30.0, both.bottom - NODE_HEIGHT / 2.0 - 6.0),
            both.bottom - NODE_HEIGHT - 12.0,
        ),
        false => (
            ((from.x + to.x) / 2.0, both.bottom + 22.0),
            both.bottom + 12.0,
        ),
    };
    let label = |(x, y): (f32, f32)| Area::around(x, y, text_width(text, SMALL_TEXT) * 0.9, 18.0);
    if scene
        .figures
        .iter()
        .any(|figure| figure.area().meets(label(place)))
    {
        let digits = scene.edges.iter().map(|edge| digit_place(scene, edge));
        let covered = |place: &(f32, f32)| {
            digits
                .clone()
                .filter(|&(x, y)| Area::around(x, y, 10.0, 12.0).meets(label(*place)))
                .count()
        };
        let others = [0.0, 15.0, -15.0, 30.0, 45.0].map(|aside| (place.0 + aside, between_levels));
        place = others.into_iter().min_by_key(covered).unwrap_or(place);
    }
    let (x, y) = place;
    let half = |end: &Figure| {
        let (dx, dy) = match is_beside {
            true => (end.area().right + 3.0 - x, end.y + 14.0 - y),
            false => (end.x - x, end.area().bottom + 3.0 - y),
        };
        let bend = if is_beside {
            point(0.0, dy)
        } else {
            point(dx, 0.0)
        };
        format!("M0 0Q{bend} {}", point(dx, dy))
    };
    Mark {
        id: 1 << 26 | from.id,
        x,
        y,
        class: "arrow",
        text: text.into(),
        path: half(from) + &half(to),
        fade: 0.0,
    }
}
