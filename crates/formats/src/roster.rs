//! A class's answers, as a CSV with the columns `student` and `answer`. A line that cannot be read spoils no other.

use crate::class::{Record, Table};

/// Why a table of a class's answers could not be read at all.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs, reason = "each variant's message says what it is")]
pub enum RosterError {
    #[error("the table has no column called {0:?}")]
    NoColumn(&'static str),
}

/// Why one row could not be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs, reason = "each variant's message says what it is")]
pub enum RowFault {
    #[error("a quote is not closed at the end of its cell")]
    BadQuote,
}

/// One student's row.
#[derive(Debug, PartialEq, Eq)]
pub struct Row {
    /// Where it starts, from 1.
    pub line: usize,
    /// The student's name or id.
    pub student: String,
    /// The answer, or why the row could not be read.
    pub answer: Result<String, RowFault>,
}

/// Takes normalized text. An answer in the last column may have delimiters in it without quotes.
pub fn read(table: &str) -> Result<Vec<Row>, RosterError> {
    let has_answer = |cells: &[String]| {
        cells
            .iter()
            .any(|cell| cell.trim().eq_ignore_ascii_case("answer"))
    };
    let table = Table::under(table, has_answer).ok_or(RosterError::NoColumn("answer"))?;
    let column = |name| table.column(name).ok_or(RosterError::NoColumn(name));
    let (answer, student) = (column("answer")?, column("student")?);
    let row = |record: &Record| Row {
        line: record.line,
        student: record.cell(student).into(),
        answer: match record.has_bad_quote {
            true => Err(RowFault::BadQuote),
            false => Ok(table.answer(record, answer)),
        },
    };
    Ok(table.records.iter().map(row).collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rows(table: &str) -> Vec<(usize, String, Option<String>)> {
        read(table)
            .unwrap()
            .into_iter()
            .map(|row| (row.line, row.student, row.answer.ok()))
            .collect()
    }

    #[test]
    fn a_stray_quote_spoils_only_its_own_row() {
        let read = rows("Student,Answer\nann,\"a:0\nbo,\"a:0,\n\"\"b\"\":1\"\n\ncy,a:0,b:1\ndi\n");
        let expected = [
            (2, "ann", None),
            (3, "bo", Some("a:0,\n\"b\":1")),
            (6, "cy", Some("a:0,b:1")),
            (7, "di", Some("")),
        ];
        assert_eq!(
            read,
            expected.map(|(line, name, answer)| (line, name.into(), answer.map(Into::into)))
        );
    }

    #[test]
    fn a_title_may_stand_above_the_headings() {
        assert_eq!(
            rows("sep=;\nHomework 3;\n\nstudent;answer\nann;a:0,b:1"),
            [(5, "ann".into(), Some("a:0,b:1".into()))]
        );
    }

    #[test]
    fn the_columns_may_be_in_any_order_and_have_semicolons_between_them() {
        assert_eq!(
            rows("answer;group;student\na:0,b:1;2;ann"),
            [(2, "ann".into(), Some("a:0,b:1".into()))]
        );
        assert_eq!(read("name,answer\n"), Err(RosterError::NoColumn("student")));
    }
}
