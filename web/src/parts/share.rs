//! Share: the link, its QR code, and the snippet that embeds it.

use super::controls::{
    Button, checkbox, {self},
};
use super::markup::{div, element, paragraph};
use super::taking_out::{copy_button, copy_text, report};
use super::text_box::TextBox;
use crate::browser::address;
use crate::msg::{Msg, PanelMsg, Popup, Setting};
use crate::state::State;
use huffscope_core::page::{Keyword, Part, Scenario, View};
use huffscope_core::words::{algorithm_name, name_of, say};
use huffscope_scene::qr_code;

use yew::prelude::*;

fn shared(state: &State) -> Scenario {
    if state.is_assignment() {
        return state.scenario.assignment();
    }
    let settings = &state.panels.settings;
    let mut scenario = state.portable();
    scenario.presentation.export = None;
    if scenario.viewing.view == View::Worksheet && !settings.shares_key {
        scenario.viewing.worksheet.key = Some(false);
    }
    if !settings.shares_step {
        scenario.viewing.position.step = None;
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
    let title = say!(
        embed_title,
        algorithm = algorithm_name(scenario.rules.algorithm)
    );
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
        say!(qr_shrink)
    } else {
        say!(qr_enlarge)
    };
    let parts = match qr_code(link, &say!(qr)) {
        Some(code) => vec![
            element(code),
            Button::new(label).sends(&state.send, Setting::LargeQr(!is_large)),
        ],
        None => vec![paragraph("aside", say!(qr_too_long))],
    };
    div(if is_large { "code large" } else { "code" }, parts)
}

fn embedding(state: &State) -> [Html; 3] {
    let send = &state.send;
    let settings = &state.panels.settings;
    let snippet = snippet(state);
    let part = |part| {
        checkbox(
            send,
            name_of(part),
            settings.embedded_parts.contains(&part),
            |is_on| Setting::EmbedPart(part, is_on),
        )
    };
    let mut options: Vec<Html> = Part::all().map(part).collect();
    options.push(checkbox(
        send,
        say!(embed_autoplay),
        settings.embed_autoplays,
        Setting::EmbedAutoplay,
    ));
    [
        TextBox::new("snippet", say!(embed_snippet), &snippet).labelled(),
        div("row", options),
        div(
            "row",
            vec![copy_button(send, say!(embed_copy), snippet, "#snippet")],
        ),
    ]
}

fn panel(state: &State) -> Vec<Html> {
    let send = &state.send;
    let settings = &state.panels.settings;
    let scenario = shared(state);
    let link = address::url(&scenario.to_link());
    let option = match scenario.viewing.view {
        View::Assignment => Html::default(),
        View::Worksheet => checkbox(
            send,
            say!(share_without_key),
            !settings.shares_key,
            |is_on| Setting::ShareKey(!is_on),
        ),
        _ => checkbox(
            send,
            say!(share_step),
            settings.shares_step,
            Setting::ShareStep,
        ),
    };
    let caveat = if scenario.input.lacks_file {
        paragraph("aside", say!(share_lacks_file))
    } else if link.starts_with("file:") {
        paragraph("aside", say!(share_local))
    } else {
        Html::default()
    };
    let mut details = vec![
        TextBox::new("link", say!(share_link), &link).labelled(),
        caveat,
        div(
            "row",
            vec![
                copy_button(send, say!(share_copy), link.clone(), "#link"),
                option,
            ],
        ),
        report(state),
    ];
    details.extend(embedding(state));
    vec![qr(state, &link), div("blocks", details)]
}

/// Opening it copies the link.
pub fn menu(state: &State) -> Html {
    let scenario = shared(state);
    let send = state.send.clone();
    let copying = Callback::from(move |msg: Msg| {
        if matches!(msg, Msg::Panel(PanelMsg::Open(_))) {
            copy_text(&send, &address::url(&scenario.to_link()), "#link");
        }
        send.emit(msg);
    });
    controls::menu(
        state,
        &copying,
        Popup::Share,
        Button::new(say!(share)),
        || panel(state),
    )
}

pub fn for_students(state: &State) -> Html {
    let send = state.send.clone();
    let open = Callback::from(move |_| {
        send.emit(Setting::ShareKey(false).into());
        send.emit(PanelMsg::Open(Popup::Share).into());
    });
    Button::new(say!(share_for_students))
        .disabled(!state.scenario.viewing.worksheet.has_key())
        .on(open)
}
