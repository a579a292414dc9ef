//! Share: the link, its QR code, and the snippet that embeds it.

use super::controls::{self, Button, Send, div, labelled, paragraph, setting};
use super::export::{copied, report};
use super::markup::element;
use crate::app::{App, Msg, Popup, Switch};
use crate::browser::{address, output};
use huffscope_core::page::{Keyword, Part, Scenario, View, qr_code};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

fn shared(app: &App) -> Scenario {
    let scenario = Scenario {
        export: None,
        ..app.portable()
    };
    let key = if scenario.view == View::Worksheet && app.is_on(Switch::ShareWithoutKey) {
        Some(false)
    } else {
        scenario.key
    };
    Scenario {
        step: scenario
            .step
            .filter(|_| !app.is_on(Switch::ShareWithoutStep)),
        key,
        ..scenario
    }
}

fn snippet(app: &App) -> String {
    let parts = [
        (Part::Input, Switch::EmbedInput),
        (Part::Table, Switch::EmbedTable),
        (Part::Procedure, Switch::EmbedProcedure),
    ];
    let show: Vec<Part> = parts
        .iter()
        .filter(|part| app.is_on(part.1))
        .map(|part| part.0)
        .collect();
    let height = if show.is_empty() { 560 } else { 680 };
    let scenario = Scenario {
        embed: true,
        show,
        autoplay: app.is_on(Switch::EmbedAutoplay),
        ..shared(app)
    };
    let source = address::url(&scenario.to_link())
        .replace('&', "&amp;")
        .replace('"', "%22");
    format!(
        "<iframe src=\"{source}\" title=\"Huffscope: {}\" width=\"100%\" height=\"{height}\" frameborder=\"0\"></iframe>",
        scenario.algo.label()
    )
}

fn copy(send: &Send, text: String, selector: &'static str) {
    let send = send.clone();
    spawn_local(async move { copied(&send, output::copy_text(&text).await.is_ok(), selector) });
}

fn copy_button(send: &Send, label: &str, text: String, selector: &'static str) -> Html {
    let send = send.clone();
    Button::new(label).on(Callback::from(move |_| copy(&send, text.clone(), selector)))
}

fn panel(app: &App, send: &Send) -> Vec<Html> {
    let scenario = shared(app);
    let (link, snippet, is_large) = (
        address::url(&scenario.to_link()),
        snippet(app),
        app.is_on(Switch::LargeQr),
    );
    let code = match qr_code(&link) {
        Some(code) => vec![
            element(code),
            Button::new(if is_large { "Shrink" } else { "Enlarge" })
                .sends(send, Msg::Toggle(Switch::LargeQr)),
        ],
        None => vec![paragraph(
            "aside",
            "This link is too long for a QR code.".into(),
        )],
    };
    let option = match scenario.view {
        View::Worksheet => setting(
            app,
            send,
            "For students: leave the key out",
            Switch::ShareWithoutKey,
            true,
        ),
        _ => setting(app, send, "At this step", Switch::ShareWithoutStep, false),
    };
    let behind = scenario.behind.then(|| {
        paragraph(
            "aside",
            "The file is too long for a link. The link carries its weights, and the text stays behind.".into(),
        )
    });
    let local = link.starts_with("file:").then(|| {
        paragraph(
            "aside",
            "This page is a file on this computer, so its links open only here.".into(),
        )
    });
    let embedding = [
        ("Input", Switch::EmbedInput),
        ("Table", Switch::EmbedTable),
        ("Procedure", Switch::EmbedProcedure),
        ("Start by itself", Switch::EmbedAutoplay),
    ];
    let details = vec![
        labelled(None, "link", "Link", &link, ""),
        behind.or(local).unwrap_or_default(),
        div(
            "row",
            vec![copy_button(send, "Copy link", link, "#link"), option],
        ),
        report(app),
        labelled(None, "snippet", "Embed snippet", &snippet, ""),
        div(
            "row",
            embedding
                .iter()
                .map(|&(label, switch)| setting(app, send, label, switch, true))
                .collect(),
        ),
        div(
            "row",
            vec![copy_button(send, "Copy snippet", snippet, "#snippet")],
        ),
    ];
    vec![
        div(if is_large { "code large" } else { "code" }, code),
        div("blocks", details),
    ]
}

/// Opening it copies the link.
pub fn menu(app: &App, send: &Send) -> Html {
    let (scenario, sender) = (shared(app), send.clone());
    let opening = Callback::from(move |msg: Msg| {
        if matches!(msg, Msg::Popup(Some(_))) {
            copy(&sender, address::url(&scenario.to_link()), "#link");
        }
        sender.emit(msg);
    });
    controls::menu(
        app,
        &opening,
        Popup::Share,
        Button::new("Share"),
        "Share",
        &|| panel(app, send),
    )
}

pub fn for_students(app: &App, send: &Send) -> Html {
    let (is_set, send) = (app.is_on(Switch::ShareWithoutKey), send.clone());
    Button {
        disabled: app.scenario.key == Some(false),
        ..Button::new("Link for students")
    }
    .on(Callback::from(move |_| {
        if !is_set {
            send.emit(Msg::Toggle(Switch::ShareWithoutKey));
        }
        send.emit(Msg::Popup(Some(Popup::Share)));
    }))
}
