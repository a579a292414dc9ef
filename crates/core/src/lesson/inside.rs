//! The lesson on a compressed file: what is said beside the input, and the lists that choose among its codes.

use super::worked_out::Lesson;
use crate::error::Result;
use crate::inside::Inside;
use crate::note::{Alternative, Choice, Note};
use crate::on_demand::on_demand;
use crate::scenario::{Edit, InputEdit, Scenario};
use crate::words::{say, table_name};
use huffscope_formats::compressed::{Remark, Survey, Table};
use huffscope_formats::sniff::Container;
use huffscope_formats::symbol::excerpt;

/// The list has the tables of so many blocks on each side of the chosen one, and of the others one block in so many.
const NEAR_BLOCKS: usize = 100;

fn tables(survey: &Survey, chosen: usize) -> Choice<Edit> {
    let is_listed = |(_, table): &(usize, &Table)| {
        table.block.abs_diff(survey.tables[chosen].block) <= NEAR_BLOCKS
            || table.block % NEAR_BLOCKS == 1
            || table.block == survey.blocks
    };
    let alternative = |(number, table): (usize, &Table)| Alternative {
        key: number.to_string(),
        name: table_name(table),
        is_chosen: number == chosen,
        effect: Edit::Input(InputEdit::FileTable(number)),
    };
    Choice {
        label: say!(table_chooser),
        alternatives: survey
            .tables
            .iter()
            .enumerate()
            .filter(is_listed)
            .map(alternative)
            .collect(),
    }
}

fn entries(survey: &Survey) -> Choice<Edit> {
    let alternative = |(number, name): (usize, &String)| Alternative {
        key: number.to_string(),
        name: excerpt(name),
        is_chosen: number == survey.entry,
        effect: Edit::Input(InputEdit::ZipEntry(number)),
    };
    Choice {
        label: say!(entry_chooser),
        alternatives: survey.entries.iter().enumerate().map(alternative).collect(),
    }
}

fn summary(survey: &Survey) -> String {
    let first = match survey.container {
        Container::Jpeg => say!(inside_jpeg, tables = survey.tables.len()),
        _ if survey.blocks == 0 => say!(inside_nothing),
        _ => say!(
            inside_deflate,
            blocks = survey.blocks,
            bytes = survey.unpacked
        ),
    };
    match survey.remark {
        None => first,
        Some(Remark::StoredEntry) => say!(inside_stored_entry),
        Some(Remark::Progressive) => say!(two_sentences, first, second = say!(inside_progressive)),
        Some(Remark::OtherProcess) => {
            say!(two_sentences, first, second = say!(inside_other_process))
        }
    }
}

async fn note_on_file(lesson: &mut Lesson, scenario: &Scenario) -> Result<()> {
    let material = lesson.material();
    let Some(Inside { survey, chosen }) = &material.inside else {
        let offers = vec![Edit::Input(InputEdit::LookInside(true)).offer(say!(inside_look))];
        lesson.notes.push(Note {
            offers,
            ..say!(inside_on_offer).into()
        });
        return Ok(());
    };
    let mut choices = Vec::from_iter((!survey.entries.is_empty()).then(|| entries(survey)));
    choices.extend(chosen.as_ref().map(|&(number, _)| tables(survey, number)));
    let mut offers =
        vec![Edit::Input(InputEdit::LookInside(false)).offer(say!(inside_use_as_bytes))];
    if chosen.is_some() && lesson.coder.is_some() {
        offers.push(Edit::Open(Box::new(lesson.without_file(scenario))).offer(say!(inside_edit)));
    }
    lesson.notes.push(Note {
        text: summary(survey),
        choices,
        offers,
    });
    lesson.alert = lesson.alert.take().or(survey.stop.map(Into::into));
    Ok(())
}

on_demand!(pub(super) async fn introduce(lesson: &'a mut Lesson, scenario: &'a Scenario) -> () = note_on_file);
