//! A compressed file, looked into: what it holds, and the one of its codes that is on show.

use crate::error::Result;
use crate::on_demand::on_demand;
use crate::scenario::{Document, Look};
use crate::words::say;
use huffscope_codes::{Codebook, Pace};
use huffscope_formats::compressed::{
    Survey, Table, {self},
};
use std::rc::Rc;

pub(crate) struct Inside {
    pub(crate) survey: Rc<Survey>,
    /// The number of the table that was chosen, and its code. `None` if the file has none.
    pub(crate) chosen: Option<(usize, Codebook)>,
}

impl Inside {
    pub(crate) fn table(&self) -> Option<(&Table, &Codebook)> {
        self.chosen
            .as_ref()
            .map(|(number, book)| (&self.survey.tables[*number], book))
    }
}

async fn read(
    file: &Document,
    look: Look,
    known: Option<Rc<Survey>>,
    pace: &Pace,
) -> Result<Option<Inside>> {
    let Some(container) = file.container() else {
        return Ok(None);
    };
    let survey = match known {
        Some(survey) => survey,
        None => Rc::new(
            compressed::survey(
                container,
                &file.bytes,
                look.entry,
                &mut |_| {},
                &pace.during(say!(working_unpacking)),
            )
            .await,
        ),
    };
    let chosen = match survey
        .tables
        .len()
        .checked_sub(1)
        .map(|last| look.table.min(last))
    {
        Some(number) => Some((number, survey.tables[number].codebook()?)),
        None => None,
    };
    Ok(Some(Inside { survey, chosen }))
}

on_demand!(
    /// `known` is what was found in the same file and entry before.
    pub(crate) async fn look_into(file: &'a Document, look: Look, known: Option<Rc<Survey>>, pace: &'a Pace) -> Option<Inside> = read
);
