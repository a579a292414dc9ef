//! Each format, at the current step, in the language that is being spoken.

use super::file::Export;
use super::{columns, gzip, json, storyboard};
use crate::coder::{Coder, Entry};
use crate::error::{Error, Result};
use crate::lesson::{Lesson, worksheet_order};
use crate::limits;
use crate::practice::worksheet;
use crate::scenario::{Edit, Format, Keyword, Language, Scenario, View, ViewEdit};
use crate::story::{Block, Diagram, Frame, Picture, Table};
use crate::words::{
    algorithm_name, say, speaking, {self},
};
use huffscope_codes::Pace;
use huffscope_formats::bytes::hex;
use huffscope_formats::sheet::csv::Csv;
use huffscope_formats::sheet::markdown::Markdown;
use huffscope_formats::sheet::{Sheet, tabular};
use huffscope_formats::trees::{Forest, dot, haskell, preorder, tikz};
use huffscope_formats::{digits, scorm};
use huffscope_scene::{Element, Style, document};

/// One step of a lesson. What its frame lacks is taken from the finished code.
struct Moment<'a> {
    lesson: &'a Lesson,
    scenario: &'a Scenario,
    step: usize,
    frame: Frame,
    outcome: Option<(Diagram, Table)>,
    pace: &'a Pace,
}

impl Moment<'_> {
    fn lack(&self) -> Error {
        match self.scenario.viewing.view {
            View::Practice | View::Worksheet | View::Assignment => {
                Error::new(say!(export_only_exercises)).with_fix(
                    say!(export_go_to_build),
                    [Edit::View(ViewEdit::Open(View::Build))],
                )
            }
            _ => Error::new(say!(export_no_code)),
        }
    }

    fn coder(&self) -> Result<&dyn Coder> {
        self.lesson.coder.as_deref().ok_or_else(|| self.lack())
    }

    fn outcome(&self) -> Result<&(Diagram, Table)> {
        self.outcome.as_ref().ok_or_else(|| self.lack())
    }

    fn forest(&self) -> Result<&Forest> {
        self.frame
            .forest()
            .map_or_else(|| Ok(&self.outcome()?.0.forest), Ok)
    }

    fn codewords(&self) -> Result<Sheet<'_>> {
        self.frame
            .table()
            .map_or_else(|| self.outcome()?.1.sheet(), Table::sheet)
    }

    fn steps(&self) -> Result<Sheet<'_>> {
        self.lesson
            .story
            .steps(self.step)
            .map_or_else(|| Ok(self.coder()?.steps()), Ok)
    }

    fn style(&self) -> Style {
        self.scenario.viewing.styles()[0]
    }

    fn title(&self) -> String {
        let algorithm = algorithm_name(self.scenario.algorithm());
        if self.frame.picture.is_tree() || self.outcome.is_some() {
            say!(export_picture_title, algorithm)
        } else {
            algorithm
        }
    }

    fn still(&self) -> Result<Element> {
        let picture = if self.frame.has_picture() {
            self.frame.picture.clone()
        } else {
            self.outcome()?.0.clone().into()
        };
        Ok(picture.still(&self.title(), self.style()))
    }

    fn tikz(&self) -> Result<String> {
        Ok(match &self.frame.picture {
            Picture::Columns(_, table) => columns::tikz(&table.lay_out()),
            _ => tikz::write(self.forest()?, self.style() == Style::Sideways)?,
        })
    }

    async fn digits(&self) -> Result<String> {
        let digits = self
            .coder()?
            .output_text(self.lesson.story.symbols_sent(self.step), self.pace)
            .await?;
        digits
            .filter(|_| self.lesson.material.has_message())
            .ok_or_else(|| Error::new(say!(export_no_message)))
    }

    async fn hex(&self) -> Result<String> {
        let radix = self.coder()?.radix();
        if !radix.is_binary() {
            return Err(Error::new(say!(export_hex_not_binary, radix)));
        }
        let order = self.scenario.viewing.packing.unwrap_or_default();
        Ok(hex(&order.pack(
            &digits::read(&self.digits().await?, radix, order).values,
        )))
    }

    async fn gzip(&self, export: &mut Export) -> Result<String> {
        let (bytes, remarks) = gzip::write(self.lesson, self.scenario, self.pace).await?;
        let shown = bytes.len().min(limits::TYPED);
        export.remarks = remarks;
        export
            .remarks
            .extend((shown < bytes.len()).then(|| Block::Text(say!(gzip_only_the_start))));
        Ok(hex(&export.bytes.insert(bytes)[..shown]))
    }

    async fn storyboard(&self, export: &mut Export, reader: Language) -> Result<String> {
        if !self.frame.has_picture() {
            self.outcome()?;
        }
        let board = storyboard::around(
            &*self.lesson.story,
            self.step,
            export.format,
            self.style(),
            self.pace,
        )
        .await;
        speaking(reader, || {
            export.remarks.extend(board.note().map(Block::Text));
            export
                .remarks
                .extend(board.sequel().map(|sequel| Block::Offers(vec![sequel])));
        });
        Ok(document::html(
            export.preview.insert(board.figures),
            &self.title(),
            words::language().key(),
            export.format == Format::Slides,
        ))
    }

    fn manifest(&self, export: &mut Export, reader: Language) -> String {
        export
            .remarks
            .push(Block::Text(speaking(reader, || say!(scorm_note))));
        let title = say!(
            scorm_title,
            seed = worksheet_order(self.scenario).seed().to_string()
        );
        scorm::manifest(
            &title,
            export
                .assignment
                .insert(self.scenario.assignment().to_link()),
        )
    }
}

