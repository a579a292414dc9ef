//! Questions about a code: what it costs, whether it decodes, and whether it could be better.

pub mod cost;
pub mod decodability;
pub mod huffman_shape;
pub mod improvement;
pub mod kraft;
pub mod readings;
pub mod reshape;
pub mod sibling;
pub mod work;
