//! The Decode view of a static code.

pub(crate) mod readings;

mod lookup;
mod reception;
mod walk;

pub(crate) use reception::{Received, Reception};
pub(crate) use walk::{Decode, Manner};
