//! Text and bytes to values, and back: weight lists, tables, typed codes, trees, saved files and compressed ones.
//!
//! A format has its reader beside its writer. Readers take [normalized](text::normalize) text, and fail with
//! an [`Error`] that has the place and the values, and an English `Display`. The page words errors itself.

#![warn(missing_docs)]

pub mod aliases;
pub mod bytes;
pub mod cells;
#[doc(hidden)]
pub mod class;
pub mod compressed;
pub mod digits;
pub mod encoding;
pub mod entries;
pub mod error;
pub mod given;
pub mod json;
pub mod latex;
pub mod list;
pub mod listing;
#[doc(hidden)]
pub mod lz_tokens;
pub mod number;
pub mod packed;
pub mod roster;
pub mod scorm;
pub mod sheet;
pub mod sniff;
pub mod symbol;
pub mod text;
pub mod trees;
pub mod values;
pub mod weights;

mod columns;
mod escapes;
mod headings;
mod marks;
mod numeral;
mod quotes;
mod table;

pub use error::Error;
