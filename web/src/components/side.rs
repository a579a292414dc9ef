//! The column beside the stage.

use super::markup::card;
use super::statistics::statistics;
use super::table::Codewords;
use super::{assignment, blocks, export};
use crate::state::State;
use huffscope_core::i18n::{name_of, tr};
use huffscope_core::page::{PagePart, Procedure, View};
use yew::prelude::*;

/// Where a frame's own cards stand.
#[derive(PartialEq)]
enum Cards {
    /// They are the point of the view.
    First,
    /// They back a verdict.
    BeforeProcedure,
    /// The tree is being built, and they only add to that.
    Last,
}

fn procedure(procedure: &Procedure) -> Html {
    let line = |(index, text): (usize, &str)| {
        html! { <li aria-current={(procedure.line == Some(index)).then_some("step")}>{ text }</li> }
    };
    card(
        "procedure",
        &name_of(PagePart::Procedure),
        html! { <ol>{ for procedure.text.lines().enumerate().map(line) }</ol> },
    )
}

/// A part that is not shown keeps its place, so that those after it are not made anew.
fn shown_if(is_shown: bool, part: impl FnOnce() -> Html) -> Html {
    if is_shown { part() } else { Html::default() }
}

pub fn side(state: &State) -> Html {
    let frame = &state.lesson.frame;
    let view = state.scenario.view_options.view;
    let shows_table = state.shows(PagePart::Table);
    let place = match view {
        View::Practice | View::Assignment => Cards::First,
        _ if frame.verdict().is_some() => Cards::BeforeProcedure,
        View::Build if !state.scenario.shows_code_of_file() => Cards::Last,
        _ => Cards::First,
    };
    let cards = |here: Cards| {
        shown_if(shows_table && here == place, || {
            frame
                .cards()
                .map(|each| card("", &each.title, blocks::all(state, "blocks", &each.blocks)))
                .collect()
        })
    };
    let parts = [
        shown_if(!state.scenario.presentation.is_presenting, || {
            export::panel(state)
        }),
        cards(Cards::First),
        shown_if(
            shows_table && frame.table().is_some(),
            || html! { <Codewords frame={frame.clone()} pointed={state.player.pointed} /> },
        ),
        frame
            .statistics()
            .filter(|statistics| shows_table && !statistics.list.is_empty())
            .map(|panel| statistics(state, panel))
            .unwrap_or_default(),
        cards(Cards::BeforeProcedure),
        frame
            .procedure()
            .filter(|_| state.shows(PagePart::Procedure))
            .map(procedure)
            .unwrap_or_default(),
        cards(Cards::Last),
        shown_if(state.is_whole() && view == View::Worksheet, || {
            assignment::distribution_card(state)
        }),
        shown_if(state.is_assignment(), || assignment::hand_in_card(state)),
    ];
    html! { <div class="side" role="group" aria-label={tr!(details)} tabindex="0">{ Html::from_iter(parts) }</div> }
}
