//! Text as a QR code.

use crate::element::Element;
use qrcodegen::{QrCode, QrCodeEcc};

/// The empty modules that a reader needs on each side.
const QUIET_ZONE: i32 = 4;

/// `None` for a text that is longer than a QR code holds. `name` is for screen readers.
pub fn qr_code(text: &str, name: &str) -> Option<Element> {
    // The lowest error correction gives the largest modules, which is what the back row needs.
    let code = QrCode::encode_binary(text.as_bytes(), QrCodeEcc::Low).ok()?;
    let mut path = String::new();
    for y in 0..code.size() {
        for x in (0..code.size()).filter(|&x| code.get_module(x, y)) {
            path += &format!("M{x} {y}h1v1h-1z");
        }
    }
    let corner = -QUIET_ZONE;
    let side = code.size() + 2 * QUIET_ZONE;
    let paper = Element::rect("", corner as f32, corner as f32, side as f32, side as f32);
    let svg = Element::new("svg", "qr")
        .with("role", "img")
        .with("aria-label", name)
        .with("shape-rendering", "crispEdges")
        .with("viewBox", format!("{corner} {corner} {side} {side}"))
        .with_child(paper.with("fill", "#fff"))
        .with_child(Element::path("", path).with("fill", "#000"));
    Some(svg)
}
