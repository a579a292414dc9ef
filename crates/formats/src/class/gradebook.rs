//! The CSV files that Moodle's and Canvas's gradebooks import.

use crate::sheet::csv::quoted;

/// What a gradebook may know a student by. Each is just as it came, or empty.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Identity {
    /// The whole name.
    pub name: String,
    /// What Moodle is to map the row from.
    pub key: String,
    /// Canvas's own number.
    pub canvas_id: String,
    /// The institution's number.
    pub student_number: String,
    /// The user name, or else the e-mail address.
    pub login: String,
    /// The section of the course.
    pub section: String,
}

/// One student's row.
pub struct Mark<'a> {
    /// Who gets it.
    pub student: &'a Identity,
    /// Empty to leave the student without a grade.
    pub points: String,
    /// Only Moodle takes this.
    pub feedback: String,
}

/// An id such as 0041 has to stay as it is, so only what a spreadsheet would run gets an apostrophe.
fn line(cells: &[&str]) -> String {
    let cell = |text: &&str| match text
        .trim_start()
        .starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
    {
        true => quoted(format!("'{text}")),
        false => quoted(String::from(*text)),
    };
    Vec::from_iter(cells.iter().map(cell)).join(",") + "\r\n"
}

/// `key` heads the column that identifies the students, and `item` that of their points.
pub fn moodle(key: &str, item: &str, marks: &[Mark]) -> String {
    let rows = marks
        .iter()
        .map(|mark| line(&[&mark.student.key, &mark.points, &mark.feedback]));
    [line(&[key, item, "Feedback"])]
        .into_iter()
        .chain(rows)
        .collect()
}

/// `item` is the name of the assignment, and `possible` its points.
pub fn canvas(item: &str, possible: &str, marks: &[Mark]) -> String {
    let head = [
        line(&[
            "Student",
            "ID",
            "SIS User ID",
            "SIS Login ID",
            "Section",
            item,
        ]),
        line(&["Points Possible", "", "", "", "", possible]),
    ];
    let row = |Mark {
                   student, points, ..
               }: &Mark| {
        line(&[
            &student.name,
            &student.canvas_id,
            &student.student_number,
            &student.login,
            &student.section,
            points,
        ])
    };
    head.into_iter().chain(marks.iter().map(row)).collect()
}
