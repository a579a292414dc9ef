//! Messages for why a compressed file was not read to its end.

use super::alert::Error;
use crate::i18n::tr;
use huffscope_formats::compressed::{Cause, MAX_BLOCKS, MAX_OUTPUT, Stop};

impl From<Stop> for Error {
    fn from(Stop { offset, cause }: Stop) -> Self {
        let cause = match cause {
            Cause::Truncated => tr!(stop_truncated),
            Cause::BadHeader => tr!(stop_bad_header),
            Cause::BadBlockType => tr!(stop_bad_block_type),
            Cause::BadStoredLength => tr!(stop_bad_stored_length),
            Cause::BadTable => tr!(stop_bad_table),
            Cause::MissingTable => tr!(stop_missing_table),
            Cause::BadCodeword => tr!(stop_bad_codeword),
            Cause::BadDistance => tr!(stop_bad_distance),
            Cause::BadChecksum => tr!(stop_bad_checksum),
            Cause::Encrypted => tr!(stop_encrypted),
            Cause::ArithmeticCoding => tr!(stop_arithmetic),
            Cause::OtherMethod => tr!(stop_other_method),
            Cause::TooMuchOutput => tr!(stop_too_much_output, megabytes = MAX_OUTPUT >> 20),
            Cause::TooManyBlocks => tr!(stop_too_many_blocks, most = MAX_BLOCKS),
        };
        Self::new(tr!(stop, offset = offset.to_string(), cause))
    }
}
