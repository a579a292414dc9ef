//! The Compare view: every algorithm on the same input, and any two of them side by side.

mod side_by_side;

use super::build::{Build, construct};
use super::{Block, Card, Choice, Frame, Grid, Story, Told};
use crate::analysis::cost;
use crate::codes::adaptive::alphabet::{Alphabet, literal};
use crate::codes::adaptive::run::Run;
use crate::error::{Error, Result};
use crate::lesson::Coding;
use crate::pace::Pace;
use crate::scenario::{Algorithm, Keyword, Rival, Scenario};
use crate::scene::chart;
use crate::source::{Input, Source, Weight};
use crate::wording::{count, rounded};
use std::rc::Rc;

async fn coding(scenario: &Scenario, input: &Input, pace: &Pace) -> Result<Coding> {
    if scenario.algo.is_adaptive() {
        if !input.has_message() {
            return Err(Error::new("It needs a message."));
        }
        return Ok(Coding::Adaptive(Rc::new(
            Run::of_message(
                scenario.algo,
                scenario.alphabet.as_deref(),
                &input.message,
                pace,
            )
            .await?,
        )));
    }
    if input.source.is_empty() {
        return Err(Error::new("It needs weights."));
    }
    let build = Build::new(construct(scenario, input, pace).await?, scenario)?;
    pace.rest("Comparing", 0, 1).await;
    Ok(Coding::Static {
        build: Rc::new(build),
        message: None,
    })
}

/// A row of the table, and the average length for the chart.
fn measure(coding: &Coding, input: &Input, spelling: usize) -> (Vec<String>, Option<f64>) {
    let (total, average, entropy, longest, variance, overhead, scale) = match coding {
        Coding::Static { build, .. } => {
            let (code, source) = (&build.code, &build.code.source);
            // In pre-order a node takes one bit, and a leaf one more if some leaves are unused.
            let nodes = code.tree.preorder(code.root).count();
            let blanks = code
                .tree
                .preorder(code.root)
                .filter(|&(node, _)| code.tree[node].is_blank())
                .count();
            let leaf_kinds = if blanks > 0 { blanks + source.len() } else { 0 };
            let overhead = nodes + leaf_kinds + spelling;
            (
                code.cost(),
                cost::per(code.cost(), source.total()),
                cost::entropy(source, 2),
                code.longest(),
                cost::variance(code),
                overhead,
                source.scale,
            )
        }
        Coding::Adaptive(run) => {
            let mean = run.total.path_bits as f64 / run.len() as f64;
            let variance = run.squares as f64 / run.len() as f64 - mean * mean;
            (
                run.total.path_bits as Weight,
                Some(mean),
                cost::entropy(&input.message.counts, 2),
                run.longest_path,
                Some(variance),
                run.total.literal_bits,
                1,
            )
        }
    };
    let amount =
        |weight: Weight| crate::wording::grouped(&crate::source::weight::exact(weight, scale));
    let number = |value: Option<f64>| value.map_or("–".into(), |value| rounded(value, 3));
    let efficiency = average
        .filter(|&average| average > 0.0)
        .map_or("–".into(), |average| {
            rounded(100.0 * entropy / average, 1) + "%"
        });
    // Probabilities are no count of bits, so nothing can be added to their cost.
    let all_told = if scale == 1 {
        amount(total + overhead as Weight)
    } else {
        "–".into()
    };
    (
        vec![
            amount(total),
            number(average),
            efficiency,
            count(longest),
            number(variance),
            count(overhead),
            all_told,
        ],
        average,
    )
}

/// Names each symbol with the fixed code that an adaptive coder would use, so that both pay alike.
fn spelling_bits(source: &Source) -> usize {
    let alphabet = Alphabet::fitting(source);
    let letters = (0..source.len()).filter_map(|id| alphabet.letters.id(source.name(id)));
    letters
        .map(|letter| literal(alphabet.len(), letter).len)
        .sum()
}

pub(crate) async fn story(
    scenario: &Scenario,
    input: &Input,
    ours: &Coding,
    pace: &Pace,
) -> Box<dyn Story> {
    let header = [
        "Algorithm",
        "Total bits",
        "Average length",
        "Efficiency",
        "Longest codeword",
        "Variance",
        "Tree or fixed codes",
        "All told",
    ];
    let (mut grid, mut bars) = (Grid::new("Comparison", &header), Vec::new());
    let rival = Rival::of(scenario);
    let other = rival.on(scenario);
    let (mut theirs, spelling) = (None, spelling_bits(&input.source));
    for &(algorithm, _, label) in Algorithm::ALL {
        let row = Scenario {
            radix: Default::default(),
            ..scenario.under(algorithm)
        };
        let found = match algorithm {
            _ if algorithm == scenario.algo && ours.is_binary() => Ok(ours.clone()),
            Algorithm::Custom => continue,
            _ => coding(&row, input, pace).await,
        };
        let (cells, average) = found.as_ref().map_or_else(
            |error| (vec![error.to_string()], None),
            |coding| measure(coding, input, spelling),
        );
        grid.push(
            [label.into()].into_iter().chain(cells).collect(),
            algorithm == scenario.algo,
        );
        bars.extend(average.map(|average| (label.into(), average)));
        theirs = if row == other { Some(found) } else { theirs };
    }
    let theirs = match theirs {
        Some(found) => found,
        None => coding(&other, input, pace).await,
    };
    let note = "Total bits are the message's alone: for FGK and Vitter their paths, which on a short message can seem to beat the entropy. A static code must also send its tree, \
        at a bit a node and a fixed code a symbol; an adaptive one sends each fixed code as it goes.";
    let options = Rival::all()
        .into_iter()
        .map(|each| (each.key().into(), each.label()))
        .collect();
    let choice = Block::Choice(Choice {
        label: "Side by side with",
        key: "versus",
        options,
        value: rival.key().into(),
    });
    let grid = Block::Grid(grid);
    let card = Card::new(
        "Average length against the entropy",
        vec![
            Block::Chart(chart::bars(&bars, cost::entropy(&input.source, 2))),
            Block::Text(note.into()),
        ],
    );
    let name = if scenario.algo == Algorithm::Huffman
        && other.algo == Algorithm::Huffman
        && scenario.rules() == scenario.book.rules()
    {
        Rival::Book(scenario.book).label()
    } else {
        scenario.algo.label().into()
    };
    let pair: Box<dyn Story> = match theirs {
        Ok(theirs) => side_by_side::story([ours.clone(), theirs], [name, rival.label()]),
        Err(error) => Box::new(Frame::prompt(
            format!("{} cannot be shown. {error}", rival.label()),
            Vec::new(),
        )),
    };
    Box::new(Told(
        pair.last(),
        Box::new(move |step| {
            let mut frame = pair.frame(step);
            frame.cards.push(card.clone());
            // Trees that are being played come first.
            let place = if pair.last() > 0 {
                &mut frame.below
            } else {
                &mut frame.above
            };
            place.push(grid.clone());
            frame.above.push(choice.clone());
            frame
        }),
    ))
}
