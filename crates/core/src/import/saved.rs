//! A JSON export, opened again.

use crate::error::Result;
use crate::scenario::{Algorithm, CodeNotation, Edit, InputEdit, RulesEdit, Scenario};
use huffscope_formats::entries::quote;
use huffscope_formats::json;
use huffscope_formats::json::{Saved, SavedWeight};

pub(super) fn reopen(export: &str) -> Result<Edit> {
    let saved = json::read(export)?;
    let link = saved.link.clone().unwrap_or_else(|| link_for(&saved));
    match Scenario::from_link(&link) {
        (scenario, None) => Ok(Edit::Open(Box::new(scenario))),
        (_, Some(problem)) => Err(problem.into()),
    }
}

/// An export without a link opens as its tree, or else as its weights.
fn link_for(saved: &Saved) -> String {
    let entry = |entry: &SavedWeight| {
        Some(format!(
            "{}:{}",
            quote(&entry.symbol),
            entry.weight.as_ref()?
        ))
    };
    let weights = saved
        .codewords
        .iter()
        .filter_map(entry)
        .collect::<Vec<_>>()
        .join(", ");
    let mut edits = vec![Edit::Input(InputEdit::Weights(Some(weights.into())))];
    let mut algorithm = saved
        .algorithm
        .as_deref()
        .unwrap_or(Algorithm::HUFFMAN.key());
    if let Some(tree) = saved.preorder.as_deref() {
        edits.push(Edit::Rules(RulesEdit::TypedCode(
            CodeNotation::Tree,
            tree.into(),
        )));
        algorithm = Algorithm::CUSTOM.key();
    }
    Scenario::default().edited(&edits).to_link_under(algorithm)
}
