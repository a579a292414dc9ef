//! Rewrites that work on whole lines.

use super::rewritten::{Condition, Rewritten};
use crate::entries::{self, is_separator};
use crate::list::signs::{Sign, count_numbers};
use crate::listing::{Form, Skipped};
use crate::number::{self, looks_numeric};
use crate::symbol::excerpt;
use crate::{aliases, headings};

fn lines(text: &str) -> Vec<&str> {
    text.lines()
        .filter(|line| !line.trim().is_empty())
        .collect()
}

/// The cells that hold something, between tabs or else between spaces and commas.
fn cells(line: &str) -> Vec<&str> {
    let has_tabs = line.contains('\t');
    let cells = line.split(|c: char| {
        if has_tabs {
            c == '\t'
        } else {
            " ,;|".contains(c)
        }
    });
    cells
        .map(str::trim)
        .filter(|cell| !cell.is_empty())
        .collect()
}

fn as_table(rows: &[Vec<&str>]) -> Rewritten {
    let line = |row: &Vec<&str>| {
        Vec::from_iter(row.iter().map(|cell| {
            if matches!(*cell, " " | "\"") {
                format!("\"{}\"", cell.replace('"', "\"\""))
            } else {
                (*cell).into()
            }
        }))
        .join("\t")
    };
    Rewritten::new(
        Vec::from_iter(rows.iter().map(line)).join("\n"),
        Form::Table,
    )
}

/// The least length of a stretch that all of `items` repeats, if it has at least two items and occurs at least twice.
fn period(items: &[&str]) -> Option<usize> {
    let period = 1 + items.iter().skip(1).position(|item| *item == items[0])?;
    let repeats = items.len().is_multiple_of(period)
        && items.chunks(period).all(|chunk| chunk == &items[..period]);
    (period > 1 && repeats && !items.iter().any(|item| looks_numeric(item))).then_some(period)
}

/// A line as what stands before its last word, and that word if it is a number.
fn split_value(line: &str) -> Option<(&str, &str)> {
    let line = line.trim_end();
    let (before, value) = line.split_at(line.trim_end_matches(|c| !is_separator(c)).len());
    looks_numeric(value).then_some((before, value))
}

/// A table with lines such as `-----` or `+---+---+` in it.
pub(super) fn without_rules(text: &str) -> Option<Rewritten> {
    let is_rule = |line: &&str| {
        line.trim().chars().count() > 2 && line.chars().all(|c| "-=_+|: \t─━═┼┬┴├┤┌┐└┘".contains(c))
    };
    let all = lines(text);
    let kept: Vec<&str> = all.iter().copied().filter(|line| !is_rule(line)).collect();
    (kept.len() < all.len()).then(|| Rewritten::new(kept.join("\n").replace('│', "|"), Form::Table))
}

/// The number of entries on a line of its own, before them.
pub(super) fn without_count(text: &str) -> Option<Rewritten> {
    let (first, rest) = text.trim().split_once('\n')?;
    let first = first.trim();
    // In a column of bare numbers, the first may as well be a weight.
    let is_column = rest
        .lines()
        .all(|line| line.trim().is_empty() || looks_numeric(line.trim()) && !line.contains(','));
    Some(Rewritten {
        text: rest.into(),
        skipped: vec![Skipped::Words(first.into())],
        form: None,
        doubt: is_column.then(|| Sign::Count(first.into())),
        condition: Condition::Count(first.parse().ok()?),
    })
}

/// The sum of the entries after them.
pub(super) fn without_total(text: &str) -> Option<Rewritten> {
    let text = text.trim();
    let (rest, last) = text
        .rsplit_once('\n')
        .or_else(|| text.rsplit_once([',', ';']))?;
    let (name, value) = split_value(last)?;
    let name = name.trim_matches(is_separator);
    let stands_out = match name.chars().count() {
        0 => {
            text.contains('\n')
                && rest
                    .lines()
                    .all(|line| count_numbers(line) > 1 || line.contains(char::is_alphabetic))
        }
        1 => headings::is_total(name),
        _ => aliases::named(name).is_none() && !name.contains(|c: char| c.is_ascii_digit()),
    };
    let sum = number::read(value).ok()?.to_f64();
    stands_out.then(|| Rewritten {
        text: rest.into(),
        skipped: vec![Skipped::Total(excerpt(last.trim()))],
        form: None,
        doubt: (!headings::is_total(name)).then(|| Sign::Total(excerpt(last.trim()))),
        condition: Condition::Sum(sum),
    })
}

