//! What Check my answer shows.

use super::answer::{Answer, wrong_symbols};
use super::{answer, judge, recipe};
use crate::algorithms;
use crate::algorithms::huffman::HuffmanSettings;
use crate::checker::{AnswerCase, Checked, Grade, Judgement, Verdict};
use crate::coder::{Job, RadixRule};
use crate::error::Result;
use crate::i18n::{algorithm_name, tr};
use crate::parsed_input::ParsedInput;
use crate::scenario::{Action, Algorithm, CodeRules, Edit, RulesEdit, View, ViewEdit};
use crate::story::{Block, Diagram, Frame, Panel, analysis};
use huffscope_codes::{Code, Source};
use huffscope_scene::Tone;

fn showing(code: &Code, diagram: Diagram, algorithm: Algorithm) -> Frame {
    Frame::finished(
        code,
        diagram,
        tr!(check_caption, algorithm = algorithm_name(algorithm)),
    )
}

pub(super) fn judged(case: &AnswerCase, typed: &str) -> Result<Checked> {
    let code = case.code();
    let mut frame = showing(code, Diagram::of(code), case.rules.algorithm);
    let (mut grade, follow_up) = match judge::judge(case)? {
        Judgement::Right(explanation, recipes) => {
            let (sentence, mut edits) = recipe::outcome(recipes, code);
            edits.extend([
                Edit::View(ViewEdit::Match(Some(typed.into()))),
                Edit::View(ViewEdit::Open(View::Build)),
            ]);
            (
                Grade::new(Verdict::Correct, explanation),
                Some((sentence, Action::new(tr!(check_show_how), edits))),
            )
        }
        Judgement::Wrong(verdict, explanation, picture) => {
            frame.picture = picture;
            let as_other = |other| {
                let algorithm = algorithm_name(other);
                let edit = Edit::Rules(RulesEdit::All(Box::new(judge::under(case, other).rules)));
                (
                    tr!(check_other_algorithm, algorithm),
                    edit.action(tr!(check_judge_as, algorithm)),
                )
            };
            (
                Grade::new(verdict, explanation),
                judge::other_algorithm(case).map(as_other),
            )
        }
    };
    if let Some((sentence, action)) = follow_up {
        grade.add_sentence(sentence);
        frame = frame.with_below([Block::Actions(vec![action])]);
    }
    grade.cost = Some(code.source().exact(code.cost()));
    Ok(Checked { grade, frame })
}

/// Judges a prefix-free code that has the problem's symbols.
pub(super) type Judge<'a> = &'a mut dyn FnMut(&AnswerCase) -> Result<Checked>;

fn check_code(
    code: Option<Code>,
    judge: Judge,
    input: &ParsedInput,
    mut rules: CodeRules,
) -> Result<Checked> {
    let problem = &input.source;
    let mismatch = |answer: &Source| {
        wrong_symbols(problem, answer)
            .map(|explanation| Grade::new(Verdict::WrongSymbols, explanation))
    };
    let Some(code) = code else {
        let grade = mismatch(&Source::default()).expect("the problem has symbols");
        return Ok(Checked {
            grade,
            frame: Frame::prompt(tr!(check_no_codeword), Vec::new()),
        });
    };
    let mismatch = mismatch(code.source());
    let code = if mismatch.is_none() {
        code.weighed_like(problem)?
    } else {
        code
    };
    let mut diagram = Diagram::of(&code);
    let clash = code.clash().map(|pair @ (shorter, longer)| {
        diagram.tone_all([code.leaf(shorter), code.leaf(longer)], Tone::Wrong);
        Grade::new(
            Verdict::NotPrefixFree,
            tr!(check_not_prefix_free, clash = analysis::clash(&code, pair)),
        )
    });
    if let Some(grade) = mismatch.or(clash) {
        return Ok(Checked {
            grade,
            frame: showing(&code, diagram, rules.algorithm),
        });
    }
    // A typed tree has a radix of its own.
    if matches!(algorithms::entry(rules.algorithm).radix, RadixRule::Any) {
        rules.radix = code.radix();
    }
    judge(
        &AnswerCase::new(&code, &input.as_given, input.order(), &rules)
            .expect("the symbols are the same"),
    )
}

