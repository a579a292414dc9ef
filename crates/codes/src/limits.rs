//! The sizes past which input is refused. Each is checked before the memory is spent.

/// Distinct symbols in a source.
pub const SYMBOLS: usize = 1 << 16;
/// The sum of a source's weights, over their common denominator.
pub const TOTAL_WEIGHT: u128 = 1 << 96;
/// The common denominator. It leaves room to write a weight out by long division.
pub const DENOMINATOR: u128 = u128::MAX / 10;
/// The length of a codeword. No optimal tree over [`SYMBOLS`] leaves is deeper.
pub const DEPTH: usize = SYMBOLS - 1;
/// The nodes of a tree that is given rather than built.
pub const NODES: usize = 1 << 20;
/// All codewords together, where they have to be spelled out.
pub const DIGITS: usize = 1 << 24;
/// The bytes of all the names of an extended source.
pub const BLOCK_NAMES: usize = 1 << 24;

/// Symbols that Shannon–Fano cuts into more than two parts at a time.
pub const SYMBOLS_IN_PARTS: usize = 1 << 12;

/// The sum of their weights, whose square has to fit.
pub const WEIGHT_IN_PARTS: u128 = u64::MAX as u128;
