//! One of a file's codes.

use super::deflate::Opening;
use super::lookup::Word;
use super::role::Role;
use std::sync::Arc;

/// One Huffman code of a compressed file.
#[derive(Clone, Debug)]
pub struct Table {
    /// What it is for.
    pub role: Role,
    /// The number of its DEFLATE block, or its own among a JPEG file's tables, from 1.
    pub block: usize,
    /// At least one. Those of one length get their codewords in this order.
    pub words: Vec<Word>,
    /// The start of its DEFLATE block.
    pub opening: Option<Arc<Opening>>,
}
