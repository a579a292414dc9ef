//! What the heading of a column, or the name of a list, says that it holds.

use crate::values::Values;

const SYMBOLS: &[&str] = &[
    "sym",
    "letter",
    "char",
    "word",
    "token",
    "zeichen",
    "buchstabe",
    "lettre",
    "letra",
    "símbolo",
    "carácter",
    "символ",
    "буква",
    "字符",
    "符号",
    "字母",
];
const WEIGHTS: &[&str] = &[
    "weight",
    "count",
    "freq",
    "fréq",
    "frec",
    "prob",
    "occur",
    "gewicht",
    "anzahl",
    "häufig",
    "poids",
    "peso",
    "вес",
    "частот",
    "вероятн",
    "频",
    "概率",
    "权",
];
const CODEWORDS: &[&str] = &[
    "code", "bits", "huff", "código", "codigo", "код", "编码", "码字",
];
const LENGTHS: &[&str] = &["len", "länge", "long", "depth", "длина", "长度", "码长"];
const TOTALS: &[&str] = &[
    "total",
    "totals",
    "grand total",
    "subtotal",
    "sum",
    "summe",
    "gesamt",
    "totale",
    "somme",
    "suma",
    "Итого",
    "Всего",
    "Сумма",
    "合计",
    "总计",
    "Σ",
    "∑",
];

fn starts_with_any(heading: &str, stems: &[&str]) -> bool {
    let heading: String = heading
        .trim()
        .chars()
        .take(16)
        .flat_map(char::to_lowercase)
        .collect();
    stems.iter().any(|stem| heading.starts_with(stem))
}

/// "Huffman code" and "code_length" have the telling word last.
fn mentions(heading: &str, stems: &[&str]) -> bool {
    heading
        .split([' ', '_', '-'])
        .any(|word| starts_with_any(word, stems))
}

pub(crate) fn names_symbols(heading: &str) -> bool {
    starts_with_any(heading, SYMBOLS)
}

pub(crate) fn names(heading: &str, values: Values) -> bool {
    match values {
        Values::Weights => starts_with_any(heading, WEIGHTS),
        Values::Codewords(_) => mentions(heading, CODEWORDS) && !mentions(heading, LENGTHS),
        Values::Lengths => mentions(heading, LENGTHS),
    }
}

/// Whether it names any of the things that a list of symbols has.
pub(crate) fn is_known(heading: &str) -> bool {
    [SYMBOLS, WEIGHTS, CODEWORDS, LENGTHS]
        .iter()
        .any(|stems| mentions(heading, stems))
}

pub(crate) fn is_total(name: &str) -> bool {
    TOTALS
        .iter()
        .any(|total| total.eq_ignore_ascii_case(name.trim_end_matches(':')))
}
