//! How a file or a paste was taken, and the ways to take it otherwise.

use super::controls::{Button, choice};
use super::markup::{div, paragraph};
use crate::msg::{Dispatch, InputMsg};
use crate::state::OpenedFile;
use huffscope_codes::Unit;
use huffscope_core::i18n::tr;
use huffscope_core::page::{
    Choice, ChoiceOption, ENCODINGS, ImportKind, WorkbookSheet, encoding_name, import_report,
};
use huffscope_formats::encoding::Candidate;
use huffscope_formats::sniff::Sniffed;
use huffscope_formats::symbol::excerpt;
use yew::prelude::*;

fn encodings(chosen: Option<&str>) -> Choice<InputMsg> {
    let as_text = |&(label, name): &(&'static str, &str)| ChoiceOption {
        key: label.into(),
        name: name.into(),
        is_chosen: chosen == Some(label),
        effect: InputMsg::DecodeAs(Sniffed::Text(label)),
    };
    let as_bytes = ChoiceOption {
        key: String::new(),
        name: tr!(encoding_none),
        is_chosen: chosen.is_none(),
        effect: InputMsg::DecodeAs(Sniffed::Binary),
    };
    Choice {
        label: tr!(encoding),
        options: ENCODINGS.iter().map(as_text).chain([as_bytes]).collect(),
    }
}

fn encoding_choices(dispatch: &Dispatch, candidates: &[Candidate]) -> Html {
    let button = |Candidate { label, words }: &Candidate| {
        let encoding = encoding_name(label).unwrap_or(label);
        Button::new(tr!(encoding_sample, encoding, words))
            .dispatches(dispatch, InputMsg::DecodeAs(Sniffed::Text(label)))
    };
    div(
        "notice",
        [paragraph("", tr!(encoding_close_call))]
            .into_iter()
            .chain(candidates.iter().map(button))
            .collect(),
    )
}

fn sheets(opened: &OpenedFile) -> Choice<InputMsg> {
    let option = |sheet: &WorkbookSheet| ChoiceOption {
        key: sheet.name.clone(),
        name: excerpt(&sheet.name),
        is_chosen: opened.import.sheet.as_ref() == Some(&sheet.name),
        effect: InputMsg::TakeSheet(sheet.name.clone()),
    };
    Choice {
        label: tr!(sheet_chooser),
        options: opened.document.sheets.iter().map(option).collect(),
    }
}

fn use_as(dispatch: &Dispatch, other: ImportKind) -> Html {
    let label = match other {
        ImportKind::Weights => tr!(opened_use_as_weights),
        ImportKind::Class => tr!(opened_use_as_class),
        ImportKind::Code => tr!(opened_use_as_code),
        ImportKind::Text | ImportKind::Tree | ImportKind::Export => tr!(opened_use_as_text),
    };
    Button::new(label).dispatches(dispatch, InputMsg::TakeAs(other))
}

pub fn notices(dispatch: &Dispatch, opened: &OpenedFile, unit: Unit) -> Vec<Html> {
    let OpenedFile {
        document,
        decoding,
        import,
        ..
    } = opened;
    // A workbook is no text.
    let is_offered = |&&other: &&ImportKind| {
        document.text.is_some() || !document.sheets.is_empty() && other != ImportKind::Text
    };
    let others = import.others.iter().filter(is_offered);
    let columns = Choice::of_columns(&import.columns, InputMsg::TakeColumn);
    let is_plain_file = !document.name.is_empty() && document.sheets.is_empty();
    // A part that is not shown keeps its place, so that a list keeps the focus when others come and go.
    let parts = [
        Some(paragraph(
            "",
            import_report(document, decoding, import, unit),
        )),
        (document.sheets.len() > 1).then(|| choice(dispatch, sheets(opened))),
        columns.map(|columns| choice(dispatch, columns)),
        Some(others.map(|&other| use_as(dispatch, other)).collect()),
        is_plain_file.then(|| choice(dispatch, encodings(decoding.encoding))),
    ];
    let candidates = &decoding.candidates;
    let doubt = (!candidates.is_empty()).then(|| encoding_choices(dispatch, candidates));
    vec![
        div("notice", parts.map(Option::unwrap_or_default).into()),
        doubt.unwrap_or_default(),
    ]
}
