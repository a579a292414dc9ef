//! A picture as plain geometry.

use crate::area::Area;
use crate::id::{Id, MarkId, MarkKind, Pane};
use crate::measure::{LARGE_TEXT, MEDIUM_TEXT, NODE_HEIGHT, SMALL_TEXT, Style, text_width};

/// The height of a small box with one line of text, and with two.
pub(crate) const ONE_LINE: f32 = 20.0;
const TWO_LINES: f32 = 36.0;

/// How a figure is drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Shape {
    /// A box with a symbol.
    #[default]
    Leaf,
    /// A rounded box with a number.
    Internal,
    /// A leaf that stands for nothing.
    Blank,
    /// A subtree drawn as a triangle.
    Folded,
    /// Stands for figures left out of a long row.
    Gap,
}

/// How a figure is highlighted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tone {
    /// Not highlighted.
    #[default]
    Plain,
    /// What the step is about.
    Active,
    /// Could have been chosen, or is being compared with.
    Tied,
    /// Part of a mistake.
    Wrong,
    /// Set aside.
    Faded,
}

/// A box with up to two lines of text.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Figure {
    /// It stays the same from one scene to the next.
    pub id: Id,
    /// The caller's own number for it.
    pub node: usize,
    /// The x of its centre.
    pub x: f32,
    /// The y of its centre.
    pub y: f32,
    /// Set by the layout.
    pub width: f32,
    /// Set by the layout.
    pub height: f32,
    /// The style that it was sized for.
    pub style: Style,
    /// How it is drawn.
    pub shape: Shape,
    /// How it is highlighted.
    pub tone: Tone,
    /// Its first line of text, such as a symbol.
    pub label: String,
    /// A number, under the label if there is one.
    pub value: String,
    /// What it stands for. Pointing at that anywhere on the page lights it.
    pub subject: Option<usize>,
    /// An index into the scene's figures.
    pub parent: Option<usize>,
    /// What a screen reader says.
    pub description: String,
    /// Whether a click on it does something.
    pub is_clickable: bool,
    /// From 0, in full view, to 1, gone.
    pub fade: f32,
}

impl Figure {
    /// Takes the size that its text needs in `style`.
    pub(crate) fn fit(&mut self, style: Style) {
        self.style = style;
        let (label, value) = (
            text_width(&self.label, SMALL_TEXT),
            text_width(&self.value, SMALL_TEXT),
        );
        let has_both = label > 0.0 && value > 0.0;
        let (text, height) = match style {
            Style::Roomy => return self.fit_roomy(),
            Style::Dense if self.shape == Shape::Folded => (value + 24.0, TWO_LINES),
            Style::Dense if has_both => (label.max(0.92 * value), TWO_LINES),
            Style::Sideways if has_both => (label + 0.92 * value + 6.0, ONE_LINE),
            Style::Dense | Style::Sideways => (label.max(value), ONE_LINE),
        };
        self.width = (text + 6.0).max(ONE_LINE + 2.0);
        self.height = height;
    }

    fn fit_roomy(&mut self) {
        self.height = NODE_HEIGHT;
        let label_size = if self.shape == Shape::Leaf {
            LARGE_TEXT
        } else {
            SMALL_TEXT
        };
        // Under a label the value is not bold, and so a little narrower.
        let value_size = if self.label.is_empty() {
            MEDIUM_TEXT
        } else {
            SMALL_TEXT - 1.0
        };
        let text = text_width(&self.label, label_size).max(text_width(&self.value, value_size));
        let padding = if self.shape == Shape::Folded {
            44.0
        } else {
            12.0
        };
        self.width = (text + padding).max(NODE_HEIGHT);
    }

    /// The rectangle that it covers.
    pub fn area(&self) -> Area {
        Area::around(self.x, self.y, self.width, self.height)
    }
}

/// Its ends are indices into the scene's figures, so it follows wherever they go.
#[derive(Clone, Debug, PartialEq)]
pub struct Edge {
    /// The upper end.
    pub parent: usize,
    /// The lower end.
    pub child: usize,
    /// Its label, from 0 to 15, or [`Edge::UNLABELLED`]. One without is drawn dashed.
    pub digit: Option<u8>,
    /// Whether it is highlighted.
    pub is_lit: bool,
    /// From 0, in full view, to 1, gone.
    pub fade: f32,
}

