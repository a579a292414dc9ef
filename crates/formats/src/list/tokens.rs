//! The tokens that programs' literals and prose have in common.

use crate::{numeral, quotes};
use huffscope_codes::text::stands_alone;
use std::borrow::Cow;
use std::ops::Range;

/// More than any list within the limits has, and it bounds the memory that a text can claim.
const MAX_TOKENS: usize = 1 << 20;
/// Each before those that it starts with.
const LINKS: &[&str] = &[
    "-->",
    "->",
    "==>",
    "=>",
    "<-",
    ":=",
    "::",
    ":",
    "=",
    "：",
    "＝",
    "→",
    "⇒",
    "⟶",
    "↦",
    "➔",
    "➜",
    "---",
    "--",
    "-",
    "–",
    "—",
    "‐",
    "‑",
    "−",
    "－",
    "…",
    "\\to",
    "\\rightarrow",
    "\\Rightarrow",
    "\\mapsto",
];
/// Markdown's and LaTeX's, which change only how a list looks.
const MARKUP: &[&str] = &[
    "**", "$", "\\left", "\\right", "\\qquad", "\\quad", "\\item", "\\,", "\\;", "\\ ",
];
const OPENING: &str = "([{（［｛【⟨";
const CLOSING: &str = ")]}）］｝】⟩";
const COMMAS: &str = ",，、،";
const SEMICOLONS: &str = ";；؛";
const STOPS: &str = ".。．؟";
const NAMED_CHARACTERS: [(&str, &str); 3] = [("space", " "), ("newline", "\n"), ("tab", "\t")];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Kind {
    /// A word, or a sign that is nothing else here.
    Word,
    Number,
    Quoted,
    /// What joins a symbol to its value: a colon, an arrow, a dash.
    Link,
    Open,
    Close,
    Comma,
    Semicolon,
    Stop,
    LineEnd,
}

#[derive(Debug)]
pub(super) struct Token<'a> {
    pub(super) kind: Kind,
    /// Without quotes and escapes.
    pub(super) text: Cow<'a, str>,
    pub(super) span: Range<usize>,
}

