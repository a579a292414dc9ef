//! The JSON export, which also carries the link that reopens it.

use crate::error::{Error, Result};
use crate::text::clipped;
use serde::{Deserialize, Serialize};

pub const VERSION: u32 = 1;

#[derive(Serialize)]
pub struct Export {
    pub version: u32,
    pub algorithm: &'static str,
    pub radix: usize,
    pub codewords: Vec<Codeword>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cost: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub preorder: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub encoded: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub transmissions: Option<Vec<Transmission>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub decoded: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub current: Option<Current>,
    pub link: String,
}

#[derive(Serialize)]
pub struct Codeword {
    pub symbol: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub weight: String,
    pub codeword: String,
}

#[derive(Serialize)]
pub struct Transmission {
    pub symbol: String,
    pub path: String,
    pub literal: String,
}

/// The state at a step before the last.
#[derive(Serialize)]
pub struct Current {
    pub step: usize,
    pub codewords: Vec<Codeword>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub preorder: Option<String>,
}

pub fn write(export: &Export) -> String {
    serde_json::to_string_pretty(export).expect("an export holds only strings, numbers and lists")
}

/// What is needed to reopen an export. One that another program wrote may lack the link.
#[derive(Deserialize)]
pub struct Saved {
    version: u32,
    pub link: Option<String>,
    pub algorithm: Option<String>,
    pub preorder: Option<String>,
    #[serde(default)]
    pub codewords: Vec<SavedWeight>,
}

#[derive(Deserialize)]
pub struct SavedWeight {
    pub symbol: String,
    pub weight: Option<String>,
}

pub fn is_export(text: &str) -> bool {
    text.trim_start().starts_with('{')
        && text.contains("\"version\"")
        && (text.contains("\"codewords\"") || text.contains("\"algorithm\""))
}

pub fn read(text: &str) -> Result<Saved> {
    let saved: Saved = serde_json::from_str(text).map_err(|error| Error::Json {
        reason: clipped(&error.to_string(), 200),
    })?;
    match saved.version {
        VERSION => Ok(saved),
        other => Err(Error::JsonVersion(other)),
    }
}
