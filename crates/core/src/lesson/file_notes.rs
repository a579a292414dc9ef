//! The lesson on a compressed file: what is said beside the input, and the lists that choose among its codes.

use super::Lesson;
use crate::compressed_file::CompressedFile;
use crate::error::{Error, Result};
use crate::i18n::{table_name, tr};
use crate::note::{Choice, ChoiceOption, Note};
use crate::on_demand::on_demand;
use crate::scenario::{Edit, InputEdit, Scenario};
use huffscope_formats::compressed::{Deviation, Remark, Survey, Table};
use huffscope_formats::sniff::Container;
use huffscope_formats::symbol::excerpt;

/// The list has the tables of this many blocks on each side of the chosen one, and of the others one block in this many.
const NEAR_BLOCKS: usize = 100;

fn tables(survey: &Survey, chosen: usize) -> Choice<Edit> {
    let is_listed = |(_, table): &(usize, &Table)| {
        table.block.abs_diff(survey.tables[chosen].block) <= NEAR_BLOCKS
            || table.block % NEAR_BLOCKS == 1
            || table.block == survey.blocks
    };
    let option = |(number, table): (usize, &Table)| ChoiceOption {
        key: number.to_string(),
        name: table_name(table),
        is_chosen: number == chosen,
        effect: Edit::Input(InputEdit::FileTable(number)),
    };
    Choice {
        label: tr!(table_chooser),
        options: survey
            .tables
            .iter()
            .enumerate()
            .filter(is_listed)
            .map(option)
            .collect(),
    }
}

fn entries(survey: &Survey) -> Choice<Edit> {
    let option = |(number, name): (usize, &String)| ChoiceOption {
        key: number.to_string(),
        name: excerpt(name),
        is_chosen: number == survey.entry,
        effect: Edit::Input(InputEdit::ZipEntry(number)),
    };
    Choice {
        label: tr!(entry_chooser),
        options: survey.entries.iter().enumerate().map(option).collect(),
    }
}

fn summary(survey: &Survey) -> String {
    let first = match survey.container {
        Container::Jpeg => tr!(inside_jpeg, tables = survey.tables.len()),
        _ if survey.blocks == 0 => tr!(inside_nothing),
        _ => tr!(
            inside_deflate,
            blocks = survey.blocks,
            bytes = survey.unpacked
        ),
    };
    match survey.remark {
        None => first,
        Some(Remark::StoredEntry) => tr!(inside_stored_entry),
        Some(Remark::Progressive) => tr!(two_sentences, first, second = tr!(inside_progressive)),
        Some(Remark::OtherProcess) => {
            tr!(two_sentences, first, second = tr!(inside_other_process))
        }
    }
}

fn with_deviations(summary: String, survey: &Survey) -> String {
    let sentence = |deviation: &Deviation| match deviation {
        Deviation::StandardTables => tr!(inside_standard_tables),
        Deviation::NoEndMarker => tr!(inside_no_end_marker),
        _ => tr!(inside_padding),
    };
    survey
        .deviations
        .iter()
        .map(sentence)
        .fold(summary, |first, second| tr!(two_sentences, first, second))
}

async fn note_on_file(lesson: &mut Lesson, scenario: &Scenario) -> Result<()> {
    let parsed_input = lesson.parsed_input();
    let Some(CompressedFile { survey, chosen }) = &parsed_input.compressed_file else {
        let actions = vec![Edit::Input(InputEdit::ShowFileCodes(true)).action(tr!(inside_look))];
        lesson.notes.push(Note {
            actions,
            ..tr!(inside_on_offer).into()
        });
        return Ok(());
    };
    let mut choices = Vec::from_iter((!survey.entries.is_empty()).then(|| entries(survey)));
    choices.extend(chosen.as_ref().map(|&(number, _)| tables(survey, number)));
    let mut actions =
        vec![Edit::Input(InputEdit::ShowFileCodes(false)).action(tr!(inside_use_as_bytes))];
    if chosen.is_some() && lesson.coder.is_some() {
        actions.push(Edit::Open(Box::new(lesson.without_file(scenario))).action(tr!(inside_edit)));
    }
    lesson.notes.push(Note {
        choices,
        actions,
        ..with_deviations(summary(survey), survey).into()
    });
    let asked = scenario.input.file_selection.table;
    if let Some((last, _)) = chosen.as_ref().filter(|(shown, _)| *shown < asked) {
        lesson.alert = Some(Error::new(tr!(
            inside_no_such_table,
            table = asked.to_string(),
            last = last.to_string()
        )));
    }
    lesson.alert = lesson.alert.take().or(survey.stop.map(Into::into));
    Ok(())
}

on_demand!(pub(super) async fn introduce(lesson: &'a mut Lesson, scenario: &'a Scenario) -> () = note_on_file);

impl Lesson {
    /// Why a compressed file that is being looked into gives no code, if it gives none.
    pub fn missing_code(&self) -> Option<Error> {
        let file = self.parsed_input.compressed_file.as_ref()?;
        file.chosen
            .is_none()
            .then(|| Error::new(summary(&file.survey)))
    }
}
