//! What the Export panel gives for each format, and in which language.

mod file;
mod gzip;
mod json;
mod scene_tikz;
mod storyboard;
mod writing;

pub use file::ExportedFile;

use crate::error::Result;
use crate::i18n;
use crate::i18n::{tr, with_language, with_language_async};
use crate::lesson::Lesson;
use crate::on_demand::on_demand;
use crate::scenario::{Format, Language, Scenario};
use crate::story::Block;
use huffscope_codes::Pace;
use huffscope_formats::scorm;
use writing::write;

const STAYS_ENGLISH: &str =
    "% In English, since plain pdflatex cannot set the language of the link.\n";

/// What language a format's words are in.
#[derive(PartialEq)]
enum Wording {
    /// It has none.
    Absent,
    /// Programs read them, so they are always English.
    Fixed,
    /// That of the link, if pdflatex can set it.
    Latex,
    /// That of the link.
    Free,
}

fn wording(format: Format) -> Wording {
    match format {
        Format::Preorder
        | Format::Json
        | Format::Haskell
        | Format::Bits
        | Format::Hex
        | Format::Gzip => Wording::Absent,
        Format::Csv | Format::StepsCsv => Wording::Fixed,
        Format::Latex | Format::StepsLatex | Format::Tikz | Format::Worksheet => Wording::Latex,
        Format::Markdown | Format::StepsMarkdown | Format::Svg | Format::Png | Format::Dot => {
            Wording::Free
        }
        Format::Handout | Format::Slides | Format::Scorm => Wording::Free,
    }
}

async fn write_in_language(
    lesson: &Lesson,
    scenario: &Scenario,
    format: Format,
    pace: &Pace,
) -> Result<ExportedFile> {
    let pace = &pace.during(tr!(working_exporting));
    let reader = i18n::language();
    // A link without a language gives the same bytes in any browser.
    let named = scenario.view_options.language.unwrap_or_default();
    let is_beyond_pdflatex =
        wording(format) == Wording::Latex && with_language(named, || tr!(fits_pdflatex)) != "yes";
    let language = match wording(format) {
        Wording::Absent => reader,
        Wording::Latex | Wording::Free if !is_beyond_pdflatex => named,
        _ => Language::En,
    };
    let mut export = if language == reader {
        write(lesson, scenario, format, reader, pace).await?
    } else {
        // Some of a lesson's text is translated when it is prepared, so it is prepared again.
        let retold = async {
            write(
                &Lesson::prepare(scenario, Some(lesson.parsed_input()), pace).await?,
                scenario,
                format,
                reader,
                pace,
            )
            .await
        };
        match with_language_async(language, retold).await {
            Ok(export) => export,
            // Running it again gives the error in the reader's language.
            Err(error) => {
                return write(lesson, scenario, format, reader, pace)
                    .await
                    .and(Err(error));
            }
        }
    };
    if is_beyond_pdflatex {
        export.text += STAYS_ENGLISH;
        export
            .remarks
            .push(Block::Text(tr!(export_latex_in_english)));
    }
    Ok(export)
}

on_demand!(
    /// `scenario` is the lesson's own, at the step to export.
    pub async fn export(lesson: &'a Lesson, scenario: &'a Scenario, format: Format, pace: &'a Pace) -> ExportedFile = write_in_language
);

async fn package(manifest: &str, link: &str, page: &str, home: &str) -> Result<Vec<u8>> {
    Ok(scorm::package(manifest, link, page, home))
}

on_demand!(
    /// `page` is the single file, and `home` the address that hand-in links lead to, or empty.
    pub async fn scorm_package(manifest: &'a str, link: &'a str, page: &'a str, home: &'a str) -> Vec<u8> = package
);
