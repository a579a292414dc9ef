//! Experiment 1: the cost counted by leaves, and the same digits counted by nodes.

use crate::i18n::{SourceText, bold, list_text, name_with_weight, sum_text, tr};
use crate::scenario::{Edit, PositionEdit};
use crate::story::block::{Block, Card, DataTable};
use crate::story::diagram::Diagram;
use crate::story::frame::Frame;
use crate::story::interface::Story;
use crate::story::statistics::Statistic;
use crate::story::tape::window;
use huffscope_codes::{Code, NodeId, SymbolId, Weight};
use huffscope_scene::Tone;
use std::rc::Rc;

const MAX_ROWS: usize = 12;
const MAX_COLUMNS: usize = 8;
/// A row is lit for a digit this far down its codeword, even if that has no column.
const MAX_HIGHLIGHTED_DEPTH: usize = 64;

/// A step for each leaf, and then one for each join.
pub(super) struct CostStory {
    code: Code,
    /// The internal nodes, lightest first, which is the order of Huffman's joins.
    joins: Vec<NodeId>,
    /// By node, the step at which it is counted.
    steps: Rc<[Option<usize>]>,
}

impl CostStory {
    pub(super) fn new(code: &Code) -> Self {
        let tree = code.tree();
        let mut joins: Vec<NodeId> = tree
            .nodes_under(code.root())
            .filter(|&node| !tree.is_leaf(node))
            .collect();
        joins.reverse();
        let joins = tree.lightest_first(&joins);
        let mut steps = vec![None; tree.len()];
        let leaves = code.source().symbols().map(|symbol| code.leaf(symbol));
        for (node, step) in leaves.chain(joins.iter().copied()).zip(1..) {
            steps[node.index()] = Some(step);
        }
        Self {
            code: code.clone(),
            joins,
            steps: steps.into(),
        }
    }

    fn amount(&self, weight: Weight) -> String {
        self.code.source().amount(weight)
    }

    /// A row for each symbol and a column for each digit of its codeword: the cells that both ways add up.
    fn cells(&self, around: SymbolId, is_counted: impl Fn(SymbolId, usize) -> bool) -> Card {
        let code = &self.code;
        let source = code.source();
        let depths = 0..code.longest().min(MAX_COLUMNS);
        let mut header = vec![tr!(column_symbol)];
        header.extend(depths.clone().map(|depth| format!("#{}", depth + 1)));
        let mut grid = DataTable::new(tr!(count_table), header).with_numbers(1..usize::MAX);
        for symbol in window(around, source.len(), MAX_ROWS) {
            let weight = source.shown(source.weight(symbol));
            let mut row = vec![source.label(symbol)];
            row.extend(depths.clone().map(|depth| match depth {
                _ if depth >= code.length(symbol) => String::new(),
                _ if is_counted(symbol, depth) => bold(&format!("[{weight}]")),
                _ => weight.clone(),
            }));
            grid.push(
                row,
                (0..code.length(symbol).min(MAX_HIGHLIGHTED_DEPTH))
                    .any(|depth| is_counted(symbol, depth)),
            );
        }
        Card::new(tr!(count_title), vec![Block::DataTable(grid)])
    }

    fn diagram(&self) -> Diagram {
        let steps = self.steps.clone();
        let mut diagram = Diagram::of(&self.code);
        diagram.actions = Some(Rc::new(move |node| {
            Some(Edit::Position(PositionEdit::Step(steps[node.index()]?)).action(tr!(count_offer)))
        }));
        diagram
    }

    fn showing(&self, diagram: Diagram, caption: String, card: Card) -> Frame {
        Frame::finished(&self.code, diagram, caption).with_cards([card])
    }

    fn by_leaf(&self, symbol: SymbolId) -> Frame {
        let code = &self.code;
        let mut diagram = self.diagram();
        diagram.trace(code.leaf(symbol));
        let caption = tr!(
            count_leaf,
            symbol = code.source().mention(symbol),
            weight = self.amount(code.source().weight(symbol)),
            length = code.length(symbol).to_string(),
            cost = self.amount(code.cost_of(symbol)),
        );
        self.showing(diagram, caption, self.cells(symbol, |row, _| row == symbol))
    }

    fn by_join(&self, node: NodeId) -> Frame {
        let tree = self.code.tree();
        let children = tree.children(node);
        let mut diagram = self.diagram();
        diagram.lit = children.to_vec();
        diagram.tone_all(children.iter().copied(), Tone::Active);
        let caption = tr!(
            count_join,
            trees = list_text(children, |&child| name_with_weight(&diagram.forest, child)),
            weight = self.amount(tree.weight(node))
        );
        let its_depth = tree.depth(node);
        let is_under = |symbol, depth| {
            depth == its_depth
                && tree
                    .lineage(self.code.leaf(symbol))
                    .any(|above| above == node)
        };
        self.showing(
            diagram,
            caption,
            self.cells(tree.symbols_under(node).next().unwrap_or(0), is_under),
        )
    }

    fn summary(&self) -> Frame {
        let code = &self.code;
        let caption = tr!(
            count_summary,
            leaves = sum_text(code.source().len(), |symbol| self
                .amount(code.cost_of(symbol))),
            joins = sum_text(self.joins.len(), |index| self
                .amount(code.tree().weight(self.joins[index]))),
            cost = self.amount(code.cost()),
        );
        self.showing(self.diagram(), caption, self.cells(0, |_, _| true))
    }
}

impl Story for CostStory {
    fn last(&self) -> usize {
        self.code.source().len() + self.joins.len() + 1
    }

    fn frame(&self, step: usize) -> Frame {
        let code = &self.code;
        let symbols = code.source().len();
        let frame = match step {
            0 => self
                .showing(
                    self.diagram(),
                    tr!(count_opening),
                    self.cells(0, |_, _| false),
                )
                .at_line(0),
            _ if step <= symbols => self.by_leaf(step - 1).at_line(1),
            _ if step < self.last() => self.by_join(self.joins[step - symbols - 1]).at_line(3),
            _ => self.summary().at_line(4),
        };
        let by_leaves = code
            .source()
            .symbols()
            .take(step)
            .map(|symbol| code.cost_of(symbol))
            .sum();
        let by_joins = self
            .joins
            .iter()
            .take(step.saturating_sub(symbols))
            .map(|&node| code.tree().weight(node))
            .sum();
        let statistics = vec![
            Statistic::new(self.amount(by_leaves), tr!(statistic_by_leaves)),
            Statistic::new(self.amount(by_joins), tr!(statistic_by_joins)),
        ];
        frame
            .with_statistics(statistics)
            .with_procedure(tr!(count_procedure))
    }
}
