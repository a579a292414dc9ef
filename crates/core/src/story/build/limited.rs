//! Package-merge, told: up through the levels making packages, down again choosing, and then the codewords.

use super::{Construction, Opening, placing};
use crate::codes::{Code, limited::PackageMerge};
use crate::error::Result;
use crate::formats::Sheet;
use crate::pace::Pace;
use crate::scene::{Figure, Picture, RowItem, Rows, Shape, Tone};
use crate::source::Weight;
use crate::story::{Frame, Table, Tape, figures};
use crate::wording::{bold, count, counted, listed};
use std::rc::Rc;

const PROCEDURE: &[&str] = &[
    "count each symbol",
    "list them on the deepest level",
    "for each level above:",
    "  pair up the level below",
    "  merge those with the symbols",
    "choose the first 2n − 2 of level 1",
    "  and all that they hold",
    "length = times chosen; count out",
];

pub(super) struct Packaging {
    opening: Opening,
    merge: PackageMerge,
    code: Rc<Code>,
}

impl Packaging {
    pub(super) async fn new(opening: Opening, limit: Option<usize>, pace: &Pace) -> Result<Self> {
        let merge = PackageMerge::new(&opening.source, limit, pace).await?;
        Ok(Self {
            code: Rc::new(merge.book.code()),
            merge,
            opening,
        })
    }

    fn depth(&self) -> usize {
        self.merge.levels.len()
    }

    /// The items of a level, counted from 0, each with the tone that `tone` gives its index and kind.
    fn row(
        &self,
        level: usize,
        packages_only: bool,
        tone: &dyn Fn(usize, bool) -> Tone,
    ) -> Vec<RowItem> {
        let (source, items) = (&self.opening.source, &self.merge.levels[level]);
        let (mut row, mut ranks) = (Vec::new(), [0, 0]);
        for (index, (&weight, &is_package)) in
            items.weights.iter().zip(&items.is_package).enumerate()
        {
            let rank = ranks[usize::from(is_package)];
            ranks[usize::from(is_package)] += 1;
            let symbol = (!is_package).then(|| self.merge.sorted[rank]);
            let (label, weight) = (
                symbol.map_or(String::new(), |symbol| source.label(symbol)),
                source.exact(weight),
            );
            let description = format!(
                "Level {}, {} {label}, weight {weight}",
                level + 1,
                if is_package { "package" } else { "symbol" }
            );
            // The deepest level's symbols are the leaves of the steps before and after.
            let id = ((self.depth() - 1 - level) << 20 | symbol.unwrap_or(1 << 19 | rank)) as u32;
            let shape = if is_package {
                Shape::Internal
            } else {
                Shape::Leaf
            };
            let figure = Figure {
                id,
                shape,
                tone: tone(index, is_package),
                label,
                weight,
                symbol,
                description,
                ..Figure::default()
            };
            row.extend((is_package || !packages_only).then_some(RowItem {
                figure,
                package: None,
            }));
        }
        if let Some(last) = row
            .last()
            .filter(|_| items.is_package.len() > items.weights.len())
        {
            let figure = Figure {
                id: last.figure.id | 1 << 18,
                shape: Shape::Gap,
                label: "…".into(),
                description: "More items".into(),
                ..Figure::default()
            };
            row.push(RowItem {
                figure,
                package: None,
            });
        }
        row
    }

    /// Levels from `top` down, around `focus`. `chosen` levels have had their items chosen.
    fn picture(
        &self,
        top: usize,
        focus: usize,
        packaging: bool,
        chosen: usize,
        caption: String,
    ) -> Frame {
        let mut rows = Rows::default();
        for level in Tape::window(focus - top, self.depth() - top, 8).map(|level| top + level) {
            let tone = |index: usize, is_package: bool| match level < chosen {
                true if index >= self.merge.levels[level].chosen => Tone::Faded,
                true if level == focus => Tone::Active,
                true => Tone::Tied,
                false if chosen == 0 && level == focus && is_package == packaging => Tone::Active,
                false => Tone::Plain,
            };
            let mut row = self.row(level, packaging && level == top, &tone);
            if let Some((_, above)) = rows.0.last() {
                let packages =
                    (0..above.len()).filter(|&index| above[index].figure.shape == Shape::Internal);
                let members = row
                    .iter_mut()
                    .filter(|item| item.figure.shape != Shape::Gap);
                members
                    .zip(packages.flat_map(|package| [package; 2]))
                    .for_each(|(item, package)| item.package = Some(package));
            }
            rows.0.push((format!("Level {}", level + 1), row));
        }
        let source = &self.opening.source;
        let mut times = vec![0usize; source.len()];
        for level in &self.merge.levels[..chosen] {
            self.merge.sorted[..level.chosen_symbols]
                .iter()
                .for_each(|&symbol| times[symbol] += 1);
        }
        let figures = figures::so_far(
            source,
            2,
            times
                .iter()
                .zip(&source.weights)
                .map(|(&times, weight)| weight * times as Weight)
                .sum(),
        );
        let table = Table::blank(source).adding(&["Chosen"], move |symbol| {
            vec![format!("{}×", times[symbol])]
        });
        Frame {
            picture: Picture::Rows(rows),
            caption,
            table: Some(table),
            figures,
            ..Frame::default()
        }
    }

