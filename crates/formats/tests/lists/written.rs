//! Any source, written in each form by writers that share nothing with the readers, reads back the same.

use super::{CODEWORDS, typed};
use huffscope_formats::values::Values;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

type Entries = [(String, String)];

fn each(entries: &Entries, between: &str, write: impl Fn(&str, &str) -> String) -> String {
    entries
        .iter()
        .map(|(symbol, value)| write(symbol, value))
        .collect::<Vec<_>>()
        .join(between)
}

fn json(text: &str) -> String {
    serde_json::to_string(text).unwrap()
}

fn python(text: &str) -> String {
    format!(
        "'{}'",
        text.replace('\\', r"\\")
            .replace('\'', r"\'")
            .replace('\n', r"\n")
            .replace('\t', r"\t")
    )
}

/// The forms that can hold any symbol. `literal` writes a value as a program would.
fn quoting(entries: &Entries, literal: fn(&str) -> String) -> Vec<String> {
    let list = |write: &dyn Fn(&str, &str) -> String| {
        each(entries, ", ", |symbol, value| {
            write(symbol, &literal(value))
        })
    };
    vec![
        format!(
            "Counter({{{}}})",
            list(&|s, v| format!("{}: {v}", python(s)))
        ),
        format!(
            "{{\n{}\n}}",
            each(entries, ",\n", |s, v| format!(
                "  {}: {}",
                json(s),
                literal(v)
            ))
        ),
        format!(
            "pairs = [{},];",
            list(&|s, v| format!("({}, {v})", python(s)))
        ),
        format!(
            "[{}]",
            list(&|s, v| format!("{{\"symbol\": {}, \"value\": {v}}}", json(s)))
        ),
        format!(
            "symbols = [{}]\nvalues = [{}]",
            list(&|s, _| python(s)),
            list(&|_, v| v.into())
        ),
        format!(
            "String[] chars = {{{}}};\nvar values = {{{}}};",
            list(&|s, _| json(s)),
            list(&|_, v| v.into())
        ),
        each(entries, "\n", |s, v| format!("• {} → {v}", json(s))),
    ]
}

/// The forms whose symbols are bare words.
fn bare(entries: &Entries) -> Vec<String> {
    vec![
        format!("{{{}}}", each(entries, ", ", |s, v| format!("{s}={v}"))),
        format!("'({})", each(entries, " ", |s, v| format!("({s} {v})"))),
        each(entries, ", ", |s, v| format!("{s} ({v})")) + ".",
        each(entries, " and ", |s, v| format!("{s} -> {v}")),
        each(entries, "\n", |s, v| format!("{s} – {v}")),
        each(entries, "，", |s, v| format!("{s}：{v}")),
        each(entries, "\n", |s, v| format!("1. {s}: {v}")),
        format!(
            "| Symbol | Value |\n|---|---|\n{}",
            each(entries, "\n", |s, v| format!("| `{s}` | {v} |"))
        ),
        format!(
            "\\begin{{tabular}}{{ll}}\n{}\n\\end{{tabular}}",
            each(entries, "\n", |s, v| format!("{s} & ${v}$ \\\\"))
        ),
        format!(
            "Source symbol   Its value\n{}",
            each(entries, "\n", |s, v| format!("   {s}     {v}"))
        ),
        format!(
            "Source symbol {}\nIts value {}",
            each(entries, " ", |s, _| s.into()),
            each(entries, " ", |_, v| v.into())
        ),
    ]
}

fn entries(
    symbol: &'static str,
    value: &'static str,
) -> impl Strategy<Value = Vec<(String, String)>> {
    prop::collection::btree_map(symbol, value, 2..8)
        .prop_map(Vec::from_iter)
        .prop_shuffle()
}

fn reads_back(texts: Vec<String>, entries: &Entries, values: Values) -> Result<(), TestCaseError> {
    for text in texts {
        let listing = typed(&text, values)
            .map_err(|error| TestCaseError::fail(format!("{text:?} gives {error:?}")))?;
        let found = Vec::from_iter(listing.source.symbols().map(|symbol| {
            (
                listing.source.name(symbol).to_owned(),
                listing.values[symbol].clone(),
            )
        }));
        prop_assert_eq!(found, entries, "{:?}", text);
    }
    Ok(())
}

const ANY_SYMBOL: &str = "[ -~\n\té中😀]|[a-z ',]{2,5}";
const WORD: &str = "[a-zA-Zéж]|[s-x][0-9]|q[a-z]{2,4}";
const WEIGHT: &str = r"[1-9][0-9]{0,5}|0\.[0-9]{1,3}|[1-9]/[1-9]";
const CODEWORD: &str = "[01]{1,6}";
const LENGTH: &str = "1?[0-9]";

proptest! {
    #![proptest_config(Config { cases: 400, rng_seed: RngSeed::Fixed(1952), failure_persistence: None, ..Config::default() })]

    #[test]
    fn weights_read_back(any in entries(ANY_SYMBOL, WEIGHT), words in entries(WORD, WEIGHT)) {
        reads_back(quoting(&any, str::to_owned), &any, Values::Weights)?;
        reads_back(bare(&words), &words, Values::Weights)?;
    }

    #[test]
    fn codewords_read_back(any in entries(ANY_SYMBOL, CODEWORD), words in entries(WORD, CODEWORD)) {
        reads_back(quoting(&any, json), &any, CODEWORDS)?;
        reads_back(bare(&words), &words, CODEWORDS)?;
    }

    #[test]
    fn lengths_read_back(any in entries(ANY_SYMBOL, LENGTH), words in entries(WORD, LENGTH)) {
        reads_back(quoting(&any, str::to_owned), &any, Values::Lengths)?;
        reads_back(bare(&words), &words, Values::Lengths)?;
    }
}
