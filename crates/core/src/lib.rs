#![doc = include_str!("../README.md")]

mod analysis;
mod api;
mod codes;
mod error;
mod examples;
mod formats;
#[cfg(any(test, fuzzing))]
#[doc(hidden)]
pub mod fuzzing;
mod lesson;
mod limits;
mod order;
mod pace;
mod practice;
mod scenario;
mod scene;
mod source;
mod story;
mod tree;
mod wording;

pub use api::{AdaptiveEncoder, Code, huffman_lengths};
pub use error::Error;

/// What the Huffscope page is made from. It changes with the page, and is no part of the crate's API.
#[doc(hidden)]
pub mod page {
    pub use crate::codes::adaptive::alphabet::NAMED as ALPHABETS;
    pub use crate::examples::{EXAMPLES, Example};
    pub use crate::formats::export::Export;
    pub use crate::formats::import::{Import, Taken, import, is_import};
    pub use crate::formats::{picture::thumbnail, qr::qr_code};
    pub use crate::lesson::Lesson;
    pub use crate::limits::check_file;
    pub use crate::pace::{Pace, Progress, finish};
    pub use crate::practice::answer;
    pub use crate::scenario::*;
    pub use crate::scene::{
        Camera, Element, Interaction, Outlook, Picture, Scene, Shape, Shot, Tween, Viewport,
    };
    pub use crate::source::symbol::visible;
    pub use crate::source::text::{normalize, safe_cut, set_normalizer};
    pub use crate::source::{Document, Sniffed, sniff};
    pub use crate::story::{Block, Choice, Frame, Grid, Group, Known, Piece, Row, Table, Tape};
    pub use crate::wording::{clipped, count, plain, spans};
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
