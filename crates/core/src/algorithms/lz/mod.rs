//! What LZ77, LZ78 and LZW share. Each is a [`Scheme`], which says how tokens are found, read and drawn.

pub(super) mod dictionary;

mod checker;
mod coder;
mod steps;
mod tokens;

pub(super) use checker::answer_key;
pub(super) use coder::run;
pub(super) use tokens::{Moment, Role, Scheme, Token, Tokens, bits_for, symbol_bits};

use crate::coder::{AlgorithmEntry, BoxFuture, Job, Outcome, check_message_size};
use crate::scenario::{Algorithm, generate};

pub(super) const fn entry(
    algorithm: Algorithm,
    run: fn(Job<'_>) -> BoxFuture<'_, Outcome>,
) -> AlgorithmEntry {
    AlgorithmEntry {
        check_file_size: check_message_size,
        problem: Some(generate::repetitive_message),
        ..AlgorithmEntry::message_coder(algorithm, run)
    }
}
