//! Giving a worksheet out, and handing an assignment in.

use super::controls::Button;
use super::markup::{card, div, paragraph};
use super::output_actions::{copy_button, print, report};
use super::share;
use super::text_box::TextBox;
use crate::browser::address;
use crate::msg::{PanelMsg, Popup};
use crate::state::{Course, Recording, State};
use huffscope_core::i18n::tr;
use huffscope_core::page::{Edit, ViewEdit};
use yew::prelude::*;

pub fn distribution_card(state: &State) -> Html {
    let dispatch = state.dispatch.clone();
    let mut assignment = state.scenario.assignment();
    assignment.view_options.worksheet.versions = state.scenario.view_options.worksheet.versions;
    let assign = Callback::from(move |_| {
        dispatch.emit(Edit::Open(Box::new(assignment.clone())).into());
        dispatch.emit(PanelMsg::Open(Popup::Share).into());
    });
    let actions = vec![
        print(&state.dispatch, Button::new(tr!(print))),
        share::for_students(state),
        Button::new(tr!(assign_online)).on(assign),
    ];
    card(
        "",
        &tr!(sheet_hand_out),
        div("blocks", vec![div("offers", actions), report(state)]),
    )
}

fn recording(state: &State) -> Option<Recording> {
    state.course.as_ref().map(Course::recording)
}

/// Said above the assignment, where it cannot be missed.
pub fn not_recording(state: &State) -> Html {
    let text = match recording(state) {
        Some(Recording::NoSystem) => tr!(course_missing),
        Some(Recording::Failed) => tr!(course_failed),
        Some(Recording::Off) => {
            return html! { <div class="notice warning" role="status">{ paragraph("", tr!(course_off)) }</div> };
        }
        Some(Recording::Saved) | None => return Html::default(),
    };
    html! { <div class="notice alert" role="alert">{ paragraph("", text) }</div> }
}

fn hand_in_link(state: &State) -> String {
    let mut scenario = state.scenario.assignment();
    scenario.view_options.position = state.scenario.view_options.position.clone();
    scenario.view_options.student = state.scenario.view_options.student.clone();
    scenario.view_options.student.shows_summary = true;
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
pub fn hand_in_card(state: &State) -> Html {
    let State {
        scenario, dispatch, ..
    } = state;
    let student = &scenario.view_options.student;
    let is_complete = state
        .lesson
        .shown()
        .and_then(|lesson| lesson.score.as_ref())
        .is_some_and(|score| score.is_complete());
    let saved = (recording(state) == Some(Recording::Saved))
        .then(|| paragraph("aside", tr!(course_recording)));
    let printing =
        (is_complete || student.shows_summary).then(|| print(dispatch, Button::new(tr!(print))));
    if student.shows_summary {
        return card(
            "",
            &tr!(hand_in),
            div(
                "blocks",
                vec![div("offers", Vec::from_iter(printing)), report(state)],
            ),
        );
    }
    if !is_complete
        && matches!(
            recording(state),
            None | Some(Recording::Saved | Recording::Off)
        )
    {
        return saved.unwrap_or_default();
    }
    let link = hand_in_link(state);
    let name = TextBox::new(
        "name",
        tr!(hand_in_name),
        student.name.as_deref().unwrap_or_default(),
    );
    let parts = vec![
        saved.unwrap_or_default(),
        name.edits(state, String::new(), |name| {
            Edit::View(ViewEdit::Name(name))
        })
        .labelled(),
        paragraph("aside", tr!(hand_in_note)),
        TextBox::new("hand-in", tr!(hand_in_link), &link).unlabelled(),
        div(
            "offers",
            vec![
                copy_button(dispatch, tr!(share_copy), link.clone(), "#hand-in"),
                printing.unwrap_or_default(),
            ],
        ),
        report(state),
    ];
    card("", &tr!(hand_in), div("blocks", parts))
}
