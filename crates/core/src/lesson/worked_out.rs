//! A lesson, and what the page can ask of it.

use crate::checker::Grade;
use crate::coder::{Coder, InputKind};
use crate::error::Error;
use crate::material::Material;
use crate::note::Note;
use crate::practice::assignment::Mark;
use crate::scenario::{Detail, Edit, Notation, OwnCode, Scenario, Typed, View, ViewEdit, Viewing};
use crate::story::verdict::Verdict;
use crate::story::{Direction, Frame, Picture, Story, figures};
use crate::{algorithms, limits};
use huffscope_codes::adaptive::Run;
use huffscope_codes::{Code, Radix, Source, SymbolId};
use huffscope_formats::trees::{Forest, preorder};
use huffscope_formats::{digits, entries};
use std::rc::Rc;

/// A file up to this long travels in the link. An algorithm that needs the message itself gets more.
const LONGEST_LINKED_FILE: usize = 16 << 10;
const LONGEST_LINKED_MESSAGE: usize = 256 << 10;
/// A code with more symbols × longest codeword is not put in a box to be edited.
const LARGEST_TYPED_CODE: usize = 50_000;

/// No stage holds a tree with more leaves.
const MOST_FRAMED: usize = 100;

pub struct Lesson {
    /// Whether it can be shown as a table.
    pub has_columns: bool,
    pub(crate) material: Rc<Material>,
    pub(crate) coder: Option<Rc<dyn Coder>>,
    pub(crate) story: Rc<dyn Story>,
    /// A fault that leaves something to show, such as digits that decode only in part.
    pub alert: Option<Error>,
    /// What the user should know about how the input was taken.
    pub notes: Vec<Note>,
    /// What came of the code that is to be matched, with an offer unless it is the one on show.
    pub matched: Option<Note>,
    /// Of an assignment.
    pub mark: Option<Mark>,
    /// Of an answer that was checked.
    pub grade: Option<Grade>,
    /// What the Bits or Tokens box holds.
    pub output: Typed,
    /// The symbols that the typed output decodes to, with their names.
    pub(crate) decoded: Option<(Source, Vec<SymbolId>)>,
    /// For a typed code, in every frame.
    pub(super) verdict: Option<Verdict>,
}

impl Lesson {
    pub(super) fn showing(material: Rc<Material>, frame: Frame) -> Self {
        Self {
            has_columns: false,
            material,
            coder: None,
            grade: None,
            story: Rc::new(frame),
            alert: None,
            notes: Vec::new(),
            matched: None,
            mark: None,
            output: Typed::default(),
            decoded: None,
            verdict: None,
        }
    }

    /// With nothing to show.
    pub(crate) fn of_material(material: Rc<Material>) -> Self {
        Self::showing(material, Frame::default())
    }

    /// For the next lesson to reuse.
    pub fn material(&self) -> Rc<Material> {
        self.material.clone()
    }

    pub fn last(&self) -> usize {
        self.story.last()
    }

    /// The step that `scenario` names.
    pub fn step(&self, scenario: &Scenario) -> usize {
        scenario
            .viewing
            .position
            .step
            .map_or(self.last(), |step| step.min(self.last()))
    }

    pub fn frame(&self, step: usize) -> Frame {
        let mut frame = self.story.frame(step.min(self.last()));
        if let Some(statistics) = frame.statistics_mut()
            && let Some(code) = &statistics.of_code
        {
            let characters = self
                .material
                .characters()
                .filter(|_| code.source().total() == self.material.source.total());
            statistics.list.splice(..0, figures::of(code, characters));
        }
        if let Some(verdict) = &self.verdict {
            frame = frame
                .with_verdict(verdict.text.clone())
                .with_cards(verdict.cards.iter().cloned());
            if let Some(diagram) = frame
                .diagram_mut()
                .filter(|diagram| step >= self.last() && diagram.tones.is_empty())
            {
                diagram.tones.clone_from(&verdict.lit);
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
    pub fn neighbour(&self, step: usize, direction: Direction, detail: Detail) -> usize {
        let stops = |&step: &usize| detail != Detail::Changes || self.is_change(step);
        let by_symbols = self
            .skip(step, direction)
            .filter(|_| detail == Detail::Symbols);
        by_symbols.unwrap_or_else(|| match direction {
            Direction::Forward => (step + 1..self.last()).find(stops).unwrap_or(self.last()),
            Direction::Back => (0..step).rfind(stops).unwrap_or(0),
        })
    }

    /// The pictures that are likely to take the most room, by which the stage chooses one scale for all.
    pub fn largest_pictures(&self) -> Vec<Picture> {
        // A static code's leaves are at their widest when they stand in a row.
        let steps: &[usize] = match self.code() {
            _ if self.last() == 0 || self.leaves() > MOST_FRAMED => &[],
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
                    .map_or(self.material.source.len(), |code| code.source().len())
            },
            |run| run.arrivals().len(),
        )
    }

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
    pub fn flip(&self, index: usize, viewing: &Viewing) -> Edit {
        let radix = self
            .coder
            .as_ref()
            .map_or(Radix::BINARY, |coder| coder.radix());
        Edit::View(ViewEdit::Bits(Some(
            digits::flipped(
                &self.output,
                index,
                radix,
                viewing.packing.unwrap_or_default(),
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
            LONGEST_LINKED_MESSAGE
        } else {
            LONGEST_LINKED_FILE
        };
        let mut portable = Scenario {
            input: self.material.portable(longest),
            ..scenario.clone()
        };
        if scenario.shows_code_of_file() {
            portable.rules.own_code =
                OwnCode::new(Notation::Codewords, self.code_as(Notation::Codewords));
            // Without the file's bits, Build has other steps.
            portable
                .viewing
                .position
                .step
                .take_if(|_| scenario.viewing.view == View::Build);
        }
        portable
    }

    /// The message's counts as a weight list, if that leaves room to go on typing.
    pub fn weight_list(&self) -> Typed {
        self.material.counts_as_list(", ", limits::TYPED / 2).into()
    }

    /// The code on show as one would type it. Empty if it is very large.
    pub fn code_as(&self, notation: Notation) -> Typed {
        let is_small =
            |code: &&Code| code.source().len().saturating_mul(code.longest()) <= LARGEST_TYPED_CODE;
        let Some(code) = self.code().filter(is_small) else {
            return Typed::default();
        };
        Typed::from(match notation {
            Notation::Codewords => {
                entries::write(code.source(), ", ", |symbol| code.codeword(symbol))
            }
            Notation::Lengths => entries::write(code.source(), ", ", |symbol| {
                code.length(symbol).to_string()
            }),
            Notation::Tree => preorder::write(&Forest::of(code)).unwrap_or_default(),
        })
    }
}
