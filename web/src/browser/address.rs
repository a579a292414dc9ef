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
    href()
        .split_once('#')
        .map(|(_, fragment)| fragment.into())
        .unwrap_or_default()
}

/// This page's address with another fragment.
pub fn url(fragment: &str) -> String {
    format!(
        "{}#{fragment}",
        href().split('#').next().unwrap_or_default()
    )
}

#[derive(Default)]
pub struct Address {
    /// The time until which earlier writes count against the limit.
    busy_until: f64,
    /// Whether the next write starts an entry in the history.
    new_entry: bool,
    retry: Option<Timeout>,
    /// The fragment as it was last read or written.
    known: String,
}

impl Address {
    /// Makes the next write something that Back undoes. A frame shares its parent's history, and leaves it alone.
    pub fn start_entry(&mut self) {
        self.new_entry = !page::is_framed();
    }

    /// The fragment that the user has gone to. What was waiting to be written is dropped.
    pub fn arrive(&mut self) -> &str {
        self.new_entry = false;
        self.retry = None;
        self.known = fragment();
        &self.known
    }

    /// Lets the next write through, however many there have just been.
    pub fn allow_next_write(&mut self) {
        self.busy_until = 0.0;
    }

    pub fn is_due(&self) -> bool {
        self.retry.is_some()
    }

    /// Calls `retry` after `delay` milliseconds, unless a call is due already.
    pub fn postpone(&mut self, delay: u32, retry: Callback<()>) {
        self.retry
            .get_or_insert_with(|| Timeout::new(delay, move || retry.emit(())));
    }

    /// Writes the link, if there is one, now if the budget allows, and else calls `retry` when it will.
    pub fn write(&mut self, link: impl FnOnce() -> Option<String>, retry: Callback<()>) {
        let now = page::now();
        let wait = self.busy_until - now - BURST * INTERVAL;
        self.retry = None;
        if wait > 0.0 {
            return self.postpone(wait as u32 + 1, retry);
        }
        let (Some(link), Ok(history)) = (link(), window().history()) else {
            return;
        };
        let new_entry = std::mem::take(&mut self.new_entry);
        // A fragment that the user has only just changed is left for its `hashchange`.
        if std::mem::replace(&mut self.known, fragment()) == self.known && link != self.known {
            self.busy_until = self.busy_until.max(now) + INTERVAL;
            let url = url(&link);
            let written = if new_entry {
                history.push_state_with_url(&JsValue::NULL, "", Some(&url))
            } else {
                history.replace_state_with_url(&JsValue::NULL, "", Some(&url))
            };
            // A sandboxed frame may refuse, and the page works without.
            written.ok();
            self.known = fragment();
        }
    }
}

#[cfg(all(test, target_arch = "wasm32"))]
mod tests {
    use super::*;
    use wasm_bindgen_test::wasm_bindgen_test;

    #[wasm_bindgen_test]
    fn a_burst_of_writes_to_the_address_is_throttled() {
        let mut bar = Address::default();
        bar.arrive();
        for step in 0..500 {
            bar.write(|| Some(format!("step={step}")), Callback::noop());
        }
        let written: usize = fragment().trim_start_matches("step=").parse().unwrap();
        assert!((19..100).contains(&written), "{written}");
    }

    #[wasm_bindgen_test]
    fn a_late_write_leaves_a_fragment_that_the_user_has_changed() {
        let mut bar = Address::default();
        bar.arrive();
        window().location().set_hash("text=theirs").unwrap();
        bar.write(|| Some("text=ours".into()), Callback::noop());
        assert_eq!(bar.arrive(), "text=theirs");
    }
}
