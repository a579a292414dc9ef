//! Quoted symbols, in the quotes of programs and of word processors.

use crate::escapes;
use huffscope_codes::text::is_one_cluster;
use std::collections::HashSet;

/// Each opening quote, and those that may close it. A word processor often curls one the wrong way.
const PAIRS: [(char, &str); 11] = [
    ('\'', "'’"),
    ('"', "\"”"),
    ('`', "`'"),
    ('‘', "’‘'"),
    ('’', "’'"),
    ('“', "”“\""),
    ('”', "”\""),
    ('„', "“”"),
    ('‚', "‘’"),
    ('«', "»"),
    ('「', "」"),
];

fn closers(open: char) -> Option<&'static str> {
    PAIRS.iter().find(|pair| pair.0 == open).map(|pair| pair.1)
}

pub(crate) fn opens(c: char) -> bool {
    closers(c).is_some()
}

/// Whether a quote before `rest` can be a closing one.
fn is_boundary(rest: &str) -> bool {
    !rest.starts_with(|c: char| c.is_ascii_alphanumeric() || opens(c))
}

/// The string that `text` starts with, and its length with the quotes; or else how far it was looked for. It
/// ends on its own line, and a doubled quote stands for one.
pub(crate) fn string(text: &str) -> Result<(String, usize), usize> {
    let open = text.chars().next().ok_or(0usize)?;
    let closers = closers(open).ok_or(0usize)?;
    let mut content = String::new();
    let mut at = open.len_utf8();
    while let Some(c) = text[at..].chars().next() {
        let rest = &text[at + c.len_utf8()..];
        let (meant, more) = match c {
            '\\' => escapes::any(rest).unwrap_or((Some(c), 0)),
            _ if c == open && closers.contains(c) && rest.starts_with(c) => (Some(c), c.len_utf8()),
            _ if closers.contains(c) && is_boundary(rest) => {
                return Ok((content, text.len() - rest.len()));
            }
            _ if c == '\n' || c == open => break,
            _ => (Some(c), 0),
        };
        content.extend(meant);
        at += c.len_utf8() + more;
    }
    Err(at)
}

/// One character in quotes and without an escape, as a program's own `print` gives `'''` and `'\'`.
pub(crate) fn character(text: &str) -> Option<(String, usize)> {
    let mut chars = text.chars();
    let (open, c, close) = (chars.next()?, chars.next()?, chars.next()?);
    let rest = chars.as_str();
    (closers(open)?.contains(close) && is_boundary(rest))
        .then(|| (c.into(), text.len() - rest.len()))
}

/// What `text` has between its quotes, if all of it is quoted.
pub(crate) fn inside(text: &str) -> Option<String> {
    let is_whole =
        |(content, length): &(String, usize)| *length == text.len() && !content.is_empty();
    let found = string(text)
        .ok()
        .filter(is_whole)
        .or_else(|| character(text).filter(is_whole));
    found.map(|(content, _)| content)
}

/// The symbols without their quotes, if those are plainly no part of them: either all are quoted, or some are
/// and all are single characters. Among words, `'em'` may well be a word.
pub(crate) fn unquoted(symbols: &[&str]) -> Option<Vec<String>> {
    let quoted = symbols
        .iter()
        .filter(|symbol| inside(symbol).is_some())
        .count();
    if quoted == 0 {
        return None;
    }
    let bare: Vec<String> = symbols
        .iter()
        .map(|&symbol| inside(symbol).unwrap_or_else(|| symbol.into()))
        .collect();
    let is_plain = quoted == symbols.len() || bare.iter().all(|symbol| is_one_cluster(symbol));
    let are_distinct = bare.iter().collect::<HashSet<_>>().len() == bare.len();
    (is_plain && are_distinct).then_some(bare)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_quotes_come_off_with_their_escapes() {
        for (text, content) in [
            ("'a'", "a"),
            ("“a b”", "a b"),
            (r"'\n'", "\n"),
            (r"'\''", "'"),
            ("''''", "'"),
            ("'''", "'"),
            (r"'\'", "\\"),
            ("\"'\"", "'"),
        ] {
            assert_eq!(inside(text).as_deref(), Some(content), "{text}");
        }
        assert_eq!(
            ["'", "''", "'tis", "a'"].map(inside),
            [None, None, None, None]
        );
    }

    #[test]
    fn a_quoted_word_among_words_keeps_its_quotes() {
        assert_eq!(unquoted(&["a", "'\\n'"]).unwrap(), ["a", "\n"]);
        assert_eq!(unquoted(&["rock", "'n'", "roll"]), None);
        assert_eq!(unquoted(&["a", "'a'"]), None);
    }
}
