//! Graphviz DOT. `ordering=out` keeps each node's children in the order of its edges.

use super::forest::Forest;
use crate::symbol::spelled_out;
use huffscope_codes::{NodeId, Pace, digit_char};

const HEAD: &str = r#"digraph code {
  ordering=out;
  node [fontname="Helvetica"];
  edge [fontname="Helvetica", arrowhead=none];
"#;

/// Graphviz reads entities even in a quoted label.
fn escape(text: &str) -> String {
    text.replace('\\', "\\\\")
        .replace('"', "\\\"")
        .replace('&', "&amp;")
}

fn node_statement(forest: &Forest, node: NodeId, is_leaf: bool) -> String {
    let name = match forest.tree.symbol(node) {
        Some(symbol) => Some(spelled_out(forest.source.name(symbol))),
        None => is_leaf.then(|| forest.name(node)),
    };
    let shape = match name {
        _ if forest.tree.is_blank(node) => "box, style=dashed",
        Some(_) => "box",
        None => "circle",
    };
    let weight = forest.source.is_weighted().then(|| forest.weight(node));
    let lines: Vec<String> = name
        .iter()
        .chain(&weight)
        .map(|line| escape(line))
        .collect();
    let number = forest
        .number(node)
        .map(|number| format!(", xlabel=\"{number}\""))
        .unwrap_or_default();
    format!(
        "  n{} [label=\"{}\", shape={shape}{number}];\n",
        node.index(),
        lines.join("\\n")
    )
}

fn edge_statement(forest: &Forest, parent: NodeId, child: NodeId) -> String {
    let style = if forest.is_undivided(parent) {
        "style=dotted".into()
    } else {
        format!("label=\"{}\"", digit_char(forest.tree.digit(child)))
    };
    format!("  n{} -> n{} [{style}];\n", parent.index(), child.index())
}

/// The trees as a Graphviz digraph.
pub async fn write(forest: &Forest, pace: &Pace) -> String {
    let mut out = String::from(HEAD);
    let mut stack: Vec<NodeId> = forest.roots.iter().rev().copied().collect();
    let mut written = 0;
    while let Some(node) = stack.pop() {
        pace.tick(written, forest.tree.len()).await;
        written += 1;
        let children = forest.children(node);
        out += &node_statement(forest, node, children.is_empty());
        out.extend(
            children
                .iter()
                .map(|&child| edge_statement(forest, node, child)),
        );
        stack.extend(children.into_iter().rev());
    }
    out + "}\n"
}
