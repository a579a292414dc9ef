//! What the Export panel gives for each format, at the current step.

mod columns;
mod gzip;
mod json;
mod storyboard;

use crate::error::{Error, Result};
use crate::lesson::{Lesson, worksheet_order};
use crate::limits;
use crate::on_demand::on_demand;
use crate::practice::worksheet;
use crate::scenario::{Edit, Format, Keyword, Scenario, View};
use crate::story::{Block, Picture};
use crate::words::{name_of, say};
use huffscope_codes::Pace;
use huffscope_formats::bytes::hex;
use huffscope_formats::sheet::{csv, csv::Csv, markdown::Markdown, tabular::Tabular};
use huffscope_formats::trees::{dot, haskell, preorder, tikz};
use huffscope_formats::{digits, scorm};
use huffscope_scene::{Element, Style, document};
use std::borrow::Cow;

pub struct Export {
    pub format: Format,
    /// For PNG, the SVG to draw it from; for a binary file, its start in hex.
    pub text: String,
    /// The file, if it is not its text.
    pub bytes: Option<Vec<u8>>,
    /// The link of a SCORM package, which [`scorm_package`] completes with the page. Its text is the manifest.
    pub assignment: Option<String>,
    /// What the panel has to say about it.
    pub remarks: Vec<Block>,
    pub file_name: String,
    pub media_type: &'static str,
    pub preview: Option<Element>,
}

impl Export {
    /// What a download holds. Without its mark, Excel would take a CSV for the local code page.
    pub fn file(&self) -> Cow<'_, [u8]> {
        match &self.bytes {
            Some(bytes) => bytes.into(),
            None if self.media_type == "text/csv" => [csv::BYTE_ORDER_MARK, &self.text]
                .concat()
                .into_bytes()
                .into(),
            None => self.text.as_bytes().into(),
        }
    }

    fn empty(format: Format, scenario: &Scenario) -> Self {
        let (name, media_type) = match format {
            Format::Preorder => ("preorder.txt", "text/plain"),
            Format::Json => ("code.json", "application/json"),
            Format::Csv => ("codewords.csv", "text/csv"),
            Format::Markdown => ("codewords.md", "text/markdown"),
            Format::Latex => ("codewords.tex", "text/x-tex"),
            Format::StepsCsv => ("steps.csv", "text/csv"),
            Format::StepsMarkdown => ("steps.md", "text/markdown"),
            Format::StepsLatex => ("steps.tex", "text/x-tex"),
            Format::Svg => ("tree.svg", "image/svg+xml"),
            Format::Png => ("tree.png", "image/png"),
            Format::Tikz => ("tree.tex", "text/x-tex"),
            Format::Dot => ("tree.dot", "text/vnd.graphviz"),
            Format::Haskell => ("tree.hs", "text/plain"),
            Format::Bits => ("digits.txt", "text/plain"),
            Format::Hex => ("bytes.txt", "text/plain"),
            Format::Gzip => ("message.gz", "application/gzip"),
            Format::Handout => ("handout.html", "text/html"),
            Format::Slides => ("slides.html", "text/html"),
            Format::Worksheet => ("worksheet.tex", "text/x-tex"),
            Format::Scorm => ("assignment-scorm.zip", "application/zip"),
        };
        let file_name = match format {
            Format::Worksheet | Format::Scorm | Format::Gzip => format!("huffscope-{name}"),
            _ => format!("huffscope-{}-{name}", scenario.rules.algorithm.key()),
        };
        Self {
            format,
            text: String::new(),
            file_name,
            media_type,
            preview: None,
            bytes: None,
            assignment: None,
            remarks: Vec::new(),
        }
    }
}

fn nothing_to_export(view: View) -> Error {
    match view {
        View::Practice | View::Worksheet | View::Assignment => {
            Error::new(say!(export_only_exercises))
                .with_fix(say!(export_go_to_build), [Edit::View(View::Build)])
        }
        _ => Error::new(say!(export_no_code)),
    }
}

