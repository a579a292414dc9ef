//! Tables on their way to a file.

pub mod csv;
pub mod markdown;
pub mod tabular;

mod notation;

pub use notation::{Column, Content, Notation, Sheet};
