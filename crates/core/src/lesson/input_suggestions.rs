//! Suggestions for input that is valid, but was probably meant for another box.

use crate::algorithms;
use crate::coder::InputKind;
use crate::error::Result;
use crate::i18n::tr;
use crate::note::Note;
use crate::on_demand::on_demand;
use crate::scenario::{
    Action, Algorithm, CodeNotation, Edit, Input, InputEdit, RulesEdit, Scenario, UserText, View,
};
use huffscope_codes::{Pace, Radix, finish};
use huffscope_formats::listing::{Form, Listing};
use huffscope_formats::text::normalize;
use huffscope_formats::values::Values;
use huffscope_formats::{given, weights};

/// It is looked at on every keystroke, and a longer text is no homework question.
const MAX_LENGTH: usize = 4000;

fn note(text: String, label: String, edits: impl Into<Vec<Edit>>) -> Note {
    Note {
        actions: vec![Action::new(label, edits)],
        is_warning: true,
        ..text.into()
    }
}

fn weights_in(text: &UserText) -> Option<Note> {
    let is_list = |listing: &Listing| {
        listing.len() > 2 && (listing.skipped.is_empty() || listing.form != Form::Unnamed)
    };
    let listing = finish(weights::read(&normalize(text), None, &Pace::default()))
        .ok()
        .filter(is_list)?;
    let edits = [
        Edit::Input(InputEdit::Weights(Some(text.clone()))),
        Edit::Input(InputEdit::Text(None)),
    ];
    Some(note(
        tr!(text_looks_like_weights, symbols = listing.len()),
        tr!(opened_use_as_weights),
        edits,
    ))
}

fn code_in(list: &UserText) -> Option<Note> {
    let listing = finish(given::list(
        &normalize(list),
        Values::Codewords(Radix::BINARY),
        &Pace::default(),
    ))
    .ok()?;
    let is_code = listing.len() > 2
        && !listing.source.is_weighted()
        && (given::is_binary_prefix_code(&listing)
            || listing
                .values
                .iter()
                .any(|word| word.len() > 1 && word.starts_with('0')));
    let edits = [
        Edit::Rules(RulesEdit::Algorithm(Algorithm::CUSTOM)),
        Edit::Rules(RulesEdit::TypedCode(CodeNotation::Codewords, list.clone())),
        Edit::Input(InputEdit::Weights(None)),
        Edit::Rules(RulesEdit::Radix(Radix::BINARY)),
    ];
    is_code.then(|| {
        note(
            tr!(weights_look_like_a_code),
            tr!(opened_use_as_code),
            edits,
        )
    })
}

async fn suggest(input: &Input) -> Result<Option<Note>> {
    Ok(match &input.weights {
        Some(list) => code_in(list),
        None => input.text.as_ref().and_then(weights_in),
    })
}

on_demand!(async fn load_suggestions(input: &'a Input) -> Option<Note> = suggest);

/// Whether a text has enough numbers for three weights; or whether weights are mostly binary, as codewords are.
fn may_have_suggestion(Input { text, weights, .. }: &Input) -> bool {
    let Some(typed) = weights
        .as_ref()
        .or(text.as_ref())
        .filter(|typed| typed.len() <= MAX_LENGTH)
    else {
        return false;
    };
    let numbers = typed
        .split(|c: char| !c.is_numeric() && c != '.')
        .filter(|number| number.contains(char::is_numeric));
    let binary = numbers
        .clone()
        .filter(|number| number.chars().all(|c| "01".contains(c)))
        .count();
    match weights {
        // Names may have numbers in them too.
        Some(_) => binary > 2 && 2 * binary >= numbers.count(),
        None => numbers.count() > 2,
    }
}

pub(super) async fn action(
    Scenario {
        input,
        rules,
        view_options,
        ..
    }: &Scenario,
) -> Option<Note> {
    let is_built = view_options.view == View::Build
        && algorithms::entry(rules.algorithm).input == InputKind::Weights;
    if !is_built || !may_have_suggestion(input) {
        return None;
    }
    // If the readers cannot be loaded, the lesson works without a suggestion.
    load_suggestions(input).await.ok()?
}
