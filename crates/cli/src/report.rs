//! What the page would say beside the input. The command says it on standard error.

use huffscope_core::Error;
use huffscope_core::i18n::plain;
use huffscope_core::page::Note;
use std::io::Write;

#[derive(Default)]
pub struct Report {
    /// Each with whether it is a warning.
    lines: Vec<(String, bool)>,
}

impl Report {
    pub fn note(&mut self, text: impl Into<String>) {
        self.lines.push((text.into(), false));
    }

    pub fn warn(&mut self, text: impl Into<String>) {
        self.lines.push((text.into(), true));
    }

    pub fn add<'a>(&mut self, notes: impl IntoIterator<Item = &'a Note>) {
        self.lines.extend(
            notes
                .into_iter()
                .map(|note| (plain(&note.text), note.is_warning)),
        );
    }

    /// Prints it all. Fails if it `is_strict` and there was a warning.
    pub fn print(&self, is_strict: bool) -> Result<(), Error> {
        for (text, is_warning) in &self.lines {
            let kind = if *is_warning { "warning" } else { "note" };
            writeln!(std::io::stderr(), "{kind}: {text}").ok();
        }
        if is_strict && self.lines.iter().any(|&(_, is_warning)| is_warning) {
            return Err(Error::new("There was a warning, and --strict was given."));
        }
        Ok(())
    }
}
