//! Steps into frames and captions. A view is one more [`Story`]; the player and the stage serve them all.

pub(crate) mod adaptive;
mod block;
pub(crate) mod build;
pub(crate) mod compare;
pub(crate) mod decode;
pub(crate) mod encode;
pub(crate) mod figures;
mod lookup;
pub(crate) mod readings;
mod table;
pub(crate) mod verdict;
pub(crate) mod why;

pub use block::{Block, Card, Choice, Grid, Group, Piece, Tape};
pub use table::{Known, Row, Table};

use crate::codes::Code;
use crate::formats::Sheet;
use crate::scenario::Offer;
use crate::scene::{Forest, Picture};
use crate::tree::NodeId;
use crate::wording::bold;

/// Everything on show at one step. It is derived when asked for, and never stored for each step.
#[derive(Clone, Default)]
pub struct Frame {
    pub picture: Picture,
    /// With bold spans; see `wording::spans`.
    pub caption: String,
    /// What the room can predict before the next step reveals it.
    pub question: Option<String>,
    /// What a click on the stage would do.
    pub hint: &'static str,
    pub procedure: &'static [&'static str],
    pub line: Option<usize>,
    pub table: Option<Table>,
    /// Numbers, each with its name.
    pub figures: Vec<(String, String)>,
    /// A line of working under the figures.
    pub working: String,
    pub above: Vec<Block>,
    pub below: Vec<Block>,
    pub cards: Vec<Card>,
    /// "Symbol 5 of 7".
    pub place: Option<String>,
    pub decoded: Option<String>,
    pub verdict: Option<String>,
}

impl Frame {
    pub(crate) fn new(forest: Forest, caption: String) -> Self {
        Self {
            picture: forest.into(),
            caption,
            ..Self::default()
        }
    }

    /// An empty stage that says what is needed.
    pub(crate) fn prompt(caption: impl Into<String>, offers: Vec<Offer>) -> Self {
        Self {
            caption: caption.into(),
            below: vec![Block::Offers(offers)],
            ..Self::default()
        }
    }

    pub(crate) fn on(self, procedure: &'static [&'static str], line: usize) -> Self {
        Self {
            procedure,
            line: Some(line),
            ..self
        }
    }

    pub(crate) fn asking(self, question: impl Into<String>) -> Self {
        Self {
            question: Some(question.into()),
            ..self
        }
    }

    pub fn has_picture(&self) -> bool {
        !matches!(self.picture, Picture::Nothing)
    }

    pub(crate) fn forest(&self) -> Option<&Forest> {
        match &self.picture {
            Picture::Forest(forest) => Some(forest),
            Picture::Pair(pair, _) => Some(&pair[0]),
            _ => None,
        }
    }
}

pub(crate) trait Story {
    /// Steps run from 0 to this. Links hold step numbers, so the moment that one names must never change.
    fn last(&self) -> usize;

    fn frame(&self, step: usize) -> Frame;

    /// The step at which the next or the previous symbol starts, if the story goes by symbols.
    fn skip(&self, _step: usize, _forward: bool) -> Option<usize> {
        None
    }

    /// The table of steps so far, if it is not simply the whole construction's.
    fn steps(&self, _step: usize) -> Option<Sheet<'_>> {
        None
    }

    /// How much of the message has been sent, if not all of it.
    fn symbols_sent(&self, _step: usize) -> Option<usize> {
        None
    }
}

/// A story of one step.
impl Story for Frame {
    fn last(&self) -> usize {
        0
    }

    fn frame(&self, _step: usize) -> Frame {
        self.clone()
    }
}

/// A story told by a function, for those with nothing more to them.
pub(crate) struct Told(pub(crate) usize, pub(crate) Box<dyn Fn(usize) -> Frame>);

impl Story for Told {
    fn last(&self) -> usize {
        self.0
    }

    fn frame(&self, step: usize) -> Frame {
        self.1(step)
    }
}

pub(crate) fn digit_noun(radix: usize) -> &'static str {
    if radix == 2 { "bit" } else { "digit" }
}

/// "bits", or "base-4 digits".
pub(crate) fn digits_noun(radix: usize) -> String {
    if radix == 2 {
        "bits".into()
    } else {
        format!("base-{radix} digits")
    }
}

/// A tree in bold with its weight, as captions name one: "CD (2)".
pub(crate) fn weighed(forest: &Forest, node: NodeId) -> String {
    let weight = forest.source.amount(forest.tree[node].weight);
    bold(
        &(forest.name(node)
            + &if weight.is_empty() {
                weight
            } else {
                format!(" ({weight})")
            }),
    )
}

/// A finished code with its table and its cost.
pub(crate) fn finished(code: &std::rc::Rc<Code>, forest: Forest, caption: String) -> Frame {
    let lit = forest
        .tones
        .first()
        .and_then(|&(node, _)| forest.tree[node].symbol());
    Frame {
        table: Some(Table::of(code).lighting(lit)),
        figures: figures::totals(code),
        ..Frame::new(forest, caption)
    }
}
