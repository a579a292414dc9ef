//! What a compressed file holds, and which of its codes is on show.

use crate::error::Result;
use crate::i18n::tr;
use crate::on_demand::on_demand;
use crate::scenario::{Document, FileSelection};
use huffscope_codes::{Codebook, Pace, Source};
use huffscope_formats::compressed;
use huffscope_formats::compressed::{Survey, Table};
use std::rc::Rc;

pub(crate) struct CompressedFile {
    pub(crate) survey: Rc<Survey>,
    /// The number of the table that was chosen, and its code. `None` if the file has none.
    pub(crate) chosen: Option<(usize, Codebook)>,
}

impl CompressedFile {
    pub(crate) fn table(&self) -> Option<(&Table, &Codebook)> {
        self.chosen
            .as_ref()
            .map(|(number, book)| (&self.survey.tables[*number], book))
    }
}

/// It has no weights if the file's data was not counted.
fn codebook(survey: &Survey, number: usize) -> Result<Codebook> {
    let book = survey.tables[number].codebook()?;
    if survey.remark.is_none() {
        return Ok(book);
    }
    let counted = book.source();
    let mut symbols = Source::default().with_unit(counted.unit());
    for symbol in counted.symbols() {
        symbols.push(counted.name(symbol))?;
    }
    Ok(book.weighed_like(&symbols)?)
}

async fn read(
    file: &Document,
    file_selection: FileSelection,
    known: Option<Rc<Survey>>,
    pace: &Pace,
) -> Result<Option<CompressedFile>> {
    let Some(container) = file.container() else {
        return Ok(None);
    };
    let survey = match known {
        Some(survey) => survey,
        None => Rc::new(
            compressed::survey(
                container,
                &file.bytes,
                file_selection.entry,
                &mut |_| {},
                &pace.during(tr!(working_unpacking)),
            )
            .await,
        ),
    };
    let chosen = match survey
        .tables
        .len()
        .checked_sub(1)
        .map(|last| file_selection.table.min(last))
    {
        Some(number) => Some((number, codebook(&survey, number)?)),
        None => None,
    };
    Ok(Some(CompressedFile { survey, chosen }))
}

on_demand!(
    /// `known` is what was found in the same file and entry before.
    pub(crate) async fn inspect(file: &'a Document, file_selection: FileSelection, known: Option<Rc<Survey>>, pace: &'a Pace) -> Option<CompressedFile> = read
);
