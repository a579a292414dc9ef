//! Which encoding a text is in, when its file does not say.

mod guess;
mod languages;
mod strays;

pub use guess::{Candidate, Guess, guess};
pub use strays::{Spot, Strays, mend_utf8, nuls};

/// The former name of [`Candidate`].
#[deprecated = "renamed to `Candidate`"]
pub type Rival = Candidate;
