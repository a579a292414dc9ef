//! Encoding and decoding a message, for any algorithm that has an answer key.

use crate::coder::{AnswerKey, Job};
use crate::error::Result;
use crate::exercise::{Exercise, ExerciseState, Judge, Question, Reply};
use crate::i18n::{bold, tr};
use crate::parsed_input::ParsedInput;
use crate::scenario::{Input, Scenario, Task, View, ViewOptions};
use crate::story::Block;
use huffscope_codes::{Source, SymbolId, Unit};
use huffscope_formats::symbol::{spelled_out, unspelled};
use huffscope_formats::text::normalize;
use std::rc::Rc;

fn symbols(input: &ParsedInput) -> impl DoubleEndedIterator<Item = SymbolId> {
    (0..input.message.len()).map(|position| input.message.get(position))
}

/// The job's input with its message reversed.
pub(super) async fn backwards(job: Job<'_>) -> Result<Rc<ParsedInput>> {
    let text = job.input.message.counts().spell(symbols(job.input).rev());
    let input = Input {
        text: Some(text.into()),
        file: None,
        ..job.scenario.input.clone()
    };
    ParsedInput::read(&input, None, job.pace).await
}

pub(super) fn prompt_and_answer(
    task: Task,
    key: &AnswerKey,
    input: &ParsedInput,
) -> (String, String) {
    let source = input.message.counts();
    let text = source.spell(symbols(input));
    let text = if source.unit() == Unit::Words {
        text
    } else {
        spelled_out(&text)
    };
    match task {
        Task::Decode => (
            tr!(
                output_decode_prompt,
                output = key.answer,
                symbols = input.message.len()
            ),
            text,
        ),
        _ => (tr!(output_encode_prompt, text), key.answer.clone()),
    }
}

/// White space at either end of the answer may have been lost.
fn judge_text(source: &Source, message: &[SymbolId], answer: &str) -> Result<(), String> {
    let answer = unspelled(&normalize(answer));
    let mut rest = answer.as_str();
    for (&symbol, number) in message
        .iter()
        .filter(|&&symbol| Some(symbol) != source.end())
        .zip(1usize..)
    {
        let name = source.name(symbol);
        let after = rest
            .strip_prefix(name)
            .or(rest.trim_start_matches([' ', ',', ';']).strip_prefix(name));
        rest = after
            .or(name.trim().is_empty().then_some(rest))
            .ok_or_else(|| tr!(output_wrong_symbol, number))?;
    }
    if rest.trim().is_empty() {
        Ok(())
    } else {
        Err(tr!(output_too_long))
    }
}

pub(super) struct OutputExercise {
    key: Rc<AnswerKey>,
    /// The message, if that is what is asked for.
    message: Option<(Source, Vec<SymbolId>)>,
    prompt: String,
    answer: String,
    hint: String,
}

impl OutputExercise {
    pub(super) async fn new(task: Task, key: AnswerKey, job: Job<'_>) -> Result<Self> {
        let (prompt, answer) = prompt_and_answer(task, &key, job.input);
        let mut first_step = key.story.frame(key.first_step).caption;
        if task == Task::Decode {
            let scenario = &Scenario {
                view_options: ViewOptions {
                    view: View::Decode,
                    ..ViewOptions::default()
                },
                ..job.scenario.clone()
            };
            let decoding = key.coder.decode(Job { scenario, ..job }).await?.story;
            first_step = decoding
                .map(|story| story.frame(1).caption)
                .unwrap_or_default();
        }
        Ok(Self {
            key: Rc::new(key),
            message: (task == Task::Decode).then(|| {
                (
                    job.input.message.counts().clone(),
                    symbols(job.input).collect(),
                )
            }),
            prompt,
            answer,
            hint: tr!(output_hint, step = first_step),
        })
    }

    fn judge(&self) -> Judge {
        let key = self.key.clone();
        match self.message.clone() {
            Some((source, message)) => {
                Box::new(move |answer| judge_text(&source, &message, answer))
            }
            // The explanation would give the right step away.
            None => Box::new(move |answer| {
                match (key.judge)(answer).map_err(|error| error.to_string())? {
                    Some(mistake) => Err(tr!(output_mistake, verdict = mistake.verdict.heading())),
                    None => Ok(()),
                }
            }),
        }
    }
}

impl Exercise for OutputExercise {
    fn questions(&self) -> usize {
        1
    }

    fn after(&self, answers: &[String]) -> ExerciseState {
        let question = answers.is_empty().then(|| Question {
            prompt: self.prompt.clone(),
            hint: self.hint.clone(),
            answer: self.answer.clone(),
            explanation: bold(&self.answer),
            judge: self.judge(),
            reply: Reply::Typed,
        });
        let mut above = vec![Block::Text(self.key.conventions.clone())];
        if question.is_none() {
            let working = self.key.story.frame(self.key.story.last());
            let blocks = working.cards().flat_map(|card| &card.blocks);
            above.extend(
                blocks
                    .filter(|block| matches!(block, Block::DataTable(_)))
                    .take(1)
                    .cloned(),
            );
        }
        ExerciseState {
            above,
            question,
            ..ExerciseState::default()
        }
    }
}
