//! The Rules panel: the algorithm's own controls from the registry, and those that algorithms share.

use crate::algorithms;
use crate::algorithms::huffman::HuffmanSettings;
use crate::coder::{Control, InputKind, RadixRule, RulesContext};
use crate::i18n::tr;
use crate::lesson::Lesson;
use crate::note::{Choice, ChoiceOption};
use crate::scenario::{
    Algorithm, BlockSize, ByHandEdit, Edit, Input, InputEdit, ManualChoices, PresentationEdit,
    RulesEdit, Scenario, View,
};
use huffscope_codes::Radix;

fn context<'a>(scenario: &'a Scenario, lesson: Option<&'a Lesson>) -> RulesContext<'a> {
    RulesContext {
        rules: &scenario.rules,
        input: lesson.map(|lesson| &*lesson.parsed_input),
        coder: lesson.and_then(|lesson| lesson.coder.as_deref()),
    }
}

/// The label of the Rules button.
pub fn rules_label(scenario: &Scenario, lesson: Option<&Lesson>) -> String {
    if scenario.view_options.view == View::Worksheet && scenario.algorithm() == Algorithm::HUFFMAN {
        return HuffmanSettings::of(&scenario.rules).without_heap().label();
    }
    (scenario.entry().rules_label)(&context(scenario, lesson)).unwrap_or_else(|| tr!(rules))
}

/// What a symbol is, and for blocks their size.
fn symbol_controls(input: &Input) -> Vec<Control> {
    const LARGEST_OFFERED: usize = 16;
    let size = input.block_size();
    let edit = |size| {
        Edit::Input(InputEdit::Block(
            BlockSize::new(size).expect("it is offered or in force"),
        ))
    };
    let mut units = Choice::of(tr!(column_symbols), input.unit, |unit| {
        Edit::Input(InputEdit::Unit(unit))
    });
    let has_own_size = input.block.get() > 1;
    units
        .options
        .iter_mut()
        .for_each(|option| option.is_chosen &= !has_own_size);
    units.options.push(ChoiceOption {
        key: "blocks".into(),
        name: tr!(rules_larger_blocks),
        is_chosen: has_own_size,
        effect: edit(size.max(4)),
    });
    let sizes = (2..=LARGEST_OFFERED).chain((size > LARGEST_OFFERED).then_some(size));
    let sizes = (size > 1).then(|| Choice::of_numbers(tr!(bound_sizes), sizes, size, edit).into());
    [units.into()].into_iter().chain(sizes).collect()
}

/// The controls of the Rules panel, from top to bottom.
pub fn rules_controls(scenario: &Scenario, lesson: Option<&Lesson>) -> Vec<Control> {
    let Scenario {
        input,
        rules,
        by_hand,
        view_options,
        presentation,
    } = scenario;
    if view_options.view == View::Worksheet {
        return HuffmanSettings::of(rules).worksheet_controls();
    }
    let ask_first = Control::Checkbox {
        label: tr!(rules_ask_first),
        is_on: presentation.asks_first,
        edit: |is_on| Edit::Presentation(PresentationEdit::AskFirst(is_on)),
    };
    // A file's code has no rules to change.
    if scenario.shows_code_of_file() {
        return vec![ask_first];
    }

    let entry = scenario.entry();
    let mut controls = (algorithms::menus(entry.algorithm).controls)(&context(scenario, lesson));
    // A typed tree has a radix of its own.
    let is_tree = entry.input == InputKind::Code && rules.typed_code.is_tree();
    if matches!(entry.radix, RadixRule::Any) && !is_tree {
        controls.push(
            Choice::of_numbers(tr!(rules_radix), Radix::all(), rules.radix, |radix| {
                Edit::Rules(RulesEdit::Radix(radix))
            })
            .into(),
        );
    }
    controls.extend(symbol_controls(input));
    if entry.input == InputKind::Weights {
        controls.push(
            Choice::of(tr!(rules_order), input.order, |order| {
                Edit::Input(InputEdit::Order(order))
            })
            .into(),
        );
    }
    if entry.has_prefix_code {
        controls.push(Control::Checkbox {
            label: tr!(rules_canonical),
            is_on: rules.is_canonical,
            edit: |is_on| Edit::Rules(RulesEdit::Canonical(is_on)),
        });
    }
    controls.push(Control::Checkbox {
        label: tr!(rules_end_symbol),
        is_on: input.has_end,
        edit: |is_on| Edit::Input(InputEdit::EndSymbol(is_on)),
    });
    controls.push(ask_first);
    if by_hand.changes_codewords() {
        controls.push(Control::Button(
            Edit::ByHand(ByHandEdit::All(ManualChoices::default())).action(tr!(rules_undo)),
        ));
    }
    controls
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Every scenario that one use of a control leads to.
    fn one_use_away(scenario: &Scenario) -> Vec<Scenario> {
        let edits_of = |choice: Choice<Vec<Edit>>| choice.options.into_iter().map(|it| it.effect);
        let uses = |control| match control {
            Control::Choice(choice) => edits_of(choice).collect(),
            Control::GroupedChoice(_, groups) => groups.into_iter().flat_map(edits_of).collect(),
            Control::Checkbox { is_on, edit, .. } => vec![vec![edit(!is_on)]],
            Control::TextBox { edit, .. } => vec![vec![edit("ab".into())]],
            Control::Button(action) => vec![action.edits],
            Control::MatchMyBook | Control::Note(_) => Vec::new(),
        };
        let all = rules_controls(scenario, None).into_iter().flat_map(uses);
        all.map(|edits| scenario.edited(&edits)).collect()
    }

    #[test]
    fn every_parameter_can_be_set_in_rules_within_two_uses() {
        for entry in algorithms::entries() {
            // Your own code has parameters only while it is incomplete.
            let link = format!("algo={}&code=a:0,b:?", entry.algorithm.key());
            let (start, _) = Scenario::from_link(&link);
            let near = one_use_away(&start);
            for parameter in entry.parameters {
                let is_set = |it: &Scenario| it.rules.parameters.get(parameter.key).is_some();
                let is_reached = near.iter().any(is_set)
                    || near.iter().any(|it| one_use_away(it).iter().any(is_set));
                assert!(is_reached, "{} of {}", parameter.key, entry.algorithm.key());
            }
        }
    }
}
