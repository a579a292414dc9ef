//! Pre-order strings: the radix, a space, and the nodes with children in digit order, as in `2 *A**CD*BR`.

use super::forest::Forest;
use super::reader::{Parsed, Reader};
use crate::error::{Result, TreePart};
use crate::symbol;
use huffscope_codes::Radix;
use huffscope_codes::text::stands_alone;

fn spell(name: &str) -> String {
    let is_single = name.chars().count() == 1;
    let escaped = symbol::rewrite(name, &|c, unseen, out| match c {
        '*' | '$' | '\\' | '{' | '}' => out.extend(['\\', c]),
        ' ' => out.push_str("\\s"),
        // On its own, a mark that combines would do so with the leaf before it.
        _ if unseen || is_single && !stands_alone(c) => symbol::escape(c, out),
        _ => out.push(c),
    });
    if is_single {
        escaped
    } else {
        format!("{{{escaped}}}")
    }
}

/// A line for each tree of the forest.
pub fn write(forest: &Forest) -> Result<String> {
    let mut lines = Vec::new();
    for &root in &forest.roots {
        let mut line = format!("{} ", forest.radix);
        let mut stack = vec![root];
        while let Some(node) = stack.pop() {
            match forest.leaf_name(node)? {
                Some(name) => line += &spell(&name),
                None if forest.tree.is_leaf(node) => line.push('$'),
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
    let radix = &text[..text.len() - nodes.len()];
    let has_radix = !radix.is_empty() && nodes.starts_with([' ', '*']) && !nodes.trim().is_empty();
    if has_radix {
        (Some(radix), nodes)
    } else {
        (None, text)
    }
}

/// Whether `text` starts as only a pre-order string would.
pub fn is_preorder(text: &str) -> bool {
    split(text).1.trim_start().starts_with('*')
}

fn character(reader: &mut Reader, wanted: TreePart) -> Result<char> {
    let (c, length) = match reader.rest().chars().next() {
        Some('\\') => match symbol::unescape(&reader.rest()[1..]) {
            Some((c, length)) => (c, 1 + length),
            None => return Err(reader.expected(TreePart::PreorderEscape)),
        },
        None | Some('{' | '}') => return Err(reader.expected(wanted)),
        Some(c) => (c, c.len_utf8()),
    };
    reader.at += length;
    Ok(c)
}

fn name(reader: &mut Reader) -> Result<String> {
    if !reader.eat("{") {
        return character(reader, TreePart::Node).map(String::from);
    }
    let mut name = String::new();
    while !reader.eat("}") {
        name.push(character(reader, TreePart::Closing('}'))?);
    }
    Ok(name)
}

pub(super) fn read(text: &str) -> Result<Parsed> {
    let (radix, nodes) = split(text);
    let Some(radix) = radix.unwrap_or("2").parse().ok().and_then(Radix::new) else {
        return Err(Reader::new(text, 0, Radix::BINARY).expected(TreePart::Radix));
    };
    let mut reader = Reader::new(text, text.len() - nodes.len(), radix);
    while !reader.is_complete {
        reader.skip_space();
        let start = reader.at;
        if reader.eat("*") {
            reader.open_node()?;
        } else if reader.eat("$") {
            reader.leaf(None);
        } else {
            let name = name(&mut reader)?;
            let symbol = reader.symbol(&name, start)?;
            reader.leaf(Some(symbol));
        }
    }
    reader.finish()
}
