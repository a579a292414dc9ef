//! Finds the first wrong token of an answer.

use super::coder::TokenCoder;
use super::steps::TokenSteps;
use super::tokens::Scheme;
use crate::checker::Verdict;
use crate::coder::{AnswerKey, Coder, Job, Mistake};
use crate::error::Result;
use crate::i18n::tr;
use huffscope_codes::Source;
use huffscope_formats::text::{clipped, normalize};

fn first_mistake<S: Scheme>(story: &TokenSteps<S>, answer: &str) -> Result<Option<Mistake>> {
    let tokens = &story.tokens;
    let mistake = |token: usize, explanation| {
        Some(Mistake {
            verdict: Verdict::WrongAtToken(token + 1),
            explanation,
            step: story.end_of(token),
        })
    };
    let mut token = 0;
    for typed in tokens.read(&normalize(answer)) {
        let typed = typed?;
        if token == tokens.len() {
            return Ok(mistake(token, tr!(output_too_long)));
        }
        let has_right_numbers = typed.numbers == S::numbers(tokens, token)
            || S::is_as_good(tokens, token, &typed.numbers);
        if !has_right_numbers || typed.symbol.as_deref() != tokens.name(token) {
            let given = clipped(&tokens.write(&typed.numbers, typed.symbol.as_deref()), 40);
            return Ok(mistake(
                token,
                tr!(output_differs, given, right = tokens.label(token)),
            ));
        }
        token += 1;
    }
    Ok(if token < tokens.len() {
        mistake(token, tr!(output_missing, right = tokens.label(token)))
    } else {
        None
    })
}

pub(crate) async fn answer_key<S: Scheme>(
    scheme: S,
    source: Source,
    job: Job<'_>,
) -> Result<AnswerKey> {
    AnswerKey::need_message(job)?;
    let coder = TokenCoder::new(scheme, source, job).await?;
    let story = coder.story.clone();
    Ok(AnswerKey {
        story: story.clone(),
        first_step: story.end_of(0),
        conventions: S::conventions(&story.tokens),
        answer: <dyn Coder>::output_start(&*coder).unwrap_or_default(),
        coder,
        judge: Box::new(move |answer| first_mistake(&story, answer)),
    })
}
