//! What the Export panel gives for each format, at the current step.

use super::{Sheet, csv, dot, haskell, json, latex, markdown, picture, preorder};
use crate::error::{Error, Result, bail};
use crate::lesson::Lesson;
use crate::pace::Pace;
use crate::practice::worksheet;
use crate::scenario::{Edit, Format, Keyword, Offer, Scenario, View};
use crate::scene::Element;
use crate::wording::count;

pub struct Export {
    /// For PNG, the SVG to draw it from.
    pub text: String,
    pub file_name: String,
    pub media_type: &'static str,
    pub preview: Option<Element>,
    /// Said when a storyboard has only some of the steps.
    pub note: Option<(String, Option<Offer>)>,
}

fn file_type(format: Format) -> (&'static str, &'static str) {
    match format {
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
        Format::Handout => ("handout.html", "text/html"),
        Format::Slides => ("slides.html", "text/html"),
        Format::Worksheet => ("worksheet.tex", "text/x-tex"),
    }
}

impl Lesson {
    /// `scenario` is the lesson's own, at the step to export.
    pub async fn export(&self, scenario: &Scenario, format: Format, pace: &Pace) -> Result<Export> {
        let (file, media_type) = file_type(format);
        let file_name = format!("huffscope-{}-{file}", scenario.algo.key());
        let mut export = Export {
            text: String::new(),
            file_name,
            media_type,
            preview: None,
            note: None,
        };
        if format == Format::Worksheet {
            return Ok(Export {
                text: worksheet::latex(scenario)?,
                file_name: "huffscope-worksheet.tex".into(),
                ..export
            });
        }
        let Some(coding) = &self.coding else {
            if matches!(scenario.view, View::Practice | View::Worksheet) {
                let error = Error::new("This view has exercises, and no finished code to export.");
                return Err(error.fix("Go to Build", Edit::set("view", "build")));
            }
            bail!("There is no finished code to export yet. Give a text, weights or a code.")
        };
        let step = self.step(scenario);
        let frame = self.story.frame(step);
        let (last_forest, last_table) = coding.outcome();
        let (forest, table) = (
            frame.forest().unwrap_or(&last_forest),
            frame.table.as_ref().unwrap_or(&last_table),
        );
        let title = format!("Code tree: {}", scenario.algo.label());
        pace.rest("Exporting", 0, 1).await;
        export.text = match format {
            Format::Preorder => preorder::write(forest)?,
            Format::Json => json::write(self, coding, scenario, &frame, pace).await?,
            Format::Csv
            | Format::Markdown
            | Format::Latex
            | Format::StepsCsv
            | Format::StepsMarkdown
            | Format::StepsLatex => {
                let sheet = match format {
                    Format::Csv | Format::Markdown | Format::Latex => Sheet::of_codewords(table)?,
                    _ => self.story.steps(step).unwrap_or_else(|| coding.steps()),
                };
                let notation = match format {
                    Format::Csv | Format::StepsCsv => &csv::TABLE,
                    Format::Markdown | Format::StepsMarkdown => &markdown::TABLE,
                    _ => &latex::TABLE,
                };
                sheet.write(notation, pace).await
            }
            Format::Tikz => latex::forest(forest)?,
            Format::Dot => dot::write(forest, pace).await,
            Format::Haskell => haskell::write(forest, pace).await?,
            Format::Bits => {
                let digits = coding
                    .all_digits(self.story.symbols_sent(step), pace)
                    .await?;
                digits.filter(|_| self.input.has_message()).ok_or_else(|| {
                    Error::new("There is no message to encode. Type one beside the weights.")
                })?
            }
            Format::Svg | Format::Png => {
                let shown = if frame.has_picture() {
                    frame.picture.clone()
                } else {
                    last_forest.clone().into()
                };
                picture::svg(export.preview.insert(picture::still(&shown, &title)))
            }
            Format::Handout | Format::Slides | Format::Worksheet => {
                let (last, story) = (self.story.last(), &*self.story);
                let (mut board, mut shown) =
                    picture::storyboard(story, 0, format.key(), pace).await;
                if *shown.end() < last && step < last && step > 0 {
                    (board, shown) = picture::storyboard(story, step, format.key(), pace).await;
                }
                if shown != (0..=last) {
                    let note = format!(
                        "These are steps {} to {} of {}, as many as one document holds.",
                        count(*shown.start()),
                        count(*shown.end()),
                        count(last)
                    );
                    export.note = Some((
                        note,
                        (*shown.end() < last).then(|| {
                            Edit::step((shown.end() + 1).min(last - 1)).offer("Following steps")
                        }),
                    ));
                }
                picture::html(
                    export.preview.insert(board),
                    &title,
                    format == Format::Slides,
                )
            }
        };
        Ok(export)
    }
}
