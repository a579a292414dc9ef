//! A lesson: a scenario with its input read, its algorithm run, and its story ready to be stepped through.

pub(crate) mod prepare;

mod file_notes;
mod input_suggestions;
mod views;

use crate::checker::Grade;
use crate::coder::{Coder, InputKind};
use crate::error::Error;
use crate::note::Note;
use crate::parsed_input::ParsedInput;
use crate::practice::assignment::Score;
use crate::practice::class::GradedClass;
use crate::scenario::{
    CodeNotation, Edit, Scenario, StepDetail, TypedCode, UserText, View, ViewEdit, ViewOptions,
};
use crate::story::analysis::CodeAnalysis;
use crate::story::{Direction, Frame, Picture, Story, code_statistics};
use crate::{algorithms, limits};
use huffscope_codes::adaptive::Run;
use huffscope_codes::{Code, Radix, Source, SymbolId};
use huffscope_formats::trees::{Forest, preorder};
use huffscope_formats::{digits, entries};
use std::rc::Rc;

/// A file up to this long travels in the link. An algorithm that needs the message itself gets more.
const MAX_LINKED_FILE_LENGTH: usize = 16 << 10;
const MAX_LINKED_MESSAGE_LENGTH: usize = 256 << 10;
/// A code with more symbols × longest codeword is not put in a box to be edited.
const MAX_TYPED_CODE_SIZE: usize = 50_000;

const DEFAULT_MESSAGE_LENGTH: usize = 1000;

/// A tree with more leaves never fits the stage, so its steps need no common scale.
const MAX_LEAVES_FOR_ONE_SCALE: usize = 100;

/// Everything that the page shows for one scenario, at every step.
pub struct Lesson {
    /// Whether it can be shown as a table.
    pub has_columns: bool,
    pub(crate) parsed_input: Rc<ParsedInput>,
    pub(crate) coder: Option<Rc<dyn Coder>>,
    pub(crate) story: Rc<dyn Story>,
    /// A fault that leaves something to show, such as digits that decode only in part.
    pub alert: Option<Error>,
    /// The page shows the alert from this step on.
    pub first_step_of_alert: usize,
    /// What the page shows in place of the story, which is then only exported.
    pub(super) overview: Option<Frame>,
    /// What the user should know about how the input was taken.
    pub notes: Vec<Note>,
    /// What came of the code that is to be matched, with an offer unless it is the one on show.
    pub matched: Option<Note>,
    /// Of an assignment.
    pub score: Option<Score>,
    /// Of an answer that was checked.
    pub grade: Option<Grade>,
    /// Of a class's answers.
    pub class: Option<Rc<GradedClass>>,
    /// What the Bits or Tokens box holds.
    pub output: UserText,
    /// The symbols that the typed output decodes to, with their names.
    pub(crate) decoded: Option<(Source, Vec<SymbolId>)>,
    /// For a typed code, in every frame.
    pub(super) analysis: Option<CodeAnalysis>,
    /// Of the message whose expected size is among the statistics.
    pub(super) message_length: usize,
}

impl Lesson {
    pub(super) fn showing(parsed_input: Rc<ParsedInput>, frame: Frame) -> Self {
        Self {
            has_columns: false,
            parsed_input,
            coder: None,
            grade: None,
            class: None,
            story: Rc::new(frame),
            alert: None,
            first_step_of_alert: 0,
            overview: None,
            notes: Vec::new(),
            matched: None,
            score: None,
            output: UserText::default(),
            decoded: None,
            analysis: None,
            message_length: DEFAULT_MESSAGE_LENGTH,
        }
    }

    /// A lesson that has its input, but no story.
    pub(crate) fn of_input(parsed_input: Rc<ParsedInput>) -> Self {
        Self::showing(parsed_input, Frame::default())
    }

    /// For the next lesson to reuse.
    pub fn parsed_input(&self) -> Rc<ParsedInput> {
        self.parsed_input.clone()
    }

    /// The number of the last step.
    pub fn last(&self) -> usize {
        if self.overview.is_some() {
            0
        } else {
            self.story.last()
        }
    }

    /// The step that `scenario` names.
    pub fn step(&self, scenario: &Scenario) -> usize {
        scenario
            .view_options
            .position
            .step
            .map_or(self.last(), |step| step.min(self.last()))
    }

    /// The frame of a step. A step past the end gives the last frame.
    pub fn frame(&self, step: usize) -> Frame {
        let mut frame = self
            .overview
            .clone()
            .unwrap_or_else(|| self.story.frame(step.min(self.last())));
        if let Some(statistics) = frame.statistics_mut()
            && let Some(code) = &statistics.of_code
        {
            let characters = self
                .parsed_input
                .characters()
                .filter(|_| code.source().total() == self.parsed_input.source.total());
            statistics.list.splice(
                ..0,
                code_statistics::of(code, characters, self.message_length),
            );
            statistics.message_length = code.source().is_weighted().then_some(self.message_length);
        }
        let is_due = |analysis: &&CodeAnalysis| !analysis.is_of_result || step >= self.last();
        if let Some(analysis) = self.analysis.as_ref().filter(is_due) {
            frame = frame
                .with_verdict(analysis.text.clone())
                .with_cards(analysis.cards.iter().cloned());
            if let Some(diagram) = frame
                .diagram_mut()
                .filter(|diagram| step >= self.last() && diagram.tones.is_empty())
            {
                diagram.tones.clone_from(&analysis.lit);
            }
        }
        frame
    }

