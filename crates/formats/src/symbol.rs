//! Names for symbols that have no shape of their own.

use crate::text::clipped;
use huffscope_codes::{Source, Unit};
use unicode_segmentation::UnicodeSegmentation;

/// Joins or modifies its neighbours: unseen, but part of how an emoji or a word looks.
fn is_joiner(c: char) -> bool {
    matches!(c, '\u{200c}' | '\u{200d}' | '\u{fe00}'..='\u{fe0f}' | '\u{e0020}'..='\u{e01ef}')
}

fn is_invisible(c: char) -> bool {
    c.is_control()
        || c.is_whitespace()
        || is_joiner(c)
        || matches!(c, '\u{ad}' | '\u{34f}' | '\u{61c}' | '\u{180e}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}')
        || matches!(c, '\u{2060}'..='\u{206f}' | '\u{3164}' | '\u{feff}' | '\u{fff9}'..='\u{fffb}' | '\u{fffe}' | '\u{ffff}')
}

/// Rewrites `symbol`, giving `write` each character and whether it would go unseen there.
pub(crate) fn rewrite(symbol: &str, write: &dyn Fn(char, bool, &mut String)) -> String {
    let mut out = String::new();
    let mut after_shape = false;
    for c in symbol.chars() {
        let unseen = is_invisible(c) && !(after_shape && is_joiner(c));
        write(c, unseen, &mut out);
        after_shape = !unseen && !c.is_ascii();
    }
    out
}

pub(crate) fn code_point(c: char) -> String {
    format!("U+{:04X}", u32::from(c))
}

/// The whole symbol, with ␣, ⇥, ↵ or U+001A in place of what could not be seen.
pub fn spelled_out(symbol: &str) -> String {
    rewrite(symbol, &|c, unseen, out| match c {
        ' ' => out.push('␣'),
        '\t' => out.push('⇥'),
        '\n' => out.push('↵'),
        _ if unseen => out.push_str(&code_point(c)),
        '\u{300}'..='\u{36f}' if out.is_empty() => out.extend(['◌', c]),
        _ => out.push(c),
    })
}

/// The character that `text` starts by naming, as in `U+001A`, and what follows.
pub(crate) fn named_by_code_point(text: &str) -> Option<(char, &str)> {
    let digits = text.strip_prefix("U+")?;
    let length = digits
        .bytes()
        .take(6)
        .take_while(u8::is_ascii_hexdigit)
        .count();
    let c = char::from_u32(u32::from_str_radix(&digits[..length], 16).ok()?)?;
    (length >= 4).then_some((c, &digits[length..]))
}

/// The inverse of [`spelled_out`]: reads ␣, ⇥, ↵ and U+001A as the characters that they name.
pub fn unspelled(spelled: &str) -> String {
    let mut rest = spelled
        .strip_prefix('◌')
        .filter(|mark| !mark.is_empty())
        .unwrap_or(spelled);
    let mut symbol = String::new();
    while let Some(first) = rest.chars().next() {
        let unmarked = match first {
            '␣' => ' ',
            '⇥' => '\t',
            '↵' => '\n',
            c => c,
        };
        let (c, after) = named_by_code_point(rest).unwrap_or((unmarked, &rest[first.len_utf8()..]));
        symbol.push(c);
        rest = after;
    }
    symbol
}

/// A symbol as the page shows it. The spaces between the words of a name such as `end of block` need no mark.
pub fn visible(symbol: &str) -> String {
    let name = clipped(symbol, 24);
    let is_phrase = name.contains(' ')
        && name
            .graphemes(true)
            .nth(Unit::Triples.block_size())
            .is_some()
        && !name.split(' ').any(str::is_empty);
    if is_phrase {
        Vec::from_iter(name.split(' ').map(spelled_out)).join(" ")
    } else {
        spelled_out(&name)
    }
}

/// The start of something typed, fit to be quoted in a message.
pub fn excerpt(text: &str) -> String {
    spelled_out(&clipped(text, 40)).replace(['␣', '⇥'], " ")
}

/// A, B, … Z, AA, AB, …: the names of a list that gives none.
pub(crate) fn letter_name(index: usize) -> String {
    let mut name = String::new();
    let mut rest = index + 1;
    while rest > 0 {
        name.insert(0, char::from(b'A' + ((rest - 1) % 26) as u8));
        rest = (rest - 1) / 26;
    }
    name
}

pub(crate) fn has_letter_names(source: &Source) -> bool {
    source
        .symbols()
        .all(|symbol| source.name(symbol) == letter_name(symbol))
}

/// Writes an unseen character as weight lists and pre-order strings do.
pub(crate) fn escape(c: char, out: &mut String) {
    match c {
        '\n' => out.push_str("\\n"),
        '\t' => out.push_str("\\t"),
        _ => out.push_str(&format!("\\u{{{:x}}}", u32::from(c))),
    }
}

/// Reads the escape at the start of `text`, which follows a backslash: its character and its length.
pub(crate) fn unescape(text: &str) -> Option<(char, usize)> {
    match text.chars().next()? {
        'n' => Some(('\n', 1)),
        't' => Some(('\t', 1)),
        's' => Some((' ', 1)),
        'u' => {
            let rest = text.strip_prefix("u{")?;
            let digits = &rest[..rest.bytes().take(7).position(|byte| byte == b'}')?];
            Some((
                char::from_u32(u32::from_str_radix(digits, 16).ok()?)?,
                digits.len() + 3,
            ))
        }
        c @ ('\\' | '"' | '*' | '$' | '{' | '}') => Some((c, 1)),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_space_is_marked_unless_it_parts_the_words_of_a_name() {
        assert_eq!(
            [" ", "a b", "the ", "end of block"].map(visible),
            ["␣", "a␣b", "the␣", "end of block"]
        );
    }
}
