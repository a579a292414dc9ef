//! Why it works: six experiments on the current input.

mod bound;
mod count;
mod exchange;
mod full;
mod induction;
mod moves;
mod running_time;

use super::block::Block;
use super::frame::Frame;
use super::interface::{FnStory, Story};
use super::panel::Panel;
use crate::error::Result;
use crate::i18n::tr;
use crate::scenario::{Action, Edit, Experiment, View, ViewEdit, ViewOptions};
use huffscope_codes::huffman::{Huffman, Rules};
use huffscope_codes::{Code, Pace, Radix, Source};

/// The experiments in which the student handles the tree need all of it on the stage.
const MAX_SYMBOLS: usize = 200;
const MAX_NODES: usize = 20 * MAX_SYMBOLS;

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
        Some(tr!(why_needs_weights))
    } else if source.len() < fewest {
        Some(tr!(why_needs_more_symbols, symbols = fewest))
    } else if !radix.is_binary() && !matches!(experiment, Count | Bound) {
        Some(tr!(why_needs_binary))
    } else if source.len() > MAX_SYMBOLS && matches!(experiment, Full | Exchange | Work) {
        Some(tr!(why_needs_fewer_symbols, symbols = MAX_SYMBOLS))
    } else if experiment == Full && code.is_some_and(|code| code.tree().len() > MAX_NODES) {
        Some(tr!(why_needs_shorter_codewords))
    } else if code.is_some_and(|code| code.clash().is_some()) {
        Some(tr!(why_needs_prefix_free))
    } else {
        None
    }
}

/// `code` is the static code on show, if there is one. Experiments about the optimum use Huffman's, by `rules`.
pub(crate) async fn story(
    view_options: &ViewOptions,
    source: &Source,
    code: Option<&Code>,
    rules: Rules,
    pace: &Pace,
) -> Result<impl Story + use<>> {
    let experiment = view_options.experiment;
    let radix = code.map_or(Radix::BINARY, Code::radix);
    let inner: Box<dyn Story> = if let Some(obstacle) = obstacle(experiment, source, radix, code) {
        let example = [
            Edit::OpenLink("weights=a:500,b:70,c:30,d:20".into()),
            Edit::View(ViewEdit::Open(View::Why)),
            Edit::View(ViewEdit::Experiment(experiment)),
        ];
        Box::new(Frame::prompt(
            obstacle,
            vec![Action::new(tr!(why_use_example), example)],
        ))
    } else {
        let huffman = Huffman::new(source, radix, rules)?;
        let code = code.unwrap_or(huffman.code());
        let moves = &view_options.position.moves;
        match experiment {
            Experiment::Count => Box::new(count::CostStory::new(code)),
            Experiment::Full => Box::new(full::FullTreeStory::new(code, moves)),
            Experiment::Exchange => Box::new(exchange::ExchangeStory::new(
                code,
                huffman.code().cost(),
                moves,
            )),
            Experiment::Induction => Box::new(induction::InductionStory::new(huffman)),
            Experiment::Bound => Box::new(bound::EntropyBoundStory::new(&huffman, pace).await),
            Experiment::Work => Box::new(running_time::RunningTimeStory::new(
                Huffman::optimal_for(code),
                view_options.structure,
            )),
        }
    };
    let last = inner.last();
    let frame = move |step: usize| {
        let mut frame = inner.frame(step);
        frame.panels.insert(
            0,
            Panel::Above(Block::switches(
                tr!(why_experiment),
                experiment,
                |experiment| Edit::View(ViewEdit::Experiment(experiment)),
            )),
        );
        frame
    };
    Ok(FnStory { last, frame })
}
