//! Steps into frames. A view is one more [`Story`]; the player and the stage serve them all.

pub(crate) mod adaptive;
pub(crate) mod coding;
pub(crate) mod compare;
pub(crate) mod construction;
pub(crate) mod decode;
pub(crate) mod encode;
pub(crate) mod figures;
pub(crate) mod packing;
pub(crate) mod statistics;
pub(crate) mod verdict;
pub(crate) mod why;

mod block;
mod charts;
mod diagram;
mod frame;
mod picture;
mod table;
mod tape;
mod telling;

pub use block::{Block, Card, Grid};
pub use frame::Frame;
pub use picture::{Outlook, Picture};
pub use statistics::{Statistic, Working};
pub use table::{Known, Row, Table};
pub use tape::{CellState, DigitState, Group, Piece, Sending, Standing, Tape};
pub use telling::Direction;

pub(crate) use diagram::{Blank, Diagram};
pub(crate) use telling::Story;
