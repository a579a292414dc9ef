//! Where the parts go on the page.

use super::markup::{div, scroller};
use super::stage::Stage;
use super::{blocks, class, header, input, input_table, notices, player, side, text_nodes, views};
use crate::browser::page;
use crate::state::State;
use huffscope_core::i18n::tr;
use huffscope_core::page::{Keyword, Picture, View};
use yew::prelude::*;

/// In pixels.
const MIN_TEXT_SIZE: f32 = 12.0;
/// A tree with more leaves gets more room, where there is any to give.
const MAX_LEAVES_IN_SMALL_TREE: usize = 12;

fn stage(state: &State) -> Html {
    let frame = state.lesson.frame.clone();
    if !frame.has_picture() {
        let is_waiting = frame.above().count() <= 1
            && frame.table().is_none()
            && !frame.caption.is_empty()
            && !state.is_assignment();
        return div(if is_waiting { "stage empty" } else { "" }, Vec::new());
    }
    let presentation = &state.scenario.presentation;
    // 24 px on a projector of 1920, as in the style sheet.
    let least_text = if presentation.is_presenting {
        (page::width() / 80.0).max(MIN_TEXT_SIZE)
    } else {
        MIN_TEXT_SIZE
    };
    let view_options = &state.scenario.view_options;

    html! {
        <Stage {frame} {least_text} largest={state.lesson.largest.clone()} styles={view_options.styles()} layout={view_options.layout} pointed={state.player.pointed} glide={state.player.glide()}
            is_framed={presentation.is_embedded} dispatch={state.dispatch.clone()} />
    }
}

/// The picture, and what follows the caption.
fn picture_and_reply(state: &State) -> (Html, Html) {
    let frame = &state.lesson.frame;
    let mut parts = vec![
        blocks::all(state, "above", frame.above()),
        class::rows(state).unwrap_or_else(|| stage(state)),
    ];
    let below = blocks::all(state, "below", frame.below());
    // An answer or an offer follows the caption that calls for it.
    let reply = if matches!(
        state.scenario.view_options.view,
        View::Practice | View::Assignment
    ) || !frame.has_picture()
    {
        below
    } else {
        parts.push(below);
        Html::default()
    };
    let picture = match state.panels.storyboard() {
        // It takes the stage's place, so that it is what gets printed.
        Some(storyboard) => scroller(
            "picture",
            tr!(storyboard),
            Html::VRef(storyboard.clone().into()),
        ),
        None => div("picture", parts),
    };
    (picture, reply)
}

pub fn page(state: &State) -> Html {
    let scenario = &state.scenario;
    let frame = &state.lesson.frame;
    let class = classes!(
        "page",
        format!("view-{}", scenario.view_options.view.key()),
        scenario.presentation.is_presenting.then_some("present"),
        scenario.presentation.is_embedded.then_some("embed"),
        state.current().is_none().then_some("stale"),
        state
            .lesson
            .shown()
            .is_some_and(|lesson| lesson.leaves() > MAX_LEAVES_IN_SMALL_TREE)
            .then_some("large"),
        matches!(frame.picture, Picture::Pair(..)).then_some("pair"),
        state.panels.storyboard().map(|_| "printing"),
        (!frame.has_picture()).then_some(match scenario.view_options.view {
            View::Compare | View::Why if frame.above().count() > 0 => "charts",
            View::Practice | View::Assignment
                if frame.below().count() > 0 && frame.above().count() > 1 =>
                "no-picture",
            View::Assignment => "summary",
            _ => "",
        }),
    );
    let (picture, reply) = picture_and_reply(state);
    text_nodes::guard_text_nodes(html! { <div {class}> { header::header(state) }
            <main>
                { div("entry", vec![input::row(state), notices::all(state)]) }
                { input_table::panel(state) }
                <section id="stage-card" class="card stage-card" tabindex="-1" aria-label={tr!(lesson)}>
                    { views::tabs(state) }
                    { views::bits(state) }
                    { picture }
                    { player::captions(state) }
                    { reply }
                    { player::player(state) }
                </section>
                { side::side(state) }
            </main>
        </div>
    })
}
