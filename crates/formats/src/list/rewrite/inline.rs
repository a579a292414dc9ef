//! Rewrites that work within the lines.

use super::rewritten::Rewritten;
use crate::aliases::argument;
use crate::entries::{self, is_separator};
use crate::list::signs::{Sign, count_numbers};
use crate::listing::{Form, Skipped};
use crate::number::{is_digits, looks_numeric};
use crate::symbol::excerpt;

/// A list of bare numbers is recognized by at least so many.
const MIN_NUMBERS: usize = 3;

/// LaTeX's `pmatrix` and its like.
pub(super) fn matrix_as_table(text: &str) -> Option<Rewritten> {
    let (_, rest) = text.split_once("\\begin{")?;
    let (name, rest) = rest.split_once('}')?;
    let (body, _) = rest
        .split_once("\\end{")
        .filter(|_| name.ends_with("matrix"))?;
    Some(Rewritten::new(
        format!(
            "\\begin{{tabular}}{{c}}\n{}\n\\end{{tabular}}",
            body.replace("\\\\", "\\\\\n")
        ),
        Form::Latex,
    ))
}

/// A literal that lost its first or its last bracket when it was copied.
pub(super) fn brackets_closed(text: &str) -> Option<Rewritten> {
    let text = text.trim();
    let mend =
        |(opening, closing): (char, char)| match (text.contains(opening), text.contains(closing)) {
            (true, false) if text.starts_with(opening) => {
                Some(format!("{}{closing}", text.trim_end_matches(',')))
            }
            (false, true) if text.ends_with(closing) => Some(format!("{opening}{text}")),
            _ => None,
        };
    let text = [('{', '}'), ('[', ']'), ('(', ')')]
        .into_iter()
        .find_map(mend)?;
    Some(Rewritten {
        text,
        ..Rewritten::default()
    })
}

/// `P(y) = P(z) = 1/4`.
pub(super) fn equalities_expanded(text: &str) -> Option<Rewritten> {
    let text = text.replace(" and ", ";").replace(", ", ";");
    let mut has_chain = false;
    let mut entries = Vec::new();
    for part in text
        .split([';', '\n'])
        .filter(|part| !part.trim().is_empty())
    {
        let (names, value) = part
            .rsplit_once('=')
            .filter(|(_, value)| looks_numeric(value.trim()))?;
        if names
            .split('=')
            .any(|name| looks_numeric(name.trim()) || name.contains(','))
        {
            return None;
        }
        has_chain |= names.contains('=');
        let value = value.trim().trim_end_matches(['.', ',']);
        // A long value would make the text grow with the square of its length.
        entries.extend(
            names
                .split('=')
                .map(|name| format!("{} = {}", argument(name.trim()), excerpt(value))),
        );
    }
    has_chain.then(|| Rewritten::new(entries.join("; "), Form::Prose))
}

/// Fractions from a PDF, each with its numerator on the line above its denominator.
pub(super) fn fractions_joined(text: &str) -> Option<Rewritten> {
    let fraction = |item: &str| {
        let (above, below) = item.trim().trim_end_matches('.').split_once('\n')?;
        let [above, below] = [above, below].map(str::trim);
        let is_proper = (above.len(), above) < (below.len(), below);
        (is_digits(above) && is_digits(below) && is_proper).then(|| format!("{above}/{below}"))
    };
    let fractions: Vec<String> = text.split(',').map(fraction).collect::<Option<_>>()?;
    Some(Rewritten::new(fractions.join(", "), Form::Unnamed))
}

/// `0,6, 0,3, 0,1`, where only the commas with a space after them separate.
pub(super) fn decimal_commas_kept(text: &str) -> Option<Rewritten> {
    let items: Vec<&str> = text.trim().split(", ").collect();
    let is_decimal = |item: &&str| {
        item.split_once(',')
            .is_some_and(|(whole, part)| is_digits(whole) && is_digits(part))
    };
    // Whole numbers that were typed with a space missing here and there have no such pattern.
    let is_pattern = items.len() > 1 && items.iter().all(is_decimal);
    let list = items.join("; ");
    // Before three digits a comma may separate thousands, which the readers ask about.
    let may_group = items
        .iter()
        .all(|item| item.find(',') == item.len().checked_sub(4));
    is_pattern.then(|| {
        Rewritten::new(
            if may_group {
                list
            } else {
                list.replace(',', ".")
            },
            Form::Unnamed,
        )
    })
}

/// Without the `[1]` that R prints at the start of each line.
fn without_indices(text: &str) -> String {
    let lines = text.lines().map(|line| {
        let index = line
            .trim_start()
            .strip_prefix('[')
            .and_then(|rest| rest.split_once("] "));
        index
            .filter(|(index, _)| is_digits(index))
            .map_or(line, |(_, rest)| rest)
    });
    Vec::from_iter(lines).join("\n")
}

