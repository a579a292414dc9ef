//! The tokens of dictionary coders as students write them: `(3,1,c)`, `<3, 1, C(c)>`, `41 42 81`, or one on each line.

use crate::symbol::{excerpt, spelled_out, unspelled};
use huffscope_codes::END;
use unicode_segmentation::UnicodeSegmentation;

const BRACKETS: [(char, char); 5] = [('(', ')'), ('<', '>'), ('[', ']'), ('⟨', '⟩'), ('（', '）')];
const QUOTES: [(char, char); 4] = [('\'', '\''), ('"', '"'), ('‘', '’'), ('“', '”')];
/// In bytes. It bounds the search for a closing mark, so that reading takes linear time.
const MAX_TOKEN_LENGTH: usize = 2048;

/// What a token is made of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// So many numbers and then a symbol, which the last token may lack.
    NumbersAndSymbol(usize),
    /// A symbol alone, or two numbers in brackets.
    LiteralOrPair,
    /// One number, in this radix unless it starts with `0x`.
    Number(u32),
}

/// A token as it was written.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Token {
    /// Each is at most `usize::MAX`.
    pub numbers: Vec<usize>,
    /// The symbol itself, not escaped.
    pub symbol: Option<String>,
}

fn is_separator(c: char) -> bool {
    c.is_whitespace() || ",;，".contains(c)
}

fn is_mark(c: char) -> bool {
    is_separator(c)
        || BRACKETS
            .iter()
            .chain(&QUOTES)
            .any(|&(opening, closing)| c == opening || c == closing)
}

/// A symbol as a token spells it.
pub fn write_symbol(name: &str) -> String {
    let spelled = spelled_out(name);
    if unspelled(&spelled) == name && !spelled.contains(is_mark) {
        spelled
    } else if unspelled(&spelled) == name && !spelled.contains('\'') {
        format!("'{spelled}'")
    } else {
        name.chars()
            .map(|c| format!("U+{:06X}", u32::from(c)))
            .collect()
    }
}

fn number(text: &str, radix: u32) -> Option<(usize, &str)> {
    let (radix, text) = text
        .strip_prefix("0x")
        .map_or((radix, text), |digits| (16, digits));
    let (digits, rest) = text.split_at(
        text.find(|c: char| !c.is_digit(radix))
            .unwrap_or(text.len()),
    );
    (!digits.is_empty()).then(|| {
        (
            usize::from_str_radix(digits, radix).unwrap_or(usize::MAX),
            rest,
        )
    })
}

/// What stands between a pair of `marks` at the start of `text`. Its first character may be the closing mark itself.
fn enclosed<'a>(text: &'a str, marks: &[(char, char)]) -> Option<(&'a str, &'a str)> {
    let &(opening, closing) = marks.iter().find(|marks| text.starts_with(marks.0))?;
    let text = &text[opening.len_utf8()..];
    let (end, _) = text
        .char_indices()
        .take(MAX_TOKEN_LENGTH)
        .skip(1)
        .find(|&(_, c)| c == closing)?;
    Some((&text[..end], &text[end + closing.len_utf8()..]))
}

/// The symbol of a token, and what follows it. `closing` is the token's own closing bracket.
fn symbol(text: &str, closing: Option<char>) -> Option<(Option<String>, &str)> {
    let is_end = |rest: &str| match closing {
        Some(closing) => rest.trim_start().starts_with(closing),
        None => rest.is_empty() || rest.starts_with(is_separator),
    };
    if let Some(rest) = ["\"\"", "''"]
        .iter()
        .find_map(|empty| text.strip_prefix(empty))
        .filter(|rest| is_end(rest))
    {
        return Some((None, rest));
    }
    let wrapped = text
        .strip_prefix('C')
        .and_then(|rest| enclosed(rest, &BRACKETS[..1]))
        .or_else(|| enclosed(text, &QUOTES));
    let first = text.chars().next().map_or(0, char::len_utf8);
    let word = text.split_at(
        text.find(|c| is_separator(c) || Some(c) == closing)
            .unwrap_or(text.len()),
    );
    // A mark that stands where the symbol belongs is that symbol.
    let mark = closing
        .map(|_| text.split_at(first))
        .filter(|(mark, _)| !mark.is_empty());
    let (name, rest) = [wrapped, mark, Some(word)]
        .into_iter()
        .flatten()
        .find(|(_, rest)| is_end(rest))?;
    Some(((!name.is_empty()).then(|| unspelled(name)), rest))
}

/// So many numbers and perhaps a symbol, in brackets or on one line.
fn fields(text: &str, numbers: usize, has_symbol: bool) -> Option<(Token, &str)> {
    let brackets = BRACKETS
        .iter()
        .find(|brackets| text.starts_with(brackets.0));
    let closing = brackets.map(|brackets| brackets.1);
    let mut rest = &text[brackets.map_or(0, |brackets| brackets.0.len_utf8())..];
    let mut token = Token::default();
    for _ in 0..numbers {
        let (value, after) = number(rest.trim_start_matches([' ', '\t']), 10)?;
        token.numbers.push(value);
        let after = after.trim_start_matches([' ', '\t']);
        rest = after.strip_prefix([',', ';', '，']).unwrap_or(after);
    }
    if has_symbol {
        let after;
        (token.symbol, after) = symbol(rest.trim_start_matches([' ', '\t']), closing)?;
        // A lone space after the last comma is the symbol, unless this token ends the message.
        let is_last = after.trim_matches(is_mark).is_empty();
        token.symbol = token.symbol.or_else(|| {
            (closing.is_some() && rest.starts_with(' ') && !is_last).then(|| " ".into())
        });
        rest = after;
    }
    match closing {
        Some(closing) => Some((token, rest.trim_start().strip_prefix(closing)?)),
        None => Some((token, rest)),
    }
}

