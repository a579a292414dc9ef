//! The column beside the stage.

use super::markup::{card, loading};
use super::statistics::statistics;
use super::table::{self, Codewords};
use super::{assignment, blocks, class, export};
use crate::browser::on_demand::on_demand;
use crate::state::State;
use huffscope_core::i18n::{name_of, tr};
use huffscope_core::page::{Format, PagePart, Procedure, View};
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

/// Beside a long table it is closed at the steps that carry out none of its lines.
fn procedure(procedure: &Procedure, has_long_table: bool) -> Html {
    let line = |(index, text): (usize, &str)| {
        html! { <li aria-current={(procedure.line == Some(index)).then_some("step")}>{ text }</li> }
    };
    html! {
        <details class="card procedure" open={procedure.line.is_some() || !has_long_table}>
            <summary>{ name_of(PagePart::Procedure) }</summary>
            <ol>{ for procedure.text.lines().enumerate().map(line) }</ol>
        </details>
    }
}

/// A part that is not shown keeps its place, so that those after it are not made anew.
fn shown_if(is_shown: bool, part: impl FnOnce() -> Html) -> Html {
    if is_shown { part() } else { Html::default() }
}

on_demand!(panels: fn export_panel(state: &State, format: Format) -> Html = export::panel);
on_demand!(rest: fn distribution_card(state: &State) -> Html = assignment::distribution_card);
on_demand!(rest: fn hand_in_card(state: &State) -> Html = assignment::hand_in_card);

pub fn side(state: &State) -> Html {
    let frame = &state.lesson.frame;
    let view = state.scenario.view_options.view;
    let presentation = &state.scenario.presentation;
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
        presentation
            .export
            .filter(|_| !presentation.is_presenting)
            .map(|format| export_panel(state, format).unwrap_or_else(loading))
            .unwrap_or_default(),
        class::grades_card(state),
        cards(Cards::First),
        frame
            .statistics()
            .filter(|statistics| shows_table && !statistics.list.is_empty())
            .map(|panel| statistics(state, panel))
            .unwrap_or_default(),
        shown_if(
            shows_table && frame.table().is_some(),
            || html! { <Codewords frame={frame.clone()} pointed={state.player.pointed} /> },
        ),
        cards(Cards::BeforeProcedure),
        frame
            .procedure()
            .filter(|_| state.shows(PagePart::Procedure))
            .map(|each| procedure(each, frame.table().is_some_and(table::is_long)))
            .unwrap_or_default(),
        cards(Cards::Last),
        shown_if(state.is_whole() && view == View::Worksheet, || {
            distribution_card(state).unwrap_or_else(loading)
        }),
        shown_if(state.is_assignment(), || {
            hand_in_card(state).unwrap_or_else(loading)
        }),
    ];
    html! { <div class="side" role="group" aria-label={tr!(details)} tabindex="0">{ Html::from_iter(parts) }</div> }
}
