//! What the Huffscope page and command are made from. It changes with them, and is no part of the crate's API.

pub use crate::error::description;
pub use crate::examples::{Example, ExampleGroup, examples};
pub use crate::export::{Export, export, scorm_package};
pub use crate::grading::{Grade, Grader};
pub use crate::import::decoding::{Decoded, Decoders, Decoding, PieceDecoder, decode};
pub use crate::import::{
    Import, Pasted, Taken, Wanted, check_file, import, is_import, open, pasted,
};
pub use crate::lesson::Lesson;
pub use crate::material::Material;
pub use crate::note::{Alternative, Choice, Note};
pub use crate::practice::answer;
pub use crate::practice::assignment::{Gradebook, Mark};
pub use crate::scenario::*;
pub use crate::story::{
    Block, Card, CellState, DigitState, Direction, Frame, Grid, Group, Known, Outlook, Picture,
    Piece, Row, Sending, Standing, Statistic, Table, Tape, Working,
};

/// In bytes.
pub const LARGEST_FILE: usize = crate::limits::FILE;
