//! Package-merge, told: up through the levels making packages, down again choosing, and then the codewords.

use super::parameters::with_smallest_limit;
use crate::error::Result;
use crate::story::construction::placing::{
    Placing, {self},
};
use crate::story::construction::{Construction, Opening};
use crate::story::statistics::{
    Statistic, {self},
};
use crate::story::{Frame, Picture, Table, window};
use crate::words::{SourceWords, listed, say};
use huffscope_codes::limited::PackageMerge;
use huffscope_codes::{Code, Pace, Radix, SymbolId, Weight};
use huffscope_formats::sheet::Sheet;
use huffscope_scene::{Figure, Id, Row, RowItem, Shape, Tone};

/// So many levels are on the stage at once.
const MOST_LEVELS: usize = 8;

/// What is being done to a level, counted from 0 at the top.
#[derive(Clone, Copy, PartialEq)]
enum Work {
    /// It has only its packages so far.
    Package(usize),
    /// Its symbols have come in.
    Merge(usize),
    Choose(usize),
}

pub(super) struct Packaging {
    opening: Opening,
    merge: PackageMerge,
    code: Code,
}

impl Packaging {
    pub(super) async fn new(opening: Opening, limit: Option<usize>, pace: &Pace) -> Result<Self> {
        let merge = PackageMerge::new(
            &opening.source,
            limit,
            &pace.during(say!(working_packaging)),
        )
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

    fn tone(&self, work: Work, level: usize, index: usize) -> Tone {
        let items = &self.merge.levels[level];
        match work {
            Work::Choose(latest) if level > latest => Tone::Plain,
            Work::Choose(_) if index >= items.chosen => Tone::Faded,
            Work::Choose(latest) if level < latest => Tone::Tied,
            Work::Choose(_) => Tone::Active,
            Work::Package(latest) if level == latest => Tone::Active,
            Work::Merge(latest) if level == latest && !items.is_package[index] => Tone::Active,
            Work::Package(_) | Work::Merge(_) => Tone::Plain,
        }
    }

    fn symbol_figure(&self, level: usize, symbol: SymbolId, weight: String) -> Figure {
        let label = self.opening.source.label(symbol);
        Figure {
            id: Id::of_subject(symbol).in_row(self.row_number(level)),
            shape: Shape::Leaf,
            subject: Some(symbol),
            description: say!(limited_symbol_item, level = level + 1, name = label, weight),
            label,
            value: weight,
            ..Figure::default()
        }
    }

    fn package_figure(&self, level: usize, rank: usize, weight: String) -> Figure {
        Figure {
            id: Id::of_node(rank).in_row(self.row_number(level)),
            shape: Shape::Internal,
            description: say!(limited_package_item, level = level + 1, weight),
            value: weight,
            ..Figure::default()
        }
    }

    fn figures(&self, work: Work, level: usize) -> Vec<Figure> {
        let items = &self.merge.levels[level];
        let mut figures = Vec::new();
        let mut packages = 0;
        for (index, &weight) in items.weights.iter().enumerate() {
            let weight = self.opening.source.shown(weight);
            let figure = if items.is_package[index] {
                packages += 1;
                self.package_figure(level, packages - 1, weight)
            } else if work == Work::Package(level) {
                continue;
            } else {
                self.symbol_figure(level, self.merge.sorted[index - packages], weight)
            };
            figures.push(Figure {
                tone: self.tone(work, level, index),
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
                description: say!(limited_more_items),
                ..Figure::default()
            });
        }
        figures
    }

    fn rows(&self, work: Work) -> Vec<Row> {
        let levels = match work {
            Work::Package(level) | Work::Merge(level) => {
                level..self.depth().min(level + MOST_LEVELS)
            }
            Work::Choose(level) => window(level, self.depth(), MOST_LEVELS),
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
            let items = self.figures(work, level).into_iter().map(item).collect();
            rows.push(Row {
                number: self.row_number(level),
                title: say!(limited_level, level = level + 1),
                items,
            });
        }
        rows
    }

    fn state(&self, work: Work, caption: String) -> Frame {
        let source = &self.opening.source;
        let mut times_chosen = vec![0usize; source.len()];
        if let Work::Choose(latest) = work {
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
        let table = Table::blank(source).with_column(say!(column_chosen), move |symbol| {
            format!("{}×", times_chosen[symbol])
        });
        Frame::new(Picture::Rows(self.rows(work)), caption)
            .with_table(table)
            .with_statistics(statistics::so_far(source, Radix::BINARY, cost))
    }

    fn list_deepest(&self) -> Frame {
        let level = self.depth();
        let bits = self.merge.limit;
        let caption = if level < bits {
            say!(limited_deepest_loose, level, bits)
        } else {
            say!(limited_deepest, level, bits)
        };
        self.state(Work::Merge(level - 1), caption)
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
        let caption = say!(
            limited_package,
            level = level + 2,
            packages = items / 2,
            left_over = items % 2,
            sum
        );
        self.state(Work::Package(level), caption)
    }

    fn merge(&self, level: usize) -> Frame {
        let caption = say!(
            limited_merge,
            level = level + 1,
            items = self.merge.levels[level].is_package.len()
        );
        self.state(Work::Merge(level), caption)
            .asking((level == 0).then(|| say!(limited_question)))
    }

    fn choose(&self, level: usize) -> Frame {
        let source = &self.opening.source;
        let items = self.merge.levels[level].chosen;
        let count = self.merge.levels[level].chosen_symbols;
        let chosen = listed(&self.merge.sorted[..count], |&symbol| {
            source.mention(symbol)
        });
        let caption = match level {
            0 => say!(
                limited_choose_first,
                symbols = source.len(),
                items,
                count,
                chosen
            ),
            _ => say!(limited_choose, level = level + 1, items, count, chosen),
        };
        self.state(Work::Choose(level), caption)
    }
}

impl Construction for Packaging {
    fn code(&self) -> &Code {
        &self.code
    }

    fn procedure(&self) -> String {
        say!(limited_procedure)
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
                Placing::new(book, index + 1)
                    .frame(placing::counted_out(book, index))
                    .at_line(7)
            }
        }
    }

    fn sheet(&self, step: usize) -> Sheet<'_> {
        placing::sheet(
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
        let are_shares = statistics::are_shares(source);
        let price = statistics::amount(source, extra);
        if source.len() > 1 {
            let bits = self.merge.limit;
            let cost = statistics::amount(source, self.code.cost());
            let unlimited = statistics::amount(source, self.merge.unlimited_cost);
            summary.caption = match extra {
                _ if are_shares => say!(limited_summary_average, bits, average = cost, unlimited),
                0 => say!(limited_summary_free, bits, cost, unlimited),
                _ => say!(limited_summary, bits, cost, price, unlimited),
            };
        }
        if let Some(statistics) = summary.statistics_mut() {
            statistics
                .list
                .push(Statistic::new(price, say!(statistic_price)));
        }
    }
}
