//! Where the input came from, and what was there before.

use huffscope_core::Error;
use huffscope_core::page::{
    Document, Edit, EncodingReport, Import, ImportKind, ImportOptions, Input, InputEdit, Language,
    Scenario, UserText,
};
use std::sync::Arc;

/// A file, or pasted text.
#[derive(Clone)]
pub struct OpenedFile {
    /// Without a name, it was pasted.
    pub document: Arc<Document>,
    pub decoding: EncodingReport,
    /// What it was last taken as.
    pub import: Import,
    /// How it was asked to be taken.
    pub options: ImportOptions,
    /// The language of the notes in `import`.
    pub language: Language,
    /// The scenario that it led to; `None` while it has not been accepted.
    pub led_to: Option<Scenario>,
}

impl OpenedFile {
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
        let has_same_code = !matches!(self.import.taken, ImportKind::Tree | ImportKind::Code)
            || led_to.rules.typed_code == scenario.rules.typed_code;
        if self.import.taken == ImportKind::Class {
            return scenario.is_checking() && scenario.view_options.class.is_some();
        }
        *text == scenario.input.text
            && *file == scenario.input.file
            && *weights == scenario.input.weights
            && has_same_code
    }
}

/// What the other input mode held, so that switching back loses nothing.
#[derive(Default)]
struct SavedInput {
    text: Option<UserText>,
    file: Option<Arc<Document>>,
    weights: Option<UserText>,
}

#[derive(Default)]
pub struct InputState {
    pub opened: Option<OpenedFile>,
    /// Why a link or a file was not taken.
    pub error: Option<Error>,
    /// Whether a book's code has just been typed, so that its settings are to be used once they are found.
    pub is_matching: bool,
    saved: SavedInput,
}

impl InputState {
    pub(super) fn follow(&mut self, scenario: &Scenario) {
        self.opened.take_if(|opened| !opened.is_behind(scenario));
    }

    /// The scenario with weights: those from before if the text is still the same, and else its `counts`.
    pub fn switch_to_weights(
        &mut self,
        scenario: &Scenario,
        counts: impl FnOnce() -> UserText,
    ) -> Scenario {
        let Input { text, file, .. } = scenario.input.clone();
        let is_unchanged =
            self.saved.text.is_none() || self.saved.text == text && self.saved.file == file;
        let weights = self
            .saved
            .weights
            .take()
            .filter(|_| is_unchanged)
            .unwrap_or_else(counts);
        self.saved = SavedInput {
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
        let saved = &mut self.saved;
        if file.is_some() || text.as_ref().is_some_and(|text| !text.is_empty()) {
            saved.text = text;
            saved.file = file;
        }
        saved.weights = weights;
        saved.text = saved
            .file
            .is_none()
            .then(|| saved.text.take().unwrap_or_default());
        let mut next = scenario.edited(&[Edit::Input(InputEdit::Weights(None))]);
        next.input.text = saved.text.clone();
        next.input.file = saved.file.clone();
        next
    }
}
