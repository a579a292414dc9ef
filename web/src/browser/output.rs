//! The clipboard and downloads. Each says whether it worked, so that the page never claims what it cannot know.

use gloo::timers::callback::Timeout;
use gloo::utils::document;
use huffscope_core::page::{Export, scorm_package};
use js_sys::{Array, Object, Promise, Reflect, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    Blob, BlobPropertyBag, CanvasRenderingContext2d, HtmlAnchorElement, HtmlCanvasElement,
    HtmlImageElement, Url,
};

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

const PNG: &str = "image/png";

pub async fn copy_text(text: &str) -> Result<(), JsValue> {
    JsFuture::from(write_text(text)?).await.map(drop)
}

pub async fn copy(export: &Export) -> Result<(), JsValue> {
    if export.media_type != PNG {
        return copy_text(&export.text).await;
    }
    let parts = Object::new();
    Reflect::set(&parts, &PNG.into(), &png(&export.text).await?.into())?;
    JsFuture::from(write_items(&Array::of1(
        &ClipboardItem::new(&parts)?.into(),
    ))?)
    .await
    .map(drop)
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
pub async fn file(export: &Export) -> Result<Blob, JsValue> {
    if export.media_type == PNG {
        return png(&export.text).await;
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

fn blob(bytes: &[u8], media_type: &str) -> Result<Blob, JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    Blob::new_with_u8_array_sequence_and_options(&Array::of1(&Uint8Array::from(bytes)), &options)
}

/// At three times the SVG's size, or twice where that would pass the largest canvas.
async fn png(svg: &str) -> Result<Blob, JsValue> {
    let image = HtmlImageElement::new()?;
    image.set_src(&format!(
        "data:image/svg+xml,{}",
        String::from(js_sys::encode_uri_component(svg))
    ));
    JsFuture::from(image.decode()).await?;
    let scale = if image.width().max(image.height()) > 3000 {
        2
    } else {
        3
    };
    let canvas = document()
        .create_element("canvas")?
        .unchecked_into::<HtmlCanvasElement>();
    canvas.set_width(scale * (image.width() + 1));
    canvas.set_height(scale * (image.height() + 1));
    let context = canvas
        .get_context("2d")?
        .ok_or(JsValue::NULL)?
        .unchecked_into::<CanvasRenderingContext2d>();
    context.draw_image_with_html_image_element_and_dw_and_dh(
        &image,
        0.0,
        0.0,
        canvas.width().into(),
        canvas.height().into(),
    )?;
    let encoded = Promise::new(&mut |resolve, reject| {
        canvas
            .to_blob(&resolve)
            .or_else(|error| reject.call1(&JsValue::NULL, &error).map(drop))
            .ok();
    });
    JsFuture::from(encoded).await?.dyn_into()
}

#[cfg(all(test, target_arch = "wasm32"))]
mod tests {
    use super::*;
    use wasm_bindgen_test::wasm_bindgen_test;

    #[wasm_bindgen_test]
    async fn an_svg_becomes_a_png() {
        let png = png(r#"<svg xmlns="http://www.w3.org/2000/svg" width="10" height="10"/>"#)
            .await
            .unwrap();
        assert_eq!(png.type_(), "image/png");
    }
}
