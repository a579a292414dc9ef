//! A panic ends the wasm program, so `boot.js` is the one to say what happened.

use huffscope_core::page::Scenario;
use std::cell::Cell;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = huffscopeCrashed, catch)]
    fn crashed(reason: &str, link: &str) -> Result<(), JsValue>;
}

thread_local! {
    /// The address lags behind the input, so it may not hold what caused the panic.
    static LATEST: Cell<Option<Scenario>> = const { Cell::new(None) };
}

pub fn remember(scenario: &Scenario) {
    LATEST.set(Some(scenario.clone()));
}

pub fn install() {
    yew::set_custom_panic_hook(Box::new(|panic| {
        let link = LATEST
            .take()
            .map(|scenario| scenario.to_link())
            .unwrap_or_default();
        crashed(&panic.to_string(), &super::address::url(&link)).ok();
    }));
}
