//! Pictures that stand alone, with their styles: one as an SVG file, and many as an HTML page.

use crate::element::{Element, escape};

const STYLE: &str = include_str!("picture.css");
const PAGE_STYLE: &str = "body{font:16px/1.4 Verdana,sans-serif;color:#1b2130;margin:1em}\
figure{margin:0;padding:8px;break-inside:avoid;text-align:center}\
svg{max-width:100%;height:auto;max-height:15em}\
.handout{display:grid;grid-template-columns:1fr 1fr;align-items:end}\
.slides figure{break-after:page;font-size:1.4em}\
.slides svg{width:100%;height:70vh;max-height:none}";

/// A [still](crate::still) on white.
pub fn svg(still: &Element) -> String {
    let background = Element::new("rect", "")
        .with("x", "-100%")
        .with("y", "-100%")
        .with("width", "300%")
        .with("height", "300%")
        .with("fill", "#fff");
    let mut svg = still.clone().with("xmlns", "http://www.w3.org/2000/svg");
    // The title stays first.
    svg.children.splice(
        1..1,
        [Element::new("style", "").with_text(STYLE), background],
    );
    let mut out = String::new();
    svg.write(&mut out);
    out
}

/// A page around `body`, which holds `figure`s in the class `handout` or `slides`.
pub fn html(body: &Element, title: &str, language: &str, is_landscape: bool) -> String {
    let title = escape(title);
    let paper = if is_landscape {
        "@page{size:landscape}"
    } else {
        ""
    };
    let mut out = format!(
        "<!doctype html>\n<html lang=\"{language}\">\n<meta charset=\"utf-8\">\n<title>{title}</title>\n\
         <style>{paper}{PAGE_STYLE}\n{STYLE}</style>\n"
    );
    body.write(&mut out);
    out
}
