//! Tables in GitHub's Markdown.

use super::{Column, Sheet};
use crate::source::symbol::spelled_out;

fn cell(text: &str, column: Column) -> String {
    match column {
        Column::Digits if !text.is_empty() => format!("`{text}`"),
        Column::Symbol | Column::Text => {
            let text = if column == Column::Symbol { spelled_out(text) } else { text.into() };
            text.chars()
                .flat_map(|c| "\\`*_{}[]<>#|~^$&@=!:".contains(c).then_some('\\').into_iter().chain([c]))
                .collect()
        }
        _ => text.into(),
    }
}

pub(super) fn write(sheet: &Sheet) -> String {
    let line = |cells: Vec<String>| format!("| {} |\n", cells.join(" | "));
    let mut out = line(sheet.columns.iter().map(|column| column.0.into()).collect());
    out += &line(
        sheet.columns.iter().map(|column| if column.1 == Column::Number { "---:" } else { "---" }.into()).collect(),
    );
    for row in &sheet.rows {
        out += &line(row.iter().zip(&sheet.columns).map(|(text, column)| cell(text, column.1)).collect());
    }
    out
}
