//! Bold spans in a text.

// Each marks the start and the end of a span. Users' symbols never hold one: they are shown with every control
// character named.
const BOLD: char = '\u{1}';
const VERBATIM: char = '\u{2}';

pub struct TextSpan<'a> {
    pub text: &'a str,
    pub is_bold: bool,
    /// Whether it is a symbol, digits or the like, which a translator should leave alone.
    pub is_verbatim: bool,
}

/// For what is not the catalogue's own words.
pub(crate) fn bold(text: &str) -> String {
    format!("{VERBATIM}{text}{VERBATIM}")
}

/// A catalogue with marks in place of its tags. A span that holds just one argument is verbatim.
pub(super) fn marked(catalogue: &str) -> String {
    let mut parts = catalogue.split("<b>");
    let mut out = String::from(parts.next().unwrap_or_default());
    for part in parts {
        let (inside, after) = part.split_once("</b>").unwrap_or((part, ""));
        let name = inside
            .strip_prefix("{ $")
            .and_then(|rest| rest.strip_suffix(" }"));
        let mark = if name.is_some_and(|name| !name.contains(' ')) {
            VERBATIM
        } else {
            BOLD
        };
        out += &format!("{mark}{inside}{mark}{after}");
    }
    out
}

pub fn spans(text: &str) -> impl Iterator<Item = TextSpan<'_>> {
    let mut open = None;
    text.split_inclusive([BOLD, VERBATIM]).map(move |piece| {
        let text = piece.trim_end_matches([BOLD, VERBATIM]);
        let is_bold = open.is_some();
        let span = TextSpan {
            text,
            is_bold,
            is_verbatim: open == Some(VERBATIM) || is_bold && !text.contains(char::is_alphabetic),
        };
        open = if is_bold {
            None
        } else {
            piece[text.len()..].chars().next()
        };
        span
    })
}

pub fn plain(text: &str) -> String {
    text.replace([BOLD, VERBATIM], "")
}
