//! The Export panel. It leaves the player free, and its preview follows the step.

use super::blocks;
use super::controls::{Button, alert, choice};
use super::markup::{card, div, element, paragraph, verbatim};
use super::output_actions::{copy, download, print, report};
use super::text_box::TextBox;
use crate::msg::Dispatch;
use crate::state::{MAX_LENGTH_IN_BOX, State};
use huffscope_core::i18n::tr;
use huffscope_core::page::{Choice, Edit, ExportedFile, Format, Keyword, PresentationEdit};
use huffscope_formats::text::clipped;
use std::rc::Rc;
use yew::prelude::*;

fn action(
    dispatch: &Dispatch,
    label: String,
    export: &Rc<ExportedFile>,
    act: fn(Dispatch, Rc<ExportedFile>),
) -> Html {
    let (dispatch, export) = (dispatch.clone(), export.clone());
    Button::new(label).on(Callback::from(move |_| {
        act(dispatch.clone(), export.clone())
    }))
}

fn contents(state: &State, export: &Rc<ExportedFile>) -> [Html; 6] {
    let dispatch = &state.dispatch;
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
            MAX_LENGTH_IN_BOX
        },
    );

    let mut notes = Vec::new();
    if shown != export.text {
        notes.push(paragraph("aside", tr!(export_only_the_start)));
    }
    if export.format == Format::Png {
        notes.push(paragraph("aside", tr!(export_png)));
    }
    let printing = state
        .panels
        .storyboard()
        .map(|_| print(dispatch, Button::new(tr!(print_or_save)).class("primary")));
    let actions = vec![
        printing.unwrap_or_default(),
        action(dispatch, tr!(copy), export, copy),
        action(dispatch, tr!(download), export, download),
    ];
    [
        picture.unwrap_or_default(),
        TextBox::new("exported", tr!(export_text), &shown).unlabelled(),
        Html::from_iter(notes),
        div("offers", actions),
        report(state),
        blocks::all(state, "blocks remarks", &export.remarks),
    ]
}

pub fn panel(state: &State, format: Format) -> Html {
    let State {
        scenario, dispatch, ..
    } = state;
    let mut formats = Choice::of(tr!(export_format), format, |format| {
        Edit::Presentation(PresentationEdit::Export(Some(format)))
    });
    let suits = |format: Format| {
        scenario.entry().has_export(format)
            && format.is_of_problems() == scenario.view_options.view.is_problem_set()
    };
    formats.options.retain(|each| {
        each.is_chosen || matches!(each.effect, Edit::Presentation(PresentationEdit::Export(Some(format))) if suits(format))
    });
    if !scenario.entry().has_tree() {
        for option in formats
            .options
            .iter_mut()
            .filter(|option| ["svg", "png", "tikz"].contains(&&*option.key))
        {
            option.name = tr!(export_picture_format, format = option.key);
        }
    }
    let close = Button::new(tr!(close))
        .dispatches(dispatch, Edit::Presentation(PresentationEdit::Export(None)));

    let result = match state
        .panels
        .exported
        .as_ref()
        .map(|exported| &exported.export)
    {
        Some(Ok(export)) => Html::from_iter(contents(state, export)),
        Some(Err(error)) => alert(dispatch, error),
        None => Html::default(),
    };
    // With always two parts, the list is not made anew when a result arrives, and so keeps the focus.
    let parts = vec![div("row", vec![choice(dispatch, formats), close]), result];
    html! { <div id="export-panel" data-format={format.key()}>{ card("", &tr!(export), div("blocks", parts)) }</div> }
}
