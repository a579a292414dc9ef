//! Binary trees as Haskell expressions, left to right as drawn: `Node 3 (Leaf 1 'a') (Leaf 2 'b')` with
//! weights, and `Bin (Tip 'a') (Tip 'b')` without. `Nil` is a leaf with no symbol.

use super::preorder::leaf_name;
use super::{ParsedTree, TreeReader};
use crate::error::{Result, bail};
use crate::pace::Pace;
use crate::scene::Forest;
use crate::source::entries::Entry;
use crate::source::{list, symbol, text::stands_alone, weight::Ratio};

fn literal(name: &str, quote: char) -> String {
    let escaped = symbol::rewrite(name, &|c, unseen, out| match c {
        '\\' => out.push_str("\\\\"),
        '\n' | '\t' => symbol::escape(c, out),
        _ if c == quote => out.extend(['\\', c]),
        // GHC takes no format characters in a literal. In a string, `\&` ends the number.
        _ if c != ' ' && (unseen || !stands_alone(c)) => {
            *out += &format!(
                "\\{}{}",
                u32::from(c),
                if quote == '"' { "\\&" } else { "" }
            )
        }
        _ => out.push(c),
    });
    format!("{quote}{escaped}{quote}")
}

/// Each tree of the forest with weights, if it has any, and then each without.
pub(super) async fn write(forest: &Forest, pace: &Pace) -> Result<String> {
    if forest.radix != 2 {
        bail!(
            "Both Haskell notations are for binary trees, and this one has radix {}. The pre-order string has any radix.",
            forest.radix
        );
    }
    let source = &forest.source;
    let has_parts = forest.loose.contains(&true) || forest.composite.contains(&true);
    let mut symbols = forest
        .roots
        .iter()
        .flat_map(|&root| forest.tree.symbols_under(root));
    let quote = if !has_parts && symbols.all(|id| source.name(id).chars().count() == 1) {
        '\''
    } else {
        '"'
    };
    let (mut lines, mut written) = (Vec::new(), 0usize);
    for weighted in [true, false]
        .into_iter()
        .filter(|&weighted| !weighted || source.is_weighted())
    {
        for &root in &forest.roots {
            // `None` closes a bracket.
            let (mut line, mut stack) = (String::new(), vec![Some(root)]);
            while let Some(next) = stack.pop() {
                let Some(node) = next else {
                    line.push(')');
                    continue;
                };
                written += 1;
                pace.tick("Exporting", written, 2 * forest.tree.len()).await;
                if forest.tree[node].is_blank() {
                    line += if node == root { "Nil" } else { " Nil" };
                    continue;
                }
                if node != root {
                    line += " (";
                    stack.push(None);
                }
                let weight = source.exact(forest.tree[node].weight);
                let weight = if weight.contains('/') {
                    format!("({weight})")
                } else {
                    weight
                };
                line += &match (leaf_name(forest, node)?, weighted) {
                    (Some(name), true) => format!("Leaf {weight} {}", literal(&name, quote)),
                    (Some(name), false) => format!("Tip {}", literal(&name, quote)),
                    (None, _) => {
                        stack.extend(forest.children(node).into_iter().rev().map(Some));
                        if weighted {
                            format!("Node {weight}")
                        } else {
                            "Bin".into()
                        }
                    }
                };
            }
            lines.push(line);
        }
    }
    Ok(lines.join("\n"))
}

pub(crate) fn is_haskell(text: &str) -> bool {
    let text = text.trim_start_matches(|c: char| c.is_whitespace() || c == '(');
    let follows = |rest: &str| {
        rest.trim_start()
            .starts_with(|c: char| c.is_ascii_digit() || "('\"".contains(c))
            || rest.starts_with(" Nil")
    };
    ["Node", "Bin", "Leaf", "Tip"]
        .iter()
        .any(|name| text.strip_prefix(name).is_some_and(follows))
}

