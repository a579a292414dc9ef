//! Shannon–Fano as a table, with a row for each symbol and a column for each round of cuts.

use crate::i18n::{SourceText, tr};
use crate::story::Diagram;
use huffscope_codes::fano::Fano;
use huffscope_codes::{Code, NodeId, SymbolId};
use huffscope_scene::{Columns, Entry, Figure, Id, Rule, Tone, Writing};
use std::ops::Range;

pub(super) struct FanoTable<'a> {
    pub(super) fano: &'a Fano,
    /// It gives the digits.
    pub(super) code: &'a Code,
    /// The same step as a tree, which says what is lit and what can be clicked.
    pub(super) diagram: &'a Diagram,
    /// Top to bottom.
    pub(super) symbols: &'a [SymbolId],
    /// How many cuts have been made.
    pub(super) cuts: usize,
    /// The cut that the step is about.
    pub(super) current: Option<usize>,
}

impl FanoTable<'_> {
    /// The column of a cut, which is after that of the symbols.
    fn column(&self, cut: usize) -> usize {
        1 + self.code.tree().depth(self.fano.node(cut))
    }

    fn entry(&self, row: usize, symbol: SymbolId, current: &Range<usize>) -> Entry {
        let source = self.code.source();
        let leaf = NodeId::new(symbol);
        let (name, weight) = (source.label(symbol), source.shown(source.weight(symbol)));
        let action = self.diagram.action(leaf);
        let facts = tr!(rounds_entry, name, weight);
        let figure = Figure {
            id: Id::of_subject(symbol),
            node: symbol,
            tone: match self.diagram.tone_of(leaf) {
                Some(Tone::Tied) => Tone::Tied,
                _ if current.contains(&row) => Tone::Active,
                _ => Tone::Plain,
            },
            label: name,
            value: weight,
            subject: Some(symbol),
            is_clickable: action.is_some(),
            description: action.map_or(facts.clone(), |action| {
                tr!(node_with_action, facts, action = action.label)
            }),
            ..Figure::default()
        };
        Entry {
            column: 0,
            row: row as f32,
            figure,
            note: None,
        }
    }

    fn empty(&self) -> Columns {
        let (source, rounds) = (self.code.source(), self.code.longest());
        let names = source.symbols().map(|symbol| {
            format!(
                "{}  {}",
                source.label(symbol),
                source.shown(source.weight(symbol))
            )
        });
        let mut widest = vec![
            names
                .max_by_key(|text| text.chars().count())
                .unwrap_or_default(),
        ];
        widest.resize(1 + rounds, String::new());
        widest.push("0".repeat(rounds));
        let numbers = (1..=rounds).map(|round| round.to_string());
        let headings = [tr!(column_symbol)]
            .into_iter()
            .chain(numbers)
            .chain([tr!(column_codeword)])
            .collect();
        Columns {
            headings,
            widest,
            ..Columns::default()
        }
    }

    pub(super) fn table(&self) -> Columns {
        let mut table = self.empty();
        let last = table.headings.len() - 1;
        let current = self
            .current
            .map_or(0..0, |cut| self.fano.cuts()[cut].span());
        table.entries = self
            .symbols
            .iter()
            .enumerate()
            .map(|(row, &symbol)| self.entry(row, symbol, &current))
            .collect();
        let codewords: Vec<String> = self
            .symbols
            .iter()
            .map(|&symbol| self.code.codeword(symbol))
            .collect();
        for (index, cut) in self.fano.cuts().iter().enumerate().take(self.cuts) {
            let (column, is_lit) = (self.column(index), self.current == Some(index));
            table.rules.extend(cut.places().iter().map(|&row| Rule {
                columns: column..last,
                row,
                label: None,
                is_lit,
            }));
            for row in cut.span() {
                table.writings.push(Writing {
                    column,
                    row,
                    text: codewords[row][column - 1..column].into(),
                    is_lit,
                });
                if codewords[row].len() == column {
                    table.writings.push(Writing {
                        column: last,
                        row,
                        text: codewords[row].clone(),
                        is_lit,
                    });
                }
            }
        }
        for divider in &self.diagram.dividers {
            let row = 1 + self
                .symbols
                .iter()
                .take_while(|&&symbol| symbol != divider.after)
                .count();
            let column = self.column(self.cuts);
            table.rules.push(Rule {
                columns: column..column + 1,
                row,
                label: Some(divider.labels.join(" | ")),
                is_lit: divider.is_chosen,
            });
        }
        table
    }
}
