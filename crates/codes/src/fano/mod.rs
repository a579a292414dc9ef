//! Shannon–Fano coding (Fano, 1949): sort heaviest first, cut into parts of about equal weight, and do the same in
//! each part. Courses differ on where to cut, and [`Rules`] says where.

mod cutting;
mod follow;
mod row;
mod rules;

pub use cutting::{ByHand, Fano, Place};
pub use follow::{Flaw, FlawKind, follow, with_lengths};
pub use row::Cut;
pub use rules::{First, Parts, Rules, Where};
