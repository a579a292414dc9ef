//! A row of symbols with their digits, or of nodes in their blocks.

use super::controls::sending;
use super::markup::{div, paragraph, scroller, tag, verbatim};
use crate::msg::{InputMsg, Send};
use crate::state::State;
use huffscope_core::page::{CellState, DigitState, Edit, Group, Piece, Sending, Standing, Tape};
use huffscope_core::words::say;
use yew::prelude::*;

fn piece(send: &Send, piece: &Piece) -> Html {
    match piece {
        Piece::Digits { text, sending } => {
            let class = match sending {
                Sending::Path => "path",
                Sending::Literal => "literal",
                Sending::Unsent => "unsent",
                Sending::Padding => "padding",
                Sending::Current => "reading",
                Sending::Waiting => "waiting",
            };
            tag("span", class, text.into())
        }
        &Piece::Digit {
            digit,
            index,
            state,
        } => {
            let class = match state {
                DigitState::Read => "digit",
                DigitState::Literal => "digit literal",
                DigitState::Current => "digit current",
                DigitState::Flipped => "digit flipped",
                DigitState::Waiting => "digit waiting",
                DigitState::Padding => "digit padding",
            };
            let name = say!(tape_flip, number = index + 1, digit);
            let onclick = sending(send, InputMsg::FlipDigit(index).into());
            html! { <button type="button" {class} aria-label={name} {onclick}>{ digit }</button> }
        }
        Piece::Cell {
            text,
            number,
            state,
        } => {
            let class = match state {
                CellState::Plain => "cell",
                CellState::Leaf => "cell leaf",
                CellState::Current => "cell current",
                CellState::Tied => "cell tied",
            };
            tag(
                "span",
                class,
                html! { <><b>{ text }</b><small>{ number }</small></> },
            )
        }
    }
}

/// Keyed by its place in the whole row, so that a window that moves on by one changes only its ends.
fn group(state: &State, key: usize, group: &Group, is_followed: bool) -> Html {
    let standing = match group.standing {
        Standing::Done => None,
        Standing::Current => Some("current"),
        Standing::Waiting => Some("waiting"),
        Standing::Wrong => Some("wrong"),
        Standing::Rest => Some("rest"),
        Standing::Block => Some("block"),
    };
    let is_pointed = group.symbol.is_some() && group.symbol == state.player.pointed;
    let class = classes!(
        "group",
        standing,
        is_pointed.then_some("pointed"),
        is_followed.then_some("followed")
    );
    let symbol = group.symbol.map(|symbol| symbol.to_string());
    let pieces = group.pieces.iter().map(|each| piece(&state.send, each));
    let content =
        html! { <><bdi>{ &group.head }</bdi><span class="pieces">{ for pieces }</span></> };
    match group.step {
        Some(step) => {
            let onclick = sending(&state.send, Edit::Step(step).into());
            html! { <button {key} type="button" {class} data-symbol={symbol} {onclick}>{ content }</button> }
        }
        None => html! { <span {key} {class} data-symbol={symbol}>{ content }</span> },
    }
}

pub fn tape(state: &State, tape: &Tape) -> Html {
    let more = |more: usize| {
        if more > 0 {
            paragraph("more", say!(tape_more, more))
        } else {
            Html::default()
        }
    };
    let groups = (tape.before..)
        .zip(&tape.groups)
        .map(|(key, each)| group(state, key, each, tape.followed == Some(key)))
        .collect();
    let row = verbatim(
        "div",
        "groups",
        Html::from_iter([more(tape.before), groups, more(tape.after)]),
    );
    div(
        "tape",
        vec![
            paragraph("aside", &tape.label),
            scroller("", tape.label.clone(), row),
        ],
    )
}
