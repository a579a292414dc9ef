//! The command, run as a script would run it.
#![cfg(not(target_arch = "wasm32"))]

mod run;

use run::{printed, run_on, start};
use std::io::Write;

/// The same for a command on one of the files in `tests/files`.
fn run_on_file(arguments: &str, name: &str) -> (i32, String, String) {
    let copy = format!("{}/{name}", env!("CARGO_TARGET_TMPDIR"));
    if !std::fs::exists(&copy).unwrap() {
        std::fs::copy(
            format!("{}/tests/files/{name}", env!("CARGO_MANIFEST_DIR")),
            copy,
        )
        .unwrap();
    }
    run_on(&format!("{arguments} --file {name}"), b"")
}

#[test]
fn flags_override_a_link() {
    assert_eq!(
        printed(
            "export preorder https://example.org/#weights=a:5,b:2,c:1",
            b""
        ),
        "2 **cba"
    );
    assert_eq!(
        printed("export preorder #text=ABRACADABRA&step=2 --step 7", b""),
        "2 *CD\n2 *BR\n2 A"
    );
    assert_eq!(
        printed("export bits --text ABRACADABRA --canonical", b""),
        "01001110101011001001110"
    );
}

#[test]
fn a_link_starts_with_the_page_if_that_is_known() {
    assert_eq!(
        printed("link --text aardvark --algo vitter", b""),
        "#algo=vitter&text=aardvark\n"
    );
    assert_eq!(
        printed("link https://example.org/h/#text=ab --radix 3", b""),
        "https://example.org/h/#text=ab&radix=3\n"
    );
    assert_eq!(
        printed("link --file - --base https://example.org/", b"a&b"),
        "https://example.org/#text=a%26b\n"
    );
}

#[test]
fn a_file_is_taken_as_the_page_takes_it() {
    let table = b"Letter,English,French\na,5,1\nb,2,2\nc,1,9\n";
    assert_eq!(printed("export preorder --file -", table), "2 **cba");
    assert_eq!(
        printed("export preorder --file - --column French", table),
        "2 **abc"
    );
    assert_eq!(
        printed("link --file -", b"\xFF\xFEa\0\r\0\n\0b\0"),
        "#text=a%0Ab\n"
    );
    assert_eq!(
        printed("link --file -", b"\xEF\xF0\xE8\xE2\xE5\xF2 \xEC\xE8\xF0"),
        printed("link --file -", "привет мир".as_bytes())
    );
    assert_eq!(
        printed("export preorder --file - --step 7", b"ABRACADABRA"),
        "2 *CD\n2 *BR\n2 A"
    );

    let zlib = b"\x78\x9C\x4B\x04\x00\x00\x62\x00\x62";
    assert!(printed("export csv --file -", zlib).contains("\"end of block\",1,'0000000,7"));
    assert!(printed("export csv --file - --as bytes", zlib).contains("b,2,"));
}

#[test]
fn a_file_that_is_written_is_what_the_page_downloads() {
    assert_eq!(printed("export csv --text aab -o code.csv", b""), "");
    let written =
        std::fs::read_to_string(concat!(env!("CARGO_TARGET_TMPDIR"), "/code.csv")).unwrap();
    assert_eq!(
        written,
        "\u{feff}Symbol,Weight,Codeword,Length\r\na,2,'1,1\r\nb,1,'0,1\r\n"
    );
}

#[test]
fn only_a_correct_answer_has_status_0() {
    for (arguments, status, start) in [
        ("--weights a:5,b:2,c:1 --answer a:0,b:10,c:11", 0, "Correct"),
        (
            "--weights a:5,b:2,c:1 --answer a:10,b:0,c:11",
            1,
            "Not optimal",
        ),
        (
            "--weights a:2,b:2,c:3,d:3 --answer a:00,b:10,c:01,d:11",
            1,
            "Optimal",
        ),
        (
            "--algo vitter --text abb --answer 0000000000111",
            0,
            "Correct",
        ),
        (
            "--algo fgk --text abb --answer 0000000000111",
            1,
            "Wrong at symbol 3",
        ),
    ] {
        let (its_status, output, _) = run_on(&format!("check {arguments}"), b"");
        assert!(
            its_status == status && output.starts_with(start),
            "{arguments}: {output}"
        );
    }
}

#[test]
fn a_bad_row_stops_nothing_and_no_cell_is_a_formula() {
    let class = "\u{feff}student,answer\r\ns1,\"a:0,b:10,c:11\"\r\n=cmd(),\"a:10,b:0,c:11\"\r\n007,a:2\r\nopen,\"a:0\r\nnone,\r\nlast,\"2 *a*bc\"\r\n";
    let output = printed("check --weights a:5,b:2,c:1 --answers -", class.as_bytes());
    let starts = [
        "student,verdict,cost,link,",
        "s1,Correct,11,\"#weights=a:5,b:2,c:1&answer=a:0,b:10,c:11&view=practice&task=check\",",
        "'=cmd(),\"Not optimal\",14,",
        "'007,Error,,",
        "open,Error,,,\"Line 5",
        "none,Error,,",
        "last,Correct,11,",
    ];
    assert_eq!(output.lines().count(), starts.len());
    for (line, start) in output.lines().zip(starts) {
        assert!(line.starts_with(start), "{line}");
    }
}

