//! Copy, Download and Print, and what to say where the browser refuses them.
//!
//! A sandboxed frame may allow any of the three without the others, and drops a download or a print without a sign.
//! So each is tried, and in a frame the fallback is always shown.

use super::controls::Button;
use super::text_box::TextBox;
use crate::browser::output::Copying;
use crate::browser::{address, output, page, picture};
use crate::msg::{Dispatch, Fallback, Msg, PanelMsg, StatusMessage};
use crate::state::State;
use huffscope_core::i18n::tr;
use huffscope_core::page::{ExportedFile, Format, GradesFile};
use std::rc::Rc;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

const EXPORT_BOX: &str = "#exported";

/// This page, outside any frame.
pub fn whole_page(state: &State) -> String {
    let mut scenario = state.portable();
    scenario.presentation.is_embedded = false;
    scenario.presentation.autoplays = false;
    scenario.presentation.parts.clear();
    address::url(&scenario.to_link())
}

pub fn report(state: &State) -> Html {
    let report = state.panels.report.as_ref();
    let fallback = match report.and_then(|report| report.fallback.as_ref()) {
        Some(Fallback::Picture(url)) => {
            html! { <img src={url.clone()} alt={tr!(exported_picture)} /> }
        }
        // The frame may not allow a new tab either.
        Some(Fallback::Address) => html! {
            <>
                <a href={whole_page(state)} target="_blank" rel="noopener">{ tr!(open_whole_page) }</a>
                { TextBox::new("way-out", tr!(open_whole_page), &whole_page(state)).unlabelled() }
            </>
        },
        Some(Fallback::Text(text)) => {
            TextBox::new("exported-grades", tr!(export_text), text).unlabelled()
        }
        None => Html::default(),
    };
    html! { <div class="report"><p aria-live="polite">{ report.map(|report| report.text.clone()).unwrap_or_default() }</p>{ fallback }</div> }
}

/// Selects the text in `selector` for the user to copy, and says why.
fn leave_to_user(dispatch: &Dispatch, selector: &'static str, reason: String) {
    dispatch.emit(PanelMsg::Select(selector).into());
    dispatch.emit(StatusMessage::of(reason, None));
}

async fn offer_picture(svg: &str, reason: String) -> Msg {
    StatusMessage::of(
        reason,
        picture::data_url(svg).await.ok().map(Fallback::Picture),
    )
}

/// `selector` is the box that has the same text, should the clipboard be denied.
pub fn copy_text(dispatch: &Dispatch, text: &str, selector: &'static str) {
    let (dispatch, copying) = (dispatch.clone(), Copying::text(text));
    spawn_local(async move {
        if copying.has_worked().await {
            dispatch.emit(StatusMessage::of(tr!(copied), None))
        } else {
            leave_to_user(&dispatch, selector, tr!(copy_blocked))
        }
    });
}

pub fn copy_button(
    dispatch: &Dispatch,
    label: String,
    text: String,
    selector: &'static str,
) -> Html {
    let dispatch = dispatch.clone();
    Button::new(label).on(Callback::from(move |_| {
        copy_text(&dispatch, &text, selector)
    }))
}

pub fn copy(dispatch: Dispatch, export: Rc<ExportedFile>) {
    if export.format != Format::Png {
        return copy_text(&dispatch, &export.text, EXPORT_BOX);
    }
    let copying = Copying::picture(export.text.clone());
    spawn_local(async move {
        dispatch.emit(match copying.has_worked().await {
            true => StatusMessage::of(tr!(copied), None),
            false => offer_picture(&export.text, tr!(copy_picture_blocked)).await,
        })
    });
}

pub fn download(dispatch: Dispatch, export: Rc<ExportedFile>) {
    spawn_local(async move {
        let file = output::file(&export).await;
        let is_sure = file
            .as_ref()
            .is_ok_and(|file| output::download(file, &export.file_name).is_ok())
            && !page::is_framed();
        match export.format {
            _ if is_sure => dispatch.emit(PanelMsg::Report(None).into()),
            Format::Scorm if file.is_err() => {
                dispatch.emit(StatusMessage::of(tr!(scorm_no_page), None))
            }
            Format::Scorm | Format::Gzip => dispatch.emit(StatusMessage::of(
                tr!(download_file_blocked),
                Some(Fallback::Address),
            )),
            Format::Png if file.is_ok() => {
                dispatch.emit(offer_picture(&export.text, tr!(download_picture_blocked)).await)
            }
            _ => leave_to_user(&dispatch, EXPORT_BOX, tr!(download_blocked)),
        }
    });
}

/// Says what the teacher should know about the file, and shows its text where the download may have been refused.
pub fn download_grades(dispatch: &Dispatch, file: GradesFile, name: &str) {
    let blob = output::blob(&file.bytes, "text/csv");
    let is_sure =
        blob.is_ok_and(|blob| output::download(&blob, name).is_ok()) && !page::is_framed();
    let mut sentences = Vec::from_iter(file.notes.into_iter().map(|note| note.text));
    sentences.extend((!is_sure).then(|| tr!(download_grades_blocked)));
    dispatch.emit(StatusMessage::of(
        sentences.join(" "),
        (!is_sure).then_some(Fallback::Text(file.text)),
    ));
}

pub fn print(dispatch: &Dispatch, button: Button) -> Html {
    button.on(dispatch.reform(|_| {
        match gloo::utils::window().print().is_ok() && !page::is_framed() {
            true => PanelMsg::Report(None).into(),
            false => StatusMessage::of(tr!(print_blocked), Some(Fallback::Address)),
        }
    }))
}
