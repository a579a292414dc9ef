//! The JSON export, which also carries the link that reopens it.

use crate::error::{Error, Result};
use crate::text::clipped;
use serde::{Deserialize, Serialize, Serializer};

/// The version of the format that is written, and the only one that is read.
pub const VERSION: u32 = 1;

/// The fields of an export. Exact numbers are strings, and a field that is `None` is left out.
#[derive(Serialize)]
pub struct Export {
    /// Always [`VERSION`].
    pub version: u32,
    /// The algorithm's key in a link.
    pub algorithm: &'static str,
    /// The number of digits.
    pub radix: usize,
    /// The finished code.
    pub codewords: Vec<Codeword>,
    /// The sum of weight × length, or the number of bits sent.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cost: Option<String>,
    /// The finished tree as a pre-order string.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub preorder: Option<String>,
    /// The encoded message.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub encoded: Option<String>,
    /// What an adaptive coder sends for each symbol.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub transmissions: Option<Vec<Transmission>>,
    /// The symbols that the typed digits decode to.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub decoded: Option<Vec<String>>,
    /// The state at the current step, unless that is the last.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub current: Option<Current>,
    /// The fragment of the link that reopens it.
    pub link: String,
}

/// One row of a code.
#[derive(Serialize)]
pub struct Codeword {
    /// The symbol itself, not escaped.
    pub symbol: String,
    /// Exact, or empty if the code has no weights.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub weight: String,
    /// Its digits.
    pub codeword: String,
}

/// What an adaptive coder sends for one symbol.
#[derive(Serialize)]
pub struct Transmission {
    /// The symbol itself, not escaped.
    pub symbol: String,
    /// The path to its leaf, or to NYT.
    pub path: String,
    /// Its fixed code, or empty if it has been seen before.
    pub literal: String,
}

/// The state at a step before the last.
#[derive(Serialize)]
pub struct Current {
    /// The step's number.
    pub step: usize,
    /// The codewords as far as they are known.
    pub codewords: Vec<Codeword>,
    /// The trees so far, as pre-order strings.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub preorder: Option<String>,
}

/// The value of a field that only some algorithms have.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(untagged)]
#[non_exhaustive]
pub enum Value {
    /// A whole number.
    Number(usize),
    /// A string.
    Text(String),
    /// An array.
    List(Vec<Value>),
}

/// The same as [`write`], with more fields after the usual ones.
pub fn write_with(export: &Export, fields: &[(&str, Value)]) -> String {
    #[derive(Serialize)]
    struct Extended<'a> {
        #[serde(flatten)]
        export: &'a Export,
        #[serde(flatten, serialize_with = "as_map")]
        fields: &'a [(&'a str, Value)],
    }

    fn as_map<S: Serializer>(fields: &[(&str, Value)], serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(fields.iter().map(|(name, value)| (name, value)))
    }

    serde_json::to_string_pretty(&Extended { export, fields })
        .expect("an export holds only strings, numbers and lists")
}

/// The export as indented JSON.
pub fn write(export: &Export) -> String {
    write_with(export, &[])
}

/// What is needed to reopen an export. One that another program wrote may lack the link.
#[derive(Deserialize)]
pub struct Saved {
    version: u32,
    /// The link that reopens it.
    pub link: Option<String>,
    /// The algorithm's key in a link.
    pub algorithm: Option<String>,
    /// The tree as a pre-order string.
    pub preorder: Option<String>,
    /// The symbols, with their weights.
    #[serde(default)]
    pub codewords: Vec<SavedWeight>,
}

/// The part of a saved row that is needed to build the code again.
#[derive(Deserialize)]
pub struct SavedWeight {
    /// The symbol itself.
    pub symbol: String,
    /// As it was written.
    pub weight: Option<String>,
}

/// Whether `text` looks like a Huffscope export, even a damaged one.
pub fn is_export(text: &str) -> bool {
    text.trim_start().starts_with('{')
        && text.contains("\"version\"")
        && (text.contains("\"codewords\"") || text.contains("\"algorithm\""))
}

/// Reads an export. Fails if it is no valid JSON of this shape, or has another version.
pub fn read(text: &str) -> Result<Saved> {
    let saved: Saved = serde_json::from_str(text).map_err(|error| Error::Json {
        reason: clipped(&error.to_string(), 200),
    })?;
    match saved.version {
        VERSION => Ok(saved),
        other => Err(Error::JsonVersion(other)),
    }
}
