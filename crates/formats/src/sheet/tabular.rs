//! Tables in LaTeX.

use super::notation::{Column, Content, Notation, headings};
use crate::latex::escape;
use crate::symbol::spelled_out;

pub struct Tabular;

impl Notation for Tabular {
    fn head(&self, columns: &[Column]) -> String {
        let align = |column: &Column| {
            if column.content == Content::Number {
                'r'
            } else {
                'l'
            }
        };
        let alignment: String = columns.iter().map(align).collect();
        let headings = self.line(&headings(columns));
        format!("\\begin{{tabular}}{{{alignment}}}\n\\hline\n{headings}\\hline\n")
    }

    fn cell(&self, text: &str, content: Content) -> String {
        match content {
            Content::Symbol => escape(&spelled_out(text)),
            Content::Digits => format!("\\texttt{{{}}}", escape(text)),
            Content::Text | Content::Prose | Content::Number => escape(text),
        }
    }

    fn line(&self, cells: &[String]) -> String {
        cells.join(" & ") + " \\\\\n"
    }

    fn foot(&self) -> &'static str {
        "\\hline\n\\end{tabular}\n"
    }
}
