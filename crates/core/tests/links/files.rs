//! Bytes and padding, a compressed file's own codes, and the gzip export.

use super::{alert, code, decoded, export_at, lesson, prepare, scenario};
use huffscope_codes::{Pace, finish};
use huffscope_core::i18n::plain;
use huffscope_core::page::{
    Block, Document, Edit, Format, InputEdit, Lesson, PositionEdit, Scenario, export,
};
use std::io::Write;
use std::process::{Command, Stdio};
use std::sync::Arc;

fn caption(link: &str) -> String {
    plain(&lesson(link).frame(usize::MAX).caption)
}

fn opened(bytes: Vec<u8>) -> Scenario {
    scenario("").edited(&[Edit::Input(InputEdit::File(Arc::new(Document {
        name: "file".into(),
        bytes,
        text: None,
        sheets: Vec::new(),
    })))])
}

#[test]
fn bits_are_packed_in_either_order() {
    // 01101110 10001010 1101110, and a 0 of padding.
    assert_eq!(export_at("text=ABRACADABRA", Format::Hex), "6E 8A DC");
    assert_eq!(
        export_at("text=ABRACADABRA&pack=lsb", Format::Hex),
        "76 51 3B"
    );
    assert!(export_at("text=ABRACADABRA&radix=3", Format::Hex).contains("radix 3"));
}

#[test]
fn padding_decodes_as_false_symbols() {
    for bytes in ["bits=0x6e8adc", "pack=msb", "pack=lsb&bits=0x76,0x51,0x3b"] {
        let link = format!("text=ABRACADABRA&{bytes}");
        assert_eq!(decoded(&link), "ABRACADABRAA");
        assert!(caption(&format!("{link}&view=decode")).ends_with("reads an extra symbol: A."));
    }
    assert!(alert("view=decode&bits=0x6E8").starts_with("Byte 2 has only one"));
}

#[test]
fn an_end_symbol_stops_the_decoder_under_every_algorithm() {
    for algorithm in [
        "huffman",
        "fano",
        "shannon",
        "elias",
        "fixed",
        "limited",
        "fgk",
        "vitter",
        "huffman&canonical=1&lookup=1",
    ] {
        for input in [
            "text=ABRACADABRA",
            "text=ABRACADABRA&weights=R:1,D:2,C:3,B:4,A:5&order=alphabetical",
        ] {
            let link = format!("{input}&algo={algorithm}&eof=1&pack=lsb");
            let link = format!("{link}&bits=0x{}+FF", export_at(&link, Format::Hex));
            assert_eq!(decoded(&link), "ABRACADABRA", "{link}");
            assert!(
                lesson(&format!("{link}&view=decode")).alert.is_none(),
                "{link}"
            );
        }
    }
    let source = code("text=zza&eof=1&order=alphabetical").source().clone();
    assert_eq!((source.name(2), source.weights()), ("EOF", &[1, 2, 1][..]));
}

fn gzip(scenario: &Scenario) -> (Vec<u8>, String) {
    let export = finish(export(
        &prepare(scenario).unwrap(),
        scenario,
        Format::Gzip,
        &Pace::default(),
    ))
    .unwrap();
    let Block::Text(remark) = &export.remarks[0] else {
        panic!()
    };
    (export.bytes.clone().unwrap(), remark.clone())
}

fn gunzip(option: &str, file: &[u8]) -> Vec<u8> {
    let mut child = Command::new("gzip")
        .arg(option)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(file).unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success());
    output.stdout
}

#[test]
fn gzip_itself_takes_what_is_exported() {
    let fibonacci = std::iter::successors(Some((1, 2)), |&(one, next)| Some((next, one + next)));
    let deep: Vec<u8> = (b'a'..=b's')
        .zip(fibonacci)
        .flat_map(|(letter, (count, _))| vec![letter; count])
        .collect();
    let every_byte: Vec<u8> = (0..=255).rev().collect();
    for (scenario, message) in [
        (scenario("text="), Vec::new()),
        (scenario("text=aaaa"), b"aaaa".into()),
        (scenario("text=größer&algo=vitter"), "größer".into()),
        (opened(every_byte.clone()), every_byte),
        (opened(deep.clone()), deep.clone()),
    ] {
        let (file, _) = gzip(&scenario);
        gunzip("-t", &file);
        assert!(gunzip("-d", &file) == message);
    }
    let (file, remark) = gzip(&opened(deep));
    assert!(remark.contains("limited to 15 bits"));
    assert_eq!(
        prepare(&opened(file)).unwrap().code().unwrap().longest(),
        15
    );
}

