//! Tables that lost their rules on the way from a PDF or a web page, so that only spaces stand between the cells.
//! A heading may have several words, so the rows of values decide where the cells are.

use super::cells::{Grid, Row};
use crate::listing::{Form, Origin, Request, Skipped};
use crate::symbol::excerpt;
use crate::values::Values;
use crate::{headings, quotes};
use huffscope_codes::text::is_one_cluster;

/// So many lines may be titles or notes.
const MAX_AROUND: usize = 5;

struct Line<'a> {
    number: usize,
    text: &'a str,
    words: Vec<&'a str>,
}

/// A quoted space is one word, and so is a number with its per cent sign.
fn words(line: &str) -> Vec<&str> {
    let mut words = Vec::new();
    let mut rest = line.trim_start();
    while !rest.is_empty() {
        let quoted = quotes::character(rest).map_or(0, |(_, length)| length);
        let mut end = rest[quoted..]
            .find(char::is_whitespace)
            .map_or(rest.len(), |end| quoted + end);
        if rest[..end].ends_with(|c: char| c.is_ascii_digit())
            && rest[end..].trim_start().starts_with('%')
        {
            end += rest[end..].find('%').map_or(0, |at| at + 1);
        }
        words.push(&rest[..end]);
        rest = rest[end..].trim_start();
    }
    words
}

fn is_long(word: &&str) -> bool {
    word.chars().filter(|c| c.is_alphabetic()).count() > 1
}

/// Whether a word is of a list in prose, where it has punctuation or a link stuck to it.
fn is_punctuated(word: &&str) -> bool {
    !is_one_cluster(word)
        && quotes::inside(word).is_none()
        && (word.ends_with([':', ',', ';', ')', ']', '=', '>']) || word.contains(['→', '，', '：']))
}

/// The header's words as so many headings, if there is a way.
fn headings_of(line: &Line, columns: usize) -> Option<Vec<String>> {
    let wide: Vec<String> = line
        .text
        .split("  ")
        .map(str::trim)
        .filter(|cell| !cell.is_empty())
        .map(String::from)
        .collect();
    if wide.len() == columns {
        return Some(wide);
    }
    // Each says whether a word goes on with the heading before it.
    let rules: [fn(&str, &str) -> bool; 5] = [
        |_, _| false,
        |heading, word| word.starts_with('(') || heading.contains('(') && !heading.contains(')'),
        |heading, word| {
            heading.starts_with(char::is_uppercase) && word.starts_with(char::is_lowercase)
        },
        |heading, _| heading.eq_ignore_ascii_case("huffman") || !headings::is_known(heading),
        |heading, word| {
            heading.to_lowercase().starts_with("code") && headings::names(word, Values::Lengths)
        },
    ];
    let mut headings: Vec<String> = line.words.iter().map(|&word| word.into()).collect();
    for goes_on in rules {
        let mut spare = headings.len().saturating_sub(columns);
        headings.dedup_by(|word, heading| {
            let is_joined = spare > 0 && goes_on(heading, word);
            if is_joined {
                spare -= 1;
                *heading = format!("{heading} {word}");
            }
            is_joined
        });
    }
    (headings.len() == columns).then_some(headings)
}

struct Reader<'a> {
    lines: Vec<Line<'a>>,
    values: Values,
}

