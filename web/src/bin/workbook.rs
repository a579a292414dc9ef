//! The reader of workbooks, as a WebAssembly file of its own that the page fetches only when one is opened.

use huffscope_workbook::Error;
use wasm_bindgen::prelude::*;

/// Each sheet's name and then its CSV, or `undefined` if the workbook is too large. Throws if it is damaged.
#[wasm_bindgen]
pub fn sheets(file: &[u8]) -> Result<Option<Vec<String>>, JsError> {
    match huffscope_workbook::read(file) {
        Ok(sheets) => Ok(Some(
            sheets
                .into_iter()
                .flat_map(|sheet| [sheet.name, sheet.csv])
                .collect(),
        )),
        Err(Error::TooLarge) => Ok(None),
        Err(error) => Err(error.into()),
    }
}

fn main() {}