impl Token<'_> {
    /// Whether it could be a symbol or a value.
    pub(super) fn is_item(&self) -> bool {
        matches!(self.kind, Kind::Word | Kind::Number | Kind::Quoted)
    }

    pub(super) fn is_separator(&self) -> bool {
        matches!(self.kind, Kind::Comma | Kind::Semicolon | Kind::LineEnd)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Dialect {
    pub(super) has_comments: bool,
    /// Whether a comma between digits is part of a number.
    pub(super) decimal_commas: bool,
}

/// Whether `c` is of a script that puts no space between its words and a Latin letter or a number.
pub(super) fn is_unspaced(c: char) -> bool {
    matches!(c, '\u{3040}'..='\u{9fff}' | '\u{ac00}'..='\u{d7a3}')
}

fn is_letter(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

/// Whether `text` goes on as an entry does after its symbol: with a colon or = and then a digit.
fn starts_with_value(text: &str) -> bool {
    let after_link = text
        .trim_start_matches([' ', '\t'])
        .strip_prefix([':', '=']);
    after_link.is_some_and(|rest| {
        rest.trim_start_matches([' ', '\t'])
            .starts_with(|c: char| c.is_ascii_digit())
    })
}

/// The length of a short bracket that `text` starts with, as in `P(a)` and `a_{12}`.
fn bracket_length(text: &str, open: char, close: char) -> Option<usize> {
    let (at, _) = text
        .strip_prefix(open)?
        .char_indices()
        .take(16)
        .find(|&(_, c)| c == close)?;
    Some(at + 2)
}

fn word_length(text: &str) -> usize {
    let is_of_unspaced = text.starts_with(is_unspaced);
    let goes_on = |c: char| is_letter(c) && is_unspaced(c) == is_of_unspaced;
    let mut at = text.chars().next().map_or(0, char::len_utf8);
    let is_sign = !text.starts_with(|c| is_letter(c) || c == '\\');
    let mut is_joined = false;
    while let Some(c) = text[at..].chars().next() {
        let after = &text[at + c.len_utf8()..];
        // Inside a word, as in don't, np.array and e-mail.
        let is_inner = "'’.-".contains(c)
            && after.starts_with(char::is_alphabetic)
            && text[..at].ends_with(char::is_alphabetic);
        at += match bracket_length(&text[at..], '{', '}') {
            Some(subscript) if text[..at].ends_with('_') => subscript,
            _ if is_joined
                || !is_sign && (goes_on(c) || is_inner)
                || !is_letter(c) && !stands_alone(c) =>
            {
                c.len_utf8()
            }
            _ => break,
        };
        is_joined = c == '\u{200d}';
    }
    let argument = bracket_length(&text[at..], '(', ')').filter(|length| {
        text[at + length..]
            .trim_start_matches([' ', '$'])
            .starts_with(['=', '＝'])
    });
    at + argument.unwrap_or(0)
}

struct Lexer<'a> {
    text: &'a str,
    at: usize,
    dialect: Dialect,
    tokens: Vec<Token<'a>>,
    /// For a kind of quote, how far a string was looked for in vain. Looking again would take quadratic time.
    searched: Vec<(char, usize)>,
}

impl<'a> Lexer<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn push_as(&mut self, kind: Kind, text: Cow<'a, str>, length: usize) {
        self.tokens.push(Token {
            kind,
            text,
            span: self.at..self.at + length,
        });
        self.at += length;
    }

    fn push(&mut self, kind: Kind, length: usize) {
        self.push_as(kind, self.rest()[..length].into(), length);
    }

    /// Programs print symbols bare, as in Java's `{ =3, ,=1, a=5}`. A sign or a space is a symbol where one is due
    /// and a value follows.
    fn bare_symbol(&mut self, c: char) -> bool {
        let last = self.tokens.last();
        let gap = &self.text[last.map_or(0, |last| last.span.end)..self.at];
        let is_due = match last.map(|last| last.kind) {
            None | Some(Kind::LineEnd | Kind::Open) => gap.is_empty(),
            Some(Kind::Comma) => gap == " " || gap.is_empty() && !c.is_whitespace(),
            Some(_) => false,
        };
        let opens_a_map = self.rest().starts_with("{ =");
        let is_symbol = is_due
            && !is_letter(c)
            && !opens_a_map
            && starts_with_value(&self.rest()[c.len_utf8()..]);
        if is_symbol {
            self.push(Kind::Quoted, c.len_utf8());
        }
        is_symbol
    }

    fn comment_length(&self) -> Option<usize> {
        let rest = Some(self.rest()).filter(|_| self.dialect.has_comments)?;
        if rest.starts_with("/*") {
            return Some(rest.find("*/").map_or(rest.len(), |end| end + 2));
        }
        // Haskell's type signature says no more than a comment does.
        let is_comment = ["//", "# ", "% ", "-- ", ";;", ":: "]
            .iter()
            .any(|start| rest.starts_with(start));
        is_comment.then(|| rest.find('\n').unwrap_or(rest.len()))
    }

    fn quoted(&mut self, open: char) {
        let is_searched = self
            .searched
            .iter()
            .any(|&(quote, end)| quote == open && self.at < end);
        let string = if is_searched {
            Err(0)
        } else {
            quotes::string(self.rest())
        };
        if let Err(length @ 1..) = string {
            self.searched.retain(|&(quote, _)| quote != open);
            self.searched.push((open, self.at + length));
        }
        // In Scheme's `'(a) '(b)` the quotes do not pair up.
        let is_schemes = self.rest().starts_with("'(") && !self.rest().starts_with("'('");
        match string
            .ok()
            .filter(|_| !is_schemes)
            .or_else(|| quotes::character(self.rest()))
        {
            Some((content, length)) => self.push_as(Kind::Quoted, content.into(), length),
            None if open == '\'' => self.at += 1,
            None => self.push(Kind::Word, open.len_utf8()),
        }
    }

    /// Scheme's `#\a` and `#\space`.
    fn scheme_character(&mut self, name: &'a str) {
        let name = &name[..word_length(name)];
        let named = NAMED_CHARACTERS.into_iter().find(|named| named.0 == name);
        self.push_as(
            Kind::Quoted,
            named.map_or(name, |named| named.1).into(),
            2 + name.len(),
        );
    }

    fn number(&mut self) -> bool {
        let rest = self.rest();
        // In "a-5" the dash is a link, and in "a -5" a minus.
        let follows_item = self.tokens.last().is_some_and(|last| {
            last.span.end == self.at && (last.is_item() || last.kind == Kind::Close)
        });
        let length = numeral::length(rest, self.dialect.decimal_commas)
            .filter(|_| !(follows_item && rest.starts_with(['-', '−', '－'])));
        let Some(length) = length else {
            return false;
        };
        let ends = |at: usize| !rest[at..].starts_with(|c| is_letter(c) && !is_unspaced(c));
        let has_suffix = self.dialect.has_comments
            && rest[length..].starts_with(['f', 'F', 'L', 'u', 'U'])
            && ends(length + 1);
        if has_suffix || ends(length) {
            self.push_as(
                Kind::Number,
                rest[..length].into(),
                length + usize::from(has_suffix),
            );
        } else {
            self.push(Kind::Word, length + word_length(&rest[length..]));
        }
        true
    }

    fn word(&mut self) {
        let rest = self.rest();
        // The prefix of a string, as in b'a'.
        if rest.starts_with(['b', 'u', 'L'])
            && rest[1..].starts_with(['\'', '"'])
            && quotes::character(&rest[1..]).is_some()
        {
            self.at += 1;
        } else {
            self.push(Kind::Word, word_length(rest));
        }
    }

    fn next(&mut self, c: char) {
        let rest = self.rest();
        let starting = |these: &[&str]| {
            these
                .iter()
                .find(|start| rest.starts_with(**start))
                .map(|start| start.len())
        };
        if self.bare_symbol(c) || self.number() {
            return;
        }
        if let Some(length) = self.comment_length() {
            return self.at += length;
        }
        if let Some(length) = starting(LINKS) {
            return self.push(Kind::Link, length);
        }
        if let Some(length) = starting(MARKUP) {
            return self.at += length;
        }
        match c {
            '\n' => self.push(Kind::LineEnd, 1),
            '\\' if rest.starts_with("\\\\") => self.push(Kind::LineEnd, 2),
            '\\' if rest[1..].starts_with(['{', '}']) => self.at += 1,
            '#' if rest.starts_with("#\\") => self.scheme_character(&rest[2..]),
            '.' if rest.starts_with("..") => {
                self.push(Kind::Link, rest.len() - rest.trim_start_matches('.').len())
            }
            _ if c.is_whitespace()
                || matches!(c, '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{feff}') =>
            {
                self.at += c.len_utf8()
            }
            _ if quotes::opens(c) => self.quoted(c),
            _ if OPENING.contains(c) => self.push(Kind::Open, c.len_utf8()),
            _ if CLOSING.contains(c) => self.push(Kind::Close, c.len_utf8()),
            _ if COMMAS.contains(c) => self.push(Kind::Comma, c.len_utf8()),
            _ if SEMICOLONS.contains(c) => self.push(Kind::Semicolon, c.len_utf8()),
            _ if STOPS.contains(c) => self.push(Kind::Stop, c.len_utf8()),
            _ => self.word(),
        }
    }
}

