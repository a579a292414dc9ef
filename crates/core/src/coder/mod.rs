//! What an algorithm has to provide: an [`AlgorithmEntry`] for the registry, and a [`Coder`] for each input.

pub(crate) mod digits;
pub(crate) mod measures;
pub(crate) mod prefix_code;

mod control;
mod entry;
mod needs_message;
mod parameter;
mod run;

pub use control::Control;
pub use entry::{AlgorithmEntry, InputKind, MenuGroup, OutputKind};

pub(crate) use control::RulesContext;
pub(crate) use entry::{Practice, RadixRule};
pub(crate) use parameter::{AnyParameter, Parameter};
pub(crate) use run::{BoxFuture, Coder, DecodeOutcome, Job, Outcome};
