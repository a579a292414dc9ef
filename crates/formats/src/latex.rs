//! Text for plain pdflatex, with no font packages.

use crate::symbol::code_point;

/// Escapes text that has no unseen characters left. What pdflatex cannot set is written as its code point.
pub fn escape(text: &str) -> String {
    let mut out = String::new();
    for c in text.chars() {
        match c {
            '&' | '%' | '$' | '#' | '_' | '{' | '}' => out.extend(['\\', c]),
            // Braced so that they start no ligature or optional argument.
            '-' | '[' | ']' | '*' | '`' | '\'' => out.extend(['{', c, '}']),
            '\\' => out += "\\textbackslash{}",
            '~' => out += "\\textasciitilde{}",
            '^' => out += "\\textasciicircum{}",
            '<' => out += "\\textless{}",
            '>' => out += "\\textgreater{}",
            '|' => out += "\\textbar{}",
            '"' => out += "\\texttt{\\char34}",
            '␣' => out += "\\textvisiblespace{}",
            '↵' => out += "$\\hookleftarrow$",
            '⇥' => out += "$\\rightarrow\\!\\mid$",
            '…' => out += "\\ldots{}",
            '×' => out += "$\\times$",
            '−' => out += "$-$",
            '–' => out += "--",
            'Ð' | 'Þ' | 'ð' | 'þ' | '÷' => out += &code_point(c),
            ' '..='~' | 'À'..='ÿ' => out.push(c),
            _ => out += &format!("\\mbox{{\\scriptsize {}}}", code_point(c)),
        }
    }
    out
}
