//! Why it works: six experiments on the current input.

pub(crate) mod bound;
mod count;
pub(crate) mod exchange;
pub(crate) mod full;
pub(crate) mod induction;
mod work;

use super::{Block, Frame, Story, Told};
use crate::codes::{Code, huffman::Huffman};
use crate::pace::Pace;
use crate::scenario::{Edit, Experiment, Keyword, Scenario};
use crate::source::Source;
use std::rc::Rc;

/// The experiments in which the student handles the tree need all of it on the stage.
const MOST_SYMBOLS: usize = 200;

fn needs(
    experiment: Experiment,
    radix: usize,
    source: &Source,
    code: Option<&Code>,
) -> Option<&'static str> {
    let fewest = if matches!(
        experiment,
        Experiment::Exchange | Experiment::Induction | Experiment::Work
    ) {
        3
    } else {
        2
    };
    if !source.is_weighted() || source.total() == 0 {
        Some("weights that are not all 0")
    } else if source.len() < fewest {
        Some(if fewest == 2 {
            "at least two symbols"
        } else {
            "at least three symbols"
        })
    } else if radix > 2 && !matches!(experiment, Experiment::Count | Experiment::Bound) {
        Some("a binary tree")
    } else if source.len() > MOST_SYMBOLS
        && matches!(
            experiment,
            Experiment::Full | Experiment::Exchange | Experiment::Work
        )
    {
        Some("at most 200 symbols")
    } else if experiment == Experiment::Full
        && code.is_some_and(|code| code.tree.len() > 20 * MOST_SYMBOLS)
    {
        Some("shorter codewords")
    } else if code.is_some_and(|code| code.clash().is_some()) {
        Some("a prefix-free code")
    } else {
        None
    }
}

/// `code` is the static code on show, if there is one. Experiments about the optimum use Huffman's.
pub(crate) async fn story(
    scenario: &Scenario,
    source: &Rc<Source>,
    code: Option<&Rc<Code>>,
    pace: &Pace,
) -> Box<dyn Story> {
    let (experiment, radix) = (
        scenario.experiment,
        code.map_or(scenario.base(), |code| code.radix),
    );
    let inner: Box<dyn Story> =
        if let Some(need) = needs(experiment, radix, source, code.map(|code| &**code)) {
            let example = Edit::open(&format!(
                "weights=a:500,b:70,c:30,d:20&view=why&experiment={}&step=0",
                experiment.key()
            ));
            Box::new(Frame::prompt(
                format!("This experiment needs {need}."),
                vec![example.offer("Use an example that fits")],
            ))
        } else {
            let huffman = Huffman::new(source, radix, scenario.rules(), &[]);
            let code = code.unwrap_or(&huffman.code);
            Box::new(match experiment {
                Experiment::Count => count::story(code.clone()),
                Experiment::Full => full::story(code, &scenario.moves),
                Experiment::Exchange => exchange::story(code, huffman.code.cost(), &scenario.moves),
                Experiment::Induction => induction::story(huffman),
                Experiment::Bound => bound::story(huffman, pace).await,
                Experiment::Work => work::story(source, scenario.queue),
            })
        };
    let last = inner.last();
    let frame = move |step: usize| {
        let mut frame = inner.frame(step);
        frame
            .above
            .insert(0, Block::switches("Experiment", "experiment", experiment));
        frame
    };
    Box::new(Told(last, Box::new(frame)))
}

/// The edit for a click at the step after `made` moves: the student's move replaces whatever came next.
fn after_click(made: &[usize], node: usize) -> Edit {
    Edit::set(
        "moves",
        crate::scenario::value::numbers(&[made, &[node]].concat()),
    )
    .and("step", (made.len() + 1).to_string())
}
