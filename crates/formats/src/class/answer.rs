//! An answer as a student writes it into a form.

use huffscope_codes::{Radix, Source, SymbolId};

/// The code is looked for at this many places in a text.
const MAX_PLACES: usize = 500;

/// Whether a cell holds no answer. Moodle writes a dash for that.
pub fn is_blank(answer: &str) -> bool {
    matches!(answer.trim(), "" | "-")
}

/// The words of a text, and each of its other characters that is a symbol of the problem.
fn words<'a>(text: &'a str, symbols: &'a Source) -> impl Iterator<Item = &'a str> {
    let mut rest = text;
    let is_inner_point = |text: &str, at: usize| {
        text[..at].ends_with(|c: char| c.is_ascii_digit())
            && text[at..]
                .strip_prefix(['.', '/'])
                .is_some_and(|after| after.starts_with(|c: char| c.is_ascii_digit()))
    };
    std::iter::from_fn(move || {
        let first = rest.chars().next()?;
        // Chinese has no spaces between its words and the Latin letters in them.
        let is_inside = |at, c: char| {
            c.is_alphanumeric() && (c < '\u{2e80}') == (first < '\u{2e80}')
                || is_inner_point(rest, at)
        };
        let length = match first.is_alphanumeric() {
            true => rest
                .char_indices()
                .find(|&(at, c)| !is_inside(at, c))
                .map_or(rest.len(), |(at, _)| at),
            false => first.len_utf8(),
        };
        let word;
        (word, rest) = rest.split_at(length);
        Some(word)
    })
    .filter(|word| {
        word.starts_with(char::is_alphanumeric)
            || symbols.id(word).is_some() && !word.trim().is_empty()
    })
}

/// The codeword of each of `symbols`, from a text with other words in it or with one cell of a table on each line.
///
/// A symbol's codeword is the number that follows it, or follows its weight. `None` unless the text lists exactly one
/// code for the symbols, and gives no codeword to any other letter.
pub fn find_codewords(text: &str, symbols: &Source, radix: Radix) -> Option<Vec<String>> {
    const LINKS: [&str; 8] = ["is", "gets", "has", "as", "es", "это", "是", "为"];
    let words = Vec::from_iter(
        words(text, symbols).filter(|word| !LINKS.contains(word) || symbols.id(word).is_some()),
    );
    let is_number = |word: &str| word.starts_with(|c: char| c.is_ascii_digit());
    let is_codeword =
        |word: &str| is_number(word) && word.chars().all(|c| radix.digit(c).is_some());
    // Each word with the numbers after it.
    let entries = Vec::from_iter(
        words
            .chunk_by(|_, next| is_number(next))
            .map(|entry| (entry[0], &entry[1..])),
    );
    let is_other_letter = |name: &str| name.chars().count() == 1 && symbols.id(name).is_none();
    if entries.iter().any(|&(name, numbers)| {
        is_other_letter(name) && numbers.first().is_some_and(|first| is_codeword(first))
    }) {
        return None;
    }
    let mut rows = Vec::from_iter(
        entries
            .iter()
            .filter_map(|&(name, numbers)| Some((symbols.id(name)?, numbers)))
            .filter(|(_, numbers)| !numbers.is_empty()),
    );
    // An answer may start by restating the problem.
    let is_weight = |&(symbol, numbers): &Row| numbers == [symbols.exact(symbols.weight(symbol))];
    if rows.len() > symbols.len() && rows[..symbols.len()].iter().all(is_weight) {
        rows.drain(..symbols.len());
    }
    let mut lists = rows
        .windows(symbols.len().max(1))
        .take(MAX_PLACES)
        .filter_map(|rows| as_code(rows, symbols, is_codeword));
    let first = lists.next()?;
    lists.all(|other| other == first).then_some(first)
}

/// A symbol with the numbers that follow it.
type Row<'a> = (SymbolId, &'a [&'a str]);

/// The codewords by symbol, if the rows have one for each. The weights may stand in a column before them.
fn as_code(
    rows: &[Row],
    symbols: &Source,
    is_codeword: impl Fn(&str) -> bool,
) -> Option<Vec<String>> {
    let has_weights = rows
        .iter()
        .all(|&(symbol, numbers)| numbers[0] == symbols.exact(symbols.weight(symbol)));
    let mut codewords = vec![None; symbols.len()];
    for &(symbol, numbers) in rows {
        let codeword = numbers
            .get(usize::from(has_weights))
            .filter(|word| is_codeword(word))?;
        if codewords[symbol].replace(String::from(*codeword)).is_some() {
            return None;
        }
    }
    codewords.into_iter().collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn found(text: &str) -> Option<String> {
        let symbols = Source::from_counts([("x", 6), ("y", 3), ("z", 1)]).unwrap();
        find_codewords(text, &symbols, Radix::BINARY).map(|codewords| codewords.join(" "))
    }

    #[test]
    fn codewords_are_found_among_words_and_in_a_table_with_a_cell_on_each_line() {
        for text in [
            "I merged y and z first, so x=0, y=10 and z=11. Total 14 bits. Thanks!",
            "z gets 11, y gets 10 and x is 0 (cost 14)",
            "Step 1: merge y and z (4). Step 2: merge with x (10). Code: x 0 y 10 z 11",
            "For x 6, y 3, z 1 my code is x -> 0; y -> 10; z -> 11",
            "Symbol\nWeight\nCodeword\nLength\nx\n6\n0\n1\ny\n3\n10\n2\nz\n1\n11\n2",
            "我的答案：x是0，y是10，z是11。",
        ] {
            assert_eq!(found(text).as_deref(), Some("0 10 11"), "{text}");
        }
    }

    #[test]
    fn a_missing_symbol_an_extra_one_or_a_second_codeword_is_not_guessed_at() {
        for text in [
            "so x=0 and y=10",
            "so x=0, y=10, z=110, w=111",
            "x=0, y=10, z=11 or x=1, y=00, z=01",
            "x=0, y=12, z=11",
            "x 0.1, y 10, z 11",
        ] {
            assert_eq!(found(text), None, "{text}");
        }
    }
}
