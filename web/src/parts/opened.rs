//! How a file or a paste was taken, and the ways to take it otherwise.

use super::controls::{Button, choice};
use super::markup::{div, paragraph};
use crate::browser::files::{ENCODINGS, encoding_name};
use crate::msg::{InputMsg, Send};
use crate::state::Opened;
use huffscope_codes::Unit;
use huffscope_core::page::{Alternative, Choice, Decoding, Taken};
use huffscope_core::words::say;
use huffscope_formats::encoding::{Rival, Strays};
use huffscope_formats::sniff::Sniffed;
use yew::prelude::*;

fn how_taken(opened: &Opened, unit: Unit) -> String {
    let document = &opened.document;
    let name = if document.name.is_empty() {
        say!(opened_paste)
    } else {
        document.name.clone()
    };
    let taken = match opened.taken {
        _ if opened.decoding.is_office => return say!(opened_office, name),
        _ if document.text.is_none() => return say!(opened_binary, name),
        Taken::Text if unit == Unit::Bytes => "bytes",
        Taken::Text => "text",
        Taken::Weights => "weights",
        Taken::Code => "code",
        Taken::Tree => "tree",
        Taken::Export => "export",
    };
    match opened.decoding.encoding.and_then(encoding_name) {
        Some(encoding) => say!(opened_in_encoding, name, taken, encoding),
        None => say!(opened, name, taken),
    }
}

fn odd_bytes(
    Decoding { strays, nuls, .. }: &Decoding,
    taken: Taken,
) -> impl Iterator<Item = String> {
    let fate = if taken == Taken::Text {
        "kept"
    } else {
        "skipped"
    };
    let strays = strays.map(|Strays { count, first }| {
        say!(
            opened_strays,
            count,
            line = first.line,
            character = first.character
        )
    });
    let nuls = nuls.map(|Strays { count, first }| {
        say!(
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
    let as_text = |&(label, name): &(&'static str, &str)| Alternative {
        key: label.into(),
        name: name.into(),
        is_chosen: chosen == Some(label),
        effect: InputMsg::DecodeAs(Sniffed::Text(label)),
    };
    let as_bytes = Alternative {
        key: String::new(),
        name: say!(encoding_none),
        is_chosen: chosen.is_none(),
        effect: InputMsg::DecodeAs(Sniffed::Binary),
    };
    Choice {
        label: say!(encoding),
        alternatives: ENCODINGS.iter().map(as_text).chain([as_bytes]).collect(),
    }
}

fn close_call(send: &Send, rivals: &[Rival]) -> Html {
    let button = |Rival { label, words }: &Rival| {
        let encoding = encoding_name(label).unwrap_or(label);
        Button::new(say!(encoding_sample, encoding, words))
            .sends(send, InputMsg::DecodeAs(Sniffed::Text(label)))
    };
    div(
        "notice",
        [paragraph("", say!(encoding_close_call))]
            .into_iter()
            .chain(rivals.iter().map(button))
            .collect(),
    )
}

fn use_as(send: &Send, other: Taken) -> Html {
    let label = match other {
        Taken::Weights => say!(opened_use_as_weights),
        Taken::Code => say!(opened_use_as_code),
        Taken::Text | Taken::Tree | Taken::Export => say!(opened_use_as_text),
    };
    Button::new(label).sends(send, InputMsg::TakeAs(other))
}

pub fn notices(send: &Send, opened: &Opened, unit: Unit) -> Vec<Html> {
    let mut sentences = vec![how_taken(opened, unit)];
    sentences.extend(opened.note.clone());
    sentences.extend(odd_bytes(&opened.decoding, opened.taken));
    let mut parts = vec![paragraph("", sentences.join(" "))];
    parts.extend(
        Choice::of_columns(&opened.columns, InputMsg::TakeColumn)
            .map(|columns| choice(send, columns)),
    );
    if opened.document.text.is_some() {
        parts.extend(opened.others.iter().map(|&other| use_as(send, other)));
    }
    if !opened.document.name.is_empty() {
        parts.push(choice(send, encodings(opened.decoding.encoding)));
    }
    let rivals = &opened.decoding.rivals;
    [div("notice", parts)]
        .into_iter()
        .chain((!rivals.is_empty()).then(|| close_call(send, rivals)))
        .collect()
}
