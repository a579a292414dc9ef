//! Lists of weights, codewords or lengths, in whatever form they were typed, pasted or saved.

mod alternate;
mod bullets;
mod fence;
mod forms;
mod grammar;
mod incomplete;
mod judge;
mod literal;
mod nesting;
mod parallel;
mod plain;
mod prose;
mod rewrite;
mod runs;
mod signs;
mod tokens;

pub use grammar::UNKNOWN;
pub use incomplete::incomplete;
pub use judge::{Warning, read, warning};
pub use signs::Sign;

pub(crate) use judge::{plain_line, typed};
