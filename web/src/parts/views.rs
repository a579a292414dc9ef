//! The tabs, and the boxes that only the Decode view has.

use super::controls::{Button, switches};
use super::markup::div;
use super::text_box::TextBox;
use crate::state::State;
use huffscope_core::page::{Edit, OutputKind, View, ViewEdit};
use huffscope_core::words::{name_of, say};
use huffscope_formats::text::clipped;
use yew::prelude::*;

const LONGEST_DECODED: usize = 200_000;

pub fn tabs(state: &State) -> Html {
    let State { scenario, send, .. } = state;
    let viewing = &scenario.viewing;
    if !state.is_whole() || state.is_assignment() {
        return Html::default();
    }
    let tab = |view: View| {
        let button = match view {
            View::Why => Button::shortening(name_of(view), say!(view_why_short)),
            _ => Button::new(name_of(view)),
        };
        button
            .pressed(view == viewing.view)
            .sends(send, Edit::View(ViewEdit::Open(view)))
    };
    let mut row = vec![switches(
        "tabs",
        say!(views),
        scenario
            .entry()
            .views
            .iter()
            .copied()
            .filter(|&view| view != View::Assignment)
            .map(tab)
            .collect(),
    )];
    if state
        .lesson
        .shown()
        .is_some_and(|lesson| lesson.run().is_some())
        && viewing.view == View::Build
    {
        let is_on = viewing.shows_storyboard;
        row.push(
            Button::new(say!(storyboard))
                .pressed(is_on)
                .sends(send, Edit::View(ViewEdit::Storyboard(!is_on))),
        );
    }
    div("tab-row", row)
}

pub fn bits(state: &State) -> Html {
    let State { scenario, send, .. } = state;
    if scenario.viewing.view != View::Decode || scenario.presentation.is_presenting {
        return Html::default();
    }
    let output = scenario.entry().output;
    let (name, placeholder) = match output {
        OutputKind::Digits => (say!(bits), say!(bits_placeholder)),
        OutputKind::Tokens => (say!(tokens), say!(tokens_placeholder)),
    };
    let typed = output.typed(&scenario.viewing).map(|typed| &**typed);
    let bits = typed
        .or(state.lesson.shown().map(|lesson| &*lesson.output))
        .unwrap_or_default();
    let decoded = clipped(
        state.lesson.frame.decoded().unwrap_or_default(),
        LONGEST_DECODED,
    );
    let parts = vec![
        TextBox::new("bits", name, bits)
            .edits(state, placeholder, move |text| output.edit(Some(text)))
            .labelled(),
        Button::new(say!(bits_reset))
            .disabled(typed.is_none())
            .sends(send, output.edit(None)),
        TextBox::new("decoded", say!(decoded_text), &decoded).labelled(),
    ];
    div("bits", parts)
}
