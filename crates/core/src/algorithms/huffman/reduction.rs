//! Huffman's construction as the source-reduction table: a column of weights for each join, heaviest on top.

use super::phase::HuffmanPhase;
use crate::i18n::{SourceText, localize_decimal, tr};
use crate::story::{Diagram, Frame, Panel};
use huffscope_codes::huffman::Huffman;
use huffscope_codes::{NodeId, SymbolId, digit_char};
use huffscope_formats::trees::Forest;
use huffscope_scene::{Brace, Columns, Entry, Figure, Id, Shape, Tone, Writing};

/// How far the table has got.
#[derive(Clone, Copy)]
enum TableProgress {
    Listed,
    /// Heaviest on top, and with no dummy yet.
    Sorted,
    /// This join's column is the last, and its lightest entries may be marked.
    Picking(usize),
    /// They are bracketed, and their sum stands beside them.
    Joining(usize),
    /// The sum has landed in the next column.
    Placed(usize),
    /// The codewords are read back up to this symbol's, or all are.
    Reading(Option<SymbolId>),
}

struct Reduction<'a> {
    huffman: &'a Huffman,
    ranking: &'a [NodeId],
    /// The same step as trees, which says what is lit and what can be clicked.
    diagram: &'a Diagram,
    progress: TableProgress,
}

/// The trees that wait for a join, top to bottom.
fn column(huffman: &Huffman, ranking: &[NodeId], join: usize) -> Vec<NodeId> {
    let taken = if join < huffman.joins() {
        huffman.taken(join)
    } else {
        &[]
    };
    let others = huffman
        .queue(ranking, join)
        .into_iter()
        .filter(|node| !taken.contains(node));
    taken.iter().copied().chain(others).rev().collect()
}

/// The frame of that moment, with the table on the stage and a caption that speaks of it.
pub(super) fn instead_of_trees(
    mut frame: Frame,
    huffman: &Huffman,
    ranking: &[NodeId],
    phase: HuffmanPhase,
) -> Frame {
    if huffman.joins() == 0 {
        return frame;
    }
    let code = huffman.code();
    let source = code.source();
    let progress = match phase {
        HuffmanPhase::Count => TableProgress::Listed,
        HuffmanPhase::Sort => {
            frame.caption = tr!(reduction_sorted);
            TableProgress::Sorted
        }
        HuffmanPhase::AddDummies => TableProgress::Picking(0),
        HuffmanPhase::Pick(join) => TableProgress::Picking(join),
        HuffmanPhase::Join(join) => TableProgress::Joining(join),
        HuffmanPhase::Place(join) => {
            let sum = huffman.made(join);
            let above = column(huffman, ranking, join + 1)
                .into_iter()
                .take_while(|&node| node != sum);
            frame.caption = tr!(
                reduction_placed,
                weight = source.amount(code.tree().weight(sum)),
                row = above.count() + 1
            );
            TableProgress::Placed(join)
        }
        HuffmanPhase::Read(symbol) if symbol < source.len() => {
            frame.caption = tr!(
                reduction_read,
                symbol = source.mention(symbol),
                codeword = code.codeword(symbol)
            );
            TableProgress::Reading(Some(symbol))
        }
        HuffmanPhase::Read(_) => {
            frame.set(Panel::Hint(tr!(reduction_flip_hint)));
            TableProgress::Reading(None)
        }
    };
    frame.in_columns(|diagram| {
        Reduction {
            huffman,
            ranking,
            diagram,
            progress,
        }
        .table()
    })
}

