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
}
