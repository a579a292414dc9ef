//! The Export panel. It leaves the player free, and its preview follows the step.

use super::blocks;
use super::controls::{Button, alert, choice};
use super::markup::{card, div, element, paragraph};
use super::text_box::TextBox;
use crate::browser::{output, page};
use crate::msg::{PanelMsg, Send};
use crate::state::{LONGEST_IN_BOX, State};
use huffscope_core::page::{Choice, Edit, Export, Format, Keyword};
use huffscope_core::words::say;
use huffscope_formats::text::clipped;
use std::rc::Rc;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

const BOX: &str = "#exported";

pub fn report(state: &State) -> Html {
    html! { <p class="report" aria-live="polite">{ state.panels.report.clone().unwrap_or_default() }</p> }
}

/// Selects the text in `selector` for the user to copy, and says why.
fn leave_to_user(send: &Send, selector: &'static str, reason: String) {
    send.emit(PanelMsg::Select(selector).into());
    send.emit(PanelMsg::Report(Some(reason)).into());
}

/// Says how a copy of the text in `selector` went.
fn copied(send: &Send, has_worked: bool, selector: &'static str) {
    if has_worked {
        send.emit(PanelMsg::Report(Some(say!(copied))).into());
    } else {
        leave_to_user(send, selector, say!(copy_blocked));
    }
}

pub fn copy_text(send: &Send, text: String, selector: &'static str) {
    let send = send.clone();
    spawn_local(async move { copied(&send, output::copy_text(&text).await.is_ok(), selector) });
}

/// `selector` is the box that has the same text, should the clipboard be denied.
pub fn copy_button(send: &Send, label: String, text: String, selector: &'static str) -> Html {
    let send = send.clone();
    Button::new(label).on(Callback::from(move |_| {
        copy_text(&send, text.clone(), selector)
    }))
}

pub fn print(send: &Send, button: Button) -> Html {
    button.on(send.reform(|_| {
        let has_worked = !page::is_sandboxed() && gloo::utils::window().print().is_ok();
        PanelMsg::Report((!has_worked).then(|| say!(print_blocked))).into()
    }))
}

async fn copy(send: Send, export: Rc<Export>) {
    copied(&send, output::copy(&export).await.is_ok(), BOX);
}

async fn download(send: Send, export: Rc<Export>) {
    let file = match output::file(&export).await {
        Err(_) if export.assignment.is_some() => {
            return send.emit(PanelMsg::Report(Some(say!(scorm_no_page))).into());
        }
        file => file,
    };
    if file
        .and_then(|file| output::download(&file, &export.file_name))
        .is_ok()
        && !page::is_sandboxed()
    {
        send.emit(PanelMsg::Report(None).into());
    } else {
        leave_to_user(&send, BOX, say!(download_blocked));
    }
}

fn action<F: Future<Output = ()> + 'static>(
    send: &Send,
    label: String,
    export: &Rc<Export>,
    act: fn(Send, Rc<Export>) -> F,
) -> Html {
    let send = send.clone();
    let export = export.clone();
    Button::new(label).on(Callback::from(move |_| {
        spawn_local(act(send.clone(), export.clone()))
    }))
}

fn contents(state: &State, export: &Rc<Export>) -> [Html; 6] {
    let send = &state.send;
    let picture = export
        .preview
        .clone()
        .map(|picture| div("still preview", vec![element(picture)]));
    // Once the box is the only way to take the text out, it holds all of it.
    let shown = clipped(
        &export.text,
        if state.panels.is_selecting {
            usize::MAX
        } else {
            LONGEST_IN_BOX
        },
    );

    let mut notes = Vec::new();
    if shown != export.text {
        notes.push(paragraph("aside", say!(export_only_the_start)));
    }
    if export.format == Format::Png {
        notes.push(paragraph("aside", say!(export_png)));
    }
    let printing = state
        .panels
        .storyboard()
        .map(|_| print(send, Button::new(say!(print_or_save)).class("primary")));
    let actions = vec![
        printing.unwrap_or_default(),
        action(send, say!(copy), export, copy),
        action(send, say!(download), export, download),
    ];
    [
        picture.unwrap_or_default(),
        TextBox::new("exported", say!(export_text), &shown).bare(),
        Html::from_iter(notes),
        div("offers", actions),
        report(state),
        blocks::all(state, "blocks remarks", &export.remarks),
    ]
}

pub fn panel(state: &State) -> Html {
    let State { scenario, send, .. } = state;
    let Some(format) = scenario.presentation.export else {
        return Html::default();
    };
    let mut formats = Choice::of(say!(export_format), format, |format| {
        Edit::Export(Some(format))
    });
    let suits = |format: Format| format.is_of_problems() == scenario.viewing.view.is_problem_set();
    formats.alternatives.retain(|each| {
        each.is_chosen || matches!(each.effect, Edit::Export(Some(format)) if suits(format))
    });
    let close = Button::new(say!(close)).sends(send, Edit::Export(None));

    let mut parts = vec![div("row", vec![choice(send, formats), close])];
    match state
        .panels
        .exported
        .as_ref()
        .map(|exported| &exported.export)
    {
        Some(Ok(export)) => parts.extend(contents(state, export)),
        Some(Err(error)) => parts.push(alert(send, error)),
        None => {}
    }
    html! { <div id="export-panel" data-format={format.key()}>{ card("", &say!(export), div("blocks", parts)) }</div> }
}
