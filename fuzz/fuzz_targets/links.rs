#![no_main]

use huffscope_core::fuzzing;

libfuzzer_sys::fuzz_target!(|text: &str| assert!(fuzzing::link(text)));
