//! What Check my answer shows.

use super::answer::{self, Answer, wrong_symbols};
use super::judgement::{Case, Judgement};
use super::{bits, judge, recipe};
use crate::error::Result;
use crate::material::Material;
use crate::scenario::{Algorithm, CodeRules, Edit, Offer, View};
use crate::story::{Block, Diagram, Frame, verdict};
use crate::words::{name_of, say};
use huffscope_codes::{Code, Pace, Source};
use huffscope_scene::Tone;

fn showing(code: &Code, diagram: Diagram, verdict: String, algorithm: Algorithm) -> Frame {
    Frame {
        verdict: Some(verdict),
        ..Frame::finished(
            code,
            diagram,
            say!(check_caption, algorithm = name_of(algorithm)),
        )
    }
}

fn judged(case: &Case, typed: &str) -> Result<Frame> {
    let code = case.code();
    let frame = |verdict| showing(code, Diagram::of(code), verdict, case.rules.algorithm);
    let (mut frame, offer) = match judge::judge(case)? {
        Judgement::Right(first, recipes) => {
            let (second, mut edits) = recipe::outcome(recipes, code);
            edits.extend([Edit::Match(Some(typed.into())), Edit::View(View::Build)]);
            (
                Frame {
                    is_correct: true,
                    ..frame(say!(two_sentences, first, second))
                },
                Some(Offer::new(say!(check_show_how), edits)),
            )
        }
        Judgement::Wrong(first, picture) => match judge::other_algorithm(case) {
            Some(other) => {
                let algorithm = name_of(other);
                let edits = [Edit::Rules(Box::new(judge::under(case, other).rules))];
                let verdict = say!(
                    two_sentences,
                    first,
                    second = say!(check_other_algorithm, algorithm)
                );
                (
                    Frame {
                        picture,
                        ..frame(verdict)
                    },
                    Some(Offer::new(say!(check_judge_as, algorithm), edits)),
                )
            }
            None => (
                Frame {
                    picture,
                    ..frame(first)
                },
                None,
            ),
        },
    };
    frame
        .below
        .extend(offer.map(|offer| Block::Offers(vec![offer])));
    Ok(Frame {
        answer_cost: Some(code.source().exact(code.cost())),
        ..frame
    })
}

fn of_code(
    code: Option<Code>,
    typed: &str,
    material: &Material,
    rules: &CodeRules,
) -> Result<Frame> {
    let problem = &material.source;
    let Some(code) = code else {
        return Ok(Frame {
            verdict: wrong_symbols(problem, &Source::default()),
            ..Frame::prompt(say!(check_no_codeword), Vec::new())
        });
    };
    let mismatch = wrong_symbols(problem, code.source());
    let code = if mismatch.is_none() {
        code.weighed_like(problem)?
    } else {
        code
    };
    let mut diagram = Diagram::of(&code);
    let clash = code.clash().map(|pair @ (shorter, longer)| {
        diagram.tone_all([code.leaf(shorter), code.leaf(longer)], Tone::Wrong);
        say!(check_not_prefix_free, clash = verdict::clash(&code, pair))
    });
    if let Some(verdict) = mismatch.or(clash) {
        return Ok(showing(&code, diagram, verdict, rules.algorithm));
    }
    judged(
        &Case::new(&code, &material.as_given, material.order(), rules)
            .expect("the symbols are the same"),
        typed,
    )
}

async fn of_answer(
    typed: &str,
    material: &Material,
    rules: &CodeRules,
    pace: &Pace,
) -> Result<Frame> {
    let method = rules.algorithm.method();
    if typed.trim().is_empty() || material.source.is_empty() {
        return Ok(Frame::prompt(
            if method.is_some() {
                say!(check_prompt_bits)
            } else {
                say!(check_prompt)
            },
            Vec::new(),
        ));
    }
    let is_huffmans = method.is_some() || rules.algorithm == Algorithm::Custom;
    let judged_by = &if is_huffmans {
        rules.under(Algorithm::Huffman)
    } else {
        rules.clone()
    };
    let answer = answer::read(
        typed,
        judged_by.radix_in_force(),
        rules.huffman().zero,
        Edit::Answer,
    );
    // Bits in groups read as a list without names too. They are a code if they are one for just these symbols.
    let is_a_code = |code: &Code| {
        wrong_symbols(&material.source, code.source()).is_none()
            && code.clash().is_none()
            && code.source().len() > 1
    };
    if let Some(method) = method
        && let Some(bits) = bits::read(typed)
        && !answer
            .as_ref()
            .is_ok_and(|answer| answer.code.as_ref().is_some_and(is_a_code))
    {
        return Ok(Frame {
            answer_cost: Some(bits.len().to_string()),
            ..bits::judge(&bits, method, material, rules, pace).await?
        });
    }
    let Answer { code, how_read } = answer?;
    let mut frame = of_code(code, typed, material, judged_by)?;
    if method.is_some() {
        let second = say!(
            check_judged_as_huffman,
            algorithm = name_of(rules.algorithm)
        );
        frame.verdict = frame
            .verdict
            .map(|first| say!(two_sentences, first, second));
    }
    frame.above.extend(how_read.map(Block::Text));
    Ok(frame)
}

pub(in crate::practice) async fn frame(
    typed: &str,
    material: &Material,
    rules: &CodeRules,
    pace: &Pace,
) -> Result<Frame> {
    let mut frame = of_answer(typed, material, rules, pace).await?;
    frame.above.insert(0, Block::AnswerToCheck);
    Ok(frame)
}
