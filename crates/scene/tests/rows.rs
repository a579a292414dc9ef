//! The pictures that are rows of cells: a message under a window, and intervals.

use huffscope_scene::{
    Drawable, Figure, Id, IntervalLine, Intervals, MarkKind, Room, Scene, SlidingWindow, Style,
    Tween,
};

fn cell(index: usize, label: &str) -> Figure {
    Figure {
        id: Id::of_node(index),
        label: label.into(),
        ..Figure::default()
    }
}

/// Ten cells of 30 units, of which this many are in the search buffer.
fn window(searched: usize, label: &str) -> Scene {
    let window = SlidingWindow {
        cells: (0..10).map(|index| cell(index, label)).collect(),
        buffers: [
            (0..searched, "search".into()),
            (searched..10, "ahead".into()),
        ],
        ..SlidingWindow::default()
    };
    window.lay_out(Style::Dense, Room::of_width(308.0))
}

#[test]
fn a_bracket_stretches_during_a_glide() {
    let halfway = Tween::new(&window(2, "a"), &window(4, "a")).at(0.5);
    let bracket = |scene: &Scene, index| {
        let found = scene
            .marks
            .iter()
            .find(|mark| mark.id.kind == MarkKind::Brace(index));
        found.cloned().unwrap()
    };
    for index in [0, 1] {
        assert_eq!(bracket(&halfway, index), bracket(&window(3, "a"), index));
    }
}

#[test]
fn a_cell_that_is_barely_wide_enough_keeps_its_label_during_a_glide() {
    let halfway = Tween::new(&window(2, "wide label"), &window(4, "wide label")).at(0.5);
    assert!(
        halfway
            .figures
            .iter()
            .all(|figure| figure.label == "wide label")
    );
}

#[test]
fn an_opened_part_that_is_too_narrow_has_its_label_under_it() {
    let parts = vec![
        (0.0..0.5, cell(0, "a")),
        (0.5..0.505, cell(1, "b")),
        (0.505..1.0, cell(2, "c")),
    ];
    let intervals = Intervals {
        lines: vec![IntervalLine {
            parts,
            opened: Some(1),
            ..IntervalLine::default()
        }],
        ..Intervals::default()
    };
    let scene = intervals.lay_out(Style::Dense, Room::of_width(360.0));
    let texts = Vec::from_iter(scene.marks.iter().filter(|mark| !mark.text.is_empty()));
    let ([note], part) = (&texts[..], &scene.figures[1]) else {
        panic!("{texts:?}")
    };
    assert_eq!((&*note.text, note.x), ("b", part.x));
    assert!(note.y > part.area().bottom);
}
