//! Everything that a person reads comes from here. The words themselves are in `locales`.

pub mod messages;

mod catalogue;
mod lists;
mod markup;
mod names;
mod numbers;
mod reading;
mod say;
mod speaker;

pub use catalogue::{Argument, algorithm_name, name_of};
pub use markup::{Span, plain, spans};
pub use names::alphabet_name;
pub use numbers::{count, with_mark};
pub use say::say;
pub use speaker::{language, learn, speak};

pub(crate) use lists::{listed, summed};
pub(crate) use markup::bold;
pub(crate) use names::{SourceWords, rival_name, role_name, table_name, weighed};
pub(crate) use numbers::{grouped, raised, rounded, rounded_for_a_program, separator};
pub(crate) use reading::{column_name, how_read};
pub(crate) use speaker::{speaking, speaking_throughout};
