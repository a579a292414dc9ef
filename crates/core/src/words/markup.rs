//! Bold spans in a text.

/// Marks the start and the end of a bold span. Users' symbols never hold it: they are shown with every control
/// character named.
pub(super) const BOLD: &str = "\u{1}";

pub struct Span<'a> {
    pub text: &'a str,
    pub is_bold: bool,
}

pub(crate) fn bold(text: &str) -> String {
    [BOLD, text, BOLD].concat()
}

pub fn spans(text: &str) -> impl Iterator<Item = Span<'_>> {
    text.split(BOLD).enumerate().map(|(index, text)| Span {
        text,
        is_bold: index % 2 == 1,
    })
}

pub fn plain(text: &str) -> String {
    text.replace(BOLD, "")
}
