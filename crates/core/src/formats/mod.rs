//! One file a format, with its reader beside its writer.

pub(crate) mod csv;
pub(crate) mod digits;
mod dot;
pub(crate) mod export;
pub(crate) mod haskell;
pub(crate) mod import;
pub(crate) mod json;
pub(crate) mod latex;
mod markdown;
pub(crate) mod picture;
pub(crate) mod preorder;
pub(crate) mod qr;
mod sheet;

pub(crate) use sheet::{Column, Sheet};

use crate::error::{Error, Result};
use crate::limits;
use crate::scenario::Unit;
use crate::source::symbol::{excerpt, visible};
use crate::source::{Source, SymbolId};
use crate::tree::{NodeId, Tree};
use crate::wording::count;

pub(crate) struct ParsedTree {
    pub(crate) source: Source,
    pub(crate) tree: Tree,
    pub(crate) root: NodeId,
    pub(crate) radix: usize,
}

/// Reads normalized text as a Haskell tree or a pre-order string.
pub(crate) fn read_tree(text: &str) -> Result<ParsedTree> {
    if haskell::is_haskell(text) {
        haskell::read(text)
    } else {
        preorder::read(text)
    }
}

/// A place in the text of a tree, and the tree so far. Both notations list nodes in pre-order.
struct TreeReader<'a> {
    text: &'a str,
    at: usize,
    parsed: ParsedTree,
    /// The children so far of each node that still lacks some.
    open: Vec<Vec<NodeId>>,
    whole: bool,
}

impl<'a> TreeReader<'a> {
    fn new(text: &'a str, at: usize, radix: usize) -> Self {
        let mut source = Source::new(Unit::Chars);
        source.scale = 0;
        Self {
            text,
            at,
            parsed: ParsedTree {
                source,
                tree: Tree::default(),
                root: NodeId::new(0),
                radix,
            },
            open: Vec::new(),
            whole: false,
        }
    }

    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn skip_space(&mut self) {
        self.at = self.text.len() - self.rest().trim_start().len();
    }

    fn eat(&mut self, token: &str) -> bool {
        let found = self.rest().starts_with(token);
        self.at += if found { token.len() } else { 0 };
        found
    }

    fn error(&self, reason: &str) -> Error {
        Error::new(format!(
            "Position {} of the tree: {reason}.",
            count(self.text[..self.at].chars().count() + 1)
        ))
    }

    fn expected(&self, what: &str) -> Error {
        let found = if self.rest().is_empty() {
            "the text ends".into()
        } else {
            format!("found \"{}\"", excerpt(self.rest()))
        };
        self.error(&format!("expected {what}, but {found}"))
    }

    fn open_node(&mut self) -> Result<()> {
        if self.open.len() == limits::DEPTH {
            return Err(self.error("it is nested deeper than the limit of 65,535 levels"));
        }
        self.open.push(Vec::new());
        Ok(())
    }

    /// Lists a symbol that was read from `start` on.
    fn symbol(&mut self, name: &str, start: usize) -> Result<SymbolId> {
        if name.is_empty() || self.parsed.source.id(name).is_some() {
            self.at = start;
            let problem = if name.is_empty() {
                "this one is empty".into()
            } else {
                format!("{} is on two leaves", visible(name))
            };
            return Err(self.error(&format!("expected a new symbol, but {problem}")));
        }
        self.parsed.source.intern(name)
    }

    /// Adds a leaf, and returns how many nodes that completes.
    fn leaf(&mut self, symbol: Option<SymbolId>) -> usize {
        let mut node = self.parsed.tree.leaf(0, symbol);
        let depth = self.open.len();
        while let Some(mut children) = self.open.pop() {
            children.push(node);
            if children.len() < self.parsed.radix {
                self.open.push(children);
                return depth - self.open.len();
            }
            node = self.parsed.tree.join(&children);
        }
        (self.parsed.root, self.whole) = (node, true);
        depth
    }
}
