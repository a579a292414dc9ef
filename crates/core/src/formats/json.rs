//! The JSON export, which also carries the link that reopens it.

use super::preorder;
use crate::error::{Error, Result, bail};
use crate::lesson::{Coding, Lesson};
use crate::pace::Pace;
use crate::scenario::{Keyword, Scenario};
use crate::source::entries::quote;
use crate::story::{Frame, Table};
use serde::{Deserialize, Serialize};

/// Past this many symbols of message, the digits have an export of their own.
pub(crate) const LONGEST_MESSAGE: usize = 10_000;

#[derive(Serialize)]
struct Export {
    version: u32,
    algorithm: &'static str,
    radix: usize,
    codewords: Vec<Codeword>,
    #[serde(skip_serializing_if = "Option::is_none")]
    cost: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    preorder: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    encoded: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    transmissions: Option<Vec<Transmission>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    decoded: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    current: Option<Current>,
    link: String,
}

#[derive(Serialize)]
struct Codeword {
    symbol: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    weight: String,
    codeword: String,
}

#[derive(Serialize)]
struct Transmission {
    symbol: String,
    path: String,
    literal: String,
}

#[derive(Serialize)]
struct Current {
    step: usize,
    codewords: Vec<Codeword>,
    #[serde(skip_serializing_if = "Option::is_none")]
    preorder: Option<String>,
}

fn codewords(table: &Table) -> Result<Vec<Codeword>> {
    let rows = table.all()?.into_iter().filter(|row| row.symbol.is_some());
    Ok(rows
        .map(|row| Codeword {
            symbol: row.name,
            weight: row.weight,
            codeword: row.codeword,
        })
        .collect())
}

pub(super) async fn write(
    lesson: &Lesson,
    coding: &Coding,
    scenario: &Scenario,
    frame: &Frame,
    pace: &Pace,
) -> Result<String> {
    let (forest, table) = coding.outcome();
    let is_short = lesson.input.message.len() <= LONGEST_MESSAGE;
    let transmissions = match coding {
        Coding::Adaptive(run) if is_short => {
            let name = |letter| run.alphabet.letters.name(letter).into();
            let sent = run.sent(0..run.len());
            Some(
                sent.map(|sent| Transmission {
                    symbol: name(sent.letter),
                    path: sent.path.text(),
                    literal: sent.literal_text(),
                })
                .collect(),
            )
        }
        _ => None,
    };
    let current = match (
        scenario.step.filter(|&step| step < lesson.story.last()),
        &frame.table,
    ) {
        (Some(step), Some(table)) => Some(Current {
            step,
            codewords: codewords(table)?,
            preorder: frame
                .forest()
                .and_then(|forest| preorder::write(forest).ok()),
        }),
        _ => None,
    };
    pace.rest("Exporting", 1, 4).await;
    let codewords = codewords(&table)?;
    pace.rest("Exporting", 2, 4).await;
    let export = Export {
        version: 1,
        algorithm: scenario.algo.key(),
        radix: forest.radix,
        codewords,
        cost: Some(coding.cost()).filter(|cost| !cost.is_empty()),
        preorder: preorder::write(&forest).ok(),
        encoded: coding
            .encoded(LONGEST_MESSAGE)
            .filter(|_| is_short && lesson.input.has_message()),
        transmissions,
        decoded: lesson.decoded.as_ref().map(|symbols| {
            symbols
                .iter()
                .map(|&symbol| forest.source.name(symbol).into())
                .collect()
        }),
        current,
        link: format!(
            "#{}",
            Scenario {
                export: None,
                embed: false,
                present: false,
                ..lesson.portable(scenario)
            }
            .to_link()
        ),
    };
    pace.rest("Exporting", 3, 4).await;
    serde_json::to_string_pretty(&export).map_err(|error| Error::new(error.to_string()))
}

#[derive(Deserialize)]
struct Saved {
    version: u32,
    link: Option<String>,
    algorithm: Option<String>,
    preorder: Option<String>,
    #[serde(default)]
    codewords: Vec<SavedWeight>,
}

#[derive(Deserialize)]
struct SavedWeight {
    symbol: String,
    weight: Option<String>,
}

pub(crate) fn is_export(text: &str) -> bool {
    text.trim_start().starts_with('{')
        && text.contains("\"version\"")
        && (text.contains("\"codewords\"") || text.contains("\"algorithm\""))
}

/// The link that reopens an export. One written by another program may lack it, and opens as its tree.
pub(crate) fn read(text: &str) -> Result<String> {
    let saved: Saved = serde_json::from_str(text).map_err(|error| {
        let reason = crate::wording::clipped(&error.to_string(), 200);
        Error::new(format!(
            "This looks like a Huffscope JSON file, but it cannot be read: {reason}."
        ))
    })?;
    if saved.version != 1 {
        bail!(
            "The JSON file has version {}, but this Huffscope reads version 1. It may need a newer release.",
            saved.version
        );
    }
    let link = saved.link.unwrap_or_else(|| {
        let weight = |entry: &SavedWeight| {
            Some(format!(
                "{}:{}",
                quote(&entry.symbol),
                entry.weight.as_ref()?
            ))
        };
        let weights = saved
            .codewords
            .iter()
            .filter_map(weight)
            .collect::<Vec<_>>()
            .join(", ");
        let link = Scenario {
            weights: Some(weights.as_str().into()),
            tree: saved.preorder.as_deref().map(Into::into),
            ..Scenario::default()
        };
        let algorithm = if saved.preorder.is_some() {
            "custom"
        } else {
            saved.algorithm.as_deref().unwrap_or("huffman")
        };
        format!("{}&algo={algorithm}", link.to_link())
    });
    Scenario::from_link(&link).1.map_or(Ok(link), Err)
}
