//! A CSV with a row of headings.
//!
//! A CSV library would let one stray quote swallow the rows after it. This reader is strict instead, and after a bad
//! line it goes on with the next.

use super::headings::Field;

const DELIMITERS: [char; 3] = [',', ';', '\t'];
/// A title, or Excel's `sep=;`, may stand above the headings.
const MAX_LINES_ABOVE: usize = 10;

/// One row. It may run over several lines, and have fewer or more cells than there are headings.
#[derive(Clone, Debug)]
pub struct Record {
    /// Where it starts, from 1.
    pub line: usize,
    /// Without their quotes.
    pub cells: Vec<String>,
    /// Whether a quote in it is not closed, so that its cells are only a guess.
    pub has_bad_quote: bool,
}

impl Record {
    /// Without white space around it, and empty if the row is too short.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell.trim())
    }
}

/// The headings, and the rows that are not empty.
#[derive(Clone, Debug)]
pub struct Table {
    /// Empty strings if the file has no row of headings.
    pub headings: Vec<String>,
    /// In the order of the file.
    pub records: Vec<Record>,
    delimiter: char,
    heading_line: usize,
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

fn records(mut rest: &str, delimiter: char, mut line: usize) -> Vec<Record> {
    let mut records = Vec::new();
    while !rest.is_empty() {
        let read = record(rest, delimiter);
        let has_bad_quote = read.is_none();
        let (cells, after) = read.unwrap_or_else(|| {
            let (bad, after) = rest.split_once('\n').unwrap_or((rest, ""));
            (
                bad.split(delimiter)
                    .map(|cell| cell.replace('"', ""))
                    .collect(),
                after,
            )
        });
        if cells.iter().any(|cell| !cell.trim().is_empty()) {
            records.push(Record {
                line,
                cells,
                has_bad_quote,
            });
        }
        line += rest[..rest.len() - after.len()].matches('\n').count();
        rest = after;
    }
    records
}

fn position(headings: &[String], name: &str) -> Option<usize> {
    let name = name.trim().to_lowercase();
    headings
        .iter()
        .position(|heading| heading.trim().to_lowercase() == name)
}

impl Table {
    /// The table under the first of the opening rows that `is_headings` accepts.
    pub(crate) fn under(text: &str, is_headings: impl Fn(&[String]) -> bool) -> Option<Self> {
        let from_each_line = std::iter::successors(Some(text.trim_start()), |text| {
            Some(text.split_once('\n')?.1)
        });
        from_each_line.take(MAX_LINES_ABOVE + 1).find_map(|start| {
            let rows = DELIMITERS
                .into_iter()
                .filter_map(|delimiter| Some((delimiter, record(start, delimiter)?)));
            let (delimiter, (headings, rest)) =
                rows.filter(|(_, (cells, _))| is_headings(cells))
                    .min_by_key(|(_, (cells, _))| std::cmp::Reverse(cells.len()))?;
            let line_of = |part: &str| 1 + text[..text.len() - part.len()].matches('\n').count();
            Some(Self {
                headings,
                records: records(rest, delimiter, line_of(rest)),
                delimiter,
                heading_line: line_of(start),
            })
        })
    }

    /// Takes normalized text. `None` if it has no row of two cells or more near its start.
    pub fn read(text: &str) -> Option<Self> {
        let has_known = |cells: &[String]| {
            cells.len() > 1 && cells.iter().any(|cell| Field::of(cell).is_some())
        };
        Self::under(text, |cells| {
            ["student", "answer"]
                .iter()
                .all(|name| position(cells, name).is_some())
        })
        .or_else(|| Self::under(text, has_known))
        .or_else(|| Self::under(text, |cells| cells.len() > 1 && cells[0] != "sep="))
    }

    /// Each line as a row of one cell, with no headings.
    pub fn of_lines(text: &str) -> Self {
        Self {
            headings: vec![String::new()],
            records: records(text, '\t', 1),
            delimiter: '\t',
            heading_line: 0,
        }
    }

    /// For a file whose first row has turned out to be a student's.
    pub fn demote_headings(&mut self) {
        let blank = vec![String::new(); self.headings.len()];
        let cells = std::mem::replace(&mut self.headings, blank);
        self.records.insert(
            0,
            Record {
                line: self.heading_line,
                cells,
                has_bad_quote: false,
            },
        );
    }

    /// The column with this heading, in any case, or else with this number, from 1.
    pub fn column(&self, name: &str) -> Option<usize> {
        let by_number = || name.trim().parse::<usize>().ok()?.checked_sub(1);
        position(&self.headings, name)
            .or_else(by_number)
            .filter(|&column| column < self.headings.len())
    }

    /// The first column that holds `field`. E-mail addresses are found under a heading in any language.
    pub fn find(&self, field: Field) -> Option<usize> {
        let is_address = |cell: &str| {
            !cell.contains(char::is_whitespace)
                && cell
                    .split_once('@')
                    .is_some_and(|(_, host)| host.contains('.'))
        };
        (0..self.headings.len()).find(|&column| match field {
            Field::Email => {
                2 * self
                    .records
                    .iter()
                    .filter(|record| is_address(record.cell(column)))
                    .count()
                    > self.records.len()
            }
            _ => Field::of(&self.headings[column]) == Some(field),
        })
    }

    /// A cell as it was written. In the last column it may have delimiters in it without quotes.
    pub fn answer(&self, record: &Record, column: usize) -> String {
        let count = if column + 1 == self.headings.len() {
            usize::MAX
        } else {
            1
        };
        let parts = Vec::from_iter(
            record
                .cells
                .iter()
                .skip(column)
                .take(count)
                .map(String::as_str),
        );
        parts
            .join(&self.delimiter.to_string())
            .trim_end_matches(self.delimiter)
            .into()
    }
}
