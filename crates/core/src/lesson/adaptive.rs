//! The lesson for FGK or Vitter, in each view.

use super::{Coding, Lesson};
use crate::codes::adaptive::{receiver, run::Run};
use crate::error::{Error, Result};
use crate::formats::digits;
use crate::pace::Pace;
use crate::scenario::{Edit, Keyword, Scenario, Unit, View};
use crate::source::{Input, Source, SymbolId, text::is_one_cluster};
use crate::story::adaptive::{Channel, Receive, Update, storyboard};
use crate::story::{Story, compare, decode::Reception, why};
use num_integer::Integer;
use std::rc::Rc;

/// A message with the proportions of `source`: exactly if a short one has them, and else to the nearest
/// of about 200 symbols. Each symbol is spread evenly through it.
fn message_like(source: &Source) -> Edit {
    let common = source
        .weights
        .iter()
        .fold(0, |common, weight| weight.gcd(&common))
        .max(1);
    let scale = (200.0 * common as f64 / source.total().max(1) as f64).min(1.0);
    let (mut symbols, mut times): (Vec<SymbolId>, Vec<u128>) = (Vec::new(), Vec::new());
    for (symbol, &weight) in source
        .weights
        .iter()
        .enumerate()
        .filter(|&(_, &weight)| weight > 0 || source.total() == 0)
    {
        let copies = (((weight / common) as f64 * scale).round() as u128).max(1);
        symbols.extend((0..copies).map(|_| symbol));
        times.extend((0..copies).map(|copy| (2 * copy + 1) * 1_000_000 / copies));
    }
    let are_words =
        source.unit == Unit::Chars && (0..source.len()).any(|id| !is_one_cluster(source.name(id)));
    let mut spelled = source.clone();
    spelled.unit = if are_words { Unit::Words } else { source.unit };
    Edit::set(
        "text",
        spelled.spell(
            &mut crate::order::ascending(&times)
                .into_iter()
                .map(|index| symbols[index]),
        ),
    )
    .and("symbols", spelled.unit.key())
}

impl Lesson {
    pub(super) async fn of_adaptive(
        scenario: &Scenario,
        input: Rc<Input>,
        pace: &Pace,
    ) -> Result<Self> {
        let mut lesson = Self::waiting(input.clone(), scenario);
        let receiving = scenario.view == View::Decode || scenario.bits.is_some();
        if !input.has_message() && !input.source.is_empty() && !receiving {
            let error = Error::new(format!(
                "{} is adaptive, so it needs a message: weights alone do not say in what order the symbols come.",
                scenario.algo.label()
            ));
            return Err(error.fix(
                "Use a message with these proportions",
                message_like(&input.source),
            ));
        }
        let run = Rc::new(
            Run::of_message(
                scenario.algo,
                scenario.alphabet.as_deref(),
                &input.message,
                pace,
            )
            .await?,
        );
        let coding = Coding::Adaptive(run.clone());
        let decoding = if receiving {
            Some(lesson.receive(scenario, &coding, &run, pace).await)
        } else {
            None
        };
        lesson.story = match (scenario.view, decoding) {
            (View::Decode, Some(story)) => story,
            _ if !input.has_message() => lesson.story.clone(),
            (View::Encode, _) => Rc::new(Channel(run)),
            (View::Compare, _) => compare::story(scenario, &input, &coding, pace).await.into(),
            (View::Why, _) => why::story(scenario, &input.source, None, pace).await.into(),
            _ if scenario.board => Rc::new(storyboard(run)),
            _ => Rc::new(Update {
                run,
                letter: scenario.letter,
            }),
        };
        lesson.coding = (input.has_message() || receiving).then_some(coding);
        Ok(lesson)
    }

    async fn receive(
        &mut self,
        scenario: &Scenario,
        coding: &Coding,
        sender: &Run,
        pace: &Pace,
    ) -> Rc<dyn Story> {
        let sent = self
            .fill_bits(scenario, coding)
            .map(|sent| digits::read(&sent, 2));
        let (digits, letters) = (digits::read(&self.bits, 2), &sender.alphabet.letters);
        let decoded = receiver::decode(scenario.algo, letters, &digits, pace).await;
        let mut original = None;
        if let Some(sent) = sent.filter(|sent| Reception::is_flipped(&sent.values, &digits.values))
        {
            let decoded = receiver::decode(scenario.algo, letters, &sent, pace).await;
            original = Some((sent.values, decoded));
        }
        let symbols = decoded.symbols.clone();
        self.received(scenario, symbols.clone(), decoded.fault.clone());
        let run = Run::new(
            scenario.algo,
            sender.alphabet.clone(),
            symbols.len(),
            Rc::new(move |index| symbols[index]),
            pace,
        )
        .await;
        Rc::new(Receive {
            run: Rc::new(run),
            reception: Reception {
                source: letters.clone(),
                digits: digits.values,
                decoded,
                original,
            },
        })
    }
}
