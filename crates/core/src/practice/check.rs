//! Check my answer. A code is judged on its own merits, never by comparing it with ours.

use crate::error::{Error, Result};
use crate::scenario::{CodeRules, Edit};
use crate::story::{Block, Diagram, Frame, verdict};
use crate::words::{SourceWords, how_read, listed, say};
use huffscope_codes::analysis::sibling::is_huffman;
use huffscope_codes::huffman::Huffman;
use huffscope_codes::{Code, Pace, Source, SymbolId, finish};
use huffscope_formats::given::{self, Given};
use huffscope_formats::listing::Form;
use huffscope_formats::text::normalize;
use huffscope_formats::trees::{haskell, preorder};
use huffscope_formats::values::Values;
use huffscope_scene::Tone;

/// The symbols of `these` that `those` lacks: how many, and their names.
fn lacking(these: &Source, those: &Source) -> (usize, String) {
    let symbols: Vec<SymbolId> = these
        .symbols()
        .filter(|&symbol| those.id(these.name(symbol)).is_none())
        .collect();
    (
        symbols.len(),
        listed(&symbols, |&symbol| these.mention(symbol)),
    )
}

fn wrong_symbols(problem: &Source, answer: &Source) -> Option<String> {
    let (missing_count, missing) = lacking(problem, answer);
    let (extra_count, extra) = lacking(answer, problem);
    match (missing_count, extra_count) {
        (0, 0) => None,
        (_, 0) => Some(say!(check_missing, missing, missing_count)),
        (0, _) => Some(say!(check_extra, extra, extra_count)),
        _ => Some(say!(
            check_missing_and_extra,
            missing,
            missing_count,
            extra,
            extra_count
        )),
    }
}

fn judge(code: &Code) -> String {
    if let Some(pair) = code.clash() {
        return say!(check_not_prefix_free, clash = verdict::clash(code, pair));
    }
    let source = code.source();
    let least = Huffman::rival_of(code).code().cost();
    let cost = source.amount(code.cost());
    if is_huffman(&code.pruned()) {
        say!(check_correct, cost)
    } else if code.cost() == least {
        say!(check_optimal, cost)
    } else {
        say!(
            check_not_optimal,
            cost,
            extra = source.amount(code.cost() - least),
            optimal = source.amount(least),
            advice = verdict::advice(code).unwrap_or_default(),
        )
    }
}

/// Codewords or a tree, and how they were read.
fn read(answer: &str, rules: &CodeRules) -> Result<(Option<Given>, Option<String>)> {
    let answer = normalize(answer);
    let values = Values::Codewords(rules.radix);
    let listing = finish(given::list(&answer, values, &Pace::default()));
    let is_plain_list = listing
        .as_ref()
        .is_ok_and(|listing| listing.form == Form::Plain || answer.trim().contains('\n'));
    if haskell::is_haskell(&answer) || preorder::is_preorder(&answer) && !is_plain_list {
        return Ok((Some(Given::tree(&answer, rules.huffman().zero)?), None));
    }
    let listing =
        listing.map_err(|error| Error::in_list(error, values, |list| vec![Edit::Answer(list)]))?;
    let given = (!listing.is_empty()).then(|| Given::codewords(&listing, rules.radix));
    Ok((given.transpose()?, how_read(&listing)))
}

fn judged(answer: &str, problem: &Source, rules: &CodeRules) -> Result<Frame> {
    if answer.trim().is_empty() || problem.is_empty() {
        return Ok(Frame::prompt(say!(check_prompt), Vec::new()));
    }
    let (given, how_read) = read(answer, rules)?;
    let Some(mut code) = given.and_then(|given| given.code()) else {
        let verdict = wrong_symbols(problem, &Source::default());
        return Ok(Frame {
            verdict,
            ..Frame::prompt(say!(check_no_codeword), Vec::new())
        });
    };
    let verdict = match wrong_symbols(problem, code.source()) {
        Some(mismatch) => mismatch,
        None => {
            code = code.weighed_like(problem)?;
            judge(&code)
        }
    };
    let mut diagram = Diagram::of(&code);
    if let Some((shorter, longer)) = code.clash() {
        diagram.tone_all([code.leaf(shorter), code.leaf(longer)], Tone::Wrong);
    }
    Ok(Frame {
        verdict: Some(verdict),
        above: how_read.map(Block::Text).into_iter().collect(),
        ..Frame::finished(&code, diagram, say!(check_caption))
    })
}

pub(super) fn frame(answer: &str, problem: &Source, rules: &CodeRules) -> Result<Frame> {
    let mut frame = judged(answer, problem, rules)?;
    frame.above.insert(0, Block::AnswerToCheck);
    Ok(frame)
}
