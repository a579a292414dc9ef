//! An export, and what its file is called.

use crate::coder::AlgorithmEntry;
use crate::scenario::{Format, Keyword};
use crate::story::Block;
use huffscope_formats::sheet::csv::BYTE_ORDER_MARK;
use huffscope_scene::Element;
use std::borrow::Cow;

/// An export that is ready to be shown, copied or downloaded.
pub struct ExportedFile {
    /// The format that was asked for.
    pub format: Format,
    /// For PNG, the SVG to draw it from; for a binary file, its start in hex.
    pub text: String,
    /// The file, if it is not its text.
    pub bytes: Option<Vec<u8>>,
    /// The link of a SCORM package, which still needs the page. Its text is the manifest.
    pub assignment: Option<String>,
    /// What the panel has to say about it.
    pub remarks: Vec<Block>,
    /// The name that a download suggests.
    pub file_name: String,
    /// Its MIME type.
    pub media_type: &'static str,
    /// A picture for the Export panel.
    pub preview: Option<Element>,
}

fn name_and_type(format: Format) -> (&'static str, &'static str) {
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
        Format::Hex => ("bytes.txt", "text/plain"),
        Format::Gzip => ("message.gz", "application/gzip"),
        Format::Handout => ("handout.html", "text/html"),
        Format::Slides => ("slides.html", "text/html"),
        Format::Worksheet => ("worksheet.tex", "text/x-tex"),
        Format::Scorm => ("assignment-scorm.zip", "application/zip"),
    }
}

impl ExportedFile {
    pub(super) fn empty(format: Format, entry: &AlgorithmEntry) -> Self {
        let (name, media_type) = name_and_type(format);
        let file_name = match format {
            Format::Worksheet | Format::Scorm | Format::Gzip => format!("huffscope-{name}"),
            Format::Tikz if !entry.has_tree() => format!("huffscope-{}.tex", entry.algorithm.key()),
            Format::Svg | Format::Png if !entry.has_tree() => {
                format!("huffscope-{}.{}", entry.algorithm.key(), format.key())
            }
            _ => format!("huffscope-{}-{name}", entry.algorithm.key()),
        };
        Self {
            format,
            text: String::new(),
            bytes: None,
            assignment: None,
            remarks: Vec::new(),
            file_name,
            media_type,
            preview: None,
        }
    }

    /// What a download holds. Without its mark, Excel would take a CSV for the local code page.
    pub fn file(&self) -> Cow<'_, [u8]> {
        match &self.bytes {
            Some(bytes) => bytes.into(),
            None if self.media_type == "text/csv" => {
                [BYTE_ORDER_MARK, &self.text].concat().into_bytes().into()
            }
            None => self.text.as_bytes().into(),
        }
    }
}