impl Reader<'_> {
    fn is_value(&self, word: &str) -> bool {
        self.values.may_be(word)
    }

    /// The cells of a line that has a value. A space as the symbol shows only as a wider gap.
    fn cells(&self, line: &Line) -> Option<Vec<String>> {
        let cells = match line.words[..] {
            [count] if self.is_value(count) && line.text.ends_with("  ") => vec![count, " "],
            [count] if self.is_value(count) && line.text.starts_with("  ") => vec![" ", count],
            _ if line.words.iter().any(is_punctuated)
                || !line.words.iter().any(|word| self.is_value(word)) =>
            {
                return None;
            }
            _ => line.words.clone(),
        };
        // The words of a symbol such as "end of file" make one cell.
        let runs = cells.chunk_by(|one, next| {
            [one, next]
                .iter()
                .all(|word| is_long(word) && !self.is_value(word))
        });
        Some(runs.map(|run| run.join(" ")).collect())
    }

    /// The grid with the lines before and after it left out, if those are titles and notes.
    fn between(&self, rows: Vec<Row>, before: &[Line], after: &[Line]) -> Option<Grid> {
        let is_aside = |line: &Line| {
            let long = line.words.iter().filter(|word| is_long(word)).count();
            long > 0 && 2 * long >= line.words.len()
        };
        let is_whole = before.len() + after.len() <= MAX_AROUND
            && before.iter().chain(after).all(is_aside)
            && after.iter().all(|line| line.words.len() > 1);
        let titles = before
            .iter()
            .map(|line| Skipped::Title(excerpt(line.text.trim())));
        let notes = after
            .iter()
            .map(|line| Skipped::Note(excerpt(line.text.trim())));
        is_whole.then(|| Grid {
            skipped: titles.chain(notes).collect(),
            ..Grid::new(rows, Form::Table)
        })
    }

    /// A line for each symbol.
    fn down(&self) -> Option<Grid> {
        let cells: Vec<Option<Vec<String>>> =
            self.lines.iter().map(|line| self.cells(line)).collect();
        let width =
            |cells: &Option<Vec<String>>| cells.as_ref().map(Vec::len).filter(|&width| width > 1);
        let mut end = 0;
        let runs = cells
            .chunk_by(|one, next| width(one) == width(next))
            .filter_map(|run| {
                end += run.len();
                Some((end - run.len()..end, width(&run[0])?))
            });
        let (body, width) = runs
            .max_by_key(|(body, _)| body.len())
            .filter(|(body, _)| body.len() > 1)?;
        let row = |index: usize| {
            Row::new(
                self.lines[index].number,
                cells[index].clone().unwrap_or_default(),
                self.values,
            )
        };
        let mut rows: Vec<Row> = body.clone().map(row).collect();
        // As in "a → 5" or "a occurs 5 times", which are prose.
        let is_filler = |column: usize| {
            rows.iter().all(|row| {
                !row.has_number(column)
                    && (row.cell(column) == rows[0].cell(column)
                        || ["-", "–", "—", "->", "→", "=>"].contains(&row.cell(column)))
            })
        };
        if (0..width).any(is_filler) || rows.iter().any(|row| row.cells.len() - row.numbers() > 2) {
            return None;
        }
        let mut before = &self.lines[..body.start];
        if let [titles @ .., header] = before
            && header.words.iter().any(is_long)
            && let Some(headings) = headings_of(header, width)
        {
            rows.insert(0, Row::new(header.number, headings, self.values));
            before = titles;
        }
        self.between(rows, before, &self.lines[body.end..])
    }

    /// A line of symbols, and under it lines of values, each after its heading.
    fn across(&self) -> Option<Grid> {
        let values_at_end = |line: &Line| {
            line.words
                .iter()
                .rev()
                .take_while(|word| self.is_value(word))
                .count()
        };
        let last = self
            .lines
            .iter()
            .rposition(|line| values_at_end(line) > 1)?;
        let symbols = values_at_end(&self.lines[last]);
        let is_of_values =
            |line: &Line| values_at_end(line) == symbols && !headings::names_symbols(line.words[0]);
        let first = self.lines[..last]
            .iter()
            .rposition(|line| !is_of_values(line))?;
        let row = |line: &Line| {
            let (heading, cells) = line
                .words
                .split_at_checked(line.words.len().checked_sub(symbols)?)?;
            let is_whole = heading.last().is_none_or(is_long)
                || heading.len() == 1 && self.lines[last].words.len() > symbols;
            let cells = cells.iter().map(|&cell| cell.into());
            let heading = heading.join(" ").trim_end_matches(':').into();
            (is_whole
                && !line.words[line.words.len() - symbols..]
                    .iter()
                    .any(is_punctuated))
            .then(|| {
                Row::new(
                    line.number,
                    [heading].into_iter().chain(cells).collect(),
                    self.values,
                )
            })
        };
        let rows: Vec<Row> = self.lines[first..=last]
            .iter()
            .map(row)
            .collect::<Option<_>>()?;
        let has_heading = |row: &Row| !row.cell(0).is_empty();
        // Else the first words are symbols that lack their values, or the line is a sentence.
        let is_headed = !has_heading(&rows[0]) && has_heading(&rows[1])
            || headings::is_known(rows[0].cell(0))
            || has_heading(&rows[0]) == has_heading(&rows[1])
                && !rows[0].cells[1..].iter().any(|cell| is_long(&&**cell));
        self.between(rows, &self.lines[..first], &self.lines[last + 1..])
            .filter(|_| is_headed)
    }
}

/// Whether a grid that was found in what may be an ordinary text is plainly a table of symbols.
fn is_unmistakable(grid: &Grid) -> bool {
    let is_headed = |row: &Row| {
        row.cells
            .iter()
            .any(|cell| headings::is_known(cell) && !cell.contains(' '))
            && row.numbers() == 0
    };
    let has_letter = |row: &&Row| {
        (0..row.cells.len())
            .all(|column| row.has_number(column) || is_one_cluster(row.cell(column)))
    };
    let with_letters = grid.rows.iter().filter(has_letter).count();
    let is_across = grid.rows.iter().all(|row| headings::is_known(row.cell(0)));
    is_across
        || is_headed(&grid.rows[0])
        || with_letters + 1 >= grid.rows.len() && with_letters > 1 + grid.skipped.len()
}

pub(super) fn read(text: &str, request: Request) -> Option<Grid> {
    let line = |(text, number)| Line {
        number,
        text,
        words: words(text),
    };
    let lines = text
        .lines()
        .zip(1..)
        .map(line)
        .filter(|line| !line.words.is_empty());
    let reader = Reader {
        lines: lines.collect(),
        values: request.values,
    };
    let (down, across) = (reader.down(), reader.across());
    // Three columns of numbers under a header are also three rows of numbers under their symbols.
    let is_across = |across: &Grid| {
        down.is_none()
            || across.rows[1..]
                .iter()
                .all(|row| headings::is_known(row.cell(0)))
    };
    let grid = across.filter(is_across).or(down)?;
    (request.origin != Origin::Found || is_unmistakable(&grid)).then_some(grid)
}
