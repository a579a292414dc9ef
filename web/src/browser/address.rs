//! The address bar, which always ends up holding the link to what is shown.

use super::page;
use gloo::timers::callback::Timeout;
use gloo::utils::window;
use wasm_bindgen::JsValue;
use yew::Callback;

/// Safari allows 100 writes in 30 seconds. A burst of 20, and then one every 400 ms, stays under that.
const BURST: f64 = 20.0;
const INTERVAL: f64 = 400.0;

fn href() -> String {
    window().location().href().unwrap_or_default()
}

pub fn fragment() -> String {
    href().split_once('#').map(|(_, fragment)| fragment.into()).unwrap_or_default()
}

/// This page's address with another fragment.
pub fn url(fragment: &str) -> String {
    format!("{}#{fragment}", href().split('#').next().unwrap_or_default())
}

#[derive(Default)]
pub struct Address {
    /// When the writes so far will have been paid for.
    busy_until: f64,
    /// Whether the next write starts an entry in the history.
    new_entry: bool,
    retry: Option<Timeout>,
}

impl Address {
    /// Makes the next write something that Back undoes. A frame shares its parent's history, and leaves it alone.
    pub fn start_entry(&mut self) {
        self.new_entry = !page::is_framed();
    }

    /// Drops what was waiting to be written, now that the user has gone elsewhere.
    pub fn abandon(&mut self) {
        (self.new_entry, self.retry) = (false, None);
    }

    /// Writes the fragment now if the budget allows, and else calls `retry` when it will.
    pub fn write(&mut self, link: impl FnOnce() -> String, retry: Callback<()>) {
        let now = page::now();
        let wait = self.busy_until - now - BURST * INTERVAL;
        if wait > 0.0 {
            self.retry = Some(Timeout::new(wait as u32 + 1, move || retry.emit(())));
            return;
        }
        let (link, new_entry) = (link(), std::mem::take(&mut self.new_entry));
        let Ok(history) = window().history() else { return };
        if link != fragment() {
            self.busy_until = self.busy_until.max(now) + INTERVAL;
            let url = Some(url(&link));
            let (state, url) = (&JsValue::NULL, url.as_deref());
            // A sandboxed frame may refuse, and the page works without.
            if new_entry {
                history.push_state_with_url(state, "", url)
            } else {
                history.replace_state_with_url(state, "", url)
            }
            .ok();
        }
    }
}
