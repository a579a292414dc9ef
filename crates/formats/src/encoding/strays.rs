//! A few bytes that do not belong in a text.

use huffscope_codes::Pace;

const CHUNK: usize = 1 << 20;
/// Bytes are not UTF-8 once their strays outnumber their good characters by so many.
const HOPELESS: usize = 64;

/// A place in a text, from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Spot {
    /// Counted from 1.
    pub line: usize,
    /// Within the line, counted from 1.
    pub character: usize,
}

impl Spot {
    fn after(before: &str) -> Self {
        let line = before.rsplit(['\n', '\r']).next().unwrap_or_default();
        Self {
            line: 1 + before
                .matches('\n')
                .count()
                .max(before.matches('\r').count()),
            character: 1 + line.chars().count(),
        }
    }
}

/// The bytes or characters of a text that do not belong in it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Strays {
    /// How many there are.
    pub count: usize,
    /// Where the first one is.
    pub first: Spot,
}

/// The NULs in a text.
pub fn nuls(text: &str) -> Option<Strays> {
    let first = text.find('\0')?;
    Some(Strays {
        count: text[first..].matches('\0').count(),
        first: Spot::after(&text[..first]),
    })
}

/// Text that is UTF-8 but for a few bytes, each of which is read by `stray`. `None` if it is not mostly UTF-8,
/// or wholly so.
pub async fn mend_utf8(
    bytes: &[u8],
    stray: impl Fn(u8) -> char,
    pace: &Pace,
) -> Option<(String, Strays)> {
    let mut text = String::new();
    let (mut good, mut count, mut first) = (0, 0, None);
    let mut rest = bytes;
    while !rest.is_empty() {
        let is_inside_character =
            |&at: &usize| rest.get(at).is_some_and(|byte| byte & 0xC0 == 0x80);
        let end = (CHUNK..CHUNK + 3)
            .find(|at| !is_inside_character(at))
            .unwrap_or(CHUNK + 3);
        let (chunk, after) = rest.split_at(end.min(rest.len()));
        for part in chunk.utf8_chunks() {
            text += part.valid();
            good += part.valid().bytes().filter(|&byte| byte >= 0xC0).count();
            for &byte in part.invalid() {
                first.get_or_insert_with(|| Spot::after(&text));
                text.push(stray(byte));
                count += 1;
            }
            if count > good + HOPELESS {
                return None;
            }
        }
        rest = after;
        pace.rest(bytes.len() - rest.len(), bytes.len()).await;
    }
    // In other encodings too, some pairs of bytes happen to be UTF-8.
    (good + 1 >= 2 * count).then_some((
        text,
        Strays {
            count,
            first: first?,
        },
    ))
}

#[cfg(test)]
mod tests {
    use super::*;
    use huffscope_codes::finish;

    fn mended(bytes: &[u8]) -> Option<(String, Strays)> {
        finish(mend_utf8(bytes, char::from, &Pace::default()))
    }

    #[test]
    fn one_stray_byte_leaves_the_rest_as_utf8() {
        let strays = Strays {
            count: 1,
            first: Spot {
                line: 2,
                character: 3,
            },
        };
        assert_eq!(
            mended(b"caf\xC3\xA9\r\nna\xEFve"),
            Some(("café\r\nnaïve".into(), strays))
        );
    }

    #[test]
    fn text_with_no_utf8_in_it_is_not_mended() {
        assert_eq!(mended(b"caf\xE9"), None);
    }

    #[test]
    fn a_character_across_two_chunks_stays_whole() {
        let bytes = ["x".repeat(CHUNK - 1).as_bytes(), "😀".as_bytes(), b"\xE9"].concat();
        assert!(mended(&bytes).unwrap().0.ends_with("x😀é"));
    }
}
