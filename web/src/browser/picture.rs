//! An SVG drawn as a PNG.

use gloo::utils::document;
use js_sys::Promise;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, CanvasRenderingContext2d, HtmlCanvasElement, HtmlImageElement};

/// The largest canvas on iOS, in pixels, and the longest side that every browser takes.
const MAX_CANVAS_AREA: f64 = 16_777_216.0;
const MAX_CANVAS_SIDE: f64 = 16_384.0;

/// Three times the picture's size, twice for a large one, and less if no canvas would hold that.
fn canvas_size(width: f64, height: f64) -> [u32; 2] {
    let longer = width.max(height);
    let wanted: f64 = if longer > 3000.0 { 2.0 } else { 3.0 };
    let scale = wanted
        .min((MAX_CANVAS_AREA / (width * height)).sqrt())
        .min(MAX_CANVAS_SIDE / longer);
    [width, height].map(|side| ((scale * side) as u32).max(1))
}

async fn canvas(svg: &str) -> Result<HtmlCanvasElement, JsValue> {
    let image = HtmlImageElement::new()?;
    image.set_src(&format!(
        "data:image/svg+xml,{}",
        String::from(js_sys::encode_uri_component(svg))
    ));
    JsFuture::from(image.decode()).await?;
    // The image's size has been rounded, perhaps down.
    let [width, height] = canvas_size((image.width() + 1).into(), (image.height() + 1).into());
    let canvas = document()
        .create_element("canvas")?
        .unchecked_into::<HtmlCanvasElement>();
    canvas.set_width(width);
    canvas.set_height(height);
    let context = canvas
        .get_context("2d")?
        .ok_or(JsValue::NULL)?
        .unchecked_into::<CanvasRenderingContext2d>();
    context.draw_image_with_html_image_element_and_dw_and_dh(
        &image,
        0.0,
        0.0,
        width.into(),
        height.into(),
    )?;
    Ok(canvas)
}

pub async fn blob(svg: &str) -> Result<Blob, JsValue> {
    let canvas = canvas(svg).await?;
    let encoded = Promise::new(&mut |resolve, reject| {
        canvas
            .to_blob(&resolve)
            .or_else(|error| reject.call1(&JsValue::NULL, &error).map(drop))
            .ok();
    });
    JsFuture::from(encoded).await?.dyn_into()
}

/// For an `img`. The manual's policy allows `data:` there, and not `blob:`.
pub async fn data_url(svg: &str) -> Result<String, JsValue> {
    canvas(svg).await?.to_data_url()
}

#[cfg(all(test, target_arch = "wasm32"))]
mod tests {
    use super::*;
    use wasm_bindgen_test::wasm_bindgen_test;

    #[wasm_bindgen_test]
    async fn an_svg_becomes_a_png() {
        let png = blob(r#"<svg xmlns="http://www.w3.org/2000/svg" width="10" height="10"/>"#)
            .await
            .unwrap();
        assert_eq!(png.type_(), "image/png");
    }

    #[wasm_bindgen_test]
    fn the_scale_falls_until_a_canvas_holds_the_picture() {
        assert_eq!(canvas_size(300.0, 200.0), [900, 600]);
        assert_eq!(canvas_size(2048.0, 2048.0), [4096, 4096]);
        assert_eq!(canvas_size(32_768.0, 100.0), [16_384, 50]);
    }
}
