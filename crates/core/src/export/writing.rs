//! Each format, at the current step, in the current language.

use super::file::ExportedFile;
use super::{gzip, json, scene_tikz, storyboard};
use crate::coder::{AlgorithmEntry, Coder};
use crate::error::{Error, Result};
use crate::i18n::{algorithm_name, tr, with_language};
use crate::lesson::Lesson;
use crate::practice::{ProblemSet, worksheet};
use crate::scenario::{Edit, Format, Keyword, Language, Scenario, View, ViewEdit};
use crate::story::{Block, CodewordTable, Diagram, Frame, Picture};
use crate::{i18n, limits};
use huffscope_codes::Pace;
use huffscope_formats::bytes::hex;
use huffscope_formats::sheet::csv::Csv;
use huffscope_formats::sheet::markdown::Markdown;
use huffscope_formats::sheet::{Sheet, tabular};
use huffscope_formats::trees::{Forest, dot, haskell, preorder, tikz};
use huffscope_formats::{digits, scorm};
use huffscope_scene::{Element, Style, document};

/// One step of a lesson. What its frame lacks is taken from the finished code.
struct ExportContext<'a> {
    lesson: &'a Lesson,
    scenario: &'a Scenario,
    step: usize,
    frame: Frame,
    final_tree: Option<(Diagram, CodewordTable)>,
    pace: &'a Pace,
}

impl ExportContext<'_> {
    fn no_code_error(&self) -> Error {
        match self.scenario.view_options.view {
            View::Practice | View::Worksheet | View::Assignment => {
                Error::new(tr!(export_only_exercises)).with_fix(
                    tr!(export_go_to_build),
                    [Edit::View(ViewEdit::Open(View::Build))],
                )
            }
            _ => Error::new(tr!(export_no_code)),
        }
    }

    fn coder(&self) -> Result<&dyn Coder> {
        self.lesson
            .coder
            .as_deref()
            .ok_or_else(|| self.no_code_error())
    }

    fn final_tree(&self) -> Result<&(Diagram, CodewordTable)> {
        self.final_tree.as_ref().ok_or_else(|| self.no_code_error())
    }

    fn forest(&self) -> Result<&Forest> {
        self.frame
            .forest()
            .map_or_else(|| Ok(&self.final_tree()?.0.forest), Ok)
    }

    fn codewords(&self) -> Result<Sheet<'_>> {
        match self.frame.table() {
            Some(table) => table.sheet(),
            None => self
                .coder()?
                .codewords()
                .ok_or_else(|| self.no_code_error())?
                .sheet(),
        }
    }

    fn steps(&self) -> Result<Sheet<'_>> {
        self.lesson
            .story
            .steps(self.step)
            .map_or_else(|| Ok(self.coder()?.steps()), Ok)
    }

    fn style(&self) -> Style {
        self.scenario.view_options.styles()[0]
    }

    fn title(&self) -> String {
        let algorithm = self.scenario.code_name();
        if self.frame.picture.is_tree() || self.final_tree.is_some() {
            tr!(export_picture_title, algorithm)
        } else {
            algorithm
        }
    }

    fn picture(&self) -> Result<Element> {
        let picture = if self.frame.has_picture() {
            self.frame.picture.clone()
        } else {
            self.final_tree()?.0.clone().into()
        };
        Ok(picture.to_svg(&self.title(), self.style()))
    }

    fn tikz(&self) -> Result<String> {
        Ok(match &self.frame.picture {
            Picture::Columns(_, table) => scene_tikz::tikz(table),
            Picture::Other(_) | Picture::Tries(_) => {
                scene_tikz::tikz(&self.frame.picture.still_scene(self.style()))
            }
            _ => tikz::write(self.forest()?, self.style() == Style::Sideways)?,
        })
    }

    async fn digits(&self) -> Result<String> {
        let digits = self
            .coder()?
            .output_text(self.lesson.story.symbols_sent(self.step), self.pace)
            .await?;
        digits
            .filter(|_| self.lesson.parsed_input.has_message())
            .ok_or_else(|| Error::new(tr!(export_no_message)))
    }

    async fn hex(&self) -> Result<String> {
        let radix = self.coder()?.radix();
        if !radix.is_binary() {
            return Err(Error::new(tr!(export_hex_not_binary, radix)));
        }
        let order = self.scenario.view_options.packing.unwrap_or_default();
        Ok(hex(&order.pack(
            &digits::read(&self.digits().await?, radix, order).values,
        )))
    }

    async fn gzip(&self, export: &mut ExportedFile) -> Result<String> {
        let (bytes, remarks) = gzip::write(self.lesson, self.scenario, self.pace).await?;
        let shown = bytes.len().min(limits::TYPED);
        export.remarks = remarks;
        export
            .remarks
            .extend((shown < bytes.len()).then(|| Block::Text(tr!(gzip_only_the_start))));
        Ok(hex(&export.bytes.insert(bytes)[..shown]))
    }

    async fn storyboard(&self, export: &mut ExportedFile, reader: Language) -> Result<String> {
        if !self.frame.has_picture() {
            self.final_tree()?;
        }
        let board = storyboard::around(
            &*self.lesson.story,
            self.step,
            export.format,
            self.style(),
            self.pace,
        )
        .await;
        with_language(reader, || {
            export.remarks.extend(board.note().map(Block::Text));
            export.remarks.extend(
                board
                    .follow_up()
                    .map(|follow_up| Block::Actions(vec![follow_up])),
            );
        });
        Ok(document::html(
            export.preview.insert(board.element),
            &self.title(),
            i18n::language().key(),
            export.format == Format::Slides,
        ))
    }

    fn manifest(&self, export: &mut ExportedFile, reader: Language) -> String {
        export
            .remarks
            .push(Block::Text(with_language(reader, || tr!(scorm_note))));
        let title = tr!(
            scorm_title,
            seed = ProblemSet::of(self.scenario).seed().to_string()
        );
        scorm::manifest(
            &title,
            export
                .assignment
                .insert(self.scenario.assignment().to_link()),
        )
    }
}

