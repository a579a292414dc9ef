//! A row of symbols with their digits, or of nodes in their blocks.

use super::controls::sending;
use super::markup::{div, paragraph, scroller, tag, verbatim};
use super::translators::proof;
use crate::msg::{InputMsg, Send};
use crate::state::State;
use huffscope_core::page::{
    CellState, DigitState, Edit, Group, Piece, PositionEdit, Sending, Standing, Tape,
};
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

#[derive(Properties, PartialEq)]
struct GroupProps {
    group: Group,
    is_pointed: bool,
    is_followed: bool,
    send: Send,
}

/// A component, so that a step or a keystroke redraws only the groups that it changes.
#[function_component]
fn TapeGroup(props: &GroupProps) -> Html {
    let GroupProps {
        group,
        is_pointed,
        is_followed,
        send,
    } = props;
    let standing = match group.standing {
        Standing::Done => None,
        Standing::Current => Some("current"),
        Standing::Waiting => Some("waiting"),
        Standing::Wrong => Some("wrong"),
        Standing::Rest => Some("rest"),
        Standing::Block => Some("block"),
    };
    let class = classes!(
        "group",
        standing,
        is_pointed.then_some("pointed"),
        is_followed.then_some("followed")
    );
    let symbol = group.symbol.map(|symbol| symbol.to_string());
    let pieces = group.pieces.iter().map(|each| piece(send, each));
    let content =
        html! { <><bdi>{ &group.head }</bdi><span class="pieces">{ for pieces }</span></> };
    proof(match group.step {
        Some(step) => {
            let onclick = sending(send, Edit::Position(PositionEdit::Step(step)).into());
            html! { <button type="button" {class} data-symbol={symbol} {onclick}>{ content }</button> }
        }
        None => html! { <span {class} data-symbol={symbol}>{ content }</span> },
    })
}

pub fn tape(state: &State, tape: &Tape) -> Html {
    let more = |more: usize| {
        if more > 0 {
            paragraph("more", say!(tape_more, more))
        } else {
            Html::default()
        }
    };
    // Keyed by its place in the whole row, so that a window that moves on by one changes only its ends.
    let group = |(key, group): (usize, &Group)| {
        let is_pointed = group.symbol.is_some() && group.symbol == state.player.pointed;
        let is_followed = tape.followed == Some(key);
        html! { <TapeGroup {key} group={group.clone()} {is_pointed} {is_followed} send={state.send.clone()} /> }
    };
    let groups = (tape.before..).zip(&tape.groups).map(group).collect();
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
