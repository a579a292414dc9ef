#![no_main]

use huffscope_fuzz as driver;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| assert!(driver::compressed(
    driver::DEFLATE_STARTS,
    bytes
)));
