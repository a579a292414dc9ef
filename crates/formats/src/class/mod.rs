//! A class's answers, as course systems and online forms export them, and the grades as gradebooks import them.

pub mod gradebook;

mod answer;
mod headings;
mod table;

pub use answer::{find_codewords, is_blank};
pub use headings::Field;
pub use table::{Record, Table};
