//! Workbooks that are made here from their XML, as ECMA-376 and OpenDocument give it.
#![cfg(not(target_arch = "wasm32"))]

mod packages;

use huffscope_workbook::{Error, MAX_UNPACKED_SIZE, read};
use packages::{ods, xlsx};

fn csv(file: &[u8]) -> Result<Vec<String>, Error> {
    Ok(read(file)?.into_iter().map(|sheet| sheet.csv).collect())
}

#[test]
fn an_xlsx_sheet_gives_its_cells_as_a_spreadsheet_shows_them() {
    let rows = r#"<row r="3"><c r="B3" t="inlineStr"><is><t>,</t></is></c><c r="D3"><f>0.1+0.2</f><v>0.30000000000000004</v></c></row>
        <row r="1048576"><c r="B1048576" t="inlineStr"><is><t>y</t></is></c><c r="D1048576"><v>7</v></c></row>"#;
    assert_eq!(csv(&xlsx(rows)).unwrap(), ["\",\",0.3\ny,7\n"]);
}

#[test]
fn an_ods_sheet_repeats_its_cells_and_leaves_out_the_empty_rest() {
    let rows = r#"<table:table-row><table:table-cell office:value-type="string"><text:p>x</text:p></table:table-cell>
        <table:table-cell table:number-columns-repeated="2" office:value-type="float" office:value="6"/>
        <table:table-cell table:number-columns-repeated="16000"/></table:table-row>
        <table:table-row table:number-rows-repeated="1048000"><table:table-cell table:number-columns-repeated="16384"/></table:table-row>"#;
    assert_eq!(csv(&ods(rows)).unwrap(), ["x,6,6\n"]);
}

#[test]
fn what_unpacks_past_the_limit_is_refused() {
    let repeated = r#"<table:table-row table:number-rows-repeated="1000000">
        <table:table-cell table:number-columns-repeated="16000" office:value-type="float" office:value="1"/></table:table-row>"#;
    assert_eq!(csv(&ods(repeated)), Err(Error::TooLarge));
    assert_eq!(
        csv(&xlsx(&" ".repeat(MAX_UNPACKED_SIZE))),
        Err(Error::TooLarge)
    );
}

#[test]
fn a_file_that_is_cut_short_is_damaged() {
    let file = xlsx("");
    assert_eq!(csv(&file[..file.len() / 2]), Err(Error::Damaged));
}

#[test]
fn a_row_whose_name_overflows_is_refused() {
    assert_eq!(
        csv(&xlsx(r#"<row r="WeigfCounter("></row>"#)),
        Err(Error::Damaged)
    );
}
