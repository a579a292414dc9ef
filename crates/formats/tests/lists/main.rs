//! Lists as people paste and save them.
#![cfg(not(target_arch = "wasm32"))]

mod encodings;
mod forms;
mod judging;
mod refusals;
mod tables;
mod written;

use huffscope_codes::{Pace, Radix, finish};
use huffscope_formats::error::Result;
use huffscope_formats::list;
use huffscope_formats::listing::{Listing, Origin, Request};
use huffscope_formats::values::Values;

const CODEWORDS: Values = Values::Codewords(Radix::BINARY);

fn read(text: &str, values: Values, origin: Origin) -> Option<Result<Listing>> {
    finish(list::read(
        text,
        Request {
            values,
            origin,
            column: None,
        },
        &Pace::default(),
    ))
}

fn typed(text: &str, values: Values) -> Result<Listing> {
    read(text, values, Origin::Typed).unwrap()
}

/// Fails with every text that does not read as the plain list beside it.
#[track_caller]
fn check<'a>(values: Values, cases: impl IntoIterator<Item = (&'a str, &'a str)>) {
    let wrong = |(text, expected): (&str, &str)| {
        let found = typed(text, values).map(|listing| listing.plain());
        (found.as_deref() != Ok(expected)).then(|| format!("{text:?}\n    gives {found:?}"))
    };
    let wrong: Vec<String> = cases.into_iter().filter_map(wrong).collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[track_caller]
fn check_all(values: Values, expected: &str, texts: &[&str]) {
    check(values, texts.iter().map(|&text| (text, expected)));
}
