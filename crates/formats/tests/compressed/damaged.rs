use super::jpeg::jpeg;
use super::{look, noise, prose, run};
use huffscope_formats::compressed::Deviation;
use huffscope_formats::compressed::{Cause, Stop};

fn files() -> [Vec<u8>; 4] {
    [
        run("gzip", &prose(1500)),
        run("zip -q - -", &prose(1500)),
        jpeg("-optimize -restart 1 -quality 30"),
        jpeg("-progressive -quality 20"),
    ]
}

#[test]
#[ignore = "needs zip and cjpeg"]
fn a_file_that_is_cut_anywhere_stops_at_its_end_and_keeps_its_earlier_tables() {
    for file in files() {
        let mut tables = 0;
        for offset in 4..file.len() {
            let (survey, _) = look(&file[..offset]);
            // After a whole scan, or in one that is not decoded, all that can be told is that the end marker is missing.
            let lacks_only_its_end = survey.deviations == [Deviation::NoEndMarker]
                && (survey.remark.is_some() || offset + 2 >= file.len());
            assert_eq!(
                survey.stop,
                (!lacks_only_its_end).then_some(Stop {
                    offset,
                    cause: Cause::Truncated
                }),
                "of {:x?}",
                &file[..2]
            );
            assert!(survey.tables.len() >= std::mem::replace(&mut tables, survey.tables.len()));
        }
        assert_eq!(tables, look(&file).0.tables.len());
    }
}

#[test]
#[ignore = "needs zip and cjpeg"]
fn whichever_byte_is_damaged_the_tables_that_are_found_are_codes() {
    for file in files() {
        for (at, noise) in (4..file.len()).zip(noise(6)) {
            let mut damaged = file.clone();
            damaged[at] ^= noise.max(1);
            let (survey, _) = look(&damaged);
            assert!(survey.stop.is_none_or(|stop| stop.offset <= file.len()));
            for table in &survey.tables {
                assert_eq!(table.codebook().unwrap().left_out().count(), 0);
                assert!(
                    table
                        .opening
                        .as_ref()
                        .is_none_or(|opening| opening.fields().len() >= 2)
                );
            }
        }
    }
}

#[test]
fn a_wrong_checksum_is_found_at_its_place() {
    let mut file = run("gzip", &prose(1500));
    let offset = file.len() - 8;
    file[offset + 1] ^= 1;
    assert_eq!(
        look(&file).0.stop,
        Some(Stop {
            offset,
            cause: Cause::BadChecksum
        })
    );
}
