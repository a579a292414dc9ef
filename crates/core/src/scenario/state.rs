//! The scenario: everything that a link can say.

use super::algorithm::Algorithm;
use super::groups::{CodeRules, Input, ManualChoices, Presentation, ViewOptions};

/// Everything that the user has asked for. The page is a function of this.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Scenario {
    /// The message and the weights.
    pub input: Input,
    /// How they are coded.
    pub rules: CodeRules,
    /// The choices about one tree.
    pub by_hand: ManualChoices,
    /// The view and its options.
    pub view_options: ViewOptions,
    /// How the lesson is shown.
    pub presentation: Presentation,
}

impl Scenario {
    /// Whether the code on show is one that a compressed file holds.
    pub fn shows_code_of_file(&self) -> bool {
        self.input.file_selection.shows_codes
            && self.rules.algorithm == Algorithm::CUSTOM
            && self.rules.typed_code.is_empty()
    }

    /// Whether the two differ at most in the step and in how the lesson is shown.
    pub fn same_lesson(&self, other: &Self) -> bool {
        let mut this = self.clone();
        this.view_options.position.step = other.view_options.position.step;
        this.presentation = other.presentation.clone();
        this == *other
    }
}
