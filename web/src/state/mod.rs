//! The page's one state: a scenario, and beside each of its groups what the page keeps that is not in the link.

mod course;
mod history;
mod input;
mod lesson;
mod panels;
mod player;
mod whole;
mod worker;

pub use course::{Course, Recording};
pub use input::Opened;
pub use whole::{LONGEST_IN_BOX, State};
pub use worker::Done;
