//! Why it works: six experiments on the current input.

mod bound;
mod count;
mod exchange;
mod full;
mod induction;
mod moves;
mod work;

use super::block::Block;
use super::frame::Frame;
use super::telling::{Story, Told};
use crate::error::Result;
use crate::scenario::{Edit, Experiment, Offer, View, ViewEdit, Viewing};
use crate::story::Panel;
use crate::words::say;
use huffscope_codes::huffman::{Huffman, Rules};
use huffscope_codes::{Code, Pace, Radix, Source};

/// The experiments in which the student handles the tree need all of it on the stage.
const MOST_SYMBOLS: usize = 200;
const MOST_NODES: usize = 20 * MOST_SYMBOLS;

/// Why an experiment cannot be run on this input.
fn obstacle(
    experiment: Experiment,
    source: &Source,
    radix: Radix,
    code: Option<&Code>,
) -> Option<String> {
    use Experiment::*;
    let fewest: usize = if matches!(experiment, Exchange | Induction | Work) {
        3
    } else {
        2
    };
    if !source.is_weighted() || source.total() == 0 {
        Some(say!(why_needs_weights))
    } else if source.len() < fewest {
        Some(say!(why_needs_more_symbols, symbols = fewest))
    } else if !radix.is_binary() && !matches!(experiment, Count | Bound) {
        Some(say!(why_needs_binary))
    } else if source.len() > MOST_SYMBOLS && matches!(experiment, Full | Exchange | Work) {
        Some(say!(why_needs_fewer_symbols, symbols = MOST_SYMBOLS))
    } else if experiment == Full && code.is_some_and(|code| code.tree().len() > MOST_NODES) {
        Some(say!(why_needs_shorter_codewords))
    } else if code.is_some_and(|code| code.clash().is_some()) {
        Some(say!(why_needs_prefix_free))
    } else {
        None
    }
}

/// `code` is the static code on show, if there is one. Experiments about the optimum use Huffman's, by `rules`.
pub(crate) async fn story(
    viewing: &Viewing,
    source: &Source,
    code: Option<&Code>,
    rules: Rules,
    pace: &Pace,
) -> Result<impl Story + use<>> {
    let experiment = viewing.experiment;
    let radix = code.map_or(Radix::BINARY, Code::radix);
    let inner: Box<dyn Story> = if let Some(obstacle) = obstacle(experiment, source, radix, code) {
        let example = [
            Edit::OpenLink("weights=a:500,b:70,c:30,d:20".into()),
            Edit::View(ViewEdit::Open(View::Why)),
            Edit::View(ViewEdit::Experiment(experiment)),
        ];
        Box::new(Frame::prompt(
            obstacle,
            vec![Offer::new(say!(why_use_example), example)],
        ))
    } else {
        let huffman = Huffman::new(source, radix, rules)?;
        let code = code.unwrap_or(huffman.code());
        let moves = &viewing.position.moves;
        match experiment {
            Experiment::Count => Box::new(count::TwoCounts::new(code)),
            Experiment::Full => Box::new(full::Splicing::new(code, moves)),
            Experiment::Exchange => Box::new(exchange::Exchanging::new(
                code,
                huffman.code().cost(),
                moves,
            )),
            Experiment::Induction => Box::new(induction::Folding::new(huffman)),
            Experiment::Bound => Box::new(bound::Bound::new(&huffman, pace).await),
            Experiment::Work => {
                Box::new(work::Work::new(Huffman::rival_of(code), viewing.structure))
            }
        }
    };
    let last = inner.last();
    let frame = move |step: usize| {
        let mut frame = inner.frame(step);
        frame.panels.insert(
            0,
            Panel::Above(Block::switches(
                say!(why_experiment),
                experiment,
                |experiment| Edit::View(ViewEdit::Experiment(experiment)),
            )),
        );
        frame
    };
    Ok(Told { last, frame })
}