    fn deepest(&self) -> Frame {
        let (depth, limit) = (self.depth(), bold(&counted(self.merge.limit, "bit")));
        let reason = if depth < self.merge.limit {
            format!("Huffman's code needs only {depth} of the {limit} allowed")
        } else {
            format!("The limit is {limit}")
        };
        self.picture(
            depth - 1,
            depth - 1,
            false,
            0,
            format!("{reason}, so list the symbols on level {depth}, lightest first."),
        )
    }

    fn package(&self, level: usize) -> Frame {
        let (below, amount) = (&self.merge.levels[level + 1], |weight| {
            self.opening.source.amount(weight)
        });
        let (packages, [first, second]) = (
            bold(&counted(below.is_package.len() / 2, "package")),
            [below.weights[0], below.weights[1]],
        );
        let odd = if below.is_package.len() % 2 == 1 {
            "; the odd one out is dropped"
        } else {
            ""
        };
        let sum = format!(
            "{} + {} = {}",
            amount(first),
            amount(second),
            amount(first + second)
        );
        self.picture(
            level,
            level,
            true,
            0,
            format!(
                "Pair up the items of level {} into {packages}, starting with {sum}{odd}.",
                level + 2
            ),
        )
    }

    fn choose(&self, level: usize) -> Frame {
        let (items, source) = (&self.merge.levels[level], &self.opening.source);
        let chosen = bold(&counted(items.chosen, "item"));
        let symbols = listed(items.chosen_symbols, &|index| {
            source.mention(self.merge.sorted[index])
        });
        let gain = if items.chosen_symbols == 0 {
            "none is a symbol".into()
        } else {
            format!("that is one more bit for {symbols}")
        };
        let caption = match level {
            0 => format!(
                "With n = {}, choose the first {chosen} of level 1: {gain}.",
                count(source.len())
            ),
            _ => format!(
                "The chosen packages hold the first {chosen} of level {}: {gain}.",
                level + 1
            ),
        };
        self.picture(0, level, false, level + 1, caption)
    }
}

impl Construction for Packaging {
    fn code(&self) -> &Rc<Code> {
        &self.code
    }

    fn procedure(&self) -> &'static [&'static str] {
        PROCEDURE
    }

    fn len(&self) -> usize {
        3 * self.depth() + self.code.source.len()
    }

    fn frame(&self, step: usize) -> Frame {
        let (depth, book) = (self.depth(), &self.merge.book);
        match step {
            0 => self.opening.count(2).on(PROCEDURE, 0),
            1 => self.deepest().on(PROCEDURE, 1),
            _ if step >= 3 * depth => {
                let index = step - 3 * depth;
                placing::placed(
                    book,
                    book.partial(index + 1),
                    index + 1,
                    placing::counted_out(book, index),
                )
                .on(PROCEDURE, 7)
            }
            _ if step >= 2 * depth => self
                .choose(step - 2 * depth)
                .on(PROCEDURE, 5 + usize::from(step > 2 * depth)),
            _ if step.is_multiple_of(2) => self.package(depth - 1 - step / 2).on(PROCEDURE, 3),
            _ => {
                let level = depth - 1 - step / 2;
                let items = bold(&counted(self.merge.levels[level].is_package.len(), "item"));
                let frame = self.picture(
                    level,
                    level,
                    false,
                    0,
                    format!(
                        "Merge the symbols in among them by weight: level {} has {items}.",
                        level + 1
                    ),
                );
                Frame {
                    question: (level == 0).then(|| "Which items are chosen?".into()),
                    ..frame.on(PROCEDURE, 4)
                }
            }
        }
    }

    fn sheet(&self, step: usize) -> Sheet<'_> {
        placing::sheet(
            &self.code,
            &self.merge.book.order,
            (step + 1).saturating_sub(3 * self.depth()),
        )
    }

    fn conclude(&self, summary: &mut Frame) {
        let (source, cost, unlimited) = (
            &self.code.source,
            self.code.cost(),
            self.merge.unlimited_cost,
        );
        summary
            .figures
            .push((source.amount(cost - unlimited), "price of the limit".into()));
        if source.len() > 1 {
            let price = if cost == unlimited {
                "no more".into()
            } else {
                bold(&format!("{} more", source.amount(cost - unlimited)))
            };
            let (limit, cost, unlimited) = (
                counted(self.merge.limit, "bit"),
                bold(&source.amount(cost)),
                source.amount(unlimited),
            );
            summary.caption = format!(
                "With no codeword over {limit}, the best code costs {cost} bits: {price} than Huffman's {unlimited}."
            );
        }
    }
}
