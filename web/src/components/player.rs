//! The caption, and the controls that move through the steps.

use super::controls::{Button, select};
use super::header;
use super::markup::{div, paragraph, rich};
use crate::browser::page;
use crate::msg::{Msg, PlayerMsg, Speed};
use crate::state::State;
use huffscope_core::i18n::tr;
use huffscope_core::page::Direction::{Back, Forward};
use huffscope_core::page::{
    Choice, ChoiceOption, Direction, Edit, PagePart, PositionEdit, PresentationEdit, View,
};
use yew::prelude::*;

pub fn captions(state: &State) -> Html {
    let frame = &state.lesson.frame;
    // While playing, a screen reader would only ever get to the first words of each.
    let live = if state.player.is_playing() {
        "off"
    } else {
        "polite"
    };
    let status = |class: &'static str, name: String, content: Html| {
        html! { <div {class} role="status" aria-label={name} aria-live={live}>{ content }</div> }
    };
    let question = frame
        .question()
        .filter(|_| state.scenario.presentation.asks_first);
    let question = question.map(|question| paragraph("question", rich(question)));
    let verdict = frame
        .verdict()
        .map(|verdict| status("verdict", tr!(verdict), rich(verdict)));
    let caption = Html::from_iter([
        paragraph("", rich(&frame.caption)),
        question.unwrap_or_default(),
    ]);
    div(
        "captions",
        vec![
            verdict.unwrap_or_default(),
            status("caption", tr!(caption), caption),
        ],
    )
}

fn buttons(state: &State) -> Html {
    let is_stale = state.current().is_none();
    let button = |name: String,
                  icon: &'static str,
                  msg: fn(Direction) -> PlayerMsg,
                  direction: Direction| {
        let end = match direction {
            Back => 0,
            Forward => state.lesson.last_step(),
        };
        Button::icon(name, icon)
            .disabled(is_stale || state.lesson.step == end)
            .dispatches(&state.dispatch, msg(direction))
    };
    let goes_by_symbols = state
        .lesson
        .shown()
        .is_some_and(|lesson| lesson.goes_by_symbols());
    let skip = |name, icon, direction| {
        if goes_by_symbols {
            button(name, icon, PlayerMsg::Skip, direction)
        } else {
            Html::default()
        }
    };
    let (label, toggle) = if state.player.is_playing() {
        (tr!(pause), PlayerMsg::Pause)
    } else {
        (tr!(play), PlayerMsg::Play)
    };
    let buttons = vec![
        button(
            tr!(step_first),
            "M2 3h2v10H2zM14 3v10L5 8z",
            PlayerMsg::Jump,
            Back,
        ),
        skip(tr!(symbol_previous), "M8 3v10L0 8zM16 3v10L8 8z", Back),
        button(tr!(step_previous), "M12 3v10L3 8z", PlayerMsg::Step, Back),
        Button::new(label)
            .id("play")
            .class("primary")
            .disabled(is_stale)
            .dispatches(&state.dispatch, toggle),
        button(tr!(step_next), "M4 3v10l9-5z", PlayerMsg::Step, Forward),
        skip(tr!(symbol_next), "M0 3v10l8-5zM8 3v10l8-5z", Forward),
        button(
            tr!(step_last),
            "M12 3h2v10h-2zM2 3v10l9-5z",
            PlayerMsg::Jump,
            Forward,
        ),
    ];
    div("buttons", buttons)
}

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

/// Only a story that goes by symbols has steps that can be passed over.
fn details(state: &State) -> Html {
    if !state
        .lesson
        .shown()
        .is_some_and(|lesson| lesson.goes_by_symbols() && lesson.run().is_some())
        || state.scenario.view_options.view != View::Build
    {
        return Html::default();
    }
    let details = Choice::of_optional(
        tr!(detail_chooser),
        tr!(detail_usual),
        state.scenario.presentation.detail,
        |detail| Edit::Presentation(PresentationEdit::Detail(detail)),
    );
    select(&state.dispatch, "choice bare", details)
}

fn playback_controls(state: &State) -> Vec<Html> {
    let step = state.lesson.step;
    let last = state.lesson.last_step();
    if last == 0 {
        return Vec::new();
    }
    let position = tr!(step_position, step, last);
    let oninput = state.dispatch.reform(|event: InputEvent| {
        page::value(&event).parse().map_or(Msg::Redraw, |step| {
            Edit::Position(PositionEdit::Step(step)).into()
        })
    });
    let slider = html! {
        <input type="range" aria-label={tr!(column_step)} aria-valuetext={position.clone()} min="0"
            max={last.to_string()} value={step.to_string()} disabled={state.current().is_none()} {oninput} />
    };
    vec![
        buttons(state),
        slider,
        paragraph(
            "position",
            state.lesson.frame.position().map_or(position, String::from),
        ),
        details(state),
        select(&state.dispatch, "choice bare", speeds(state.player.speed)),
    ]
}

fn presenter_tools(state: &State) -> Html {
    let dispatch = &state.dispatch;
    let asks_first = state.scenario.presentation.asks_first;
    let shows_table = state.shows(PagePart::Table);
    let parts = if shows_table {
        Vec::new()
    } else {
        vec![PagePart::Table]
    };
    let tools = vec![
        Button::new(tr!(ask_first)).pressed(asks_first).dispatches(
            dispatch,
            Edit::Presentation(PresentationEdit::AskFirst(!asks_first)),
        ),
        Button::new(tr!(table))
            .pressed(shows_table)
            .dispatches(dispatch, Edit::Presentation(PresentationEdit::Show(parts))),
        header::keys_menu(state),
        Button::new(tr!(present_leave)).dispatches(
            dispatch,
            Edit::Presentation(PresentationEdit::Present(false)),
        ),
    ];
    div("buttons tools", tools)
}

pub fn player(state: &State) -> Html {
    let mut controls = vec![Html::from_iter(playback_controls(state))];
    if state.scenario.presentation.is_presenting {
        controls.push(presenter_tools(state));
    }
    div("player", controls)
}
