//! Words for why a compressed file was not read to its end.

use super::alert::Error;
use crate::words::say;
use huffscope_formats::compressed::{Cause, MOST_BLOCKS, MOST_OUTPUT, Stop};

impl From<Stop> for Error {
    fn from(Stop { offset, cause }: Stop) -> Self {
        let cause = match cause {
            Cause::Truncated => say!(stop_truncated),
            Cause::BadHeader => say!(stop_bad_header),
            Cause::BadBlockType => say!(stop_bad_block_type),
            Cause::BadStoredLength => say!(stop_bad_stored_length),
            Cause::BadTable => say!(stop_bad_table),
            Cause::MissingTable => say!(stop_missing_table),
            Cause::BadCodeword => say!(stop_bad_codeword),
            Cause::BadDistance => say!(stop_bad_distance),
            Cause::BadChecksum => say!(stop_bad_checksum),
            Cause::Encrypted => say!(stop_encrypted),
            Cause::ArithmeticCoding => say!(stop_arithmetic),
            Cause::OtherMethod => say!(stop_other_method),
            Cause::TooMuchOutput => say!(stop_too_much_output, megabytes = MOST_OUTPUT >> 20),
            Cause::TooManyBlocks => say!(stop_too_many_blocks, most = MOST_BLOCKS),
        };
        Self::new(say!(stop, offset = offset.to_string(), cause))
    }
}
