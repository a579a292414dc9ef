use super::{lesson, prepare, scenario};
use huffscope_core::i18n::plain;
use huffscope_core::page::{
    Block, Edit, Frame, Gradebook, PositionEdit, Scenario, SceneOptions, Score, answer,
};

fn look(scenario: &Scenario) -> (Frame, Score) {
    let lesson = prepare(scenario).unwrap();
    (lesson.frame(0), lesson.score.unwrap())
}

fn after(scenario: &Scenario, lines: &str) -> Scenario {
    let tries = scenario
        .view_options
        .position
        .tries
        .as_deref()
        .unwrap_or_default();
    scenario.edited(&[Edit::Position(PositionEdit::Tries(Some(
        format!("{tries}{lines}").into(),
    )))])
}

/// Each way to go on by one click.
fn clicks(scenario: &Scenario, frame: &Frame) -> Vec<Scenario> {
    let figures = frame.picture.scene(&SceneOptions::default()).figures;
    figures
        .iter()
        .filter_map(|figure| frame.picture.action(figure))
        .map(|action| scenario.edited(&action.edits))
        .collect()
}

fn texts<'a>(blocks: impl IntoIterator<Item = &'a Block>) -> Vec<String> {
    let of = |block: &Block| match block {
        Block::Text(text) => vec![plain(text)],
        Block::DataTable(grid) => grid
            .rows
            .iter()
            .map(|row| plain(&row.join(" | ")))
            .collect(),
        Block::Page(inner) | Block::Section(inner) => texts(inner),
        _ => Vec::new(),
    };
    blocks.into_iter().flat_map(of).collect()
}

/// The next visit to a course system that holds `record`. Records of other lengths draw other random numbers.
fn revisit(assignment: &Scenario, record: &[(&str, String)]) -> (Gradebook, Scenario) {
    let get = |name: &str| {
        Ok::<_, ()>(
            record
                .iter()
                .rfind(|entry| entry.0 == name)
                .map(|entry| entry.1.clone())
                .unwrap_or_default(),
        )
    };
    Gradebook::open(assignment, record.len() as u64, get).unwrap()
}

fn value(entries: &[(&str, String)], name: &str) -> Option<String> {
    entries
        .iter()
        .find(|entry| entry.0 == name)
        .map(|entry| entry.1.clone())
}

#[test]
fn an_assignment_has_the_problems_of_its_worksheet() {
    let keys = "seed=7&kinds=huffman,fano,fgk,decode&size=small";
    let sheet = texts(lesson(&format!("view=worksheet&{keys}")).frame(0).above()).join("\n");
    let mut scenario = scenario(&format!("view=assignment&{keys}"));
    let mut posed = Vec::new();
    while let (frame, score) = look(&scenario)
        && !score.is_complete()
    {
        let is_between = frame.caption.starts_with("Finished");
        let said = if frame.caption.starts_with("Decode") {
            &frame.caption
        } else {
            match frame.above().next().unwrap() {
                Block::Text(text) => text,
                _ => panic!(),
            }
        };
        posed.extend(
            huffscope_core::i18n::spans(said)
                .filter(|span| span.is_bold)
                .last()
                .map(|span| span.text.to_owned()),
        );
        scenario = after(&scenario, if is_between { ">\n" } else { "!\n" });
    }
    posed.dedup();
    assert!(
        posed.len() == 4 && posed.iter().all(|numbers| sheet.contains(numbers)),
        "{posed:?}"
    );
    assert!(plain(&look(&scenario).0.caption).starts_with("Finished. Score: 0%"));
}

#[test]
fn the_score_is_the_share_that_was_right_at_once_and_the_summary_has_each_attempt() {
    let start = scenario("view=assignment&kinds=encode&count=4&name=<b>Ada");
    let done = after(&start, "+\n>\n=2\n?\n+\n>\n!\n>\n+\n");
    let (frame, score) = look(&done);
    assert_eq!((score.right_first_time, score.questions), (2, 4));
    assert_eq!(
        plain(&frame.caption),
        "Finished. Score: 50%, with 2 of 4 right the first time."
    );
    let summary = texts(frame.above()).join("\n");
    assert!(
        summary.contains("Student: <b>Ada") && summary.contains("✗\u{a0}2, Hint, ✓"),
        "{summary}"
    );
}

#[test]
fn each_student_has_their_own_numbers_in_every_release() {
    let first_problem = |student| {
        texts(
            lesson(&format!("view=assignment&seed=7&student={student}"))
                .frame(0)
                .above(),
        )
    };
    assert_ne!(first_problem("s1"), first_problem("s2"));
    insta::assert_snapshot!(first_problem("s1").concat());
}

#[test]
fn what_a_course_system_saves_resumes_at_the_same_question_with_the_same_ties() {
    let assignment =
        scenario("view=assignment&kinds=huffman,fano,encode,vitter&size=small&tied=some");
    let student = ("cmi.core.student_id", "s1".to_owned());
    let (book, mut scenario) = revisit(&assignment, std::slice::from_ref(&student));
    for turn in 0.. {
        let (frame, score) = look(&scenario);
        let resumed = look(
            &revisit(
                &assignment,
                &[vec![student.clone()], book.entries(&score, 0)].concat(),
            )
            .1,
        );
        assert_eq!((&resumed.0.caption, &resumed.1), (&frame.caption, &score));
        assert!(
            resumed.0.picture.scene(&SceneOptions::default())
                == frame.picture.scene(&SceneOptions::default())
        );
        let is_right = |next: &Scenario| look(next).1.answered > score.answered;
        scenario = match turn % 5 {
            _ if score.is_complete() => break,
            _ if frame.caption.starts_with("Finished") => after(&scenario, ">\n"),
            0 => after(&scenario, "?\n"),
            // The last right click is seldom the one that Show me would make.
            _ => clicks(&scenario, &frame)
                .into_iter()
                .rfind(is_right)
                .unwrap_or_else(|| after(&scenario, "+\n")),
        };
    }
}

