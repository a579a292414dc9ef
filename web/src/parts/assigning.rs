//! Giving a worksheet out, and handing an assignment in.

use super::controls::Button;
use super::markup::{card, div, paragraph};
use super::share;
use super::taking_out::{copy_button, print, report};
use super::text_box::TextBox;
use crate::browser::address;
use crate::msg::{PanelMsg, Popup};
use crate::state::{Recording, State};
use huffscope_core::page::{Edit, ViewEdit};
use huffscope_core::words::say;
use yew::prelude::*;

pub fn handing_out(state: &State) -> Html {
    let send = state.send.clone();
    let assignment = state.scenario.assignment();
    let assign = Callback::from(move |_| {
        send.emit(Edit::Open(Box::new(assignment.clone())).into());
        send.emit(PanelMsg::Open(Popup::Share).into());
    });
    let offers = vec![
        print(&state.send, Button::new(say!(print))),
        share::for_students(state),
        Button::new(say!(assign_online)).on(assign),
    ];
    card(
        "",
        &say!(sheet_hand_out),
        div("blocks", vec![div("offers", offers), report(state)]),
    )
}

fn recording(state: &State) -> Option<Recording> {
    state.course.as_ref().map(|course| course.recording)
}

/// Said above the assignment, where it cannot be missed.
pub fn not_recording(state: &State) -> Html {
    let text = match recording(state) {
        Some(Recording::NoSystem) => say!(course_missing),
        Some(Recording::Failed) => say!(course_failed),
        Some(Recording::Working) | None => return Html::default(),
    };
    html! { <div class="notice alert" role="alert">{ paragraph("", text) }</div> }
}

fn hand_in_link(state: &State) -> String {
    let mut scenario = state.scenario.assignment();
    scenario.viewing.position = state.scenario.viewing.position.clone();
    scenario.viewing.student = state.scenario.viewing.student.clone();
    scenario.viewing.student.shows_summary = true;
    match state
        .course
        .as_ref()
        .and_then(|course| course.home.as_ref())
    {
        Some(home) => format!("{home}#{}", scenario.to_link()),
        None => address::url(&scenario.to_link()),
    }
}

/// At the end, or whenever the course system is not getting the mark.
pub fn handing_in(state: &State) -> Html {
    let State { scenario, send, .. } = state;
    let student = &scenario.viewing.student;
    let is_complete = state
        .lesson
        .shown()
        .and_then(|lesson| lesson.mark.as_ref())
        .is_some_and(|mark| mark.is_complete());
    let saved = (recording(state) == Some(Recording::Working))
        .then(|| paragraph("aside", say!(course_recording)));
    let printing =
        (is_complete || student.shows_summary).then(|| print(send, Button::new(say!(print))));
    if student.shows_summary {
        return card(
            "",
            &say!(hand_in),
            div(
                "blocks",
                vec![div("offers", Vec::from_iter(printing)), report(state)],
            ),
        );
    }
    if !is_complete && matches!(recording(state), None | Some(Recording::Working)) {
        return saved.unwrap_or_default();
    }
    let link = hand_in_link(state);
    let name = TextBox::new(
        "name",
        say!(hand_in_name),
        student.name.as_deref().unwrap_or_default(),
    );
    let parts = vec![
        saved.unwrap_or_default(),
        name.edits(state, String::new(), |name| {
            Edit::View(ViewEdit::Name(name))
        })
        .labelled(),
        paragraph("aside", say!(hand_in_note)),
        TextBox::new("hand-in", say!(hand_in_link), &link).bare(),
        div(
            "offers",
            vec![
                copy_button(send, say!(share_copy), link.clone(), "#hand-in"),
                printing.unwrap_or_default(),
            ],
        ),
        report(state),
    ];
    card("", &say!(hand_in), div("blocks", parts))
}
