//! A worksheet as a whole LaTeX document.

use crate::error::Result;
use crate::i18n::spans;
use crate::practice::problem_set::ProblemSet;
use crate::story::{Block, DataTable};
use huffscope_codes::Pace;
use huffscope_formats::latex::escape;
use huffscope_formats::trees::tikz;

const PREAMBLE: &str = r"\documentclass{article}
\usepackage[margin=18mm]{geometry}
\usepackage{forest}
\setlength{\parindent}{0pt}
\setlength{\parskip}{6pt}
\renewcommand{\arraystretch}{1.3}
\pagestyle{empty}
\begin{document}
";
const POINTS_PER_LINE: usize = 16;

fn text(marked: &str) -> String {
    spans(marked)
        .map(|span| {
            if span.is_bold {
                format!("\\textbf{{{}}}", escape(span.text))
            } else {
                escape(span.text)
            }
        })
        .collect()
}

fn table(grid: &DataTable) -> String {
    let cell = |cell: &String| {
        if cell.is_empty() {
            "\\hspace{4.5em}".into()
        } else {
            text(cell)
        }
    };
    let line = |cells: &Vec<String>| {
        cells.iter().map(cell).collect::<Vec<_>>().join(" & ") + " \\\\ \\hline\n"
    };
    let lines: String = [&grid.header]
        .into_iter()
        .chain(&grid.rows)
        .map(line)
        .collect();
    let columns = "l|".repeat(grid.header.len());
    format!("{{\\small\\begin{{tabular}}[t]{{|{columns}}}\\hline\n{lines}\\end{{tabular}}}}")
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
            Block::Text(marked) => text(marked),
            Block::DataTable(grid) => table(grid),
            Block::Tree(diagram) => format!(
                "\\begin{{center}}\\footnotesize\n{}\\end{{center}}",
                tikz::write(&diagram.forest, false)?
            ),
            Block::Space(lines) => format!("\\vspace{{{}pt}}", POINTS_PER_LINE * lines),
            _ => String::new(),
        };
        out += separator;
    }
    Ok(out)
}

pub(crate) async fn document(problem_set: &ProblemSet<'_>, pace: &Pace) -> Result<String> {
    let body = write(&problem_set.pages(pace).await?, "\n\n")?;
    Ok(format!("{PREAMBLE}{body}\\end{{document}}\n"))
}