on_demand!(
    /// `scenario` is the lesson's own, at the step to export.
    pub async fn export(lesson: &'a Lesson, scenario: &'a Scenario, format: Format, pace: &'a Pace) -> Export = write
);

async fn write(
    lesson: &Lesson,
    scenario: &Scenario,
    format: Format,
    pace: &Pace,
) -> Result<Export> {
    let pace = &pace.during(say!(working_exporting));
    let mut export = Export::empty(format, scenario);
    if format == Format::Worksheet {
        export.text = worksheet::document(&worksheet_order(scenario), pace).await?;
        return Ok(export);
    }
    if format == Format::Scorm {
        let title = say!(
            scorm_title,
            seed = worksheet_order(scenario).seed().to_string()
        );
        let link = scenario.assignment().to_link();
        return Ok(Export {
            text: scorm::manifest(&title, &link),
            assignment: Some(link),
            remarks: vec![Block::Text(say!(scorm_note))],
            ..export
        });
    }
    if format == Format::Gzip {
        let (bytes, remarks) = gzip::write(lesson, scenario, pace).await?;
        let shown = bytes.len().min(limits::TYPED);
        export.remarks = remarks;
        export
            .remarks
            .extend((shown < bytes.len()).then(|| Block::Text(say!(gzip_only_the_start))));
        return Ok(Export {
            text: hex(&bytes[..shown]),
            bytes: Some(bytes),
            ..export
        });
    }
    let coding = lesson
        .coding
        .as_ref()
        .ok_or_else(|| nothing_to_export(scenario.viewing.view))?;
    let step = lesson.step(scenario);
    let frame = lesson.story.frame(step);
    let (last_diagram, last_table) = coding.outcome();
    let forest = frame.forest().unwrap_or(&last_diagram.forest);
    let codewords = || frame.table.as_ref().unwrap_or(&last_table).sheet();
    let steps = || lesson.story.steps(step).unwrap_or_else(|| coding.steps());
    let sent = async || {
        let digits = coding.digits(lesson.story.symbols_sent(step), pace).await?;
        digits
            .filter(|_| lesson.material.has_message())
            .ok_or_else(|| Error::new(say!(export_no_message)))
    };
    let title = say!(
        export_picture_title,
        algorithm = name_of(scenario.rules.algorithm)
    );
    let style = scenario.viewing.styles()[0];
    pace.rest(0, 1).await;

    export.text = match format {
        Format::Preorder => preorder::write(forest)?,
        Format::Json => json::write(lesson, coding, scenario, &frame, pace).await?,
        Format::Csv => codewords()?.write(&Csv, pace).await,
        Format::Markdown => codewords()?.write(&Markdown, pace).await,
        Format::Latex => codewords()?.write(&Tabular, pace).await,
        Format::StepsCsv => steps().write(&Csv, pace).await,
        Format::StepsMarkdown => steps().write(&Markdown, pace).await,
        Format::StepsLatex => steps().write(&Tabular, pace).await,
        Format::Tikz => match &frame.picture {
            Picture::Columns(_, table) => columns::tikz(&table.lay_out()),
            _ => tikz::write(forest, style == Style::Sideways)?,
        },
        Format::Dot => dot::write(forest, pace).await,
        Format::Haskell => haskell::write(forest, pace).await?,
        Format::Bits => sent().await?,
        Format::Hex if !coding.radix().is_binary() => {
            return Err(Error::new(say!(
                export_hex_not_binary,
                radix = coding.radix()
            )));
        }
        Format::Hex => {
            let order = scenario.viewing.packing.unwrap_or_default();
            hex(&order.pack(&digits::read(&sent().await?, coding.radix(), order).values))
        }
        Format::Svg | Format::Png => {
            let picture = if frame.has_picture() {
                frame.picture.clone()
            } else {
                Picture::from(last_diagram.clone())
            };
            document::svg(export.preview.insert(picture.still(&title, style)))
        }
        Format::Handout | Format::Slides => {
            let board = storyboard::around(&*lesson.story, step, format, style, pace).await;
            export.remarks.extend(board.note().map(Block::Text));
            export
                .remarks
                .extend(board.sequel().map(|sequel| Block::Offers(vec![sequel])));
            document::html(
                export.preview.insert(board.figures),
                &title,
                format == Format::Slides,
            )
        }
        Format::Worksheet | Format::Scorm | Format::Gzip => {
            unreachable!("these need no code, and were written above")
        }
    };
    Ok(export)
}

async fn package(manifest: &str, link: &str, page: &str, home: &str) -> Result<Vec<u8>> {
    Ok(scorm::package(manifest, link, page, home))
}

on_demand!(
    /// `page` is the single file, and `home` the address that hand-in links lead to, or empty.
    pub async fn scorm_package(manifest: &'a str, link: &'a str, page: &'a str, home: &'a str) -> Vec<u8> = package
);
