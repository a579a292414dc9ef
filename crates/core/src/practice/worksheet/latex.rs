//! A worksheet as a whole LaTeX document.

use crate::error::Result;
use crate::formats::latex::{self, escape};
use crate::scenario::Scenario;
use crate::story::{Block, Grid};
use crate::wording::spans;

fn text(caption: &str) -> String {
    spans(caption)
        .map(|(text, is_bold)| {
            if is_bold {
                format!("\\textbf{{{}}}", escape(text))
            } else {
                escape(text)
            }
        })
        .collect()
}

fn grid(grid: &Grid) -> String {
    let line = |cells: &Vec<String>| {
        cells
            .iter()
            .map(|cell| {
                if cell.is_empty() {
                    "\\hspace{4.5em}".into()
                } else {
                    text(cell)
                }
            })
            .collect::<Vec<_>>()
            .join(" & ")
    };
    let lines: Vec<String> = [&grid.header]
        .into_iter()
        .chain(&grid.rows)
        .map(line)
        .collect();
    format!(
        "{{\\small\\begin{{tabular}}[t]{{|{}}}\\hline\n{} \\\\ \\hline\n\\end{{tabular}}}}",
        "l|".repeat(grid.header.len()),
        lines.join(" \\\\ \\hline\n")
    )
}

/// Recurses only as deep as a worksheet nests its blocks.
fn write(blocks: &[Block], separator: &str) -> Result<String> {
    let mut out = String::new();
    for block in blocks {
        out += &match block {
            Block::Page(inner) => write(inner, "\n\n")? + "\\clearpage",
            Block::Section(inner) => format!(
                "\\begin{{minipage}}{{\\linewidth}}\\setlength{{\\parskip}}{{6pt}}\n{}\\end{{minipage}}\\bigskip",
                write(inner, "\n\n")?
            ),
            Block::Row(inner) => write(inner, "\\hfill\n")?,
            Block::Heading(heading) => format!("\\section*{{{}}}", escape(heading)),
            Block::Text(caption) => text(caption),
            Block::Grid(table) => grid(table),
            Block::Tree(forest) => {
                format!(
                    "\\begin{{center}}\\footnotesize\n{}\\end{{center}}",
                    latex::forest(forest)?
                )
            }
            Block::Space(lines) => format!("\\vspace{{{}pt}}", 16 * lines),
            _ => String::new(),
        };
        out += separator;
    }
    Ok(out)
}

pub(crate) fn latex(scenario: &Scenario) -> Result<String> {
    let preamble = "\\documentclass{article}\n\\usepackage[margin=18mm]{geometry}\n\\usepackage{forest}\n\\setlength{\\parindent}{0pt}\n\
        \\setlength{\\parskip}{6pt}\n\\renewcommand{\\arraystretch}{1.3}\n\\pagestyle{empty}\n\\begin{document}\n";
    Ok(format!(
        "{preamble}{}\\end{{document}}\n",
        write(&super::all_pages(scenario)?, "\n\n")?
    ))
}
