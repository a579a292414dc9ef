//! The figures beside the stage. A click on one shows its working.

use super::controls::{Button, menu};
use super::markup::{div, paragraph};
use super::taking_out::{copy_button, report};
use super::text_box::TextBox;
use crate::msg::Popup;
use crate::state::State;
use huffscope_core::page::{Statistic, Statistics, Working};
use huffscope_core::words::say;

use yew::prelude::*;

fn working(state: &State, Working { title, text, latex }: Working) -> Vec<Html> {
    let buttons = vec![
        copy_button(
            &state.send,
            say!(working_copy_text),
            text.clone(),
            "#working-text",
        ),
        copy_button(
            &state.send,
            say!(working_copy_latex),
            latex.clone(),
            "#working-latex",
        ),
    ];
    vec![
        html! { <h2>{ title }</h2> },
        TextBox::new("working-text", say!(working_text), &text).bare(),
        TextBox::new("working-latex", say!(working_latex), &latex).bare(),
        div("offers", buttons),
        report(state),
    ]
}

pub fn figures(state: &State, statistics: &Statistics) -> Html {
    let figure = |(
        index,
        Statistic {
            value,
            name,
            working: worked,
        },
    ): (usize, &Statistic)| match worked {
        Some(worked) => menu(
            state,
            &state.send,
            Popup::Working(index),
            Button::figure(value, name),
            || working(state, worked()),
        ),
        None => paragraph(
            "",
            html! { <><b>{ value }</b>{ " " }<span>{ name }</span></> },
        ),
    };
    let running = paragraph("working", statistics.working.as_deref().unwrap_or_default());
    div(
        "card totals",
        vec![
            div(
                "figures",
                statistics.list.iter().enumerate().map(figure).collect(),
            ),
            running,
        ],
    )
}
