//! Markup as data. The page turns it into DOM nodes and the exports into text, so both show one drawing.

use crate::tree::digit_char;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Element {
    pub tag: &'static str,
    /// Which element this is from one drawing to the next.
    pub key: Option<u64>,
    pub attributes: Vec<(&'static str, String)>,
    pub text: String,
    pub children: Vec<Element>,
}

/// To a tenth of a unit. By hand, since a glide writes thousands of these a second.
fn push_number(out: &mut String, value: f32) {
    let tenths = (value * 10.0).round() as i32;
    let (whole, tenth) = (tenths.unsigned_abs() / 10, tenths.unsigned_abs() % 10);
    if tenths < 0 {
        out.push('-');
    }
    let mut unit = 10u32.pow(whole.max(1).ilog10());
    while unit > 0 {
        out.push(digit_char((whole / unit % 10) as u8));
        unit /= 10;
    }
    if tenth > 0 {
        out.push('.');
        out.push(digit_char(tenth as u8));
    }
}

pub(crate) fn point(x: f32, y: f32) -> String {
    let mut out = String::with_capacity(16);
    push_number(&mut out, x);
    out.push(' ');
    push_number(&mut out, y);
    out
}

impl Element {
    pub(crate) fn new(tag: &'static str, class: &str) -> Self {
        let element = Self {
            tag,
            ..Self::default()
        };
        if class.is_empty() {
            element
        } else {
            element.with("class", class)
        }
    }

    /// Stands for the element with this key in the drawing before.
    pub(crate) fn unchanged(key: u64) -> Self {
        Self {
            key: Some(key),
            ..Self::default()
        }
    }

    pub fn is_unchanged(&self) -> bool {
        self.tag.is_empty()
    }

    pub(crate) fn with(self, name: &'static str, value: &str) -> Self {
        self.owning(name, value.into())
    }

    pub(crate) fn owning(mut self, name: &'static str, value: String) -> Self {
        self.attributes.push((name, value));
        self
    }

    pub(crate) fn at(self, name: &'static str, value: f32) -> Self {
        let mut number = String::new();
        push_number(&mut number, value);
        self.owning(name, number)
    }

    pub(crate) fn saying(self, text: &str) -> Self {
        Self {
            text: text.into(),
            ..self
        }
    }

    pub(crate) fn holding(mut self, child: Self) -> Self {
        self.children.push(child);
        self
    }

    pub(crate) fn label(class: &str, x: f32, y: f32, text: &str) -> Self {
        Self::new("text", class).at("x", x).at("y", y).saying(text)
    }

    pub(crate) fn rect(class: &str, x: f32, y: f32, width: f32, height: f32) -> Self {
        Self::new("rect", class)
            .at("x", x)
            .at("y", y)
            .at("width", width)
            .at("height", height)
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
        out.extend([
            "</",
            self.tag,
            if self.children.is_empty() { ">" } else { ">\n" },
        ]);
    }
}

pub(crate) fn escape(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}
