//! Weight tables as spreadsheets save them, turned into weight lists.

mod cells;
mod layout;
mod numbers;
mod rows;

pub(crate) use numbers::undecided;
pub use rows::{Origin, Skipped, Table, read};
