//! The Build view of a static code: its construction, the canonical codewords if asked for, and a summary.

mod canonical;
mod custom;
mod fano;
mod fixed;
mod huffman;
mod limited;
mod placing;
mod shannon;

pub(crate) use custom::{Custom, impossible};

use super::{Frame, Story, Table, digits_noun, figures, finished};
use crate::codes::{self, Code, Codebook};
use crate::error::Result;
use crate::formats::Sheet;
use crate::pace::Pace;
use crate::scenario::{Algorithm, Edit, Scenario, value};
use crate::scene::{Forest, Offers};
use crate::source::{Input, Source};
use crate::tree::{NodeId, Tree};
use crate::wording::{bold, count, counted};
use std::rc::Rc;

/// A static code with the story of how it came about.
pub(crate) trait Construction {
    fn code(&self) -> &Rc<Code>;
    fn procedure(&self) -> &'static [&'static str];
    /// The number of steps, not counting the summary.
    fn len(&self) -> usize;
    fn frame(&self, step: usize) -> Frame;
    /// The table of the steps up to this one.
    fn sheet(&self, step: usize) -> Sheet<'_>;
    /// Adds what is particular to this construction to the last frame.
    fn conclude(&self, _summary: &mut Frame) {}
    /// Whether the code has the user's flips in it already.
    fn is_flipped(&self) -> bool {
        false
    }
}

/// The list of static algorithms. A typed code has a reader of its own.
pub(crate) async fn construct(
    scenario: &Scenario,
    input: &Input,
    pace: &Pace,
) -> Result<Rc<dyn Construction>> {
    let opening = Opening {
        source: input.source.clone(),
        counted: input.is_counted().then(|| input.message.len()),
    };
    Ok(match scenario.algo {
        Algorithm::Fano => Rc::new(fano::Cutting::new(opening)),
        Algorithm::Shannon => Rc::new(shannon::Expanding::new(opening)),
        Algorithm::Fixed => Rc::new(fixed::Numbering::new(opening, scenario.base())),
        Algorithm::Limited => {
            Rc::new(limited::Packaging::new(opening, scenario.maxlen, pace).await?)
        }
        Algorithm::Huffman | Algorithm::Fgk | Algorithm::Vitter | Algorithm::Custom => {
            Rc::new(huffman::Joining::new(opening, scenario))
        }
    })
}

/// The first steps, which all constructions share.
struct Opening {
    source: Rc<Source>,
    /// The length of the text, if the weights are its counts.
    counted: Option<usize>,
}

impl Opening {
    /// A row of leaves, before any digit is known.
    fn row(&self, order: &mut dyn Iterator<Item = usize>, radix: usize, caption: String) -> Frame {
        let source = &self.source;
        let forest = Forest {
            radix,
            ..Forest::new(
                Rc::new(Tree::of_leaves(&source.weights)),
                source,
                order.map(NodeId::new).collect(),
            )
        };
        Frame {
            table: Some(Table::blank(source)),
            figures: figures::so_far(source, radix, 0),
            ..Frame::new(forest, caption)
        }
    }

    fn count(&self, radix: usize) -> Frame {
        let distinct = self.source.len();
        let caption = match self.counted {
            Some(length) => format!(
                "Count the text: it has {}, {} different, and each count is a weight.",
                bold(&counted(length, "symbol")),
                bold(&count(distinct))
            ),
            None => format!(
                "Start from the weights: {}, with {} in all.",
                bold(&counted(distinct, "symbol")),
                bold(&self.source.amount(self.source.total()))
            ),
        };
        self.row(&mut (0..distinct), radix, caption)
    }

    fn sorted(&self, order: &[usize], which: &str) -> Frame {
        let (first, last) = (
            self.source.mention(order[0]),
            self.source.mention(order[order.len() - 1]),
        );
        self.row(
            &mut order.iter().copied(),
            2,
            format!("Sort the symbols, {which} first: from {first} to {last}."),
        )
    }
}

