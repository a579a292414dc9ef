//! A place in the text of a tree, and the tree so far. Both notations list nodes in pre-order.

use crate::error::{Error, Result, TreeFault, TreePart};
use crate::symbol::excerpt;
use huffscope_codes::{self as codes, NodeId, Radix, Source, SymbolId, Tree, limits};

pub(super) struct Parsed {
    pub(super) source: Source,
    pub(super) tree: Tree,
    pub(super) root: NodeId,
    pub(super) radix: Radix,
}

pub(super) struct Reader<'a> {
    text: &'a str,
    pub(super) at: usize,
    pub(super) parsed: Parsed,
    /// The children so far of each node that still lacks some.
    open: Vec<Vec<NodeId>>,
    pub(super) is_complete: bool,
}

impl<'a> Reader<'a> {
    pub(super) fn new(text: &'a str, at: usize, radix: Radix) -> Self {
        let parsed = Parsed {
            source: Source::default(),
            tree: Tree::default(),
            root: NodeId::new(0),
            radix,
        };
        Self {
            text,
            at,
            parsed,
            open: Vec::new(),
            is_complete: false,
        }
    }

    pub(super) fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    pub(super) fn skip_space(&mut self) {
        self.at = self.text.len() - self.rest().trim_start().len();
    }

    pub(super) fn eat(&mut self, token: &str) -> bool {
        let found = self.rest().starts_with(token);
        if found {
            self.at += token.len();
        }
        found
    }

    fn error_at(&self, at: usize, fault: TreeFault) -> Error {
        Error::Tree {
            position: self.text[..at].chars().count() + 1,
            fault,
        }
    }

    pub(super) fn expected(&self, part: TreePart) -> Error {
        let found = Some(self.rest())
            .filter(|rest| !rest.is_empty())
            .map(excerpt);
        self.error_at(self.at, TreeFault::Expected(part, found))
    }

    pub(super) fn open_node(&mut self) -> Result<()> {
        if self.open.len() == limits::DEPTH {
            return Err(self.error_at(self.at, TreeFault::TooDeep));
        }
        self.open.push(Vec::new());
        Ok(())
    }

    /// Lists a symbol that was read from `start` on.
    pub(super) fn symbol(&mut self, name: &str, start: usize) -> Result<SymbolId> {
        self.parsed.source.push(name).map_err(|error| match error {
            codes::Error::EmptyName => self.error_at(start, TreeFault::EmptySymbol),
            codes::Error::Repeated { name, .. } => {
                self.error_at(start, TreeFault::Repeated { name })
            }
            other => other.into(),
        })
    }

    /// Adds a leaf, and returns how many nodes that completes.
    pub(super) fn leaf(&mut self, symbol: Option<SymbolId>) -> usize {
        let mut node = self.parsed.tree.add_leaf(0, symbol);
        let depth = self.open.len();
        while let Some(mut children) = self.open.pop() {
            children.push(node);
            if children.len() < self.parsed.radix.get() {
                self.open.push(children);
                return depth - self.open.len();
            }
            node = self.parsed.tree.join(&children);
        }
        self.parsed.root = node;
        self.is_complete = true;
        depth
    }

    /// The tree, if nothing follows it.
    pub(super) fn finish(mut self) -> Result<Parsed> {
        self.skip_space();
        if self.rest().is_empty() {
            Ok(self.parsed)
        } else {
            Err(self.expected(TreePart::End))
        }
    }
}
