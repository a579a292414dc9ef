//! Tables in GitHub's Markdown.

use super::sheet::{Column, Heading, Notation, names};
use crate::source::symbol::spelled_out;

fn cell(text: &str, column: Column) -> String {
    match column {
        Column::Digits if !text.is_empty() => format!("`{text}`"),
        Column::Symbol | Column::Text => {
            let text = if column == Column::Symbol {
                spelled_out(text)
            } else {
                text.into()
            };
            text.chars()
                .flat_map(|c| {
                    "\\`*_{}[]<>#|~^$&@=!:"
                        .contains(c)
                        .then_some('\\')
                        .into_iter()
                        .chain([c])
                })
                .collect()
        }
        _ => text.into(),
    }
}

fn line(cells: &[String]) -> String {
    format!("| {} |\n", cells.join(" | "))
}

fn head(columns: &[Heading]) -> String {
    let rule = |column: &Heading| {
        if column.1 == Column::Number {
            "---:"
        } else {
            "---"
        }
        .into()
    };
    line(&names(columns)) + &line(&columns.iter().map(rule).collect::<Vec<_>>())
}

pub(super) const TABLE: Notation = Notation {
    head,
    cell,
    line,
    foot: "",
};
