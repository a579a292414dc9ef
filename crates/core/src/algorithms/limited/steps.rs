//! Package-merge as steps: up through the levels making packages, down again choosing, and then the codewords.

use super::parameters::with_smallest_limit;
use crate::error::Result;
use crate::i18n::{SourceText, list_text, tr};
use crate::story::construction::partial_code::PartialCode;
use crate::story::construction::{Construction, OpeningSteps, partial_code};
use crate::story::statistics::Statistic;
use crate::story::{CodewordTable, Frame, Picture, statistics, window};
use huffscope_codes::limited::PackageMerge;
use huffscope_codes::{Code, Pace, Radix, SymbolId, Weight};
use huffscope_formats::sheet::Sheet;
use huffscope_scene::{Figure, Id, Row, RowItem, Shape, Tone};

/// This many levels are on the stage at once.
const MAX_LEVELS: usize = 8;

/// What is being done to a level, counted from 0 at the top.
#[derive(Clone, Copy, PartialEq)]
enum LevelAction {
    /// It has only its packages so far.
    Package(usize),
    /// Its symbols have come in.
    Merge(usize),
    Choose(usize),
}

pub(super) struct PackageMergeSteps {
    opening: OpeningSteps,
    merge: PackageMerge,
    code: Code,
}

impl PackageMergeSteps {
    pub(super) async fn new(
        opening: OpeningSteps,
        limit: Option<usize>,
        pace: &Pace,
    ) -> Result<Self> {
        let merge = PackageMerge::new(&opening.source, limit, &pace.during(tr!(working_packaging)))
            .await
            .map_err(with_smallest_limit)?;
        Ok(Self {
            code: merge.book.code(),
            merge,
            opening,
        })
    }

    fn depth(&self) -> usize {
        self.merge.levels.len()
    }

    /// Rows are numbered from the deepest, whose symbols are thus the leaves of the steps before and after.
    fn row_number(&self, level: usize) -> usize {
        self.depth() - 1 - level
    }

    fn tone(&self, action: LevelAction, level: usize, index: usize) -> Tone {
        let items = &self.merge.levels[level];
        match action {
            LevelAction::Choose(latest) if level > latest => Tone::Plain,
            LevelAction::Choose(_) if index >= items.chosen => Tone::Faded,
            LevelAction::Choose(latest) if level < latest => Tone::Tied,
            LevelAction::Choose(_) => Tone::Active,
            LevelAction::Package(latest) if level == latest => Tone::Active,
            LevelAction::Merge(latest) if level == latest && !items.is_package[index] => {
                Tone::Active
            }
            LevelAction::Package(_) | LevelAction::Merge(_) => Tone::Plain,
        }
    }

    fn symbol_figure(&self, level: usize, symbol: SymbolId, weight: String) -> Figure {
        let label = self.opening.source.label(symbol);
        Figure {
            id: Id::of_subject(symbol).in_row(self.row_number(level)),
            shape: Shape::Leaf,
            subject: Some(symbol),
            description: tr!(limited_symbol_item, level = level + 1, name = label, weight),
            label,
            value: weight,
            ..Figure::default()
        }
    }

    fn package_figure(&self, level: usize, rank: usize, weight: String) -> Figure {
        Figure {
            id: Id::of_node(rank).in_row(self.row_number(level)),
            shape: Shape::Internal,
            description: tr!(limited_package_item, level = level + 1, weight),
            value: weight,
            ..Figure::default()
        }
    }

    fn figures(&self, action: LevelAction, level: usize) -> Vec<Figure> {
        let items = &self.merge.levels[level];
        let mut figures = Vec::new();
        let mut packages = 0;
        for (index, &weight) in items.weights.iter().enumerate() {
            let weight = self.opening.source.shown(weight);
            let figure = if items.is_package[index] {
                packages += 1;
                self.package_figure(level, packages - 1, weight)
            } else if action == LevelAction::Package(level) {
                continue;
            } else {
                self.symbol_figure(level, self.merge.sorted[index - packages], weight)
            };
            figures.push(Figure {
                tone: self.tone(action, level, index),
                ..figure
            });
        }
        if let Some(last) = figures
            .last()
            .filter(|_| items.is_package.len() > items.weights.len())
        {
            figures.push(Figure {
                id: last.id.gap(),
                shape: Shape::Gap,
                label: "…".into(),
                description: tr!(limited_more_items),
                ..Figure::default()
            });
        }
        figures
    }

    fn rows(&self, action: LevelAction) -> Vec<Row> {
        let levels = match action {
            LevelAction::Package(level) | LevelAction::Merge(level) => {
                level..self.depth().min(level + MAX_LEVELS)
            }
            LevelAction::Choose(level) => window(level, self.depth(), MAX_LEVELS),
        };
        let mut rows: Vec<Row> = Vec::new();
        for level in levels {
            let above = rows.last().map_or(&[][..], |row| &row.items);
            let packages =
                (0..above.len()).filter(|&index| above[index].figure.shape == Shape::Internal);
            let mut holders = packages.flat_map(|package| [package; 2]);
            let item = |figure: Figure| RowItem {
                holder: holders.next().filter(|_| figure.shape != Shape::Gap),
                figure,
            };
            let items = self.figures(action, level).into_iter().map(item).collect();
            rows.push(Row {
                number: self.row_number(level),
                title: tr!(limited_level, level = level + 1),
                items,
            });
        }
        rows
    }

