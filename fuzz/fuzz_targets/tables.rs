#![no_main]

use huffscope_core::fuzzing;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| assert!(fuzzing::file(bytes)));
