//! Everything on show at one step.

use super::block::{Block, Card};
use super::diagram::Diagram;
use super::panel::{Panel, Procedure, Statistics};
use super::picture::Picture;
use super::statistics::Statistic;
use super::table::CodewordTable;
use crate::scenario::Action;
use huffscope_codes::Code;
use huffscope_formats::trees::Forest;
use huffscope_scene::Columns;
use std::mem::discriminant;

/// The first panel of a kind.
macro_rules! find {
    ($panels:expr, $kind:path) => {
        $panels.find_map(|panel| match panel {
            $kind(content) => Some(content),
            _ => None,
        })
    };
}

/// A frame is made when it is asked for, and never stored for each step. Its texts may have bold spans.
#[derive(Clone, Default)]
pub struct Frame {
    /// One sentence on what happens at this step.
    pub caption: String,
    /// What the stage shows.
    pub picture: Picture,
    /// Any number of blocks and cards, in order, and at most one panel of each other kind.
    pub panels: Vec<Panel>,
}

/// Making a frame.
impl Frame {
    pub(crate) fn new(picture: impl Into<Picture>, caption: String) -> Self {
        Self {
            caption,
            picture: picture.into(),
            panels: Vec::new(),
        }
    }

    /// A finished code with its table and its statistics.
    pub(crate) fn finished(code: &Code, diagram: Diagram, caption: String) -> Self {
        let symbol = diagram
            .tones
            .first()
            .and_then(|&(node, _)| diagram.forest.tree.symbol(node));
        let statistics = Statistics {
            of_code: Some(code.clone()),
            ..Statistics::default()
        };
        Self::new(diagram, caption)
            .with_table(CodewordTable::of(code).following(symbol))
            .with(Some(Panel::Statistics(statistics)))
    }

    /// An empty stage, with a caption that says what is needed.
    pub(crate) fn prompt(caption: String, actions: Vec<Action>) -> Self {
        Self::new(Picture::Nothing, caption).with_below([Block::Actions(actions)])
    }

    /// Replaces the panel of the same kind.
    pub(crate) fn set(&mut self, panel: Panel) {
        self.panels
            .retain(|old| discriminant(old) != discriminant(&panel));
        self.panels.push(panel);
    }

    fn with(mut self, panel: Option<Panel>) -> Self {
        panel.into_iter().for_each(|panel| self.set(panel));
        self
    }

    pub(crate) fn with_caption(self, caption: String) -> Self {
        Self { caption, ..self }
    }

    pub(crate) fn with_picture(self, picture: Picture) -> Self {
        Self { picture, ..self }
    }

    pub(crate) fn asking(self, question: impl Into<Option<String>>) -> Self {
        self.with(question.into().map(Panel::Question))
    }

    pub(crate) fn with_hint(self, hint: Option<String>) -> Self {
        self.with(hint.map(Panel::Hint))
    }

    pub(crate) fn remove_hint(&mut self) {
        self.panels.retain(|panel| !matches!(panel, Panel::Hint(_)));
    }

    pub(crate) fn with_verdict(self, verdict: String) -> Self {
        self.with(Some(Panel::Verdict(verdict)))
    }

    pub(crate) fn with_position(self, position: impl Into<Option<String>>) -> Self {
        self.with(position.into().map(Panel::Position))
    }

    pub(crate) fn with_decoded(self, text: String) -> Self {
        self.with(Some(Panel::Decoded(text)))
    }

    pub(crate) fn with_table(self, table: impl Into<Option<CodewordTable>>) -> Self {
        self.with(table.into().map(Panel::Table))
    }

    pub(crate) fn with_procedure(self, text: String) -> Self {
        let line = self.procedure().and_then(|procedure| procedure.line);
        self.with(Some(Panel::Procedure(Procedure { text, line })))
    }

    /// Highlights a line of the procedure, which may be added later.
    pub(crate) fn at_line(self, line: usize) -> Self {
        let procedure = Procedure {
            line: Some(line),
            ..self.procedure().cloned().unwrap_or_default()
        };
        self.with(Some(Panel::Procedure(procedure)))
    }

