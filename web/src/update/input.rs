//! The input modes, files and pasted text: what they were taken as, and taking them otherwise.

use crate::browser::files;
use crate::msg::InputMsg;
use crate::state::{OpenedFile, State, TaskResult};
use huffscope_core::Error;
use huffscope_core::i18n;
use huffscope_core::page::{
    DecodedFile, Document, EncodingReport, ImportKind, ImportOptions, UserText, open,
};
use huffscope_formats::listing::Column;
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
                sheets: Vec::new(),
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
                sheet: opened.import.sheet,
                ..ImportOptions::default()
            };
            take(state, opened.document, opened.decoding, wanted, Vec::new());
        }
        (InputMsg::TakeColumn(key), Some(opened)) => {
            let mut columns = opened.import.columns;
            columns
                .iter_mut()
                .for_each(|column| column.is_used = column.key() == key);
            let wanted = ImportOptions {
                taken: Some(ImportKind::Weights),
                column: Some(key),
                sheet: opened.import.sheet,
                ..ImportOptions::default()
            };
            take(state, opened.document, opened.decoding, wanted, columns);
        }
        (InputMsg::TakeSheet(name), Some(opened)) => {
            let wanted = ImportOptions {
                sheet: Some(name),
                ..ImportOptions::default()
            };
            take(state, opened.document, opened.decoding, wanted, Vec::new());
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
            | InputMsg::TakeSheet(_)
            | InputMsg::DecodeAs(_),
            _,
        ) => {}
    }
}

fn use_weights(state: &mut State) {
    // The counts of blocks would be paired up again.
    let counted = state
        .current()
        .filter(|_| state.scenario.input.block_size() == 1)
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
    take(
        state,
        Arc::new(document),
        decoding,
        ImportOptions::default(),
        Vec::new(),
    );
}

/// Takes what was opened as `wanted`, or as what it seems to be. If that fails, `columns` stay on offer.
fn take(
    state: &mut State,
    document: Arc<Document>,
    decoding: EncodingReport,
    wanted: ImportOptions,
    columns: Vec<Column>,
) {
    let wanted = ImportOptions {
        allows_class: state.scenario.is_checking(),
        ..wanted
    };
    state.file_task.start(async move |pace| {
        let mut import = open(&document, &wanted, &pace).await;
        if import.edits.is_err() {
            import.columns = columns;
        }
        TaskResult::Import(Box::new(OpenedFile {
            document,
            decoding,
            import,
            options: wanted,
            language: i18n::language(),
            led_to: None,
        }))
    });
}

/// Reads the opened file again if the language has changed, only for the words of its notes.
pub(super) fn follow_language(state: &mut State) {
    let is_stale =
        |opened: &OpenedFile| opened.language != i18n::language() && opened.led_to.is_some();
    let Some(opened) = state
        .input
        .opened
        .clone()
        .filter(|opened| is_stale(opened) && state.file_task.progress().is_none())
    else {
        return;
    };
    state.file_task.start(async move |pace| {
        let import = open(&opened.document, &opened.options, &pace).await;
        TaskResult::Translated(Box::new(OpenedFile {
            import,
            language: i18n::language(),
            ..opened
        }))
    });
}

pub(super) fn accept(state: &mut State, opened: OpenedFile) {
    let next = opened
        .import
        .edits
        .clone()
        .map(|edits| state.scenario.edited(&edits));
    state.input.opened = Some(OpenedFile {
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
