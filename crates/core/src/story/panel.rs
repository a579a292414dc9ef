//! What a frame can show besides its caption and its picture.

use super::block::{Block, Card};
use super::statistics::Statistic;
use super::table::CodewordTable;
use huffscope_codes::Code;

/// A new kind of panel is one more variant here, and one more arm where the page draws it.
#[derive(Clone)]
pub enum Panel {
    /// What the class can predict before the next step reveals it.
    Question(String),
    /// What a click on the stage would do.
    Hint(String),
    /// What the checker, an exercise or the analysis of a typed code has found.
    Verdict(String),
    /// The position in the message, such as "Symbol 5 of 7".
    Position(String),
    /// The text that has been decoded so far.
    Decoded(String),
    /// The algorithm as pseudocode.
    Procedure(Procedure),
    /// The Codewords table.
    Table(CodewordTable),
    /// The numbers beside the stage.
    Statistics(Statistics),
    /// A block above the stage.
    Above(Block),
    /// A block below the stage.
    Below(Block),
    /// A card beside the stage.
    Card(Card),
}

/// An algorithm as pseudocode.
#[derive(Clone, Default)]
pub struct Procedure {
    /// Its lines.
    pub text: String,
    /// The line that this step carries out, from 0.
    pub line: Option<usize>,
}

/// The numbers beside the stage.
#[derive(Clone, Default)]
pub struct Statistics {
    /// The lesson puts this code's statistics at the start of the list, since only it knows the message.
    pub(crate) of_code: Option<Code>,
    /// The most important first.
    pub list: Vec<Statistic>,
    /// A line of working under the list.
    pub working: Option<String>,
    /// The length of the message that the last of them is about, which the user can set.
    pub message_length: Option<usize>,
}
