//! What an algorithm has to provide: an [`AlgorithmEntry`] for the registry, and a [`Coder`] for each input.

pub(crate) mod digits;
pub(crate) mod measures;
pub(crate) mod needs_message;
pub(crate) mod prefix_code;

mod answer_key;
mod control;
mod entry;

mod parameter;
mod run;

pub use control::Control;
pub use entry::{AlgorithmEntry, InputKind, MenuGroup, OutputKind};

pub(crate) use answer_key::{AnswerKey, Mistake, first_wrong_codeword};
pub(crate) use control::RulesContext;
pub(crate) use entry::{Menus, Practice, RadixRule};
pub(crate) use parameter::{Parameter, ParameterKey, numbers_with, or_automatic};
pub(crate) use run::{BoxFuture, Coder, DecodeOutcome, Job, Outcome, check_message_size};