fn check_format(entry: &Entry, format: Format) -> Result<()> {
    if entry.has_export(format) {
        return Ok(());
    }
    let formats = Vec::from_iter(entry.exports.iter().map(|format| format.key())).join(", ");
    Err(Error::new(say!(
        export_not_offered,
        algorithm = algorithm_name(entry.algorithm),
        format = format.key(),
        formats
    )))
}

/// The remarks are for the panel, and so in the `reader`'s language.
pub(super) async fn write(
    lesson: &Lesson,
    scenario: &Scenario,
    format: Format,
    reader: Language,
    pace: &Pace,
) -> Result<Export> {
    check_format(scenario.entry(), format)?;
    let step = lesson.step(scenario);
    let moment = Moment {
        lesson,
        scenario,
        step,
        frame: lesson.story.frame(step),
        outcome: lesson.coder.as_ref().and_then(|coder| coder.final_tree()),
        pace,
    };
    pace.rest(0, 1).await;
    let mut export = Export::empty(format, scenario.entry());
    export.text = match format {
        Format::Preorder => preorder::write(moment.forest()?)?,
        Format::Json => json::write(lesson, moment.coder()?, scenario, &moment.frame, pace).await?,
        Format::Csv => moment.codewords()?.write(&Csv, pace).await,
        Format::Markdown => moment.codewords()?.write(&Markdown, pace).await,
        Format::Latex => tabular::write(moment.codewords()?, pace).await,
        Format::StepsCsv => moment.steps()?.write(&Csv, pace).await,
        Format::StepsMarkdown => moment.steps()?.write(&Markdown, pace).await,
        Format::StepsLatex => tabular::write(moment.steps()?, pace).await,
        Format::Svg | Format::Png => document::svg(export.preview.insert(moment.still()?)),
        Format::Tikz => moment.tikz()?,
        Format::Dot => dot::write(moment.forest()?, pace).await,
        Format::Haskell => haskell::write(moment.forest()?, pace).await?,
        Format::Bits => moment.digits().await?,
        Format::Hex => moment.hex().await?,
        Format::Gzip => moment.gzip(&mut export).await?,
        Format::Handout | Format::Slides => moment.storyboard(&mut export, reader).await?,
        Format::Worksheet => worksheet::document(&worksheet_order(scenario), pace).await?,
        Format::Scorm => moment.manifest(&mut export, reader),
    };
    Ok(export)
}
