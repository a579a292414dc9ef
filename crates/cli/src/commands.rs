//! What each command gives for a scenario. Nothing is written here, so that a command can be run more than once.

use crate::class::ClassRequest;
use crate::input;
use crate::report::Report;
use clap::ArgMatches;
use huffscope_codes::{Pace, finish};
use huffscope_core::page::{
    Edit, Format, Grader, GradesFile, Keyword, Lesson, Scenario, Statistic, Verdict, View,
    ViewEdit, grade_hand_ins,
};
use huffscope_core::{Error, i18n};

use std::io::IsTerminal;

pub struct Output {
    /// What goes to a file.
    pub file: Vec<u8>,
    /// What goes to standard output.
    pub shown: Vec<u8>,
    /// All of the result but any link in it, which repeats the flags whether they were used or not.
    pub comparable: String,
    pub is_correct: bool,
}

impl Output {
    fn line(text: String) -> Self {
        let line = format!("{text}\n").into_bytes();
        Self {
            file: line.clone(),
            shown: line,
            comparable: text,
            is_correct: true,
        }
    }
}

pub enum Command<'a> {
    Export(Format),
    Figures,
    Check,
    Grade(ClassRequest<'a>),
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
            "figures" => Ok(Self::Figures),
            "check" => Ok(ClassRequest::read(matches)?.map_or(Self::Check, Self::Grade)),
            _ => Ok(Self::Link(input::page(matches))),
        }
    }

    /// Whether `--sheet` is that of a class's workbook.
    pub fn takes_sheet(&self) -> bool {
        matches!(self, Self::Grade(request) if request.file.sheet.is_some())
    }

    pub fn run(&self, scenario: &Scenario, report: &mut Report) -> Result<Output, Error> {
        match self {
            Self::Export(format) => export(*format, scenario, report),
            Self::Figures => figures(scenario, report),
            Self::Check => check(scenario, report),
            Self::Grade(request) => grade(request, scenario, report),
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
        comparable: lines.collect(),
        file: export.file().into(),
        shown,
        is_correct: true,
    })
}

/// A line for each figure: its value, its name and any working, with tabs between them.
fn figures(scenario: &Scenario, report: &mut Report) -> Result<Output, Error> {
    let mut lesson = lesson(scenario, report)?;
    if let Some(error) = lesson.alert.take() {
        return Err(error);
    }
    let frame = lesson.frame(lesson.step(scenario));
    let line = |figure: &Statistic| {
        let working = figure
            .derivation
            .as_ref()
            .map(|derive| derive().text)
            .unwrap_or_default();
        format!("{}\t{}\t{working}", figure.value, figure.name)
    };
    let lines = Vec::from_iter(
        frame
            .statistics()
            .into_iter()
            .flat_map(|statistics| &statistics.list)
            .map(line),
    );
    if lines.is_empty() {
        return Err(Error::new(
            "There are no figures here. Give a text or weights, and a view that shows figures.",
        ));
    }
    Ok(Output::line(lines.join("\n")))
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
        Error::new("Give one answer with --answer, or a class's with --answers or --hand-ins.")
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
    request: &ClassRequest,
    scenario: &Scenario,
    report: &mut Report,
) -> Result<Output, Error> {
    let class = match request.is_of_hand_ins {
        true => grade_hand_ins(&request.file, scenario),
        false => grader(scenario, report)?.grade_class(&request.file),
    };
    // An error that the page would offer a choice of columns for.
    let with_advice = |error: Error| match error.fixes().is_empty() {
        true => error,
        false => Error::new(format!(
            "{error} Use --student-column or --answer-column, with a heading or a number."
        )),
    };
    let GradesFile { text, bytes, .. } = request.write(&class.map_err(with_advice)?, report);
    Ok(Output {
        file: bytes,
        shown: text.clone().into(),
        comparable: text,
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
