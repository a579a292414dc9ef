//! Which columns of a class's file hold the students and their answers.

use crate::error::{Error, Result};
use crate::i18n::{list_all, list_text, tr};
use crate::scenario::{ClassFile, Edit, ViewEdit};
use huffscope_formats::class::gradebook::Identity;
use huffscope_formats::class::{Field, Record, Table, is_blank};
use huffscope_formats::symbol::excerpt;
use huffscope_formats::text::clipped;

/// A column is judged by this many of its cells.
const SAMPLE_CELLS: usize = 20;
/// A file is recognized by this many bytes.
const SAMPLE_BYTES: usize = 1 << 14;
/// A wider file has only this many columns listed in a message.
const MAX_LISTED: usize = 40;

/// The file's CSV, or that of its sheet.
pub(super) fn text(file: &ClassFile) -> Result<&str> {
    let (document, sheets) = (&file.document, &file.document.sheets);
    if sheets.is_empty() {
        return document
            .text
            .as_deref()
            .ok_or_else(|| Error::new(tr!(class_not_text, name = document.name)));
    }
    let found = sheets
        .iter()
        .find(|sheet| file.sheet.as_ref().is_none_or(|name| *name == sheet.name));
    found.map(|sheet| sheet.csv.as_str()).ok_or_else(|| {
        Error::new(tr!(
            workbook_no_sheet,
            sheet = file.sheet.as_deref().unwrap_or_default(),
            sheets = list_text(sheets, |sheet| excerpt(&sheet.name))
        ))
    })
}

/// Whether a file is plainly a class's, and not a table of weights.
pub(crate) fn is_class(file: &ClassFile) -> bool {
    let start = clipped(text(file).unwrap_or_default(), SAMPLE_BYTES);
    let has_students = |table: Table| {
        let has = |field| table.find(field).is_some();
        has(Field::Email)
            || !student_columns(&table).is_empty()
                && [Field::Answer, Field::Section, Field::Other]
                    .into_iter()
                    .any(has)
                && !is_all_numbers(&table)
    };
    start.contains("view=assignment") || Table::read(&start).is_some_and(has_students)
}

/// Such as names with scores.
fn is_all_numbers(table: &Table) -> bool {
    table.headings.len() == 2
        && table
            .records
            .iter()
            .all(|record| record.cell(1).parse::<f64>().is_ok())
}

/// Its heading in quotes with its number, or the number alone.
pub(super) fn name(table: &Table, column: usize) -> String {
    let number = (column + 1).to_string();
    match table.headings[column].trim() {
        "" => tr!(place_column, number),
        heading => tr!(class_column, heading = excerpt(heading), number),
    }
}

fn names(table: &Table, columns: &[usize]) -> String {
    list_all(Vec::from_iter(
        columns
            .iter()
            .take(MAX_LISTED)
            .map(|&column| name(table, column)),
    ))
}

fn every_column(table: &Table) -> Vec<usize> {
    (0..table.headings.len()).collect()
}

fn chosen(table: &Table, key: &str) -> Result<usize> {
    table.column(key).ok_or_else(|| {
        Error::new(tr!(
            class_no_such_column,
            column = excerpt(key),
            columns = names(table, &every_column(table))
        ))
    })
}

/// The file with another column of answers.
pub(super) fn with_answers_in(file: &ClassFile, column: usize) -> Edit {
    Edit::View(ViewEdit::Class(Some(ClassFile {
        answer_column: Some((column + 1).to_string()),
        ..file.clone()
    })))
}

/// The file with another column of students.
pub(super) fn with_students_in(file: &ClassFile, column: usize) -> Edit {
    Edit::View(ViewEdit::Class(Some(ClassFile {
        student_column: Some((column + 1).to_string()),
        ..file.clone()
    })))
}

/// An error with a button for each of `columns`.
fn asking(
    message: String,
    table: &Table,
    columns: &[usize],
    choose: impl Fn(usize) -> Edit,
) -> Error {
    columns
        .iter()
        .take(MAX_LISTED)
        .fold(Error::new(message), |error, &column| {
            error.with_fix(name(table, column), [choose(column)])
        })
}

/// One column, or the two parts of a name. None if no heading says so.
fn student_columns(table: &Table) -> Vec<usize> {
    let find = |field| {
        table.find(field).filter(|&column| {
            table.records.is_empty()
                || table
                    .records
                    .iter()
                    .any(|record| !record.cell(column).is_empty())
        })
    };
    let single = [
        Field::Email,
        Field::Name,
        Field::StudentNumber,
        Field::Login,
    ]
    .into_iter()
    .find_map(find);
    match table.find(Field::Student).or(single) {
        Some(column) => vec![column],
        None => [Field::FirstName, Field::LastName]
            .into_iter()
            .filter_map(find)
            .collect(),
    }
}