#[test]
fn the_exported_file_has_the_code_on_screen_when_it_says_so() {
    assert_eq!(
        gzip(&scenario("text=ABRACADABRA")).1,
        "The file's code differs from the one on screen: it has an end symbol and is canonical."
    );
    let link = "text=ABRACADABRA&eof=1&canonical=1&order=alphabetical";
    let (file, remark) = gzip(&scenario(link));
    assert_eq!(remark, "The file has the code that is on screen.");
    assert_eq!(
        prepare(&opened(file)).unwrap().code().unwrap().codewords(),
        code(link).codewords()
    );
}

fn rows(lesson: &Lesson) -> Vec<[String; 3]> {
    let table = lesson.frame(usize::MAX).table().unwrap().clone();
    (0..table.len)
        .map(|index| table.row(index))
        .map(|row| [row.name, row.weight, row.codeword])
        .collect()
}

#[test]
fn a_link_carries_each_table_with_its_weights_and_not_the_file() {
    let fixed = vec![0x78, 0x9C, 0x4B, 0x04, 0x00, 0x00, 0x62, 0x00, 0x62];
    let samples = ["gzip", "jpeg"].map(|sample| {
        scenario(&format!("sample={sample}"))
            .input
            .file
            .unwrap()
            .bytes
            .clone()
    });
    for file in samples.into_iter().chain([fixed]) {
        for table in 0..3 {
            let scenario = opened(file.clone()).edited(&[
                Edit::Input(InputEdit::FileTable(table)),
                Edit::Position(PositionEdit::Step(2)),
            ]);
            let inside = prepare(&scenario).unwrap();
            assert!(inside.alert.as_ref().is_none_or(
                |alert| table > 0 && alert.to_string().starts_with("There is no table")
            ));
            assert!((0..=inside.last()).all(|step| !inside.frame(step).caption.is_empty()));
            let link = inside.portable(&scenario).to_link();
            assert!(
                link.starts_with("algo=custom&weights") && !link.contains("step="),
                "{link}"
            );
            assert_eq!(rows(&lesson(&link)), rows(&inside));
        }
    }
}

#[test]
fn the_text_of_the_sample_appears_as_its_bits_are_read() {
    let lesson = lesson("algo=custom&sample=gzip");
    let said = |step| match lesson.frame(step).below().last() {
        Some(Block::Text(text)) => plain(text),
        _ => String::new(),
    };
    assert!((0..lesson.last()).any(|step| said(step) == "Text so far: she␣sees␣the␣"));
}

#[test]
fn a_files_code_is_held_against_the_best_that_its_format_allows() {
    // Both programs build optimal codes for their counts.
    for link in [
        "sample=gzip",
        "sample=gzip&table=1",
        "sample=gzip&table=2",
        "sample=jpeg",
        "sample=jpeg&table=1",
    ] {
        assert!(
            caption(&format!("algo=custom&{link}")).contains("No code does better"),
            "{link}"
        );
    }
    // A fixed block spends 8 + 7 bits on "a" and its end, where a bit each would do.
    let fixed = prepare(&opened(vec![
        0x78, 0x9C, 0x4B, 0x04, 0x00, 0x00, 0x62, 0x00, 0x62,
    ]))
    .unwrap();
    assert!(
        plain(&fixed.frame(usize::MAX).caption)
            .contains("15 bits on this code's codewords: 13 more")
    );
}

#[test]
fn a_truncated_file_has_an_alert_beside_its_tables_and_can_be_used_as_bytes() {
    let file = scenario("sample=gzip").input.file.unwrap().bytes[..60].to_vec();
    let inside = prepare(&opened(file.clone())).unwrap();
    assert!(
        inside
            .alert
            .as_ref()
            .unwrap()
            .to_string()
            .contains("offset 60: the file is truncated")
            && inside.code().is_some()
    );
    let as_bytes = prepare(&opened(file).edited(&inside.notes[0].actions[0].edits)).unwrap();
    assert_eq!(
        (
            as_bytes.code().unwrap().source().total(),
            as_bytes.alert.is_none()
        ),
        (60, true)
    );
}

#[test]
fn a_sample_with_any_byte_changed_still_gives_a_lesson() {
    for (sample, starts, skipped) in [
        ("gzip", super::driver::DEFLATE_STARTS, 10),
        ("jpeg", super::driver::JPEG_STARTS, 3),
    ] {
        let file = scenario(&format!("sample={sample}")).input.file.unwrap();
        for at in 0..file.bytes.len() - skipped {
            let mut rest = file.bytes[skipped..].to_vec();
            rest[at] ^= 1 << (at % 8);
            assert!(super::driver::compressed(starts, &rest), "{sample}, {at}");
        }
    }
}
