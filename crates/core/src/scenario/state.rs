//! The whole of what was asked.

use super::groups::{ByHand, CodeRules, Input, Presentation, Viewing};
use crate::scenario::Algorithm;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Scenario {
    pub input: Input,
    pub rules: CodeRules,
    pub by_hand: ByHand,
    pub viewing: Viewing,
    pub presentation: Presentation,
}

impl Scenario {
    /// Whether the code on show is one that a compressed file holds.
    pub fn shows_code_of_file(&self) -> bool {
        self.input.look.is_inside
            && self.rules.algorithm == Algorithm::CUSTOM
            && self.rules.own_code.is_empty()
    }

    /// Whether the two differ at most in the step and in how the lesson is shown.
    pub fn same_lesson(&self, other: &Self) -> bool {
        let mut this = self.clone();
        this.viewing.position.step = other.viewing.position.step;
        this.presentation = other.presentation.clone();
        this == *other
    }
}
