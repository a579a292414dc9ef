//! Every call that the browser may refuse.

pub mod address;
pub mod course;
pub mod crash;
pub mod files;
pub mod language;
pub mod nodes;
pub mod on_demand;
pub mod output;
pub mod page;
pub mod picture;
pub mod task;

#[cfg(all(test, target_arch = "wasm32"))]
wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);
