//! Small questions and requests to the window and the document.

use gloo::utils::{document, document_element, window};
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, HtmlElement, HtmlTextAreaElement, KeyboardEvent};

/// Any element that takes the focus, whether HTML or SVG.
#[wasm_bindgen]
extern "C" {
    type Focusable;

    #[wasm_bindgen(method)]
    fn focus(this: &Focusable);

    #[wasm_bindgen(method)]
    fn blur(this: &Focusable);

    #[wasm_bindgen(method, getter)]
    fn value(this: &Focusable) -> Option<String>;

    #[wasm_bindgen(method, catch)]
    fn select(this: &Focusable) -> Result<(), JsValue>;

    #[wasm_bindgen(method, catch, js_name = requestFullscreen)]
    fn request_fullscreen(this: &Focusable) -> Result<js_sys::Promise, JsValue>;
}

/// In milliseconds.
pub fn now() -> f64 {
    window()
        .performance()
        .map_or(0.0, |performance| performance.now())
}

pub fn is_framed() -> bool {
    window()
        .parent()
        .ok()
        .flatten()
        .is_some_and(|parent| parent != window())
}

pub fn prefers_reduced_motion() -> bool {
    window()
        .match_media("(prefers-reduced-motion: reduce)")
        .ok()
        .flatten()
        .is_some_and(|query| query.matches())
}

/// The tags of the languages that the user reads, best first.
pub fn languages() -> Vec<String> {
    window()
        .navigator()
        .languages()
        .iter()
        .filter_map(|tag| tag.as_string())
        .collect()
}

pub fn width() -> f32 {
    document_element().client_width() as f32
}

/// Of the window, in pixels.
pub fn height() -> f32 {
    window()
        .inner_height()
        .ok()
        .and_then(|height| height.as_f64())
        .unwrap_or_default() as f32
}

pub fn find(selector: &str) -> Option<Element> {
    document().query_selector(selector).ok().flatten()
}

/// Whether a panel is waiting for its code.
pub fn is_loading() -> bool {
    find("#app .loading").is_some()
}

/// The event's target, or its nearest ancestor, that matches.
pub fn closest(event: &Event, selector: &str) -> Option<Element> {
    event
        .target()?
        .dyn_into::<Element>()
        .ok()?
        .closest(selector)
        .ok()
        .flatten()
}

/// The attribute `name` on or around the event's target.
pub fn attribute_at(event: &Event, name: &str) -> Option<String> {
    closest(event, &format!("[{name}]"))?.get_attribute(name)
}

/// Whether a key is meant for the browser or the system.
pub fn has_modifier(event: &KeyboardEvent) -> bool {
    event.ctrl_key() || event.meta_key() || event.alt_key()
}

/// What the box or list that sent `event` holds.
pub fn value(event: &Event) -> String {
    event
        .target()
        .and_then(|target| target.unchecked_into::<Focusable>().value())
        .unwrap_or_default()
}

/// Whether a paste would leave nothing of what a `textarea` shows.
pub fn is_replaced_by_paste(target: &Element) -> bool {
    let target: &HtmlTextAreaElement = target.unchecked_ref();
    target.read_only()
        || target.selection_start() == Ok(Some(0))
            && target.selection_end() == Ok(Some(target.text_length()))
}

pub fn value_of(selector: &str) -> String {
    find(selector)
        .and_then(|element| element.unchecked_into::<Focusable>().value())
        .unwrap_or_default()
}

pub fn focus(selector: &str) {
    if let Some(element) = find(selector) {
        element.unchecked_into::<Focusable>().focus();
    }
}

pub fn blur() {
    if let Some(element) = document().active_element() {
        element.unchecked_into::<Focusable>().blur();
    }
}

fn select(selector: &str) {
    focus(selector);
    find(selector).map(|element| element.unchecked_into::<Focusable>().select());
}

/// Scrolls each `.follows` box to its `.followed` part. Unlike `scrollIntoView`, this leaves the page alone,
/// and the page around a frame too.
fn follow() {
    let Ok(boxes) = document().query_selector_all(".follows") else {
        return;
    };
    for outer in (0..boxes.length())
        .filter_map(|index| boxes.get(index))
        .map(JsCast::unchecked_into::<HtmlElement>)
    {
        let found = [".current", ".followed"]
            .iter()
            .find_map(|selector| outer.query_selector(selector).ok().flatten());
        let Some(inner) = found else { continue };
        let view = outer.get_bounding_client_rect();
        let part = inner.get_bounding_client_rect();
        if part.left() < view.left() || part.right() > view.right() - 40.0 {
            outer.set_scroll_left(
                outer.scroll_left()
                    + (part.left() - view.left() - (view.width() - part.width()).max(0.0) / 2.0)
                        as i32,
            );
        }
        if part.top() < view.top() + part.height() || part.bottom() > view.bottom() {
            outer.set_scroll_top(
                outer.scroll_top() + (part.top() - view.top() - view.height() / 2.0) as i32,
            );
        }
    }
}

/// Something to do once the page has been drawn.
#[derive(Clone, Copy)]
pub enum AfterRender {
    Focus(&'static str),
    Select(&'static str),
    Follow,
}

impl AfterRender {
    /// What is to get the focus may be in a panel whose code has yet to load.
    pub fn waits_for_panel(self) -> bool {
        !matches!(self, Self::Follow) && is_loading()
    }

    pub fn run(self) {
        match self {
            Self::Focus(selector) => focus(selector),
            Self::Select(selector) => select(selector),
            Self::Follow => follow(),
        }
    }
}

/// A class rather than `:has(.present)`, which has the browser look again after every change to the page.
pub fn set_presenting(on: bool) {
    document_element().set_class_name(if on { "presenting" } else { "" });
}

/// An empty one leaves the choice to the system.
pub fn set_theme(theme: &str) {
    document_element().set_attribute("data-theme", theme).ok();
}

pub fn is_fullscreen() -> bool {
    document().fullscreen_element().is_some()
}

/// Where it is refused, presenting just fills the window.
pub fn set_fullscreen(on: bool) {
    if on && document().fullscreen_enabled() {
        if let Ok(request) = document_element()
            .unchecked_into::<Focusable>()
            .request_fullscreen()
        {
            wasm_bindgen_futures::spawn_local(async {
                wasm_bindgen_futures::JsFuture::from(request).await.ok();
            });
        }
    } else if !on && is_fullscreen() {
        document().exit_fullscreen();
    }
}
