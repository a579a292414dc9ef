//! The caption, and the controls that move through the steps.

use super::controls::{Button, Send, div, paragraph, select};
use super::{header, markup::rich};
use crate::app::{App, Msg};
use crate::browser::page;
use huffscope_core::page::{Choice, Edit, Part, count};
use yew::prelude::*;

pub fn captions(app: &App) -> Html {
    let frame = &app.frame;
    // While playing, a screen reader would only ever get to the first words of each.
    let live = if app.is_playing() { "off" } else { "polite" };
    let status = |class: &'static str, name: &'static str, content: Html| html! { <div {class} role="status" aria-label={name} aria-live={live}>{ content }</div> };
    let question = frame
        .question
        .as_deref()
        .filter(|_| app.scenario.ask)
        .map(|question| paragraph("question", rich(question)));
    let verdict = frame
        .verdict
        .as_deref()
        .map(|verdict| status("verdict", "Verdict", rich(verdict)));
    let caption = Html::from_iter([
        paragraph("", rich(&frame.caption)),
        question.unwrap_or_default(),
    ]);
    div(
        "captions",
        vec![
            verdict.unwrap_or_default(),
            status("caption", "Caption", caption),
        ],
    )
}

fn transport(app: &App, send: &Send) -> Vec<Html> {
    let (step, last, is_stale) = (app.step, app.last(), app.current().is_none());
    let by_symbols = app
        .lesson
        .as_ref()
        .is_some_and(|lesson| lesson.goes_by_symbols());
    let button = |name, path, forward: bool, msg| {
        let disabled = is_stale || if forward { step == last } else { step == 0 };
        Button {
            disabled,
            ..Button::icon(name, path)
        }
        .sends(send, msg)
    };
    let skip = |name, path, forward| {
        if by_symbols {
            button(name, path, forward, Msg::Skip(forward))
        } else {
            Html::default()
        }
    };
    let play = Button {
        class: "primary",
        disabled: is_stale || last == 0,
        ..Button::new(if app.is_playing() { "Pause" } else { "Play" })
    };
    let buttons = vec![
        button(
            "First step",
            "M2 3h2v10H2zM14 3v10L5 8z",
            false,
            Msg::Move(isize::MIN),
        ),
        skip("Previous symbol", "M8 3v10L0 8zM16 3v10L8 8z", false),
        button("Previous step", "M12 3v10L3 8z", false, Msg::Move(-1)),
        play.id("play").sends(send, Msg::Play(!app.is_playing())),
        button("Next step", "M4 3v10l9-5z", true, Msg::Move(1)),
        skip("Next symbol", "M0 3v10l8-5zM8 3v10l8-5z", true),
        button(
            "Last step",
            "M12 3h2v10h-2zM2 3v10l9-5z",
            true,
            Msg::Move(isize::MAX),
        ),
    ];
    let position = format!("Step {} of {}", count(step), count(last));
    let oninput =
        send.reform(|event: InputEvent| Msg::Edit(Edit::set("step", page::value(&event))));
    let options = App::speeds()
        .enumerate()
        .map(|(index, name)| (index.to_string(), name.into()))
        .collect();
    let speeds = Choice {
        label: "Speed",
        key: "",
        options,
        value: app.speed.to_string(),
    };
    vec![
        div("buttons", buttons),
        html! {
            <input type="range" aria-label="Step" aria-valuetext={position.clone()} min="0" max={last.to_string()} value={step.to_string()}
                disabled={is_stale || last == 0} {oninput} />
        },
        paragraph(
            "position",
            app.frame.place.clone().unwrap_or(position).into(),
        ),
        select(
            "choice bare",
            &speeds,
            send.reform(|value: String| Msg::Speed(value.parse().unwrap_or(0))),
        ),
    ]
}

pub fn player(app: &App, send: &Send) -> Html {
    let scenario = &app.scenario;
    let mut controls = vec![Html::from_iter(if app.last() > 0 {
        transport(app, send)
    } else {
        Vec::new()
    })];
    if scenario.present {
        let tools = vec![
            Button::new("Ask first")
                .pressed(scenario.ask)
                .edits(send, Edit::flag("ask", !scenario.ask)),
            Button::new("Table").pressed(app.shows(Part::Table)).edits(
                send,
                if app.shows(Part::Table) {
                    Edit::clear("show")
                } else {
                    Edit::set("show", "table")
                },
            ),
            header::keys(app, send),
            Button::new("Leave").edits(send, Edit::clear("present")),
        ];
        controls.push(div("buttons tools", tools));
    }
    div("player", controls)
}
