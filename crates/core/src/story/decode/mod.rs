//! The Decode view of a static code.

pub(crate) mod readings;

mod lookup;
mod received_message;
mod walk;

pub(crate) use received_message::{DecodedDigits, ReceivedMessage};
pub(crate) use walk::{Decode, DecodeMethod};
