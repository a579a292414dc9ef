//! Huffman's construction, told: pick, join and place, until one tree is left; then read off the codewords.

mod joining;
mod ties;

pub(super) use joining::Joining;
