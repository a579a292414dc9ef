//! The glide between two scenes: what has the same id in both moves, and the rest fades.

use crate::area::Area;
use crate::draw::line;
use crate::element::read_point;
use crate::id::MarkKind;
use crate::measure::{NODE_HEIGHT, SMALL_TEXT, text_width};
use crate::scene::{Edge, Figure, Mark, Scene, Shape};

#[derive(Clone, Copy)]
struct Pose {
    x: f32,
    y: f32,
    /// Of a figure.
    width: f32,
    fade: f32,
}

impl Pose {
    fn of_figure(figure: &Figure) -> Self {
        Self {
            x: figure.x,
            y: figure.y,
            width: figure.width,
            fade: figure.fade,
        }
    }

    fn of_mark(mark: &Mark) -> Self {
        Self {
            x: mark.x,
            y: mark.y,
            width: 0.0,
            fade: mark.fade,
        }
    }

    fn faded(self) -> Self {
        Self { fade: 1.0, ..self }
    }

    fn toward(self, end: Self, share: f32) -> Self {
        // What leaves goes in the first half and what arrives comes in the second, so they seldom overlap.
        let fading = if end.fade > self.fade {
            2.0 * share
        } else {
            2.0 * share - 1.0
        };
        Self {
            x: between(self.x, end.x, share),
            y: between(self.y, end.y, share),
            width: between(self.width, end.width, share),
            fade: between(self.fade, end.fade, fading.clamp(0.0, 1.0)),
        }
    }
}

pub(crate) fn between(start: f32, end: f32, share: f32) -> f32 {
    start + (end - start) * share
}

type Point = (f32, f32);

/// `None` unless both paths are single lines with equally many corners.
fn paired_corners(start: &str, end: &str) -> Option<Vec<[Point; 2]>> {
    let corners = |path: &str| -> Option<Vec<Point>> {
        path.strip_prefix('M')?.split('L').map(read_point).collect()
    };
    let (start, end) = (corners(start)?, corners(end)?);
    (start.len() == end.len()).then(|| start.into_iter().zip(end).map(Into::into).collect())
}

/// The animation from one scene to the next.
pub struct Tween {
    /// The later scene, and what only the earlier one has, gone.
    end: Scene,
    /// Where each figure of `end` starts.
    figures: Vec<Pose>,
    /// Where each mark starts.
    marks: Vec<Pose>,
    /// Each brace whose shape changes, by its index, with where each of its corners starts and ends.
    braces: Vec<(usize, Vec<[Point; 2]>)>,
    /// How faded each edge starts.
    edges: Vec<f32>,
    /// How far nodes leave the straight line so as to pass each other; 0 if none do.
    swerve: f32,
    /// The figures that jump, in the order that they do.
    unseen: Vec<usize>,
}

/// The room that figures need if any two of them would meet on their way.
fn swerve(from: &Scene, to: &Scene) -> f32 {
    let moves: Vec<(&Figure, &Figure)> = from
        .figures
        .iter()
        .filter_map(|old| Some((old, &to.figures[to.find(old.id)?])))
        .collect();
    let pass = |(a0, a1): &(&Figure, &Figure), (b0, b1): &(&Figure, &Figure)| {
        let are_level_halfway = (a0.y + a1.y - b0.y - b1.y).abs() < 2.0 * NODE_HEIGHT;
        a0.x < b0.x && a1.x > b1.x && are_level_halfway
    };
    if !moves.iter().any(|a| moves.iter().any(|b| pass(a, b))) {
        return 0.0;
    }
    // Whole trees in a queue need room for their height.
    let is_forest = to
        .figures
        .iter()
        .filter(|figure| figure.parent.is_none())
        .count()
        > 1;
    if is_forest {
        (to.bounds().height() / 2.0 + 4.0).min(100.0)
    } else {
        30.0
    }
}

impl Tween {
    /// Matches the figures, edges and marks of the two scenes by their ids.
    pub fn new(from: &Scene, to: &Scene) -> Self {
        let mut tween = Self {
            end: to.clone(),
            figures: to
                .figures
                .iter()
                .map(|figure| Pose::of_figure(figure).faded())
                .collect(),
            marks: to
                .marks
                .iter()
                .map(|mark| Pose::of_mark(mark).faded())
                .collect(),
            braces: Vec::new(),
            edges: vec![1.0; to.edges.len()],
            swerve: swerve(from, to),
            unseen: Vec::new(),
        };
        let places: Vec<Option<usize>> = from
            .figures
            .iter()
            .map(|old| tween.start_figure(old, to))
            .collect();
        for old in &from.edges {
            if let (Some(parent), Some(child)) = (places[old.parent], places[old.child]) {
                tween.start_edge(
                    Edge {
                        parent,
                        child,
                        ..*old
                    },
                    to,
                );
            }
        }
        from.marks.iter().for_each(|old| tween.start_mark(old, to));
        if to.edges.is_empty() {
            tween.open_out(from, to);
        }
        tween
    }

    /// In a scene without edges, new figures start side by side within their parent, and open out from there.
    fn open_out(&mut self, from: &Scene, to: &Scene) {
        for (index, figure) in to
            .figures
            .iter()
            .enumerate()
            .filter(|(_, figure)| from.find(figure.id).is_none())
        {
            let Some(parent) = figure.parent else {
                continue;
            };
            let Some(old) = from
                .find(to.figures[parent].id)
                .map(|old| &from.figures[old])
            else {
                continue;
            };
            let row = to
                .children(parent)
                .map(|sibling| to.figures[sibling].area())
                .fold(figure.area(), Area::union);
            let scale = old.width / row.width().max(1.0);
            self.figures[index] = Pose {
                x: old.area().left + (figure.x - row.left) * scale,
                y: old.y,
                width: figure.width * scale,
                fade: 0.0,
            };
        }
    }

