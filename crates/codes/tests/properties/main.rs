//! Each algorithm against brute force or a second method, on seeded random inputs.
#![cfg(not(target_arch = "wasm32"))]

mod adaptive;
mod analysis;
mod beyond_huffman;
mod completion;
mod dictionaries;
mod messages;
mod oracles;
mod proofs;

use huffscope_codes::huffman::{Huffman, Rules};
use huffscope_codes::{Codebook, Radix, Source};
use proptest::test_runner::{Config, RngSeed};

fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1952),
        failure_persistence: None,
        ..Config::default()
    }
}

fn radix(digits: usize) -> Radix {
    Radix::new(digits).unwrap()
}

fn source(weights: &[u128]) -> Source {
    let names: Vec<String> = (0..weights.len())
        .map(|symbol| symbol.to_string())
        .collect();
    Source::from_counts(
        names
            .iter()
            .map(String::as_str)
            .zip(weights.iter().copied()),
    )
    .unwrap()
}

fn huffman(source: &Source, digits: usize) -> Huffman {
    Huffman::new(source, radix(digits), Rules::default()).unwrap()
}

fn digits(word: &str) -> Vec<u8> {
    word.bytes().map(|byte| byte - b'0').collect()
}

fn codebook(source: &Source, base: usize, words: &[String]) -> Codebook {
    Codebook::new(
        source,
        radix(base),
        words.iter().map(|word| digits(word)).collect(),
    )
    .unwrap()
}
