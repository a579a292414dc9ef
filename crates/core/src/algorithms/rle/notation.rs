//! Tokens as text. They are written as `(4,W) (3,B)`. They are also read as `<4, W>`, `(W, 4)`, `4W3B` and `W4 B3`.

use crate::error::{Error, Result};
use crate::i18n::tr;
use huffscope_codes::text::is_one_cluster;
use huffscope_codes::{END, Unit};
use huffscope_formats::symbol::{excerpt, spelled_out, unspelled};

const BRACKETS: [(char, char); 4] = [('(', ')'), ('<', '>'), ('[', ']'), ('⟨', '⟩')];

pub(super) fn write(count: usize, name: &str) -> String {
    let spelled = spelled_out(name);
    let is_read_back = read_one(&format!("(1,{spelled})"), true)
        .is_some_and(|(token, rest)| token.name == name && rest.is_empty());
    if is_read_back {
        return format!("({count},{spelled})");
    }
    // Six digits are the most that a code point has, so no letter after one is taken for part of it.
    let escape = |c: char| {
        if c.is_alphanumeric() {
            c.into()
        } else {
            format!("U+{:06X}", u32::from(c))
        }
    };
    format!("({count},{})", name.chars().map(escape).collect::<String>())
}

#[derive(Debug, PartialEq)]
pub(super) struct TypedToken {
    pub(super) count: usize,
    pub(super) name: String,
}

fn is_separator(c: char) -> bool {
    c.is_whitespace() || c == ',' || c == ';'
}

/// A count too large for a number is larger than any limit.
fn count(digits: &str) -> Option<usize> {
    let is_number = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
    is_number.then(|| digits.parse().unwrap_or(usize::MAX))
}

fn split_count(text: &str) -> (&str, &str) {
    text.split_at(
        text.find(|c: char| !c.is_ascii_digit())
            .unwrap_or(text.len()),
    )
}

fn name(typed: &str) -> Option<String> {
    let unquoted = ['\'', '"']
        .iter()
        .find_map(|&quote| typed.strip_prefix(quote)?.strip_suffix(quote))
        .filter(|inner| !inner.is_empty());
    Some(unspelled(unquoted.unwrap_or(typed))).filter(|name| !name.is_empty())
}

/// `text` follows an opening bracket. A symbol may itself be a comma, a space or the closing bracket.
fn in_brackets(text: &str, closing: char) -> Option<(TypedToken, &str)> {
    let text = text.trim_start();
    let comma = text.char_indices().skip(1).find(|&(_, c)| c == ',')?.0;
    let (first, rest) = (text[..comma].trim_end(), &text[comma + 1..]);
    let mut end = rest.find(closing)?;
    let after_bracket = &rest[end + closing.len_utf8()..];
    let is_symbol = rest[..end].trim().is_empty() && after_bracket.starts_with(closing)
        || rest[..end].trim().len() == 1
            && after_bracket
                .strip_prefix(rest[..end].trim())
                .is_some_and(|after| after.starts_with(closing));
    if is_symbol {
        end += closing.len_utf8() + after_bracket.find(closing)?;
    }
    let second = match rest[..end].trim() {
        "" => &rest[..end],
        trimmed => trimmed,
    };
    let token = match count(first) {
        Some(count) => TypedToken {
            count,
            name: name(second)?,
        },
        None => TypedToken {
            count: count(second)?,
            name: name(first)?,
        },
    };
    Some((token, &rest[end + closing.len_utf8()..]))
}

/// Without brackets, a symbol runs up to the next digit or separator.
fn split_name(text: &str) -> (&str, &str) {
    text.split_at(
        text.find(|c: char| c.is_ascii_digit() || is_separator(c))
            .unwrap_or(text.len()),
    )
}

/// The token that `text` starts with, and what follows it.
fn read_one(text: &str, is_count_first: bool) -> Option<(TypedToken, &str)> {
    if let Some(&(opening, closing)) = BRACKETS
        .iter()
        .find(|(opening, _)| text.starts_with(*opening))
    {
        return in_brackets(&text[opening.len_utf8()..], closing);
    }
    let (digits, symbol, rest) = if is_count_first {
        let (digits, rest) = split_count(text);
        let (symbol, rest) = split_name(rest.trim_start_matches([' ', '×']));
        (digits, symbol, rest)
    } else {
        let (symbol, rest) = split_name(text);
        let (digits, rest) = split_count(rest.trim_start_matches(' '));
        (digits, symbol, rest)
    };
    Some((
        TypedToken {
            count: count(digits)?,
            name: name(symbol)?,
        },
        rest,
    ))
}

/// The tokens of `text`. It ends after the first one that cannot be read.
pub(super) fn read(text: &str, unit: Unit) -> impl Iterator<Item = Result<TypedToken>> {
    let mut rest = text.trim_start_matches(is_separator);
    let is_count_first = rest
        .starts_with(|c: char| c.is_ascii_digit() || BRACKETS.iter().any(|bracket| bracket.0 == c));
    (1usize..).map_while(move |number| {
        let text = std::mem::take(&mut rest);
        if text.is_empty() {
            return None;
        }
        let Some((token, after)) = read_one(text, is_count_first) else {
            return Some(Err(Error::new(tr!(
                rle_bad_token,
                number,
                typed = excerpt(text)
            ))));
        };
        let typed = || excerpt(&text[..text.len() - after.len()]);
        if token.count == 0 {
            return Some(Err(Error::new(tr!(
                rle_count_of_zero,
                number,
                typed = typed()
            ))));
        }
        if unit == Unit::Chars && token.name != END && !is_one_cluster(&token.name) {
            return Some(Err(Error::new(tr!(
                rle_several_symbols,
                number,
                typed = typed()
            ))));
        }
        rest = after.trim_start_matches(is_separator);
        Some(Ok(token))
    })
}
