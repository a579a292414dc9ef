//! The escapes in programs' strings.

/// The names of the first 33 characters of ASCII, as Haskell has them.
const CONTROL_NAMES: &str = "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP";

/// The character, if the escape stands for one, and the length of what follows the backslash.
pub(crate) type Escape = (Option<char>, usize);

/// At most `most` digits, after `skip` bytes.
fn number(text: &str, skip: usize, radix: u32, most: usize) -> Option<(u32, usize)> {
    let digits = text
        .get(skip..)?
        .chars()
        .take(most)
        .take_while(|c| c.is_digit(radix))
        .count();
    let end = skip + digits;
    Some((u32::from_str_radix(&text[skip..end], radix).ok()?, end))
}

fn numbered(text: &str, skip: usize, radix: u32, most: usize) -> Option<Escape> {
    let (code, length) = number(text, skip, radix, most)?;
    Some((Some(char::from_u32(code)?), length))
}

/// Those that Haskell and the family of C have in common.
fn letter(c: char) -> Option<Escape> {
    let meant = match c {
        'a' => '\u{7}',
        'b' => '\u{8}',
        'f' => '\u{c}',
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        'v' => '\u{b}',
        '\\' | '\'' | '"' => c,
        _ => return None,
    };
    Some((Some(meant), 1))
}

/// Every escape of the Haskell 2010 report, section 2.6. `text` follows the backslash.
pub(crate) fn haskell(text: &str) -> Option<Escape> {
    let mut chars = text.chars();
    match chars.next()? {
        '&' => Some((None, 1)),
        '^' => {
            let c = chars.next().filter(|c| ('@'..='_').contains(c))?;
            Some((Some(char::from(c as u8 - b'@')), 2))
        }
        'x' => numbered(text, 1, 16, usize::MAX),
        'o' => numbered(text, 1, 8, usize::MAX),
        '0'..='9' => numbered(text, 0, 10, usize::MAX),
        c if c.is_whitespace() => {
            let after_gap = text.trim_start().strip_prefix('\\')?;
            Some((None, text.len() - after_gap.len()))
        }
        // SOH is listed before SO, which it starts with.
        c => letter(c).or_else(|| {
            let mut names = CONTROL_NAMES
                .split(' ')
                .zip('\0'..)
                .chain([("DEL", '\u{7f}')]);
            names
                .find(|(name, _)| text.starts_with(name))
                .map(|(name, c)| (Some(c), name.len()))
        }),
    }
}

/// `\u00e9`, or two of them for a character past U+FFFF, as JSON and Java write it.
fn utf16(text: &str) -> Option<Escape> {
    let (high, length) = number(text, 1, 16, 4)?;
    if let Some(c) = char::from_u32(high) {
        return Some((Some(c), length));
    }
    let (low, more) = number(text[length..].strip_prefix("\\u")?, 0, 16, 4)?;
    let c = char::decode_utf16([high as u16, low as u16]).next()?.ok()?;
    Some((Some(c), length + 2 + more))
}

/// An escape of any of the languages read. They differ only over digits, which are octal in C and decimal in
/// Haskell. Programs print octal with a leading zero, and Haskell never does.
pub(crate) fn any(text: &str) -> Option<Escape> {
    match text.chars().next()? {
        'u' if text.starts_with("u{") => {
            let (c, length) = numbered(text, 2, 16, 6)?;
            text[length..].starts_with('}').then_some((c, length + 1))
        }
        'u' => utf16(text),
        'U' if text.starts_with("U0") => numbered(text, 1, 16, 8),
        'x' => numbered(text, 1, 16, 2),
        '0' => numbered(text, 0, 8, 3),
        's' => Some((Some(' '), 1)),
        c @ ('/' | '`' | '?' | '$') => Some((Some(c), 1)),
        c if c.is_whitespace() => None,
        _ => haskell(text),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn haskell_has_names_controls_and_three_radixes() {
        let cases = [
            ("f", '\u{c}'),
            ("NUL", '\0'),
            ("SOH", '\u{1}'),
            ("SO", '\u{e}'),
            ("ESC", '\u{1b}'),
            ("SP", ' '),
            ("DEL", '\u{7f}'),
            ("^A", '\u{1}'),
            ("o101", 'A'),
            ("x41", 'A'),
            ("955", 'λ'),
        ];
        for (text, c) in cases {
            assert_eq!(haskell(text), Some((Some(c), text.len())), "{text}");
        }
        assert_eq!(haskell(" \n \\x"), Some((None, 4)));
        assert_eq!(haskell("1114112"), None);
    }

    #[test]
    fn other_languages_have_unicode_and_octal() {
        let cases = [
            ("u00e9", 'é'),
            (r"ud83d\ude00", '😀'),
            ("U0001f600", '😀'),
            ("u{1a}", '\u{1a}'),
            ("xe9", 'é'),
            ("012", '\n'),
            ("0", '\0'),
        ];
        for (text, c) in cases {
            assert_eq!(any(text), Some((Some(c), text.len())), "{text}");
        }
        assert_eq!(any("ud83d"), None);
    }
}
