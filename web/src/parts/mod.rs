//! The pieces of the page. Each is a function of the state; only the stage and the table keep any of their own.

pub mod blocks;
pub mod controls;
pub mod export;
pub mod header;
pub mod input;
mod markup;
pub mod notices;
pub mod player;
mod rules;
mod share;
pub mod side;
pub mod stage;
pub mod storyboard;
mod table;
mod tape;
pub mod views;
