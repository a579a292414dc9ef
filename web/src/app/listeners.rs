//! What the page listens for as a whole.

use super::{App, Msg};
use crate::browser::page;
use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::window;
use huffscope_core::page::{Edit, is_import, normalize};
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DataTransfer, DragEvent, Event};
use yew::html::Scope;

type Handler = fn(&App, &Event) -> Option<Msg>;

/// Each event with its handler, and whether a message from that replaces what the browser would do.
const HANDLERS: &[(&str, bool, Handler)] = &[
    ("hashchange", false, |_, _| Some(Msg::Navigated)),
    ("keydown", true, |app, event| app.key(event.dyn_ref()?)),
    ("pointerover", false, point),
    ("focusin", false, point),
    ("pointerdown", false, dismiss),
    ("focusin", false, dismiss),
    ("focusin", false, |_, event| {
        page::closest(event, "textarea.cut").map(|_| Msg::Redraw)
    }),
    ("paste", true, paste),
    ("dragover", true, |app, event| {
        has_files(event).then_some(Msg::Point(app.pointed))
    }),
    ("drop", true, |_, event| {
        file(&event.unchecked_ref::<DragEvent>().data_transfer()?)
    }),
    ("resize", false, |app, _| {
        app.scenario.present.then_some(Msg::Redraw)
    }),
    // In full screen the browser keeps Esc to itself.
    ("fullscreenchange", false, |app, _| {
        (app.scenario.present && !page::is_fullscreen()).then(|| Msg::Edit(Edit::clear("present")))
    }),
];

fn point(_: &App, event: &Event) -> Option<Msg> {
    Some(Msg::Point(page::number_at(event, "data-symbol")))
}

fn dismiss(app: &App, event: &Event) -> Option<Msg> {
    (app.popup.is_some() && page::closest(event, ".popup, [aria-expanded]").is_none())
        .then_some(Msg::Popup(None))
}

fn has_files(event: &Event) -> bool {
    event
        .unchecked_ref::<DragEvent>()
        .data_transfer()
        .is_some_and(|data| data.types().includes(&"Files".into(), 0))
}

fn file(data: &DataTransfer) -> Option<Msg> {
    Some(Msg::OpenFile(data.files()?.get(0)?))
}

/// Outside a box anything is imported. In an input box, only what is plainly not meant as its text.
fn paste(_: &App, event: &Event) -> Option<Msg> {
    let data = event.unchecked_ref::<ClipboardEvent>().clipboard_data()?;
    let text = data.get_data("text/plain").unwrap_or_default();
    if text.is_empty() {
        return file(&data);
    }
    if page::closest(event, "textarea, input:not([type=range])").is_none() {
        return Some(Msg::Pasted(text));
    }
    page::closest(event, "#text, #weights")?;
    is_import(&normalize(&text)).then_some(Msg::Pasted(text))
}

pub(super) fn listen(link: &Scope<App>) -> Vec<EventListener> {
    let listener = |&(name, replaces, handler): &(&'static str, bool, Handler)| {
        let link = link.clone();
        EventListener::new_with_options(
            &window(),
            name,
            EventListenerOptions::enable_prevent_default(),
            move |event| {
                // Drawing can move the focus, and the state is not to be had while it is being drawn.
                let Some(msg) = link.get_component().and_then(|app| handler(&app, event)) else {
                    return;
                };
                if replaces {
                    event.prevent_default();
                }
                link.send_message(msg);
            },
        )
    };
    HANDLERS.iter().map(listener).collect()
}