fn weight<'a>(reader: &mut TreeReader<'a>) -> Result<&'a str> {
    reader.skip_space();
    let rest = reader.rest();
    let inner = rest.strip_prefix('(').unwrap_or(rest);
    let number = &inner[..inner
        .find(|c: char| !(c.is_ascii_digit() || "./e-".contains(c)))
        .unwrap_or(inner.len())];
    if Ratio::read(number).is_err() {
        return Err(reader.expected("a weight"));
    }
    reader.at += rest.len() - inner.len() + number.len();
    close(reader, rest.len() - inner.len())?;
    Ok(number)
}

fn close(reader: &mut TreeReader, brackets: usize) -> Result<()> {
    for _ in 0..brackets {
        reader.skip_space();
        if !reader.eat(")") {
            return Err(reader.expected("a closing )"));
        }
    }
    Ok(())
}

fn escape(reader: &mut TreeReader) -> Result<Option<char>> {
    for (name, c) in [
        ("n", '\n'),
        ("t", '\t'),
        ("r", '\r'),
        ("\\", '\\'),
        ("'", '\''),
        ("\"", '"'),
        ("SUB", '\u{1a}'),
    ] {
        if reader.eat(name) {
            return Ok(Some(c));
        }
    }
    if reader.eat("&") {
        return Ok(None);
    }
    let radix = if reader.eat("x") { 16 } else { 10 };
    let digits = reader
        .rest()
        .find(|c: char| !c.is_digit(radix))
        .unwrap_or(reader.rest().len());
    let c = u32::from_str_radix(&reader.rest()[..digits], radix)
        .ok()
        .and_then(char::from_u32);
    let c = c.ok_or_else(|| reader.expected("an escape such as \\n or \\26"))?;
    reader.at += digits;
    Ok(Some(c))
}

fn name(reader: &mut TreeReader) -> Result<String> {
    let Some(quote) = ["'", "\""].into_iter().find(|quote| reader.eat(quote)) else {
        return Err(reader.expected("a symbol in quotes, such as 'a'"));
    };
    let mut name = String::new();
    while !reader.eat(quote) {
        let c = reader
            .rest()
            .chars()
            .next()
            .ok_or_else(|| reader.expected(&format!("a closing {quote}")))?;
        reader.at += c.len_utf8();
        name.extend(if c == '\\' { escape(reader)? } else { Some(c) });
    }
    Ok(name)
}

fn tree(reader: &mut TreeReader) -> Result<()> {
    // For each open node, how many brackets opened before it.
    let (mut brackets, mut weights) = (Vec::new(), Vec::new());
    while !reader.whole {
        let mut opened = 0;
        reader.skip_space();
        while reader.eat("(") {
            opened += 1;
            reader.skip_space();
        }
        let Some(constructor) = ["Node", "Bin", "Leaf", "Tip", "Nil"]
            .into_iter()
            .find(|name| reader.eat(name))
        else {
            return Err(reader.expected("Node, Leaf, Bin, Tip or Nil"));
        };
        let weight = if matches!(constructor, "Node" | "Leaf") {
            Some(weight(reader)?)
        } else {
            None
        };
        if matches!(constructor, "Node" | "Bin") {
            reader.open_node()?;
            brackets.push(opened);
            continue;
        }
        let mut symbol = None;
        if constructor != "Nil" {
            reader.skip_space();
            let (start, name) = (reader.at, name(reader)?);
            symbol = Some(reader.symbol(&name, start)?);
            weights.extend(weight.map(|weight| Entry::new(weights.len(), name.into(), weight)));
        }
        let completed = reader.leaf(symbol);
        close(
            reader,
            opened + brackets.drain(brackets.len() - completed..).sum::<usize>(),
        )?;
    }
    if weights.len() == reader.parsed.source.len() {
        reader.parsed.source = list::weigh(&weights)?;
    }
    reader.skip_space();
    Ok(())
}

pub(crate) fn read(text: &str) -> Result<ParsedTree> {
    let mut reader = TreeReader::new(text, 0, 2);
    tree(&mut reader)?;
    // An export has the same tree again, without weights.
    let mut again = TreeReader::new(text, reader.at, 2);
    let repeats = tree(&mut again).is_ok()
        && again.rest().is_empty()
        && again.parsed.tree == reader.parsed.tree;
    if reader.rest().is_empty() || repeats {
        Ok(reader.parsed)
    } else {
        Err(reader.expected("the end, since the tree is complete"))
    }
}
