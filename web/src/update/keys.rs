//! The keyboard.

use crate::browser::page;
use crate::msg::{Msg, PanelMsg, PlayerMsg, Popup};
use crate::state::State;
use huffscope_core::page::Direction::{Back, Forward};
use huffscope_core::page::{Edit, PresentationEdit};
use web_sys::KeyboardEvent;

const TAKES_TEXT: &str =
    "textarea, select, input:not([type=range]):not([type=checkbox]):not([type=file])";
const TAKES_SPACE: &str = "button, summary, a, input:not([type=range])";

/// Closes whatever was opened last.
fn escape(state: &State) -> Option<Msg> {
    let presentation = &state.scenario.presentation;
    if state.panels.popup.is_some() {
        Some(PanelMsg::Close.into())
    } else if presentation.is_presenting {
        Some(Edit::Presentation(PresentationEdit::Present(false)).into())
    } else {
        presentation
            .export
            .map(|_| Edit::Presentation(PresentationEdit::Export(None)).into())
    }
}

fn player_key(state: &State, event: &KeyboardEvent) -> Option<PlayerMsg> {
    Some(match event.key().as_str() {
        " " if page::closest(event, TAKES_SPACE).is_some() => return None,
        " " if state.player.is_playing() => PlayerMsg::Pause,
        " " => PlayerMsg::Play,
        "ArrowRight" if event.shift_key() => PlayerMsg::Skip(Forward),
        "ArrowLeft" if event.shift_key() => PlayerMsg::Skip(Back),
        "ArrowRight" | "PageDown" => PlayerMsg::Step(Forward),
        "ArrowLeft" | "PageUp" => PlayerMsg::Step(Back),
        "Home" => PlayerMsg::Jump(Back),
        "End" => PlayerMsg::Jump(Forward),
        _ => return None,
    })
}

pub fn respond(state: &State, event: &KeyboardEvent) -> Option<Msg> {
    let key = event.key();
    if event.default_prevented() || page::has_modifier(event) {
        return None;
    }
    if key == "Escape" {
        return escape(state);
    }
    let is_clicker = state.scenario.presentation.is_presenting && key.starts_with("Page");
    if !is_clicker && page::closest(event, TAKES_TEXT).is_some() {
        return None;
    }
    if key == "?" && state.panels.settings.has_help_key {
        let is_open = state.panels.popup == Some(Popup::Settings);
        return Some(
            if is_open {
                PanelMsg::Close
            } else {
                PanelMsg::Open(Popup::Settings)
            }
            .into(),
        );
    }
    // A box that scrolls needs these keys itself.
    let is_scrolling = !is_clicker && page::find(".scrolls:focus, .popup:focus").is_some();
    if is_scrolling || state.lesson.last_step() == 0 {
        return None;
    }
    player_key(state, event).map(Msg::from)
}
