#![no_main]

use huffscope_core::exercise;

libfuzzer_sys::fuzz_target!(|text: &str| assert!(exercise::typed(
    &["algo=custom&tree=Bin+(", "algo=custom&tree=Node+1"],
    text
)));
