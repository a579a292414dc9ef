//! Questions about a code: what it costs, whether it decodes, and whether it could be better.

pub(crate) mod cost;
pub(crate) mod decodability;
pub(crate) mod improvement;
pub(crate) mod kraft;
pub(crate) mod readings;
pub(crate) mod sibling;
pub(crate) mod work;