/// A long table that was printed in blocks side by side, each under the same headings.
pub(super) fn blocks_stacked(text: &str) -> Option<Rewritten> {
    let rows: Vec<Vec<&str>> = lines(text).into_iter().map(cells).collect();
    let (header, body) = rows.split_first()?;
    let width = period(header)?;
    let mut blocks = vec![Vec::new(); header.len() / width];
    for row in body {
        if !row.len().is_multiple_of(width) {
            return None;
        }
        for (block, entry) in row.chunks(width).enumerate() {
            blocks.get_mut(block)?.push(entry.to_vec());
        }
    }
    Some(as_table(
        &[vec![header[..width].to_vec()], blocks.concat()].concat(),
    ))
}

/// A wide table that goes on below itself, with the same headings at the left.
pub(super) fn wrapped_rows_joined(text: &str) -> Option<Rewritten> {
    let rows: Vec<Vec<&str>> = lines(text).into_iter().map(cells).collect();
    let headings: Vec<&str> = rows
        .iter()
        .map(|row| row.first().copied())
        .collect::<Option<_>>()?;
    let height = period(&headings)?;
    let mut joined = rows[..height].to_vec();
    for (index, row) in rows.iter().enumerate().skip(height) {
        joined[index % height].extend(&row[1..]);
    }
    Some(as_table(&joined))
}

/// What follows each of `labels` in `line`.
fn fields<'a>(line: &'a str, labels: &[&str]) -> Option<Vec<&'a str>> {
    let mut rest = line.trim_start().strip_prefix(labels[0])?;
    let mut fields = Vec::new();
    for next in labels[1..].iter().map(Some).chain([None]) {
        let field;
        (field, rest) = next.map_or(Some((rest, "")), |label| rest.split_once(label))?;
        let field = field
            .trim_start()
            .strip_prefix([':', '='])
            .unwrap_or(field)
            .trim();
        let field = field
            .strip_suffix([',', ';', '|'])
            .filter(|_| next.is_some())
            .unwrap_or(field)
            .trim();
        fields.push(if field.is_empty() && fields.is_empty() {
            " "
        } else {
            field
        });
    }
    Some(fields)
}

/// Lines such as `Character: x, Frequency: 6`.
pub(super) fn labelled_fields(text: &str) -> Option<Rewritten> {
    const MAX_LABELS: usize = 5;
    let lines = lines(text);
    let words = lines.first()?.split(is_separator);
    let labels: Vec<&str> = words.filter(|word| headings::is_known(word)).collect();
    if !(2..=MAX_LABELS).contains(&labels.len()) || lines.len() < 2 {
        return None;
    }
    let body: Vec<Vec<&str>> = lines
        .iter()
        .map(|line| fields(line, &labels))
        .collect::<Option<_>>()?;
    Some(as_table(&[vec![labels], body].concat()))
}

/// One entry on each line, where a symbol is a comma or another character that a list would take as punctuation.
pub(super) fn symbols_quoted(text: &str) -> Option<Rewritten> {
    let entries: Vec<(&str, &str)> = lines(text)
        .into_iter()
        .map(split_value)
        .collect::<Option<_>>()?;
    let is_common = |mark: &char| {
        entries
            .iter()
            .all(|(before, _)| before.trim_end().ends_with(*mark))
    };
    let mark = [',', ':', ';', '='].into_iter().find(is_common);
    let symbols: Vec<&str> = entries
        .iter()
        .map(|(before, _)| before.trim_end())
        .map(|before| {
            mark.and_then(|mark| before.strip_suffix(mark))
                .unwrap_or(before)
                .trim()
        })
        .collect();
    let is_punctuation = |symbol: &&str| {
        symbol.is_empty() || symbol.len() == 1 && symbol.contains(|c| is_separator(c) || c == '"')
    };
    let is_word = |symbol: &&str| !symbol.contains(|c| is_separator(c) || c == '"');
    let missing = symbols.iter().filter(|symbol| symbol.is_empty()).count();
    if !symbols.iter().any(is_punctuation)
        || !symbols
            .iter()
            .all(|symbol| is_punctuation(symbol) || is_word(symbol))
        || missing > 1
        || entries.iter().any(|(before, _)| before.is_empty())
        || entries.len() < 3
    {
        return None;
    }
    let pairs = symbols
        .iter()
        .zip(&entries)
        .map(|(&symbol, &(_, value))| (if symbol.is_empty() { " " } else { symbol }, value));
    Some(Rewritten {
        doubt: (missing > 0).then_some(Sign::MissingSymbol),
        ..Rewritten::new(entries::as_list(pairs), Form::Table)
    })
}