    /// Returns its index in `end`. One that was fading already is dropped, or quick steps would pile up ghosts.
    fn start_figure(&mut self, old: &Figure, to: &Scene) -> Option<usize> {
        if let Some(index) = to.find(old.id) {
            self.figures[index] = Pose::of_figure(old);
            return Some(index);
        }
        if old.fade > 0.0 {
            return None;
        }
        self.end.figures.push(Figure {
            fade: 1.0,
            parent: None,
            is_clickable: false,
            ..old.clone()
        });
        self.figures.push(Pose::of_figure(old));
        Some(self.figures.len() - 1)
    }

    fn start_edge(&mut self, old: Edge, to: &Scene) {
        match to
            .edges
            .iter()
            .position(|edge| edge.parent == old.parent && edge.child == old.child)
        {
            Some(index) => self.edges[index] = old.fade,
            None if old.fade == 0.0 => {
                self.end.edges.push(Edge { fade: 1.0, ..old });
                self.edges.push(0.0);
            }
            None => {}
        }
    }

    fn start_mark(&mut self, old: &Mark, to: &Scene) {
        match to.marks.iter().position(|mark| mark.id == old.id) {
            Some(index) if to.marks[index].path == old.path => {
                self.marks[index] = Pose::of_mark(old)
            }
            Some(index) if matches!(old.id.kind, MarkKind::Brace(_)) => {
                if let Some(corners) = paired_corners(&old.path, &to.marks[index].path) {
                    self.marks[index] = Pose::of_mark(old);
                    self.braces.push((index, corners));
                }
            }
            None if old.fade == 0.0 && old.path.is_empty() => {
                self.end.marks.push(Mark {
                    fade: 1.0,
                    ..old.clone()
                });
                self.marks.push(Pose::of_mark(old));
            }
            _ => {}
        }
    }

    /// Lets what stays outside `view` all the way jump to its place, a few on each frame, rather than glide there.
    pub fn only_in(mut self, view: Area) -> Self {
        let margin = 2.0 * (NODE_HEIGHT + self.swerve);
        let sweep = |(end, start): (&Figure, &Pose)| {
            let around = |x, y| Area::around(x, y, end.width + margin, margin);
            around(start.x, start.y).union(around(end.x, end.y))
        };
        let sweeps: Vec<Area> = self
            .end
            .figures
            .iter()
            .zip(&self.figures)
            .map(sweep)
            .collect();
        let mut is_seen: Vec<bool> = sweeps.iter().map(|sweep| sweep.meets(view)).collect();
        for edge in self
            .end
            .edges
            .iter()
            .filter(|edge| sweeps[edge.parent].union(sweeps[edge.child]).meets(view))
        {
            is_seen[edge.parent] = true;
            is_seen[edge.child] = true;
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

    /// A figure swerves to the left of its own way, so two that meet part to opposite sides and a subtree
    /// stays whole.
    fn swerving(&self, start: Pose, end: Pose, share: f32) -> Pose {
        let dx = end.x - start.x;
        let dy = end.y - start.y;
        let widest = (self.swerve / dx.hypot(dy).max(1.0)).min(0.5);
        let aside = 4.0 * share * (1.0 - share) * widest;
        let straight = start.toward(end, share);
        Pose {
            x: straight.x + dy * aside,
            y: straight.y - dx * aside,
            ..straight
        }
    }

    /// The scene at `share` of the way.
    pub fn at(&self, share: f32) -> Scene {
        let mut scene = self.end.clone();
        let end = |index: usize| Pose::of_figure(&self.end.figures[index]);
        let mut poses: Vec<Pose> = self
            .figures
            .iter()
            .enumerate()
            .map(|(index, &start)| self.swerving(start, end(index), share))
            .collect();
        for (turn, &index) in self.unseen.iter().enumerate() {
            let has_jumped = (turn as f32) < share * self.unseen.len() as f32;
            poses[index] = if has_jumped {
                end(index)
            } else {
                self.figures[index]
            };
        }
        for (figure, pose) in scene.figures.iter_mut().zip(&poses) {
            figure.x = pose.x;
            figure.y = pose.y;
            // A figure that is opening out shows its label once that fits.
            let needed = text_width(&figure.label, SMALL_TEXT).min(figure.width);
            if pose.width < needed && share < 1.0 && figure.shape != Shape::Gap {
                figure.label.clear();
            }
            figure.width = pose.width;
            figure.fade = pose.fade;
        }
        for (mark, start) in scene.marks.iter_mut().zip(&self.marks) {
            let pose = start.toward(Pose::of_mark(mark), share);
            mark.x = pose.x;
            mark.y = pose.y;
            mark.fade = pose.fade;
        }
        for (index, corners) in &self.braces {
            let corner = |[start, end]: &[Point; 2]| {
                (
                    between(start.0, end.0, share),
                    between(start.1, end.1, share),
                )
            };
            scene.marks[*index].path = line(corners.iter().map(corner));
        }
        for (edge, &start) in scene.edges.iter_mut().zip(&self.edges) {
            edge.fade = between(start, edge.fade, share)
                .max(poses[edge.parent].fade)
                .max(poses[edge.child].fade);
        }
        scene
    }
}
