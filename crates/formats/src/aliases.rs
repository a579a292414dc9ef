//! Different names for one symbol: `P(a)`, `'a'` and 97 for a; `SP`, `space` and ␣ for a space; 256 for EOF.

use crate::{quotes, symbol};
use huffscope_codes::{END, Source, SymbolId};
use std::collections::BTreeMap;

/// Each symbol with its names in lower case.
const NAMES: &[(&str, &[&str])] = &[
    (
        " ",
        &["sp", "spc", "space", "blank", "espacio", "пробел", "空格"],
    ),
    ("\n", &["lf", "nl", "newline", "\\n"]),
    ("\r", &["cr", "\\r"]),
    ("\t", &["tab", "ht", "\\t"]),
    (END, &["eof", "pseudo_eof", "pseudo-eof", "256"]),
];

/// The symbol that a name such as `SP` stands for.
pub(crate) fn named(name: &str) -> Option<&'static str> {
    let name = name.trim_matches(['<', '>', '[', ']', '(', ')']);
    let is_it = |known: &&str| known.eq_ignore_ascii_case(name);
    NAMES
        .iter()
        .find(|(_, names)| names.iter().any(is_it))
        .map(|&(symbol, _)| symbol)
}

/// A single digit is itself, and no character code.
fn by_code(name: &str) -> Option<char> {
    let code = match name.strip_prefix("0x") {
        Some(digits) => u32::from_str_radix(digits, 16).ok()?,
        None => name.parse().ok().filter(|_| name.len() > 1)?,
    };
    char::from_u32(code)
}

/// The a of `P(a)`, or else the name as it is.
pub(crate) fn argument(name: &str) -> &str {
    let inside = ["P(", "p(", "Pr(", "f("]
        .iter()
        .find_map(|start| name.strip_prefix(start)?.strip_suffix(')'));
    inside.filter(|inside| !inside.is_empty()).unwrap_or(name)
}

/// What all the names of one symbol have in common.
fn meaning(name: &str) -> String {
    let name = argument(name);
    let name = quotes::inside(name).unwrap_or_else(|| name.into());
    let known = named(&name)
        .map(String::from)
        .or_else(|| by_code(&name).map(String::from));
    known.unwrap_or_else(|| symbol::unspelled(&name))
}

/// The symbols of `these` that `other` lacks, by their meaning. A meaning that several of them have gives `None`.
fn unmatched(these: &Source, other: &Source) -> BTreeMap<String, Option<SymbolId>> {
    let mut found = BTreeMap::new();
    for symbol in these
        .symbols()
        .filter(|&symbol| other.id(these.name(symbol)).is_none())
    {
        found
            .entry(meaning(these.name(symbol)))
            .and_modify(|known| *known = None)
            .or_insert(Some(symbol));
    }
    found
}

/// Maps each symbol of `these` to the one of `those` that is another name for it. A symbol that both have by exactly the
/// same name is left out, and so is one with no counterpart or with several.
pub fn counterparts(these: &Source, those: &Source) -> BTreeMap<SymbolId, SymbolId> {
    let ours = unmatched(these, those);
    if ours.is_empty() {
        return BTreeMap::new();
    }
    let theirs = unmatched(those, these);
    ours.into_iter()
        .filter_map(|(meaning, ours)| ours.zip(*theirs.get(&meaning)?))
        .collect()
}

/// Whether `source`, which was read from `text`, has only the names A, B, C… that a list without names is given.
pub fn is_unnamed(text: &str, source: &Source) -> bool {
    symbol::has_letter_names(source)
        && !text
            .split(|c: char| !c.is_alphanumeric())
            .any(|word| word == "A")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn pairs(these: &[&str], those: &[&str]) -> Vec<(SymbolId, SymbolId)> {
        let source =
            |names: &[&str]| Source::from_counts(names.iter().map(|&name| (name, 1))).unwrap();
        counterparts(&source(these), &source(those))
            .into_iter()
            .collect()
    }

    #[test]
    fn each_usual_name_finds_its_symbol() {
        let names = ["P(a)", "'b'", "99", "0x64", "SP", "\\n", "256"];
        let symbols = ["a", "b", "c", "d", "␣", "LF", "EOF"];
        assert_eq!(
            pairs(&names, &symbols),
            Vec::from_iter((0..7).map(|at| (at, at)))
        );
    }

    #[test]
    fn an_exact_match_wins_and_a_doubtful_one_is_not_made() {
        assert_eq!(pairs(&["97", "98"], &["a", "97", "b"]), [(1, 2)]);
        assert_eq!(pairs(&["SP", "space"], &[" "]), []);
        assert_eq!(pairs(&["9"], &["\t"]), []);
    }
}
