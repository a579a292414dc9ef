//! Markup as data. A page turns it into DOM nodes and an export into text, so both show one drawing.

use crate::id::Key;

/// An SVG or HTML element.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Element {
    /// Its tag name.
    pub tag: &'static str,
    /// Identifies it from one drawing to the next.
    pub key: Option<Key>,
    /// Each name with its value, not escaped.
    pub attributes: Vec<(&'static str, String)>,
    /// Its text, not escaped, which comes before its children.
    pub text: String,
    /// In document order.
    pub children: Vec<Element>,
}

/// To a tenth of a unit. It goes through an integer, since a glide writes thousands of these a second and
/// printing a float is several times slower.
fn number(value: f32) -> String {
    let tenths = (value * 10.0).round() as i32;
    let sign = if tenths < 0 { "-" } else { "" };
    let whole = tenths.unsigned_abs() / 10;
    match tenths.unsigned_abs() % 10 {
        0 => format!("{sign}{whole}"),
        tenth => format!("{sign}{whole}.{tenth}"),
    }
}

pub(crate) fn point(x: f32, y: f32) -> String {
    [number(x), number(y)].join(" ")
}

/// The inverse of [`point`]. It too goes through an integer: that keeps the tables for parsing floats out of the first load.
pub(crate) fn read_point(text: &str) -> Option<(f32, f32)> {
    let read = |number: &str| {
        let (whole, tenth) = number.split_once('.').unwrap_or((number, "0"));
        let tenths: i32 = [whole, tenth].concat().parse().ok()?;
        Some(tenths as f32 / 10.0)
    };
    let (x, y) = text.split_once(' ')?;
    read(x).zip(read(y))
}

impl Element {
    /// An empty element. An empty `class` adds no attribute.
    pub fn new(tag: &'static str, class: &str) -> Self {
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
    pub(crate) fn unchanged(key: Key) -> Self {
        Self {
            key: Some(key),
            ..Self::default()
        }
    }

    /// Whether it only stands for the element with its key in the previous drawing.
    pub fn is_unchanged(&self) -> bool {
        self.tag.is_empty()
    }

    /// Adds an attribute.
    pub fn with(mut self, name: &'static str, value: impl Into<String>) -> Self {
        self.attributes.push((name, value.into()));
        self
    }

    pub(crate) fn at(self, name: &'static str, value: f32) -> Self {
        self.with(name, number(value))
    }

    /// Sets its text.
    pub fn with_text(self, text: impl Into<String>) -> Self {
        Self {
            text: text.into(),
            ..self
        }
    }

    /// Appends a child.
    pub fn with_child(mut self, child: Self) -> Self {
        self.children.push(child);
        self
    }

    /// The former name of [`Self::with_text`].
    #[deprecated = "renamed to `with_text`"]
    pub fn saying(self, text: impl Into<String>) -> Self {
        self.with_text(text)
    }

    /// The former name of [`Self::with_child`].
    #[deprecated = "renamed to `with_child`"]
    pub fn holding(self, child: Self) -> Self {
        self.with_child(child)
    }

    pub(crate) fn label(class: &str, x: f32, y: f32, text: &str) -> Self {
        Self::new("text", class)
            .at("x", x)
            .at("y", y)
            .with_text(text)
    }

    pub(crate) fn rect(class: &str, x: f32, y: f32, width: f32, height: f32) -> Self {
        Self::new("rect", class)
            .at("x", x)
            .at("y", y)
            .at("width", width)
            .at("height", height)
    }

    pub(crate) fn path(class: &str, data: impl Into<String>) -> Self {
        Self::new("path", class).with("d", data)
    }

    /// As XML, which is also good HTML. It recurses, but only as deep as drawings nest their elements.
    pub fn write(&self, out: &mut String) {
        out.extend(["<", self.tag]);
        for (name, value) in &self.attributes {
            out.extend([" ", name, "=\"", &escape(value), "\""]);
        }
        out.extend([">", &escape(&self.text)]);
        self.children.iter().for_each(|child| child.write(out));
        out.extend(["</", self.tag, ">"]);
        if !self.children.is_empty() {
            out.push('\n');
        }
    }
}

pub(crate) fn escape(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_have_at_most_one_decimal_and_no_negative_zero() {
        assert_eq!(
            [12.0, -0.26, -0.04, 99.96].map(number),
            ["12", "-0.3", "0", "100"]
        );
    }

    #[test]
    fn text_stays_text() {
        let mut out = String::new();
        Element::new("b", "\"x").with_text("<i>&").write(&mut out);
        assert_eq!(out, r#"<b class="&quot;x">&lt;i&gt;&amp;</b>"#);
    }
}
