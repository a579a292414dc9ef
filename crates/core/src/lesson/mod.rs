//! A scenario worked out: its input read, its code built and its story ready to be stepped through.
//!
//! This is where the scenario is read. What lies below gets the parts of it that it needs.

mod inside;
mod prepare;
mod second_look;
mod views;
mod worked_out;

pub(crate) use prepare::worksheet_order;
pub use worked_out::Lesson;

pub(crate) use prepare::check_view;
