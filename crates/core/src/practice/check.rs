//! Check my answer. A code is judged on its own merits, never by comparing it with ours.

use crate::analysis::sibling::is_huffman;
use crate::codes::{Code, custom::Given, huffman::Huffman};
use crate::error::Result;
use crate::formats::{haskell, preorder};
use crate::scenario::Scenario;
use crate::scene::{Forest, Tone};
use crate::source::Source;
use crate::story::{Block, Frame, finished, verdict};
use crate::wording::{bold, listed};
use std::rc::Rc;

fn wrong_symbols(problem: &Source, answer: &Source) -> Option<String> {
    let lacking = |these: &Source, those: &Source, what: &str| {
        let ids: Vec<usize> = (0..these.len())
            .filter(|&id| those.id(these.name(id)).is_none())
            .collect();
        (!ids.is_empty()).then(|| {
            format!(
                "{} {} {what}",
                listed(ids.len(), &|index| these.mention(ids[index])),
                if ids.len() == 1 { "is" } else { "are" }
            )
        })
    };
    let faults: Vec<String> = [
        lacking(problem, answer, "missing"),
        lacking(answer, problem, "extra"),
    ]
    .into_iter()
    .flatten()
    .collect();
    (!faults.is_empty()).then(|| format!("{}: {}.", bold("Wrong symbols"), faults.join("; ")))
}

fn judge(code: &Code) -> String {
    if let Some((symbol, other)) = code.clash() {
        return format!(
            "{}: {}.",
            bold("Not prefix-free"),
            verdict::clash(code, symbol, other)
        );
    }
    let (source, cost, best) = (
        &code.source,
        code.cost(),
        Huffman::plain(&code.source, code.radix).code.cost(),
    );
    let amount = source.amount(cost);
    if is_huffman(&code.reshaped(crate::tree::Tree::clone(&code.tree), code.root)) {
        format!(
            "{}: this is a Huffman code for these weights, under some choice of ties and sides. It costs {amount}.",
            bold("Correct")
        )
    } else if cost == best {
        format!(
            "{}, at {amount}, but Huffman's algorithm cannot produce it: some join does not take the lightest trees.",
            bold("Optimal")
        )
    } else {
        let advice = verdict::improvement(code).unwrap_or_default();
        format!(
            "{}: it costs {amount}, which is {} more than the best, {}. {advice}",
            bold("Not optimal"),
            bold(&source.amount(cost - best)),
            source.amount(best)
        )
    }
}

pub(super) fn frame(scenario: &Scenario, problem: &Rc<Source>) -> Result<Frame> {
    let above = vec![Block::Field(
        "Your answer",
        "answer",
        "a:0, b:10, c:11   or   2 *a*bc",
    )];
    let answer = scenario.answer.as_deref().unwrap_or_default();
    if answer.trim().is_empty() || problem.is_empty() {
        let caption = "Give the problem above, as a text or weights, and then your own codewords or pre-order string.";
        return Ok(Frame {
            above,
            ..Frame::prompt(caption, Vec::new())
        });
    }
    let as_codewords = Given::codewords(answer, scenario.radix.get());
    let is_tree =
        haskell::is_haskell(answer) || preorder::is_preorder(answer) && as_codewords.is_err();
    let mut given = if is_tree {
        Given::tree(answer, scenario.rules().zero)?
    } else {
        as_codewords?
    };
    let mismatch = wrong_symbols(problem, given.source());
    if mismatch.is_none() {
        given.weigh(problem).ok();
    }
    let Some(code) = given
        .code()
        .filter(|code| !code.source.is_empty())
        .map(Rc::new)
    else {
        return Ok(Frame {
            above,
            verdict: mismatch,
            ..Frame::prompt("Your answer has no codeword yet.", Vec::new())
        });
    };
    let mut forest = Forest::of(&code);
    forest.tones.extend(
        code.clash()
            .into_iter()
            .flat_map(|(symbol, other)| [symbol, other])
            .map(|symbol| (code.leaves[symbol], Tone::Wrong)),
    );
    Ok(Frame {
        above,
        verdict: Some(mismatch.unwrap_or_else(|| judge(&code))),
        ..finished(&code, forest, "This is the tree of your answer.".into())
    })
}
