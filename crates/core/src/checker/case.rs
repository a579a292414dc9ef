//! What an answer is judged by, and what comes of it.

use super::recipe::Recipe;
use crate::material::in_order;
use crate::scenario::ByHand;
use crate::scenario::CodeRules;
use crate::scenario::Order;
use crate::story::Diagram;
use crate::story::Picture;
use crate::story::statistics;
use crate::words::say;
use huffscope_codes::Code;
use huffscope_codes::NodeId;
use huffscope_codes::Source;
use huffscope_scene::Tone;

/// A prefix-free answer that has the symbols of its problem.
#[derive(Clone)]
pub(super) struct Case {
    /// In its own radix.
    pub(super) rules: CodeRules,
    /// The answer with the symbols listed in each order, the one in force first.
    pub(super) listings: [(Order, Code); 2],
}

impl Case {
    /// `None` if the symbols differ. `problem` lists them as the input does.
    pub(super) fn new(
        answer: &Code,
        problem: &Source,
        order: Order,
        rules: &CodeRules,
    ) -> Option<Self> {
        let other = if order == Order::Input {
            Order::Alphabetical
        } else {
            Order::Input
        };
        let listing = |order| Some((order, answer.relisted(&in_order(problem, order))?.pruned()));
        let mut rules = rules.clone();
        if rules.algorithm.has_radix() {
            rules.radix = answer.radix();
        }
        Some(Self {
            rules,
            listings: [listing(order)?, listing(other)?],
        })
    }

    pub(super) fn code(&self) -> &Code {
        &self.listings[0].1
    }

    /// A sentence on what it costs.
    pub(super) fn cost(&self) -> String {
        statistics::cost_sentence(self.code())
    }

    /// By the rules and the order in force.
    pub(super) fn recipe(&self, by_hand: ByHand) -> Recipe {
        Recipe {
            rules: self.rules.clone(),
            order: self.listings[0].0,
            by_hand,
        }
    }

    /// The answer's tree with these nodes marked.
    pub(super) fn wrong(
        &self,
        verdict: String,
        nodes: impl IntoIterator<Item = NodeId>,
    ) -> Judgement {
        let mut diagram = Diagram::of(self.code());
        diagram.tone_all(nodes, Tone::Wrong);
        Judgement::Wrong(verdict, diagram.into())
    }

    /// The answer's tree beside another that the verdict speaks of.
    pub(super) fn beside(&self, mut other: Diagram) -> Picture {
        let mut own = Diagram::of(self.code());
        own.title = Some(say!(your_answer));
        other.title = Some(say!(check_regrouped));
        Picture::Pair(Box::new([own, other]), None)
    }
}

pub(super) enum Judgement {
    /// With the ways to build it, of which there may be none.
    Right(String, Vec<Recipe>),
    /// With a picture in which what the verdict names is lit.
    Wrong(String, Picture),
}
