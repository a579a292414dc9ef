//! Stories and their frames, and the stories that all prefix codes share. Each view is one [`Story`], and the same
//! player and stage show them all.

pub(crate) mod charts;
pub(crate) mod construction;
pub(crate) mod decode;
pub(crate) mod encode;
pub(crate) mod figures;
pub(crate) mod packing;
pub(crate) mod statistics;
pub(crate) mod verdict;
pub(crate) mod why;

mod block;
mod diagram;
mod frame;
mod panel;
mod picture;
mod table;
mod tape;
mod telling;

pub use block::{Block, Card, Grid};
pub use frame::Frame;
pub use panel::{Panel, Procedure, Statistics};
pub use picture::{Outlook, Picture};
pub use statistics::{Statistic, Working};
pub use table::{Known, Row, Table};
pub use tape::{CellState, DigitState, Group, Piece, Sending, Standing, Tape};
pub use telling::Direction;

pub(crate) use diagram::{Blank, Diagram, Offers};
pub(crate) use tape::window;
pub(crate) use telling::{Story, Told, skip_evenly};