    fn state(&self, action: LevelAction, caption: String) -> Frame {
        let source = &self.opening.source;
        let mut times_chosen = vec![0usize; source.len()];
        if let LevelAction::Choose(latest) = action {
            for level in &self.merge.levels[..=latest] {
                self.merge.sorted[..level.chosen_symbols]
                    .iter()
                    .for_each(|&symbol| times_chosen[symbol] += 1);
            }
        }
        let cost = source
            .symbols()
            .map(|symbol| source.weight(symbol) * times_chosen[symbol] as Weight)
            .sum();
        let table = CodewordTable::blank(source).with_column(tr!(column_chosen), move |symbol| {
            (
                times_chosen[symbol] as f64,
                format!("{}×", times_chosen[symbol]),
            )
        });
        Frame::new(Picture::Rows(self.rows(action)), caption)
            .with_table(table)
            .with_statistics(statistics::so_far(source, Radix::BINARY, cost))
    }

    fn list_deepest(&self) -> Frame {
        let level = self.depth();
        let bits = self.merge.limit;
        let caption = if level < bits {
            tr!(limited_deepest_loose, level, bits)
        } else {
            tr!(limited_deepest, level, bits)
        };
        self.state(LevelAction::Merge(level - 1), caption)
    }

    fn package(&self, level: usize) -> Frame {
        let below = &self.merge.levels[level + 1];
        let items = below.is_package.len();
        let amount = |weight| self.opening.source.amount(weight);
        let [first, second] = [below.weights[0], below.weights[1]];
        let sum = format!(
            "{} + {} = {}",
            amount(first),
            amount(second),
            amount(first + second)
        );
        let caption = tr!(
            limited_package,
            level = level + 2,
            packages = items / 2,
            left_over = items % 2,
            sum
        );
        self.state(LevelAction::Package(level), caption)
    }

    fn merge(&self, level: usize) -> Frame {
        let caption = tr!(
            limited_merge,
            level = level + 1,
            items = self.merge.levels[level].is_package.len()
        );
        self.state(LevelAction::Merge(level), caption)
            .asking((level == 0).then(|| tr!(limited_question)))
    }

    fn choose(&self, level: usize) -> Frame {
        let source = &self.opening.source;
        let items = self.merge.levels[level].chosen;
        let count = self.merge.levels[level].chosen_symbols;
        let chosen = list_text(&self.merge.sorted[..count], |&symbol| {
            source.mention(symbol)
        });
        let caption = match level {
            0 => tr!(
                limited_choose_first,
                symbols = source.len(),
                items,
                count,
                chosen
            ),
            _ => tr!(limited_choose, level = level + 1, items, count, chosen),
        };
        self.state(LevelAction::Choose(level), caption)
    }
}

impl Construction for PackageMergeSteps {
    fn code(&self) -> &Code {
        &self.code
    }

    fn procedure(&self) -> String {
        tr!(limited_procedure)
    }

    fn steps(&self) -> usize {
        3 * self.depth() + self.code.source().len()
    }

    fn frame(&self, step: usize) -> Frame {
        let choosing = 2 * self.depth();
        let counting_out = 3 * self.depth();
        match step {
            0 => self.opening.count(Radix::BINARY).at_line(0),
            1 => self.list_deepest().at_line(1),
            _ if step < choosing && step.is_multiple_of(2) => {
                self.package(self.depth() - 1 - step / 2).at_line(3)
            }
            _ if step < choosing => self.merge(self.depth() - 1 - step / 2).at_line(4),
            _ if step == choosing => self.choose(0).at_line(5),
            _ if step < counting_out => self.choose(step - choosing).at_line(6),
            _ => {
                let book = &self.merge.book;
                let index = step - counting_out;
                PartialCode::new(book, index + 1)
                    .frame(partial_code::canonical_step(book, index))
                    .at_line(7)
            }
        }
    }

    fn sheet(&self, step: usize) -> Sheet<'_> {
        partial_code::sheet(
            &self.code,
            self.merge.book.order(),
            (step + 1).saturating_sub(3 * self.depth()),
        )
    }

    fn is_canonical(&self) -> bool {
        true
    }

    fn conclude(&self, summary: &mut Frame) {
        let source = self.code.source();
        let extra = self.code.cost() - self.merge.unlimited_cost;
        let are_probabilities = statistics::are_probabilities(source);
        let price = statistics::amount(source, extra);
        if source.len() > 1 {
            let bits = self.merge.limit;
            let cost = statistics::amount(source, self.code.cost());
            let unlimited = statistics::amount(source, self.merge.unlimited_cost);
            summary.caption = match extra {
                _ if are_probabilities => {
                    tr!(limited_summary_average, bits, average = cost, unlimited)
                }
                0 => tr!(limited_summary_free, bits, cost, unlimited),
                _ => tr!(limited_summary, bits, cost, price, unlimited),
            };
        }
        if let Some(statistics) = summary.statistics_mut() {
            statistics
                .list
                .push(Statistic::new(price, tr!(statistic_price)));
        }
    }
}
