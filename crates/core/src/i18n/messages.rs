//! A struct for each message, which `build.rs` writes from the catalogue.
#![allow(
    non_camel_case_types,
    reason = "a struct has the id of its message, so that one search finds both"
)]

use super::catalogue::{Argument, format};

include!(concat!(env!("OUT_DIR"), "/messages.rs"));
