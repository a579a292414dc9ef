//! Fetching the catalogue of the page's language, and switching to it.

use super::on_demand::on_demand;
use super::page;
use gloo::utils::document_element;
use huffscope_core::i18n::{load_catalogue, set_language, tr};
use huffscope_core::page::{Keyword, Language};
use js_sys::Promise;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = huffscopeCatalogue, catch)]
    fn catalogue(tag: &str) -> Result<Promise, JsValue>;
}

// `catalogue` fetches this part too.
on_demand!(fluent: fn read_catalogue(language: Language, text: &str) -> bool = load_catalogue);

async fn fetch(language: Language) -> Option<String> {
    JsFuture::from(catalogue(language.key()).ok()?)
        .await
        .ok()?
        .as_string()
}

/// The one that a link names, or else the reader's own. If it cannot be fetched the page stays as it is, and this
/// returns false.
pub async fn load_language(named: Option<Language>) -> bool {
    let language = named.unwrap_or_else(|| Language::for_reader(&page::languages()));
    let is_spoken = set_language(language)
        || fetch(language)
            .await
            .is_some_and(|text| read_catalogue(language, &text) == Some(true))
            && set_language(language);
    // Setting it has the browser style the whole page again.
    if is_spoken && document_element().get_attribute("lang").as_deref() != Some(language.key()) {
        document_element()
            .set_attribute("lang", language.key())
            .ok();
        document_element()
            .set_attribute("dir", &tr!(text_direction))
            .ok();
    }
    is_spoken
}
