//! The Build view: a construction, then flips or canonical codewords, and then the summary.

use super::canonical;
use crate::error::Result;
use crate::i18n::{SourceText, decimal, tr};
use crate::scenario::{ByHandEdit, Edit, ManualChoices};
use crate::story::diagram::{Diagram, NodeActions};
use crate::story::frame::Frame;
use crate::story::interface::Story;
use crate::story::statistics;
use huffscope_codes::analysis::cost::average_length;
use huffscope_codes::{
    Code, Codebook, {self as codes},
};
use huffscope_formats::sheet::Sheet;
use std::pin::Pin;
use std::rc::Rc;

/// A static code with the story of how it came about.
pub(crate) trait Construction {
    fn code(&self) -> &Code;

    fn procedure(&self) -> String;

    /// The number of steps, not counting the summary.
    fn steps(&self) -> usize;

    /// With its line of the procedure.
    fn frame(&self, step: usize) -> Frame;

    /// The table of the steps up to this one.
    fn sheet(&self, step: usize) -> Sheet<'_>;

    /// What it minimizes if the symbols have no weights.
    fn cost_without_weights(&self) -> Option<usize> {
        None
    }

    /// What it takes to describe the code, if the receiver does not need its tree.
    fn description_bits(&self, _naming_bits: usize) -> Option<usize> {
        None
    }

    /// Adds what is particular to this construction to the last frame.
    fn conclude(&self, _summary: &mut Frame) {}

    /// The same steps as the table that some courses work in, if it has one. The table's code loads when this is awaited.
    fn in_columns(self: Rc<Self>) -> Option<LoadingColumns> {
        None
    }

    /// Whether its own codewords are canonical, so that a lookup table can decode them.
    fn is_canonical(&self) -> bool {
        false
    }

    /// Whether the code has the user's flips in it already.
    fn is_flipped(&self) -> bool {
        false
    }
}

/// A construction that can be shown as a table.
pub(crate) trait InColumns {
    /// The frame of a step, with the table in place of its trees. Past the steps it is the summary of `code`.
    fn with_table(&self, step: usize, code: &Code, frame: Frame) -> Frame;
}

pub(crate) type LoadingColumns = Pin<Box<dyn Future<Output = Result<Rc<dyn InColumns>>>>>;

/// Clicking an internal node flips its children, or flips them back.
pub(crate) fn flip_actions(code: &Code, flips: &[usize]) -> NodeActions {
    let tree = code.tree().clone();
    let flips = flips.to_vec();
    let label = tr!(flip_offer);
    Rc::new(move |node| {
        if tree.is_leaf(node) {
            return None;
        }
        let mut toggled = flips.clone();
        if flips.contains(&node.index()) {
            toggled.retain(|&other| other != node.index());
        } else {
            toggled.push(node.index());
        }
        Some(Edit::ByHand(ByHandEdit::Flips(toggled)).action(label.clone()))
    })
}

pub(crate) struct Build {
    construction: Rc<dyn Construction>,
    canonical: Option<Codebook>,
    /// After the flips or the canonical codewords.
    pub(crate) code: Code,
    by_hand: ManualChoices,
    pub(crate) columns: Option<Rc<dyn InColumns>>,
}

impl Build {
    pub(crate) fn new(
        construction: Rc<dyn Construction>,
        is_canonical: bool,
        by_hand: &ManualChoices,
    ) -> Result<Self> {
        let built = construction.code();
        let canonical = if is_canonical && built.clash().is_none() {
            Some(codes::canonical::codebook(
                built.source(),
                built.lengths(),
                built.radix(),
            )?)
        } else {
            None
        };
        let code = match &canonical {
            Some(book) => codes::canonical::rearranged(built, book, book.order().len()),
            None if construction.is_flipped() => built.clone(),
            None => built.flipped(&by_hand.flips),
        };
        Ok(Self {
            construction,
            canonical,
            code,
            by_hand: by_hand.clone(),
            columns: None,
        })
    }

    pub(crate) fn is_canonical(&self) -> bool {
        self.canonical.is_some() || self.construction.is_canonical()
    }

    /// Exact. `None` for most codes without weights.
    pub(crate) fn cost(&self) -> Option<String> {
        let source = self.code.source();
        match source.is_weighted() {
            true => Some(source.exact(self.code.cost())),
            false => self
                .construction
                .cost_without_weights()
                .map(|cost| cost.to_string()),
        }
    }

    pub(crate) fn description_bits(&self, naming_bits: usize) -> Option<usize> {
        self.construction.description_bits(naming_bits)
    }

    /// The table of all its steps.
    pub(crate) fn sheet(&self) -> Sheet<'_> {
        self.construction.sheet(self.last())
    }

    fn summary_caption(&self) -> String {
        let code = &self.code;
        let source = code.source();
        let radix = code.radix();
        let cost = source.amount(code.cost());
        let average = average_length(code).map_or("–".into(), decimal);
        let fixed = source.amount(codes::fixed::cost(source, radix));
        if source.len() == 1 {
            tr!(
                summary_lone,
                symbol = source.mention(0),
                codeword = code.codeword(0)
            )
        } else if !source.is_weighted() {
            tr!(summary_unweighted, codewords = source.len())
        } else if statistics::are_probabilities(source) {
            let fixed = codes::fixed::length(source.len(), radix);
            match (self.by_hand.changes_codewords(), source.unit().is_block()) {
                (true, _) => tr!(summary_average_by_hand, average, radix),
                (false, true) => tr!(summary_average_of_blocks, average, radix, fixed),
                (false, false) => tr!(summary_average, average, radix, fixed),
            }
        } else if self.by_hand.changes_codewords() {
            tr!(summary_by_hand, cost, radix)
        } else if source.unit().is_block() {
            tr!(summary_of_blocks, cost, radix, average, fixed)
        } else {
            tr!(summary, cost, radix, average, fixed)
        }
    }

    fn summary(&self) -> Frame {
        let can_flip = self.canonical.is_none();
        let mut diagram = Diagram::of(&self.code);
        diagram.actions = can_flip.then(|| flip_actions(&self.code, &self.by_hand.flips));
        let mut frame = Frame::finished(&self.code, diagram, self.summary_caption())
            .with_procedure(self.construction.procedure())
            .with_hint(can_flip.then(|| tr!(flip_hint)));
        self.construction.conclude(&mut frame);
        frame
    }
}

impl Story for Build {
    fn last(&self) -> usize {
        self.construction.steps()
            + self
                .canonical
                .as_ref()
                .map_or(0, |book| book.order().len() + 1)
    }

    fn frame(&self, step: usize) -> Frame {
        let construction = &self.construction;
        let frame = match (step.checked_sub(construction.steps()), &self.canonical) {
            (None, _) => construction
                .frame(step)
                .with_procedure(construction.procedure()),
            (Some(placed), Some(book)) if placed <= book.order().len() => {
                canonical::frame(construction.code(), book, placed)
            }
            _ => self.summary(),
        };
        // Canonical codewords are assigned in a tree.
        match &self.columns {
            Some(columns) if step < construction.steps() || self.canonical.is_none() => {
                columns.with_table(step, &self.code, frame)
            }
            _ => frame,
        }
    }

    fn steps(&self, step: usize) -> Option<Sheet<'_>> {
        Some(self.construction.sheet(step))
    }
}
