//! The `huffscope` command: the page's exports, checker and links, for Makefiles and autograders.

mod arguments;
mod files;
mod input;

use clap::ArgMatches;
use huffscope_codes::{Pace, finish};
use huffscope_core::page::{Format, Grader, Keyword, Lesson, Scenario, Verdict};
use huffscope_core::{Error, i18n};
use huffscope_formats::sheet::csv::BYTE_ORDER_MARK;
use std::io::{IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

const NOT_CORRECT: u8 = 1;
const ERROR: u8 = 2;

fn output(matches: &ArgMatches) -> Option<&Path> {
    matches.get_one::<PathBuf>("output").map(PathBuf::as_path)
}

fn print_line(matches: &ArgMatches, text: &str) -> Result<(), Error> {
    let line = format!("{text}\n");
    files::write(output(matches), line.as_bytes(), line.as_bytes())
}

/// Whatever the page would show as an alert is an error here, so that a build stops.
fn lesson(scenario: &Scenario) -> Result<Lesson, Error> {
    let mut lesson = finish(Lesson::prepare(scenario, None, &Pace::default()))?;
    lesson.alert.take().map_or(Ok(lesson), Err)
}

fn export(matches: &ArgMatches, scenario: &Scenario) -> Result<ExitCode, Error> {
    let format = matches
        .get_one::<String>("format")
        .and_then(|key| Format::from_key(key))
        .expect("clap has checked it");
    match format {
        Format::Png => {
            return Err(Error::new(
                "png needs a browser. Export svg, or use the page.",
            ));
        }
        Format::Scorm => {
            return Err(Error::new(
                "scorm needs the page, which goes into the package. Export it there.",
            ));
        }
        _ => {}
    }
    let export = finish(huffscope_core::page::export(
        &lesson(scenario)?,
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
    files::write(output(matches), &export.file(), &shown)?;
    Ok(ExitCode::SUCCESS)
}

fn check(matches: &ArgMatches, scenario: &Scenario) -> Result<ExitCode, Error> {
    let grader = Grader::new(scenario)?;
    if let Some(path) = matches.get_one::<PathBuf>("answers") {
        let table = files::read(path)?.text.ok_or_else(|| {
            Error::new(format!("{} is not text. Save it as CSV.", path.display()))
        })?;
        let grades = grader.grade_all(&table, input::page(matches))?;
        files::write(
            output(matches),
            [BYTE_ORDER_MARK, &grades].concat().as_bytes(),
            grades.as_bytes(),
        )?;
        return Ok(ExitCode::SUCCESS);
    }
    let answer =
        scenario.view_options.answer.as_deref().ok_or_else(|| {
            Error::new("Give one answer with --answer, or a class's with --answers.")
        })?;
    let grade = grader.grade(answer)?;
    print_line(matches, &i18n::plain(&grade.explanation))?;
    Ok(if grade.verdict == Verdict::Correct {
        ExitCode::SUCCESS
    } else {
        NOT_CORRECT.into()
    })
}

fn link(matches: &ArgMatches, scenario: &Scenario) -> Result<ExitCode, Error> {
    let lesson = finish(Lesson::prepare(scenario, None, &Pace::default()))?;
    print_line(
        matches,
        &format!(
            "{}#{}",
            input::page(matches),
            lesson.portable(scenario).to_link()
        ),
    )?;
    Ok(ExitCode::SUCCESS)
}

fn main() -> ExitCode {
    let matches = arguments::command().get_matches();
    let (name, matches) = matches.subcommand().expect("clap requires one");
    let run = match name {
        "export" => export,
        "check" => check,
        _ => link,
    };
    input::scenario(matches)
        .inspect(|scenario| {
            _ = i18n::set_language(scenario.view_options.language.unwrap_or_default())
        })
        .and_then(|scenario| run(matches, &scenario))
        .unwrap_or_else(|error| {
            writeln!(std::io::stderr(), "error: {error}").ok();
            ERROR.into()
        })
}
