//! A class's answers, as a CSV with the columns `student` and `answer`.
//!
//! A CSV library would let one stray quote swallow the rows after it. This reader is strict instead, and after a bad
//! line it goes on with the next.

const DELIMITERS: [char; 3] = [',', ';', '\t'];

/// A title, or Excel's `sep=;`, may stand above the headings.
const MAX_LINES_ABOVE: usize = 10;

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

/// The cell that `text` starts with, and what follows it.
fn cell(text: &str, delimiter: char) -> Option<(String, &str)> {
    let Some(mut rest) = text.trim_start_matches(' ').strip_prefix('"') else {
        let (cell, rest) = text.split_at(text.find([delimiter, '\n']).unwrap_or(text.len()));
        return Some((cell.into(), rest));
    };
    let mut cell = String::new();
    loop {
        let (part, after) = rest.split_once('"')?;
        cell += part;
        let Some(after) = after.strip_prefix('"') else {
            let after = after.trim_start_matches(' ');
            return (after.is_empty() || after.starts_with([delimiter, '\n']))
                .then_some((cell, after));
        };
        cell.push('"');
        rest = after;
    }
}

/// The cells of the record that `text` starts with, and what follows it.
fn record(mut text: &str, delimiter: char) -> Option<(Vec<String>, &str)> {
    let mut cells = Vec::new();
    loop {
        let (cell, rest) = cell(text, delimiter)?;
        cells.push(cell);
        match rest.strip_prefix(delimiter) {
            Some(rest) => text = rest,
            None => return Some((cells, rest.strip_prefix('\n').unwrap_or(rest))),
        }
    }
}

fn column(headings: &[String], name: &'static str) -> Result<usize, RosterError> {
    headings
        .iter()
        .position(|heading| heading.trim().eq_ignore_ascii_case(name))
        .ok_or(RosterError::NoColumn(name))
}

/// The first row that has the heading `answer`: its delimiter, its cells, and what follows it.
fn headings(table: &str) -> Option<(char, Vec<String>, &str)> {
    let from_each_line = std::iter::successors(Some(table.trim_start()), |text| {
        Some(text.split_once('\n')?.1)
    });
    from_each_line.take(MAX_LINES_ABOVE + 1).find_map(|text| {
        DELIMITERS.into_iter().find_map(|delimiter| {
            let (cells, rest) = record(text, delimiter)?;
            column(&cells, "answer")
                .is_ok()
                .then_some((delimiter, cells, rest))
        })
    })
}

/// Takes normalized text. An answer in the last column may have delimiters in it without quotes.
pub fn read(table: &str) -> Result<Vec<Row>, RosterError> {
    let (delimiter, headings, mut rest) = headings(table).ok_or(RosterError::NoColumn("answer"))?;
    let (answer, student) = (column(&headings, "answer")?, column(&headings, "student")?);
    let answer_cells = if answer + 1 == headings.len() {
        usize::MAX
    } else {
        1
    };

    let mut rows = Vec::new();
    let mut line = 1 + table[..table.len() - rest.len()].matches('\n').count();
    while !rest.is_empty() {
        let (cells, given, after) = match record(rest, delimiter) {
            Some((cells, after)) => {
                let parts: Vec<&str> = cells
                    .iter()
                    .skip(answer)
                    .take(answer_cells)
                    .map(String::as_str)
                    .collect();
                let given = parts.join(&delimiter.to_string());
                (cells, Ok(given.trim_end_matches(delimiter).into()), after)
            }
            None => {
                let (bad, after) = rest.split_once('\n').unwrap_or((rest, ""));
                (
                    bad.split(delimiter)
                        .map(|cell| cell.replace('"', ""))
                        .collect(),
                    Err(RowFault::BadQuote),
                    after,
                )
            }
        };
        if cells.iter().any(|cell| !cell.trim().is_empty()) {
            rows.push(Row {
                line,
                student: cells.get(student).map_or("", |name| name.trim()).into(),
                answer: given,
            });
        }
        line += rest[..rest.len() - after.len()].matches('\n').count();
        rest = after;
    }
    Ok(rows)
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
