//! What the page has to say about the input: an alert, work in progress, and how a file was taken.

use super::controls::{Button, action, alert, choice};
use super::markup::{div, loading, paragraph};
use super::{assignment, opened};
use crate::browser::on_demand::on_demand;
use crate::msg::{Dispatch, Msg, PageSetting};
use crate::state::{MAX_LENGTH_IN_BOX, OpenedFile, State};
use huffscope_codes::{Progress, Unit};
use huffscope_core::i18n::tr;
use huffscope_core::page::{Edit, InputEdit, Note, PagePart, UserText};
use yew::prelude::*;

fn note(dispatch: &Dispatch, note: &Note) -> Html {
    let mut parts = vec![paragraph("", &note.text)];
    parts.extend(
        note.choices
            .iter()
            .map(|options| choice(dispatch, options.clone())),
    );
    parts.extend(note.actions.iter().map(|other| action(dispatch, other)));
    if note.is_warning {
        html! { <div class="notice warning" role="status" aria-label={tr!(warning)}>{ Html::from_iter(parts) }</div> }
    } else {
        div("notice", parts)
    }
}

fn progress_notice(dispatch: &Dispatch, progress: &Progress) -> Html {
    let task = &*progress.task;
    let bar = html! {
        <progress aria-label={String::from(task)} value={progress.done.to_string()}
            max={progress.total.max(1).to_string()} />
    };
    let cancel = Button::new(tr!(cancel)).dispatches(dispatch, Msg::Cancel);
    div(
        "notice working",
        vec![paragraph("", tr!(working_on, task)), bar, cancel],
    )
}

fn long_input(state: &State) -> Html {
    let is_long = |typed: &UserText| typed.len() > MAX_LENGTH_IN_BOX;
    if state.panels.settings.edits_long_input || !state.has_long_input() {
        return Html::default();
    }
    let mut parts = vec![
        paragraph("", tr!(text_only_the_start)),
        Button::new(tr!(text_edit_whole))
            .dispatches(&state.dispatch, PageSetting::EditLongInput(true)),
    ];
    if state.scenario.input.text.as_ref().is_some_and(is_long) {
        parts.push(Button::new(tr!(message_clear)).dispatches(
            &state.dispatch,
            Edit::Input(InputEdit::Text(Some(UserText::default()))),
        ));
    }
    div("notice", parts)
}

on_demand!(rest: fn file_notices(dispatch: &Dispatch, file: &OpenedFile, unit: Unit) -> Vec<Html> = opened::notices);

pub fn all(state: &State) -> Html {
    let (mut of_opened_file, mut notes) = (Vec::new(), Vec::new());
    if state.shows(PagePart::Input) {
        // The lesson itself speaks of a file that it looks into.
        if let Some(file) = state
            .input
            .opened
            .as_ref()
            .filter(|_| !state.scenario.input.file_selection.shows_codes)
        {
            of_opened_file = file_notices(&state.dispatch, file, state.scenario.input.unit)
                .unwrap_or_else(loading);
        }
        let of_lesson = state.current().into_iter().flat_map(|lesson| &lesson.notes);
        let of_file = state
            .input
            .opened
            .iter()
            .filter_map(|file| file.import.warning.as_ref());
        let (warnings, remarks): (Vec<&Note>, Vec<&Note>) =
            of_lesson.chain(of_file).partition(|note| note.is_warning);
        // One doubt at a time: settling it often settles the others.
        notes.extend(
            remarks
                .into_iter()
                .chain(warnings.into_iter().take(1))
                .map(|it| note(&state.dispatch, it)),
        );
        notes.push(long_input(state));
    }
    html! {
        <>
            { state.alert().map(|error| alert(&state.dispatch, error)).unwrap_or_default() }
            { assignment::not_recording(state) }
            <div class="notes" aria-live="polite">{ Html::from_iter(of_opened_file) }{ Html::from_iter(notes) }</div>
            { state.file_task.progress().or(state.lesson_task.progress()).map(|progress| progress_notice(&state.dispatch, progress)).unwrap_or_default() }
        </>
    }
}