impl Edge {
    /// Stands for the digit of a solid edge that has no label.
    pub const UNLABELLED: u8 = u8::MAX;

    pub(crate) fn label(&self) -> Option<u8> {
        self.digit.filter(|&digit| digit != Self::UNLABELLED)
    }
}

/// Text or a line that is no part of a figure.
#[derive(Clone, Debug, PartialEq)]
pub struct Mark {
    /// It stays the same from one scene to the next.
    pub id: MarkId,
    /// The x of its text's centre.
    pub x: f32,
    /// The y of its text's centre.
    pub y: f32,
    /// It may be empty.
    pub text: String,
    /// SVG path data, relative to the mark.
    pub path: String,
    /// Whether it is highlighted.
    pub is_chosen: bool,
    /// From 0, in full view, to 1, gone.
    pub fade: f32,
}

impl Mark {
    pub(crate) const HEIGHT: f32 = 18.0;

    pub(crate) fn new(kind: MarkKind, x: f32, y: f32, text: &str) -> Self {
        let id = MarkId {
            pane: Pane::First,
            kind,
        };
        Self {
            id,
            x,
            y,
            text: text.into(),
            path: String::new(),
            is_chosen: false,
            fade: 0.0,
        }
    }

    pub(crate) fn area(&self) -> Area {
        Area::around(
            self.x,
            self.y,
            text_width(&self.text, SMALL_TEXT),
            Self::HEIGHT,
        )
    }
}

/// A picture in which everything has its position.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    /// The boxes.
    pub figures: Vec<Figure>,
    /// The lines between boxes.
    pub edges: Vec<Edge>,
    /// All other text and lines.
    pub marks: Vec<Mark>,
    /// Where the action is: indices into `figures`, the most important first.
    pub focus: Vec<usize>,
}

impl Scene {
    /// The smallest rectangle that contains every figure and the text of every mark.
    pub fn bounds(&self) -> Area {
        self.areas().reduce(Area::union).unwrap_or_default()
    }

    /// The rectangle of each figure and each mark.
    pub fn areas(&self) -> impl Iterator<Item = Area> {
        self.figures
            .iter()
            .map(Figure::area)
            .chain(self.marks.iter().map(Mark::area))
    }

    /// The index of the figure with this id.
    pub fn find(&self, id: Id) -> Option<usize> {
        self.figures.iter().position(|figure| figure.id == id)
    }

    /// The figure `index`, its parent, and so on up.
    pub fn lineage(&self, index: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(index), |&index| self.figures[index].parent)
    }

    /// Left to right.
    pub fn children(&self, index: usize) -> impl Iterator<Item = usize> {
        (0..self.figures.len()).filter(move |&child| self.figures[child].parent == Some(index))
    }

    /// The nearest figure on the same level, to the right or to the left.
    pub fn beside(&self, index: usize, rightwards: bool) -> Option<usize> {
        let here = &self.figures[index];
        let is_sideways = here.style == Style::Sideways;
        let distance = |other: usize| {
            let other = &self.figures[other];
            let offset = if is_sideways {
                other.y - here.y
            } else {
                other.x - here.x
            };
            if rightwards { offset } else { -offset }
        };
        let is_level = |other: usize| match is_sideways {
            true => self.lineage(other).count() == self.lineage(index).count(),
            false => (self.figures[other].area().top - here.area().top).abs() < 0.5,
        };
        let all = 0..self.figures.len();
        let ahead = all
            .clone()
            .filter(|&other| is_level(other) && distance(other) > 0.0);
        // Past the end of a level of roots may be the other of two trees, wherever that stands.
        let is_other_root = |&other: &usize| {
            here.parent.is_none() && self.figures[other].parent.is_none() && !is_level(other)
        };
        ahead
            .min_by(|&a, &b| distance(a).total_cmp(&distance(b)))
            .or_else(|| all.clone().find(is_other_root))
    }
}
