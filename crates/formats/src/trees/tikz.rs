//! Trees for LaTeX's `forest` package.

use super::extent;
use super::forest::{Forest, Pending};
use crate::error::{Error, Result};
use crate::latex::{self, escape};
use crate::symbol::visible;
use huffscope_codes::{NodeId, digit_char};

/// More would take minutes to set, and could use up TeX's memory.
const MAX_NODES: usize = 600;
/// TeX's largest dimension is 16,384 points, and the document's type may be 12 points rather than 10.
const LONGEST_SIDE: f32 = 16_384.0 / 1.2;
const DEEPEST_INDENT: usize = 20;

const HEAD: &str = r"% Needs \usepackage{forest}
\begin{forest}
for tree={draw, rounded corners=8pt, minimum size=16pt, align=center, inner sep=2pt, s sep=14pt, l sep=16pt},
leaf/.style={rounded corners=2pt},
digit/.is choice,
";

const SIDEWAYS: &str =
    "  for tree={grow=west, s sep=3pt, l sep=20pt}, where n children=0{tier=leaves}{},\n";

/// One style for each digit, since a style with an argument needs a `#`, which Beamer's frames do not pass on.
fn digit_style(digit: u8) -> String {
    let digit = digit_char(digit);
    format!(
        "  digit/{digit}/.style={{edge label={{node[midway, fill=white, inner sep=1pt, font=\\scriptsize]{{{digit}}}}}}},\n"
    )
}

/// A node's name and its weight, as far as it has them.
fn lines(forest: &Forest, node: NodeId) -> Vec<String> {
    let name = match forest.tree.symbol(node) {
        Some(symbol) => Some(visible(forest.source.name(symbol))),
        None => forest.children(node).is_empty().then(|| forest.name(node)),
    };
    name.into_iter()
        .chain(forest.source.is_weighted().then(|| forest.weight(node)))
        .collect()
}

fn fits(forest: &Forest, is_sideways: bool) -> bool {
    // An adaptive node has its number beside it.
    let number = |node| {
        forest
            .number(node)
            .map_or(0.0, |number| latex::width(&number.to_string()))
    };
    let width = |node| {
        lines(forest, node)
            .iter()
            .map(|line| latex::width(line))
            .fold(0.0, f32::max)
            + number(node)
    };
    !forest.is_larger_than(MAX_NODES)
        && extent::longer_side(forest, is_sideways, &width) <= LONGEST_SIDE
}

/// A node's content and its options.
fn node_options(forest: &Forest, node: NodeId, is_root: bool) -> String {
    let tree = &forest.tree;
    let is_leaf = forest.children(node).is_empty();
    let lines: Vec<String> = lines(forest, node)
        .iter()
        .map(|line| escape(line))
        .collect();
    let mut options = vec![format!("{{{}}}", lines.join("\\\\"))];
    if is_leaf {
        options.push("leaf".into());
    }
    if tree.is_blank(node) {
        options.push("dashed".into());
    }
    match tree.parent(node).filter(|_| !is_root) {
        Some(parent) if forest.is_undivided(parent) => options.push("edge=dotted".into()),
        Some(_) => options.push(format!("digit={}", digit_char(tree.digit(node)))),
        None => {}
    }
    if let Some(number) = forest.number(node) {
        options.push(format!(
            "label={{[font=\\tiny, inner sep=1pt]right:{number}}}"
        ));
    }
    options.join(", ")
}

/// If it `is_sideways`, the leaves stand in a column with the root to their right.
pub fn write(forest: &Forest, is_sideways: bool) -> Result<String> {
    if !fits(forest, is_sideways) {
        return Err(Error::TooWideForTex);
    }
    let mut lines: Vec<String> = Vec::new();
    let mut stack: Vec<_> = forest
        .roots
        .iter()
        .rev()
        .map(|&root| Pending::Open((root, 0)))
        .collect();
    while let Some(pending) = stack.pop() {
        match pending {
            Pending::Open((node, depth)) => {
                let indent = "  ".repeat(depth.min(DEEPEST_INDENT));
                lines.push(format!(
                    "{indent}[{}",
                    node_options(forest, node, depth == 0)
                ));
                stack.push(Pending::Close);
                stack.extend(
                    forest
                        .children(node)
                        .into_iter()
                        .rev()
                        .map(|child| Pending::Open((child, depth + 1))),
                );
            }
            Pending::Close => lines
                .last_mut()
                .expect("a bracket has been opened")
                .push(']'),
        }
    }
    let mut trees = lines.join("\n");
    if forest.roots.len() > 1 {
        trees = format!("[, phantom\n{trees}\n]");
    }
    let turn = if is_sideways { SIDEWAYS } else { "" };
    let digits: String = (0..forest.radix.get() as u8).map(digit_style).collect();
    Ok(format!("{HEAD}{digits}{turn}{trees}\n\\end{{forest}}\n"))
}
