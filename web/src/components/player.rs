//! The caption, and the controls that move through the steps.

use super::controls::Button;
use super::markup::{div, paragraph, rich};
use super::settings::settings;
use crate::browser::page;
use crate::msg::{Msg, PlayerMsg};
use crate::state::State;
use huffscope_core::i18n::tr;
use huffscope_core::page::Direction::{Back, Forward};
use huffscope_core::page::{
    Direction, Edit, Keyword, PagePart, PositionEdit, PresentationEdit, View, ViewEdit,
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

/// Until the player has been used, a finished picture says that it can be watched.
fn play_button(state: &State) -> Html {
    let (label, msg) = if state.player.is_playing() {
        (tr!(pause), PlayerMsg::Pause)
    } else {
        (tr!(play), PlayerMsg::Play)
    };
    let button = Button::new(label.clone())
        .named(label)
        .id("play")
        .class("primary")
        .disabled(state.current().is_none());
    let invites = state.player.is_unused && state.scenario.view_options.position.step.is_none();
    let invitation = invites.then(|| html! { <label for="play">{ tr!(play_invitation, view = state.scenario.view_options.view.key()) }</label> });
    div(
        if invites { "play invitation" } else { "play" },
        vec![
            button.dispatches(&state.dispatch, msg),
            invitation.unwrap_or_default(),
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
    let buttons = vec![
        button(
            tr!(step_first),
            "M2 3h2v10H2zM14 3v10L5 8z",
            PlayerMsg::Jump,
            Back,
        ),
        skip(tr!(symbol_previous), "M8 3v10L0 8zM16 3v10L8 8z", Back),
        button(tr!(step_previous), "M12 3v10L3 8z", PlayerMsg::Step, Back),
        play_button(state),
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
        Button::new(tr!(present_leave)).dispatches(
            dispatch,
            Edit::Presentation(PresentationEdit::Present(false)),
        ),
    ];
    div("buttons tools", tools)
}

fn storyboard_button(state: &State) -> Html {
    let view_options = &state.scenario.view_options;
    let is_adaptive = state
        .lesson
        .shown()
        .is_some_and(|lesson| lesson.run().is_some());
    if !(is_adaptive && view_options.view == View::Build && state.is_whole()) {
        return Html::default();
    }
    let is_on = view_options.shows_storyboard;
    Button::new(tr!(storyboard))
        .class("quiet")
        .pressed(is_on)
        .dispatches(&state.dispatch, Edit::View(ViewEdit::Storyboard(!is_on)))
}

pub fn player(state: &State) -> Html {
    let mut controls = vec![
        Html::from_iter(playback_controls(state)),
        storyboard_button(state),
        settings(state),
    ];
    if state.scenario.presentation.is_presenting {
        controls.push(presenter_tools(state));
    }
    let is_idle = state.lesson.last_step() == 0
        && !state.scenario.view_options.shows_storyboard
        && !state.scenario.presentation.is_presenting;
    div(if is_idle { "player idle" } else { "player" }, controls)
}
