//! Input that is good as it stands, but was more likely meant for another box.

use crate::note::Note;
use crate::scenario::{Algorithm, Edit, Input, Notation, Offer, Scenario, Typed, View};
use crate::words::say;
use huffscope_codes::{Pace, Radix, finish};
use huffscope_formats::listing::{Form, Listing};
use huffscope_formats::text::normalize;
use huffscope_formats::values::Values;
use huffscope_formats::{given, weights};

/// It is looked at on every keystroke, and a longer text is no homework question.
const LONGEST: usize = 4000;

fn note(text: String, label: String, edits: impl Into<Vec<Edit>>) -> Note {
    Note {
        offers: vec![Offer::new(label, edits)],
        ..text.into()
    }
}

fn weights_in(text: &Typed) -> Option<Note> {
    let is_list = |listing: &Listing| {
        listing.len() > 2 && (listing.skipped.is_empty() || listing.form != Form::Unnamed)
    };
    let listing = finish(weights::read(&normalize(text), None, &Pace::default()))
        .ok()
        .filter(is_list)?;
    let edits = [Edit::Weights(Some(text.clone())), Edit::Text(None)];
    Some(note(
        say!(text_looks_like_weights, symbols = listing.len()),
        say!(opened_use_as_weights),
        edits,
    ))
}

fn code_in(list: &Typed) -> Option<Note> {
    let listing = finish(given::list(
        &normalize(list),
        Values::Codewords(Radix::BINARY),
        &Pace::default(),
    ))
    .ok()?;
    let is_code = listing.len() > 2
        && !listing.source.is_weighted()
        && given::is_binary_prefix_code(&listing);
    let edits = [
        Edit::Algorithm(Algorithm::Custom),
        Edit::OwnCode(Notation::Codewords, list.clone()),
        Edit::Weights(None),
        Edit::Radix(Radix::BINARY),
    ];
    is_code.then(|| {
        note(
            say!(weights_look_like_a_code),
            say!(opened_use_as_code),
            edits,
        )
    })
}

pub(super) fn offer(scenario: &Scenario) -> Option<Note> {
    let Input { text, weights, .. } = &scenario.input;
    let is_worth_it = |typed: &&Typed| typed.len() <= LONGEST && typed.contains(char::is_numeric);
    if scenario.viewing.view != View::Build
        || scenario.rules.algorithm == Algorithm::Custom
        || scenario.rules.algorithm.is_adaptive()
    {
        return None;
    }
    match weights {
        Some(list) => Some(list).filter(is_worth_it).and_then(code_in),
        None => text.as_ref().filter(is_worth_it).and_then(weights_in),
    }
}
