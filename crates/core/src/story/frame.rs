//! Everything on show at one step.

use super::block::{Block, Card};
use super::diagram::Diagram;
use super::picture::Picture;
use super::statistics::Statistic;
use super::table::Table;
use crate::scenario::Offer;
use huffscope_codes::Code;
use huffscope_formats::trees::Forest;
use huffscope_scene::Columns;

/// It is derived when asked for, and never stored for each step. Its texts may have bold spans.
#[derive(Clone, Default)]
pub struct Frame {
    pub picture: Picture,
    pub caption: String,
    /// What the room can predict before the next step reveals it.
    pub question: Option<String>,
    /// What a click on the stage would do.
    pub hint: Option<String>,
    /// In lines.
    pub procedure: String,
    /// The line of the procedure that this step carries out, from 0.
    pub line: Option<usize>,
    pub table: Option<Table>,
    pub statistics: Vec<Statistic>,
    /// The finished code whose figures go before those. The lesson works them out, since it knows the message.
    pub measured: Option<Code>,
    /// A line of working under the statistics.
    pub working: Option<String>,
    pub above: Vec<Block>,
    pub below: Vec<Block>,
    pub cards: Vec<Card>,
    /// "Symbol 5 of 7".
    pub place: Option<String>,
    pub decoded: Option<String>,
    pub verdict: Option<String>,
    /// Of an answer that was checked.
    pub is_correct: bool,
    /// Its exact cost, if it is a code for the problem's symbols, or else the number of its bits.
    pub answer_cost: Option<String>,
}

impl Frame {
    pub(crate) fn new(diagram: Diagram, caption: String) -> Self {
        Self {
            picture: diagram.into(),
            caption,
            ..Self::default()
        }
    }

    /// A finished code with its table and its cost.
    pub(crate) fn finished(code: &Code, diagram: Diagram, caption: String) -> Self {
        let symbol = diagram
            .tones
            .first()
            .and_then(|&(node, _)| diagram.forest.tree.symbol(node));
        Self {
            table: Some(Table::of(code).following(symbol)),
            measured: Some(code.clone()),
            ..Self::new(diagram, caption)
        }
    }

    /// An empty stage that says what is needed.
    pub(crate) fn prompt(caption: String, offers: Vec<Offer>) -> Self {
        Self {
            caption,
            below: vec![Block::Offers(offers)],
            ..Self::default()
        }
    }

    /// With these in place of a finished code's figures.
    pub(crate) fn counting(self, statistics: Vec<Statistic>) -> Self {
        Self {
            statistics,
            measured: None,
            ..self
        }
    }

    pub(crate) fn on(self, procedure: String, line: usize) -> Self {
        Self {
            procedure,
            ..self.at_line(line)
        }
    }

    pub(crate) fn at_line(self, line: usize) -> Self {
        Self {
            line: Some(line),
            ..self
        }
    }

    pub(crate) fn asking(self, question: impl Into<Option<String>>) -> Self {
        Self {
            question: question.into(),
            ..self
        }
    }

    pub fn has_picture(&self) -> bool {
        !matches!(self.picture, Picture::Nothing)
    }

    /// The trees on the stage, or the first of two.
    pub(crate) fn forest(&self) -> Option<&Forest> {
        match &self.picture {
            Picture::Trees(diagram) | Picture::Columns(diagram, _) => Some(&diagram.forest),
            Picture::Pair(pair, _) => Some(&pair[0].forest),
            Picture::Rows(_) | Picture::Nothing => None,
        }
    }

    /// With a table in place of its trees.
    pub(crate) fn in_columns(mut self, columns: impl FnOnce(&Diagram) -> Columns) -> Self {
        if let Picture::Trees(diagram) = self.picture {
            let columns = Box::new(columns(&diagram));
            self.picture = Picture::Columns(diagram, columns);
        }
        self
    }

    pub(crate) fn diagram_mut(&mut self) -> Option<&mut Diagram> {
        match &mut self.picture {
            Picture::Trees(diagram) => Some(diagram),
            _ => None,
        }
    }
}
