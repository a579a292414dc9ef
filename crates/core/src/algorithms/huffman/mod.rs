//! Huffman's construction, told: pick, join and place, until one tree is left; then read off the codewords.

mod heap;
mod joining;
mod moments;
mod reduction;
mod ties;
mod totals;

pub(super) use joining::Joining;