/// One literal of LZSS. Where a symbol is one character, literals need nothing between them.
fn literal(text: &str, are_characters: bool) -> (Token, &str) {
    let (name, rest) = enclosed(text, &QUOTES).unwrap_or_else(|| {
        let is_end = |&(at, c): &(usize, char)| {
            at >= MAX_TOKEN_LENGTH
                || is_separator(c)
                || BRACKETS.iter().any(|brackets| brackets.0 == c)
        };
        let word = &text[..text
            .char_indices()
            .skip(1)
            .find(is_end)
            .map_or(text.len(), |(at, _)| at)];
        let is_one =
            !are_characters || word == END || unspelled(word).graphemes(true).nth(1).is_none();
        text.split_at(if is_one {
            word.len()
        } else {
            word.graphemes(true).next().map_or(0, str::len)
        })
    });
    (
        Token {
            numbers: Vec::new(),
            symbol: Some(unspelled(name)),
        },
        rest,
    )
}

fn token(text: &str, shape: Shape, are_characters: bool) -> Option<(Token, &str)> {
    match shape {
        Shape::NumbersAndSymbol(numbers) => fields(text, numbers, true),
        Shape::LiteralOrPair if BRACKETS.iter().any(|brackets| text.starts_with(brackets.0)) => {
            fields(text, 2, false)
        }
        Shape::LiteralOrPair => Some(literal(text, are_characters)),
        Shape::Number(radix) => {
            let (value, rest) = number(text, radix)
                .filter(|(_, rest)| rest.is_empty() || rest.starts_with(is_mark))?;
            Some((
                Token {
                    numbers: vec![value],
                    symbol: None,
                },
                rest,
            ))
        }
    }
}

/// Each token of normalized text, or else the start of what cannot be read, which ends the list.
pub fn read(
    text: &str,
    shape: Shape,
    are_characters: bool,
) -> impl Iterator<Item = Result<Token, String>> {
    let is_between =
        move |c: char| is_separator(c) || matches!(shape, Shape::Number(_)) && is_mark(c);
    // A program prints the whole list in square brackets.
    let listed = text
        .trim()
        .strip_prefix('[')
        .and_then(|rest| rest.strip_suffix(']'));
    let mut rest = listed
        .filter(|inside| inside.trim_start().starts_with(['(', '[', '\'']))
        .unwrap_or(text);
    std::iter::from_fn(move || {
        let text = Some(std::mem::take(&mut rest).trim_start_matches(is_between))
            .filter(|text| !text.is_empty())?;
        let read = token(text, shape, are_characters).ok_or_else(|| excerpt(text));
        rest = read.as_ref().map_or("", |(_, after)| after);
        Some(read.map(|(token, _)| token))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shown(text: &str, shape: Shape) -> String {
        let show = |token: Result<Token, String>| {
            token.map_or_else(
                |rest| format!("!{rest}"),
                |token| format!("{:?}{}", token.numbers, token.symbol.unwrap_or_default()),
            )
        };
        Vec::from_iter(read(text, shape, true).map(show)).join("|")
    }

    #[test]
    fn triples_are_read_in_the_notations_of_the_books() {
        for text in [
            "(0,0,a)(3,1,c)",
            "<0, 0, C(a)> <3, 1, C(c)>",
            "0 0 a\n3\t1\tc\n",
            "[(0, 0, 'a'), (3, 1, 'c')]",
            "⟨0,0,a⟩, ⟨3,1,c⟩",
            "0,0,a; 3,1,c",
        ] {
            assert_eq!(
                shown(text, Shape::NumbersAndSymbol(2)),
                "[0, 0]a|[3, 1]c",
                "{text}"
            );
        }
        assert_eq!(
            shown(
                "(1,,) (2,)) (3, ) (4,␣) (5,C) (6,)",
                Shape::NumbersAndSymbol(1)
            ),
            "[1],|[2])|[3] |[4] |[5]C|[6]"
        );
        assert_eq!(
            shown("(1,a) (x,b) (2,c)", Shape::NumbersAndSymbol(1)),
            "[1]a|!(x,b) (2,c)"
        );
    }

    #[test]
    fn literals_and_numbers_are_read() {
        assert_eq!(
            shown("ab(2,4) ␣ '(' U+001A", Shape::LiteralOrPair),
            "[]a|[]b|[2, 4]|[] |[](|[]\u{1a}"
        );
        assert_eq!(
            shown("[41, 42]\n8a 0x10", Shape::Number(16)),
            "[65]|[66]|[138]|[16]"
        );
        assert_eq!(shown("1 2a", Shape::Number(10)), "[1]|!2a");
    }

    #[test]
    fn every_symbol_that_is_written_reads_back() {
        for name in (' '..='~').chain("\n\t␣’é（".chars()).map(String::from) {
            let written = write_symbol(&name);
            assert_eq!(
                shown(
                    &format!("(1,{written}) (1,{written})"),
                    Shape::NumbersAndSymbol(1)
                ),
                format!("[1]{name}|[1]{name}")
            );
            assert_eq!(
                shown(&format!("{written} {written}"), Shape::LiteralOrPair),
                format!("[]{name}|[]{name}")
            );
        }
    }
}
