//! A scenario worked out: its input read, its code built and its story ready to be stepped through.

mod adaptive;
mod coding;
mod statics;

pub(crate) use coding::Coding;

use crate::error::{Error, Result};
use crate::formats::digits;
use crate::pace::Pace;
use crate::practice;
use crate::scenario::{Algorithm, Edit, Scenario, Typed, View};
use crate::source::{Input, SymbolId, entries, list};
use crate::story::{Card, Frame, Story};
use crate::wording::count;
use std::rc::Rc;

/// The Bits box starts with at most so many symbols of the message: a browser lays out more too slowly.
const MOST_IN_BITS_BOX: usize = crate::formats::json::LONGEST_MESSAGE;

pub struct Lesson {
    pub(crate) input: Rc<Input>,
    pub(crate) coding: Option<Coding>,
    pub(crate) story: Rc<dyn Story>,
    /// A fault that leaves something to show, such as digits that decode only in part.
    pub alert: Option<Error>,
    /// What the user should know about how the input was taken.
    pub notes: Vec<String>,
    /// What the Bits box holds.
    pub bits: Typed,
    /// The symbols that the scenario's own `bits` decode to.
    pub(crate) decoded: Option<Vec<SymbolId>>,
    /// For a typed code, in every frame.
    verdict: Option<(String, Vec<Card>)>,
}

impl Lesson {
    /// `earlier` is the lesson before, whose input is reused if it has not changed.
    pub async fn prepare(
        scenario: &Scenario,
        earlier: Option<Rc<Input>>,
        pace: &Pace,
    ) -> Result<Self> {
        if let Some(file) = scenario
            .file
            .as_ref()
            .filter(|_| scenario.algo.is_adaptive())
        {
            crate::limits::check_adaptive(file.bytes.len())?;
        }
        let input = Input::read(scenario, earlier, pace).await?;
        let mut lesson = match scenario.view {
            View::Worksheet => {
                Self::showing(input, practice::worksheet::frame(scenario, pace).await?)
            }
            View::Practice => Self::showing(
                input.clone(),
                practice::frame(scenario, &input, pace).await?,
            ),
            _ if scenario.algo.is_adaptive() => Self::of_adaptive(scenario, input, pace).await?,
            _ => Self::of_static(scenario, input, pace).await?,
        };
        lesson.notes.extend(lesson.input.skipped.clone());
        if scenario.file.is_some() {
            // Now, between rests, rather than on top of the first drawing.
            pace.rest("Making the link", 0, 2).await;
            let portable = lesson.portable(scenario);
            pace.rest("Making the link", 1, 2).await;
            portable.to_link();
            pace.rest("Making the link", 2, 2).await;
        }
        if scenario.behind {
            lesson.notes.push(
                "This link was made from a file too long for it: it has the weights, but the text stayed behind."
                    .into(),
            );
        }
        Ok(lesson)
    }

    fn showing(input: Rc<Input>, frame: Frame) -> Self {
        let bits = Typed::default();
        Self {
            input,
            coding: None,
            story: Rc::new(frame),
            alert: None,
            notes: Vec::new(),
            bits,
            decoded: None,
            verdict: None,
        }
    }

    fn waiting(input: Rc<Input>, scenario: &Scenario) -> Self {
        let prompt = match scenario.algo {
            Algorithm::Custom => "Type codewords such as a:0, b:10, c:11, or lengths, or a tree.",
            _ if scenario.weights.is_some() => {
                "Type some weights, such as a:45, b:13, c:12, to see their code."
            }
            _ => "Type some text, or open a file, to see its code.",
        };
        Self::showing(input, Frame::prompt(prompt, Vec::new()))
    }

    /// Fills the Bits box, and returns the message's own digits if the box holds others.
    fn fill_bits(&mut self, scenario: &Scenario, coding: &Coding) -> Option<String> {
        let sent = coding.encoded(MOST_IN_BITS_BOX).unwrap_or_default();
        self.bits = scenario
            .bits
            .clone()
            .unwrap_or_else(|| sent.as_str().into());
        if scenario.bits.is_none() && self.input.message.len() > MOST_IN_BITS_BOX {
            self.notes.push(format!(
                "The Bits box starts with the first {} symbols of the message.",
                count(MOST_IN_BITS_BOX)
            ));
        }
        Some(sent).filter(|sent| *sent != *self.bits)
    }

    /// Keeps what the Bits box decoded to. Its fault matters only where the box is on show.
    fn received(&mut self, scenario: &Scenario, symbols: Vec<SymbolId>, fault: Option<Error>) {
        self.decoded = scenario.bits.is_some().then_some(symbols);
        if scenario.view == View::Decode && fault.is_some() {
            self.alert = fault;
        }
    }

    pub fn input(&self) -> Rc<Input> {
        self.input.clone()
    }

    pub fn last(&self) -> usize {
        self.story.last()
    }

    /// The step that `scenario` names.
    pub fn step(&self, scenario: &Scenario) -> usize {
        scenario.step.unwrap_or(usize::MAX).min(self.last())
    }

    pub fn frame(&self, step: usize) -> Frame {
        let mut frame = self.story.frame(step.min(self.last()));
        if let Some((verdict, cards)) = &self.verdict {
            frame.verdict = Some(verdict.clone());
            frame.cards.extend(cards.iter().cloned());
        }
        frame
    }

    /// The step at which the next or the previous symbol starts, if this view goes by symbols.
    pub fn skip(&self, step: usize, forward: bool) -> Option<usize> {
        self.story
            .skip(step, forward)
            .map(|step| step.min(self.last()))
    }

    pub fn goes_by_symbols(&self) -> bool {
        self.story.skip(0, false).is_some()
    }

    /// The message's own symbols, as a listed alphabet spells them.
    pub fn letters(&self) -> String {
        let counts = &self.input.message.counts;
        counts.spell(&mut counts.code_point_order().into_iter())
    }

    /// The edit that flips a digit of the Bits box.
    pub fn flip(&self, index: usize, scenario: &Scenario) -> Edit {
        let radix = match &self.coding {
            Some(Coding::Static { build, .. }) => build.code.radix,
            _ => scenario.base(),
        };
        digits::flip(&self.bits, index, radix)
    }

    /// `scenario` as a link can carry it, which is without its file.
    pub fn portable(&self, scenario: &Scenario) -> Scenario {
        scenario.portable(&self.input)
    }

    /// The message's counts as a weight list.
    pub fn weight_list(&self) -> String {
        Some(list::write(&self.input.message.counts, ", "))
            .filter(|list| list.len() < crate::limits::TYPED / 2)
            .unwrap_or_default()
    }

    /// The code on show as one would type it under `key`: `code`, `lengths` or `tree`. Empty if it is very large.
    pub fn code_as(&self, key: &str) -> String {
        let Some(Coding::Static { build, .. }) = &self.coding else {
            return String::new();
        };
        let code = &build.code;
        match key {
            _ if code.source.len() * code.longest() > 50_000 => String::new(),
            "tree" => {
                crate::formats::preorder::write(&crate::scene::Forest::of(code)).unwrap_or_default()
            }
            "lengths" => entries::write(&code.source, ", ", &|symbol| {
                code.lengths[symbol].to_string()
            }),
            _ => entries::write(&code.source, ", ", &|symbol| code.codeword(symbol)),
        }
    }

    /// The name of an adaptive code's alphabet.
    pub fn alphabet(&self) -> Option<&str> {
        match &self.coding {
            Some(Coding::Adaptive(run)) => Some(&run.alphabet.name),
            _ => None,
        }
    }
}