/// `None` if there are too many.
pub(super) fn read(text: &str, dialect: Dialect) -> Option<Vec<Token<'_>>> {
    let mut lexer = Lexer {
        text,
        at: 0,
        dialect,
        tokens: Vec::new(),
        searched: Vec::new(),
    };
    while let Some(c) = lexer.rest().chars().next() {
        lexer.next(c);
        if lexer.tokens.len() > MAX_TOKENS {
            return None;
        }
    }
    Some(lexer.tokens)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn spelled(text: &str) -> String {
        let tokens = read(
            text,
            Dialect {
                has_comments: true,
                decimal_commas: false,
            },
        )
        .unwrap();
        tokens
            .iter()
            .map(|token| &*token.text)
            .collect::<Vec<_>>()
            .join("|")
    }

    #[test]
    fn a_sign_is_a_symbol_where_a_value_follows() {
        assert_eq!(
            spelled("{ =3, ,=1, ==2, (=4}"),
            "{| |=|3|,|,|=|1|,|=|=|2|,|(|=|4|}"
        );
    }

    #[test]
    fn a_dash_is_a_link_unless_it_is_a_minus() {
        assert_eq!(spelled("a-5 b - 6 c -7 e-mail"), "a|-|5|b|-|6|c|-7|e-mail");
    }

    #[test]
    fn words_keep_their_arguments_and_end_where_the_script_changes() {
        assert_eq!(
            spelled("P(a) = ½ x_{1} 频率为5次"),
            "P(a)|=|½|x_{1}|频率为|5|次"
        );
    }
}
