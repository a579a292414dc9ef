#![doc = include_str!("../README.md")]
#![warn(missing_docs)]

pub mod adaptive;
pub mod analysis;
pub mod arithmetic;
pub mod canonical;
pub mod completion;
pub mod elias;
pub mod fano;
pub mod fixed;
pub mod huffman;
pub mod integers;
pub mod limited;
pub mod limits;
pub mod lz;
pub mod rle;
pub mod shannon;
pub mod text;
pub mod tunstall;

mod blocks;
mod code;
mod codebook;
mod decoding;
mod digits;
mod end;
mod error;
mod message;
mod names;
mod orders;
mod pace;
mod ratio;
mod sort;
mod source;
mod tree;
mod turns;

pub use blocks::{extended_source, nth_extension};
pub use code::Code;
pub use codebook::Codebook;
pub use decoding::{DecodeError, Decoding};
pub use digits::{Radix, digit_char, spell};
pub use end::END;
pub use error::Error;
pub use message::{Message, Spelling};
pub use pace::{Pace, Progress, finish};
pub use ratio::Ratio;
pub use source::{Source, SymbolId, Unit, Weight};
pub use tree::{NodeId, Tree};
pub use turns::Turn;
