//! A list as the rows of a table to edit.

use huffscope_codes::{Pace, finish};
use huffscope_formats::cells::{self, Row};
use huffscope_formats::listing::Request;
use huffscope_formats::values::Values;

fn rows(cells: &[[&str; 2]]) -> Vec<Row> {
    cells.iter().map(|row| row.map(String::from)).collect()
}

fn read(text: &str) -> Vec<Row> {
    finish(cells::read(
        text,
        Request::typed(Values::Weights),
        &Pace::default(),
    ))
}

#[test]
fn a_refused_list_still_gives_its_rows() {
    let expected = rows(&[["x", "6"], ["y", "null"], ["z", "1"]]);
    for text in [
        r#"{"x": 6, "y": null, "z": 1}"#,
        "x 6\ny null\nz 1",
        "x:6 y:null z:1",
        "x 6 y null z 1",
    ] {
        assert_eq!(read(text), expected, "{text:?}");
    }
}

#[test]
fn rows_are_written_as_a_list_that_reads_back() {
    let table = rows(&[["␣", "4"], [",", "1/2"], ["two words", "0.5"]]);
    assert_eq!(cells::write(&table), r#"" ":4, ",":1/2, "two words":0.5"#);
    assert_eq!(read(&cells::write(&table))[..2], table[..2]);
    assert_eq!(
        cells::write(&rows(&[["a", "0,5"], ["", ""], ["b", "0,5"], ["c", ""]])),
        "a:0,5; b:0,5"
    );
}

#[test]
fn pasted_cells_fill_a_column_or_both() {
    let pasted = |at, text| {
        let mut table = rows(&[["a", "1"], ["b", "2"]]);
        finish(cells::paste(
            &mut table,
            at,
            text,
            Values::Weights,
            &Pace::default(),
        ));
        table
    };
    assert_eq!(
        pasted((1, 1), "7\n8\n"),
        rows(&[["a", "1"], ["b", "7"], ["", "8"]])
    );
    for text in ["Letter\tCount\nx\t6\ny\t3\nz\t1\n", "x\ty\tz\n6\t3\t1"] {
        assert_eq!(
            pasted((0, 0), text),
            rows(&[["x", "6"], ["y", "3"], ["z", "1"]])
        );
    }
}
