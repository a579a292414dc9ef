//! The pieces of the page. Each is a function of the state; only the stage and the table keep any of their own.

mod assigning;
mod blocks;
mod controls;
mod export;
mod figures;
mod header;
mod input;
mod layout;
mod markup;
mod notices;
mod opened;
mod player;
mod rules;
mod share;
mod side;
mod stage;
mod table;
mod taking_out;
mod tape;
mod text_box;
mod translators;
mod views;

pub use layout::page;
