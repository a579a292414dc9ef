//! The registry. Each algorithm has a folder here, with its `ENTRY`, `MENUS` and `PRACTICE`, and one line in the list below.

pub(crate) mod adaptive;
mod integers;
pub(crate) mod lz;

use crate::coder::{AlgorithmEntry, Coder, InputKind, Job, Menus, ParameterKey, Practice};
use crate::error::Result;
use crate::parsed_input::ParsedInput;
use crate::scenario::{Algorithm, CodeRules, ComparisonTarget, Keyword, Scenario};
use huffscope_codes::Pace;
use huffscope_codes::huffman::Book;
use std::rc::Rc;

/// Declares each folder as a module, and lists what it provides.
macro_rules! register {
    ($($folder:ident,)*) => {
        $(pub(crate) mod $folder;)*

        static ENTRIES: &[&AlgorithmEntry] = &[$(&$folder::ENTRY),*];
        static MENUS: &[&Menus] = &[$(&$folder::MENUS),*];
        static PRACTICE: &[&Practice] = &[$(&$folder::PRACTICE),*];
    };
}

// In the order of the menu and of Compare.
register! {
    huffman,
    fano,
    shannon,
    fixed,
    limited,
    fgk,
    vitter,
    elias,
    custom,
    golomb,
    gamma,
    delta,
    arithmetic,
    tunstall,
    rle,
    lz77,
    lz78,
    lzw,
}

/// Every algorithm, in the order of the menu.
pub fn entries() -> impl Iterator<Item = &'static AlgorithmEntry> + Clone {
    ENTRIES.iter().copied()
}

fn position(algorithm: Algorithm) -> usize {
    entries()
        .position(|entry| entry.algorithm == algorithm)
        .expect("every algorithm is registered")
}

/// The entry of one algorithm.
pub fn entry(algorithm: Algorithm) -> &'static AlgorithmEntry {
    ENTRIES[position(algorithm)]
}

pub(crate) fn menus(algorithm: Algorithm) -> &'static Menus {
    MENUS[position(algorithm)]
}

pub(crate) fn practice(algorithm: Algorithm) -> &'static Practice {
    PRACTICE[position(algorithm)]
}

/// Every algorithm's parameters. One that several algorithms share is listed once.
pub(crate) fn parameters() -> impl Iterator<Item = &'static ParameterKey> {
    let mut keys = Vec::new();
    let is_new = move |parameter: &&ParameterKey| {
        let is_new = !keys.contains(&parameter.key);
        keys.push(parameter.key);
        is_new
    };
    entries().flat_map(|entry| entry.parameters).filter(is_new)
}

/// What Compare can put beside the algorithm on show.
pub(crate) fn comparison_targets() -> impl Iterator<Item = ComparisonTarget> + Clone {
    let comparable = entries().filter(|entry| entry.has_tree() && entry.input != InputKind::Code);
    comparable
        .map(|entry| ComparisonTarget::Algorithm(entry.algorithm))
        .chain(Book::all().map(ComparisonTarget::Book))
}

/// Runs the algorithm that `rules` name, with nothing chosen by hand. `None` if the input is empty.
pub(crate) async fn coder(
    rules: CodeRules,
    input: &ParsedInput,
    pace: &Pace,
) -> Result<Option<Rc<dyn Coder>>> {
    let scenario = &Scenario {
        rules,
        ..Scenario::default()
    };
    Ok(entry(scenario.rules.algorithm)
        .run(Job {
            scenario,
            input,
            pace,
        })
        .await?
        .coder)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::i18n::algorithm_name;

    #[test]
    fn every_algorithm_has_a_name_and_a_key_of_its_own() {
        for (index, entry) in entries().enumerate() {
            assert!(!algorithm_name(entry.algorithm).is_empty());
            assert_eq!(position(entry.algorithm), index);
        }
    }
}