/// The columns of a class's file that are used.
pub(super) struct Columns {
    /// Empty if the file does not name its students.
    pub(super) student: Vec<usize>,
    pub(super) answer: usize,
}

impl Columns {
    /// `fits` says whether a cell answers the problem. If the first row turns out to be a student's, it becomes one.
    pub(super) fn find(
        table: &mut Table,
        file: &ClassFile,
        fits: impl Fn(&str) -> bool,
    ) -> Result<Self> {
        let student = match &file.student_column {
            Some(key) => vec![chosen(table, key)?],
            None => student_columns(table),
        };
        let answer = match &file.answer_column {
            Some(key) => chosen(table, key)?,
            None => answer_column(table, file, &student, &fits)?,
        };
        if table
            .headings
            .iter()
            .all(|heading| Field::of(heading).is_none())
            && fits(&table.headings[answer..].join(","))
        {
            table.demote_headings();
        }
        let student = match (student.is_empty(), table.headings.len()) {
            (true, 2) => vec![1 - answer],
            _ => student,
        };
        Ok(Self { student, answer })
    }

    /// Fails if no column names the students.
    pub(super) fn require_student(&self, table: &Table, file: &ClassFile) -> Result<()> {
        if !self.student.is_empty() {
            return Ok(());
        }
        let all = every_column(table);
        Err(asking(
            tr!(class_no_student, columns = names(table, &all)),
            table,
            &all,
            |column| with_students_in(file, column),
        ))
    }

    /// Says which they are.
    pub(super) fn sentence(&self, table: &Table) -> String {
        let answer = name(table, self.answer);
        match self.student.is_empty() {
            true => tr!(class_took_answers, answer),
            false => tr!(class_took, student = names(table, &self.student), answer),
        }
    }

    /// What each row's student is known by.
    pub(super) fn identities(&self, table: &Table) -> Vec<Identity> {
        let [name, first, last, email, login, number, section] = [
            Field::Name,
            Field::FirstName,
            Field::LastName,
            Field::Email,
            Field::Login,
            Field::StudentNumber,
            Field::Section,
        ]
        .map(|field| table.find(field));
        // Only Canvas has sections. A form's ID counts its responses.
        let canvas_id = section.and(table.find(Field::Id));
        let names = Vec::from_iter(
            name.map_or([first, last], |name| [Some(name), None])
                .into_iter()
                .flatten(),
        );
        let login = login.or(email);
        // With nothing else to go by, the student's own column has to serve as an id.
        let has_no_id = canvas_id.or(number).or(login).is_none() && self.student != names;
        let identity = |record: &Record| {
            let joined = |columns: &[usize]| {
                Vec::from_iter(columns.iter().map(|&column| record.cell(column))).join(" ")
            };
            let key = joined(&self.student);
            Identity {
                name: joined(if names.is_empty() {
                    &self.student
                } else {
                    &names
                }),
                canvas_id: joined(canvas_id.as_slice()),
                student_number: if has_no_id {
                    key.clone()
                } else {
                    joined(number.as_slice())
                },
                login: joined(login.as_slice()),
                section: joined(section.as_slice()),
                key,
            }
        };
        table.records.iter().map(identity).collect()
    }
}

/// The column called `answer`; or else the only one that may hold answers; or else the only one whose cells fit.
fn answer_column(
    table: &Table,
    file: &ClassFile,
    student: &[usize],
    fits: impl Fn(&str) -> bool,
) -> Result<usize> {
    let has_fitting_cell = |&column: &usize| {
        let cells = table
            .records
            .iter()
            .map(|record| table.answer(record, column));
        cells
            .filter(|cell| !is_blank(cell))
            .take(SAMPLE_CELLS)
            .any(|cell| fits(&cell))
    };
    if let Some(column) = table.column("answer") {
        return Ok(column);
    }
    let field = |column: usize| Field::of(&table.headings[column]);
    let mut candidates = every_column(table);
    candidates.retain(|column| {
        !student.contains(column) && matches!(field(*column), None | Some(Field::Answer))
    });
    let fitting = Vec::from_iter(candidates.iter().copied().filter(has_fitting_cell));
    let headed = Vec::from_iter(
        candidates
            .iter()
            .copied()
            .filter(|&column| field(column).is_some()),
    );
    let best = [fitting, headed, candidates]
        .into_iter()
        .find(|columns| !columns.is_empty());
    let (message, columns) = match best {
        Some(columns) if columns.len() == 1 => return Ok(columns[0]),
        Some(columns) => (
            tr!(class_several_answers, columns = names(table, &columns)),
            columns,
        ),
        None => (
            tr!(
                class_no_answers,
                columns = names(table, &every_column(table))
            ),
            every_column(table),
        ),
    };
    Err(asking(message, table, &columns, |column| {
        with_answers_in(file, column)
    }))
}
