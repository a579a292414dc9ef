//! Files that no program at hand will make, put together bit by bit.

use super::{counts, look, prose, roles, run};
use huffscope_formats::bytes::BitOrder;
use huffscope_formats::compressed::{Cause, MAX_BLOCKS, MAX_OUTPUT, Role};
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::decompress_to_vec;

/// Lowest bit first.
fn number(value: usize, bits: usize) -> String {
    format!("{value:0bits$b}").chars().rev().collect()
}

fn packed(bits: &str) -> Vec<u8> {
    BitOrder::LowestFirst.pack(&Vec::from_iter(
        bits.bytes()
            .filter(u8::is_ascii_digit)
            .map(|bit| bit - b'0'),
    ))
}

/// The header of a dynamic block, in whose code-length code each of 0 to 15 is itself in four bits.
fn header(is_last: bool, literals: &[usize], distances: &[usize]) -> String {
    let sizes = [
        number(is_last.into(), 1),
        number(2, 2),
        number(literals.len() - 257, 5),
        number(distances.len() - 1, 5),
        number(15, 4),
    ];
    let lengths: String = literals
        .iter()
        .chain(distances)
        .map(|length| format!("{length:04b}"))
        .collect();
    sizes.concat() + &number(0, 3).repeat(3) + &number(4, 3).repeat(16) + &lengths
}

fn lengths(size: usize, given: &[(usize, usize)]) -> Vec<usize> {
    (0..size)
        .map(|symbol| {
            given
                .iter()
                .find(|entry| entry.0 == symbol)
                .map_or(0, |entry| entry.1)
        })
        .collect()
}

fn gzip(stream: &[u8], message: &[u8]) -> Vec<u8> {
    [
        &[0x1F, 0x8B, 8, 0, 0, 0, 0, 0, 0, 3],
        stream,
        &crc32fast::hash(message).to_le_bytes(),
        &(message.len() as u32).to_le_bytes(),
    ]
    .concat()
}

/// Two other programs agree that the bits stand for the message.
fn checked(bits: &str, message: &[u8]) -> Vec<u8> {
    let file = gzip(&packed(bits), message);
    assert_eq!(decompress_to_vec(&packed(bits)).unwrap(), message);
    assert_eq!(run("gunzip", &file), message);
    file
}

#[test]
fn a_lone_distance_code_has_one_bit() {
    let bits = header(true, &lengths(258, &[(97, 1), (256, 2), (257, 2)]), &[1]) + "0 11 0 11 0 10";
    let (survey, output) = look(&checked(&bits, b"aaaaaaa"));
    assert_eq!((survey.stop, &output[..]), (None, &b"aaaaaaa"[..]));
    assert_eq!(
        counts(&survey.tables[0]),
        [
            ("a".into(), 1),
            ("end of block".into(), 1),
            ("length 3".into(), 2)
        ]
    );
    assert_eq!(
        survey.tables[1].codebook().unwrap().code().codewords(),
        ["0"]
    );
}

#[test]
fn a_block_may_have_no_distance_code() {
    let bits = header(true, &lengths(257, &[(97, 1), (256, 1)]), &[0]) + "0 0 1";
    let (survey, _) = look(&checked(&bits, b"aa"));
    assert_eq!(
        (survey.stop, roles(&survey)),
        (None, vec![Role::LiteralsAndLengths, Role::CodeLengths])
    );
}

#[test]
fn more_codewords_of_one_length_than_a_byte_can_count() {
    // 258/512 + 1/4 + 1/8 + … + 1/256 = 1, so the nine-bit codewords start at 254.
    let literals = [vec![9; 258], (2..=8).collect()].concat();
    let bits = header(true, &literals, &[0])
        + &[0, 255, 256]
            .map(|symbol| format!("{:09b}", 254 + symbol))
            .concat();
    let (survey, output) = look(&checked(&bits, &[0, 255]));
    assert_eq!((survey.stop, output), (None, vec![0, 255]));
    assert_eq!(
        survey.tables[0].codebook().unwrap().code().codeword(257),
        "111111111"
    );
}

#[test]
fn a_png_may_cut_its_stream_anywhere() {
    let (pixels, chunk) = (prose(3000), |name: &[u8], data: &[u8]| {
        let named = [name, data].concat();
        [
            &(data.len() as u32).to_be_bytes(),
            &named[..],
            &crc32fast::hash(&named).to_be_bytes(),
        ]
        .concat()
    });
    let stream = compress_to_vec_zlib(&pixels, 6);
    let data: Vec<u8> = stream
        .chunks(7)
        .flat_map(|piece| [chunk(b"IDAT", piece), chunk(b"IDAT", &[])].concat())
        .collect();
    let mut file = [
        b"\x89PNG\r\n\x1A\n".into(),
        chunk(b"IHDR", &[0; 13]),
        data,
        chunk(b"IEND", &[]),
    ]
    .concat();
    let (survey, output) = look(&file);
    assert_eq!((survey.stop, output), (None, pixels));
    assert_eq!(survey.tables[0].words, look(&stream).0.tables[0].words);

    // The third byte of the stream has the block's type.
    file[43] |= 0b110;
    assert_eq!(
        look(&file).0.stop.map(|stop| (stop.cause, stop.offset)),
        Some((Cause::BadBlockType, 43))
    );
}

#[test]
fn a_megabyte_that_unpacks_to_a_gigabyte_stops_at_the_limit() {
    let start = packed(&(header(true, &lengths(286, &[(0, 2), (256, 2), (285, 1)]), &[1]) + "10"));
    // Each two bits of 0 are a copy of 258 bytes.
    let file = gzip(&[start, vec![0; 1 << 20]].concat(), b"");
    let pace = huffscope_codes::Pace::default();
    let mut most_at_once = 0;
    let watch = &mut |bytes: &[u8]| most_at_once = bytes.len().max(most_at_once);
    let survey = huffscope_codes::finish(huffscope_formats::compressed::survey(
        huffscope_formats::sniff::Container::Gzip,
        &file,
        None,
        watch,
        &pace,
    ));
    assert_eq!(survey.stop.unwrap().cause, Cause::TooMuchOutput);
    assert!(most_at_once < 1 << 19 && survey.unpacked < MAX_OUTPUT + (1 << 19));
    assert_eq!(survey.tables.len(), 3);
}

#[test]
fn endless_empty_blocks_stop_at_the_limit() {
    let (survey, _) = look(&gzip(&packed(&"0 10 0000000".repeat(MAX_BLOCKS + 10)), b""));
    assert_eq!(
        (survey.stop.unwrap().cause, survey.blocks),
        (Cause::TooManyBlocks, MAX_BLOCKS)
    );
}