#[test]
fn the_largest_assignment_fits_in_a_course_system_however_many_tries_it_took() {
    for kind in ["huffman", "fgk", "vitter"] {
        let assignment = scenario(&format!("view=assignment&kinds={kind}&size=large&count=12"));
        let (book, own) = revisit(&assignment, &[]);
        // At most, a question leaves a miss and a node of two digits.
        assert!(
            look(&own).1.questions * "-,=19,".len()
                + 12 * ">,".len()
                + "01234567.4294967295:".len()
                <= 4096
        );
        let wrong = answer("", &"wrong, ".repeat(30));
        let Edit::Position(PositionEdit::Tries(Some(wrong))) = wrong else {
            panic!()
        };
        let score = look(&after(&own, &wrong.repeat(2000))).1;
        assert!(
            value(&book.entries(&score, 0), "cmi.suspend_data")
                .unwrap()
                .ends_with(":-,")
        );
    }
}

#[test]
fn another_visit_never_lowers_a_score_or_reopens_the_status() {
    let assignment = scenario("view=assignment");
    let record = [
        ("cmi.core.score.raw", "80".to_owned()),
        ("cmi.core.lesson_status", "passed".into()),
        ("cmi.suspend_data", "of another assignment".into()),
    ];
    let (book, own) = revisit(&assignment, &record);
    let entries = book.entries(&look(&own).1, 3725);
    let set = [
        "cmi.core.score.raw",
        "cmi.core.lesson_status",
        "cmi.core.session_time",
    ]
    .map(|name| value(&entries, name));
    assert_eq!(set, [Some("80".into()), None, Some("0001:02:05".into())]);
}

fn record(entries: &[(&'static str, &str)]) -> Vec<(&'static str, String)> {
    let student = [("cmi.core.student_id", "s1")];
    student
        .iter()
        .chain(entries)
        .map(|&(name, value)| (name, value.into()))
        .collect()
}

fn problem(scenario: &Scenario) -> Vec<String> {
    texts(look(scenario).0.above())
}

#[test]
fn a_visit_that_is_not_recorded_sets_only_the_status_browsed_and_only_on_a_new_record() {
    let assignment = scenario("view=assignment");
    for visit in [
        ("cmi.core.lesson_mode", "browse"),
        ("cmi.core.lesson_mode", "review"),
        ("cmi.core.credit", "no-credit"),
    ] {
        let written = |status| {
            let (book, own) = revisit(
                &assignment,
                &record(&[visit, ("cmi.core.lesson_status", status)]),
            );
            assert!(!book.is_recorded());
            book.entries(&look(&after(&own, "+\n")).1, 0)
        };
        assert_eq!(
            written("not attempted"),
            [("cmi.core.lesson_status", "browsed".into())]
        );
        assert_eq!(written("incomplete"), []);
    }
}

#[test]
fn a_preview_and_a_new_attempt_have_other_problems_and_a_review_has_the_saved_ones() {
    let assignment = scenario("view=assignment&seed=7");
    let (book, own) = revisit(&assignment, &record(&[]));
    let saved = [record(&[]), book.entries(&look(&own).1, 0)].concat();
    let visit = |mode: &str| {
        revisit(
            &assignment,
            &[saved.clone(), vec![("cmi.core.lesson_mode", mode.into())]].concat(),
        )
        .1
    };
    assert_eq!(problem(&visit("normal")), problem(&own));
    assert_eq!(problem(&scenario(&own.to_link())), problem(&own));
    assert_ne!(problem(&visit("browse")), problem(&own));
    let new_attempt = revisit(&assignment, &record(&[("cmi.suspend_data", "")])).1;
    assert_ne!(problem(&new_attempt), problem(&own));
    let reviewed = visit("review").view_options.student;
    assert!(reviewed.shows_summary && reviewed.attempt == own.view_options.student.attempt);
}

#[test]
fn suspend_data_without_an_attempt_keeps_the_problems_of_the_students_id() {
    // The CRC-32 of the assignment's link, by Python's zlib.
    let saved = ("cmi.suspend_data", "2a24388d:-,");
    let (book, own) = revisit(&scenario("view=assignment&seed=7"), &record(&[saved]));
    assert_eq!(
        own,
        scenario("view=assignment&seed=7&student=s1&tries=-%0A")
    );
    assert_eq!(
        value(&book.entries(&look(&own).1, 0), saved.0).unwrap(),
        saved.1
    );
}

#[test]
fn provisional_values_all_differ_and_resume_at_the_same_place() {
    let assignment = scenario("view=assignment&kinds=encode&count=2");
    let (book, own) = revisit(&assignment, &record(&[]));
    for tries in ["", "+\n", "+\n>\n!\n"] {
        let score = look(&after(&own, tries)).1;
        let entries = book.entries(&score, 0);
        let provisional = Gradebook::provisional(&entries);
        assert_eq!(provisional.len(), entries.len() - 1, "all but the time");
        assert!(provisional.iter().all(|entry| !entries.contains(entry)));
        let (book, resumed) = revisit(&assignment, &[record(&[]), provisional].concat());
        assert!(book.is_unconfirmed());
        assert_eq!(book.entries(&look(&resumed).1, 0), entries);
    }
}
