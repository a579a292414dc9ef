#![doc = include_str!("../README.md")]

// Each module uses only those in the groups below its own.

mod api;
#[doc(hidden)]
pub mod page;

mod examples;
mod export;
mod grading;
mod import;

mod lesson;

mod practice;

mod story;

mod material;

mod inside;

mod error;
mod note;

#[doc(hidden)]
pub mod words;

mod limits;
mod on_demand;
mod scenario;

pub use api::{AdaptiveEncoder, Code, huffman_lengths};
pub use error::Error;
