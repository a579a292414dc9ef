//! What the page listens for as a whole.

use crate::browser::{page, task};
use crate::msg::{InputMsg, Msg, PanelMsg, PlayerMsg};
use crate::state::{MAX_LENGTH_IN_BOX, State};
use crate::update::keys;
use huffscope_core::page::{Edit, PasteAction, PresentationEdit, pasted};
use huffscope_formats::text::normalize;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DataTransfer, DragEvent, Event};

type Respond = fn(&State, &Event) -> Option<Msg>;

pub struct Handler {
    pub event: &'static str,
    pub respond: Respond,
    /// Whether a message replaces what the browser would do.
    pub replaces_default: bool,
}

const fn watch(event: &'static str, respond: Respond) -> Handler {
    Handler {
        event,
        respond,
        replaces_default: false,
    }
}

const fn take_over(event: &'static str, respond: Respond) -> Handler {
    Handler {
        event,
        respond,
        replaces_default: true,
    }
}

pub const HANDLERS: &[Handler] = &[
    watch("hashchange", |_, _| Some(Msg::Navigated)),
    watch("pagehide", |_, _| Some(Msg::Leave)),
    watch("huffscope-part-loaded", |_, _| {
        page::is_loading().then_some(Msg::Redraw)
    }),
    watch("pointerover", point),
    watch("focusin", point),
    watch("pointerdown", dismiss),
    watch("focusin", dismiss),
    watch("resize", fit_presentation),
    watch("fullscreenchange", leave_presentation),
    take_over("keydown", |state, event| {
        keys::respond(state, event.dyn_ref()?)
    }),
    take_over("paste", paste),
    take_over("dragover", allow_drop),
    take_over("drop", |state, event| open(state, &dragged(event)?)),
];

fn point(_: &State, event: &Event) -> Option<Msg> {
    let symbol = page::attribute_at(event, "data-symbol").and_then(|symbol| symbol.parse().ok());
    Some(PlayerMsg::Point(symbol).into())
}

fn dismiss(state: &State, event: &Event) -> Option<Msg> {
    let is_outside = state.panels.popup.is_some()
        && page::closest(event, ".popup, .menu > [aria-expanded]").is_none();
    is_outside.then(|| PanelMsg::Close.into())
}

fn fit_presentation(state: &State, _: &Event) -> Option<Msg> {
    state
        .scenario
        .presentation
        .is_presenting
        .then_some(Msg::Redraw)
}

/// In full screen the browser keeps Esc to itself.
fn leave_presentation(state: &State, _: &Event) -> Option<Msg> {
    (state.scenario.presentation.is_presenting && !page::is_fullscreen())
        .then(|| Edit::Presentation(PresentationEdit::Present(false)).into())
}

fn dragged(event: &Event) -> Option<DataTransfer> {
    event.unchecked_ref::<DragEvent>().data_transfer()
}

/// Taking over the event is all that is needed, so the message is one that changes nothing.
fn allow_drop(state: &State, event: &Event) -> Option<Msg> {
    let has_files = dragged(event)?.types().includes(&"Files".into(), 0);
    has_files.then(|| PlayerMsg::Point(state.player.pointed).into())
}

fn open(state: &State, data: &DataTransfer) -> Option<Msg> {
    let file = data.files()?.get(0)?;
    Some(if state.is_assignment() {
        Msg::Redraw
    } else {
        InputMsg::Open(file).into()
    })
}

/// Outside a box anything is imported. In an input box, only what is plainly not meant as its text.
fn paste(state: &State, event: &Event) -> Option<Msg> {
    let data = event.unchecked_ref::<ClipboardEvent>().clipboard_data()?;
    let text = data.get_data("text/plain").unwrap_or_default();
    if state.is_assignment() {
        return None;
    }
    if text.is_empty() {
        return open(state, &data);
    }
    let is_in = |selector| page::closest(event, selector).is_some();
    if !is_in("textarea, input:not([type=range])") {
        return Some(InputMsg::Paste(text).into());
    }
    if !is_in("#text, #weights") {
        return None;
    }
    let is_into_weights = is_in("#weights");
    // The browser would lay all of it out before the page could cut it short.
    let is_whole_box =
        page::closest(event, "textarea").is_some_and(|target| page::is_replaced_by_paste(&target));
    if text.len() > MAX_LENGTH_IN_BOX && is_whole_box && !is_into_weights {
        return Some(InputMsg::Paste(text).into());
    }
    let decide = async move {
        match pasted(&normalize(&text), is_into_weights).await.ok()? {
            PasteAction::Typed => None,
            PasteAction::Kept(edits) => Some(Msg::Edit(edits)),
            PasteAction::Imported => Some(InputMsg::Paste(text).into()),
        }
    };
    // If the readers have yet to load, the browser pastes, and an import then replaces that.
    task::now_or_later(decide, state.dispatch.clone())
}
