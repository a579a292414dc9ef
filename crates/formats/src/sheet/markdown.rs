//! Tables in GitHub's Markdown.

use super::notation::{Column, Content, Notation, headings};
use crate::symbol::spelled_out;

/// Whether GitHub would make a link of some of it. No backslash stops that for a mail address.
fn has_address(text: &str) -> bool {
    let is_in_address = |c: char| c.is_alphanumeric() || "._+-".contains(c);
    let is_mail = |(at, _)| {
        text[..at].ends_with(is_in_address)
            && text[at + 1..]
                .split(|c| !is_in_address(c))
                .next()
                .is_some_and(|host| host.contains('.'))
    };
    text.contains("www.") || text.match_indices('@').any(is_mail)
}

/// Nothing in one is markup, but a table's own bar.
fn code_span(text: &str) -> String {
    let longest = text.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    let (fence, padding) = ("`".repeat(longest + 1), if longest > 0 { " " } else { "" });
    format!(
        "{fence}{padding}{}{padding}{fence}",
        text.replace('|', "\\|")
    )
}

fn escape(text: &str) -> String {
    if has_address(text) {
        return code_span(text);
    }
    let mut out = String::new();
    for c in text.chars() {
        if "\\`*_{}[]<>#|~^$&@=!:".contains(c) {
            out.push('\\');
        }
        out.push(c);
    }
    out
}

/// A table in GitHub Flavored Markdown.
pub struct Markdown;

impl Notation for Markdown {
    fn head(&self, columns: &[Column]) -> String {
        let rule = |column: &Column| {
            if column.content == Content::Number {
                "---:"
            } else {
                "---"
            }
        };
        let rules: Vec<String> = columns.iter().map(rule).map(String::from).collect();
        self.line(&headings(columns)) + &self.line(&rules)
    }

    fn cell(&self, text: &str, content: Content) -> String {
        match content {
            Content::Symbol => escape(&spelled_out(text)),
            Content::Text | Content::Prose => escape(text),
            Content::Digits if !text.is_empty() => format!("`{text}`"),
            Content::Digits | Content::Number => text.into(),
        }
    }

    fn line(&self, cells: &[String]) -> String {
        format!("| {} |\n", cells.join(" | "))
    }
}
