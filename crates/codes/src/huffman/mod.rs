//! Huffman's algorithm (1952) in any radix: join the lightest trees until one is left.
//!
//! Its code is optimal whichever way ties fall, but the codewords differ, and so do textbooks. [`Rules`]
//! settles every choice, and [`Book`] has the rules of four books.

mod follow;
mod heap;
mod joins;
mod queue;
mod rules;

pub use follow::picks_toward;
pub use joins::{Huffman, Pick, dummies, lengths};
pub use rules::{Book, Heap, Left, Merged, Rules, Ties, Zero};
