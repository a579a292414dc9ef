//! The tabs, and the boxes that only the Decode view has.

use super::controls::{Button, switches};
use super::markup::div;
use super::text_box::TextBox;
use crate::state::State;
use huffscope_core::i18n::{name_of, tr};
use huffscope_core::page::{Edit, Keyword, OutputKind, View, ViewEdit};
use huffscope_formats::text::clipped;
use yew::prelude::*;

const MAX_DECODED_LENGTH: usize = 200_000;

pub fn tabs(state: &State) -> Html {
    if !state.is_whole() || state.is_assignment() {
        return Html::default();
    }
    let tab = |&view: &View| {
        let short = tr!(view_short, view = view.key(), name = name_of(view));
        Button::shortening(name_of(view), short)
            .pressed(view == state.scenario.view_options.view)
            .dispatches(&state.dispatch, Edit::View(ViewEdit::Open(view)))
    };
    let views = state
        .scenario
        .entry()
        .views
        .iter()
        .filter(|&&view| view != View::Assignment);
    switches("tabs", tr!(views), views.map(tab).collect())
}

pub fn bits(state: &State) -> Html {
    let State {
        scenario, dispatch, ..
    } = state;
    if scenario.view_options.view != View::Decode || scenario.presentation.is_presenting {
        return Html::default();
    }
    let output = scenario.entry().output;
    let (name, placeholder) = match output {
        OutputKind::Digits => (tr!(bits), tr!(bits_placeholder)),
        OutputKind::Tokens => (tr!(tokens), tr!(tokens_placeholder)),
    };
    let typed = output.typed(&scenario.view_options).map(|typed| &**typed);
    let bits = typed
        .or(state.lesson.shown().map(|lesson| &*lesson.output))
        .unwrap_or_default();
    let decoded = clipped(
        state.lesson.frame.decoded().unwrap_or_default(),
        MAX_DECODED_LENGTH,
    );
    let parts = vec![
        TextBox::new("bits", name, bits)
            .edits(state, placeholder, move |text| output.edit(Some(text)))
            .labelled(),
        Button::new(tr!(bits_reset))
            .disabled(typed.is_none())
            .dispatches(dispatch, output.edit(None)),
        TextBox::new("decoded", tr!(decoded_text), &decoded).labelled(),
    ];
    div("bits", parts)
}
