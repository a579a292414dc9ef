//! Tables in LaTeX.

use super::notation::{Column, Content, Notation, Sheet, headings};
use crate::latex::escape;
use crate::symbol::spelled_out;

use huffscope_codes::Pace;

/// With its heading, a table of so many rows fills an article's page.
const ROWS_ON_A_PAGE: usize = 44;

struct Tabular {
    /// A `tabular` cannot break, and what runs off its page is lost without a word.
    is_long: bool,
}

/// The sheet as a LaTeX table. One that is too long for a page can break across pages.
pub async fn write(mut sheet: Sheet<'_>, pace: &Pace) -> String {
    let first: Vec<Vec<String>> = sheet.rows.by_ref().take(ROWS_ON_A_PAGE + 1).collect();
    let notation = Tabular {
        is_long: first.len() > ROWS_ON_A_PAGE,
    };
    Sheet::new(sheet.columns, first.into_iter().chain(sheet.rows))
        .write(&notation, pace)
        .await
}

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
        let top = format!("{{{alignment}}}\n\\hline\n{headings}\\hline\n");
        if self.is_long {
            format!("% Needs \\usepackage{{longtable}}\n\\begin{{longtable}}{top}\\endhead\n")
        } else {
            format!("\\begin{{tabular}}{top}")
        }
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
        if self.is_long {
            "\\hline\n\\end{longtable}\n"
        } else {
            "\\hline\n\\end{tabular}\n"
        }
    }
}
