//! LaTeX tables and `forest` trees, for plain pdflatex with no font packages.

use super::sheet::{Column, Heading, Notation, names};
use crate::error::{Result, bail};
use crate::scene::Forest;
use crate::source::symbol::{code_point, spelled_out};
use crate::tree::digit_char;

/// Past this, a tree is wider than TeX's largest dimension.
const MOST_NODES: usize = 600;

/// Text that has no unseen characters left. What pdflatex cannot set is written as its code point.
pub(crate) fn escape(text: &str) -> String {
    let mut out = String::new();
    for c in text.chars() {
        match c {
            '&' | '%' | '$' | '#' | '_' | '{' | '}' => out.extend(['\\', c]),
            // Braced so that they start no ligature or optional argument.
            '-' | '[' | ']' | '*' | '`' | '\'' => out.extend(['{', c, '}']),
            '\\' => out += "\\textbackslash{}",
            '~' => out += "\\textasciitilde{}",
            '^' => out += "\\textasciicircum{}",
            '<' => out += "\\textless{}",
            '>' => out += "\\textgreater{}",
            '|' => out += "\\textbar{}",
            '"' => out += "\\texttt{\\char34}",
            '␣' => out += "\\textvisiblespace{}",
            '↵' => out += "$\\hookleftarrow$",
            '⇥' => out += "$\\rightarrow\\!\\mid$",
            '…' => out += "\\ldots{}",
            '×' => out += "$\\times$",
            '−' => out += "$-$",
            '–' => out += "--",
            'Ð' | 'Þ' | 'ð' | 'þ' | '÷' => out += &code_point(c),
            ' '..='~' | 'À'..='ÿ' => out.push(c),
            _ => out += &format!("\\mbox{{\\scriptsize {}}}", code_point(c)),
        }
    }
    out
}

fn line(cells: &[String]) -> String {
    cells.join(" & ") + " \\\\\n"
}

fn head(columns: &[Heading]) -> String {
    let alignment: String = columns
        .iter()
        .map(|column| if column.1 == Column::Number { 'r' } else { 'l' })
        .collect();
    format!(
        "\\begin{{tabular}}{{{alignment}}}\n\\hline\n{}\\hline\n",
        line(&names(columns))
    )
}

fn cell(text: &str, column: Column) -> String {
    match column {
        Column::Symbol => escape(&spelled_out(text)),
        Column::Digits => format!("\\texttt{{{}}}", escape(text)),
        _ => escape(text),
    }
}

pub(super) const TABLE: Notation = Notation {
    head,
    cell,
    line,
    foot: "\\hline\n\\end{tabular}\n",
};

pub(crate) fn forest(forest: &Forest) -> Result<String> {
    let tree = &forest.tree;
    if forest
        .roots
        .iter()
        .flat_map(|&root| tree.preorder(root))
        .nth(MOST_NODES)
        .is_some()
    {
        bail!(
            "This tree has over {MOST_NODES} nodes, which is wider than TeX can measure. Use SVG or DOT."
        );
    }
    let mut out = String::from(concat!(
        "% Needs \\usepackage{forest}\n\\begin{forest}\n",
        "for tree={draw, rounded corners=8pt, minimum size=16pt, align=center, inner sep=2pt, s sep=14pt, l sep=16pt},\n",
        "leaf/.style={rounded corners=2pt},\n",
        "digit/.style={edge label={node[midway, fill=white, inner sep=1pt, font=\\scriptsize]{#1}}},\n",
    ));
    let several = forest.roots.len() > 1;
    if several {
        out += "[, phantom\n";
    }
    // `None` closes a bracket.
    let mut stack: Vec<_> = forest
        .roots
        .iter()
        .rev()
        .map(|&root| Some((root, 0)))
        .collect();
    while let Some(next) = stack.pop() {
        let Some((node, depth)) = next else {
            out.insert(out.len() - 1, ']');
            continue;
        };
        let children = forest.children(node);
        let mut lines = Vec::new();
        if children.is_empty() || tree[node].symbol().is_some() {
            lines.push(escape(&tree[node].symbol().map_or_else(
                || forest.name(node),
                |symbol| forest.source.label(symbol),
            )));
        }
        lines.extend(
            Some(forest.source.exact(tree[node].weight)).filter(|weight| !weight.is_empty()),
        );
        out += &format!("{}[{{{}}}", "  ".repeat(depth.min(20)), lines.join("\\\\"));
        if children.is_empty() {
            out += if tree[node].is_blank() {
                ", leaf, dashed"
            } else {
                ", leaf"
            };
        }
        match tree[node].parent().filter(|_| depth > 0) {
            Some(parent) if forest.is_loose(parent) => out += ", edge=dotted",
            Some(_) => out += &format!(", digit={}", digit_char(tree.digit(node))),
            None => {}
        }
        if let Some(root) = forest.numbered {
            out += &format!(
                ", label={{[font=\\tiny, inner sep=1pt]right:{}}}",
                root - node.index()
            );
        }
        out.push('\n');
        stack.push(None);
        stack.extend(
            children
                .into_iter()
                .rev()
                .map(|child| Some((child, depth + 1))),
        );
    }
    Ok(out
        + if several {
            "]\n\\end{forest}\n"
        } else {
            "\\end{forest}\n"
        })
}