#[test]
fn an_error_goes_to_standard_error_with_status_2() {
    for (arguments, cause) in [
        ("export svg --weights a:-1", "cannot be negative"),
        ("export svg --radix 1", "from 2 to 16"),
        ("export png", "needs a browser"),
        ("export jpeg", "possible values"),
        ("export csv --file missing.txt", "missing.txt"),
        ("export csv book.txt", "--file"),
        ("check --text ab", "--answer"),
        ("check --weights a:x --answers -", "a weight is a number"),
        ("check --text ab --answers -", "not a table"),
    ] {
        let (status, output, errors) = run_on(arguments, b"");
        assert!(
            status == 2 && output.is_empty() && errors.contains(cause),
            "{arguments}: {errors}"
        );
    }
}

#[test]
fn a_closed_pipe_is_no_error() {
    let mut child = start("export bits --file -");
    drop(child.stdout.take());
    child
        .stdin
        .take()
        .unwrap()
        .write_all(&b"abc ".repeat(100_000))
        .unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty());
}

#[test]
fn students_files_give_what_they_mean() {
    for (name, expected) in [
        ("ascii-column.txt", "code=x%3A0%2C+y%3A10%2C+z%3A11"),
        ("plain-code.txt", "code=v%3A00%2C+w%3A01"),
        (
            "two-names-and-comma.txt",
            "weights=LF%3A4%2C+SP%3A7%2C+x%3A6%2C+%22%2C%22%3A2",
        ),
        ("ruled.txt", "weights=x%3A6%2C+y%3A3%2C+z%3A1"),
        ("count-first.txt", "weights=x%3A6%2C+y%3A3%2C+z%3A1"),
        ("counts.xlsx", "weights=x%3A6%2C+y%3A3%2C+z%3A1"),
    ] {
        let (status, link, notes) = run_on_file("link --strict", name);
        let plain = |text: &str| text.replace("%3A", ":").replace("%2C", ",");
        assert!(
            status == 0
                && plain(&link).contains(&plain(expected))
                && notes.contains("was taken as"),
            "{name}: {link} {notes}"
        );
    }
    for (name, reason) in [
        ("null-count.json", "y"),
        ("empty-symbol.txt", "Row 2"),
        ("stored.zip", "stored as it is"),
    ] {
        let (status, link, errors) = run_on_file("link", name);
        assert!(
            status == 2
                && link.is_empty()
                && errors.rsplit("error:").next().unwrap().contains(reason),
            "{name}: {errors}"
        );
    }
    assert_eq!(
        run_on_file("check --answer x:0,y:10,z:110,EOF:111", "number-keys.txt").0,
        0
    );
    assert_eq!(run_on_file("link --strict", "flat-pairs.txt").0, 2);
}

#[test]
fn jpeg_files_that_decoders_accept_give_their_counts_with_a_note() {
    for (name, note) in [
        ("mjpeg-no-tables.jpg", "standard tables"),
        ("no-end-marker.jpg", "end marker"),
        ("padding-between-segments.jpg", "Padding"),
    ] {
        let (status, table, notes) = run_on_file("export csv --table 1", name);
        assert!(
            status == 0
                && table.contains("0/1,1,")
                && table.contains("EOB,2,")
                && notes.contains(note),
            "{name}: {table} {notes}"
        );
    }
}

#[test]
fn a_warning_goes_to_standard_error_and_strict_makes_it_an_error() {
    let (status, output, errors) = run_on("export preorder --weights a:0.5,b:0.25", b"");
    assert!(
        status == 0
            && output == "2 *ba"
            && errors.starts_with("warning: These weights look like probabilities")
    );
    let (status, output, _) = run_on("export preorder --weights a:0.5,b:0.25 --strict", b"");
    assert_eq!((status, output.as_str()), (2, ""));
    assert_eq!(
        run_on(
            "export preorder --weights a:2,b:1 --algo huffman --strict",
            b""
        ),
        (0, "2 *ba".into(), String::new())
    );
}

#[test]
fn no_flag_is_ignored_in_silence() {
    assert_eq!(
        printed(
            "export bits --weights a:2,b:1 --text ab --match a:0,b:1",
            b""
        ),
        "01"
    );
    let (status, _, errors) = run_on("export csv --algo custom --sample gzip --table 99", b"");
    assert!(status == 2 && errors.contains("no table 99"), "{errors}");
    for (format, flag) in [
        ("json", "--cut half"),
        ("csv", "--table 1"),
        ("preorder", "--alphabet abc"),
        ("bits", "--theme dark"),
    ] {
        let (_, _, errors) = run_on(&format!("export {format} --text aab {flag}"), b"");
        assert!(
            errors.contains(&format!(
                "{} changes nothing",
                flag.split(' ').next().unwrap()
            )),
            "{flag}: {errors}"
        );
    }
}

#[test]
fn figures_prints_each_value_with_its_name_and_its_working() {
    let output = printed("figures --weights 20,24,30,35,50 --length 159", b"");
    for line in [
        "362\tweighted path length\tWPL = ",
        "358\tcomparisons in that merge, at worst\t362 − 4 = 358",
        "362\texpected bits for 159 symbols\t",
    ] {
        assert!(
            output.lines().any(|printed| printed.starts_with(line)),
            "{line}: {output}"
        );
    }
}
