//! The Huffscope page. It draws what the core works out, and listens.

// Each module uses only those in the groups below its own.

mod app;

mod components;
mod listeners;

mod update;

mod state;

mod msg;

mod browser;

/// Quicker than the standard library's allocator at the many small strings that a drawing is.
#[cfg(target_arch = "wasm32")]
#[global_allocator]
static HEAP: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

fn main() {
    browser::crash::install();
    huffscope_formats::text::set_normalizer(browser::files::nfc);
}

/// Draws the page. `boot.js` calls it once the parts of the program that the link needs are there.
#[wasm_bindgen::prelude::wasm_bindgen]
pub async fn draw() {
    let (scenario, _) = huffscope_core::page::Scenario::from_link(&browser::address::fragment());
    browser::language::load_language(scenario.view_options.language).await;
    let root = gloo::utils::document()
        .get_element_by_id("app")
        .expect("index.html has #app");
    yew::Renderer::<app::App>::with_root(root).render();
}

/// The registry as JSON, for the build and the browser tests: each algorithm's views, and the keys of a link that need
/// another part of the program.
#[wasm_bindgen::prelude::wasm_bindgen]
pub fn registry() -> String {
    use huffscope_core::page::{Keyword, entries, on_demand_keys};

    // Keys are plain ASCII, which `Debug` writes as JSON does.
    let algorithms = entries().map(|entry| {
        let views = Vec::from_iter(entry.views.iter().map(|view| view.key()));
        format!(r#"{{"key":"{}","views":{views:?}}}"#, entry.algorithm.key())
    });
    format!(
        r#"{{"algorithms":[{}],"onDemandKeys":{:?}}}"#,
        Vec::from_iter(algorithms).join(","),
        Vec::from_iter(
            on_demand_keys()
                .into_iter()
                .map(|(key, part)| [key, part.into()])
        )
    )
}
