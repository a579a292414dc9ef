//! The scenario that a link, a file and flags come to.

use crate::{arguments, files};
use clap::ArgMatches;
use huffscope_codes::{Pace, finish};
use huffscope_core::Error;
use huffscope_core::page::{Edit, ImportKind, ImportOptions, InputEdit, LinkError, Scenario, open};
use std::path::PathBuf;
use std::sync::Arc;

/// The link's address, and its fragment.
fn link(matches: &ArgMatches) -> (&str, &str) {
    let link = matches.get_one::<String>("link").map_or("", String::as_str);
    link.split_once('#').unwrap_or(if link.contains("://") {
        (link, "")
    } else {
        ("", link)
    })
}

/// What links start with.
pub fn page(matches: &ArgMatches) -> &str {
    let base = matches
        .get_one::<String>("base")
        .and_then(|base| base.split('#').next());
    base.unwrap_or(link(matches).0)
}

fn checked((scenario, problem): (Scenario, Option<LinkError>)) -> Result<Scenario, Error> {
    problem.map_or(Ok(scenario), |problem| Err(problem.into()))
}

fn opening(path: &std::path::Path, matches: &ArgMatches) -> Result<Vec<Edit>, Error> {
    let kind = matches.get_one::<String>("as").map(String::as_str);
    let column = matches.get_one::<String>("column").cloned();
    let taken = match kind {
        Some("weights") => Some(ImportKind::Weights),
        Some("code") => Some(ImportKind::Code),
        Some(_) => Some(ImportKind::Text),
        None => column.as_ref().map(|_| ImportKind::Weights),
    };
    let mut edits = finish(open(
        &Arc::new(files::read(path)?),
        &ImportOptions { taken, column },
        &Pace::default(),
    ))
    .edits?;
    edits.extend((kind == Some("bytes")).then_some(Edit::Input(InputEdit::ShowFileCodes(false))));
    Ok(edits)
}

pub fn scenario(matches: &ArgMatches) -> Result<Scenario, Error> {
    let (_, fragment) = link(matches);
    if !fragment.is_empty() && !fragment.contains('=') {
        return Err(Error::new(format!(
            "\"{fragment}\" is not a link. Give a file with --file, or a text with --text."
        )));
    }
    let keys = arguments::keys(matches);
    let scenario = checked(Scenario::from_link(&format!("{fragment}&{keys}")))?;
    match matches.get_one::<PathBuf>("file") {
        // Opening a file starts the steps afresh, so the flags come after it too.
        Some(path) => checked(scenario.edited(&opening(path, matches)?).overlaid(&keys)),
        None => Ok(scenario),
    }
}
