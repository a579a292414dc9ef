//! The Compare view: every algorithm on the same input, and any two of them side by side.

mod side_by_side;

use crate::algorithms;
use crate::algorithms::huffman::HuffmanSettings;
use crate::coder::{Coder, InputKind, measures};
use crate::error::{Error, Result};
use crate::material::Material;
use crate::note::{Alternative, Choice};
use crate::scenario::{Algorithm, CodeRules, Edit, Rival, View, ViewEdit};
use crate::story::{Block, Card, Frame, Grid, Panel, Story, Told, charts};
use crate::words::{algorithm_name, rival_name, say};
use huffscope_codes::analysis::cost::{entropy, entropy_bound};
use huffscope_codes::{Pace, Radix};
use measures::Measures;
use std::rc::Rc;

async fn run(rules: &CodeRules, material: &Material, pace: &Pace) -> Result<Rc<dyn Coder>> {
    if algorithms::entry(rules.algorithm).input == InputKind::Message && !material.has_message() {
        return Err(Error::new(say!(compare_needs_message)));
    }
    let coder = algorithms::coder(rules.clone(), material, pace).await;
    pace.during(say!(working_comparing)).rest(0, 1).await;
    coder?.ok_or_else(|| Error::new(say!(compare_needs_weights)))
}

fn rules_of_rival(rules: &CodeRules, rival: Rival) -> CodeRules {
    match rival {
        Rival::Algorithm(algorithm) => rules.under(algorithm),
        Rival::Book(book) => {
            HuffmanSettings::of_book(book).applied_to(rules.under(Algorithm::HUFFMAN))
        }
    }
}

fn rival_choice(chosen: Rival) -> Block {
    let alternative = |rival: Rival| Alternative {
        key: rival.key().into(),
        name: rival_name(rival),
        is_chosen: rival == chosen,
        effect: Edit::View(ViewEdit::Rival(rival)),
    };
    Block::Choice(Choice {
        label: say!(compare_with),
        alternatives: algorithms::rivals().map(alternative).collect(),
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
        Some(book) => rival_name(Rival::Book(book)),
        None => algorithm_name(ours.algorithm),
    }
}

pub(crate) async fn story(
    rules: &CodeRules,
    rival: Option<Rival>,
    material: &Material,
    ours: &Rc<dyn Coder>,
    pace: &Pace,
) -> impl Story + use<> {
    let rival = rival.unwrap_or(Rival::Algorithm(
        algorithms::entry(rules.algorithm).compared_with,
    ));
    let their_rules = rules_of_rival(rules, rival);
    let mut theirs = None;

    let naming_bits = measures::naming_bits(&material.source);
    let mut grid = Grid::new(say!(comparison), Measures::header()).with_words_from(0);
    let (mut averages, mut totals) = (Vec::new(), Vec::new());
    for entry in algorithms::entries().filter(|entry| entry.has_view(View::Compare)) {
        let algorithm = entry.algorithm;
        let is_ours = algorithm == rules.algorithm;
        let row_rules = entry.rules_in_radix(rules, Radix::BINARY);
        let found = match entry.input {
            _ if is_ours && ours.radix().is_binary() => Ok(ours.clone()),
            InputKind::Code => continue,
            _ => run(&row_rules, material, pace).await,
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
        None => run(&their_rules, material, pace).await,
    };

    let pair = match theirs {
        Ok(theirs) => side_by_side::story(
            [ours.clone(), theirs],
            [own_name(rules, &their_rules), rival_name(rival)],
        ),
        Err(error) => Box::new(Frame::prompt(
            say!(
                compare_cannot_show,
                name = rival_name(rival),
                reason = error.to_string()
            ),
            Vec::new(),
        )),
    };
    // Only on one and the same message do all algorithms send bits that can be compared.
    let card = if material.is_counted() {
        let chart = charts::bits_sent(&totals, entropy_bound(&material.source, Radix::BINARY));
        Card::new(
            say!(compare_bits_title),
            vec![chart, Block::Text(say!(compare_note))],
        )
    } else {
        Card::new(
            say!(compare_chart_title),
            vec![charts::against_entropy(
                &averages,
                entropy(&material.source, Radix::BINARY),
            )],
        )
    };
    let last = pair.last();
    let frame = move |step| {
        let mut frame = pair.frame(step);
        // Trees that are being played come first.
        let side = if last > 0 { Panel::Below } else { Panel::Above };
        frame.panels.push(side(Block::Grid(grid.clone())));
        frame.panels.push(Panel::Above(rival_choice(rival)));
        frame.panels.push(Panel::Card(card.clone()));
        frame
    };
    Told { last, frame }
}
