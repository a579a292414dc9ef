//! What links give. Expected values come from textbooks' worked examples, brute force or a second method.
#![cfg(not(target_arch = "wasm32"))]

mod adaptive;
mod assignments;
mod bad_input;
mod beyond_huffman;
mod checker;
mod dictionaries;
mod driver;
mod exams;
mod exports;
mod files;
mod imports;
mod languages;
mod names;
#[allow(dead_code, reason = "the codes' own tests use the rest")]
#[path = "../../../codes/tests/properties/oracles.rs"]
mod oracles;
mod pastes;
mod practice;
mod proofs;
mod rules;
mod saved;
mod scenes;
mod static_codes;
mod typed_codes;
mod weights;
mod worked_examples;

use huffscope_codes::{Code, Pace, finish};
use huffscope_core::page::{Import, Lesson, Scenario};
use huffscope_core::{Error, page};
use proptest::test_runner::{Config, RngSeed};

fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1952),
        failure_persistence: None,
        ..Config::default()
    }
}

fn import(name: &str, text: &str) -> Import {
    finish(page::import(
        name,
        text,
        &Default::default(),
        &Pace::default(),
    ))
}

fn scenario(link: &str) -> Scenario {
    let (scenario, problem) = Scenario::from_link(link);
    assert_eq!(problem, None);
    scenario
}

fn prepare(scenario: &Scenario) -> Result<Lesson, Error> {
    finish(Lesson::prepare(scenario, None, &Pace::default()))
}

fn lesson(link: &str) -> Lesson {
    prepare(&scenario(link)).unwrap()
}

/// What the page would show as its alert.
fn alert(link: &str) -> String {
    let (scenario, problem) = Scenario::from_link(link);
    let in_lesson = || prepare(&scenario).map_or_else(Some, |lesson| lesson.alert);
    problem
        .map(Error::from)
        .or_else(in_lesson)
        .expect("an alert")
        .to_string()
}

fn code(link: &str) -> Code {
    lesson(link).code().expect(link).clone()
}

fn listed(weights: &[u128]) -> String {
    weights
        .iter()
        .zip('a'..)
        .map(|(weight, name)| format!("{name}:{weight}"))
        .collect::<Vec<_>>()
        .join(",")
}

fn encoded(value: &str) -> String {
    form_urlencoded::byte_serialize(value.as_bytes()).collect()
}

fn verdict(link: &str) -> String {
    huffscope_core::i18n::plain(lesson(link).frame(usize::MAX).verdict().unwrap())
}

fn decoded(link: &str) -> String {
    lesson(&format!("{link}&view=decode"))
        .frame(usize::MAX)
        .decoded()
        .unwrap()
        .into()
}

fn export_at(link: &str, format: page::Format) -> String {
    finish(page::export(
        &lesson(link),
        &scenario(link),
        format,
        &Pace::default(),
    ))
    .map_or_else(|error| error.to_string(), |export| export.text)
}

fn json(link: &str) -> serde_json::Value {
    serde_json::from_str(&export_at(link, page::Format::Json)).unwrap()
}
