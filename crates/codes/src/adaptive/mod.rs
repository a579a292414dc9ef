//! Adaptive Huffman coding: sender and receiver grow the same tree as the message goes by.
//!
//! Letters are numbered from 0. A new one is sent as the path to NYT, the leaf that stands for all that are
//! not yet transmitted, and then as its [`fixed_code`].
//!
//! ```
//! use huffscope_codes::adaptive::{Decoder, Encoder, Method};
//!
//! let bits = Encoder::new(Method::Vitter, 26).encode_all([0, 1, 1])?;
//! assert_eq!(huffscope_codes::spell(&bits), "0000000000111");
//! assert_eq!(Decoder::new(Method::Vitter, 26).decode(&bits)?, [0, 1, 1]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Nodes stand in *places*, counted from the root at 0, so over m letters place p has the textbook number
//! 2m − 1 − p. Siblings are pairs: pair k is places 2k + 1 (right, digit 1) and 2k + 2 (left, digit 0).

mod alphabet;
mod bits;
mod decoder;
mod encoder;
mod fgk;
mod places;
mod run;
mod update;
mod vitter;

pub use alphabet::{Alphabet, AlphabetKind, Standard};
pub use bits::{Bits, Sent, e_and_r, fixed_code};
pub use decoder::Decoder;
pub use encoder::{Encoder, Method};
pub use places::{Item, Move, Places};
pub use run::{Cursor, Run, Tally};