/// Whether the same mark stands between all the numbers, where `5, 0 3, 1 2` has pairs.
fn is_uniform(numbers: &str) -> bool {
    let counts: Vec<usize> = numbers.lines().map(count_numbers).collect();
    let has_marks = numbers.contains([',', ';']);
    let mut items = numbers.split([',', ';', '\n']);
    (counts[0] >= MIN_NUMBERS || counts.iter().all(|&count| count <= 1))
        && (!has_marks || items.all(|item| count_numbers(item) <= 1))
}

/// Bare numbers after words that are no symbols: `lengths 7, 9, 14`, `p = 0.6 0.3 0.1`, or a whole question.
pub(super) fn without_label(text: &str) -> Option<Rewritten> {
    let unindexed = without_indices(text.trim());
    if unindexed != text.trim() {
        let skipped = vec![Skipped::Words("[1]".into())];
        return unindexed
            .split_whitespace()
            .all(looks_numeric)
            .then(|| Rewritten {
                skipped,
                ..Rewritten::new(unindexed.clone(), Form::Unnamed)
            });
    }
    let text = unindexed.replace(['，', '、'], ",");
    let is_of_numbers = |c: char| c.is_ascii_digit() || "./%,; \t\n".contains(c);
    let stretch = text
        .split(|c| !is_of_numbers(c))
        .max_by_key(|stretch| count_numbers(stretch))?;
    let numbers = stretch
        .trim_start_matches(is_separator)
        .trim_end_matches(|c| is_separator(c) || c == '.');
    if count_numbers(numbers) < MIN_NUMBERS || !is_uniform(numbers) {
        return None;
    }
    let (before, after) = text.split_once(numbers)?;
    // A question has its own number in front, and its marks in brackets behind.
    let label = before.trim_start_matches(|c: char| c.is_ascii_digit() || "Q.()".contains(c));
    let tail = after.split(['(', '[']).next().unwrap_or_default();
    let words: Vec<&str> = label
        .split(is_separator)
        .filter(|word| !word.is_empty())
        .collect();
    let letters = words.iter().filter(|word| word.len() == 1).count();
    let is_announced = label.trim_end().ends_with([':', '=', '：']);
    let is_label = !words.is_empty()
        && letters <= 1
        && !label.contains(|c: char| c.is_ascii_digit() || "[{\"".contains(c))
        && !label.ends_with(|c: char| c.is_ascii_alphabetic() || c == '-')
        && (is_announced || !label.contains([',', '\n', '\t']));
    if !is_label
        || tail.contains(|c: char| c.is_ascii_digit())
        || tail.starts_with(char::is_alphanumeric)
    {
        return None;
    }
    let parts = [before, after]
        .map(|part| part.trim_matches(|c: char| c.is_whitespace() || ".,;".contains(c)));
    let second = numbers
        .split(is_separator)
        .filter(|number| !number.is_empty())
        .nth(1)?;
    Some(Rewritten {
        skipped: parts
            .into_iter()
            .filter(|part| !part.is_empty())
            .map(|part| Skipped::Words(excerpt(part)))
            .collect(),
        doubt: (words.len() == letters && !is_announced)
            .then(|| Sign::NumberAsSymbol(second.into())),
        ..Rewritten::new(numbers.into(), Form::Unnamed)
    })
}

/// A program's output: character codes and counts in turn, and then perhaps the encoded bits.
pub(super) fn codes_and_counts(text: &str) -> Option<Rewritten> {
    let mut numbers: Vec<&str> = text
        .split(is_separator)
        .filter(|word| !word.is_empty())
        .collect();
    let bits = numbers.pop_if(|last| last.len() > 7 && last.chars().all(|c| "01".contains(c)));
    let symbol = |pair: &[&str]| {
        let c = char::from_u32(pair[0].parse().ok()?)
            .filter(|_| pair.get(1).is_some_and(|count| is_digits(count)))?;
        // Without the bits, only the codes of lower-case letters are a sign.
        (c.is_ascii_lowercase() || bits.is_some() && c <= '\u{100}').then(|| c.to_string())
    };
    let symbols: Vec<String> = numbers.chunks(2).map(symbol).collect::<Option<_>>()?;
    let pairs = symbols
        .iter()
        .zip(numbers.chunks(2))
        .map(|(symbol, pair)| (symbol.as_str(), pair[1]));
    let stands_out = bits.is_some()
        || symbols.is_sorted() && numbers.chunks(2).all(|pair| pair[1].len() < pair[0].len());
    (symbols.len() >= MIN_NUMBERS && stands_out).then(|| Rewritten {
        doubt: Some(Sign::CodesAndCounts),
        ..Rewritten::new(entries::as_list(pairs), Form::ByTurns)
    })
}
