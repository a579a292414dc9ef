//! Lists of weights, codewords or lengths, in whatever form they were typed, pasted or saved.

mod alternate;
mod bullets;
mod fence;
mod grammar;
mod literal;
mod nesting;
mod parallel;
mod plain;
mod prose;
mod read;
mod runs;
mod tokens;

pub use read::read;
pub(crate) use read::{plain_line, typed};
