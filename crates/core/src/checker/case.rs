//! What an answer is judged by, and what comes of it.

use super::verdict::Verdict;
use crate::error::Result;
use crate::i18n::{algorithm_name, tr};
use crate::parsed_input::in_order;
use crate::scenario::{
    ByHandEdit, CodeRules, Edit, InputEdit, ManualChoices, RulesEdit, SymbolOrder,
};
use crate::story::{Diagram, Picture, statistics};
use huffscope_codes::{Code, NodeId, Source};
use huffscope_scene::Tone;

/// A prefix-free answer that has the symbols of its problem.
#[derive(Clone)]
pub(crate) struct AnswerCase {
    pub(crate) rules: CodeRules,
    /// The answer with the symbols listed in each order, the one in force first.
    pub(crate) listings: [(SymbolOrder, Code); 2],
}

impl AnswerCase {
    /// `None` if the symbols differ. `problem` lists them as the input does.
    pub(crate) fn new(
        answer: &Code,
        problem: &Source,
        order: SymbolOrder,
        rules: &CodeRules,
    ) -> Option<Self> {
        let other = if order == SymbolOrder::Input {
            SymbolOrder::Alphabetical
        } else {
            SymbolOrder::Input
        };
        let listing = |order| Some((order, answer.relisted(&in_order(problem, order))?.pruned()));
        Some(Self {
            rules: rules.clone(),
            listings: [listing(order)?, listing(other)?],
        })
    }

    pub(crate) fn code(&self) -> &Code {
        &self.listings[0].1
    }

    /// A sentence on what it costs.
    pub(crate) fn cost(&self) -> String {
        statistics::cost_sentence(self.code())
    }

    /// By the rules and the order in force.
    pub(crate) fn recipe(&self, by_hand: ManualChoices) -> BuildSettings {
        BuildSettings {
            rules: self.rules.clone(),
            order: self.listings[0].0,
            by_hand,
        }
    }

    /// The judgement that the algorithm does not give the answer, with these nodes marked.
    pub(crate) fn not_produced(
        &self,
        explanation: String,
        nodes: impl IntoIterator<Item = NodeId>,
    ) -> Judgement {
        self.wrong(
            Verdict::NotProducedBy(self.rules.algorithm),
            explanation,
            nodes,
        )
    }

    /// The answer's tree with these nodes marked.
    pub(crate) fn wrong(
        &self,
        verdict: Verdict,
        explanation: String,
        nodes: impl IntoIterator<Item = NodeId>,
    ) -> Judgement {
        let mut diagram = Diagram::of(self.code());
        diagram.tone_all(nodes, Tone::Wrong);
        Judgement::Wrong(verdict, explanation, diagram.into())
    }

    /// The answer's tree beside another that the verdict speaks of.
    pub(crate) fn beside(&self, mut other: Diagram) -> Picture {
        let mut own = Diagram::of(self.code());
        own.title = Some(tr!(your_answer));
        other.title = Some(tr!(check_regrouped));
        Picture::Pair(Box::new([own, other]), None)
    }
}

/// The settings that build a code.
#[derive(Clone)]
pub(crate) struct BuildSettings {
    pub(crate) rules: CodeRules,
    pub(crate) order: SymbolOrder,
    pub(crate) by_hand: ManualChoices,
}

impl BuildSettings {
    /// The edits that put them in force.
    pub(crate) fn edits(self) -> Vec<Edit> {
        vec![
            Edit::Input(InputEdit::Order(self.order)),
            Edit::Rules(RulesEdit::All(Box::new(self.rules))),
            Edit::ByHand(ByHandEdit::All(self.by_hand)),
        ]
    }
}

pub(crate) enum Judgement {
    /// With its explanation, and the ways to build the answer, of which there may be none.
    Right(String, Vec<BuildSettings>),
    /// With its explanation, and a picture that highlights the nodes named in that.
    Wrong(Verdict, String, Picture),
}

/// Judges codes as answers to one algorithm. An answer is right if some run of the algorithm gives it.
pub(crate) trait Checker: Sync {
    fn judge(&self, case: &AnswerCase) -> Result<Judgement>;

    /// Whether it has so few codes that matching one of them is no accident.
    fn is_distinctive(&self) -> bool {
        true
    }

    /// The ways to build an answer that was judged wrong, with other values of the algorithm's parameters.
    fn recipes_by_other_rules(&self, _case: &AnswerCase) -> Vec<BuildSettings> {
        Vec::new()
    }

    /// A phrase for each parameter that differs from its preset.
    fn departures(&self, _rules: &CodeRules) -> Vec<String> {
        Vec::new()
    }

    /// A sentence that names the preset, and any `changes` to it.
    fn describe(&self, rules: &CodeRules, changes: Option<String>) -> String {
        let algorithm = algorithm_name(rules.algorithm);
        match changes {
            None => tr!(found_algorithm, algorithm),
            Some(changes) => tr!(found_algorithm_with, algorithm, changes),
        }
    }
}
