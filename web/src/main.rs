//! The Huffscope page. It draws what the core works out, and listens.

mod app;
mod browser;
mod parts;

/// Smaller than the standard library's allocator, and quicker at the many small strings that a drawing is.
#[cfg(target_arch = "wasm32")]
#[global_allocator]
static HEAP: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

fn main() {
    browser::crash::install();
    huffscope_core::page::set_normalizer(browser::files::nfc);
    let root = gloo::utils::document()
        .get_element_by_id("app")
        .expect("index.html has #app");
    yew::Renderer::<app::App>::with_root(root).render();
}
