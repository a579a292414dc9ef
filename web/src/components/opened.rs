//! How a file or a paste was taken, and the ways to take it otherwise.

use super::controls::{Button, choice};
use super::markup::{div, paragraph};
use crate::browser::files::{ENCODINGS, encoding_name};
use crate::msg::{Dispatch, InputMsg};
use crate::state::OpenedFile;
use huffscope_codes::Unit;
use huffscope_core::i18n::tr;
use huffscope_core::page::{Choice, ChoiceOption, EncodingReport, ImportKind};
use huffscope_formats::encoding::{Candidate, Strays};
use huffscope_formats::sniff::Sniffed;
use yew::prelude::*;

fn import_summary(opened: &OpenedFile, unit: Unit) -> String {
    let document = &opened.document;
    let name = if document.name.is_empty() {
        tr!(opened_paste)
    } else {
        document.name.clone()
    };
    let taken = match opened.taken {
        _ if opened.decoding.is_office => return tr!(opened_office, name),
        _ if document.text.is_none() => return tr!(opened_binary, name),
        ImportKind::Text if unit == Unit::Bytes => "bytes",
        ImportKind::Text => "text",
        ImportKind::Weights => "weights",
        ImportKind::Code => "code",
        ImportKind::Tree => "tree",
        ImportKind::Export => "export",
    };
    match opened.decoding.encoding.and_then(encoding_name) {
        Some(encoding) => tr!(opened_in_encoding, name, taken, encoding),
        None => tr!(opened, name, taken),
    }
}

fn stray_bytes(
    EncodingReport { strays, nuls, .. }: &EncodingReport,
    taken: ImportKind,
) -> impl Iterator<Item = String> {
    let fate = if taken == ImportKind::Text {
        "kept"
    } else {
        "skipped"
    };
    let strays = strays.map(|Strays { count, first }| {
        tr!(
            opened_strays,
            count,
            line = first.line,
            character = first.character
        )
    });
    let nuls = nuls.map(|Strays { count, first }| {
        tr!(
            opened_nuls,
            count,
            line = first.line,
            character = first.character,
            fate
        )
    });
    strays.into_iter().chain(nuls)
}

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

fn use_as(dispatch: &Dispatch, other: ImportKind) -> Html {
    let label = match other {
        ImportKind::Weights => tr!(opened_use_as_weights),
        ImportKind::Code => tr!(opened_use_as_code),
        ImportKind::Text | ImportKind::Tree | ImportKind::Export => tr!(opened_use_as_text),
    };
    Button::new(label).dispatches(dispatch, InputMsg::TakeAs(other))
}

pub fn notices(dispatch: &Dispatch, opened: &OpenedFile, unit: Unit) -> Vec<Html> {
    let mut sentences = vec![import_summary(opened, unit)];
    sentences.extend(opened.note.clone());
    sentences.extend(stray_bytes(&opened.decoding, opened.taken));
    let mut parts = vec![paragraph("", sentences.join(" "))];
    parts.extend(
        Choice::of_columns(&opened.columns, InputMsg::TakeColumn)
            .map(|columns| choice(dispatch, columns)),
    );
    if opened.document.text.is_some() {
        parts.extend(opened.others.iter().map(|&other| use_as(dispatch, other)));
    }
    if !opened.document.name.is_empty() {
        parts.push(choice(dispatch, encodings(opened.decoding.encoding)));
    }
    let candidates = &opened.decoding.candidates;
    [div("notice", parts)]
        .into_iter()
        .chain((!candidates.is_empty()).then(|| encoding_choices(dispatch, candidates)))
        .collect()
}
