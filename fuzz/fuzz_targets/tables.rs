#![no_main]

use huffscope_core::exercise;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| assert!(exercise::file(bytes)));
