//! Copy, Download and Print, and what to say where the browser refuses them.
//!
//! A sandboxed frame may allow any of the three without the others, and drops a download or a print without a sign.
//! So each is tried, and in a frame the way out is always shown.

use super::controls::Button;
use super::text_box::TextBox;
use crate::browser::output::{
    Copying, {self},
};
use crate::browser::{address, page, picture};
use crate::msg::{Msg, PanelMsg, Report, Send, WayOut};
use crate::state::State;
use huffscope_core::page::{Export, Format};
use huffscope_core::words::say;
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
    let way_out = match report.and_then(|report| report.way_out.as_ref()) {
        Some(WayOut::Picture(url)) => {
            html! { <img src={url.clone()} alt={say!(exported_picture)} /> }
        }
        // The frame may not allow a new tab either.
        Some(WayOut::Address) => html! {
            <>
                <a href={whole_page(state)} target="_blank" rel="noopener">{ say!(open_whole_page) }</a>
                { TextBox::new("way-out", say!(open_whole_page), &whole_page(state)).bare() }
            </>
        },
        None => Html::default(),
    };
    html! { <div class="report"><p aria-live="polite">{ report.map(|report| report.text.clone()).unwrap_or_default() }</p>{ way_out }</div> }
}

/// Selects the text in `selector` for the user to copy, and says why.
fn leave_to_user(send: &Send, selector: &'static str, reason: String) {
    send.emit(PanelMsg::Select(selector).into());
    send.emit(Report::of(reason, None));
}

async fn offer_picture(svg: &str, reason: String) -> Msg {
    Report::of(
        reason,
        picture::data_url(svg).await.ok().map(WayOut::Picture),
    )
}

/// `selector` is the box that has the same text, should the clipboard be denied.
pub fn copy_text(send: &Send, text: &str, selector: &'static str) {
    let (send, copying) = (send.clone(), Copying::text(text));
    spawn_local(async move {
        if copying.has_worked().await {
            send.emit(Report::of(say!(copied), None))
        } else {
            leave_to_user(&send, selector, say!(copy_blocked))
        }
    });
}

pub fn copy_button(send: &Send, label: String, text: String, selector: &'static str) -> Html {
    let send = send.clone();
    Button::new(label).on(Callback::from(move |_| copy_text(&send, &text, selector)))
}

pub fn copy(send: Send, export: Rc<Export>) {
    if export.format != Format::Png {
        return copy_text(&send, &export.text, EXPORT_BOX);
    }
    let copying = Copying::picture(export.text.clone());
    spawn_local(async move {
        send.emit(match copying.has_worked().await {
            true => Report::of(say!(copied), None),
            false => offer_picture(&export.text, say!(copy_picture_blocked)).await,
        })
    });
}

pub fn download(send: Send, export: Rc<Export>) {
    spawn_local(async move {
        let file = output::file(&export).await;
        let is_sure = file
            .as_ref()
            .is_ok_and(|file| output::download(file, &export.file_name).is_ok())
            && !page::is_framed();
        match export.format {
            _ if is_sure => send.emit(PanelMsg::Report(None).into()),
            Format::Scorm if file.is_err() => send.emit(Report::of(say!(scorm_no_page), None)),
            Format::Scorm | Format::Gzip => send.emit(Report::of(
                say!(download_file_blocked),
                Some(WayOut::Address),
            )),
            Format::Png if file.is_ok() => {
                send.emit(offer_picture(&export.text, say!(download_picture_blocked)).await)
            }
            _ => leave_to_user(&send, EXPORT_BOX, say!(download_blocked)),
        }
    });
}

pub fn print(send: &Send, button: Button) -> Html {
    button.on(send.reform(
        |_| match gloo::utils::window().print().is_ok() && !page::is_framed() {
            true => PanelMsg::Report(None).into(),
            false => Report::of(say!(print_blocked), Some(WayOut::Address)),
        },
    ))
}
