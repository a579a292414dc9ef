//! Arithmetic coding, which codes a whole message as one number, and so wastes at most two bits in all.
//!
//! [`Interval`] is the textbook's method, in exact fractions. [`Encoder`] and [`Decoder`] are the coder of Witten, Neal
//! and Cleary (1987), in registers of a fixed width.
//!
//! ```
//! use huffscope_codes::Source;
//! use huffscope_codes::arithmetic::{Interval, Model, Tag};
//!
//! let model = Model::new(&Source::from_counts([("A", 3), ("B", 5), ("C", 2)])?);
//! let interval = [1, 0, 2, 1].iter().fold(Interval::unit(), |interval, &symbol| interval.narrowed(&model, symbol));
//! assert_eq!([interval.low().to_string(), interval.high().to_string()], ["0.429", "0.444"]);
//! assert_eq!(interval.bits(Tag::Midpoint), [0, 1, 1, 0, 1, 1, 1, 1]);
//! # Ok::<(), huffscope_codes::Error>(())
//! ```

mod bits;
mod fraction;
mod integer;
mod interval;
mod model;

pub use bits::Bits;
pub use fraction::Fraction;
pub use integer::{Decoder, Encoder, MAX_REGISTER, RegisterTooNarrow, Registers, Rescaling};
pub use interval::{Interval, Tag};
pub use model::Model;
