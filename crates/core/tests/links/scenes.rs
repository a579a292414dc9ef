use super::{lesson, listed, prepare, scenario, seeded};
use huffscope_core::page::{InputKind, Keyword, Picture, SceneOptions, View, entries};
use huffscope_scene::{
    Area, Element, Figure, Framing, Interaction, MarkKind, NODE_HEIGHT, Plan, Room, Scene, Shape,
    Shot, Style, Tween, Viewport,
};
use proptest::collection::vec;
use proptest::prelude::*;

fn scene(link: &str, step: usize) -> Scene {
    lesson(link)
        .frame(step)
        .picture
        .scene(&SceneOptions::default())
}

fn assert_tidy(scene: &Scene, is_tree: bool) {
    let figures = &scene.figures;
    for (index, a) in figures.iter().enumerate() {
        for b in &figures[..index] {
            assert_ne!(a.id, b.id);
            assert!(
                (a.x - b.x).abs() >= (a.width + b.width) / 2.0 || (a.y - b.y).abs() >= NODE_HEIGHT,
                "{a:?} overlaps {b:?}"
            );
        }
        let children: Vec<f32> = figures
            .iter()
            .filter(|child| child.parent == Some(index))
            .map(|child| child.x)
            .collect();
        if let (Some(first), Some(last), true) = (children.first(), children.last(), is_tree) {
            assert!(
                ((first + last) / 2.0 - a.x).abs() < 0.1,
                "{a:?} is not centred"
            );
        }
    }
    for label in scene
        .marks
        .iter()
        .filter(|mark| matches!(mark.id.kind, MarkKind::Arrow(_)))
    {
        let half = 4.5 * label.text.len() as f32;
        let is_clear = |figure: &Figure| {
            (figure.x - label.x).abs() > figure.width / 2.0 + half
                || (figure.y - label.y).abs() > NODE_HEIGHT / 2.0 + 8.0
        };
        assert!(figures.iter().all(is_clear), "a node covers {label:?}");
    }
    for a in &scene.edges {
        for b in scene
            .edges
            .iter()
            .filter(|b| figures[b.child].y == figures[a.child].y)
        {
            assert!(
                (figures[a.parent].x - figures[b.parent].x)
                    * (figures[a.child].x - figures[b.child].x)
                    >= 0.0,
                "edges cross"
            );
        }
    }
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn no_two_nodes_overlap_in_any_frame(weights in vec(prop_oneof![0u128..4, 0u128..9_000_000], 1..10), text in "[a-e]{1,7}", radix in 2..6, room in 0f32..1500.0) {
        let weights = format!("weights={},wordy:1", listed(&weights));
        let mut links: Vec<String> = entries().filter(|entry| entry.input == InputKind::Weights).map(|entry| format!("algo={}&radix={radix}&canonical=1&{weights}", entry.algorithm.key())).collect();
        links.extend(["count", "full", "exchange", "induction", "work"].map(|name| format!("view=why&experiment={name}&book=bird-wadler&{weights}")));
        for entry in entries().filter(|entry| entry.input != InputKind::Code) {
            let views = [View::Build, View::Encode, View::Decode, View::Compare].into_iter().filter(|&view| entry.has_view(view));
            links.extend(views.map(|view| format!("algo={}&view={}&text={text}", entry.algorithm.key(), view.key())));
        }
        // Shannon–Fano–Elias and Tunstall refuse a weight of 0, and Tunstall a lone symbol.
        let is_refused = |link: &&String| ["elias", "tunstall"].iter().any(|key| link.contains(key)) && prepare(&scenario(link)).is_err();
        for lesson in links.iter().filter(|link| !is_refused(link)).map(|link| lesson(link)) {
            for picture in (0..=lesson.last()).map(|step| lesson.frame(step).picture) {
                assert_tidy(&picture.scene(&SceneOptions { room, opened: Vec::new() }), !matches!(picture, Picture::Rows(_) | Picture::Other(_)));
            }
        }
    }
}

#[test]
fn the_exchange_on_the_opening_text_has_its_label_in_the_clear() {
    let scene = scene("view=why&experiment=exchange", 2);
    assert!(scene.marks.iter().any(|mark| mark.text == "exchange"));
    assert_tidy(&scene, true);
}

#[test]
fn a_glide_starts_and_ends_where_its_scenes_are_in_both_directions() {
    let scenes = [scene("", 3), scene("", 4)];
    for (from, to) in [(0, 1), (1, 0)] {
        for (share, expected) in [(0.0, &scenes[from]), (1.0, &scenes[to])] {
            let shown = Tween::new(&scenes[from], &scenes[to]).at(share);
            let same = |a: &Figure| {
                shown
                    .figures
                    .iter()
                    .any(|b| a.id == b.id && (a.x - b.x).abs() + (a.y - b.y).abs() < 0.01)
            };
            assert!(expected.figures.iter().all(same));
        }
    }
}

