//! What went wrong, where, and what would fix it. The crates below give an enum; here it gets its message and
//! its buttons.

mod alert;
mod codes;
mod compressed;
mod formats;
mod links;

pub use alert::Error;
pub(crate) use alert::Result;
pub(crate) use codes::decoding_error;
pub use links::description;
