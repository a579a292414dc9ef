//! The components of the page. Each is a function of the state; only the stage and the table keep any of their own.

mod assignment;
mod blocks;
mod class;
mod controls;
mod export;
mod header;
mod input;
mod input_table;
mod layout;
mod markup;
mod notices;
mod opened;
mod output_actions;
mod player;
mod rules;
mod settings;
mod share;
mod side;
mod stage;
mod statistics;
mod table;
mod tape;
mod text_box;
mod text_nodes;
mod views;

pub use layout::page;
