//! Markup as data. The page turns it into DOM nodes and the exports into text, so both show one drawing.

use std::fmt::Write;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Element {
    pub tag: &'static str,
    /// Which element this is from one drawing to the next.
    pub key: Option<u64>,
    pub attributes: Vec<(&'static str, String)>,
    pub text: String,
    pub children: Vec<Element>,
}

/// To a tenth of a unit.
pub(crate) fn number(value: f32) -> String {
    let tenths = (value * 10.0).round() as i32;
    let mut out = String::with_capacity(16);
    if tenths < 0 {
        out.push('-');
    }
    write!(out, "{}", tenths.unsigned_abs() / 10).ok();
    if tenths % 10 != 0 {
        out.extend(['.', char::from(b'0' + (tenths.unsigned_abs() % 10) as u8)]);
    }
    out
}

pub(crate) fn point(x: f32, y: f32) -> String {
    number(x) + " " + &number(y)
}

impl Element {
    pub(crate) fn new(tag: &'static str, class: &str) -> Self {
        let element = Self { tag, ..Self::default() };
        if class.is_empty() { element } else { element.with("class", class) }
    }

    pub(crate) fn with(self, name: &'static str, value: &str) -> Self {
        self.owning(name, value.into())
    }

    pub(crate) fn owning(mut self, name: &'static str, value: String) -> Self {
        self.attributes.push((name, value));
        self
    }

    pub(crate) fn at(self, name: &'static str, value: f32) -> Self {
        self.owning(name, number(value))
    }

    pub(crate) fn saying(self, text: &str) -> Self {
        Self { text: text.into(), ..self }
    }

    pub(crate) fn holding(mut self, child: Self) -> Self {
        self.children.push(child);
        self
    }

    pub(crate) fn label(class: &str, x: f32, y: f32, text: &str) -> Self {
        Self::new("text", class).at("x", x).at("y", y).saying(text)
    }

    pub(crate) fn rect(class: &str, x: f32, y: f32, width: f32, height: f32) -> Self {
        Self::new("rect", class).at("x", x).at("y", y).at("width", width).at("height", height)
    }

    pub(crate) fn path(class: &str, data: String) -> Self {
        Self::new("path", class).owning("d", data)
    }

    /// As XML, which is also good HTML. It recurses, but only as deep as this crate nests elements.
    pub(crate) fn write(&self, out: &mut String) {
        out.extend(["<", self.tag]);
        for (name, value) in &self.attributes {
            out.extend([" ", name, "=\"", &escape(value), "\""]);
        }
        out.extend([">", &escape(&self.text)]);
        self.children.iter().for_each(|child| child.write(out));
        out.extend(["</", self.tag, if self.children.is_empty() { ">" } else { ">\n" }]);
    }
}

pub(crate) fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
