//! Exercises on a finished code, with an answer to type: encode, decode, the cost, the pre-order string.

use super::number;
use crate::coder::Job;
use crate::error::{Error, Result};
use crate::exercise::{Exercise, ExerciseState, Question, Reply, bare};
use crate::i18n::{SourceText, bold, localize_decimal, sum_text, tr};
use crate::scenario::Task;
use crate::story::{CodewordTable, Diagram};
use crate::{algorithms, limits};
use huffscope_codes::huffman::Zero;
use huffscope_codes::{Code, Ratio, SymbolId};
use huffscope_formats::symbol::spelled_out;
use huffscope_formats::text::normalize;
use huffscope_formats::trees;
use huffscope_formats::trees::{Forest, preorder};
use std::cmp::Ordering;

const MAX_CODEWORD_LENGTH: usize = 64;

fn typed(
    prompt: String,
    hint: String,
    answer: String,
    judge: impl Fn(&str) -> Result<(), String> + 'static,
) -> Question {
    let explanation = bold(&spelled_out(&answer).replace('␣', " "));
    Question {
        prompt,
        hint,
        answer,
        explanation,
        judge: Box::new(judge),
        reply: Reply::Typed,
    }
}

fn quantity(prompt: String, hint: String, right: Ratio) -> Question {
    typed(
        prompt,
        hint.clone(),
        localize_decimal(&right.to_string()),
        move |answer| match number::compare(answer, right) {
            Some(Ordering::Equal) => Ok(()),
            Some(Ordering::Less) => Err(tr!(quantity_too_low, hint)),
            Some(Ordering::Greater) => Err(tr!(quantity_too_high, hint)),
            None => Err(tr!(quantity_not_a_number)),
        },
    )
}

#[derive(Clone)]
pub(super) struct WrittenExercise {
    task: Task,
    code: Code,
    message: Vec<SymbolId>,
}

impl WrittenExercise {
    pub(super) async fn new(task: Task, job: Job<'_>) -> Result<Self> {
        let coder = algorithms::entry(job.scenario.rules.algorithm)
            .run(job)
            .await?
            .coder;
        let code = coder
            .and_then(|coder| coder.prefix_code().cloned())
            .ok_or_else(|| Error::new(tr!(exercise_needs_code)))?;
        if !code.source().is_weighted()
            || code.clash().is_some()
            || code.longest() > MAX_CODEWORD_LENGTH
        {
            return Err(Error::new(tr!(exercise_needs_short_code)));
        }
        let message: Vec<SymbolId> = match job.input.message.spelled_in(code.source()) {
            Ok(spelling) => spelling.symbols().take(limits::EXERCISE_MESSAGE).collect(),
            Err(_) if task.needs_message() => {
                return Err(Error::new(tr!(exercise_needs_its_symbols)));
            }
            Err(_) => Vec::new(),
        };
        Ok(Self {
            task,
            code,
            message,
        })
    }

    /// For decoding where the message itself is on the page.
    pub(super) fn backwards(mut self) -> Self {
        self.message.reverse();
        self
    }

    fn text(&self) -> String {
        self.code.source().spell(self.message.iter().copied())
    }

    fn codewords(&self) -> Vec<String> {
        self.message
            .iter()
            .map(|&symbol| self.code.codeword(symbol))
            .collect()
    }

    fn judge_digits(&self, answer: &str) -> Result<(), String> {
        let answer = bare(answer);
        let mut rest = answer.as_str();
        for (&id, number) in self.message.iter().zip(1usize..) {
            let symbol = self.code.source().mention(id);
            rest = match rest.strip_prefix(&self.code.codeword(id)) {
                Some(after) => after,
                None if rest.is_empty() => return Err(tr!(encoding_missing, number, symbol)),
                None => return Err(tr!(encoding_wrong, number, symbol)),
            };
        }
        if rest.is_empty() {
            Ok(())
        } else {
            Err(tr!(encoding_too_long))
        }
    }

