//! Looks up the names of the options' values.

use super::messages::NAMES;
use super::{english, translator};
use crate::scenario::{Algorithm, Keyword};

fn english_names(id: &str) -> &'static [(&'static str, english::Pattern)] {
    let found = NAMES.iter().find(|(its_id, _)| *its_id == id);
    found.map_or(&[], |(_, names)| names)
}

/// In English if the current language lacks it, or has a fault in it.
fn name(id: &str, key: &str) -> Option<String> {
    translator::translated(id, Some(key), &[]).or_else(|| {
        let (_, pattern) = english_names(id).iter().find(|name| name.0 == key)?;
        Some(english::format(pattern, &[]))
    })
}

/// What the page calls one value of an option.
pub fn name_of<K: Keyword>(value: K) -> String {
    name(K::NAMES, value.key()).expect("a test has found a name for every keyword")
}

/// What the page calls an algorithm.
pub fn algorithm_name(algorithm: Algorithm) -> String {
    name("algorithm", algorithm.key()).expect("a test has found a name for every algorithm")
}

#[cfg(test)]
mod tests {
    use crate::i18n::{plain, spans, tr};
    use crate::scenario::*;
    use huffscope_codes::Unit;
    use huffscope_codes::adaptive::Standard;
    use huffscope_codes::analysis::work::Structure;
    use huffscope_codes::huffman::{Book, Left, Merged, Ties, Zero};

    fn assert_named<K: Keyword>() {
        assert_eq!(
            Vec::from_iter(super::english_names(K::NAMES).iter().map(|name| name.0)),
            K::all().map(K::key).collect::<Vec<_>>()
        );
    }

    #[test]
    fn every_keyword_has_a_name_and_every_name_a_keyword() {
        assert_named::<Book>();
        assert_named::<Experiment>();
        assert_named::<Format>();
        assert_named::<ProblemKind>();
        assert_named::<Left>();
        assert_named::<Merged>();
        assert_named::<SymbolOrder>();
        assert_named::<PagePart>();
        assert_named::<ProblemSize>();
        assert_named::<Standard>();
        assert_named::<Structure>();
        assert_named::<Task>();
        assert_named::<TieOption>();
        assert_named::<Ties>();
        assert_named::<Unit>();
        assert_named::<View>();
        assert_named::<Zero>();
        assert_named::<Layout>();
        assert_named::<crate::coder::MenuGroup>();
        assert_named::<VerdictKind>();
        assert_named::<GradesFormat>();
        assert_named::<huffscope_codes::completion::Prefer>();
        assert_named::<StepDetail>();
        assert_named::<huffscope_formats::bytes::BitOrder>();
        assert_named::<huffscope_codes::huffman::Heap>();
        assert_named::<huffscope_codes::fano::Where>();
    }

    #[test]
    fn a_count_chooses_its_plural_and_is_grouped() {
        let texts = [0, 1, 2, 12_345].map(|symbols: usize| tr!(n_symbols, symbols));
        assert_eq!(
            texts,
            ["0 symbols", "1 symbol", "2 symbols", "12,345 symbols"]
        );
    }

    #[test]
    fn an_exact_amount_chooses_its_plural() {
        let texts = ["1", "1.5", "5/3", "10,001"].map(|cost| plain(&tr!(n_cost_in_bits, cost)));
        assert_eq!(texts, ["1 bit", "1.5 bits", "5/3 bits", "10,001 bits"]);
    }

    #[test]
    fn each_language_has_its_own_plurals_and_marks() {
        let said = |language, costs: &[&str]| {
            let tr = |&cost: &&str| {
                plain(&tr!(
                    n_cost_in_bits,
                    cost = crate::i18n::format_number(cost)
                ))
            };
            crate::i18n::with_language(language, || Vec::from_iter(costs.iter().map(tr)).join("; "))
        };
        assert_eq!(
            said(Language::Ru, &["1", "2", "5", "11", "21", "1.5", "10001"]),
            "1 бит; 2 бита; 5 бит; 11 бит; 21 бит; 1,5 бита; 10\u{a0}001 бит"
        );
        assert_eq!(
            said(Language::Es, &["1", "2.2", "12345.5"]),
            "1 bit; 2,2 bits; 12\u{a0}345,5 bits"
        );
        assert_eq!(said(Language::Zh, &["1", "2.2"]), "1 比特; 2.2 比特");
    }

    #[test]
    fn markup_in_an_argument_stays_text() {
        let text = tr!(huffman_read, symbol = "<b>{ $x }", codeword = "0");
        assert!(plain(&text).contains("<b>{ $x }"));
        assert_eq!(spans(&text).filter(|span| span.is_bold).count(), 1);
    }
}
