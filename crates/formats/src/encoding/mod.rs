//! Which encoding a text is in, when its file does not say.

mod guess;
mod languages;
mod strays;

pub use guess::{Guess, Rival, guess};
pub use strays::{Spot, Strays, mend_utf8, nuls};
