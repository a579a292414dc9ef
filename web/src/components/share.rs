//! Share: the link, its QR code, and the snippet that embeds it.

use super::controls;
use super::controls::{Button, checkbox};
use super::markup::{div, element, loading, paragraph};
use super::output_actions::{copy_button, copy_text, report};
use super::text_box::TextBox;
use crate::browser::address;
use crate::browser::on_demand::on_demand;
use crate::msg::{Msg, PageSetting, PanelMsg, Popup};
use crate::state::State;
use huffscope_core::i18n::{name_of, tr};
use huffscope_core::page::{Keyword, PagePart, Scenario, View};
use huffscope_scene::qr_code;

use yew::prelude::*;

fn shared(state: &State) -> Scenario {
    if state.is_assignment() {
        return state.scenario.assignment();
    }
    let settings = &state.panels.settings;
    let mut scenario = state.portable();
    scenario.presentation.export = None;
    scenario.presentation.edited_list = None;
    if scenario.view_options.view == View::Worksheet && !settings.shares_key {
        scenario.view_options.worksheet.key = Some(false);
    }
    if !settings.shares_step {
        scenario.view_options.position.step = None;
    }
    scenario
}

fn snippet(state: &State) -> String {
    let settings = &state.panels.settings;
    let mut scenario = shared(state);
    scenario.presentation.is_embedded = true;
    scenario.presentation.parts = settings.embedded_parts.clone();
    scenario.presentation.autoplays = settings.embed_autoplays;
    let source = address::url(&scenario.to_link())
        .replace('&', "&amp;")
        .replace('"', "%22");
    let title = tr!(embed_title, algorithm = scenario.code_name());
    let height = if settings.embedded_parts.is_empty() {
        560
    } else {
        680
    };
    format!(
        r#"<iframe src="{source}" title="{title}" width="100%" height="{height}" frameborder="0"></iframe>"#
    )
}

fn qr(state: &State, link: &str) -> Html {
    let is_large = state.panels.settings.has_large_qr;
    let label = if is_large {
        tr!(qr_shrink)
    } else {
        tr!(qr_enlarge)
    };
    let parts = match qr_code(link, &tr!(qr)) {
        Some(code) => vec![
            element(code),
            Button::new(label).dispatches(&state.dispatch, PageSetting::LargeQr(!is_large)),
        ],
        None => vec![paragraph("aside", tr!(qr_too_long))],
    };
    div(if is_large { "code large" } else { "code" }, parts)
}

fn embedding(state: &State) -> [Html; 3] {
    let dispatch = &state.dispatch;
    let settings = &state.panels.settings;
    let snippet = snippet(state);
    let part = |part| {
        checkbox(
            dispatch,
            name_of(part),
            settings.embedded_parts.contains(&part),
            |is_on| PageSetting::EmbedPart(part, is_on),
        )
    };
    let mut options: Vec<Html> = PagePart::all().map(part).collect();
    options.push(checkbox(
        dispatch,
        tr!(embed_autoplay),
        settings.embed_autoplays,
        PageSetting::EmbedAutoplay,
    ));
    [
        TextBox::new("snippet", tr!(embed_snippet), &snippet).labelled(),
        div("row", options),
        div(
            "row",
            vec![copy_button(dispatch, tr!(embed_copy), snippet, "#snippet")],
        ),
    ]
}

fn panel(state: &State) -> Vec<Html> {
    let dispatch = &state.dispatch;
    let settings = &state.panels.settings;
    let scenario = shared(state);
    let link = address::url(&scenario.to_link());
    let option = match scenario.view_options.view {
        View::Assignment => Html::default(),
        View::Worksheet => checkbox(
            dispatch,
            tr!(share_without_key),
            !settings.shares_key,
            |is_on| PageSetting::ShareKey(!is_on),
        ),
        _ => checkbox(
            dispatch,
            tr!(share_step),
            settings.shares_step,
            PageSetting::ShareStep,
        ),
    };
    let caveat = if scenario.input.lacks_file {
        paragraph("aside", tr!(share_lacks_file))
    } else if link.starts_with("file:") {
        paragraph("aside", tr!(share_local))
    } else {
        Html::default()
    };
    let mut details = vec![
        TextBox::new("link", tr!(share_link), &link).labelled(),
        caveat,
        div(
            "row",
            vec![
                copy_button(dispatch, tr!(share_copy), link.clone(), "#link"),
                option,
            ],
        ),
        report(state),
    ];
    details.extend(embedding(state));
    vec![qr(state, &link), div("blocks", details)]
}

on_demand!(panels: fn loaded_panel(state: &State) -> Vec<Html> = panel);

/// Opening it copies the link.
pub fn menu(state: &State) -> Html {
    let scenario = shared(state);
    let dispatch = state.dispatch.clone();
    let copying = Callback::from(move |msg: Msg| {
        if matches!(msg, Msg::Panel(PanelMsg::Open(_))) {
            copy_text(&dispatch, &address::url(&scenario.to_link()), "#link");
        }
        dispatch.emit(msg);
    });
    controls::menu(
        state,
        &copying,
        Popup::Share,
        Button::new(tr!(share)),
        || loaded_panel(state).unwrap_or_else(loading),
    )
}

pub fn for_students(state: &State) -> Html {
    let dispatch = state.dispatch.clone();
    let open = Callback::from(move |_| {
        dispatch.emit(PageSetting::ShareKey(false).into());
        dispatch.emit(PanelMsg::Open(Popup::Share).into());
    });
    Button::new(tr!(share_for_students))
        .disabled(!state.scenario.view_options.worksheet.has_key())
        .on(open)
}
