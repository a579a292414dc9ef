use super::{counts, folder, look, look_at, noise, prose, roles, run, spent};
use huffscope_formats::compressed::deflate::{BlockKind, Meaning};
use huffscope_formats::compressed::{Cause, Remark, Role, Use};
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{decompress_to_vec, decompress_to_vec_zlib};

#[test]
#[ignore = "needs zopfli"]
fn gzip_and_zopfli_files_unpack_as_miniz_oxide_has_them_and_every_bit_is_counted() {
    let message = [
        prose(700_000),
        noise(3).take(70_000).collect(),
        vec![7; 5000],
    ]
    .concat();
    let path = folder("zopfli").join("message");
    std::fs::write(&path, &message[650_000..]).unwrap();
    for file in [
        run("gzip -1", &message),
        run("gzip -9", &message),
        run(&format!("zopfli --i1 -c '{}'", path.display()), b""),
    ] {
        let (survey, output) = look(&file);
        assert_eq!(survey.stop, None);
        assert!(output == decompress_to_vec(&file[10..]).unwrap());

        // What is left for headers is just the container, each block's first bits and its end, and padding.
        let frame = |table: &huffscope_formats::compressed::Table| match table.role {
            Role::Stored => (35, 7),
            Role::LiteralsAndLengths => (
                3 + u64::from(
                    table
                        .words
                        .iter()
                        .find(|word| word.symbol == 256)
                        .unwrap()
                        .length,
                ),
                0,
            ),
            _ => (0, 0),
        };
        let (least, padding) = survey
            .tables
            .iter()
            .map(frame)
            .fold((8 * 18, 7), |sum, each| (sum.0 + each.0, sum.1 + each.1));
        assert!((least..=least + padding).contains(&spent(&survey, Use::Headers)));
    }
}

#[test]
fn a_fixed_block_has_the_codewords_of_rfc_1951() {
    let (survey, _) = look(&run("gzip", b"abcabcabcabcabca"));
    assert_eq!(roles(&survey), [Role::LiteralsAndLengths, Role::Distances]);
    let code = survey.tables[0].codebook().unwrap().code();
    assert_eq!(
        [0, 143, 144, 255, 256, 279, 280].map(|symbol| code.codeword(symbol)),
        [
            "00110000",
            "10111111",
            "110010000",
            "111111111",
            "0000000",
            "0010111",
            "11000000"
        ]
    );
    let used = |table| {
        Vec::from_iter(
            counts(table)
                .into_iter()
                .map(|(name, count)| format!("{name}:{count}")),
        )
        .join(",")
    };
    assert_eq!(
        used(&survey.tables[0]),
        "a:2,b:1,c:1,end of block:1,length 11–12:1"
    );
    assert_eq!(used(&survey.tables[1]), "distance 3:1");
    assert_eq!(
        [10, 29].map(|symbol| Role::Distances.name(symbol)),
        ["distance 33–48", "distance 24577–32768"]
    );
    assert_eq!(
        [284, 285].map(|symbol| Role::LiteralsAndLengths.name(symbol)),
        ["length 227–257", "length 258"]
    );
}

#[test]
fn the_fields_of_every_block_lie_end_to_end_and_spell_its_output() {
    let message = [prose(200_000), noise(4).take(70_000).collect()].concat();
    let (survey, _) = look(&run("gzip -1", &message));
    let openings: Vec<_> = survey
        .tables
        .iter()
        .filter_map(|table| table.opening.as_ref())
        .collect();
    assert!(
        openings
            .iter()
            .any(|opening| opening.kind == BlockKind::Stored)
            && survey.blocks > 2
    );
    for opening in openings {
        let fields = opening.fields();
        assert!(
            fields
                .windows(2)
                .all(|pair| pair[0].bits.end == pair[1].bits.start)
        );
        let mut at = 0;
        for field in fields {
            match field.meaning {
                Meaning::Literal(byte) => {
                    assert_eq!(opening.output[at], byte);
                    at += 1;
                }
                Meaning::Distance {
                    length, distance, ..
                } => {
                    assert!(distance > at || opening.output[at] == opening.output[at - distance]);
                    at += length;
                }
                _ => {}
            }
        }
        assert!(at >= 60);
    }
}

#[test]
fn the_members_of_a_gzip_file_follow_each_other() {
    let path = folder("members").join("named.txt");
    std::fs::write(&path, "second").unwrap();
    let (survey, output) = look(
        &[
            run("gzip", b"first "),
            run("gzip", b""),
            run(&format!("gzip -c '{}'", path.display()), b""),
            vec![0; 9],
        ]
        .concat(),
    );
    assert_eq!(
        (survey.stop, survey.blocks, &output[..]),
        (None, 3, &b"first second"[..])
    );
}

#[test]
fn zlib_streams_of_every_level_unpack() {
    for level in [0, 1, 3, 6, 9] {
        let stream = compress_to_vec_zlib(&prose(40_000), level);
        let (survey, output) = look(&stream);
        assert!(survey.stop.is_none() && output == decompress_to_vec_zlib(&stream).unwrap());
    }
}

#[test]
#[ignore = "needs zip"]
fn each_entry_of_a_zip_file_can_be_chosen() {
    let folder = folder("zip");
    std::fs::create_dir(folder.join("notes")).unwrap();
    for (name, content) in [
        ("tiny", b"a".to_vec()),
        ("notes/one", prose(9000)),
        ("two", prose(400)),
    ] {
        std::fs::write(folder.join(name), content).unwrap();
    }
    let zip = |options: &str| {
        run(
            &format!(
                "cd '{}' && rm -f all.zip && zip -qr {options} all.zip tiny notes two && cat all.zip",
                folder.display()
            ),
            b"",
        )
    };
    // As usual, with sizes after the data, and with the records of ZIP64.
    for file in ["", "-fd", "-fz"].map(zip) {
        let (survey, output) = look_at(&file, Some(1));
        assert_eq!(survey.entries, ["tiny", "notes/one", "two"]);
        assert!(
            survey.stop.is_none()
                && output == prose(9000)
                && look_at(&file, Some(2)).1 == prose(400)
        );
    }
    let file = zip("");
    assert_eq!(
        (look(&file).0.entry, look_at(&file, Some(0)).0.remark),
        (1, Some(Remark::StoredEntry))
    );

    let (cut, output) = look(&file[..file.len() - 30]);
    assert!(cut.stop.unwrap().cause == Cause::Truncated && output == prose(9000));
    assert_eq!(
        look(&zip("-P secret")).0.stop.unwrap().cause,
        Cause::Encrypted
    );
}
