//! The page's one state: a scenario, and beside each of its groups what the page keeps that is not in the link.

mod app_state;
mod course;
mod history;
mod input;
mod lesson;
mod panels;
mod player;
mod tasks;

pub use app_state::{MAX_LENGTH_IN_BOX, State};
pub use course::{Course, Recording};
pub use input::OpenedFile;
pub use tasks::TaskResult;
