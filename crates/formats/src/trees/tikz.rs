//! Trees for LaTeX's `forest` package.

use super::forest::{Forest, Pending};
use crate::error::{Error, Result};
use crate::latex::escape;
use crate::symbol::visible;
use huffscope_codes::{NodeId, digit_char};

/// Past this, a tree is wider than TeX's largest dimension.
pub const MOST_NODES: usize = 600;
const DEEPEST_INDENT: usize = 20;

const HEAD: &str = r"% Needs \usepackage{forest}
\begin{forest}
for tree={draw, rounded corners=8pt, minimum size=16pt, align=center, inner sep=2pt, s sep=14pt, l sep=16pt},
leaf/.style={rounded corners=2pt},
digit/.style={edge label={node[midway, fill=white, inner sep=1pt, font=\scriptsize]{#1}}},
";

const SIDEWAYS: &str =
    "  for tree={grow=west, s sep=3pt, l sep=20pt}, where n children=0{tier=leaves}{},\n";

/// A node's content and its options.
fn node_options(forest: &Forest, node: NodeId, is_root: bool) -> String {
    let tree = &forest.tree;
    let is_leaf = forest.children(node).is_empty();
    let name = match tree.symbol(node) {
        Some(symbol) => Some(visible(forest.source.name(symbol))),
        None => is_leaf.then(|| forest.name(node)),
    };
    let weight = forest.source.is_weighted().then(|| forest.weight(node));
    let lines: Vec<String> = name
        .map(|name| escape(&name))
        .into_iter()
        .chain(weight)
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
    if forest.is_larger_than(MOST_NODES) {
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
    Ok(format!("{HEAD}{turn}{trees}\n\\end{{forest}}\n"))
}
