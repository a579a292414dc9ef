//! The statistics beside the stage. A click on one shows its derivation.

use super::controls::{Button, menu, number_box};
use super::markup::{div, paragraph};
use super::output_actions::{copy_button, report};
use super::text_box::TextBox;
use crate::msg::{PageSetting, Popup};
use crate::state::State;
use huffscope_core::i18n::tr;
use huffscope_core::page::{Bounded, Derivation, Edit, Statistic, Statistics, ViewEdit};

use yew::prelude::*;

const ALWAYS_SHOWN: usize = 3;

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

fn statistic(
    state: &State,
    index: usize,
    Statistic {
        value,
        name,
        derivation: derive,
    }: &Statistic,
) -> Html {
    match derive {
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
    }
}

pub fn statistics(state: &State, statistics: &Statistics) -> Html {
    let mut all = statistics
        .list
        .iter()
        .enumerate()
        .map(|(index, each)| statistic(state, index, each));
    let mut parts = vec![div("figures", all.by_ref().take(ALWAYS_SHOWN).collect())];
    let working = paragraph("working", statistics.working.as_deref().unwrap_or_default());
    if statistics.list.len() <= ALWAYS_SHOWN {
        parts.push(working);
    } else {
        let is_open = state.panels.settings.shows_more_statistics;
        let toggle = Button::new(tr!(statistic_more))
            .class("quiet opens")
            .expanded(is_open);
        parts.push(toggle.dispatches(&state.dispatch, PageSetting::MoreStatistics(!is_open)));
        if is_open {
            let length = statistics.message_length.map(|length| {
                number_box(
                    &state.dispatch,
                    tr!(statistic_message_length),
                    length.to_string(),
                    None,
                    |typed| {
                        Edit::View(ViewEdit::MessageLength(
                            typed.parse().ok().and_then(Bounded::new),
                        ))
                    },
                )
            });
            parts.extend([div("more-figures", all.chain(length).collect()), working]);
        }
    }
    div("card totals", parts)
}
