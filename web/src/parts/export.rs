//! The Export panel. It leaves the player free, and its preview follows the step.

use super::blocks;
use super::controls::{Button, alert, choice};
use super::markup::{card, div, element, paragraph, verbatim};
use super::taking_out::{copy, download, print, report};
use super::text_box::TextBox;
use crate::msg::Send;
use crate::state::{LONGEST_IN_BOX, State};
use huffscope_core::page::{Choice, Edit, Export, Format, Keyword, PresentationEdit};
use huffscope_core::words::say;
use huffscope_formats::text::clipped;
use std::rc::Rc;
use yew::prelude::*;

fn action(send: &Send, label: String, export: &Rc<Export>, act: fn(Send, Rc<Export>)) -> Html {
    let (send, export) = (send.clone(), export.clone());
    Button::new(label).on(Callback::from(move |_| act(send.clone(), export.clone())))
}

fn contents(state: &State, export: &Rc<Export>) -> [Html; 6] {
    let send = &state.send;
    let picture = export
        .preview
        .clone()
        .map(|picture| verbatim("div", "still preview", element(picture)));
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
        Edit::Presentation(PresentationEdit::Export(Some(format)))
    });
    let suits = |format: Format| {
        scenario.entry().has_export(format)
            && format.is_of_problems() == scenario.viewing.view.is_problem_set()
    };
    formats.alternatives.retain(|each| {
        each.is_chosen || matches!(each.effect, Edit::Presentation(PresentationEdit::Export(Some(format))) if suits(format))
    });
    let close =
        Button::new(say!(close)).sends(send, Edit::Presentation(PresentationEdit::Export(None)));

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
