//! What each command gives for a scenario. Nothing is written here, so that a command can be run more than once.

use crate::report::Report;
use crate::{files, input};
use clap::ArgMatches;
use huffscope_codes::{Pace, finish};
use huffscope_core::page::{
    Edit, Format, Grader, Keyword, Lesson, Scenario, Verdict, View, ViewEdit,
};
use huffscope_core::{Error, i18n};
use huffscope_formats::sheet::csv::BYTE_ORDER_MARK;
use std::io::IsTerminal;
use std::path::PathBuf;

pub struct Output {
    /// What goes to a file.
    pub file: Vec<u8>,
    /// What goes to standard output.
    pub shown: Vec<u8>,
    /// All of the result but any link in it, which repeats the flags whether they were used or not.
    pub substance: String,
    pub is_correct: bool,
}

impl Output {
    fn line(text: String) -> Self {
        let line = format!("{text}\n").into_bytes();
        Self {
            file: line.clone(),
            shown: line,
            substance: text,
            is_correct: true,
        }
    }
}

pub enum Command<'a> {
    Export(Format),
    Check,
    /// With a class's answers as CSV, and what links start with.
    Grade(String, &'a str),
    /// With what links start with.
    Link(&'a str),
}

impl<'a> Command<'a> {
    pub fn of(name: &str, matches: &'a ArgMatches) -> Result<Self, Error> {
        match name {
            "export" => match matches
                .get_one::<String>("format")
                .and_then(|key| Format::from_key(key))
                .expect("clap has checked it")
            {
                Format::Png => Err(Error::new(
                    "png needs a browser. Export svg, or use the page.",
                )),
                Format::Scorm => Err(Error::new(
                    "scorm needs the page, which goes into the package. Export it there.",
                )),
                format => Ok(Self::Export(format)),
            },
            "check" => {
                let Some(path) = matches.get_one::<PathBuf>("answers") else {
                    return Ok(Self::Check);
                };
                let table = files::read(path, true)?.document.text;
                let table = table.ok_or_else(|| {
                    Error::new(format!("{} is not text. Save it as CSV.", path.display()))
                })?;
                Ok(Self::Grade(table, input::page(matches)))
            }
            _ => Ok(Self::Link(input::page(matches))),
        }
    }

    pub fn run(&self, scenario: &Scenario, report: &mut Report) -> Result<Output, Error> {
        match self {
            Self::Export(format) => export(*format, scenario, report),
            Self::Check => check(scenario, report),
            Self::Grade(table, page) => grade(table, page, scenario, report),
            Self::Link(page) => link(page, scenario, report),
        }
    }
}

fn prepare(scenario: &Scenario) -> Result<Lesson, Error> {
    finish(Lesson::prepare(scenario, None, &Pace::default()))
}

/// With the settings that give the codewords of `--match`, as when they are typed into the page.
pub fn with_match_applied(scenario: Scenario) -> Result<Scenario, Error> {
    let lesson = prepare(&scenario)?;
    let settings = lesson
        .matched
        .iter()
        .flat_map(|found| &found.actions)
        .next();
    Ok(settings
        .map(|settings| scenario.edited(&settings.edits))
        .unwrap_or(scenario))
}

fn lesson(scenario: &Scenario, report: &mut Report) -> Result<Lesson, Error> {
    let lesson = prepare(scenario)?;
    report.add(&lesson.notes);
    report.add(lesson.matched.iter().filter(|found| found.is_warning));
    Ok(lesson)
}

fn export(format: Format, scenario: &Scenario, report: &mut Report) -> Result<Output, Error> {
    let mut lesson = lesson(scenario, report)?;
    // Whatever the page would show as an alert is an error here, so that a build stops.
    if let Some(error) = lesson.alert.take().or_else(|| lesson.missing_code()) {
        return Err(error);
    }
    let export = finish(huffscope_core::page::export(
        &lesson,
        scenario,
        format,
        &Pace::default(),
    ))?;
    let shown = match &export.bytes {
        _ if std::io::stdout().is_terminal() => {
            format!("{}\n", export.text.trim_end()).into_bytes()
        }
        Some(bytes) => bytes.clone(),
        None => export.text.clone().into_bytes(),
    };
    let lines = export
        .text
        .lines()
        .filter(|line| format != Format::Json || !line.trim_start().starts_with("\"link\":"));
    Ok(Output {
        substance: lines.collect(),
        file: export.file().into(),
        shown,
        is_correct: true,
    })
}

fn grader(scenario: &Scenario, report: &mut Report) -> Result<Grader, Error> {
    lesson(
        &scenario.edited(&[Edit::View(ViewEdit::Open(View::Build))]),
        report,
    )?;
    Grader::new(scenario)
}

fn check(scenario: &Scenario, report: &mut Report) -> Result<Output, Error> {
    let grader = grader(scenario, report)?;
    let answer = scenario.view_options.answer.as_deref();
    let grade = grader.grade(answer.ok_or_else(|| {
        Error::new("Give one answer with --answer, or a class's with --answers.")
    })?)?;
    if let Some(how_read) = grade.how_read {
        report.note(how_read);
    }
    Ok(Output {
        is_correct: grade.verdict == Verdict::Correct,
        ..Output::line(i18n::plain(&grade.explanation))
    })
}

fn grade(
    table: &str,
    page: &str,
    scenario: &Scenario,
    report: &mut Report,
) -> Result<Output, Error> {
    let grades = grader(scenario, report)?.grade_all(table, page)?;
    Ok(Output {
        file: [BYTE_ORDER_MARK, &grades].concat().into(),
        shown: grades.clone().into(),
        substance: grades,
        is_correct: true,
    })
}

fn link(page: &str, scenario: &Scenario, report: &mut Report) -> Result<Output, Error> {
    let mut lesson = lesson(scenario, report)?;
    match lesson.alert.take().or_else(|| lesson.missing_code()) {
        // A link carries a compressed file's code and not the file, so it could not show what is wrong.
        Some(error) if scenario.input.file_selection.shows_codes => return Err(error),
        Some(error) => report.warn(error.to_string()),
        None => {}
    }
    Ok(Output::line(format!(
        "{page}#{}",
        lesson.portable(scenario).to_link()
    )))
}
