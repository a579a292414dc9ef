//! The column beside the stage.

use super::controls::{Button, Send, div, paragraph};
use super::table::Codewords;
use super::{blocks, export, share};
use crate::app::App;
use huffscope_core::page::{Frame, Part, View};
use yew::prelude::*;

pub fn card(class: &'static str, title: &str, content: Html) -> Html {
    html! { <section class={classes!("card", class)}><h2>{ title }</h2>{ content }</section> }
}

fn figures(frame: &Frame) -> Html {
    let figure = |(value, name): &(String, String)| {
        paragraph(
            "",
            html! { <><b>{ value }</b>{ " " }<span>{ name }</span></> },
        )
    };
    div(
        "card totals",
        vec![
            div("figures", frame.figures.iter().map(figure).collect()),
            paragraph("working", (&frame.working).into()),
        ],
    )
}

fn procedure(frame: &Frame) -> Html {
    let line = |(index, text): (usize, &&str)| html! { <li aria-current={(frame.line == Some(index)).then_some("step")}>{ *text }</li> };
    card(
        "procedure",
        "Procedure",
        html! { <ol>{ for frame.procedure.iter().enumerate().map(line) }</ol> },
    )
}

pub fn side(app: &App, send: &Send) -> Html {
    let (frame, shows_table) = (&app.frame, app.shows(Part::Table));
    let maybe = |shown: bool, part: &dyn Fn() -> Html| if shown { part() } else { Html::default() };
    let cards = || {
        frame
            .cards
            .iter()
            .map(|each| {
                card(
                    "",
                    &each.title,
                    blocks::all(app, send, "blocks", &each.blocks),
                )
            })
            .collect()
    };
    let sheet = || {
        card(
            "",
            "Hand it out",
            div(
                "blocks",
                vec![div(
                    "offers",
                    vec![
                        export::print(send, Button::new("Print")),
                        share::for_students(app, send),
                    ],
                )],
            ),
        )
    };
    // A view's own cards are its point, except where the tree is being built.
    let cards_first = app.scenario.view != View::Build && frame.verdict.is_none()
        || app.scenario.view == View::Practice;
    let has_cards = app.is_whole() || shows_table;
    let parts = [
        maybe(!app.scenario.present, &|| export::panel(app, send)),
        maybe(has_cards && cards_first, &cards),
        maybe(
            shows_table && frame.table.is_some(),
            &|| html! { <Codewords frame={frame.clone()} pointed={app.pointed} /> },
        ),
        maybe(shows_table && !frame.figures.is_empty(), &|| figures(frame)),
        maybe(has_cards && !cards_first && frame.verdict.is_some(), &cards),
        maybe(
            app.shows(Part::Procedure) && !frame.procedure.is_empty(),
            &|| procedure(frame),
        ),
        maybe(has_cards && !cards_first && frame.verdict.is_none(), &cards),
        maybe(
            app.is_whole() && app.scenario.view == View::Worksheet,
            &sheet,
        ),
    ];
    html! { <div class="side" role="group" aria-label="Details" tabindex="0">{ Html::from_iter(parts) }</div> }
}
