//! The scenario that a link, a file and flags come to.

use crate::report::Report;
use crate::{arguments, files};
use clap::ArgMatches;
use huffscope_codes::{Pace, Unit, finish};
use huffscope_core::page::{
    DecodedFile, Edit, ImportKind, ImportOptions, InputEdit, LinkError, Scenario, import_report,
    open,
};
use huffscope_core::{Error, i18n};
use std::path::{Path, PathBuf};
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

fn opening(
    path: &Path,
    matches: &ArgMatches,
    unit: Unit,
    report: &mut Report,
) -> Result<Vec<Edit>, Error> {
    let kind = matches.get_one::<String>("as").map(String::as_str);
    let [column, sheet] = ["column", "sheet"].map(|name| matches.get_one::<String>(name).cloned());
    let taken = match kind {
        Some("weights") => Some(ImportKind::Weights),
        Some("code") => Some(ImportKind::Code),
        Some(_) => Some(ImportKind::Text),
        None => column.as_ref().map(|_| ImportKind::Weights),
    };
    let DecodedFile { document, decoding } = files::read(path, taken == Some(ImportKind::Text))?;
    let document = Arc::new(document);
    let wanted = ImportOptions {
        taken,
        column,
        sheet,
        allows_class: false,
    };
    let import = finish(open(&document, &wanted, &Pace::default()));
    let mut edits = import.edits.clone()?;
    if taken.is_some_and(|taken| taken != import.taken) {
        return Err(Error::new(format!(
            "{} is not text, so it has no weights and no code.",
            document.name
        )));
    }
    // A message in UTF-8 needs no remark, and the lesson itself speaks of a file that it looks into.
    let is_clean_message = import.taken == ImportKind::Text
        && decoding.encoding == Some("utf-8")
        && decoding.strays.is_none()
        && decoding.nuls.is_none();
    if !is_clean_message && document.container().is_none() {
        report.note(import_report(&document, &decoding, &import, unit));
    }
    report.add(&import.warning);
    if !decoding.candidates.is_empty() {
        report.warn("The file's encoding is uncertain. Save it as UTF-8.");
    }
    if wanted.sheet.is_some() && import.sheet.is_none() {
        report.warn("--sheet was not used, since the file was not read as a workbook.");
    }
    let is_used = |key: &String| {
        import.columns.iter().any(|column| {
            column.is_used
                && (column.key().eq_ignore_ascii_case(key.trim())
                    || column.number.to_string() == *key)
        })
    };
    if let Some(key) = wanted.column.filter(|key| !is_used(key)) {
        match import.columns.is_empty() {
            true => report.note("--column was not needed: only one column has numbers."),
            false => report.warn(format!(
                "--column was not used: no column of numbers is called \"{key}\"."
            )),
        }
    }
    edits.extend((kind == Some("bytes")).then_some(Edit::Input(InputEdit::ShowFileCodes(false))));
    Ok(edits)
}

/// A link, the file that was opened on it, and the flags.
pub struct Request<'a> {
    fragment: &'a str,
    opening: Option<Vec<Edit>>,
    /// Each name, with its pair as a link has it.
    pub keys: Vec<(&'static str, String)>,
}

impl<'a> Request<'a> {
    /// Sets the language too, since the notes on a file are in it.
    pub fn read(matches: &'a ArgMatches, report: &mut Report) -> Result<Self, Error> {
        let (_, fragment) = link(matches);
        if !fragment.is_empty() && !fragment.contains('=') {
            return Err(Error::new(format!(
                "\"{fragment}\" is not a link. Give a file with --file, or a text with --text."
            )));
        }
        let mut request = Self {
            fragment,
            opening: None,
            keys: arguments::keys(matches),
        };
        let scenario = request.scenario(None)?;
        i18n::set_language(scenario.view_options.language.unwrap_or_default());
        let path = matches.get_one::<PathBuf>("file");
        request.opening = path
            .map(|path| opening(path, matches, scenario.input.unit, report))
            .transpose()?;
        Ok(request)
    }

    /// With all the flags, but for the one that is `left_out`.
    pub fn scenario(&self, left_out: Option<&str>) -> Result<Scenario, Error> {
        let keys = self.keys.iter().filter(|(name, _)| Some(*name) != left_out);
        let keys = Vec::from_iter(keys.map(|(_, pair)| pair.as_str())).join("&");
        let scenario = checked(Scenario::from_link(&format!("{}&{keys}", self.fragment)))?;
        match &self.opening {
            // Opening a file starts the steps afresh, so the flags come after it too.
            Some(edits) => checked(scenario.edited(edits).overlaid(&keys)),
            None => Ok(scenario),
        }
    }
}
