//! Layout, folding, gliding and the camera, on trees that stand for nothing.

use huffscope_scene::{
    Figure, Framing, Hierarchy, Id, NODE_HEIGHT, Plan, Room, Scene, Shape, Sketch, SketchNode,
    Style, Tween, Viewport, fold,
};

/// A complete tree of so many nodes, numbered level by level.
struct Complete {
    nodes: usize,
    degree: usize,
}

impl Hierarchy for Complete {
    fn node_count(&self) -> usize {
        self.nodes
    }

    fn is_larger_than(&self, nodes: usize) -> bool {
        self.nodes > nodes
    }

    fn roots(&self) -> Vec<usize> {
        vec![0]
    }

    fn children(&self, node: usize) -> Vec<usize> {
        let first = node * self.degree + 1;
        (first..self.nodes.min(first + self.degree)).collect()
    }

    fn parent(&self, node: usize) -> Option<usize> {
        Some(node.checked_sub(1)? / self.degree)
    }

    fn id(&self, node: usize) -> Id {
        Id::of_node(node)
    }
}

/// Labels get longer as the numbers grow, so the nodes have many widths.
fn plan(tree: &Complete, action: &[usize]) -> Plan {
    let slots = fold(tree, action, &[], 100);
    let nodes = slots.iter().map(|slot| SketchNode {
        figure: Figure {
            id: tree.id(slot.node),
            node: slot.node,
            shape: if slot.is_folded {
                Shape::Folded
            } else {
                Shape::Leaf
            },
            label: slot.node.pow(2).to_string(),
            ..Figure::default()
        },
        ..SketchNode::default()
    });
    let sketch = Sketch {
        nodes: nodes.collect(),
        slots,
        focus: action.to_vec(),
        ..Sketch::default()
    };
    Plan::Trees(sketch)
}

fn scene(tree: &Complete, action: &[usize]) -> Scene {
    plan(tree, action).lay_out(Style::Roomy, Room::of_width(0.0))
}

#[test]
fn no_two_nodes_overlap_and_parents_are_centred() {
    for (nodes, degree) in (1..60).flat_map(|nodes| [(nodes, 2), (nodes, 5)]) {
        let scene = scene(&Complete { nodes, degree }, &[]);
        assert_eq!(scene.figures.len(), nodes);
        for (index, a) in scene.figures.iter().enumerate() {
            for b in &scene.figures[..index] {
                assert!(
                    (a.x - b.x).abs() >= (a.width + b.width) / 2.0
                        || (a.y - b.y).abs() >= NODE_HEIGHT
                );
            }
            let children: Vec<f32> = scene
                .children(index)
                .map(|child| scene.figures[child].x)
                .collect();
            if let (Some(first), Some(last)) = (children.first(), children.last()) {
                assert!(((first + last) / 2.0 - a.x).abs() < 0.1);
            }
        }
    }
}

#[test]
fn a_large_tree_folds_but_the_camera_finds_the_action() {
    let scene = scene(
        &Complete {
            nodes: 50_000,
            degree: 2,
        },
        &[43_210],
    );
    assert!(scene.figures.len() < 100);
    assert_eq!(scene.figures[scene.focus[0]].node, 43_210);
    let viewport = Viewport {
        width: 400.0,
        height: 300.0,
        least_text: 12.0,
    };
    let framing = Framing::of(
        &[&Plan::Fixed(scene.clone())],
        &[Style::Roomy],
        viewport,
        12.0,
    );
    assert!(
        !framing.is_whole
            && framing
                .camera(&scene, viewport)
                .shows(&scene, scene.focus[0], viewport)
    );
}

#[test]
fn what_stays_moves_and_what_arrives_fades_in() {
    let [from, to] = [3, 7].map(|nodes| scene(&Complete { nodes, degree: 2 }, &[]));
    let halfway = Tween::new(&from, &to).at(0.5);
    assert_ne!(from.figures[1].x, to.figures[1].x);
    assert_eq!(
        halfway.figures[1].x,
        (from.figures[1].x + to.figures[1].x) / 2.0
    );
    let fades = [0.0, 1.0].map(|share| Tween::new(&from, &to).at(share).figures[6].fade);
    assert_eq!(fades, [1.0, 0.0]);
}
