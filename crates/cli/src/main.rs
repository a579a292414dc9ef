//! The `huffscope` command: the page's exports, checker and links, for Makefiles and autograders.

mod arguments;
mod class;
mod commands;
mod files;
mod input;
mod report;

use clap::ArgMatches;
use commands::{Command, Output};
use huffscope_core::Error;
use huffscope_core::page::Scenario;
use input::Request;
use report::Report;
use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

const NOT_CORRECT: u8 = 1;
const ERROR: u8 = 2;

fn scenario(request: &Request, left_out: Option<&str>) -> Result<Scenario, Error> {
    let scenario = request.scenario(left_out)?;
    let is_matching =
        request.keys.iter().any(|(name, _)| *name == "match") && left_out != Some("match");
    if is_matching {
        commands::with_match_applied(scenario)
    } else {
        Ok(scenario)
    }
}

/// Runs the command, and again without each flag, so as to name those that change nothing.
fn compute(name: &str, matches: &ArgMatches, report: &mut Report) -> Result<Output, Error> {
    let command = Command::of(name, matches)?;
    if matches.contains_id("sheet") && !matches.contains_id("file") && !command.takes_sheet() {
        return Err(Error::new(
            "--sheet needs a workbook, from --file, --answers or --hand-ins.",
        ));
    }
    let request = Request::read(matches, report)?;
    let asked = scenario(&request, None)?;
    let output = command.run(&asked, report)?;
    // The input is used whatever comes of it, and a file's column has been dealt with.
    let is_setting = |name: &str| {
        !["text", "weights", "answer", "lang", "match"].contains(&name)
            && (name != "column" || !matches.contains_id("file"))
    };
    for &(name, _) in request.keys.iter().filter(|(name, _)| is_setting(name)) {
        let other = scenario(&request, Some(name))
            .ok()
            .filter(|other| *other != asked);
        let without = other.and_then(|other| command.run(&other, &mut Report::default()).ok());
        if without.is_some_and(|without| without.comparable == output.comparable) {
            report.note(format!("--{name} changes nothing in this output."));
        }
    }
    Ok(output)
}

fn run(name: &str, matches: &ArgMatches) -> Result<ExitCode, Error> {
    let mut report = Report::default();
    let output = compute(name, matches, &mut report);
    let printed = report.print(matches.get_flag("strict"));
    let output = output?;
    printed?;
    files::write(
        matches.get_one::<PathBuf>("output").map(PathBuf::as_path),
        &output.file,
        &output.shown,
    )?;
    Ok(if output.is_correct {
        ExitCode::SUCCESS
    } else {
        NOT_CORRECT.into()
    })
}

fn main() -> ExitCode {
    let matches = arguments::command().get_matches();
    let (name, matches) = matches.subcommand().expect("clap requires one");
    run(name, matches).unwrap_or_else(|error| {
        writeln!(std::io::stderr(), "error: {error}").ok();
        ERROR.into()
    })
}
