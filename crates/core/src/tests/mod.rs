//! Expected values come from textbooks' worked examples, from brute force, or from a second method.

mod adaptive;
mod bad_input;
mod exports;
mod imports;
mod links;
mod oracles;
mod practice;
mod proofs;
mod scenes;
mod static_codes;
mod typed_codes;
mod weights;
mod worked_examples;

use crate::formats::{self, import::Import};
use crate::lesson::{Coding, Lesson};
use crate::pace::{Pace, finish};
use crate::scenario::Scenario;
use crate::source::{Source, list};
use proptest::test_runner::{Config, RngSeed};
use std::rc::Rc;

fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1952),
        failure_persistence: None,
        ..Config::default()
    }
}

fn import(name: &str, text: &str) -> Import {
    finish(formats::import::import(name, text, None, &Pace::default()))
}

fn scenario(link: &str) -> Scenario {
    let (scenario, problem) = Scenario::from_link(link);
    assert_eq!(problem, None);
    scenario
}

fn prepare(scenario: &Scenario) -> crate::error::Result<Lesson> {
    finish(Lesson::prepare(scenario, None, &Pace::default()))
}

fn lesson(link: &str) -> Lesson {
    prepare(&scenario(link)).unwrap()
}

/// What the page would show as its alert.
fn alert(link: &str) -> String {
    let (scenario, problem) = Scenario::from_link(link);
    problem
        .or_else(|| prepare(&scenario).map_or_else(Some, |lesson| lesson.alert))
        .expect("an alert")
        .to_string()
}

fn code(link: &str) -> Rc<crate::codes::Code> {
    match lesson(link).coding {
        Some(Coding::Static { build, .. }) => build.code.clone(),
        _ => panic!("no static code for {link}"),
    }
}

fn words(code: &crate::codes::Code) -> Vec<String> {
    (0..code.source.len())
        .map(|symbol| code.codeword(symbol))
        .collect()
}

fn listed(weights: &[u128]) -> String {
    weights
        .iter()
        .zip('a'..)
        .map(|(weight, name)| format!("{name}:{weight}"))
        .collect::<Vec<_>>()
        .join(",")
}

fn source(weights: &[u128]) -> Rc<Source> {
    Rc::new(list::plain(&listed(weights)).unwrap())
}

fn encoded(value: &str) -> String {
    form_urlencoded::byte_serialize(value.as_bytes()).collect()
}

fn verdict(link: &str) -> String {
    crate::wording::plain(&lesson(link).frame(usize::MAX).verdict.unwrap())
}
