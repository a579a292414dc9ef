//! The sizes past which the page refuses input. Those of the codes themselves are in `huffscope_codes::limits`.

pub(crate) const MB: usize = 1 << 20;
pub(crate) const FILE: usize = 100 * MB;
pub(crate) const ADAPTIVE_MESSAGE: usize = 10 * MB;
/// For the coders that keep their whole output.
pub(crate) const CODED_MESSAGE: usize = 10 * MB;
/// All that is typed, or that a link holds once it is unpacked.
pub(crate) const TYPED: usize = MB;
/// A saved table has more in it than its weight list, which is held to the limit on typed text.
pub(crate) const TABLE: usize = 4 * MB;
/// On the page. The command takes a class's file of any size that it opens.
pub(crate) const CLASS_FILE: usize = 16 * MB;
/// Of a longer message, the Bits box has only this many symbols, and a JSON export has no digits.
pub(crate) const SHORT_MESSAGE: usize = 10_000;
/// A table has a column for nearly every symbol, or a row for each.
pub(crate) const SYMBOLS_IN_COLUMNS: usize = 32;

/// Each list of choices by hand is replayed on every change.
pub(crate) const CHOICES: usize = 1000;

/// Exercises are done by hand, and replayed on every move.
pub(crate) const EXERCISE_SYMBOLS: usize = 32;
pub(crate) const EXERCISE_MESSAGE: usize = 64;
