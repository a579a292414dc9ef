use super::{counts, look, noise, roles, run, spent};
use huffscope_formats::compressed::{Cause, Deviation, Remark, Role, Survey, Use};

/// 75 × 50 pixels, so that neither side is a whole number of blocks.
pub fn jpeg(options: &str) -> Vec<u8> {
    let pixels = (0..75 * 50 * 3)
        .zip(noise(5))
        .map(|(at, noise)| (at / 225 * 3 + at % 225 / 3) as u8 + noise / 16);
    run(
        &format!("cjpeg {options}"),
        &Vec::from_iter(b"P6 75 50 255\n".iter().copied().chain(pixels)),
    )
}

fn blocks(survey: &Survey) -> Vec<u32> {
    let of_dc = survey
        .tables
        .iter()
        .filter(|table| matches!(table.role, Role::Dc(_)));
    of_dc
        .map(|table| table.words.iter().map(|word| word.count).sum())
        .collect()
}

/// The bits between the scan's header and the end, less markers and stuffed zeros; and how many markers there are.
fn coded_bits(file: &[u8]) -> (u64, u64) {
    let scan = file
        .windows(2)
        .rposition(|pair| pair == [0xFF, 0xDA])
        .unwrap();
    let data = &file[scan + 2 + usize::from(file[scan + 3])..];
    let after_escape = |is_marker: bool| {
        data.windows(2)
            .filter(|pair| pair[0] == 0xFF && (pair[1] != 0) == is_marker)
            .count() as u64
    };
    (
        8 * (data.len() as u64 - after_escape(false) - 2 * after_escape(true)),
        after_escape(true),
    )
}

#[test]
#[ignore = "needs cjpeg"]
fn the_counts_of_a_baseline_file_account_for_its_blocks_and_its_bits() {
    for (options, expected) in [
        ("", &[80, 40][..]),
        ("-optimize", &[80, 40]),
        ("-restart 1", &[80, 40]),
        ("-restart 3B -optimize -quality 100", &[80, 40]),
        ("-sample 1x1", &[70, 140]),
        ("-sample 2x1", &[70, 70]),
        ("-grayscale -sample 2x2", &[70]),
    ] {
        let file = jpeg(options);
        let (survey, _) = look(&file);
        assert_eq!(
            (survey.stop, &blocks(&survey)[..]),
            (None, expected),
            "{options}"
        );
        let (bits, markers) = coded_bits(&file);
        let counted: u64 = [Use::Dc, Use::Ac, Use::ExtraBits]
            .iter()
            .map(|&purpose| spent(&survey, purpose))
            .sum();
        assert!(
            counted <= bits && bits - counted <= 7 * markers,
            "{options}"
        );
    }
}

#[test]
#[ignore = "needs cjpeg"]
fn the_usual_tables_have_the_codewords_of_annex_k() {
    let (survey, _) = look(&jpeg(""));
    assert_eq!(
        roles(&survey),
        [Role::Dc(0), Role::Ac(0), Role::Dc(1), Role::Ac(1)]
    );
    let code = survey.tables[1].codebook().unwrap().code();
    let codeword = |name| code.codeword(code.source().id(name).unwrap());
    assert_eq!(
        ["EOB", "0/1", "1/1", "ZRL", "15/10"].map(codeword),
        ["1010", "00", "1100", "11111111001", "1111111111111110"]
    );
}

#[test]
#[ignore = "needs cjpeg"]
fn optimized_tables_have_just_the_symbols_that_were_counted_under_the_usual_ones() {
    for (usual, optimized) in look(&jpeg(""))
        .0
        .tables
        .iter()
        .zip(&look(&jpeg("-optimize")).0.tables)
    {
        let [mut ours, mut theirs] = [usual, optimized].map(counts);
        ours.sort();
        theirs.sort();
        assert_eq!((ours.len(), ours), (optimized.words.len(), theirs));
    }
}

#[test]
#[ignore = "needs cjpeg"]
fn a_progressive_file_gives_its_tables_alone() {
    let (survey, _) = look(&jpeg("-progressive -restart 1"));
    assert_eq!(
        (survey.stop, survey.remark, survey.tables.len()),
        (None, Some(Remark::Progressive), 10)
    );
    assert!(
        survey
            .tables
            .iter()
            .all(|table| counts(table).is_empty() && table.codebook().is_ok())
    );
}

#[test]
#[ignore = "needs cjpeg"]
fn a_thumbnail_is_not_taken_for_the_picture() {
    let (picture, thumbnail) = (jpeg("-optimize"), jpeg("-grayscale -quality 5"));
    let size = (thumbnail.len() as u16 + 8).to_be_bytes();
    let (survey, _) = look(
        &[
            &picture[..2],
            &[0xFF, 0xE1],
            &size,
            b"Exif\0\0",
            &thumbnail,
            &picture[2..],
        ]
        .concat(),
    );
    assert_eq!(survey.stop, None);
    assert!(
        survey
            .tables
            .iter()
            .map(|table| &table.words)
            .eq(look(&picture).0.tables.iter().map(|table| &table.words))
    );
}

#[test]
#[ignore = "needs cjpeg"]
fn arithmetic_coding_is_named_at_its_marker() {
    let file = jpeg("-arithmetic");
    let stop = look(&file).0.stop.unwrap();
    assert_eq!(
        (stop.cause, &file[stop.offset..][..2]),
        (Cause::ArithmeticCoding, &[0xFF, 0xC9][..])
    );
}

/// The file with each segment before its scan passed through `change`.
fn with_segments(file: &[u8], change: impl Fn(&[u8]) -> Vec<u8>) -> Vec<u8> {
    let (mut changed, mut at) = (file[..2].to_vec(), 2);
    while file[at + 1] != 0xDA {
        let end = at + 2 + usize::from(u16::from_be_bytes([file[at + 2], file[at + 3]]));
        changed.extend(change(&file[at..end]));
        at = end;
    }
    [&changed, &file[at..]].concat()
}

#[test]
#[ignore = "needs cjpeg"]
fn what_decoders_accept_gives_the_same_tables_and_counts() {
    let file = jpeg("");
    let words = |survey: &Survey| {
        Vec::from_iter(
            survey
                .tables
                .iter()
                .map(|table| (table.role, table.words.clone())),
        )
    };
    for (changed, deviation) in [
        (
            with_segments(&file, |segment| {
                if segment[1] == 0xC4 {
                    Vec::new()
                } else {
                    segment.into()
                }
            }),
            Deviation::StandardTables,
        ),
        (
            with_segments(&file, |segment| [segment, &[0, 0, 7]].concat()),
            Deviation::Padding,
        ),
        (file[..file.len() - 2].to_vec(), Deviation::NoEndMarker),
    ] {
        let (survey, _) = look(&changed);
        assert_eq!(
            (survey.stop, &survey.deviations[..]),
            (None, &[deviation][..])
        );
        assert!(words(&survey) == words(&look(&file).0), "{deviation:?}");
    }
}
