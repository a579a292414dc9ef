//! The solution of a problem whose answer is an algorithm's output.

use super::needs_message;
use super::run::{Coder, Job};
use crate::checker::{Checked, Grade, Verdict};
use crate::error::{Error, Result};
use crate::i18n::tr;
use crate::story::Story;
use huffscope_formats::symbol::visible;
use std::rc::Rc;

/// The first place at which an answer goes wrong.
pub(crate) struct Mistake {
    pub(crate) verdict: Verdict,
    pub(crate) explanation: String,
    /// The step of the key's story that shows what is right there.
    pub(crate) step: usize,
}

/// Fails if the answer cannot be read.
type MistakeFinder = Box<dyn Fn(&str) -> Result<Option<Mistake>>>;

pub(crate) struct AnswerKey {
    pub(crate) coder: Rc<dyn Coder>,
    pub(crate) story: Rc<dyn Story>,
    /// The step at which the story starts on the message.
    pub(crate) first_step: usize,
    /// The rules in force, as a problem would state them.
    pub(crate) conventions: String,
    /// One right answer.
    pub(crate) answer: String,
    pub(crate) judge: MistakeFinder,
}

impl AnswerKey {
    /// Fails if there are only weights.
    pub(crate) fn need_message(job: Job) -> Result<()> {
        if job.input.has_message() {
            return Ok(());
        }
        Err(needs_message::error(
            job.scenario.rules.algorithm,
            &job.input.source,
        ))
    }

    pub(crate) fn check(&self, typed: &str) -> Result<Checked> {
        let (mut grade, step) = match (self.judge)(typed)? {
            None => (
                Grade::new(Verdict::Correct, tr!(output_correct)),
                self.story.last(),
            ),
            Some(Mistake {
                verdict,
                explanation,
                step,
            }) => (
                Grade::new(
                    verdict,
                    tr!(output_wrong, verdict = verdict.heading(), explanation),
                ),
                step,
            ),
        };
        if grade.verdict == Verdict::Correct {
            grade.cost = self.coder.cost();
        }
        Ok(Checked {
            grade,
            frame: self.story.frame(step),
        })
    }
}

/// The index of the first of `codewords` that typed bits differ from. It is their number if more bits follow them.
pub(crate) fn first_wrong_codeword(
    typed: &str,
    codewords: impl Iterator<Item = String>,
) -> Result<Option<usize>> {
    let bits: String = typed
        .chars()
        .filter(|&c| !c.is_whitespace() && !",;|".contains(c))
        .collect();
    if let Some((stray, position)) = bits
        .chars()
        .zip(1usize..)
        .find(|&(c, _)| c != '0' && c != '1')
    {
        return Err(Error::new(tr!(
            output_not_a_bit,
            position,
            character = visible(&stray.to_string())
        )));
    }
    let (mut rest, mut index) = (bits.as_str(), 0);
    for codeword in codewords {
        let Some(after) = rest.strip_prefix(&codeword) else {
            return Ok(Some(index));
        };
        (rest, index) = (after, index + 1);
    }
    Ok((!rest.is_empty()).then_some(index))
}
