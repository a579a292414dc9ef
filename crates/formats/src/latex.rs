//! Text for plain pdflatex, with no font packages, and such text read back.

use crate::symbol::{code_point, named_by_code_point};

/// The characters that take a command.
const COMMANDS: [(char, &str); 16] = [
    ('¡', "\\textexclamdown{}"),
    ('¿', "\\textquestiondown{}"),
    ('\\', "\\textbackslash{}"),
    ('~', "\\textasciitilde{}"),
    ('^', "\\textasciicircum{}"),
    ('<', "\\textless{}"),
    ('>', "\\textgreater{}"),
    ('|', "\\textbar{}"),
    ('"', "\\texttt{\\char34}"),
    ('␣', "\\textvisiblespace{}"),
    ('↵', "$\\hookleftarrow$"),
    ('⇥', "$\\rightarrow\\!\\mid$"),
    ('…', "\\ldots{}"),
    ('×', "$\\times$"),
    ('−', "$-$"),
    ('–', "--"),
];
const SMALL: &str = "\\mbox{\\scriptsize ";
/// Commands that change only how text looks, with the start of their names.
const STYLES: &[&str] = &[
    "text", "math", "emph", "mbox", "bf", "it", "tt", "rm", "small",
];

/// Escapes text that has no unseen characters left. What pdflatex cannot set is written as its code point.
pub fn escape(text: &str) -> String {
    let mut out = String::new();
    for c in text.chars() {
        if let Some((_, command)) = COMMANDS.iter().find(|command| command.0 == c) {
            out += command;
            continue;
        }
        match c {
            '&' | '%' | '$' | '#' | '_' | '{' | '}' => out.extend(['\\', c]),
            // Braced so that they start no ligature or optional argument.
            '-' | '[' | ']' | '*' | '`' | '\'' => out.extend(['{', c, '}']),
            'Ð' | 'Þ' | 'ð' | 'þ' | '÷' => out += &code_point(c),
            ' '..='~' | 'À'..='ÿ' => out.push(c),
            _ => out += &format!("{SMALL}{}}}", code_point(c)),
        }
    }
    out
}

/// About how wide the [escaped](escape) text is in Computer Modern at 10 points, and seldom less than it is.
pub(crate) fn width(text: &str) -> f32 {
    let of = |c: char| match c {
        'f' | 'i' | 'j' | 'l' | 'r' | 's' | 't' | '.' | ',' | '/' => 3.9,
        'm' | 'w' | 'M' | 'W' => 10.3,
        'a'..='z' | '0'..='9' => 5.4,
        _ if escape(c.encode_utf8(&mut [0; 4])).contains("U+") => 5.0 * code_point(c).len() as f32,
        _ => 8.0,
    };
    text.chars().map(of).sum()
}

/// What follows the argument in braces that `text` starts with, and any option in brackets.
pub(crate) fn after_argument(text: &str) -> Option<&str> {
    if let Some(option) = text.strip_prefix('[') {
        return Some(&option[option.chars().take(8).collect::<String>().find(']')? + 1..]);
    }
    let mut depth = 1;
    let closes = |c: char| {
        depth += i32::from(c == '{') - i32::from(c == '}');
        depth == 0
    };
    // One that is never closed takes the rest, which keeps reading linear.
    Some(
        text.strip_prefix('{')?
            .split_once(closes)
            .map_or("", |(_, rest)| rest),
    )
}

/// Reads the command that `text` starts with into `out`, and returns what follows.
fn read_command<'a>(text: &'a str, out: &mut String) -> &'a str {
    let name = &text[1..];
    let (name, rest) = name.split_at(
        name.find(|c: char| !c.is_ascii_alphabetic())
            .unwrap_or(name.len()),
    );
    let mut chars = rest.chars();
    match name {
        "" => {
            out.extend(chars.next().filter(|c| !",;!".contains(*c)));
            return chars.as_str();
        }
        "verb" => {
            let verbatim = chars.next().map(|mark| {
                chars
                    .as_str()
                    .split_once(mark)
                    .unwrap_or((chars.as_str(), ""))
            });
            let (content, rest) = verbatim.unwrap_or_default();
            *out += content;
            return rest;
        }
        "multicolumn" => {
            return after_argument(rest)
                .and_then(after_argument)
                .unwrap_or(rest);
        }
        _ if STYLES.iter().any(|style| name.starts_with(style)) => return rest.trim_start(),
        _ => *out += &text[..=name.len()],
    }
    rest
}

/// The text that LaTeX would set. A command that is not known stays as it is.
pub(crate) fn unescape(mut text: &str) -> String {
    let mut out = String::new();
    while let Some(c) = text.chars().next() {
        let command = |&(c, command): &(char, &str)| {
            let rest = text
                .strip_prefix(command)
                .or_else(|| text.strip_prefix(command.strip_suffix("{}")?));
            Some((c, rest?))
        };
        let small = || {
            let (c, rest) = named_by_code_point(text.strip_prefix(SMALL)?)?;
            Some((c, rest.strip_prefix('}')?))
        };
        text = match COMMANDS.iter().find_map(command).or_else(small) {
            Some((meant, rest)) => {
                out.push(meant);
                rest
            }
            None if c == '\\' => read_command(text, &mut out),
            None => {
                out.extend(Some(c).filter(|c| !"{}$".contains(*c)));
                &text[c.len_utf8()..]
            }
        };
    }
    out
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_is_escaped_reads_back() {
        let text: String = (' '..='~').chain("␣↵⇥…×−–é中😀--".chars()).collect();
        assert_eq!(unescape(&escape(&text)), text);
    }

    #[test]
    fn styles_go_and_other_commands_stay() {
        let cells = [
            r"\textbf{a}",
            r"$x_{12}$",
            r"\verb|{|",
            r"\multicolumn{1}{c}{Symbol}",
            r"$\alpha$",
        ];
        assert_eq!(cells.map(unescape), ["a", "x_12", "{", "Symbol", r"\alpha"]);
    }
}
