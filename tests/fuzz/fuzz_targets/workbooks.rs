#![no_main]

#[path = "../../../crates/workbook/tests/packages/mod.rs"]
mod packages;

// A checksum would stop any changed byte, so the bytes go inside a sound package.
libfuzzer_sys::fuzz_target!(|rows: &str| {
    for file in [packages::xlsx(rows), packages::ods(rows), rows.into()] {
        huffscope_workbook::read(&file).ok();
    }
});
