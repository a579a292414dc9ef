//! JPEG (ITU-T T.81): segments between markers, some of which define Huffman tables, and scans coded with them.

mod entropy;
mod frame;
mod scan;
mod segments;
mod standard;

pub(super) use segments::walk;