impl Reduction<'_> {
    fn is_read(&self, node: NodeId) -> bool {
        let code = self.huffman.code();
        matches!(self.progress, TableProgress::Reading(Some(symbol)) if code.tree().lineage(code.leaf(symbol)).any(|above| above == node))
    }

    fn codeword(&self, node: NodeId) -> Option<String> {
        let tree = self.huffman.code().tree();
        let TableProgress::Reading(latest) = self.progress else {
            return None;
        };
        let is_known =
            latest.is_none_or(|latest| tree.symbols_under(node).any(|symbol| symbol <= latest));
        Some(tree.path(node)).filter(|codeword| is_known && !codeword.is_empty())
    }

    fn entry(&self, node: NodeId, column: usize, row: usize, is_current: bool) -> Entry {
        let forest = &self.diagram.forest;
        let subject = forest.tree.symbol(node);
        let (name, weight, codeword) = (
            forest.name(node),
            localize_decimal(&forest.weight(node)),
            self.codeword(node),
        );
        let shape = match subject {
            Some(_) if column == 0 => Shape::Leaf,
            _ if forest.tree.is_blank(node) => Shape::Blank,
            _ => Shape::Internal,
        };
        let tone = if self.is_read(node) {
            Some(Tone::Active)
        } else {
            self.diagram.tone_of(node).filter(|_| is_current)
        };
        let action = self
            .diagram
            .action(node)
            .filter(|_| is_current || matches!(self.progress, TableProgress::Reading(_)));
        let mut description = tr!(reduction_entry, name, weight, column = column + 1);
        if let Some(action) = &action {
            description = tr!(node_with_action, facts = description, action = action.label);
        }
        let figure = Figure {
            id: subject
                .map_or(Id::of_node(node.index()), Id::of_subject)
                .in_row(column),
            node: node.index(),
            label: subject
                .filter(|_| column == 0)
                .map(|symbol| forest.source.label(symbol))
                .unwrap_or_default(),
            value: weight,
            tone: tone.unwrap_or_default(),
            is_clickable: action.is_some(),
            shape,
            subject,
            description,
            ..Figure::default()
        };
        let note = codeword.map(|text| Writing {
            column,
            row,
            text,
            is_lit: self.is_read(node),
        });
        Entry {
            column,
            row: row as f32,
            figure,
            note,
        }
    }

    /// The headings and the widths of the finished table.
    fn empty(&self, columns: &[Vec<NodeId>]) -> Columns {
        let forest = Forest::of(self.huffman.code());
        let widest = |(column, nodes): (usize, &Vec<NodeId>)| {
            let texts = |&node: &NodeId| {
                let label = forest
                    .tree
                    .symbol(node)
                    .filter(|_| column == 0)
                    .map(|symbol| forest.source.label(symbol) + "  ");
                [
                    label.unwrap_or_default() + &localize_decimal(&forest.weight(node)),
                    forest.tree.path(node),
                ]
            };
            nodes
                .iter()
                .flat_map(texts)
                .max_by_key(|text| text.chars().count())
                .unwrap_or_default()
        };
        let heading = |column: usize| {
            if column == 0 {
                tr!(reduction_source)
            } else {
                column.to_string()
            }
        };
        Columns {
            headings: (0..columns.len()).map(heading).collect(),
            widest: columns.iter().enumerate().map(widest).collect(),
            is_spacious: true,
            ..Columns::default()
        }
    }

    fn table(&self) -> Columns {
        let huffman = self.huffman;
        let tree = huffman.code().tree();
        let mut columns: Vec<Vec<NodeId>> = (0..=huffman.joins())
            .map(|join| column(huffman, self.ranking, join))
            .collect();
        let mut table = self.empty(&columns);
        let (last, braces) = match self.progress {
            TableProgress::Listed => {
                columns[0].clone_from(&self.diagram.forest.roots);
                (0, 0)
            }
            TableProgress::Sorted => {
                columns[0].retain(|&node| !tree.is_blank(node));
                (0, 0)
            }
            TableProgress::Picking(join) => (join, join),
            TableProgress::Joining(join) => (join, join + 1),
            TableProgress::Placed(join) => (join + 1, join + 1),
            TableProgress::Reading(_) => (huffman.joins(), huffman.joins()),
        };
        for (column, nodes) in columns.iter().enumerate().take(last + 1) {
            let is_current = column == last && !matches!(self.progress, TableProgress::Reading(_));
            table.entries.extend(
                nodes
                    .iter()
                    .enumerate()
                    .map(|(row, &node)| self.entry(node, column, row, is_current)),
            );
        }
        for (column, nodes) in columns.iter().enumerate().take(braces) {
            let sum = huffman.made(column);
            let rows = nodes.len() - huffman.taken(column).len()..nodes.len();
            let mut target = columns[column + 1]
                .iter()
                .take_while(|&&node| node != sum)
                .count() as f32;
            if column == last {
                target = (rows.start + rows.end - 1) as f32 / 2.0;
                table.entries.push(Entry {
                    row: target,
                    ..self.entry(sum, column + 1, 0, true)
                });
            }
            let is_new = column + 1 == braces
                && matches!(
                    self.progress,
                    TableProgress::Joining(_) | TableProgress::Placed(_)
                );
            let digits = nodes[rows.clone()]
                .iter()
                .map(|&node| digit_char(tree.digit(node)))
                .collect();
            table.braces.push(Brace {
                column,
                rows,
                digits,
                target,
                is_lit: is_new || self.is_read(sum),
            });
        }
        table
    }
}
