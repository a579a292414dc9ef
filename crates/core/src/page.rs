//! What the Huffscope page is made from. It changes with the page, and is no part of the crate's API.

pub use crate::examples::{Example, ExampleGroup, examples};
pub use crate::export::{Export, export};
pub use crate::import::{Import, Pasted, Taken, Wanted, check_file, import, is_import, pasted};
pub use crate::lesson::Lesson;
pub use crate::material::Material;
pub use crate::note::{Alternative, Choice, Note};
pub use crate::practice::answer;
pub use crate::scenario::*;
pub use crate::story::{
    Block, Card, CellState, DigitState, Direction, Frame, Grid, Group, Known, Outlook, Picture,
    Piece, Row, Sending, Standing, Statistic, Table, Tape, Working,
};
