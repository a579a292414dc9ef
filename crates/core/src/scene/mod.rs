//! Where things are drawn: plain geometry with stable ids, for the screen and for picture files alike.

mod arrow;
mod camera;
pub(crate) mod chart;
mod draw;
pub(crate) mod element;
mod fold;
mod forest;
mod layout;
mod live;
mod rows;
mod tidy;
mod tween;

pub use camera::{Camera, Viewport};
pub use element::Element;
pub use forest::Forest;
pub(crate) use forest::{Divider, Offers};
pub use live::{Interaction, Shot};
pub(crate) use rows::{RowItem, Rows};
pub use tween::Tween;

use crate::scenario::Offer;
use crate::source::{SymbolId, text::clusters};

pub(crate) const NODE_HEIGHT: f32 = 44.0;
pub(crate) const LEVEL: f32 = 76.0;
/// No text in a scene is smaller, which is what ties the camera's scale to a size on screen.
pub(crate) const SMALL_TEXT: f32 = 15.0;
const LARGE_TEXT: f32 = 20.0;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Shape {
    #[default]
    Leaf,
    Internal,
    /// A dummy, an unused branch or NYT.
    Blank,
    /// A subtree drawn as a triangle.
    Folded,
    /// Stands for trees left out of a long row.
    Gap,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tone {
    #[default]
    Plain,
    Active,
    /// Could have been chosen, or is being compared with.
    Tied,
    Wrong,
    Faded,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Figure {
    /// The same in every scene that has this node.
    pub id: u32,
    pub x: f32,
    pub y: f32,
    pub width: f32,
    pub shape: Shape,
    pub tone: Tone,
    pub label: String,
    pub weight: String,
    pub symbol: Option<SymbolId>,
    /// An index into the scene's figures.
    pub parent: Option<usize>,
    /// What a screen reader says.
    pub description: String,
    /// What a click does.
    pub offer: Option<Offer>,
    /// From 0, in full view, to 1, gone.
    pub fade: f32,
}

impl Figure {
    fn fit_width(&mut self) {
        let label = text_width(
            &self.label,
            if self.shape == Shape::Leaf {
                LARGE_TEXT
            } else {
                SMALL_TEXT
            },
        );
        let weight = text_width(
            &self.weight,
            if self.label.is_empty() {
                17.0
            } else {
                SMALL_TEXT - 1.0
            },
        );
        self.width = (label.max(weight)
            + if self.shape == Shape::Folded {
                44.0
            } else {
                12.0
            })
        .max(NODE_HEIGHT);
    }

    fn area(&self) -> Area {
        Area::around(self.x, self.y, self.width, NODE_HEIGHT)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Edge {
    /// Indices into the scene's figures, so that an edge follows wherever they go.
    pub parent: usize,
    pub child: usize,
    /// `None` while the child has no digit yet.
    pub digit: Option<u8>,
    pub lit: bool,
    pub fade: f32,
}

/// Text or a line that is no part of a node: a place's number, a cut, an arrow, a title.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Mark {
    pub id: u32,
    pub x: f32,
    pub y: f32,
    pub class: &'static str,
    pub text: String,
    /// SVG path data, relative to the mark.
    pub path: String,
    pub fade: f32,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Area {
    pub left: f32,
    pub top: f32,
    pub right: f32,
    pub bottom: f32,
}

impl Area {
    pub(crate) fn around(x: f32, y: f32, width: f32, height: f32) -> Self {
        Self {
            left: x - width / 2.0,
            top: y - height / 2.0,
            right: x + width / 2.0,
            bottom: y + height / 2.0,
        }
    }

    pub fn union(self, other: Self) -> Self {
        let (left, top) = (self.left.min(other.left), self.top.min(other.top));
        Self {
            left,
            top,
            right: self.right.max(other.right),
            bottom: self.bottom.max(other.bottom),
        }
    }

    fn meets(self, other: Self) -> bool {
        self.left <= other.right
            && other.left <= self.right
            && self.top <= other.bottom
            && other.top <= self.bottom
    }

    pub fn width(self) -> f32 {
        self.right - self.left
    }

    pub fn height(self) -> f32 {
        self.bottom - self.top
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    pub figures: Vec<Figure>,
    pub edges: Vec<Edge>,
    pub marks: Vec<Mark>,
    /// Where the action is: indices into `figures`, the most important first.
    pub focus: Vec<usize>,
}

impl Scene {
    pub fn bounds(&self) -> Area {
        let marks = self
            .marks
            .iter()
            .map(|mark| Area::around(mark.x, mark.y, text_width(&mark.text, SMALL_TEXT), 20.0));
        self.figures
            .iter()
            .map(Figure::area)
            .chain(marks)
            .reduce(Area::union)
            .unwrap_or_default()
    }

    /// The figure `index`, its parent, and so on up.
    pub fn lineage(&self, index: usize) -> impl Iterator<Item = usize> + '_ {
        std::iter::successors(Some(index), |&index| self.figures[index].parent)
    }

    fn shift(&mut self, x: f32, y: f32) {
        let figures = self
            .figures
            .iter_mut()
            .map(|figure| (&mut figure.x, &mut figure.y));
        for point in figures.chain(self.marks.iter_mut().map(|mark| (&mut mark.x, &mut mark.y))) {
            *point.0 += x;
            *point.1 += y;
        }
    }

    /// Puts `other` to the right, or below, leaving `gap` between.
    fn append(&mut self, mut other: Self, below: bool, gap: f32) {
        let (ours, theirs) = (self.bounds(), other.bounds());
        if below {
            other.shift(
                (ours.left + ours.right - theirs.left - theirs.right) / 2.0,
                ours.bottom + gap - theirs.top,
            );
        } else {
            other.shift(ours.right + gap - theirs.left, 0.0);
        }
        let offset = self.figures.len();
        for figure in other.figures {
            self.figures.push(Figure {
                id: figure.id | SECOND_PANE,
                parent: figure.parent.map(|up| up + offset),
                ..figure
            });
        }
        self.edges.extend(other.edges.into_iter().map(|edge| Edge {
            parent: edge.parent + offset,
            child: edge.child + offset,
            ..edge
        }));
        self.marks.extend(other.marks.into_iter().map(|mark| Mark {
            id: mark.id | SECOND_PANE,
            ..mark
        }));
        self.focus
            .extend(other.focus.iter().map(|index| index + offset));
    }
}

const SECOND_PANE: u32 = 1 << 30;

/// What a frame puts on the stage.
#[derive(Clone, Default)]
pub enum Picture {
    #[default]
    Nothing,
    Forest(Box<Forest>),
    /// Two forests, and what is passing from the first to the second.
    Pair(Box<[Forest; 2]>, String),
    Rows(Rows),
}

impl From<Forest> for Picture {
    fn from(forest: Forest) -> Self {
        Self::Forest(Box::new(forest))
    }
}

/// What the viewer adds to a picture.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Outlook {
    /// The width, in the scene's units, that is worth spreading out to.
    pub room: f32,
    /// Ids of folded subtrees that were opened, the latest last.
    pub opened: Vec<u32>,
}

impl Picture {
    pub fn scene(&self, outlook: &Outlook) -> Scene {
        match self {
            Self::Nothing => Scene::default(),
            Self::Forest(forest) => forest.scene(outlook.room, &outlook.opened, fold::MOST_NODES),
            Self::Rows(rows) => rows.scene(),
            Self::Pair(pair, crossing) => {
                let stacked = outlook.room < 600.0;
                let opened: Vec<u32> = outlook.opened.iter().map(|id| id & !SECOND_PANE).collect();
                let room = if stacked {
                    outlook.room
                } else {
                    outlook.room / 2.0 - 80.0
                };
                let [mut scene, second] = [&pair[0], &pair[1]]
                    .map(|forest| forest.scene(room, &opened, fold::MOST_NODES / 2));
                scene.append(second, stacked, if stacked { 16.0 } else { 64.0 });
                // Marked differences are no action to follow, and the titles say which tree is which.
                scene
                    .focus
                    .retain(|&figure| scene.figures[figure].tone != Tone::Tied);
                // One id, so the bits glide from one title to the other.
                let carrier = usize::from(pair[1].holds_bits);
                let title = scene
                    .marks
                    .iter()
                    .filter(|mark| mark.class == "title")
                    .nth(carrier)
                    .cloned();
                if let Some(title) = title.filter(|_| !crossing.is_empty()) {
                    let beside = (text_width(&title.text, SMALL_TEXT) + text_width(crossing, 18.0))
                        / 2.0
                        + 14.0;
                    let x = title.x
                        + if carrier == 0 || stacked {
                            beside
                        } else {
                            -beside
                        };
                    scene.marks.push(Mark {
                        id: u32::MAX,
                        x,
                        class: "bits",
                        text: crossing.clone(),
                        ..title
                    });
                }
                scene
            }
        }
    }
}

/// An upper estimate for bold sans-serif type, since the core has no fonts to measure.
pub(crate) fn text_width(text: &str, size: f32) -> f32 {
    let ems = |first: char| match first {
        'i' | 'j' | 'l' | 'I' | '.' | ',' | ':' | '\'' | '/' | ' ' | '(' | ')' => 0.42,
        'm' | 'w' | 'M' | 'W' | '%' | '@' | '…' | '—' => 1.1,
        '0'..='9' | 'a'..='z' => 0.7,
        c if c < '\u{590}' => 0.85,
        '\u{fdfa}'..='\u{fdfd}' => 6.0,
        _ => 1.25,
    };
    if text.is_ascii() {
        return size * text.chars().map(ems).sum::<f32>();
    }
    size * clusters(text)
        .filter_map(|cluster| cluster.chars().next())
        .map(ems)
        .sum::<f32>()
}
