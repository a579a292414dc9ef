//! The Huffman codes inside gzip, zlib, PNG, ZIP and JPEG files, with how often each codeword is used.
//!
//! [`survey`] decodes a whole file and keeps only its tables and their counts. A DEFLATE block can then be
//! [read again](deflate::Opening::fields) field by field, by the same code.

pub mod deflate;
pub mod gzip;

mod bits;
mod findings;
mod inflate;
mod jpeg;
mod lookup;
mod names;
mod png;
mod reader;
mod role;
mod stop;
mod table;
mod window;
mod zip;
mod zlib;

pub use findings::{Deviation, MAX_BLOCKS, MAX_OUTPUT, Remark, Survey, Use};
pub use lookup::Word;
pub use role::Role;
pub use stop::{Cause, Stop};
pub use table::Table;

use crate::sniff::Container;
use huffscope_codes::Pace;

/// Looks inside a file. `entry` chooses among those of a ZIP file, and `output` gets what DEFLATE unpacks to.
pub async fn survey(
    container: Container,
    file: &[u8],
    entry: Option<usize>,
    output: &mut dyn FnMut(&[u8]),
    pace: &Pace,
) -> Survey {
    let mut survey = Survey::new(container, file.len());
    let outcome = match container {
        Container::Gzip => gzip::walk(file, &mut survey, output, pace).await,
        Container::Zlib => zlib::walk(file, &mut survey, output, pace).await,
        Container::Png => png::walk(file, &mut survey, output, pace).await,
        Container::Zip => zip::walk(file, entry, &mut survey, output, pace).await,
        Container::Jpeg => jpeg::walk(file, &mut survey, pace).await,
    };
    survey.stop = outcome.err();
    survey
}

/// The former name of [`MAX_BLOCKS`].
#[deprecated = "renamed to `MAX_BLOCKS`"]
pub const MOST_BLOCKS: usize = MAX_BLOCKS;

/// The former name of [`MAX_OUTPUT`].
#[deprecated = "renamed to `MAX_OUTPUT`"]
pub const MOST_OUTPUT: u64 = MAX_OUTPUT;
