//! The labelled arc between two nodes that trade places.

use crate::area::Area;
use crate::draw::digit_place;
use crate::element::point;
use crate::id::MarkKind;
use crate::measure::{NODE_HEIGHT, SMALL_TEXT, text_width};
use crate::scene::{Figure, Mark, Scene};

/// The label goes below the two, or beside them if one is above the other. If that is taken, it goes between
/// two levels, where no node ever is, and as clear of the edges' digits as it can.
fn label_place(
    scene: &Scene,
    from: &Figure,
    to: &Figure,
    is_beside: bool,
    text: &str,
) -> (f32, f32) {
    let both = from.area().union(to.area());
    let (x, y) = if is_beside {
        (both.right + 30.0, both.bottom - NODE_HEIGHT / 2.0 - 6.0)
    } else {
        ((from.x + to.x) / 2.0, both.bottom + 22.0)
    };
    let label = |x: f32, y: f32| Area::around(x, y, text_width(text, SMALL_TEXT) * 0.9, 18.0);
    if !scene
        .figures
        .iter()
        .any(|figure| figure.area().meets(label(x, y)))
    {
        return (x, y);
    }
    let between_levels = if is_beside {
        both.bottom - NODE_HEIGHT - 12.0
    } else {
        both.bottom + 12.0
    };
    let digits_covered = |&x: &f32| {
        let digits = scene.edges.iter().map(|edge| digit_place(scene, edge));
        digits
            .filter(|&(digit_x, digit_y)| {
                Area::around(digit_x, digit_y, 10.0, 12.0).meets(label(x, between_levels))
            })
            .count()
    };
    let candidates = [0.0, 15.0, -15.0, 30.0, 45.0].map(|aside| x + aside);
    (
        candidates
            .into_iter()
            .min_by_key(digits_covered)
            .unwrap_or(x),
        between_levels,
    )
}

pub(crate) fn arrow(scene: &Scene, from: usize, to: usize, text: &str) -> Mark {
    let from = &scene.figures[from];
    let to = &scene.figures[to];
    let is_beside = from.y != to.y && (from.x - to.x).abs() < 100.0;
    let (x, y) = label_place(scene, from, to, is_beside, text);
    let half = |end: &Figure| {
        if is_beside {
            let dy = end.y + 14.0 - y;
            format!(
                "M0 0Q{} {}",
                point(0.0, dy),
                point(end.area().right + 3.0 - x, dy)
            )
        } else {
            let dx = end.x - x;
            format!(
                "M0 0Q{} {}",
                point(dx, 0.0),
                point(dx, end.area().bottom + 3.0 - y)
            )
        }
    };
    Mark {
        path: half(from) + &half(to),
        ..Mark::new(MarkKind::Arrow(from.id), x, y, text)
    }
}
