#![doc = include_str!("../README.md")]
#![warn(missing_docs)]

// Each module uses only those in the groups below its own.

mod api;
#[doc(hidden)]
pub mod page;

mod examples;
mod export;
mod grading;
mod import;
mod reading;
mod rules_panel;

mod input_table;
mod lesson;

mod compare;
mod practice;

mod editing;
mod link_parts;

mod link;

mod defaults;

mod algorithms;

mod coder;

mod checker;
mod exercise;

mod story;

mod parsed_input;

mod compressed_file;
mod on_demand;

mod error;
mod note;

#[doc(hidden)]
pub mod i18n;

mod limits;
mod scenario;

pub use api::{AdaptiveEncoder, Code, huffman_lengths};
pub use error::Error;
