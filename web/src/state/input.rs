//! Where the input came from, and what was there before.

use huffscope_core::Error;
use huffscope_core::page::{Decoding, Document, Edit, Input, InputEdit, Scenario, Taken, Typed};
use huffscope_formats::listing::Column;
use std::sync::Arc;

/// A file, or pasted text.
#[derive(Clone)]
pub struct Opened {
    /// Without a name, it was pasted.
    pub document: Arc<Document>,
    pub decoding: Decoding,
    pub taken: Taken,
    /// What else it could be taken as.
    pub others: Vec<Taken>,
    pub note: Option<String>,
    /// The columns that could give the weights, if there are several.
    pub columns: Vec<Column>,
    /// The scenario that it led to; `None` while it has not been accepted.
    pub led_to: Option<Scenario>,
}

impl Opened {
    /// Whether the input of `scenario` still comes from here.
    fn is_behind(&self, scenario: &Scenario) -> bool {
        let Some(led_to) = &self.led_to else {
            return false;
        };
        let Input {
            text,
            file,
            weights,
            ..
        } = &led_to.input;
        let has_same_code = !matches!(self.taken, Taken::Tree | Taken::Code)
            || led_to.rules.own_code == scenario.rules.own_code;
        *text == scenario.input.text
            && *file == scenario.input.file
            && *weights == scenario.input.weights
            && has_same_code
    }
}

/// What the other input mode held, so that switching back loses nothing.
#[derive(Default)]
struct Stash {
    text: Option<Typed>,
    file: Option<Arc<Document>>,
    weights: Option<Typed>,
}

#[derive(Default)]
pub struct InputState {
    pub opened: Option<Opened>,
    /// Why a link or a file was not taken.
    pub refusal: Option<Error>,
    /// Whether a book's code has just been typed, so that its settings are to be used once they are found.
    pub is_matching: bool,
    stash: Stash,
}

impl InputState {
    pub(super) fn follow(&mut self, scenario: &Scenario) {
        self.opened.take_if(|opened| !opened.is_behind(scenario));
    }

    /// The scenario with weights: those from before if the text is still the same, and else its `counts`.
    pub fn switch_to_weights(
        &mut self,
        scenario: &Scenario,
        counts: impl FnOnce() -> Typed,
    ) -> Scenario {
        let Input { text, file, .. } = scenario.input.clone();
        let is_unchanged =
            self.stash.text.is_none() || self.stash.text == text && self.stash.file == file;
        let weights = self
            .stash
            .weights
            .take()
            .filter(|_| is_unchanged)
            .unwrap_or_else(counts);
        self.stash = Stash {
            text,
            file,
            weights: None,
        };
        scenario.edited(&[
            Edit::Input(InputEdit::Weights(Some(weights))),
            Edit::Input(InputEdit::Text(None)),
        ])
    }

    /// The scenario with the message that stands beside its weights, or else the one from before.
    pub fn switch_to_text(&mut self, scenario: &Scenario) -> Scenario {
        let Input {
            text,
            file,
            weights,
            ..
        } = scenario.input.clone();
        let stash = &mut self.stash;
        if file.is_some() || text.as_ref().is_some_and(|text| !text.is_empty()) {
            stash.text = text;
            stash.file = file;
        }
        stash.weights = weights;
        stash.text = stash
            .file
            .is_none()
            .then(|| stash.text.take().unwrap_or_default());
        let mut next = scenario.edited(&[Edit::Input(InputEdit::Weights(None))]);
        next.input.text = stash.text.clone();
        next.input.file = stash.file.clone();
        next
    }
}
