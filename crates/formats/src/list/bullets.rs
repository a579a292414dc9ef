//! The bullets and numbers that start the lines of a slide.

use super::tokens::{Kind, Token};
use huffscope_codes::text::is_one_cluster;

const BULLETS: &str = "•◦▪▫■□●○‣⁃·∙➢➤►▶✓*+-–—\u{f0b7}\u{f0a7}";

/// How many tokens a line's bullet or number takes: `•`, `1.`, `1)` or `(a)`.
fn marker_length(line: &[&Token]) -> Option<usize> {
    let is_label =
        |token: &Token| token.is_item() && token.text.len() <= 3 && token.text.is_ascii();
    let length = match line {
        [bullet, next, ..]
            if is_one_cluster(&bullet.text)
                && BULLETS.contains(&*bullet.text)
                && next.kind != Kind::Link =>
        {
            1
        }
        [label, end, ..]
            if is_label(label)
                && (matches!(end.kind, Kind::Stop | Kind::Close) || end.text == "、") =>
        {
            2
        }
        [open, label, close, ..]
            if open.kind == Kind::Open && is_label(label) && close.kind == Kind::Close =>
        {
            3
        }
        _ => return None,
    };
    // In "a) 5" the label is the symbol.
    let is_lone_value = line[length..]
        .iter()
        .filter(|token| token.is_item())
        .count()
        < 2;
    (length == 1
        || !is_lone_value
        || line.iter().find(|token| token.is_item())?.kind == Kind::Number)
        .then_some(length)
}

/// The tokens without them, if most lines have one.
pub(super) fn without_markers<'a>(tokens: &'a [Token<'a>]) -> Vec<&'a Token<'a>> {
    let tokens: Vec<&Token> = tokens.iter().collect();
    let lines: Vec<&[&Token]> = tokens
        .split_inclusive(|token| token.kind == Kind::LineEnd)
        .collect();
    let marked = lines
        .iter()
        .filter(|line| marker_length(line).is_some())
        .count();
    if marked < 2 || 2 * marked < lines.iter().filter(|line| line.len() > 1).count() {
        return tokens;
    }
    lines
        .iter()
        .flat_map(|line| &line[marker_length(line).unwrap_or(0)..])
        .copied()
        .collect()
}
