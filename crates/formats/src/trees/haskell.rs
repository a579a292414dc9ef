//! Binary trees as Haskell expressions, left to right as drawn: `Node 3 (Leaf 1 'a') (Leaf 2 'b')` with
//! weights, and `Bin (Tip 'a') (Tip 'b')` without. `Nil` is a leaf with no symbol.

use super::forest::{Forest, Pending};
use super::reader::{Parsed, Reader};
use crate::entries::{self, Entry};
use crate::error::{Error, Result, TreePart};
use crate::{escapes, number, symbol};
use huffscope_codes::text::stands_alone;
use huffscope_codes::{NodeId, Pace, Radix};

/// GHC takes no other character raw: none that is for private use, a format character or not assigned. Rust's own
/// escapes draw the same line.
fn is_printable(c: char) -> bool {
    c.is_ascii_graphic() || c.escape_debug().len() == 1
}

fn literal(name: &str, quote: char) -> String {
    // In a string, `\&` ends a number.
    let end = if quote == '"' { "\\&" } else { "" };
    let escaped = symbol::rewrite(name, &|c, unseen, out| match c {
        '\\' => out.push_str("\\\\"),
        '\n' | '\t' => symbol::escape(c, out),
        _ if c == quote => out.extend(['\\', c]),
        _ if c != ' ' && (unseen || !stands_alone(c) || !is_printable(c)) => {
            *out += &format!("\\{}{end}", u32::from(c))
        }
        _ => out.push(c),
    });
    format!("{quote}{escaped}{quote}")
}

struct Writer<'a> {
    forest: &'a Forest,
    /// The symbols are all `Char`s or all `String`s.
    quote: char,
    nodes_written: usize,
    pace: &'a Pace,
}

impl Writer<'_> {
    async fn tree(&mut self, root: NodeId, with_weights: bool) -> Result<String> {
        let forest = self.forest;
        let mut line = String::new();
        let mut stack = vec![Pending::Open(root)];
        while let Some(pending) = stack.pop() {
            let Pending::Open(node) = pending else {
                line.push(')');
                continue;
            };
            self.nodes_written += 1;
            self.pace
                .tick(self.nodes_written, 2 * forest.tree.len())
                .await;
            if forest.tree.is_blank(node) {
                line += if node == root { "Nil" } else { " Nil" };
                continue;
            }
            if node != root {
                line += " (";
                stack.push(Pending::Close);
            }
            let name = forest
                .leaf_name(node)?
                .map(|name| literal(&name, self.quote));
            if name.is_none() {
                stack.extend(forest.children(node).into_iter().rev().map(Pending::Open));
            }
            let weight = forest.weight(node);
            let weight = if weight.contains('/') {
                format!("({weight})")
            } else {
                weight
            };
            line += &match (name, with_weights) {
                (Some(name), true) => format!("Leaf {weight} {name}"),
                (Some(name), false) => format!("Tip {name}"),
                (None, true) => format!("Node {weight}"),
                (None, false) => "Bin".into(),
            };
        }
        Ok(line)
    }
}

/// Each tree of the forest with weights, if it has any, and then each without.
pub async fn write(forest: &Forest, pace: &Pace) -> Result<String> {
    if !forest.radix.is_binary() {
        return Err(Error::NotBinary(forest.radix));
    }
    let has_parts = forest.undivided.contains(&true) || forest.composite.contains(&true);
    let mut symbols = forest
        .roots
        .iter()
        .flat_map(|&root| forest.tree.symbols_under(root));
    let are_chars =
        !has_parts && symbols.all(|symbol| forest.source.name(symbol).chars().count() == 1);
    let mut writer = Writer {
        forest,
        quote: if are_chars { '\'' } else { '"' },
        nodes_written: 0,
        pace,
    };
    let notations: &[bool] = if forest.source.is_weighted() {
        &[true, false]
    } else {
        &[false]
    };
    let mut lines = Vec::new();
    for &with_weights in notations {
        for &root in &forest.roots {
            lines.push(writer.tree(root, with_weights).await?);
        }
    }
    Ok(lines.join("\n"))
}

