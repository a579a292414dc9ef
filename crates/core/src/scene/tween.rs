//! The glide between two scenes: what has the same id in both moves, and the rest fades.

use super::{Area, Edge, Figure, Mark, NODE_HEIGHT, Scene};

/// Where something starts, and how faded.
type Start = (f32, f32, f32);

pub struct Tween {
    /// The later scene, and what only the earlier one has, gone.
    end: Scene,
    figures: Vec<Start>,
    marks: Vec<Start>,
    edges: Vec<f32>,
    /// How far nodes leave the straight line so as to pass each other; 0 if none do.
    swerve: f32,
    /// The figures that jump, in the order that they do.
    unseen: Vec<usize>,
}

impl Tween {
    pub fn new(from: &Scene, to: &Scene) -> Self {
        let mut end = to.clone();
        let mut figures: Vec<Start> = to
            .figures
            .iter()
            .map(|figure| (figure.x, figure.y, 1.0))
            .collect();
        let mut index_in_end = Vec::new();
        let mut moves = Vec::new();
        for old in &from.figures {
            let kept = to.figures.iter().position(|figure| figure.id == old.id);
            // Quick steps would otherwise pile up ghosts.
            let index = kept.or_else(|| {
                (old.fade == 0.0).then(|| {
                    end.figures.push(Figure {
                        fade: 1.0,
                        parent: None,
                        offer: None,
                        ..old.clone()
                    });
                    figures.push((old.x, old.y, 0.0));
                    figures.len() - 1
                })
            });
            if let Some(index) = kept {
                figures[index] = (old.x, old.y, old.fade);
                moves.push((old, &to.figures[index]));
            }
            index_in_end.push(index);
        }
        let passing = moves.iter().any(|(a0, a1)| {
            moves.iter().any(|(b0, b1)| {
                let meet = |p0: f32, q0: f32, p1: f32, q1: f32| {
                    (p0 + p1 - q0 - q1).abs() < 2.0 * NODE_HEIGHT
                };
                a0.x < b0.x && a1.x > b1.x && meet(a0.y, b0.y, a1.y, b1.y)
            })
        });

        let mut edges = vec![1.0; to.edges.len()];
        for old in &from.edges {
            let (Some(parent), Some(child)) = (index_in_end[old.parent], index_in_end[old.child])
            else {
                continue;
            };
            match to
                .edges
                .iter()
                .position(|edge| (edge.parent, edge.child) == (parent, child))
            {
                Some(index) => edges[index] = old.fade,
                None if old.fade == 0.0 => {
                    end.edges.push(Edge {
                        parent,
                        child,
                        fade: 1.0,
                        ..*old
                    });
                    edges.push(0.0);
                }
                None => {}
            }
        }
        let mut marks: Vec<Start> = to.marks.iter().map(|mark| (mark.x, mark.y, 1.0)).collect();
        for old in &from.marks {
            match to
                .marks
                .iter()
                .position(|mark| mark.id == old.id && mark.path == old.path)
            {
                Some(index) => marks[index] = (old.x, old.y, old.fade),
                None if old.fade == 0.0
                    && old.path.is_empty()
                    && to.marks.iter().all(|mark| mark.id != old.id) =>
                {
                    end.marks.push(Mark {
                        fade: 1.0,
                        ..old.clone()
                    });
                    marks.push((old.x, old.y, 0.0));
                }
                None => {}
            }
        }
        // Whole trees in a queue need room for their height.
        let is_forest = to
            .figures
            .iter()
            .filter(|figure| figure.parent.is_none())
            .count()
            > 1;
        let room = if is_forest {
            (to.bounds().height() / 2.0 + 4.0).min(100.0)
        } else {
            30.0
        };
        Self {
            end,
            figures,
            marks,
            edges,
            swerve: if passing { room } else { 0.0 },
            unseen: Vec::new(),
        }
    }

    /// Lets what stays outside `view` all the way jump to its place, a few on each frame, rather than glide there.
    pub fn only_in(mut self, view: Area) -> Self {
        let margin = 2.0 * (NODE_HEIGHT + self.swerve);
        let sweep = |(x, y, _): Start, end: (f32, f32), width: f32| {
            Area::around(x, y, width + margin, margin).union(Area::around(
                end.0,
                end.1,
                width + margin,
                margin,
            ))
        };
        let sweeps: Vec<Area> = self
            .end
            .figures
            .iter()
            .zip(&self.figures)
            .map(|(figure, &start)| sweep(start, (figure.x, figure.y), figure.width))
            .collect();
        let mut is_seen: Vec<bool> = sweeps.iter().map(|sweep| sweep.meets(view)).collect();
        for edge in self
            .end
            .edges
            .iter()
            .filter(|edge| sweeps[edge.parent].union(sweeps[edge.child]).meets(view))
        {
            (is_seen[edge.parent], is_seen[edge.child]) = (true, true);
        }
        self.unseen = (0..is_seen.len())
            .filter(|&index| !is_seen[index])
            .collect();
        self
    }

    /// Eases a share of the time into a share of the way.
    pub fn ease(time: f32) -> f32 {
        time * time * (3.0 - 2.0 * time)
    }

    /// The scene at `share` of the way.
    pub fn at(&self, share: f32) -> Scene {
        let between = |start: f32, end: f32| start + (end - start) * share;
        // What leaves goes in the first half and what arrives comes in the second, so they seldom overlap.
        let fade = |start: f32, end: f32| {
            let late = if end > start {
                2.0 * share
            } else {
                2.0 * share - 1.0
            };
            start + (end - start) * late.clamp(0.0, 1.0)
        };
        let mut scene = self.end.clone();
        for (figure, &(x, y, faded)) in scene.figures.iter_mut().zip(&self.figures) {
            // To the left of its own way, so two that meet part to opposite sides and a subtree stays whole.
            let (dx, dy) = (figure.x - x, figure.y - y);
            let swerve = 4.0
                * share
                * (1.0 - share)
                * (self.swerve / (dx * dx + dy * dy).sqrt().max(1.0)).min(0.5);
            (figure.x, figure.y) = (
                between(x, figure.x) + dy * swerve,
                between(y, figure.y) - dx * swerve,
            );
            figure.fade = fade(faded, figure.fade);
        }
        for (turn, &index) in self.unseen.iter().enumerate() {
            let (figure, end) = (&mut scene.figures[index], &self.end.figures[index]);
            let has_jumped = (turn as f32) < share * self.unseen.len() as f32;
            (figure.x, figure.y, figure.fade) = if has_jumped {
                (end.x, end.y, end.fade)
            } else {
                self.figures[index]
            };
        }
        for (mark, &(x, y, faded)) in scene.marks.iter_mut().zip(&self.marks) {
            (mark.x, mark.y, mark.fade) = (
                between(x, mark.x),
                between(y, mark.y),
                fade(faded, mark.fade),
            );
        }
        for (edge, &faded) in scene.edges.iter_mut().zip(&self.edges) {
            edge.fade = between(faded, edge.fade)
                .max(scene.figures[edge.parent].fade)
                .max(scene.figures[edge.child].fade);
        }
        scene
    }
}