    /// The step at which the next or the previous symbol starts, if this view goes by symbols.
    pub fn skip(&self, step: usize, direction: Direction) -> Option<usize> {
        self.story
            .skip(step, direction)
            .map(|step| step.min(self.last()))
    }

    /// Whether something is sent or moves at this step.
    pub fn is_change(&self, step: usize) -> bool {
        self.story.is_change(step)
    }

    /// The next step that `detail` stops at, or the previous one.
    pub fn neighbour(&self, step: usize, direction: Direction, detail: StepDetail) -> usize {
        let stops = |&step: &usize| detail != StepDetail::Changes || self.is_change(step);
        let by_symbols = self
            .skip(step, direction)
            .filter(|_| detail == StepDetail::Symbols);
        by_symbols.unwrap_or_else(|| match direction {
            Direction::Forward => (step + 1..self.last()).find(stops).unwrap_or(self.last()),
            Direction::Back => (0..step).rfind(stops).unwrap_or(0),
        })
    }

    /// The pictures that are likely to take the most room, by which the stage chooses one scale for all.
    pub fn largest_pictures(&self) -> Vec<Picture> {
        // A static code's leaves are at their widest when they stand in a row.
        let steps: &[usize] = match self.code() {
            _ if self.last() == 0 || self.leaves() > MAX_LEAVES_FOR_ONE_SCALE => &[],
            // An adaptive tree grows, and would start out small at the scale of its last step.
            _ if self.run().is_some() => &[],
            Some(_) => &[2, usize::MAX],
            None => &[usize::MAX],
        };
        steps
            .iter()
            .map(|&step| self.story.frame(step.min(self.last())).picture)
            .collect()
    }

    /// The number of leaves that its tree comes to have.
    pub fn leaves(&self) -> usize {
        self.run().map_or_else(
            || {
                self.code()
                    .map_or(self.parsed_input.source.len(), |code| code.source().len())
            },
            |run| run.arrivals().len(),
        )
    }

    /// Whether [`skip`](Self::skip) can move from symbol to symbol.
    pub fn goes_by_symbols(&self) -> bool {
        self.story.skip(0, Direction::Back).is_some()
    }

    /// The static code on show.
    pub fn code(&self) -> Option<&Code> {
        self.coder.as_ref()?.prefix_code()
    }

    /// The adaptive code on show.
    pub fn run(&self) -> Option<&Run> {
        Some(self.coder.as_ref()?.adaptive_run()?)
    }

    /// The edit that flips a digit of the Bits box.
    pub fn flip(&self, index: usize, view_options: &ViewOptions) -> Edit {
        let radix = self
            .coder
            .as_ref()
            .map_or(Radix::BINARY, |coder| coder.radix());
        Edit::View(ViewEdit::Bits(Some(
            digits::flipped(
                &self.output,
                index,
                radix,
                view_options.packing.unwrap_or_default(),
            )
            .into(),
        )))
    }

    /// Its own `scenario` as a link can carry it, which is without its file.
    pub fn portable(&self, scenario: &Scenario) -> Scenario {
        if scenario.input.sample.is_some() {
            scenario.clone()
        } else {
            self.without_file(scenario)
        }
    }

    /// A compressed file leaves its table, as a typed code with weights.
    pub(super) fn without_file(&self, scenario: &Scenario) -> Scenario {
        let longest = if algorithms::entry(scenario.rules.algorithm).input == InputKind::Message {
            MAX_LINKED_MESSAGE_LENGTH
        } else {
            MAX_LINKED_FILE_LENGTH
        };
        let mut portable = Scenario {
            input: self.parsed_input.portable(longest),
            ..scenario.clone()
        };
        if scenario.shows_code_of_file() {
            portable.rules.typed_code = TypedCode::new(
                CodeNotation::Codewords,
                self.code_as(CodeNotation::Codewords),
            );
            // Without the file's bits, Build has other steps.
            portable
                .view_options
                .position
                .step
                .take_if(|_| scenario.view_options.view == View::Build);
        }
        portable
    }

    /// The message's counts as a weight list, if that leaves room to go on typing.
    pub fn weight_list(&self) -> UserText {
        self.parsed_input
            .counts_as_list(", ", limits::TYPED / 2)
            .into()
    }

    /// The code on show as one would type it. Empty if it is very large.
    pub fn code_as(&self, notation: CodeNotation) -> UserText {
        let is_small = |code: &&Code| {
            code.source().len().saturating_mul(code.longest()) <= MAX_TYPED_CODE_SIZE
        };
        let Some(code) = self.code().filter(is_small) else {
            return UserText::default();
        };
        UserText::from(match notation {
            CodeNotation::Codewords => {
                entries::write(code.source(), ", ", |symbol| code.codeword(symbol))
            }
            CodeNotation::Lengths => entries::write(code.source(), ", ", |symbol| {
                code.length(symbol).to_string()
            }),
            CodeNotation::Tree => preorder::write(&Forest::of(code)).unwrap_or_default(),
        })
    }
}
