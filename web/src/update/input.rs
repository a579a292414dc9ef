//! The input modes, files and pasted text: what they were taken as, and taking them otherwise.

use crate::browser::files;
use crate::msg::InputMsg;
use crate::state::{OpenedFile, State, TaskResult};
use huffscope_core::Error;
use huffscope_core::page::{
    DecodedFile, Document, EncodingReport, Import, ImportKind, ImportOptions, UserText, open,
};
use huffscope_formats::text::normalize;
use std::sync::Arc;

pub(super) fn update(state: &mut State, msg: InputMsg) {
    let has_weights = state.scenario.input.weights.is_some();
    match (msg, state.input.opened.clone()) {
        (InputMsg::UseText, _) if has_weights => {
            let next = state.input.switch_to_text(&state.scenario);
            state.go_to(next);
        }
        (InputMsg::UseWeights, _) if !has_weights => use_weights(state),
        (InputMsg::FlipDigit(index), _) => flip(state, index),
        (InputMsg::Open(file), _) => state
            .file_task
            .start(async move |pace| TaskResult::File(files::read(file, pace).await)),
        (InputMsg::Paste(text), _) => {
            let document = Document {
                name: String::new(),
                text: Some(normalize(&text).into()),
                bytes: text.into(),
            };
            receive(
                state,
                DecodedFile {
                    document,
                    decoding: EncodingReport::default(),
                },
            );
        }
        (InputMsg::TakeAs(taken), Some(opened)) => {
            let wanted = ImportOptions {
                taken: Some(taken),
                column: None,
            };
            take(
                state,
                OpenedFile {
                    columns: Vec::new(),
                    ..opened
                },
                wanted,
            );
        }
        (InputMsg::TakeColumn(key), Some(mut opened)) => {
            opened
                .columns
                .iter_mut()
                .for_each(|column| column.is_used = column.key() == key);
            take(
                state,
                opened,
                ImportOptions {
                    taken: Some(ImportKind::Weights),
                    column: Some(key),
                },
            );
        }
        (InputMsg::DecodeAs(sniffed), Some(opened)) => {
            state.file_task.start(async move |pace| {
                TaskResult::File(files::decode_again(&opened.document, sniffed, pace).await)
            });
        }
        (
            InputMsg::UseText
            | InputMsg::UseWeights
            | InputMsg::TakeAs(_)
            | InputMsg::TakeColumn(_)
            | InputMsg::DecodeAs(_),
            _,
        ) => {}
    }
}

fn use_weights(state: &mut State) {
    // The counts of blocks would be paired up again.
    let counted = state
        .current()
        .filter(|_| !state.scenario.input.unit.is_block())
        .cloned();
    let counts = || counted.map_or_else(UserText::default, |lesson| lesson.weight_list());
    let next = state.input.switch_to_weights(&state.scenario, counts);
    state.go_to(next);
}

fn flip(state: &mut State, index: usize) {
    if let Some(edit) = state
        .current()
        .map(|lesson| lesson.flip(index, &state.scenario.view_options))
    {
        state.history.is_typing = false;
        state.go_to(state.scenario.edited(&[edit]));
    }
}

pub(super) fn receive(state: &mut State, DecodedFile { document, decoding }: DecodedFile) {
    let opened = OpenedFile {
        document: Arc::new(document),
        decoding,
        taken: ImportKind::Text,
        others: Vec::new(),
        note: None,
        columns: Vec::new(),
        led_to: None,
    };
    take(state, opened, ImportOptions::default());
}

/// Takes what was opened as `wanted`, or as what it seems to be.
fn take(state: &mut State, opened: OpenedFile, wanted: ImportOptions) {
    state.file_task.start(async move |pace| {
        let found = open(&opened.document, &wanted, &pace).await;
        TaskResult::Import(Box::new(opened), found)
    });
}

pub(super) fn accept(state: &mut State, opened: OpenedFile, import: Import) {
    let Import {
        taken,
        edits,
        note,
        columns,
        others,
    } = import;
    // When a column cannot be read, the others stay on offer.
    let columns = if edits.is_ok() {
        columns
    } else {
        opened.columns
    };
    let next = edits.map(|edits| state.scenario.edited(&edits));
    state.input.opened = Some(OpenedFile {
        taken,
        others,
        note,
        columns,
        led_to: next.clone().ok(),
        ..opened
    });
    match next {
        Ok(next) => state.go_to(next),
        Err(error) => show_error(state, error),
    }
}

pub(super) fn show_error(state: &mut State, error: Error) {
    state.input.error = Some(error);
    state.refresh();
}
