//! What the page has to say about the input: an alert, work in progress, and how a file was taken.

use super::controls::{Button, Send, div, offer, paragraph, select};
use crate::app::{App, Msg, Opened};
use crate::browser::files::ENCODINGS;
use huffscope_core::Error;
use huffscope_core::page::{Choice, Part, Taken, Unit};
use yew::prelude::*;

pub fn alert(send: &Send, error: &Error) -> Html {
    let fixes: Html = error.fixes().iter().map(|fix| offer(send, fix)).collect();
    html! { <div class="notice alert" role="alert"><p>{ error.to_string() }</p>{ fixes }</div> }
}

fn opened(app: &App, send: &Send, opened: &Opened) -> Html {
    let (document, is_text) = (&opened.document, opened.document.text.is_some());
    let taken = match opened.taken {
        _ if opened.is_office => {
            "is a workbook or a word processor's file, so it was read as bytes. To use its content, save it as CSV or as plain text"
        }
        _ if !is_text => "is not text, so it was read as bytes",
        Taken::Text if app.scenario.symbols == Unit::Bytes => "was taken as text, in its own bytes",
        Taken::Text => "was taken as text",
        Taken::Weights => "was taken as weights",
        Taken::Tree => "was taken as a tree",
        Taken::Export => "was taken as a Huffscope export",
    };
    let name = if document.name.is_empty() {
        "What you pasted"
    } else {
        &document.name
    };
    let encoding = ENCODINGS
        .iter()
        .find(|known| Some(known.0) == opened.encoding)
        .map_or(String::new(), |known| format!(", read as {}", known.1));
    let mut parts = vec![paragraph(
        "",
        format!(
            "{name} {taken}{encoding}. {}",
            opened.skipped.as_deref().unwrap_or_default()
        )
        .into(),
    )];
    if is_text {
        let (label, other) = if opened.taken == Taken::Text {
            ("Use as weights", Taken::Weights)
        } else {
            ("Use as text", Taken::Text)
        };
        parts.push(Button::new(label).sends(send, Msg::TakeAs(other)));
    }
    if !document.name.is_empty() {
        let options = ENCODINGS
            .iter()
            .chain(&[("", "None: bytes")])
            .map(|&(label, name)| (label.into(), name.into()))
            .collect();
        let choice = Choice {
            label: "Encoding",
            key: "",
            options,
            value: opened.encoding.unwrap_or_default().into(),
        };
        parts.push(select("choice", &choice, send.reform(Msg::Encoding)));
    }
    div("notice", parts)
}

pub fn all(app: &App, send: &Send) -> Html {
    let progress = app.progress().map(|progress| {
        let bar = html! { <progress aria-label={progress.task} value={progress.done.to_string()} max={progress.total.max(1).to_string()} /> };
        div("notice working", vec![paragraph("", format!("{}…", progress.task).into()), bar, Button::new("Cancel").sends(send, Msg::Cancel)])
    });
    let mut notes = Vec::new();
    if app.shows(Part::Input) {
        notes.extend(app.opened.as_ref().map(|file| opened(app, send, file)));
        notes.extend(
            app.current()
                .iter()
                .flat_map(|lesson| &lesson.notes)
                .map(|note| div("notice", vec![paragraph("", note.into())])),
        );
    }
    html! {
        <>
            { app.alert().map(|error| alert(send, error)).unwrap_or_default() }
            <div class="notes" aria-live="polite">{ Html::from_iter(notes) }</div>
            { progress.unwrap_or_default() }
        </>
    }
}
