//! A table that is worked column by column, with boxes, braces and rules in it.

use crate::draw::line;
use crate::id::{Id, MarkKind};
use crate::measure::{SMALL_TEXT, Style, text_width};
use crate::scene::{Figure, Mark, Scene, Tone};
use std::ops::Range;

/// A box in the table. Its place and its size are left to the layout.
#[derive(Clone, Debug)]
pub struct Entry {
    /// Counted from 0.
    pub column: usize,
    /// It may be between two rows.
    pub row: f32,
    /// The box itself.
    pub figure: Figure,
    /// Written under it, if the table has room for that.
    pub note: Option<Writing>,
}

/// Text without a box, in one cell.
#[derive(Clone, Debug)]
pub struct Writing {
    /// Counted from 0.
    pub column: usize,
    /// Counted from 0.
    pub row: usize,
    /// What is written.
    pub text: String,
    /// Whether it is highlighted.
    pub is_lit: bool,
}

/// Gathers the last rows of a column, and points to a row of the next.
#[derive(Clone, Debug)]
pub struct Brace {
    /// The column on its left.
    pub column: usize,
    /// The rows that it gathers.
    pub rows: Range<usize>,
    /// One for each of the rows.
    pub digits: Vec<char>,
    /// The row that it points to, which may be between two.
    pub target: f32,
    /// Whether it is highlighted.
    pub is_lit: bool,
}

/// A line above a row.
#[derive(Clone, Debug)]
pub struct Rule {
    /// The columns that it spans.
    pub columns: Range<usize>,
    /// The row below it.
    pub row: usize,
    /// A line that is only being considered is dashed, and has this after it.
    pub label: Option<String>,
    /// Whether it is highlighted.
    pub is_lit: bool,
}

/// A table that is filled in column by column, such as Huffman's source reductions.
#[derive(Clone, Debug, Default)]
pub struct Columns {
    /// One for each column.
    pub headings: Vec<String>,
    /// For each column, the widest text that it will ever hold, so that columns stay put as the table fills.
    pub widest: Vec<String>,
    /// Whether there is room for notes under the entries, and for braces between the columns.
    pub is_spacious: bool,
    /// The boxes.
    pub entries: Vec<Entry>,
    /// The text in cells without a box.
    pub writings: Vec<Writing>,
    /// The braces between columns.
    pub braces: Vec<Brace>,
    /// The lines between rows.
    pub rules: Vec<Rule>,
}

struct Grid {
    /// The ends of each column.
    spans: Vec<Range<f32>>,
    row_height: f32,
    gap: f32,
}

impl Grid {
    fn middle(&self, column: usize) -> f32 {
        (self.spans[column].start + self.spans[column].end) / 2.0
    }

    fn y(&self, row: f32) -> f32 {
        row * self.row_height
    }

    fn writing(
        &self,
        Writing {
            column,
            row,
            text,
            is_lit,
        }: &Writing,
        below: f32,
    ) -> Mark {
        Mark {
            is_chosen: *is_lit,
            ..Mark::new(
                MarkKind::Writing(*column, *row),
                self.middle(*column),
                self.y(*row as f32) + below,
                text,
            )
        }
    }

