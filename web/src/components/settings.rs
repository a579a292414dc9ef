//! The Settings menu: the speed, the layout and the keyboard shortcuts.

use super::controls::{Button, checkbox, choice, menu};
use super::markup::{div, loading, paragraph};
use crate::browser::on_demand::on_demand;
use crate::msg::{PageSetting, PlayerMsg, Popup, Speed};
use crate::state::State;
use huffscope_core::i18n::tr;
use huffscope_core::page::{Choice, ChoiceOption, Edit, Layout, PresentationEdit, View, ViewEdit};
use yew::prelude::*;

const ICON: &str = "M1 3h8v2H1zM13 3h2v2h-2zM10 1h2v6h-2zM1 11h2v2H1zM7 11h8v2H7zM4 9h2v6H4z";

fn speeds(current: Speed) -> Choice<PlayerMsg> {
    let option = |(index, speed): (usize, Speed)| ChoiceOption {
        key: index.to_string(),
        name: speed.name.into(),
        is_chosen: speed == current,
        effect: PlayerMsg::Speed(speed),
    };
    Choice {
        label: tr!(speed),
        options: Speed::ALL.into_iter().enumerate().map(option).collect(),
    }
}

/// Only the building of an adaptive code has steps that can be passed over.
fn details(state: &State) -> Option<Choice<Edit>> {
    let lesson = state.lesson.shown()?;
    let applies = lesson.goes_by_symbols()
        && lesson.run().is_some()
        && state.scenario.view_options.view == View::Build;
    applies.then(|| {
        Choice::of_optional(
            tr!(detail_chooser),
            tr!(detail_usual),
            state.scenario.presentation.detail,
            |detail| Edit::Presentation(PresentationEdit::Detail(detail)),
        )
    })
}

fn layouts(state: &State) -> Option<Choice<Edit>> {
    let lesson = state
        .lesson
        .shown()
        .filter(|_| state.lesson.frame.picture.is_tree())?;
    let is_offered = |layout: Option<Layout>| layout != Some(Layout::Columns) || lesson.has_columns;
    let chosen = state
        .scenario
        .view_options
        .layout
        .filter(|&layout| is_offered(Some(layout)));
    let mut layouts = Choice::of_optional(
        tr!(layout_chooser),
        tr!(layout_automatic),
        chosen,
        |layout| Edit::View(ViewEdit::Layout(layout)),
    );
    layouts.options.retain(
        |each| matches!(each.effect, Edit::View(ViewEdit::Layout(layout)) if is_offered(layout)),
    );
    Some(layouts)
}

fn shortcuts(state: &State) -> Html {
    let row = |keys: String, effect: String| {
        paragraph(
            "key",
            html! { <><kbd>{ keys }</kbd><span>{ effect }</span></> },
        )
    };
    let rows = vec![
        html! { <h2>{ tr!(keys) }</h2> },
        row(tr!(key_play), tr!(key_play_effect)),
        row(tr!(key_next), tr!(step_next)),
        row(tr!(key_previous), tr!(step_previous)),
        row(tr!(key_skip), tr!(key_skip_effect)),
        row(tr!(key_jump), tr!(key_jump_effect)),
        row(tr!(key_walk), tr!(key_walk_effect)),
        row(tr!(key_zoom), tr!(key_zoom_effect)),
        row(tr!(key_escape), tr!(key_escape_effect)),
        row("?".into(), tr!(key_help_effect)),
        checkbox(
            &state.dispatch,
            tr!(key_help_setting),
            state.panels.settings.has_help_key,
            PageSetting::HelpKey,
        ),
    ];
    div("shortcuts", rows)
}

fn panel(state: &State) -> Vec<Html> {
    let dispatch = &state.dispatch;
    let speed =
        (state.lesson.last_step() > 0).then(|| choice(dispatch, speeds(state.player.speed)));
    let others = [details(state), layouts(state)]
        .into_iter()
        .flatten()
        .map(|each| choice(dispatch, each));
    speed
        .into_iter()
        .chain(others)
        .chain([shortcuts(state)])
        .collect()
}

on_demand!(panels: fn loaded_panel(state: &State) -> Vec<Html> = panel);

pub fn settings(state: &State) -> Html {
    let button = Button::icon(tr!(settings), ICON);
    menu(state, &state.dispatch, Popup::Settings, button, || {
        loaded_panel(state).unwrap_or_else(loading)
    })
}
