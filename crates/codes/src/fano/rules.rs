//! The choices that Shannon–Fano leaves open.

use crate::digits::Radix;

/// Where a part is cut in two.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Where {
    /// Where the two sums are closest, and of equally close places the earliest.
    #[default]
    Closest,
    /// The same, but the latest.
    ClosestLate,
    /// After the fewest symbols that reach half, leaving at least one.
    Half,
}

/// The digit of the first part.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum First {
    /// The digits rise from 0.
    #[default]
    Zero,
    /// The digits fall to 0.
    One,
}

/// How many parts a cut makes. More than two have the least sum of squared weights, cut as early as that allows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[allow(missing_docs, reason = "they are numbers")]
pub enum Parts {
    #[default]
    Two,
    Three,
    Four,
}

impl Parts {
    /// The radix of the code.
    pub fn radix(self) -> Radix {
        Radix::new(2 + self as usize).expect("2 to 4 are radixes")
    }

    /// The parts that give a code in this radix.
    pub fn of(radix: Radix) -> Option<Self> {
        [Self::Two, Self::Three, Self::Four]
            .into_iter()
            .find(|parts| parts.radix() == radix)
    }
}

/// The default is Fano's own.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[allow(missing_docs, reason = "each field's type says what it is")]
pub struct Rules {
    pub cut: Where,
    pub first: First,
    pub parts: Parts,
}
