//! The phrases of a Tunstall code with their codewords, as a tree and as a table.

use crate::coder::{Parameter, numbers_with, or_automatic};
use crate::error::{Error, Result};
use crate::i18n::{SourceText, decimal, localize_decimal, rounded_plain, tr};
use crate::scenario::{Bounded, CodeRules};
use crate::story::{CodewordRow, CodewordTable, KnownDigits, Statistic, Trie, phrase};
use huffscope_codes::analysis::cost::entropy;
use huffscope_codes::arithmetic::{Interval, Model};
use huffscope_codes::tunstall::{self, MAX_WIDTH, Tunstall};
use huffscope_codes::{Radix, Source};
use huffscope_formats::symbol::spelled_out;
use huffscope_formats::text::clipped;
use huffscope_scene::{Figure, Shape, SketchNode};
use std::rc::Rc;

/// `None` for one bit more than it takes to number the symbols.
pub(super) static WIDTH: Parameter<Option<Bounded<MAX_WIDTH, 1>>> = Parameter::new(
    "width",
    || tr!(tunstall_width),
    |&current| {
        or_automatic(
            tr!(tunstall_width_automatic),
            numbers_with(1..=MAX_WIDTH, current),
        )
    },
);

/// A longer phrase's probability is given in scientific notation.
const MAX_LENGTH_FOR_EXACT: usize = 32;
/// A node shows this many of its phrase's last symbols.
const MAX_LENGTH_IN_NODE: usize = 5;
/// In bytes. The longest phrase of single letters fits.
const MAX_PHRASE_SIZE: usize = 1 << MAX_WIDTH;

pub(super) struct Phrases {
    pub(super) source: Source,
    pub(super) code: Tunstall,
    pub(super) width: usize,
    model: Model,
    /// By node, a leaf's place from the left.
    numbers: Vec<Option<usize>>,
}

impl Phrases {
    pub(super) fn new(source: &Source, rules: &CodeRules) -> Result<Rc<Self>> {
        let width = WIDTH.get(rules).map_or(
            MAX_WIDTH.min(source.len().next_power_of_two().ilog2() as usize + 1),
            Bounded::get,
        );
        let code = Tunstall::new(source, width).map_err(|error| match error {
            tunstall::Error::Weightless(symbol) => {
                Error::new(tr!(tunstall_weightless, symbol = source.label(symbol)))
            }
            tunstall::Error::BadWidth { least } => {
                let error = Error::new(tr!(
                    tunstall_too_narrow,
                    bits = width,
                    symbols = source.len(),
                    least,
                    most = MAX_WIDTH
                ));
                Bounded::new(least)
                    .into_iter()
                    .fold(error, |error, enough| {
                        error.with_fix(tr!(limit_use, least), [WIDTH.edit(&Some(enough))])
                    })
            }
            _ => Error::new(tr!(tunstall_too_few)),
        })?;
        let mut numbers = vec![None; 1 + code.splits().len() * source.len()];
        code.leaves()
            .iter()
            .enumerate()
            .for_each(|(number, &leaf)| numbers[leaf] = Some(number));
        Ok(Rc::new(Self {
            source: source.clone(),
            model: Model::new(source),
            code,
            width,
            numbers,
        }))
    }

    /// Empty unless the node is a leaf of the finished tree.
    pub(super) fn codeword(&self, node: usize) -> String {
        self.numbers[node]
            .map(|number| format!("{number:0width$b}", width = self.width))
            .unwrap_or_default()
    }

    pub(super) fn text(&self, node: usize) -> String {
        phrase(&self.source, self.code.phrase(node), MAX_PHRASE_SIZE)
    }

    /// For the stage and the captions.
    pub(super) fn label(&self, node: usize) -> String {
        let symbols = self.code.phrase(node);
        let start = symbols.len().saturating_sub(MAX_LENGTH_IN_NODE);
        let shown = clipped(
            &spelled_out(&phrase(
                &self.source,
                symbols[start..].iter().copied(),
                MAX_PHRASE_SIZE,
            )),
            16,
        );
        if start > 0 {
            format!("…{shown}")
        } else {
            shown
        }
    }

    pub(super) fn exact_probability(&self, node: usize) -> String {
        match self.code.phrase(node) {
            symbols if symbols.len() > MAX_LENGTH_FOR_EXACT => {
                format!("{:.6e}", self.code.probability(node))
            }
            symbols => symbols
                .into_iter()
                .fold(Interval::unit(), |interval, symbol| {
                    interval.narrowed(&self.model, symbol)
                })
                .width()
                .to_string(),
        }
    }

    /// To three significant digits.
    pub(super) fn probability(&self, node: usize) -> String {
        let probability = self.code.probability(node);
        localize_decimal(&rounded_plain(
            probability,
            (2.0 - probability.log10().floor()).min(12.0) as usize,
        ))
    }

    /// The expected bits for a symbol.
    pub(super) fn rate(&self) -> f64 {
        self.width as f64 / self.code.average_phrase_length()
    }

    pub(super) fn entropy(&self) -> Statistic {
        Statistic::new(
            decimal(entropy(&self.source, Radix::BINARY)),
            tr!(statistic_entropy, radix = Radix::BINARY),
        )
    }

    /// The tree after so many splits, with or without the codewords.
    pub(super) fn trie(self: &Rc<Self>, splits: usize, is_numbered: bool) -> Trie {
        let (phrases, nodes) = (self.clone(), 1 + splits * self.source.len());
        let mut trie = Trie::new(move |node| {
            let (children, label, value) = (
                phrases.code.children(node),
                phrases.label(node),
                phrases.probability(node),
            );
            let shape = if children.is_empty() || children.start >= nodes {
                Shape::Leaf
            } else {
                Shape::Internal
            };
            let description = if node == 0 {
                tr!(node_root)
            } else {
                tr!(tunstall_node, phrase = label, probability = value)
            };
            let label = if shape == Shape::Leaf {
                label
            } else {
                String::new()
            };
            SketchNode {
                figure: Figure {
                    shape,
                    label,
                    value,
                    description,
                    ..Figure::default()
                },
                note: Some(phrases.codeword(node))
                    .filter(|codeword| is_numbered && !codeword.is_empty()),
                ..SketchNode::default()
            }
        });
        (1..nodes)
            .for_each(|node| trie.add(node, self.code.splits()[(node - 1) / self.source.len()]));
        trie
    }

    /// With the row of one leaf lit.
    pub(super) fn table(self: &Rc<Self>, lit: Option<usize>) -> CodewordTable {
        let phrases = self.clone();
        let row = move |number: usize| {
            let leaf = phrases.code.leaves()[number];
            CodewordRow {
                symbol: Some(number),
                name: phrases.text(leaf),
                weight: phrases.exact_probability(leaf),
                numerator: (phrases.code.probability(leaf) * 2f64.powi(120)) as u128,
                codeword: phrases.codeword(leaf),
                known: KnownDigits::All,
                ..CodewordRow::default()
            }
        };
        CodewordTable::new(self.code.leaves().len(), row)
            .following(lit.and_then(|leaf| self.numbers[leaf]))
    }
}
