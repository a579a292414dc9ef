//! The Export panel. It leaves the player free, and its preview follows the step.

use super::controls::{Button, LONGEST_IN_BOX, Send, choice, div, offer, paragraph, textbox};
use super::markup::element;
use super::{notices, side::card};
use crate::app::{App, Msg};
use crate::browser::{output, page};
use huffscope_core::page::{Choice, Edit, Export, Format, View, clipped};
use std::rc::Rc;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

const BOX: &str = "#exported";

pub fn report(app: &App) -> Html {
    html! { <p class="report" aria-live="polite">{ app.report }</p> }
}

/// Says how a copy went. If it failed, the text in `selector` is selected for the user to copy.
pub fn copied(send: &Send, worked: bool, selector: &'static str) {
    if !worked {
        send.emit(Msg::Select(selector));
    }
    send.emit(Msg::Report(if worked {
        "Copied."
    } else {
        "The clipboard is blocked here. The text is selected: press Ctrl+C or ⌘C."
    }));
}

pub fn print(send: &Send, button: Button) -> Html {
    button.on(send.reform(|_| {
        match !page::is_sandboxed() && gloo::utils::window().print().is_ok() {
            true => Msg::Report(""),
            false => {
                Msg::Report("Printing is blocked in this frame. Open the page in a tab of its own.")
            }
        }
    }))
}

fn actions(app: &App, send: &Send, export: &Rc<Export>) -> Html {
    let act = |label: &str, saving: bool| {
        let (export, send) = (export.clone(), send.clone());
        Button::new(label).on(Callback::from(move |_| {
            let (export, send) = (export.clone(), send.clone());
            spawn_local(async move {
                if !saving {
                    return copied(&send, output::copy(&export).await.is_ok(), BOX);
                }
                let is_sure = output::download(&export).await.is_ok() && !page::is_sandboxed();
                if !is_sure {
                    send.emit(Msg::Select(BOX));
                }
                send.emit(Msg::Report(if is_sure {
                    ""
                } else {
                    "If no file arrived, downloads are blocked here. The text is selected: press Ctrl+C or ⌘C."
                }));
            });
        }))
    };
    let printing = app.storyboard.is_some().then(|| {
        print(
            send,
            Button {
                class: "primary",
                ..Button::new("Print or save as PDF")
            },
        )
    });
    div(
        "offers",
        vec![
            printing.unwrap_or_default(),
            act("Copy", false),
            act("Download", true),
        ],
    )
}

pub fn panel(app: &App, send: &Send) -> Html {
    let Some(format) = app.scenario.export else {
        return Html::default();
    };
    let mut formats = Choice::of("Format", "export", format);
    formats.options.retain(|(key, _)| {
        *key == formats.value || (key == "worksheet") == (app.scenario.view == View::Worksheet)
    });
    let mut parts = vec![div(
        "row",
        vec![
            choice(send, &formats),
            Button::new("Close").edits(send, Edit::clear("export")),
        ],
    )];
    match &app.export {
        Some(Ok(export)) => {
            let picture = export
                .preview
                .clone()
                .map(|picture| div("still preview", vec![element(picture)]));
            let mut notes: Vec<Html> = export
                .note
                .iter()
                .flat_map(|(note, next)| {
                    [paragraph("aside", note.into())]
                        .into_iter()
                        .chain(next.iter().map(|next| offer(send, next)))
                })
                .collect();
            // Once the box is the only way to take the text out, it holds all of it.
            let shown = clipped(
                &export.text,
                if app.selecting {
                    usize::MAX
                } else {
                    LONGEST_IN_BOX
                },
            );
            notes.extend((shown != export.text).then(|| {
                paragraph(
                    "aside",
                    "This is the start. Copy and Download have it all.".into(),
                )
            }));
            notes.extend((format == Format::Png).then(|| {
                paragraph(
                    "aside",
                    "Copy and Download give a PNG, drawn from this SVG.".into(),
                )
            }));
            let text = textbox(None, "exported", "Export text", &shown, "");
            parts.extend([
                picture.unwrap_or_default(),
                text,
                Html::from_iter(notes),
                actions(app, send, export),
                report(app),
            ]);
        }
        Some(Err(error)) => parts.push(notices::alert(send, error)),
        None => {}
    }
    html! { <div id="export-panel">{ card("", "Export", div("blocks", parts)) }</div> }
}
