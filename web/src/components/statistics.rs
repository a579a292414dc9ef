//! The statistics beside the stage. A click on one shows its derivation.

use super::controls::{Button, menu};
use super::markup::{div, paragraph};
use super::output_actions::{copy_button, report};
use super::text_box::TextBox;
use crate::msg::Popup;
use crate::state::State;
use huffscope_core::i18n::tr;
use huffscope_core::page::{Derivation, Statistic, Statistics};

use yew::prelude::*;

fn derivation(state: &State, Derivation { title, text, latex }: Derivation) -> Vec<Html> {
    let buttons = vec![
        copy_button(
            &state.dispatch,
            tr!(working_copy_text),
            text.clone(),
            "#working-text",
        ),
        copy_button(
            &state.dispatch,
            tr!(working_copy_latex),
            latex.clone(),
            "#working-latex",
        ),
    ];
    vec![
        html! { <h2>{ title }</h2> },
        TextBox::new("working-text", tr!(working_text), &text).unlabelled(),
        TextBox::new("working-latex", tr!(working_latex), &latex).unlabelled(),
        div("offers", buttons),
        report(state),
    ]
}

pub fn statistics(state: &State, statistics: &Statistics) -> Html {
    let statistic = |(
        index,
        Statistic {
            value,
            name,
            derivation: derive,
        },
    ): (usize, &Statistic)| match derive {
        Some(derive) => menu(
            state,
            &state.dispatch,
            Popup::Derivation(index),
            Button::statistic(value, name),
            || derivation(state, derive()),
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
                statistics.list.iter().enumerate().map(statistic).collect(),
            ),
            running,
        ],
    )
}
