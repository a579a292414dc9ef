//! A message as a row of cells that wraps, with groups of cells bracketed and a token under each bracket.

use crate::draw::line;
use crate::id::MarkKind;
use crate::measure::{Room, Style};
use crate::plan::Drawable;
use crate::scene::{Figure, Mark, Scene, Tone};

const CELL_GAP: f32 = 3.0;
const GROUP_GAP: f32 = 10.0;
/// The height between the cells and their token, in which the bracket is drawn.
const BRACKET_HEIGHT: f32 = 20.0;
const LINE_GAP: f32 = 18.0;

/// Some neighbouring cells, and the token that stands for them.
#[derive(Clone, Debug)]
pub struct SequenceGroup {
    /// Identifies its bracket from one scene to the next.
    pub number: usize,
    /// The layout gives these their positions and sizes.
    pub cells: Vec<Figure>,
    /// Whether the cells are drawn. A hidden part still takes its room, so that nothing moves when it appears.
    pub shows_cells: bool,
    /// How many of the first cells have a bracket under them.
    pub bracketed: usize,
    /// It is centred under the cells.
    pub token: Figure,
    /// Whether the token is drawn.
    pub shows_token: bool,
}

/// The groups of a message, in order.
#[derive(Clone, Debug, Default)]
pub struct Sequence {
    /// No group is broken across lines.
    pub groups: Vec<SequenceGroup>,
}

impl SequenceGroup {
    /// Sizes its figures, centres them on x = 0 with the cells at y = 0, and returns its width.
    fn arrange(&mut self, style: Style) -> f32 {
        let mut width = -CELL_GAP;
        for cell in &mut self.cells {
            cell.fit(style);
            cell.x = width + CELL_GAP + cell.width / 2.0;
            width += CELL_GAP + cell.width;
        }
        self.cells.iter_mut().for_each(|cell| cell.x -= width / 2.0);
        self.token.fit(style);
        self.token.y = self.token.height + BRACKET_HEIGHT;
        width.max(self.token.width)
    }

    fn bracket(&self) -> Option<Mark> {
        let cells = self.cells.iter().take(self.bracketed);
        let area = cells
            .map(Figure::area)
            .reduce(|all, next| all.union(next))?;
        let half = area.width() / 2.0 - 1.0;
        let stem = if self.shows_token { "M0 0L0 8" } else { "" };
        Some(Mark {
            path: line([(-half, -5.0), (-half, 0.0), (half, 0.0), (half, -5.0)]) + stem,
            is_chosen: self
                .cells
                .iter()
                .chain([&self.token])
                .any(|figure| figure.tone == Tone::Active),
            ..Mark::new(
                MarkKind::Brace(self.number),
                (area.left + area.right) / 2.0,
                area.bottom + 9.0,
                "",
            )
        })
    }

    fn add_to(mut self, scene: &mut Scene, x: f32, y: f32) {
        for figure in self.cells.iter_mut().chain([&mut self.token]) {
            figure.x += x;
            figure.y += y;
        }
        scene.marks.extend(self.bracket());
        scene
            .figures
            .extend(self.shows_cells.then_some(self.cells).into_iter().flatten());
        scene.figures.extend(self.shows_token.then_some(self.token));
    }
}

impl Drawable for Sequence {
    fn lay_out(&self, style: Style, room: Room) -> Scene {
        let mut scene = Scene::default();
        let (mut x, mut y, mut right, mut height) = (0.0, 0.0, 0f32, 0.0);
        for mut group in self.groups.iter().cloned() {
            let width = group.arrange(style);
            height = group.token.height;
            if x > 0.0 && x + width > room.width {
                (x, y) = (0.0, y + 2.0 * height + BRACKET_HEIGHT + LINE_GAP);
            }
            group.add_to(&mut scene, x + width / 2.0, y);
            right = right.max(x + width);
            x += width + GROUP_GAP;
        }
        // Empty labels in two corners give every step the same bounds, whatever is hidden.
        let overhang = (height - Mark::HEIGHT) / 2.0;
        scene.marks.extend([
            Mark::new(MarkKind::Title(0), 0.0, -overhang, ""),
            Mark::new(
                MarkKind::Title(1),
                right,
                y + height + BRACKET_HEIGHT + overhang,
                "",
            ),
        ]);
        scene.focus = (0..scene.figures.len())
            .filter(|&index| scene.figures[index].tone == Tone::Active)
            .collect();
        scene
    }

    fn size(&self) -> usize {
        self.groups.iter().map(|group| group.cells.len() + 1).sum()
    }
}
