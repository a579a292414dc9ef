//! Pre-order strings: the radix, a space, and the nodes with children in digit order, as in `2 *A**CD*BR`.

use super::{ParsedTree, TreeReader};
use crate::error::{Result, bail};
use crate::scene::Forest;
use crate::source::{symbol, text::stands_alone};
use crate::tree::NodeId;

fn spell(name: &str) -> String {
    let single = name.chars().count() == 1;
    let escaped = symbol::rewrite(name, &|c, unseen, out| match c {
        '*' | '$' | '\\' | '{' | '}' => out.extend(['\\', c]),
        ' ' => out.push_str("\\s"),
        // On its own, a mark that combines would do so with the leaf before it.
        _ if unseen || single && !stands_alone(c) => symbol::escape(c, out),
        _ => out.push(c),
    });
    if single {
        escaped
    } else {
        format!("{{{escaped}}}")
    }
}

/// The symbol of a node that formats write as a leaf: its own, or all those of a part not yet divided.
pub(super) fn leaf_name(forest: &Forest, node: NodeId) -> Result<Option<String>> {
    let tree = &forest.tree;
    if forest.is_loose(node) || forest.is_composite(node) {
        return Ok(Some(
            tree.symbols_under(node)
                .map(|symbol| forest.source.name(symbol))
                .collect(),
        ));
    }
    match tree[node].symbol() {
        Some(symbol) if !tree[node].is_leaf() => {
            bail!(
                "This notation has symbols only on leaves, and {} is on an internal node.",
                forest.source.label(symbol)
            )
        }
        symbol => Ok(symbol.map(|symbol| forest.source.name(symbol).into())),
    }
}

/// A line for each tree of the forest.
pub(crate) fn write(forest: &Forest) -> Result<String> {
    let mut lines = Vec::new();
    for &root in &forest.roots {
        let (mut line, mut stack) = (format!("{} ", forest.radix), vec![root]);
        while let Some(node) = stack.pop() {
            match leaf_name(forest, node)? {
                Some(name) => line += &spell(&name),
                None if forest.tree[node].is_leaf() => line.push('$'),
                None => {
                    line.push('*');
                    stack.extend(forest.tree.children(node).iter().rev());
                }
            }
        }
        lines.push(line);
    }
    Ok(lines.join("\n"))
}

/// The radix as typed, and the nodes.
fn split(text: &str) -> (Option<&str>, &str) {
    let text = text.trim_start();
    let nodes = text.trim_start_matches(|c: char| c.is_ascii_digit());
    let has_radix =
        nodes.len() < text.len() && nodes.starts_with([' ', '*']) && !nodes.trim().is_empty();
    if has_radix {
        (Some(&text[..text.len() - nodes.len()]), nodes)
    } else {
        (None, text)
    }
}

/// Whether `text` starts as only a pre-order string would.
pub(crate) fn is_preorder(text: &str) -> bool {
    split(text).1.trim_start().starts_with('*')
}

fn character(reader: &mut TreeReader, wanted: &str) -> Result<char> {
    let (c, length) = match reader.rest().chars().next() {
        Some('\\') => {
            let escape = symbol::unescape(&reader.rest()[1..]).map(|(c, length)| (c, length + 1));
            escape.ok_or_else(|| {
                reader.expected("one of the escapes \\* \\$ \\\\ \\{ \\} \\s \\n \\t \\u{1a}")
            })?
        }
        None | Some('{' | '}') => return Err(reader.expected(wanted)),
        Some(c) => (c, c.len_utf8()),
    };
    reader.at += length;
    Ok(c)
}

pub(crate) fn read(text: &str) -> Result<ParsedTree> {
    let (radix, nodes) = split(text);
    let Some(radix) = radix
        .unwrap_or("2")
        .parse()
        .ok()
        .filter(|radix| (2..=16).contains(radix))
    else {
        return Err(TreeReader::new(text, 0, 2).expected("a radix from 2 to 16"));
    };
    let mut reader = TreeReader::new(text, text.len() - nodes.len(), radix);
    while !reader.whole {
        reader.skip_space();
        let start = reader.at;
        if reader.eat("*") {
            reader.open_node()?;
        } else if reader.eat("$") {
            reader.leaf(None);
        } else {
            let mut name = String::new();
            if reader.eat("{") {
                while !reader.eat("}") {
                    name.push(character(&mut reader, "a closing }")?);
                }
            } else {
                name.push(character(&mut reader, "another node: a symbol, * or $")?);
            }
            let symbol = reader.symbol(&name, start)?;
            reader.leaf(Some(symbol));
        }
    }
    reader.skip_space();
    if reader.rest().is_empty() {
        Ok(reader.parsed)
    } else {
        Err(reader.expected("the end, since the tree is complete"))
    }
}
