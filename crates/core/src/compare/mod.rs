//! The Compare view: every algorithm on the same input, or any two of them side by side.

mod overview;
mod side_by_side;

use crate::algorithms;
use crate::algorithms::huffman::HuffmanSettings;
use crate::coder::{Coder, Job};
use crate::i18n::{target_name, tr};
use crate::note::{Choice, ChoiceOption};
use crate::scenario::{
    Algorithm, CodeRules, ComparisonMode, ComparisonTarget, Edit, Scenario, ViewEdit,
};
use crate::story::{AmendedStory, Block, Frame, Panel, Story};
use std::rc::Rc;

fn rules_of_target(rules: &CodeRules, compare_with: ComparisonTarget) -> CodeRules {
    match compare_with {
        ComparisonTarget::Algorithm(algorithm) => rules.under(algorithm),
        ComparisonTarget::Book(book) => {
            HuffmanSettings::of_book(book).applied_to(rules.under(Algorithm::HUFFMAN))
        }
    }
}

fn target_choice(chosen: ComparisonTarget) -> Block {
    let option = |compare_with: ComparisonTarget| ChoiceOption {
        key: compare_with.key().into(),
        name: target_name(compare_with),
        is_chosen: compare_with == chosen,
        effect: Edit::View(ViewEdit::CompareWith(compare_with)),
    };
    Block::Choice(Choice {
        label: tr!(compare_with),
        options: algorithms::comparison_targets().map(option).collect(),
    })
}

/// Two Huffman codes are told apart by their books.
fn own_name(scenario: &Scenario, theirs: &CodeRules) -> String {
    let ours = &scenario.rules;
    let are_huffman =
        ours.algorithm == Algorithm::HUFFMAN && theirs.algorithm == Algorithm::HUFFMAN;
    match HuffmanSettings::of(ours)
        .followed_book()
        .filter(|_| are_huffman)
    {
        Some(book) => target_name(ComparisonTarget::Book(book)),
        None => scenario.code_name(),
    }
}

/// What the Compare view has for one scenario.
pub(crate) struct Comparison {
    /// Of the two trees, if ours has one. Exports are always of this.
    pub(crate) story: Option<Rc<dyn Story>>,
    /// The chart and the table of all algorithms, if the page shows those instead.
    pub(crate) overview: Option<Frame>,
}

fn mode_switches(mode: ComparisonMode) -> Block {
    Block::switches(tr!(compare_mode), mode, |mode| {
        Edit::View(ViewEdit::ComparisonMode(mode))
    })
}

pub(crate) async fn prepare(ours: &Rc<dyn Coder>, job: Job<'_>) -> Comparison {
    let Scenario {
        rules,
        view_options,
        ..
    } = job.scenario;
    if !job.scenario.entry().has_tree() {
        return Comparison {
            story: None,
            overview: Some(overview::frame(None, ours, job).await),
        };
    }
    let usual = ComparisonTarget::Algorithm(algorithms::entry(rules.algorithm).compared_with);
    let compare_with = view_options.compare_with.unwrap_or(usual);
    let their_rules = rules_of_target(rules, compare_with);
    let name = target_name(compare_with);
    let pair: Rc<dyn Story> = match overview::run(&their_rules, job).await {
        Ok(theirs) => side_by_side::story(
            [ours.clone(), theirs],
            [own_name(job.scenario, &their_rules), name],
        )
        .into(),
        Err(error) => Rc::new(Frame::prompt(
            tr!(compare_cannot_show, name, reason = error.to_string()),
            Vec::new(),
        )),
    };

    let asks_for_trees = view_options.compare_with.is_some() || pair.last() > 0;
    let usual_mode = if asks_for_trees {
        ComparisonMode::Trees
    } else {
        ComparisonMode::All
    };
    let overview = match view_options.comparison_mode.unwrap_or(usual_mode) {
        ComparisonMode::All => {
            Some(overview::frame(Some(mode_switches(ComparisonMode::All)), ours, job).await)
        }
        ComparisonMode::Trees => None,
    };
    let amend = move |_, frame: &mut Frame| {
        let controls = vec![
            mode_switches(ComparisonMode::Trees),
            target_choice(compare_with),
        ];
        frame.panels.push(Panel::Above(Block::Row(controls)));
    };
    Comparison {
        story: Some(Rc::new(AmendedStory { story: pair, amend })),
        overview,
    }
}