    /// Replaces any statistics that it has, those of a finished code included.
    pub(crate) fn with_statistics(self, list: Vec<Statistic>) -> Self {
        self.with(Some(Panel::Statistics(Statistics {
            list,
            ..Statistics::default()
        })))
    }

    /// Puts a line of working under the statistics that it has.
    pub(crate) fn with_working(mut self, working: impl Into<Option<String>>) -> Self {
        if let Some(statistics) = self.statistics_mut() {
            statistics.working = working.into();
        }
        self
    }

    pub(crate) fn with_above(mut self, blocks: impl IntoIterator<Item = Block>) -> Self {
        self.panels.extend(blocks.into_iter().map(Panel::Above));
        self
    }

    pub(crate) fn with_below(mut self, blocks: impl IntoIterator<Item = Block>) -> Self {
        self.panels.extend(blocks.into_iter().map(Panel::Below));
        self
    }

    pub(crate) fn with_cards(mut self, cards: impl IntoIterator<Item = Card>) -> Self {
        self.panels.extend(cards.into_iter().map(Panel::Card));
        self
    }
}

/// Finding its panels.
impl Frame {
    /// Its [`Panel::Question`].
    pub fn question(&self) -> Option<&str> {
        find!(self.panels.iter(), Panel::Question).map(String::as_str)
    }

    /// Its [`Panel::Hint`].
    pub fn hint(&self) -> Option<&str> {
        find!(self.panels.iter(), Panel::Hint).map(String::as_str)
    }

    /// Its [`Panel::Verdict`].
    pub fn verdict(&self) -> Option<&str> {
        find!(self.panels.iter(), Panel::Verdict).map(String::as_str)
    }

    /// Its [`Panel::Position`].
    pub fn position(&self) -> Option<&str> {
        find!(self.panels.iter(), Panel::Position).map(String::as_str)
    }

    /// Its [`Panel::Decoded`].
    pub fn decoded(&self) -> Option<&str> {
        find!(self.panels.iter(), Panel::Decoded).map(String::as_str)
    }

    /// Its [`Panel::Procedure`].
    pub fn procedure(&self) -> Option<&Procedure> {
        find!(self.panels.iter(), Panel::Procedure)
    }

    /// Its [`Panel::Table`].
    pub fn table(&self) -> Option<&CodewordTable> {
        find!(self.panels.iter(), Panel::Table)
    }

    /// Its [`Panel::Statistics`].
    pub fn statistics(&self) -> Option<&Statistics> {
        find!(self.panels.iter(), Panel::Statistics)
    }

    pub(crate) fn statistics_mut(&mut self) -> Option<&mut Statistics> {
        find!(self.panels.iter_mut(), Panel::Statistics)
    }

    /// The blocks above the stage, in order.
    pub fn above(&self) -> impl Iterator<Item = &Block> {
        self.panels.iter().filter_map(|panel| match panel {
            Panel::Above(block) => Some(block),
            _ => None,
        })
    }

    /// The blocks below the stage, in order.
    pub fn below(&self) -> impl Iterator<Item = &Block> {
        self.panels.iter().filter_map(|panel| match panel {
            Panel::Below(block) => Some(block),
            _ => None,
        })
    }

    /// The cards beside the stage, in order.
    pub fn cards(&self) -> impl Iterator<Item = &Card> {
        self.panels.iter().filter_map(|panel| match panel {
            Panel::Card(card) => Some(card),
            _ => None,
        })
    }
}

/// Its picture.
impl Frame {
    /// Whether the stage shows anything.
    pub fn has_picture(&self) -> bool {
        !matches!(self.picture, Picture::Nothing)
    }

    /// The trees on the stage, or the first of two.
    pub(crate) fn forest(&self) -> Option<&Forest> {
        match &self.picture {
            Picture::Trees(diagram) | Picture::Columns(diagram, _) => Some(&diagram.forest),
            Picture::Pair(pair, _) => Some(&pair[0].forest),
            Picture::Rows(_) | Picture::Tries(_) | Picture::Other(_) | Picture::Nothing => None,
        }
    }

    /// With a table in place of its trees.
    pub(crate) fn in_columns(mut self, columns: impl FnOnce(&Diagram) -> Columns) -> Self {
        if let Picture::Trees(diagram) = self.picture {
            let columns = Box::new(columns(&diagram).lay_out());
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
