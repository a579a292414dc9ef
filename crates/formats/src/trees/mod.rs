//! Trees in the notations that write one out.

pub mod dot;
pub mod haskell;
pub mod preorder;
pub mod tikz;

mod extent;
mod forest;
mod reader;

pub use forest::Forest;

use crate::error::{Error, Result};
use huffscope_codes::Code;
use huffscope_codes::huffman::Zero;

/// Reads a Haskell tree or a pre-order string. The second is in digit order. The first is as drawn, so `zero`
/// says which branch is 0.
pub fn read(text: &str, zero: Zero) -> Result<Code> {
    let is_haskell = haskell::is_haskell(text);
    let mut parsed = if is_haskell {
        haskell::read(text)?
    } else {
        preorder::read(text)?
    };
    if parsed.source.is_empty() {
        return Err(Error::TreeWithoutSymbols);
    }
    let is_mirrored = zero == Zero::Right;
    if is_haskell && is_mirrored {
        parsed.tree.nodes().for_each(|node| parsed.tree.flip(node));
    }
    Ok(
        Code::from_tree(&parsed.source, parsed.tree, parsed.root, parsed.radix)?
            .mirrored(is_mirrored),
    )
}
