//! Tables in Markdown and in LaTeX.

use super::cells::{Grid, Row};
use crate::listing::Form;
use crate::values::Values;
use crate::{latex, numeral};

/// Commands that draw or arrange a table, each with how many arguments it takes at most.
const TABLE_COMMANDS: &[(&str, usize)] = &[
    ("begin", 3),
    ("end", 1),
    ("hline", 0),
    ("toprule", 0),
    ("midrule", 0),
    ("bottomrule", 0),
    ("cline", 1),
    ("cmidrule", 1),
    ("centering", 0),
    ("caption", 1),
    ("label", 1),
    ("endhead", 0),
];

/// Splits at each `mark` that has no backslash before it.
fn split_unescaped(line: &str, mark: char) -> Vec<&str> {
    let mut is_escaped = false;
    let is_mark = |c: char| {
        let found = c == mark && !is_escaped;
        is_escaped = c == '\\' && !is_escaped;
        found
    };
    line.split(is_mark).collect()
}

/// The line under a Markdown table's header.
fn is_rule(line: &str) -> bool {
    line.contains('|') && line.contains("--") && line.chars().all(|c| "|-:+ \t".contains(c))
}

fn markdown_cell(cell: &str) -> String {
    let within = |text: &'_ str, mark: &str| {
        let inner = text.strip_prefix(mark)?.strip_suffix(mark)?;
        (!inner.is_empty()).then(|| inner.to_owned())
    };
    let cell = cell.trim();
    let cell = within(cell, "**").unwrap_or_else(|| cell.into());
    if let Some(code) = within(&cell, "``")
        .map(|code| code.trim().into())
        .or_else(|| within(&cell, "`"))
    {
        return code.replace("\\|", "|");
    }
    if let Some(formula) = within(&cell, "$").filter(|_| !cell.ends_with("\\$")) {
        return latex_cell(&formula);
    }
    let mut chars = cell.chars().peekable();
    let unescaped = std::iter::from_fn(|| match chars.next()? {
        '\\' => chars.next_if(char::is_ascii_punctuation).or(Some('\\')),
        c => Some(c),
    });
    unescaped.collect()
}

pub(super) fn markdown(text: &str, values: Values) -> Option<Grid> {
    if !text.lines().take(30).any(is_rule) {
        return None;
    }
    let row = |(line, number): (&str, usize)| {
        let line = line.trim();
        let mut cells = split_unescaped(line.strip_prefix('|').unwrap_or(line), '|');
        cells.pop_if(|last| last.is_empty());
        Row::new(
            number,
            cells.into_iter().map(markdown_cell).collect(),
            values,
        )
    };
    let rows = text
        .lines()
        .zip(1..)
        .filter(|(line, _)| !is_rule(line))
        .map(row);
    Some(Grid::new(
        rows.filter(|row| row.filled() > 0).collect(),
        Form::Markdown,
    ))
}

fn latex_cell(cell: &str) -> String {
    let formula = cell.trim().replace('$', "").replace("{,}", ",");
    if numeral::is_numeral(&formula) {
        formula
    } else {
        latex::unescape(cell.trim())
    }
}

/// `row` without the commands at its start that only draw the table.
fn without_commands(mut row: &str) -> &str {
    loop {
        row = row.trim_start();
        let command = |&(name, arguments): &(&str, usize)| {
            let rest = row.strip_prefix('\\')?.strip_prefix(name)?;
            (!rest.starts_with(|c: char| c.is_ascii_alphabetic())).then_some((rest, arguments))
        };
        let Some((rest, arguments)) = TABLE_COMMANDS.iter().find_map(command) else {
            return row;
        };
        row = (0..arguments).fold(rest, |rest, _| latex::after_argument(rest).unwrap_or(rest));
    }
}

pub(super) fn latex(text: &str, values: Values) -> Option<Grid> {
    let is_tabular = text.contains('&')
        && (text.contains("\\begin{")
            || text
                .lines()
                .any(|line| line.contains('&') && line.contains("\\\\")));
    if !is_tabular {
        return None;
    }
    // A comment starts a line or follows a row. Elsewhere a bare % is more likely a forgotten backslash.
    let uncommented = |line: &'_ str| {
        let end = if line.trim_start().starts_with('%') {
            Some(0)
        } else {
            line.find("\\\\ %").map(|at| at + 2)
        };
        format!("{}\n", &line[..end.unwrap_or(line.len())])
    };
    let text: String = text.lines().map(uncommented).collect();
    let mut line = 1;
    let mut rows = Vec::new();
    for written in text.split("\\\\") {
        let cells = without_commands(written);
        let number = line + written[..written.len() - cells.len()].matches('\n').count();
        line += written.matches('\n').count();
        let cells = cells.split("\\end{").next().unwrap_or(cells);
        rows.push(Row::new(
            number,
            split_unescaped(cells, '&')
                .into_iter()
                .map(latex_cell)
                .collect(),
            values,
        ));
    }
    rows.retain(|row| row.filled() > 0);
    Some(Grid::new(rows, Form::Latex))
}
