//! Grading a class from the file that its course system exports.
#![cfg(not(target_arch = "wasm32"))]

mod run;

use run::{printed, run_on};

const CHECK: &str = "check --weights x:6,y:3,z:1 --answers -";

fn sample(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/files/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

/// Some columns of a CSV, as a CSV library reads it. The cells of a row are joined by bars.
fn columns(text: &str, wanted: &[usize]) -> Vec<String> {
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .from_reader(text.as_bytes());
    let row = |record: csv::StringRecord| {
        Vec::from_iter(wanted.iter().map(|&column| &record[column])).join("|")
    };
    reader
        .records()
        .map(|record| row(record.unwrap()))
        .collect()
}

fn graded(flags: &str, class: impl AsRef<[u8]>, wanted: &[usize]) -> Vec<String> {
    columns(
        &printed(format!("{CHECK} {flags}").trim(), class.as_ref()),
        wanted,
    )
}

#[test]
fn the_exports_of_four_systems_are_graded_and_their_columns_named() {
    for (name, first, took) in [
        ("moodle.csv", "s1@example.org", "\"Response 1\" (column 9)"),
        ("canvas.csv", "Student 1", "(column 9)"),
        (
            "google-forms.csv",
            "s1@example.org",
            "\"Email Address\" (column 2)",
        ),
        ("microsoft-forms.xlsx", "s1@example.org", "(column 6)"),
    ] {
        std::fs::write(
            format!("{}/{name}", env!("CARGO_TARGET_TMPDIR")),
            sample(name),
        )
        .unwrap();
        let (status, output, notes) = run_on(
            &format!("check --weights x:6,y:3,z:1 --answers {name}"),
            b"",
        );
        assert!(status == 0 && notes.contains(took), "{name}: {notes}");
        assert_eq!(
            columns(&output, &[1, 2]),
            [
                "verdict|cost",
                "Correct|14",
                "Correct|14",
                "Not optimal|19",
                "No answer|"
            ],
            "{name}"
        );
        assert_eq!(columns(&output, &[0])[1], first);
    }
}

#[test]
fn of_several_questions_the_one_that_fits_is_taken_and_two_that_fit_are_listed() {
    let quiz = |second: &str| {
        format!(
            "Apellido(s);Nombre;Dirección de correo;Respuesta 1;Respuesta correcta 1;Respuesta 2\nLi;An;a@example.org;x:1,y:00,z:01;x:0,y:10,z:11;{second}"
        )
    };
    assert_eq!(graded("", quiz("14"), &[0, 1])[1], "a@example.org|Correct");
    let both = quiz("x:00,y:01,z:1");
    let (status, output, errors) = run_on(CHECK, both.as_bytes());
    assert!(
        status == 2
            && output.is_empty()
            && errors.contains("\"Respuesta 1\" (column 4) and \"Respuesta 2\" (column 6)"),
        "{errors}"
    );
    assert_eq!(
        graded("--answer-column 6 --student-column nombre", &both, &[0, 1])[1],
        "An|Not optimal"
    );
    assert_eq!(
        run_on(&format!("{CHECK} --answer-column 7"), both.as_bytes()).0,
        2
    );
}

#[test]
fn a_file_without_headings_loses_no_row() {
    assert_eq!(
        graded("", "ann,\"x:0,y:10,z:11\"\nbo,\"x:0,y:1,z:11\"", &[0, 1])[1..],
        ["ann|Correct", "bo|Not prefix-free"]
    );
}

#[test]
fn points_follow_the_stated_shares_and_an_unreadable_answer_gets_none() {
    let class = "student,answer\na,\"x:0,y:10,z:11\"\nb,\"x:00,y:01,z:1\"\nc,\nd,x:2";
    assert_eq!(
        graded("--points 8", class, &[5]),
        ["points", "8", "2", "0", ""]
    );
    assert_eq!(
        graded(
            "--points 2.5 --share not-optimal=1/3,error=10%",
            class,
            &[5]
        )[1..],
        ["2.5", "0.83", "0", "0.25"]
    );
    let (_, _, notes) = run_on(&format!("{CHECK} --points 8"), class.as_bytes());
    assert!(notes.contains("25% for \"Not optimal\""), "{notes}");
    for flags in [
        "--points 0",
        "--points 5 --share correct=2",
        "--points 5 --share good=1",
        "--share correct=1",
    ] {
        assert_eq!(
            run_on(&format!("{CHECK} {flags}"), class.as_bytes()).0,
            2,
            "{flags}"
        );
    }
}

#[test]
fn a_gradebook_gets_each_id_as_it_came() {
    assert_eq!(
        graded(
            "--points 4 --for canvas --item Homework",
            sample("canvas.csv"),
            &[0, 1, 2, 3, 4, 5]
        )[..5],
        [
            "Student|ID|SIS User ID|SIS Login ID|Section|Homework",
            "Points Possible|||||4",
            "Student 1|7001|0041||Section A|4",
            "Student 2|7002|0042||Section A|4",
            "Student 3|7003|0043||Section A|1",
        ]
    );
    assert_eq!(
        graded("--for moodle", sample("moodle.csv"), &[0, 1])[..2],
        ["Email address|Huffscope", "s1@example.org|100"]
    );
    assert_eq!(
        graded(
            "--for moodle --student-column sis_id",
            sample("canvas.csv"),
            &[0, 1]
        )[1],
        "0041|100"
    );
}

#[test]
fn a_gradebook_gets_a_students_best_row_and_no_formula() {
    let class = "student,answer\n007,\"x:00,y:01,z:1\"\n=1+1,\n007,\"x:0,y:10,z:11\"\n007,x:2";
    assert_eq!(
        graded("--for moodle", class, &[0, 1])[1..],
        ["007|100", "'=1+1|0"]
    );
}

#[test]
fn hand_in_links_are_marked_again_from_their_attempts() {
    let link = |keys: &str| {
        format!("https://example.org/#{keys}&view=assignment&kinds=encode,decode&count=2&summary=1")
    };
    let links = [
        link("student=s1&tries=!%0A%3E%0A%2B%0A"),
        link("name=Bo&tries=%3D2%0A"),
        link("name=Cy&seed=9"),
        "none=1".into(),
    ]
    .join("\n");
    let (status, output, notes) = run_on("check --hand-ins - --points 10", links.as_bytes());
    assert!(
        status == 0 && notes.contains("warning: Some links are for another assignment"),
        "{notes}"
    );
    assert_eq!(
        columns(&output, &[0, 1, 2, 3, 4, 7]),
        [
            "student|score|right|answered|questions|points",
            "s1|50|1|2|2|5",
            "Bo|0|0|0|2|0",
            "Cy|0|0|0|2|0",
            "|||||"
        ]
    );
    assert!(columns(&output, &[6])[1].contains("could not be checked again"));

    let form = format!(
        "Timestamp,Email Address,Your link\n1,a@example.org,\"Here: {}\"\n2,b@example.org,\"{}\"",
        link("tries=%2B%0A"),
        link("seed=9")
    );
    let output = run_on(
        "check view=worksheet&kinds=encode,decode&count=2 --hand-ins -",
        form.as_bytes(),
    )
    .1;
    assert_eq!(
        columns(&output, &[0, 1])[1..],
        ["a@example.org|50", "b@example.org|"]
    );
}

#[test]
fn an_answer_is_found_among_words_as_a_list_or_as_a_tree() {
    let class = "student,answer\na,The tree is 2 *x*yz.\nb,\"I merge z 1 and y 3 to get 4. Then x=0, y=10, z=11\"";
    assert_eq!(graded("", class, &[1])[1..], ["Correct", "Correct"]);
}
