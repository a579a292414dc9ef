//! `check --answers` and `check --hand-ins`.

use crate::report::Report;
use crate::{files, input};
use clap::ArgMatches;
use huffscope_core::Error;
use huffscope_core::page::{
    ClassFile, GradedClass, GradesFile, GradesFormat, Keyword, Rubric, VerdictKind,
};
use huffscope_formats::number;
use std::path::PathBuf;
use std::sync::Arc;

/// A class's file, and what is to be written for it.
pub struct ClassRequest<'a> {
    pub file: ClassFile,
    pub is_of_hand_ins: bool,
    rubric: Rubric,
    format: GradesFormat,
    matches: &'a ArgMatches,
}

fn with_share(rubric: Rubric, text: &str) -> Option<Rubric> {
    let (kind, share) = text.split_once('=')?;
    rubric.with_share(
        VerdictKind::from_key(kind)?,
        number::read(share.trim()).ok()?,
    )
}

fn rubric(matches: &ArgMatches) -> Result<Rubric, Error> {
    let mut rubric = Rubric::default();
    for text in matches.get_many::<String>("share").into_iter().flatten() {
        rubric = with_share(rubric, text).ok_or_else(|| {
            let kinds = Vec::from_iter(VerdictKind::all().map(VerdictKind::key)).join(", ");
            Error::new(format!("--share {text}: give a verdict and a share from 0 to 1, such as not-optimal=50%. The verdicts are {kinds}."))
        })?;
    }
    if let Some(text) = matches.get_one::<String>("points") {
        let points = number::read(text)
            .ok()
            .filter(|points| points.numerator() > 0);
        rubric.points = Some(
            points.ok_or_else(|| Error::new(format!("--points {text}: give a number above 0.")))?,
        );
    }
    if matches.contains_id("share") && rubric.points.is_none() && !matches.contains_id("for") {
        return Err(Error::new("--share needs --points or --for."));
    }
    Ok(rubric)
}

impl<'a> ClassRequest<'a> {
    /// `None` if no class is given.
    pub fn read(matches: &'a ArgMatches) -> Result<Option<Self>, Error> {
        let hand_ins = matches.get_one::<PathBuf>("hand-ins");
        let Some(path) = hand_ins.or(matches.get_one("answers")) else {
            return Ok(None);
        };
        let text = |name| matches.get_one::<String>(name).cloned();
        let document = Arc::new(files::read(path, false)?.document);
        Ok(Some(Self {
            file: ClassFile {
                sheet: text("sheet").filter(|_| !document.sheets.is_empty()),
                student_column: text("student-column"),
                answer_column: text("answer-column"),
                document,
            },
            is_of_hand_ins: hand_ins.is_some(),
            rubric: rubric(matches)?,
            format: text("for")
                .and_then(|key| GradesFormat::from_key(&key))
                .unwrap_or_default(),
            matches,
        }))
    }

    pub fn write(&self, class: &GradedClass, report: &mut Report) -> GradesFile {
        let item = self
            .matches
            .get_one::<String>("item")
            .map_or(GradedClass::GRADE_ITEM, String::as_str);
        let file = class.file(self.format, &self.rubric, item, input::page(self.matches));
        if let ([first, _, ..], None) = (&self.file.document.sheets[..], &self.file.sheet) {
            report.note(format!(
                "The first sheet, \"{}\", was used. --sheet chooses another.",
                first.name
            ));
        }
        report.add(class.notes.iter().chain(&file.notes));
        file
    }
}