    fn brace(&self, brace: &Brace) -> impl Iterator<Item = Mark> {
        let Brace { column, is_lit, .. } = *brace;
        let x = self.spans[column].end;
        let (top, bottom) = (
            self.y(brace.rows.start as f32) - 6.0,
            self.y(brace.rows.end as f32 - 1.0) + 6.0,
        );
        let (middle, target, tip) = ((top + bottom) / 2.0, self.y(brace.target), self.gap - 2.0);
        let lines: [&[(f32, f32)]; 3] = [
            &[(16.0, top), (20.0, top), (20.0, bottom), (16.0, bottom)],
            &[
                (20.0, middle),
                (27.0, middle),
                (27.0, target),
                (tip, target),
            ],
            &[
                (tip - 6.0, target - 4.0),
                (tip, target),
                (tip - 6.0, target + 4.0),
            ],
        ];
        let through = |points: &[(f32, f32)]| line(points.iter().map(|&(x, y)| (x, y - middle)));
        let drawn = |kind, path| Mark {
            path,
            is_chosen: is_lit,
            ..Mark::new(kind, x, middle, "")
        };
        let [outline, shaft, head] = lines.map(through);
        // The arrow is a mark of its own, so that the brace stays while the arrow finds its row.
        let strokes = [
            drawn(MarkKind::Brace(column), outline),
            drawn(MarkKind::Pointer(column), shaft + &head),
        ];
        let digit = move |(row, digit): (usize, &char)| Mark {
            is_chosen: is_lit,
            ..Mark::new(
                MarkKind::Digit(column, row),
                x + 8.0,
                self.y(row as f32),
                &digit.to_string(),
            )
        };
        strokes
            .into_iter()
            .chain(brace.rows.clone().zip(&brace.digits).map(digit))
    }

    fn rule(&self, rule: &Rule) -> impl Iterator<Item = Mark> {
        let (x, y) = (
            self.spans[rule.columns.start].start - self.gap / 2.0,
            self.y(rule.row as f32 - 0.5),
        );
        let end = self.spans[rule.columns.end - 1].end + self.gap / 2.0;
        let mark = |kind, x, text: &str| Mark {
            is_chosen: rule.is_lit,
            ..Mark::new(kind, x, y, text)
        };
        let tried = |part| MarkKind::Divider(Id::of_node(rule.row), part);
        let kind = if rule.label.is_some() {
            tried(0)
        } else {
            MarkKind::Rule(rule.columns.start, rule.row)
        };
        let line = Mark {
            path: line([(0.0, 0.0), (end - x, 0.0)]),
            ..mark(kind, x, "")
        };
        let label = rule
            .label
            .as_ref()
            .map(|label| mark(tried(1), end + text_width(label, SMALL_TEXT) / 2.0, label));
        [line].into_iter().chain(label)
    }
}

impl Columns {
    /// Gives everything its position. A table has only one layout.
    pub fn lay_out(&self) -> Scene {
        let (row_height, gap) = if self.is_spacious {
            (42.0, 42.0)
        } else {
            (24.0, 10.0)
        };
        let mut x = 0.0;
        let span = |(heading, widest): (&String, &String)| {
            let width = text_width(heading, SMALL_TEXT)
                .max(text_width(widest, SMALL_TEXT) + 8.0)
                .max(22.0);
            x += width + gap;
            x - gap - width..x - gap
        };
        let grid = Grid {
            spans: self.headings.iter().zip(&self.widest).map(span).collect(),
            row_height,
            gap,
        };
        let mut scene = Scene::default();
        let heading = |(column, text): (usize, &String)| {
            Mark::new(MarkKind::Title(column), grid.middle(column), -26.0, text)
        };
        scene
            .marks
            .extend(self.headings.iter().enumerate().map(heading));
        for entry in &self.entries {
            let mut figure = Figure {
                x: grid.middle(entry.column),
                y: grid.y(entry.row),
                ..entry.figure.clone()
            };
            figure.fit(Style::Sideways);
            figure.width = grid.spans[entry.column].end - grid.spans[entry.column].start;
            scene
                .focus
                .extend((figure.tone == Tone::Active).then_some(scene.figures.len()));
            scene.figures.push(figure);
            scene
                .marks
                .extend(entry.note.as_ref().map(|note| grid.writing(note, 20.0)));
        }
        scene.marks.extend(
            self.writings
                .iter()
                .map(|writing| grid.writing(writing, 0.0)),
        );
        scene
            .marks
            .extend(self.braces.iter().flat_map(|brace| grid.brace(brace)));
        scene
            .marks
            .extend(self.rules.iter().flat_map(|rule| grid.rule(rule)));
        scene
    }
}
