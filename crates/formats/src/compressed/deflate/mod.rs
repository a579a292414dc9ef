//! DEFLATE (RFC 1951): blocks of literals and copies, each with its own Huffman codes.

pub(super) mod alphabet;
pub(super) mod header;
pub(super) mod token;

mod fields;
mod opening;
mod write;

pub use fields::{BlockKind, Field, Meaning};
pub use opening::Opening;

pub(super) use write::literal_block;
