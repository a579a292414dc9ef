//! A row of symbols with their digits, or of nodes in their blocks.

use super::controls::dispatching;
use super::markup::{div, paragraph, scroller, tag, verbatim};
use super::text_nodes::guard_text_nodes;
use crate::msg::{Dispatch, InputMsg};
use crate::state::State;
use huffscope_core::i18n::tr;
use huffscope_core::page::{
    CellState, DigitState, Edit, GroupState, OutputState, PositionEdit, Tape, TapeGroup, TapeItem,
};
use yew::prelude::*;

fn piece(dispatch: &Dispatch, piece: &TapeItem) -> Html {
    match piece {
        TapeItem::Digits { text, sending } => {
            let class = match sending {
                OutputState::Path => "path",
                OutputState::Literal => "literal",
                OutputState::Unsent => "unsent",
                OutputState::Padding => "padding",
                OutputState::Current => "reading",
                OutputState::Waiting => "waiting",
            };
            tag("span", class, text.into())
        }
        &TapeItem::Digit {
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
            let name = tr!(tape_flip, number = index + 1, digit);
            let onclick = dispatching(dispatch, InputMsg::FlipDigit(index).into());
            html! { <button type="button" {class} aria-label={name} {onclick}>{ digit }</button> }
        }
        TapeItem::Cell {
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
    group: TapeGroup,
    is_pointed: bool,
    is_followed: bool,
    dispatch: Dispatch,
}

/// A component, so that a step or a keystroke redraws only the groups that it changes.
#[function_component]
fn GroupView(props: &GroupProps) -> Html {
    let GroupProps {
        group,
        is_pointed,
        is_followed,
        dispatch,
    } = props;
    let state = match group.state {
        GroupState::Done => None,
        GroupState::Current => Some("current"),
        GroupState::Waiting => Some("waiting"),
        GroupState::Wrong => Some("wrong"),
        GroupState::Rest => Some("rest"),
        GroupState::Block => Some("block"),
    };
    let class = classes!(
        "group",
        state,
        is_pointed.then_some("pointed"),
        is_followed.then_some("followed")
    );
    let symbol = group.symbol.map(|symbol| symbol.to_string());
    let pieces = group.pieces.iter().map(|each| piece(dispatch, each));
    let content =
        html! { <><bdi>{ &group.head }</bdi><span class="pieces">{ for pieces }</span></> };
    guard_text_nodes(match group.step {
        Some(step) => {
            let onclick = dispatching(dispatch, Edit::Position(PositionEdit::Step(step)).into());
            html! { <button type="button" {class} data-symbol={symbol} {onclick}>{ content }</button> }
        }
        None => html! { <span {class} data-symbol={symbol}>{ content }</span> },
    })
}

pub fn tape(state: &State, tape: &Tape) -> Html {
    let more = |more: usize| {
        if more > 0 {
            paragraph("more", tr!(tape_more, more))
        } else {
            Html::default()
        }
    };
    // Keyed by its place in the whole row, so that a window that moves on by one changes only its ends.
    let group = |(key, group): (usize, &TapeGroup)| {
        let is_pointed = group.symbol.is_some() && group.symbol == state.player.pointed;
        let is_followed = tape.followed == Some(key);
        html! { <GroupView {key} group={group.clone()} {is_pointed} {is_followed} dispatch={state.dispatch.clone()} /> }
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
