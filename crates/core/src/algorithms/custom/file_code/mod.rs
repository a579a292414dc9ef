//! A compressed file's own code, told: the lengths are read, the codewords counted out, and the data decoded.

mod accounts;
mod reading;
mod steps;

pub(crate) use steps::Unpacking;