/// An algorithm without codewords has only its table of steps.
fn offered_format(entry: &AlgorithmEntry, format: Format) -> Result<Format> {
    let of_steps = match format {
        Format::Csv => Format::StepsCsv,
        Format::Markdown => Format::StepsMarkdown,
        Format::Latex => Format::StepsLatex,
        other => other,
    };
    if let Some(offered) = [format, of_steps]
        .into_iter()
        .find(|&format| entry.has_export(format))
    {
        return Ok(offered);
    }
    let formats = Vec::from_iter(entry.exports.iter().map(|format| format.key())).join(", ");
    Err(Error::new(tr!(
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
) -> Result<ExportedFile> {
    let format = offered_format(scenario.entry(), format)?;
    let step = lesson.step(scenario);
    let context = ExportContext {
        lesson,
        scenario,
        step,
        frame: lesson.story.frame(step),
        final_tree: lesson.coder.as_ref().and_then(|coder| coder.final_tree()),
        pace,
    };
    pace.rest(0, 1).await;
    let mut export = ExportedFile::empty(format, scenario.entry());
    export.text = match format {
        Format::Preorder => preorder::write(context.forest()?)?,
        Format::Json => {
            json::write(lesson, context.coder()?, scenario, &context.frame, pace).await?
        }
        Format::Csv => context.codewords()?.write(&Csv, pace).await,
        Format::Markdown => context.codewords()?.write(&Markdown, pace).await,
        Format::Latex => tabular::write(context.codewords()?, pace).await,
        Format::StepsCsv => context.steps()?.write(&Csv, pace).await,
        Format::StepsMarkdown => context.steps()?.write(&Markdown, pace).await,
        Format::StepsLatex => tabular::write(context.steps()?, pace).await,
        Format::Svg | Format::Png => document::svg(export.preview.insert(context.picture()?)),
        Format::Tikz => context.tikz()?,
        Format::Dot => dot::write(context.forest()?, pace).await,
        Format::Haskell => haskell::write(context.forest()?, pace).await?,
        Format::Bits => context.digits().await?,
        Format::Hex => context.hex().await?,
        Format::Gzip => context.gzip(&mut export).await?,
        Format::Handout | Format::Slides => context.storyboard(&mut export, reader).await?,
        Format::Worksheet => worksheet::document(&ProblemSet::of(scenario), pace).await?,
        Format::Scorm => context.manifest(&mut export, reader),
    };
    Ok(export)
}
