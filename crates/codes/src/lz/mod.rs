//! The dictionary coders of Ziv and Lempel (1977, 1978), Storer and Szymanski (1982) and Welch (1984).
//!
//! Each encoder is an iterator over the tokens of a message, and takes time in proportion to its length. Each decoder adds
//! one token to a [`Parse`].

pub mod lz77;
pub mod lz78;
pub mod lzw;

mod dictionary;
mod parse;

pub use dictionary::Numbering;
pub use parse::{DecodeError, Parse};
