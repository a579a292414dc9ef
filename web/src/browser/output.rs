//! The clipboard and downloads. Each says whether it worked, so that the page never claims what it cannot know.

use super::picture;
use gloo::timers::callback::Timeout;
use gloo::utils::document;
use huffscope_core::page::{ExportedFile, Format, scorm_package};
use js_sys::{Array, Object, Promise, Reflect, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, future_to_promise};
use web_sys::{Blob, BlobPropertyBag, HtmlAnchorElement, Url};

// With `catch`, since `navigator.clipboard` is missing outside a secure context.
#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = ["navigator", "clipboard"], js_name = writeText, catch)]
    fn write_text(text: &str) -> Result<Promise, JsValue>;

    #[wasm_bindgen(js_namespace = ["navigator", "clipboard"], js_name = write, catch)]
    fn write_items(items: &Array) -> Result<Promise, JsValue>;

    #[wasm_bindgen(js_name = huffscopeSingleFile, catch)]
    fn single_file() -> Result<Promise, JsValue>;

    type ClipboardItem;

    #[wasm_bindgen(constructor, catch)]
    fn new(parts: &Object) -> Result<ClipboardItem, JsValue>;
}

/// A write to the clipboard that has begun. WebKit allows one only within the click, so none waits for anything first.
pub struct Copying(Result<Promise, JsValue>);

impl Copying {
    pub fn text(text: &str) -> Self {
        Self(write_text(text))
    }

    /// The clipboard gets a promise of the picture.
    pub fn picture(svg: String) -> Self {
        let write = || {
            let parts = Object::new();
            Reflect::set(
                &parts,
                &"image/png".into(),
                &future_to_promise(async move { Ok(picture::blob(&svg).await?.into()) }),
            )?;
            write_items(&Array::of1(&ClipboardItem::new(&parts)?.into()))
        };
        Self(write())
    }

    pub async fn has_worked(self) -> bool {
        let Ok(promise) = self.0 else { return false };
        JsFuture::from(promise).await.is_ok()
    }
}

/// Hand-in links lead there, if it is an address that others can open.
fn home() -> String {
    let here = super::address::url("");
    if here.starts_with("http") {
        here.trim_end_matches('#').into()
    } else {
        String::new()
    }
}

/// What a download of it holds.
pub async fn file(export: &ExportedFile) -> Result<Blob, JsValue> {
    if export.format == Format::Png {
        return picture::blob(&export.text).await;
    }
    let Some(link) = &export.assignment else {
        return blob(&export.file(), export.media_type);
    };
    let page = JsFuture::from(single_file()?)
        .await?
        .as_string()
        .unwrap_or_default();
    let package = scorm_package(&export.text, link, &page, &home())
        .await
        .map_err(|error| error.to_string())?;
    blob(&package, export.media_type)
}

pub fn download(file: &Blob, name: &str) -> Result<(), JsValue> {
    let url = Url::create_object_url_with_blob(file)?;
    let link: HtmlAnchorElement = document().create_element("a")?.unchecked_into();
    link.set_href(&url);
    link.set_download(name);
    link.click();
    Timeout::new(60_000, move || drop(Url::revoke_object_url(&url))).forget();
    Ok(())
}

pub fn blob(bytes: &[u8], media_type: &str) -> Result<Blob, JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    Blob::new_with_u8_array_sequence_and_options(&Array::of1(&Uint8Array::from(bytes)), &options)
}
