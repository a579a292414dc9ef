//! The Rules button and its panel. The core says which controls it has.

use super::controls::{self, Button, checkbox, choice, grouped_choice, offer};
use super::markup::{div, paragraph};
use super::text_box::TextBox;
use crate::msg::Popup;
use crate::state::State;
use huffscope_core::page::{Control, Edit, View, ViewEdit, rules_controls, rules_label};
use huffscope_core::words::say;
use yew::prelude::*;

/// It needs a code on show to hold the book's against.
fn matching(state: &State) -> Html {
    let viewing = &state.scenario.viewing;
    if viewing.view == View::Practice {
        return Html::default();
    }
    let typed = viewing.to_match.as_deref().unwrap_or_default();
    let text_box = TextBox::new("match", say!(rules_match), typed).edits(
        state,
        say!(rules_match_example),
        |code| Edit::View(ViewEdit::Match(Some(code))),
    );
    let found = state.current().and_then(|lesson| lesson.matched.as_ref());
    let offers = found
        .iter()
        .flat_map(|found| &found.offers)
        .map(|each| offer(&state.send, each));
    let outcome =
        html! { <p class="aside" aria-live="polite">{ found.map(|found| found.text.clone()) }</p> };
    div(
        "matching",
        [text_box.labelled(), outcome]
            .into_iter()
            .chain(offers)
            .collect(),
    )
}

fn control(state: &State, control: Control) -> Html {
    let send = &state.send;
    match control {
        Control::Choice(options) => choice(send, options),
        Control::GroupedChoice(label, groups) => grouped_choice(send, label, groups),
        Control::Checkbox { label, is_on, edit } => checkbox(send, label, is_on, edit),
        Control::TextBox {
            id,
            label,
            text,
            placeholder,
            edit,
        } => TextBox::new(id, label, &text)
            .edits(state, placeholder, edit)
            .labelled(),
        Control::MatchMyBook => matching(state),
        Control::Button(action) => offer(send, &action),
        Control::Note(text) => paragraph("aside", text),
    }
}

pub fn menu(state: &State) -> Html {
    let label = rules_label(&state.scenario, state.current().map(|lesson| &**lesson));
    let button = Button::shortening(label, say!(rules)).class("opens");
    controls::menu(state, &state.send, Popup::Rules, button, || {
        let controls = rules_controls(
            &state.scenario,
            state.lesson.shown().map(|lesson| &**lesson),
        );
        controls
            .into_iter()
            .map(|each| control(state, each))
            .collect()
    })
}