    fn judge_text(&self, answer: &str) -> Result<(), String> {
        let source = self.code.source();
        let answer = normalize(answer);
        let mut rest = &*answer;
        let mut position = 1;
        for (&symbol, number) in self.message.iter().zip(1usize..) {
            // A space or a line end may be typed, named or, at either end of the answer, lost.
            let name = source.name(symbol);
            let label = source.label(symbol);
            let after = [rest, rest.trim_start()]
                .into_iter()
                .find_map(|rest| rest.strip_prefix(name).or(rest.strip_prefix(&label)));
            rest = match after {
                Some(after) => after,
                None if name.trim().is_empty() => rest,
                None => return Err(tr!(decoding_wrong, number, position)),
            };
            position += self.code.length(symbol);
        }
        if rest.trim().is_empty() {
            Ok(())
        } else {
            Err(tr!(decoding_too_long))
        }
    }

    fn judge_preorder(&self, answer: &str) -> Result<(), String> {
        let source = self.code.source();
        let answer = if answer.starts_with('*') {
            format!("{} {answer}", self.code.radix())
        } else {
            answer.into()
        };
        let given = trees::read(&normalize(&answer), Zero::Left)
            .map_err(|error| Error::from(error).to_string())?;
        for id in source.symbols() {
            let symbol = source.mention(id);
            let twin = given
                .source()
                .id(source.name(id))
                .ok_or_else(|| tr!(preorder_missing, symbol))?;
            let theirs = given.codeword(twin);
            let codeword = self.code.codeword(id);
            if theirs != codeword {
                return Err(tr!(preorder_misplaced, symbol, theirs, codeword));
            }
        }
        if given.source().len() == source.len() {
            Ok(())
        } else {
            Err(tr!(preorder_extra))
        }
    }

    fn encode(self) -> Question {
        let codewords = self.codewords();
        let prompt = tr!(encoding_prompt, text = spelled_out(&self.text()));
        let hint = tr!(
            encoding_hint,
            codeword = codewords[0],
            symbol = self.code.source().mention(self.message[0])
        );
        typed(prompt, hint, codewords.join(" "), move |answer| {
            self.judge_digits(answer)
        })
    }

    fn decode(self) -> Question {
        let codewords = self.codewords();
        let prompt = tr!(decoding_prompt, digits = codewords.concat());
        let hint = tr!(decoding_hint, codeword = codewords[0]);
        typed(prompt, hint, self.text(), move |answer| {
            self.judge_text(answer)
        })
    }

    fn cost(&self) -> Question {
        let code = &self.code;
        let source = code.source();
        let start = sum_text(2, |symbol| {
            format!(
                "{} × {}",
                source.shown(source.weight(symbol)),
                code.length(symbol)
            )
        });
        let right = Ratio::new(code.cost(), source.scale().unwrap_or(1));
        quantity(
            tr!(cost_prompt, radix = code.radix()),
            tr!(cost_hint, start),
            right,
        )
    }

    fn average(&self) -> Question {
        let source = self.code.source();
        let hint = tr!(average_hint, total = source.amount(source.total()));
        quantity(
            tr!(average_prompt),
            hint,
            Ratio::new(self.code.cost(), source.total()),
        )
    }

    fn preorder(self) -> Question {
        let answer = preorder::write(&Forest::of(&self.code))
            .expect("a prefix-free code has symbols only on leaves");
        typed(
            tr!(preorder_prompt),
            tr!(preorder_hint),
            answer,
            move |answer| self.judge_preorder(answer),
        )
    }
}

impl Exercise for WrittenExercise {
    fn questions(&self) -> usize {
        if self.task == Task::Cost { 2 } else { 1 }
    }

    fn after(&self, answers: &[String]) -> ExerciseState {
        let diagram = Diagram::of(&self.code);
        let question = match (self.task, answers.len()) {
            (Task::Encode, 0) => self.clone().encode(),
            (Task::Decode, 0) => self.clone().decode(),
            (Task::Cost, 0) => self.cost(),
            (Task::Cost, 1) => self.average(),
            (Task::Preorder, 0) => self.clone().preorder(),
            _ => return ExerciseState::finished(diagram, CodewordTable::of(&self.code)),
        };
        ExerciseState::asking(diagram, question)
    }
}