/// Whether `text` starts as only a Haskell tree would.
pub fn is_haskell(text: &str) -> bool {
    let text = text.trim_start_matches(|c: char| c.is_whitespace() || c == '(');
    let is_argument = |rest: &str| {
        rest.trim_start()
            .starts_with(|c: char| c.is_ascii_digit() || "('\"".contains(c))
            || rest.starts_with(" Nil")
    };
    ["Node", "Bin", "Leaf", "Tip"]
        .iter()
        .any(|name| text.strip_prefix(name).is_some_and(is_argument))
}

fn weight<'a>(reader: &mut Reader<'a>) -> Result<&'a str> {
    reader.skip_space();
    let brackets = usize::from(reader.rest().starts_with('('));
    let inner = &reader.rest()[brackets..];
    let end = inner
        .find(|c: char| !(c.is_ascii_digit() || "./e-".contains(c)))
        .unwrap_or(inner.len());
    if number::read(&inner[..end]).is_err() {
        return Err(reader.expected(TreePart::Weight));
    }
    reader.at += brackets + end;
    close(reader, brackets)?;
    Ok(&inner[..end])
}

/// Reads opening brackets, and returns how many.
fn open(reader: &mut Reader) -> usize {
    let mut brackets = 0;
    reader.skip_space();
    while reader.eat("(") {
        brackets += 1;
        reader.skip_space();
    }
    brackets
}

fn close(reader: &mut Reader, brackets: usize) -> Result<()> {
    for _ in 0..brackets {
        reader.skip_space();
        if !reader.eat(")") {
            return Err(reader.expected(TreePart::Closing(')')));
        }
    }
    Ok(())
}

/// Reads what follows a backslash. `\&` stands for no character.
fn escape(reader: &mut Reader) -> Result<Option<char>> {
    let found = escapes::haskell(reader.rest());
    let (c, length) = found.ok_or_else(|| reader.expected(TreePart::HaskellEscape))?;
    reader.at += length;
    Ok(c)
}

fn name(reader: &mut Reader) -> Result<String> {
    let Some(quote) = reader
        .rest()
        .chars()
        .next()
        .filter(|c| matches!(c, '\'' | '"'))
    else {
        return Err(reader.expected(TreePart::QuotedSymbol));
    };
    reader.at += 1;
    let mut name = String::new();
    loop {
        let c = reader
            .rest()
            .chars()
            .next()
            .ok_or_else(|| reader.expected(TreePart::Closing(quote)))?;
        reader.at += c.len_utf8();
        match c {
            '\\' => name.extend(escape(reader)?),
            _ if c == quote => return Ok(name),
            _ => name.push(c),
        }
    }
}

fn tree(reader: &mut Reader) -> Result<()> {
    // For each open node, how many brackets opened before it.
    let mut brackets = Vec::new();
    let mut weights = Vec::new();
    while !reader.is_complete {
        let opened = open(reader);
        let Some(constructor) = ["Node", "Bin", "Leaf", "Tip", "Nil"]
            .into_iter()
            .find(|name| reader.eat(name))
        else {
            return Err(reader.expected(TreePart::Constructor));
        };
        let weight = if matches!(constructor, "Node" | "Leaf") {
            Some(weight(reader)?)
        } else {
            None
        };
        let symbol = match constructor {
            "Node" | "Bin" => {
                reader.open_node()?;
                brackets.push(opened);
                continue;
            }
            "Nil" => None,
            _ => {
                reader.skip_space();
                let start = reader.at;
                let name = name(reader)?;
                let symbol = reader.symbol(&name, start)?;
                weights.extend(weight.map(|weight| Entry::new(weights.len(), name.into(), weight)));
                Some(symbol)
            }
        };
        let completed = reader.leaf(symbol);
        let around_completed: usize = brackets.drain(brackets.len() - completed..).sum();
        close(reader, opened + around_completed)?;
    }
    if weights.len() == reader.parsed.source.len() {
        reader.parsed.source = entries::weigh(&weights)?;
    }
    reader.skip_space();
    Ok(())
}

pub(super) fn read(text: &str) -> Result<Parsed> {
    let mut reader = Reader::new(text, 0, Radix::BINARY);
    tree(&mut reader)?;
    // An export has the same tree again, without weights.
    let mut again = Reader::new(text, reader.at, Radix::BINARY);
    if tree(&mut again).is_ok()
        && again.rest().is_empty()
        && again.parsed.tree == reader.parsed.tree
    {
        return Ok(reader.parsed);
    }
    reader.finish()
}
