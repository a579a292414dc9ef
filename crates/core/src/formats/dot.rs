//! Graphviz DOT. `ordering=out` keeps each node's children in the order of its edges.

use crate::pace::Pace;
use crate::scene::Forest;
use crate::source::symbol::spelled_out;
use crate::tree::digit_char;

/// Graphviz reads entities even in a quoted label.
fn escape(text: &str) -> String {
    text.replace('\\', "\\\\")
        .replace('"', "\\\"")
        .replace('&', "&amp;")
}

pub(super) async fn write(forest: &Forest, pace: &Pace) -> String {
    let tree = &forest.tree;
    let mut out = String::from(
        "digraph code {\n  ordering=out;\n  node [fontname=\"Helvetica\"];\n  edge [fontname=\"Helvetica\", arrowhead=none];\n",
    );
    let mut stack: Vec<_> = forest.roots.iter().rev().copied().collect();
    for written in 0usize.. {
        let Some(node) = stack.pop() else { break };
        pace.tick("Exporting", written, tree.len()).await;
        let (id, children) = (node.index(), forest.children(node));
        let symbol = tree[node]
            .symbol()
            .map(|symbol| spelled_out(forest.source.name(symbol)));
        let name = symbol.or_else(|| children.is_empty().then(|| forest.name(node)));
        let weight =
            Some(forest.source.exact(tree[node].weight)).filter(|weight| !weight.is_empty());
        let shape = if tree[node].is_blank() {
            "box, style=dashed"
        } else if name.is_some() {
            "box"
        } else {
            "circle"
        };
        let label: Vec<String> = name
            .iter()
            .chain(&weight)
            .map(|line| escape(line))
            .collect();
        let number = forest
            .numbered
            .map_or(String::new(), |root| format!(", xlabel=\"{}\"", root - id));
        out += &format!(
            "  n{id} [label=\"{}\", shape={shape}{number}];\n",
            label.join("\\n")
        );
        for &child in &children {
            let style = if forest.is_loose(node) {
                "style=dotted".into()
            } else {
                format!("label=\"{}\"", digit_char(tree.digit(child)))
            };
            out += &format!("  n{id} -> n{} [{style}];\n", child.index());
        }
        stack.extend(children.into_iter().rev());
    }
    out + "}\n"
}
