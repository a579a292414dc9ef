//! Tables in GitHub's Markdown.

use super::notation::{Column, Content, Notation, headings};
use crate::symbol::spelled_out;

fn escape(text: &str) -> String {
    let mut out = String::new();
    for c in text.chars() {
        if "\\`*_{}[]<>#|~^$&@=!:".contains(c) {
            out.push('\\');
        }
        out.push(c);
    }
    out
}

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
