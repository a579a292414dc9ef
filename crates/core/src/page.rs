//! What the Huffscope page and command are made from. It changes with them, and is no part of the crate's API.

pub use crate::algorithms::{entries, entry};
pub use crate::checker::{AnswerVerdict, Grade};
pub use crate::coder::{Control, Entry, InputKind, MenuGroup, OutputKind};
pub use crate::error::description;
pub use crate::examples::{ExampleGroup, examples};
pub use crate::export::{Export, export, scorm_package};
pub use crate::grading::Grader;
pub use crate::import::decoding::{Decoded, Decoders, Decoding, PieceDecoder, decode};
pub use crate::import::{
    Import, Pasted, Taken, Wanted, check_file, import, is_import, open, pasted,
};
pub use crate::lesson::Lesson;
pub use crate::link::{Key, on_demand_keys};
pub use crate::material::Material;
pub use crate::note::{Alternative, Choice, Example, Note};
pub use crate::practice::answer;
pub use crate::practice::assignment::{Gradebook, Mark};
pub use crate::rules_panel::{rules_controls, rules_label};
pub use crate::scenario::*;
pub use crate::story::{
    Block, Card, CellState, DigitState, Direction, Frame, Grid, Group, Known, Outlook, Panel,
    Picture, Piece, Procedure, Row, Sending, Standing, Statistic, Statistics, Table, Tape, Working,
};

/// In bytes.
pub const LARGEST_FILE: usize = crate::limits::FILE;
