//! What the page has to say about the input: an alert, work in progress, and how a file was taken.

use super::controls::{Button, choice, offer};
use super::markup::{div, paragraph};
use crate::browser::files::ENCODINGS;
use crate::msg::{InputMsg, Msg, Send};
use crate::state::{Opened, State};
use huffscope_codes::{Progress, Unit};
use huffscope_core::Error;
use huffscope_core::page::{Alternative, Choice, Part, Taken};
use huffscope_core::words::say;
use huffscope_formats::sniff::Sniffed;
use yew::prelude::*;

pub fn alert(send: &Send, error: &Error) -> Html {
    let fixes: Html = error.fixes().iter().map(|fix| offer(send, fix)).collect();
    html! { <div class="notice alert" role="alert"><p>{ error.to_string() }</p>{ fixes }</div> }
}

fn how_taken(opened: &Opened, unit: Unit) -> String {
    let document = &opened.document;
    let name = if document.name.is_empty() {
        say!(opened_paste)
    } else {
        document.name.clone()
    };
    let taken = match opened.taken {
        _ if opened.is_office => return say!(opened_office, name),
        _ if document.text.is_none() => return say!(opened_binary, name),
        Taken::Text if unit == Unit::Bytes => "bytes",
        Taken::Text => "text",
        Taken::Weights => "weights",
        Taken::Tree => "tree",
        Taken::Export => "export",
    };
    match ENCODINGS
        .iter()
        .find(|(label, _)| Some(*label) == opened.encoding)
    {
        Some((_, encoding)) => say!(opened_in_encoding, name, taken, encoding),
        None => say!(opened, name, taken),
    }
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

fn opened(state: &State, opened: &Opened) -> Html {
    let mut sentences = vec![how_taken(opened, state.scenario.input.unit)];
    sentences.extend(opened.note.clone());
    let mut parts = vec![paragraph("", sentences.join(" "))];
    if opened.document.text.is_some() {
        let (label, other) = match opened.taken {
            Taken::Text => (say!(opened_use_as_weights), Taken::Weights),
            _ => (say!(opened_use_as_text), Taken::Text),
        };
        parts.push(Button::new(label).sends(&state.send, InputMsg::TakeAs(other)));
    }
    if !opened.document.name.is_empty() {
        parts.push(choice(&state.send, encodings(opened.encoding)));
    }
    div("notice", parts)
}

fn working(send: &Send, progress: &Progress) -> Html {
    let task = &*progress.task;
    let bar = html! {
        <progress aria-label={String::from(task)} value={progress.done.to_string()}
            max={progress.total.max(1).to_string()} />
    };
    let cancel = Button::new(say!(cancel)).sends(send, Msg::Cancel);
    div(
        "notice working",
        vec![paragraph("", say!(working_on, task)), bar, cancel],
    )
}

pub fn all(state: &State) -> Html {
    let mut notes = Vec::new();
    if state.shows(Part::Input) {
        notes.extend(state.input.opened.as_ref().map(|file| opened(state, file)));
        let of_lesson = state.current().into_iter().flat_map(|lesson| &lesson.notes);
        notes.extend(of_lesson.map(|note| div("notice", vec![paragraph("", note)])));
    }
    html! {
        <>
            { state.alert().map(|error| alert(&state.send, error)).unwrap_or_default() }
            <div class="notes" aria-live="polite">{ Html::from_iter(notes) }</div>
            { state.worker.progress().map(|progress| working(&state.send, progress)).unwrap_or_default() }
        </>
    }
}
