//! Everything that a person reads comes from here. The words themselves are in `locales/en.ftl`.

pub mod messages;

mod catalogue;
mod lists;
mod markup;
mod names;
mod numbers;
mod reading;
mod say;

pub use catalogue::{Argument, name_of};
pub use markup::{plain, spans};
pub use names::alphabet_name;
pub use numbers::count;
pub use say::say;

pub(crate) use lists::{listed, summed};
pub(crate) use markup::bold;
pub(crate) use names::{SourceWords, rival_name, role_name, table_name, weighed};
pub(crate) use numbers::{grouped, raised, rounded};
pub(crate) use reading::{column_name, how_read};