/// Clicking an internal node flips its children, or flips them back.
fn flipping(tree: &Rc<Tree>, flips: &[usize]) -> Offers {
    let (tree, flips) = (tree.clone(), flips.to_vec());
    Rc::new(move |node| {
        let mut toggled: Vec<usize> = flips
            .iter()
            .copied()
            .filter(|&other| other != node.index())
            .collect();
        if toggled.len() == flips.len() {
            toggled.push(node.index());
        }
        (!tree[node].is_leaf())
            .then(|| Edit::set("flips", value::numbers(&toggled)).offer("Flip its children"))
    })
}

pub(crate) struct Build {
    construction: Rc<dyn Construction>,
    canonical: Option<Codebook>,
    /// After the flips or the canonical codewords.
    pub(crate) code: Rc<Code>,
    flips: Vec<usize>,
    by_hand: bool,
}

impl Build {
    pub(crate) fn new(construction: Rc<dyn Construction>, scenario: &Scenario) -> Result<Self> {
        let built = construction.code();
        let (mut canonical, mut code) = (
            None,
            built.flipped(if construction.is_flipped() {
                &[]
            } else {
                &scenario.flips
            }),
        );
        if scenario.canonical && built.clash().is_none() {
            let book = canonical.insert(codes::canonical::codebook(
                &built.source,
                &built.lengths,
                built.radix,
            )?);
            code = Rc::new(codes::canonical::rearranged(built, book, book.order.len()));
        }
        let by_hand = !scenario.flips.is_empty() || !scenario.picks.is_empty();
        Ok(Self {
            construction,
            canonical,
            code,
            flips: scenario.flips.clone(),
            by_hand,
        })
    }

    fn summary(&self) -> Frame {
        let (code, source) = (&self.code, &self.code.source);
        let (cost, digits) = (bold(&source.amount(code.cost())), digits_noun(code.radix));
        let caption = if source.len() == 1 {
            let (symbol, codeword) = (source.mention(0), bold(&code.codeword(0)));
            format!(
                "{symbol} is the only symbol, but it still gets a codeword, {codeword}: with none, a message could not show its length."
            )
        } else if !source.is_weighted() {
            format!(
                "The code has {}. Give it a text or weights, and it has a cost.",
                bold(&counted(source.len(), "codeword"))
            )
        } else if self.by_hand {
            format!(
                "With your own ties and flips the cost is still {cost} {digits}: they change codewords, but never the cost."
            )
        } else {
            let (average, fixed) = (
                bold(&figures::average(code.cost(), source.total())),
                source.amount(crate::analysis::cost::fixed_cost(source, code.radix)),
            );
            let each = if source.unit.block() > 1 {
                "block"
            } else {
                "symbol"
            };
            format!(
                "The code costs {cost} {digits}, or {average} a {each}, where a fixed-length code costs {fixed}."
            )
        };
        let offer = self
            .canonical
            .is_none()
            .then(|| flipping(&code.tree, &self.flips));
        let mut frame = finished(
            code,
            Forest {
                offer,
                ..Forest::of(code)
            },
            caption,
        );
        frame.procedure = self.construction.procedure();
        frame.hint = if self.canonical.is_none() {
            "Click a round node to flip its children."
        } else {
            ""
        };
        self.construction.conclude(&mut frame);
        frame
    }
}

impl Story for Build {
    fn last(&self) -> usize {
        self.construction.len()
            + self
                .canonical
                .as_ref()
                .map_or(0, |book| book.order.len() + 1)
    }

    fn frame(&self, step: usize) -> Frame {
        match (step.checked_sub(self.construction.len()), &self.canonical) {
            (None, _) => self.construction.frame(step),
            (Some(step), Some(book)) if step <= book.order.len() => {
                canonical::frame(self.construction.code(), book, step)
            }
            _ => self.summary(),
        }
    }

    fn steps(&self, step: usize) -> Option<Sheet<'_>> {
        Some(self.construction.sheet(step))
    }
}
