//! What the page has to say about the input: an alert, work in progress, and how a file was taken.

use super::controls::{Button, alert, choice, offer};
use super::markup::{div, paragraph};
use super::{assigning, opened};
use crate::msg::{Msg, Send, Setting};
use crate::state::{LONGEST_IN_BOX, State};
use huffscope_codes::Progress;
use huffscope_core::page::InputEdit;

use huffscope_core::page::{Edit, Note, Part, Typed};
use huffscope_core::words::say;
use yew::prelude::*;

fn note(send: &Send, note: &Note) -> Html {
    let mut parts = vec![paragraph("", &note.text)];
    parts.extend(
        note.choices
            .iter()
            .map(|alternatives| choice(send, alternatives.clone())),
    );
    parts.extend(note.offers.iter().map(|other| offer(send, other)));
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

fn long_input(state: &State) -> Html {
    let is_long = |typed: &Typed| typed.len() > LONGEST_IN_BOX;
    if state.panels.settings.edits_long_input || !state.has_long_input() {
        return Html::default();
    }
    let mut parts = vec![
        paragraph("", say!(text_only_the_start)),
        Button::new(say!(text_edit_whole)).sends(&state.send, Setting::EditLongInput(true)),
    ];
    if state.scenario.input.text.as_ref().is_some_and(is_long) {
        parts.push(Button::new(say!(message_clear)).sends(
            &state.send,
            Edit::Input(InputEdit::Text(Some(Typed::default()))),
        ));
    }
    div("notice", parts)
}

pub fn all(state: &State) -> Html {
    let mut notes = Vec::new();
    if state.shows(Part::Input) {
        // The lesson itself speaks of a file that it looks into.
        if let Some(file) = state
            .input
            .opened
            .as_ref()
            .filter(|_| !state.scenario.input.look.is_inside)
        {
            notes = opened::notices(&state.send, file, state.scenario.input.unit);
        }
        let of_lesson = state.current().into_iter().flat_map(|lesson| &lesson.notes);
        notes.extend(of_lesson.map(|it| note(&state.send, it)));
        notes.push(long_input(state));
    }
    html! {
        <>
            { state.alert().map(|error| alert(&state.send, error)).unwrap_or_default() }
            { assigning::not_recording(state) }
            <div class="notes" aria-live="polite">{ Html::from_iter(notes) }</div>
            { state.opener.progress().or(state.worker.progress()).map(|progress| working(&state.send, progress)).unwrap_or_default() }
        </>
    }
}
