//! What follows from a scenario and the registry: the exercise, the algorithm on show, and the default input.

use crate::algorithms;
use crate::algorithms::entry;
use crate::algorithms::huffman::HuffmanSettings;
use crate::coder::{AlgorithmEntry, InputKind};
use crate::i18n::{algorithm_name, tr};
use crate::scenario::generate::SeededRng;
use crate::scenario::{
    Algorithm, CodeNotation, CodeRules, Input, ParameterValue, Presentation, Scenario, Task,
    TypedCode, UserText, View, ViewOptions, Worksheet, generate,
};

const OPENING_TEXT: &str = "ABRACADABRA";

/// The algorithm that an exercise is about: `chosen` if it has that exercise, and else the first that does.
pub(crate) fn algorithm_for(task: Task, chosen: Algorithm) -> Algorithm {
    let mut candidates = [entry(chosen)].into_iter().chain(algorithms::entries());
    candidates
        .find(|entry| entry.exercises.contains(&task))
        .map_or(chosen, |entry| entry.algorithm)
}

/// Resets the parameters that were typed for the previous input, such as an alphabet.
pub(crate) fn reset_typed_parameters(rules: &mut CodeRules) {
    for parameter in algorithms::parameters().filter(|parameter| parameter.is_text) {
        rules.parameters.set(ParameterValue {
            key: parameter.key,
            text: None,
        });
    }
}

impl Scenario {
    /// The exercise that was chosen, or else the algorithm's first.
    pub fn task(&self) -> Task {
        let first = entry(self.rules.algorithm)
            .exercises
            .first()
            .filter(|_| self.view_options.answer.is_none());
        self.view_options
            .task
            .or(first.copied())
            .unwrap_or(Task::Check)
    }

    /// Whether Check my answer is on show.
    pub fn is_checking(&self) -> bool {
        self.view_options.view == View::Practice && self.task() == Task::Check
    }

    /// The algorithm on show, which in Practice is that of the exercise.
    pub fn algorithm(&self) -> Algorithm {
        if self.view_options.view == View::Practice
            && entry(self.rules.algorithm).has_view(View::Practice)
        {
            algorithm_for(self.task(), self.rules.algorithm)
        } else {
            self.rules.algorithm
        }
    }

    /// What the code on show is called: by its algorithm, unless it is that of a compressed file.
    pub fn code_name(&self) -> String {
        if self.shows_code_of_file() {
            tr!(inside_code_name)
        } else {
            algorithm_name(self.algorithm())
        }
    }

    /// The registry's entry for the algorithm on show.
    pub fn entry(&self) -> &'static AlgorithmEntry {
        entry(self.algorithm())
    }

    /// The assignment of its worksheet, as a teacher gives it out.
    pub fn assignment(&self) -> Self {
        let ViewOptions {
            problems,
            worksheet,
            ..
        } = &self.view_options;
        let worksheet = Worksheet {
            kinds: worksheet.kinds.clone(),
            count: worksheet.count,
            ..Worksheet::default()
        };
        Self {
            rules: HuffmanSettings::of(&self.rules)
                .without_heap()
                .rules_for(Algorithm::HUFFMAN),
            view_options: ViewOptions {
                view: View::Assignment,
                language: self.view_options.language,
                problems: *problems,
                worksheet,
                ..ViewOptions::default()
            },
            presentation: Presentation {
                theme: self.presentation.theme,
                ..Presentation::default()
            },
            ..Self::default()
        }
    }

    /// Fills in what follows from the rest: the opening example, or the problem that a seed stands for.
    pub(crate) fn fill_defaults(&mut self) {
        if let Some(seed) = self.view_options.problems.seed
            && self.view_options.view == View::Practice
            && self.task() != Task::Check
        {
            self.generate_problem(seed);
        }
        let entry = entry(self.rules.algorithm);
        self.input.takes_numbers = entry.takes_numbers;
        // Without an Encode view of its own, an algorithm encodes in Build.
        if self.view_options.view == View::Encode && !entry.has_view(View::Encode) {
            self.view_options.view = View::Build;
        }
        let Input {
            text,
            file,
            weights,
            sample,
            file_selection,
            ..
        } = &mut self.input;
        if let Some(sample) = sample {
            *file = Some(sample.document());
            *text = None;
            *weights = None;
            file_selection.shows_codes = true;
        }
        if entry.input == InputKind::Code {
            if self.rules.typed_code.given().is_none() {
                self.rules.typed_code =
                    TypedCode::new(CodeNotation::Codewords, UserText::default());
            }
        } else if text.is_none()
            && weights.is_none()
            && file.is_none()
            && self.view_options.view != View::Assignment
        {
            let only_decodes = (entry.input == InputKind::Message || entry.takes_numbers)
                && entry.output.typed(&self.view_options).is_some();
            *text = Some(if only_decodes { "" } else { OPENING_TEXT }.into());
        }
    }

    fn generate_problem(&mut self, seed: u64) {
        let task = self.task();
        let problem = match self.entry().problem {
            Some(problem) => problem(
                &mut SeededRng::new(seed, 0),
                self.view_options.problems.size,
            ),
            None => generate::exercise(seed, task, self.view_options.problems, self.rules.radix),
        };
        self.input = Input {
            order: self.input.order,
            lacks_file: self.input.lacks_file,
            ..problem
        };
        reset_typed_parameters(&mut self.rules);
        if self.rules.algorithm == Algorithm::CUSTOM {
            self.rules.algorithm = Algorithm::HUFFMAN;
            self.view_options.task = Some(task);
        }
    }
}
