//! Walking the tree by keyboard: up to the parent, down to the first child, sideways along a level.

use super::{Change, Gesture, Mode, Stage};
use crate::browser::page;
use huffscope_core::page::Scene;
use web_sys::KeyboardEvent;
use yew::html::Scope;

/// The figure that `key` leads to from figure `at`, which is itself at the tree's edge.
fn neighbour(scene: &Scene, at: usize, key: &str) -> Option<usize> {
    let (figures, here) = (&scene.figures, &scene.figures[at]);
    let along = |direction: f32| {
        let ahead = (0..figures.len()).filter(|&other| {
            figures[other].y == here.y && (figures[other].x - here.x) * direction > 0.0
        });
        // Past the end of a level of roots may be the other of two trees, wherever that stands.
        let next_root = (0..figures.len()).find(|&other| {
            here.parent.is_none() && figures[other].parent.is_none() && figures[other].y != here.y
        });
        ahead
            .min_by_key(|&other| (figures[other].x - here.x).abs() as u32)
            .or(next_root)
    };
    let found = match key {
        "ArrowUp" => here.parent,
        "ArrowDown" => figures.iter().position(|figure| figure.parent == Some(at)),
        "ArrowLeft" => along(-1.0),
        "ArrowRight" => along(1.0),
        _ => return None,
    };
    found.or(Some(at))
}

pub(super) fn key(link: &Scope<Stage>, event: &KeyboardEvent) {
    let Some(id) = page::number_at(event, "data-node")
        .map(|id| id as u32)
        .filter(|_| !event.ctrl_key() && !event.meta_key() && !event.alt_key())
    else {
        return;
    };
    let change = match event.key().as_str() {
        "Enter" | " " => Change::Gesture(Gesture::Activate(id)),
        "+" | "=" => Change::Gesture(Gesture::zoom(1.25)),
        "-" => Change::Gesture(Gesture::zoom(0.8)),
        "0" => Change::Mode(Mode::Fit),
        key => {
            let next = link.get_component().and_then(|stage| {
                Some(stage.scene.figures[neighbour(&stage.scene, stage.index(id)?, key)?].id)
            });
            let Some(next) = next else { return };
            page::focus(&format!("[data-node='{next}']"));
            Change::Cursor(next)
        }
    };
    event.prevent_default();
    link.send_message(change);
}
