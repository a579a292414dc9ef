//! The whole of what was asked.

use super::generate;
use super::groups::{
    ByHand, CodeRules, Input, Notation, OwnCode, Presentation, Viewing, Worksheet,
};
use super::options::{Algorithm, Task, View};
use super::typed::Typed;

const OPENING_TEXT: &str = "ABRACADABRA";

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Scenario {
    pub input: Input,
    pub rules: CodeRules,
    pub by_hand: ByHand,
    pub viewing: Viewing,
    pub presentation: Presentation,
}

impl Scenario {
    /// The exercise that was chosen, or else the one that suits.
    pub fn task(&self) -> Task {
        self.viewing.task.unwrap_or(match self.rules.algorithm {
            _ if self.viewing.answer.is_some() => Task::Check,
            Algorithm::Huffman => Task::Tree,
            Algorithm::Fano => Task::Cuts,
            Algorithm::Fgk => Task::Fgk,
            Algorithm::Vitter => Task::Vitter,
            _ => Task::Encode,
        })
    }

    /// The algorithm on show, which in Practice is that of the exercise.
    pub fn algorithm(&self) -> Algorithm {
        match self.viewing.view {
            View::Practice => self.task().algorithm(self.rules.algorithm),
            _ => self.rules.algorithm,
        }
    }

    /// Whether the code on show is one that a compressed file holds.
    pub fn shows_code_of_file(&self) -> bool {
        self.input.look.is_inside
            && self.rules.algorithm == Algorithm::Custom
            && self.rules.own_code.is_empty()
    }

    /// The assignment of its worksheet, as a teacher gives it out.
    pub fn assignment(&self) -> Self {
        let Viewing {
            problems,
            worksheet,
            ..
        } = &self.viewing;
        let worksheet = Worksheet {
            kinds: worksheet.kinds.clone(),
            count: worksheet.count,
            ..Worksheet::default()
        };
        Self {
            rules: CodeRules::default().by_book(self.rules.book, self.rules.overrides),
            viewing: Viewing {
                view: View::Assignment,
                language: self.viewing.language,
                problems: *problems,
                worksheet,
                ..Viewing::default()
            },
            presentation: Presentation {
                theme: self.presentation.theme,
                ..Presentation::default()
            },
            ..Self::default()
        }
    }

    /// Whether the two differ at most in the step and in how the lesson is shown.
    pub fn same_lesson(&self, other: &Self) -> bool {
        let mut this = self.clone();
        this.viewing.position.step = other.viewing.position.step;
        this.presentation = other.presentation.clone();
        this == *other
    }

    /// Fills in what follows from the rest: the opening example, or the problem that a seed stands for.
    pub(super) fn settle(&mut self) {
        if let Some(seed) = self.viewing.problems.seed
            && self.viewing.view == View::Practice
            && self.task() != Task::Check
        {
            self.pose(seed);
        }
        let Input {
            text,
            file,
            weights,
            sample,
            look,
            ..
        } = &mut self.input;
        if let Some(sample) = sample {
            *file = Some(sample.document());
            *text = None;
            *weights = None;
            look.is_inside = true;
        }
        if self.rules.algorithm == Algorithm::Custom {
            if self.rules.own_code.given().is_none() {
                self.rules.own_code = OwnCode::new(Notation::Codewords, Typed::default());
            }
        } else if text.is_none()
            && weights.is_none()
            && file.is_none()
            && self.viewing.view != View::Assignment
        {
            let is_receiving = self.rules.algorithm.is_adaptive() && self.viewing.bits.is_some();
            *text = Some(if is_receiving { "" } else { OPENING_TEXT }.into());
        }
    }

    fn pose(&mut self, seed: u64) {
        let task = self.task();
        let posed = generate::exercise(seed, task, self.viewing.problems, self.rules.radix);
        self.input = Input {
            order: self.input.order,
            lacks_file: self.input.lacks_file,
            ..posed
        };
        self.rules.alphabet = None;
        if self.rules.algorithm == Algorithm::Custom {
            self.rules.algorithm = Algorithm::Huffman;
            self.viewing.task = Some(task);
        }
    }
}
