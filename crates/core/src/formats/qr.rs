//! A link as a QR code.

use crate::scene::Element;
use qrcodegen::{QrCode, QrCodeEcc};

/// `None` for a link that is longer than a QR code holds.
pub fn qr_code(link: &str) -> Option<Element> {
    // The lowest error correction gives the largest modules, which is what the back row needs.
    let code = QrCode::encode_binary(link.as_bytes(), QrCodeEcc::Low).ok()?;
    let mut path = String::new();
    for y in 0..code.size() {
        for x in (0..code.size()).filter(|&x| code.get_module(x, y)) {
            path += &format!("M{x} {y}h1v1h-1z");
        }
    }
    let side = code.size() + 8;
    let svg = Element::new("svg", "qr")
        .with("role", "img")
        .with("aria-label", "QR code")
        .with("shape-rendering", "crispEdges");
    let quiet_zone = Element::rect("", -4.0, -4.0, side as f32, side as f32).with("fill", "#fff");
    Some(
        svg.owning("viewBox", format!("-4 -4 {side} {side}"))
            .holding(quiet_zone)
            .holding(Element::path("", path).with("fill", "#000")),
    )
}
