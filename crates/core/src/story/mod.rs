//! Stories and their frames, and the stories that all prefix codes share. Each view is one [`Story`], and the same
//! player and stage show them all.

pub(crate) mod analysis;
pub(crate) mod charts;
pub(crate) mod code_statistics;
pub(crate) mod construction;
pub(crate) mod decode;
pub(crate) mod encode;
pub(crate) mod packing;
pub(crate) mod statistics;
pub(crate) mod why;

mod block;
mod diagram;
mod frame;
mod interface;
mod panel;
mod picture;
mod step_table;
mod table;
mod tape;
mod trie;

pub use block::{Block, Card, DataTable};
pub use frame::Frame;
pub use interface::Direction;
pub use panel::{Panel, Procedure, Statistics};
pub use picture::{Picture, SceneOptions};
pub use statistics::{Derivation, Statistic};
pub use table::{CodewordColumn, CodewordRow, CodewordTable, KnownDigits};
pub use tape::{CellState, DigitState, GroupState, OutputState, Tape, TapeGroup, TapeItem};

pub(crate) use diagram::{Blank, Diagram, NodeActions};
pub(crate) use interface::{AmendedStory, Story, skip_evenly};
pub(crate) use step_table::{StepTable, phrase};
pub(crate) use tape::window;
pub(crate) use trie::Trie;
