//! The Compare view: every algorithm on the same input, and any two of them side by side.

mod side_by_side;

use crate::algorithms;
use crate::algorithms::huffman::HuffmanSettings;
use crate::coder::{Coder, InputKind, measures};
use crate::error::{Error, Result};
use crate::i18n::{algorithm_name, target_name, tr};
use crate::note::{Choice, ChoiceOption};
use crate::parsed_input::ParsedInput;
use crate::scenario::{Algorithm, CodeRules, ComparisonTarget, Edit, View, ViewEdit};
use crate::story::{Block, Card, DataTable, FnStory, Frame, Panel, Story, charts};
use huffscope_codes::analysis::cost::{entropy, entropy_bound};
use huffscope_codes::{Pace, Radix};
use measures::Measures;
use std::rc::Rc;

async fn run(rules: &CodeRules, parsed_input: &ParsedInput, pace: &Pace) -> Result<Rc<dyn Coder>> {
    if algorithms::entry(rules.algorithm).input == InputKind::Message && !parsed_input.has_message()
    {
        return Err(Error::new(tr!(compare_needs_message)));
    }
    let coder = algorithms::coder(rules.clone(), parsed_input, pace).await;
    pace.during(tr!(working_comparing)).rest(0, 1).await;
    coder?.ok_or_else(|| Error::new(tr!(compare_needs_weights)))
}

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
fn own_name(ours: &CodeRules, theirs: &CodeRules) -> String {
    let are_huffman =
        ours.algorithm == Algorithm::HUFFMAN && theirs.algorithm == Algorithm::HUFFMAN;
    match HuffmanSettings::of(ours)
        .followed_book()
        .filter(|_| are_huffman)
    {
        Some(book) => target_name(ComparisonTarget::Book(book)),
        None => algorithm_name(ours.algorithm),
    }
}

pub(crate) async fn story(
    rules: &CodeRules,
    compare_with: Option<ComparisonTarget>,
    parsed_input: &ParsedInput,
    ours: &Rc<dyn Coder>,
    pace: &Pace,
) -> impl Story + use<> {
    let compare_with = compare_with.unwrap_or(ComparisonTarget::Algorithm(
        algorithms::entry(rules.algorithm).compared_with,
    ));
    let their_rules = rules_of_target(rules, compare_with);
    let mut theirs = None;

    let naming_bits = measures::naming_bits(&parsed_input.source);
    let mut grid = DataTable::new(tr!(comparison), Measures::header()).with_words_from(0);
    let (mut averages, mut totals) = (Vec::new(), Vec::new());
    for entry in algorithms::entries().filter(|entry| entry.has_view(View::Compare)) {
        let algorithm = entry.algorithm;
        let is_ours = algorithm == rules.algorithm;
        let row_rules = entry.rules_in_radix(rules, Radix::BINARY);
        let found = match entry.input {
            _ if is_ours && ours.radix().is_binary() => Ok(ours.clone()),
            InputKind::Code => continue,
            _ => run(&row_rules, parsed_input, pace).await,
        };
        let mut row = vec![algorithm_name(algorithm)];
        match &found {
            Ok(coder) => {
                let measures = coder
                    .measures(naming_bits)
                    .expect("an algorithm with the Compare view has measures");
                row.extend(measures.cells());
                totals.push((algorithm_name(algorithm), measures.all_bits()));
                averages.extend(
                    measures
                        .average
                        .map(|average| (algorithm_name(algorithm), average)),
                );
            }
            Err(error) => row.push(error.to_string()),
        }
        grid.push(row, is_ours);
        if row_rules == their_rules {
            theirs = Some(found);
        }
    }
    let theirs = match theirs {
        Some(found) => found,
        None => run(&their_rules, parsed_input, pace).await,
    };

    let pair = match theirs {
        Ok(theirs) => side_by_side::story(
            [ours.clone(), theirs],
            [own_name(rules, &their_rules), target_name(compare_with)],
        ),
        Err(error) => Box::new(Frame::prompt(
            tr!(
                compare_cannot_show,
                name = target_name(compare_with),
                reason = error.to_string()
            ),
            Vec::new(),
        )),
    };
    // Only on one and the same message do all algorithms send bits that can be compared.
    let card = if parsed_input.is_counted() {
        let chart = charts::bits_sent(&totals, entropy_bound(&parsed_input.source, Radix::BINARY));
        Card::new(
            tr!(compare_bits_title),
            vec![chart, Block::Text(tr!(compare_note))],
        )
    } else {
        Card::new(
            tr!(compare_chart_title),
            vec![charts::against_entropy(
                &averages,
                entropy(&parsed_input.source, Radix::BINARY),
            )],
        )
    };
    let last = pair.last();
    let frame = move |step| {
        let mut frame = pair.frame(step);
        // Trees that are being played come first.
        let side = if last > 0 { Panel::Below } else { Panel::Above };
        frame.panels.push(side(Block::DataTable(grid.clone())));
        frame.panels.push(Panel::Above(target_choice(compare_with)));
        frame.panels.push(Panel::Card(card.clone()));
        frame
    };
    FnStory { last, frame }
}
