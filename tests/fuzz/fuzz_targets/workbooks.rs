#![no_main]

#[path = "../../../crates/workbook/tests/packages/mod.rs"]
mod packages;

// A checksum would stop any changed byte, so the bytes go inside a sound package.
// The usual hook would stop at a panic of calamine, which the reader catches.
libfuzzer_sys::fuzz_target!(init: drop(std::panic::take_hook()), |rows: &str| {
    for file in [packages::xlsx(rows), packages::ods(rows), rows.into()] {
        huffscope_workbook::read(&file).ok();
    }
});
