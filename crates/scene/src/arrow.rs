//! The labelled arc between two nodes that trade places.

use crate::area::Area;
use crate::draw::digit_place;
use crate::element::point;
use crate::id::MarkKind;
use crate::measure::{NODE_HEIGHT, SMALL_TEXT, Style, text_width};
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

/// Where there is no room between the levels: the free place that is nearest to halfway between the two.
fn free_place(scene: &Scene, from: &Figure, to: &Figure, text: &str) -> (f32, f32) {
    let (x, y) = (
        (from.x + to.x) / 2.0,
        from.area().union(to.area()).bottom + 10.0,
    );
    let digits = scene
        .edges
        .iter()
        .map(|edge| digit_place(scene, edge))
        .map(|(x, y)| Area::around(x, y, 10.0, 12.0));
    let taken: Vec<Area> = scene
        .figures
        .iter()
        .map(Figure::area)
        .chain(scene.marks.iter().map(Mark::area))
        .chain(digits)
        .collect();
    let bounds = scene.bounds();
    let is_free = |&(x, y): &(f32, f32)| {
        let label = Area::around(x, y, text_width(text, SMALL_TEXT), 18.0);
        bounds.union(label) == bounds && !taken.iter().any(|area| area.meets(label))
    };
    let around = (-8..=8i8).flat_map(|down| {
        (-10..=10i8).map(move |across| (x + 15.0 * f32::from(across), y + 12.0 * f32::from(down)))
    });
    let distance = |&(other_x, other_y): &(f32, f32)| (other_x - x).hypot(other_y - y) as u32;
    around
        .filter(is_free)
        .min_by_key(distance)
        .unwrap_or((x, y))
}

fn among_small_boxes(scene: &Scene, from: &Figure, to: &Figure, text: &str) -> Mark {
    let (x, y) = free_place(scene, from, to, text);
    let half = |end: &Figure| {
        format!(
            "M0 0Q{} {}",
            point(end.x - x, 0.0),
            point(end.x - x, end.y - y)
        )
    };
    Mark {
        path: half(from) + &half(to),
        ..Mark::new(MarkKind::Arrow(from.id), x, y, text)
    }
}

pub(crate) fn arrow(scene: &Scene, from: usize, to: usize, text: &str) -> Mark {
    let from = &scene.figures[from];
    let to = &scene.figures[to];
    if from.style != Style::Roomy {
        return among_small_boxes(scene, from, to, text);
    }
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
