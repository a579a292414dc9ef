//! What a reader of lists is asked for, and what it gives: the symbols, their values, and how it read them.

use crate::entries::{self, Entry};
use crate::error::{EntryFault, Result};
use crate::values::Values;
use crate::{marks, quotes};
use huffscope_codes::{Source, limits};

/// What a reader is asked to find in a text.
#[derive(Clone, Copy)]
pub struct Request<'a> {
    /// What the symbols' values are.
    pub values: Values,
    /// Where the text comes from.
    pub origin: Origin,
    /// The [key](Column::key) of the column to use, where there are several.
    pub column: Option<&'a str>,
}

impl Request<'_> {
    /// For text that was typed into the box for these values.
    pub fn typed(values: Values) -> Self {
        Self {
            values,
            origin: Origin::Typed,
            column: None,
        }
    }
}

/// Where a text comes from, which decides how much the reader may assume.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// In the box for it, where a point is a decimal point.
    Typed,
    /// Known to be a list, and perhaps from a spreadsheet of any country.
    Saved,
    /// A file or a paste that may as well be an ordinary text.
    Found,
}

/// The notation that a list was written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// Such as `a:5, b:2`.
    Plain,
    /// Plain, but for quotes around its symbols.
    Quoted,
    /// Such as `{'a': 5}`.
    PythonDict,
    /// Such as `{"a": 5}`.
    Json,
    /// Such as `{a=5, b=2}`.
    JavaMap,
    /// Such as `{a: 5, b: 2}`.
    JavaScriptObject,
    /// Such as `[('a', 5), ('b', 2)]`.
    Pairs,
    /// A list of objects, each with a symbol and a value.
    Records,
    /// One list of symbols and another of values.
    ParallelLists,
    /// Values alone, in brackets.
    Bracketed,
    /// Symbols and values by turns, in one list.
    ByTurns,
    /// Entries within a sentence.
    Prose,
    /// Each value before its symbol.
    ValueFirst,
    /// Values alone, in prose.
    Unnamed,
    /// Rows with delimiters or aligned columns.
    Table,
    /// A Markdown table.
    Markdown,
    /// A LaTeX `tabular`.
    Latex,
    /// One of Huffscope's own tables of steps.
    Steps,
    /// Character codes and codewords on alternate lines.
    AlternateLines,
}

/// A part that was left out, with the start of its text, or a count of what else was.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Skipped {
    /// A line above the table.
    Title(String),
    /// The row of headings.
    Header(String),
    /// The same headings again, further down.
    RepeatedHeader(String),
    /// A second row of headings, such as units.
    SecondHeader(String),
    /// A line of text below or within the table.
    Note(String),
    /// A row with the sum.
    Total(String),
    /// Words before or after a list in prose.
    Words(String),
    /// So many empty rows.
    EmptyRows(usize),
    /// So many columns that give neither symbols nor values.
    OtherColumns(usize),
    /// So many rows that give neither, in a table that runs across.
    OtherRows(usize),
    /// The backticks around a Markdown code block.
    CodeFence,
}

impl Skipped {
    /// Whether it held text.
    pub(crate) fn is_text(&self) -> bool {
        !matches!(
            self,
            Self::EmptyRows(_) | Self::OtherColumns(_) | Self::OtherRows(_) | Self::CodeFence
        )
    }
}

/// A column that could give the values.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Column {
    /// From 1.
    pub number: usize,
    /// Unless it has none, or another column has the same.
    pub heading: Option<String>,
    /// Whether the values were taken from it.
    pub is_used: bool,
}

impl Column {
    /// How a link names it.
    pub fn key(&self) -> String {
        self.heading
            .clone()
            .unwrap_or_else(|| self.number.to_string())
    }
}

/// Symbols with their values, and how they were read.
#[derive(Clone, Debug)]
pub struct Listing {
    /// It has weights if the values are weights, or if weights stood beside them.
    pub source: Source,
    /// By symbol, as a plain list spells them.
    pub values: Vec<String>,
    /// The notation that they were written in.
    pub form: Form,
    /// What was left out.
    pub skipped: Vec<Skipped>,
    /// Empty unless there is a choice.
    pub columns: Vec<Column>,
}

fn check(entry: &Entry, values: Values) -> Result<()> {
    let fault = match values {
        Values::Codewords(radix) if !values.fits(&entry.value) || !entry.value.is_ascii() => {
            EntryFault::NotDigits(radix)
        }
        Values::Codewords(_) if entry.value.len() > limits::DEPTH => EntryFault::CodewordTooLong,
        Values::Lengths
            if !entry
                .value
                .parse()
                .is_ok_and(|length: usize| length <= limits::DEPTH) =>
        {
            EntryFault::BadLength
        }
        _ => return Ok(()),
    };
    Err(entry.error(fault))
}

impl Listing {
    /// Of entries whose values have their plain spelling.
    pub(crate) fn exact(entries: Vec<Entry>, values: Values, form: Form) -> Result<Self> {
        let source = match values {
            Values::Weights => entries::weigh(&entries)?,
            Values::Codewords(_) | Values::Lengths => entries::symbols(&entries)?,
        };
        entries.iter().try_for_each(|entry| check(entry, values))?;
        let values = entries
            .into_iter()
            .map(|entry| entry.value.into_owned())
            .collect();
        Ok(Self {
            source,
            values,
            form,
            skipped: Vec::new(),
            columns: Vec::new(),
        })
    }

    /// Of entries whose values have any spelling. Each of the `doubtful` marks may be separating thousands.
    pub(crate) fn respelled(
        mut entries: Vec<Entry>,
        values: Values,
        form: Form,
        doubtful: &[char],
    ) -> Result<Self> {
        if let Some(entry) = entries.iter().find(|entry| entry.value.trim().is_empty()) {
            return Err(entry.error(EntryFault::MissingValue(values)));
        }
        let spelled = match values {
            Values::Weights => marks::settle(&entries, doubtful)?,
            _ => entries
                .iter()
                .map(|entry| values.narrowed(&marks::tidy(&entry.value)))
                .collect(),
        };
        for (entry, value) in entries.iter_mut().zip(spelled) {
            entry.value = value.into();
        }
        Self::exact(entries, values, form)
    }

    /// The number of symbols.
    pub fn len(&self) -> usize {
        self.source.len()
    }

    /// Whether it has no symbols.
    pub fn is_empty(&self) -> bool {
        self.source.is_empty()
    }

    /// Whether the values are the symbols' character codes.
    pub(crate) fn has_character_codes(&self) -> bool {
        let is_code = |(symbol, value): (usize, &String)| {
            value
                .parse()
                .ok()
                .and_then(char::from_u32)
                .is_some_and(|c| self.source.name(symbol).chars().eq([c]))
        };
        self.len() > 1 && self.values.iter().enumerate().all(is_code)
    }

    /// The same as a plain list.
    pub fn plain(&self) -> String {
        entries::as_list(
            self.source
                .symbols()
                .map(|symbol| (self.source.name(symbol), &*self.values[symbol])),
        )
    }
}

/// Takes off quotes that are no part of the symbols, and returns whether there were any.
pub(crate) fn unquote(entries: &mut [Entry]) -> bool {
    let symbols: Vec<&str> = entries.iter().map(|entry| &*entry.symbol).collect();
    let Some(bare) = quotes::unquoted(&symbols) else {
        return false;
    };
    for (entry, symbol) in entries.iter_mut().zip(bare) {
        entry.symbol = symbol.into();
    }
    true
}
