//! The Rules button and its panel. The core says which controls it has.

use super::controls;
use super::controls::{Button, action, checkbox, choice, grouped_choice};
use super::markup::{div, keyed, loading, paragraph};
use super::text_box::TextBox;
use crate::browser::on_demand::on_demand;
use crate::msg::Popup;
use crate::state::State;
use huffscope_core::i18n::tr;
use huffscope_core::page::{
    Action, Choice, Control, Edit, View, ViewEdit, rules_controls, rules_label,
};
use yew::prelude::*;

/// Match my book. It needs a code on show to compare the book's with.
fn matching(state: &State) -> Html {
    let view_options = &state.scenario.view_options;
    if view_options.view == View::Practice {
        return Html::default();
    }
    let typed = view_options.to_match.as_deref().unwrap_or_default();
    let text_box = TextBox::new("match", tr!(rules_match), typed).edits(
        state,
        tr!(rules_match_example),
        |code| Edit::View(ViewEdit::Match(Some(code))),
    );
    let found = state.current().and_then(|lesson| lesson.matched.as_ref());
    let actions = found
        .iter()
        .flat_map(|found| &found.actions)
        .map(|each| action(&state.dispatch, each));
    let outcome =
        html! { <p class="aside" aria-live="polite">{ found.map(|found| found.text.clone()) }</p> };
    div(
        "matching",
        vec![text_box.labelled(), outcome, actions.collect()],
    )
}

fn control(state: &State, control: Control) -> Html {
    let dispatch = &state.dispatch;
    match control {
        Control::Choice(options) => choice(dispatch, options),
        Control::GroupedChoice(label, groups) => grouped_choice(dispatch, label, groups),
        Control::Checkbox { label, is_on, edit } => checkbox(dispatch, label, is_on, edit),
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
        Control::Button(button) => action(dispatch, &button),
        Control::Note(text) => paragraph("aside", text),
    }
}

fn name(control: &Control) -> String {
    match control {
        Control::Choice(Choice { label, .. })
        | Control::GroupedChoice(label, _)
        | Control::Checkbox { label, .. }
        | Control::TextBox { label, .. }
        | Control::Button(Action { label, .. }) => label.clone(),
        Control::MatchMyBook => tr!(rules_match),
        Control::Note(_) => String::new(),
    }
}

fn panel(state: &State) -> Vec<Html> {
    let lesson = state.lesson.shown().map(|lesson| &**lesson);
    let controls = rules_controls(&state.scenario, lesson).into_iter();
    keyed(controls.map(|each| (name(&each), control(state, each))))
}

on_demand!(panels: fn loaded_panel(state: &State) -> Vec<Html> = panel);

pub fn menu(state: &State) -> Html {
    let label = rules_label(&state.scenario, state.current().map(|lesson| &**lesson));
    let button = Button::shortening(label, tr!(rules)).class("opens");
    controls::menu(state, &state.dispatch, Popup::Rules, button, || {
        loaded_panel(state).unwrap_or_else(loading)
    })
}
