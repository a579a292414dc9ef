//! What the Huffscope page and command are made from. It changes with them, and is no part of the crate's API.

pub use crate::algorithms::{entries, entry};
pub use crate::checker::{Grade, Verdict};
pub use crate::coder::{AlgorithmEntry, Control, InputKind, MenuGroup, OutputKind};
pub use crate::error::description;
pub use crate::examples::{ExampleGroup, examples};
pub use crate::export::{ExportedFile, export, scorm_package};
pub use crate::grading::{Grader, grade_hand_ins};
pub use crate::import::decoding::{
    DecodedFile, Decoders, EncodingReport, PieceDecoder, SheetsFuture, WorkbookFault, decode,
};
pub use crate::import::{
    ENCODINGS, Import, ImportKind, ImportOptions, PasteAction, check_file, encoding_name, import,
    import_report, is_import, open, pasted,
};
pub use crate::input_table::{InputTable, MAX_TABLE_ROWS};
pub use crate::lesson::Lesson;
pub use crate::link::LinkKey;
pub use crate::link_parts::on_demand_keys;
pub use crate::note::{Choice, ChoiceOption, Example, Note};
pub use crate::parsed_input::ParsedInput;
pub use crate::practice::answer;
pub use crate::practice::assignment::{Entry, Gradebook, Score};
pub use crate::practice::class::{GradedClass, GradedRow, GradesFile, Outcome};
pub use crate::rules_panel::{rules_controls, rules_label};
pub use crate::scenario::*;
pub use crate::story::{
    Block, Card, CellState, CodewordColumn, CodewordRow, CodewordTable, DataTable, Derivation,
    DigitState, Direction, Frame, GroupState, KnownDigits, OutputState, Panel, Picture, Procedure,
    SceneOptions, Statistic, Statistics, Tape, TapeGroup, TapeItem,
};

/// In bytes.
pub const MAX_FILE_SIZE: usize = crate::limits::FILE;
