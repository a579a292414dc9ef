//! The tabs, and the boxes that only the Decode view has.

use super::controls::{Button, Send, div, labelled, switches};
use crate::app::App;
use huffscope_core::page::{Edit, Keyword, View, clipped};
use yew::prelude::*;

pub fn tabs(app: &App, send: &Send) -> Html {
    let scenario = &app.scenario;
    if !app.is_whole() {
        return Html::default();
    }
    let tab = |&(view, key, label): &(View, &str, &str)| {
        Button::new(label)
            .pressed(view == scenario.view)
            .edits(send, Edit::set("view", key))
    };
    let mut row = vec![switches(
        "tabs",
        "View",
        View::ALL.iter().map(tab).collect(),
    )];
    if scenario.algo.is_adaptive() && scenario.view == View::Build {
        row.push(
            Button::new("Storyboard")
                .pressed(scenario.board)
                .edits(send, Edit::flag("board", !scenario.board).without("step")),
        );
    }
    div("tab-row", row)
}

pub fn bits(app: &App, send: &Send) -> Html {
    let scenario = &app.scenario;
    if scenario.view != View::Decode || scenario.present {
        return Html::default();
    }
    let bits = scenario
        .bits
        .as_deref()
        .or(app.lesson.as_ref().map(|lesson| &*lesson.bits))
        .unwrap_or_default();
    let restore = Button {
        disabled: scenario.bits.is_none(),
        ..Button::new("Reset")
    }
    .edits(send, Edit::clear("bits"));
    let decoded = clipped(app.frame.decoded.as_deref().unwrap_or_default(), 200_000);
    div(
        "bits",
        vec![
            labelled(Some(send), "bits", "Bits", bits, "Digits to decode"),
            restore,
            labelled(None, "decoded", "Decoded text", &decoded, ""),
        ],
    )
}
