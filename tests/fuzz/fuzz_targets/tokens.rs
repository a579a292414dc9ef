#![no_main]

use huffscope_fuzz as driver;

libfuzzer_sys::fuzz_target!(|text: &str| assert!(driver::typed(driver::TOKENS, text)));
