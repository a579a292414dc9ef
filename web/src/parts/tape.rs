//! A row of symbols with their digits, or of nodes in their blocks.

use super::controls::{Send, div, paragraph, scroller, tag};
use crate::app::{App, Msg};
use huffscope_core::page::{Edit, Group, Piece, Tape, count};
use yew::prelude::*;

fn piece(send: &Send, piece: &Piece) -> Html {
    match piece.flips {
        Some(index) => {
            let name = format!("Flip digit {}, now {}", index + 1, piece.text);
            html! { <button type="button" class={piece.class} aria-label={name} onclick={send.reform(move |_| Msg::FlipDigit(index))}>{ &piece.text }</button> }
        }
        None if piece.foot.is_empty() => tag("span", piece.class, (&piece.text).into()),
        None => tag(
            "span",
            piece.class,
            html! { <><b>{ &piece.text }</b><small>{ &piece.foot }</small></> },
        ),
    }
}

/// Keyed by its place in the whole row, so that a window that moves on by one changes only its ends.
fn group(app: &App, send: &Send, key: usize, group: &Group) -> Html {
    let class = classes!(
        "group",
        group.class,
        (app.pointed.is_some() && app.pointed == group.symbol).then_some("pointed")
    );
    let symbol = group.symbol.map(|symbol| symbol.to_string());
    let content = html! { <><bdi>{ &group.head }</bdi><span class="pieces">{ for group.pieces.iter().map(|each| piece(send, each)) }</span></> };
    match group.step {
        Some(step) => {
            html! { <button {key} type="button" {class} data-symbol={symbol} onclick={send.reform(move |_| Msg::Edit(Edit::step(step)))}>{ content }</button> }
        }
        None => html! { <span {key} {class} data-symbol={symbol}>{ content }</span> },
    }
}

pub fn tape(app: &App, send: &Send, tape: &Tape) -> Html {
    let more = |number: usize| {
        if number > 0 {
            paragraph("more", format!("… {} more", count(number)).into())
        } else {
            Html::default()
        }
    };
    let groups = (tape.before..)
        .zip(&tape.groups)
        .map(|(key, each)| group(app, send, key, each))
        .collect();
    let row = div("groups", vec![more(tape.before), groups, more(tape.after)]);
    div(
        "tape",
        vec![
            paragraph("aside", (&tape.label).into()),
            scroller("", &tape.label, row),
        ],
    )
}