#[test]
fn a_large_tree_folds_but_shows_the_action_at_a_readable_size() {
    let lesson = lesson(&format!(
        "weights={}",
        (1..=3000)
            .map(|weight| weight.to_string())
            .collect::<Vec<_>>()
            .join(",")
    ));
    let viewport = Viewport {
        width: 860.0,
        height: 400.0,
        least_text: 12.0,
    };
    for step in [2, 5000, 9100, lesson.last() - 1] {
        let scene = lesson.frame(step).picture.scene(&SceneOptions::default());
        assert_tidy(&scene, true);
        let camera = Framing::of(
            &[&Plan::Fixed(scene.clone())],
            &[Style::Roomy],
            viewport,
            12.0,
        )
        .camera(&scene, viewport);
        assert!(
            scene.figures.len() < 450
                && camera.scale >= 0.8
                && camera.shows(&scene, scene.focus[0], viewport)
        );
    }
    let picture = lesson.frame(usize::MAX).picture;
    let folded = picture
        .scene(&SceneOptions::default())
        .figures
        .into_iter()
        .find(|figure| figure.shape == Shape::Folded)
        .unwrap()
        .id;
    let opened = picture.scene(&SceneOptions {
        room: 0.0,
        opened: vec![folded],
    });
    assert_eq!(
        opened
            .figures
            .iter()
            .find(|figure| figure.id == folded)
            .unwrap()
            .shape,
        Shape::Internal
    );
}

/// `element` with each stand-in replaced by the element of `before` that it stands for.
fn patched(mut element: Element, before: &Element) -> Element {
    for (index, child) in element.children.iter_mut().enumerate() {
        let old = match child.key {
            Some(_) => before.children.iter().find(|old| old.key == child.key),
            None => before.children.get(index),
        };
        if let Some(old) = old {
            *child = if child.is_unchanged() {
                old.clone()
            } else {
                patched(std::mem::take(child), old)
            };
        }
    }
    element
}

#[test]
fn drawing_only_what_moved_gives_the_same_as_drawing_everything() {
    let draw = |shot: Shot, before: Option<Shot>| {
        shot.live(
            Interaction {
                pointed: Some(0),
                cursor: None,
            },
            before,
        )
    };
    let (link, mut spared) = ("algo=vitter&text=mississippi", 0);
    for (from, to) in [
        (scene("", 3), scene("", 4)),
        (scene("", 9), scene("", 2)),
        (scene(link, 30), scene(link, 70)),
    ] {
        let tween = Tween::new(&from, &to).only_in(Area::around(0.0, 0.0, 100.0, 100.0));
        let moments: Vec<_> = (0..10u8)
            .map(|at| {
                (
                    tween.at(f32::from(at) / 10.0),
                    Area::around(f32::from(at / 3) * 90.0, 0.0, 150.0, 150.0),
                )
            })
            .collect();
        for pair in moments.windows(2) {
            let [before, now] = [0, 1].map(|at| Shot {
                scene: &pair[at].0,
                view: pair[at].1,
            });
            let (sparing, whole) = (draw(now, Some(before)), draw(now, None));
            spared += usize::from(sparing != whole);
            assert_eq!(patched(sparing, &draw(before, None)), whole);
        }
    }
    assert!(spared > 0);
}

#[test]
fn what_is_out_of_view_jumps_but_ends_in_its_place() {
    let (from, to) = (scene("", 0), scene("", 12));
    let tween = Tween::new(&from, &to).only_in(Area::around(-9000.0, 0.0, 100.0, 100.0));
    let [start, middle, end] = [0.0, 0.5, 1.0].map(|share| tween.at(share));
    for (index, figure) in middle.figures.iter().enumerate() {
        assert!(
            [&start, &end]
                .iter()
                .any(|scene| scene.figures[index] == *figure)
        );
    }
    assert!(middle != start && to.figures.iter().all(|figure| end.figures.contains(figure)));
}

fn assert_apart(scene: &Scene, link: &str) {
    for (index, a) in scene.figures.iter().enumerate() {
        for b in &scene.figures[..index] {
            let are_apart = (a.x - b.x).abs() >= (a.width + b.width) / 2.0 - 0.01
                || (a.y - b.y).abs() >= (a.height + b.height) / 2.0 - 0.01;
            assert!(are_apart && a.id != b.id, "{link}: {a:?} overlaps {b:?}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(10))]

    #[test]
    fn no_two_nodes_overlap_in_any_layout(text in "[a-m]{1,15}n", radix in 2..5, width in 0f32..1500.0, height in 0f32..800.0) {
        let registered = huffscope_core::page::entries().map(|entry| entry.algorithm.key());
        for rules in registered.chain(["fano&parts=3&first=1", "huffman&layout=columns", "fano&layout=columns"]) {
            let link = format!("text={text}&radix={radix}&algo={rules}");
            let lesson = lesson(&link);
            for plan in (0..=lesson.last()).map(|step| lesson.frame(step).picture.plan(&[])) {
                [Style::Dense, Style::Sideways].into_iter().for_each(|style| assert_apart(&plan.lay_out(style, Room { width, height }), &link));
            }
        }
    }
}
