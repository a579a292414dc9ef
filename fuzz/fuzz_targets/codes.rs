#![no_main]

use huffscope_core::exercise;

libfuzzer_sys::fuzz_target!(|text: &str| assert!(exercise::typed(exercise::CODES, text)));
