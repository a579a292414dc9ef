//! The Compare view: every algorithm on the same input, and any two of them side by side.

mod measures;
mod side_by_side;

use super::block::Block;
use super::block::Card;
use super::block::Grid;
use super::charts;
use super::coding::Coding;
use super::frame::Frame;
use super::telling::Story;
use super::telling::Told;
use crate::error::Error;
use crate::error::Result;
use crate::material::Material;
use crate::note::Alternative;
use crate::note::Choice;
use crate::scenario::Algorithm;
use crate::scenario::CodeRules;
use crate::scenario::Edit;
use crate::scenario::Keyword;
use crate::scenario::Rival;
use crate::words::name_of;
use crate::words::rival_name;
use crate::words::say;
use huffscope_codes::Pace;
use huffscope_codes::Radix;
use huffscope_codes::analysis::cost::entropy;
use huffscope_codes::analysis::cost::entropy_bound;
use measures::Measures;

async fn coding(rules: &CodeRules, material: &Material, pace: &Pace) -> Result<Coding> {
    match rules.algorithm.method() {
        Some(_) if !material.has_message() => return Err(Error::new(say!(compare_needs_message))),
        None if material.source.is_empty() => return Err(Error::new(say!(compare_needs_weights))),
        _ => {}
    }
    let coding = Coding::new(rules, material, pace).await;
    pace.during(say!(working_comparing)).rest(0, 1).await;
    coding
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
        alternatives: Rival::all().map(alternative).collect(),
    })
}

/// Two Huffman codes are told apart by their books.
fn own_name(ours: &CodeRules, theirs: &CodeRules) -> String {
    let are_huffman =
        ours.algorithm == Algorithm::HUFFMAN && theirs.algorithm == Algorithm::HUFFMAN;
    match ours.followed_book().filter(|_| are_huffman) {
        Some(book) => rival_name(Rival::Book(book)),
        None => name_of(ours.algorithm),
    }
}

pub(crate) async fn story(
    rules: &CodeRules,
    rival: Option<Rival>,
    material: &Material,
    ours: &Coding,
    pace: &Pace,
) -> impl Story + use<> {
    let rival = rival.unwrap_or(Rival::usual_for(rules.algorithm));
    let their_rules = rules.of_rival(rival);
    let mut theirs = None;

    let naming_bits = measures::naming_bits(&material.source);
    let mut grid = Grid::new(say!(comparison), Measures::header()).with_words_from(0);
    let (mut averages, mut totals) = (Vec::new(), Vec::new());
    for algorithm in Algorithm::all() {
        let is_ours = algorithm == rules.algorithm;
        let row_rules = rules.under(algorithm).in_binary();
        let found = match algorithm {
            _ if is_ours && ours.radix().is_binary() => Ok(ours.clone()),
            Algorithm::CUSTOM => continue,
            _ => coding(&row_rules, material, pace).await,
        };
        let mut row = vec![name_of(algorithm)];
        match &found {
            Ok(coding) => {
                let measures = Measures::of(coding, material, naming_bits);
                row.extend(measures.cells());
                totals.push((name_of(algorithm), measures.all_bits()));
                averages.extend(
                    measures
                        .average
                        .map(|average| (name_of(algorithm), average)),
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
        None => coding(&their_rules, material, pace).await,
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
        let side = if last > 0 {
            &mut frame.below
        } else {
            &mut frame.above
        };
        side.push(Block::Grid(grid.clone()));
        frame.push_above(rival_choice(rival));
        frame.push_card(card.clone());
        frame
    };
    Told { last, frame }
}