/// Fails if the answer cannot be read.
pub(super) async fn check(typed: &str, job: Job<'_>, judge: Judge<'_>) -> Result<Checked> {
    let rules = &job.scenario.rules;
    let practice = algorithms::practice(rules.algorithm);
    if let Some(answer_key) = practice.answer_key {
        return answer_key(job).await?.check(typed);
    }
    // An algorithm that builds no code from weights has a code judged as Huffman's.
    let judged_by = if practice.code_checker.is_some() {
        rules.clone()
    } else {
        rules.under(Algorithm::HUFFMAN)
    };
    let radix = algorithms::entry(judged_by.algorithm).radix(&judged_by);
    let answer = answer::read(
        typed,
        radix,
        HuffmanSettings::of(rules).rules().zero,
        |answer| Edit::View(ViewEdit::Answer(answer)),
    );
    // Bits in groups also read as a list without names. They are a code if they are one for exactly these symbols.
    let is_a_code = |code: &Code| {
        wrong_symbols(&job.input.source, code.source()).is_none()
            && code.clash().is_none()
            && code.source().len() > 1
    };
    if let Some(check_output) = practice.output_checker
        && !answer
            .as_ref()
            .is_ok_and(|answer| answer.code.as_ref().is_some_and(is_a_code))
        && let Some(checked) = check_output(typed, job).await?
    {
        return Ok(checked);
    }
    let problem = &job.input.source;
    let answer = answer.and_then(|answer| answer.renamed(typed, problem));
    let has_the_symbols = answer.as_ref().is_ok_and(|(answer, _)| {
        answer
            .code
            .as_ref()
            .is_some_and(|code| wrong_symbols(problem, code.source()).is_none())
    });
    let among_words = (!has_the_symbols)
        .then(|| answer::among_words(typed, problem, radix))
        .flatten();
    let (Answer { code, how_read }, matched) =
        among_words.map_or(answer, |found| Ok((found, None)))?;
    let Checked { mut grade, frame } = check_code(code, judge, job.input, judged_by)?;
    if let Some(sentence) = matched {
        grade.add_sentence(sentence);
    }
    if practice.output_checker.is_some() {
        grade.add_sentence(tr!(
            check_judged_as_huffman,
            algorithm = algorithm_name(rules.algorithm)
        ));
    }
    grade.how_read.clone_from(&how_read);
    Ok(Checked {
        grade,
        frame: frame.with_above(how_read.map(Block::Text)),
    })
}

/// The frame, and the grade once there is a problem and an answer to it.
pub(in crate::practice) async fn frame(job: Job<'_>) -> Result<(Frame, Option<Grade>)> {
    let typed = job
        .scenario
        .view_options
        .answer
        .as_deref()
        .unwrap_or_default();
    let algorithm = job.scenario.rules.algorithm;
    let practice = algorithms::practice(algorithm);
    let (prompt, example) = match practice.output_checker {
        _ if practice.answer_key.is_some() => (
            tr!(output_check_prompt, key = algorithm.key()),
            tr!(output_example, key = algorithm.key()),
        ),
        Some(_) => (tr!(check_prompt_bits), "00000 1 010001".into()),
        None => (tr!(check_prompt), tr!(your_answer_example)),
    };
    let (mut frame, grade) = if typed.trim().is_empty() || job.input.source.is_empty() {
        (
            Frame::prompt(
                tr!(
                    two_sentences,
                    first = prompt,
                    second = tr!(class_invitation)
                ),
                Vec::new(),
            ),
            None,
        )
    } else {
        let Checked { grade, frame } = check(typed, job, &mut |case| judged(case, typed)).await?;
        (frame.with_verdict(grade.explanation.clone()), Some(grade))
    };
    frame
        .panels
        .insert(0, Panel::Above(Block::AnswerToCheck(example)));
    Ok((frame, grade))
}
