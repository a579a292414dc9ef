//! LZ78 and LZW, whose dictionary gains an entry with each token.

pub(crate) mod parameters;

mod entries;
mod scheme;
mod steps;
mod tries;

pub(crate) use entries::{Dictionary, Letters};
