//! Fetching the catalogue of the page's language, and switching to it.

use super::page;
use gloo::utils::document_element;
use huffscope_core::i18n::{load_fetched_catalogue, set_language, tr};
use huffscope_core::page::{Keyword, Language};
use js_sys::Promise;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = huffscopeCatalogue, catch)]
    fn catalogue(tag: &str) -> Result<Promise, JsValue>;
}

/// `None` if the catalogue, or the code that reads it, could not be fetched.
async fn fetch(language: Language) -> Option<bool> {
    let text = JsFuture::from(catalogue(language.key()).ok()?).await.ok()?;
    load_fetched_catalogue(language, &text.as_string()?)
        .await
        .ok()
}

/// The one that a link names, or else the reader's own. If it cannot be fetched the page stays as it is, and this
/// returns false.
pub async fn load_language(named: Option<Language>) -> bool {
    let language = named.unwrap_or_else(|| Language::for_reader(&page::languages()));
    let is_spoken =
        set_language(language) || fetch(language).await == Some(true) && set_language(language);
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
