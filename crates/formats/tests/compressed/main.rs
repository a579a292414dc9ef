//! Looking inside files that real programs have made. `scripts/test` installs those programs.
#![cfg(not(target_arch = "wasm32"))]

mod crafted;
mod damaged;
mod deflate;
mod jpeg;

use huffscope_codes::{Pace, finish};
use huffscope_formats::compressed::{self, Role, Survey, Table, Use};
use huffscope_formats::sniff::container;
use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};

/// An empty folder for one test.
fn folder(name: &str) -> PathBuf {
    let folder = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::remove_dir_all(&folder).ok();
    std::fs::create_dir_all(&folder).unwrap();
    folder
}

/// What a shell command writes when it is given `input`.
fn run(command: &str, input: &[u8]) -> Vec<u8> {
    let mut child = Command::new("sh")
        .args(["-c", command])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let (mut stdin, input) = (child.stdin.take().unwrap(), input.to_vec());
    std::thread::spawn(move || stdin.write_all(&input));
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success(), "{command} failed");
    output.stdout
}

fn noise(seed: u32) -> impl Iterator<Item = u8> {
    std::iter::successors(Some(seed), |state| {
        Some(state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223))
    })
    .map(|state| (state >> 24) as u8)
}

/// Words of many lengths, in an order that repeats only by chance.
fn prose(bytes: usize) -> Vec<u8> {
    let letters = |seed| {
        noise(seed)
            .skip(3)
            .map(|noise| b'a' + (u32::from(noise).pow(2) / 2600) as u8)
    };
    let word = |seed: u8| {
        letters(u32::from(seed) << 20)
            .take(1 + usize::from(seed % 9))
            .chain([b' '])
    };
    noise(1).flat_map(word).take(bytes).collect()
}

fn look_at(file: &[u8], entry: Option<usize>) -> (Survey, Vec<u8>) {
    let mut output = Vec::new();
    let kind = container("file", file).expect("a known kind of file");
    let survey = finish(compressed::survey(
        kind,
        file,
        entry,
        &mut |bytes| output.extend(bytes),
        &Pace::default(),
    ));
    assert_eq!(
        survey.budget().iter().map(|(_, bits)| bits).sum::<u64>(),
        8 * file.len() as u64
    );
    (survey, output)
}

fn look(file: &[u8]) -> (Survey, Vec<u8>) {
    look_at(file, None)
}

fn spent(survey: &Survey, purpose: Use) -> u64 {
    survey
        .budget()
        .into_iter()
        .find(|&(its, _)| its == purpose)
        .map_or(0, |(_, bits)| bits)
}

fn roles(survey: &Survey) -> Vec<Role> {
    survey.tables.iter().map(|table| table.role).collect()
}

/// Each symbol that is used, by name, with its count.
fn counts(table: &Table) -> Vec<(String, u32)> {
    table
        .words
        .iter()
        .filter(|word| word.count > 0)
        .map(|word| (table.role.name(word.symbol), word.count))
        .collect()
}
