//! Comparing an answer with the codewords that a formula gives.

use super::case::{AnswerCase, Judgement};
use crate::i18n::{SourceText, tr};
use crate::scenario::ManualChoices;
use huffscope_codes::{Code, Codebook, SymbolId, spell};
use huffscope_formats::text::clipped;

/// A code's symbols, in the order of their codewords.
pub(crate) fn symbols_of(code: &Code) -> Vec<SymbolId> {
    code.tree().symbols_under(code.root()).collect()
}

/// The first symbol whose codeword is not the book's, or only its length if the code is canonical.
pub(crate) fn first_difference(code: &Code, book: &Codebook, by_length: bool) -> Option<SymbolId> {
    let differs = |&symbol: &SymbolId| {
        let word = book.word(symbol);
        word.len() != code.length(symbol)
            || !by_length && code.tree().follow(code.root(), word) != code.leaf(symbol)
    };
    book.order().iter().copied().find(differs)
}

/// `kind` says what the answer is not.
pub(crate) fn wrong_codeword(
    case: &AnswerCase,
    book: &Codebook,
    symbol: SymbolId,
    kind: &str,
) -> String {
    let code = case.code();
    let (given, expected) = (
        clipped(&code.codeword(symbol), 40),
        clipped(&spell(book.word(symbol)), 40),
    );
    tr!(
        check_wrong_codeword,
        kind,
        symbol = code.source().mention(symbol),
        given,
        expected
    )
}

/// Right if the answer has exactly the codewords of `book`.
pub(crate) fn compare_with_book(
    case: &AnswerCase,
    book: &Codebook,
    by_hand: ManualChoices,
) -> Judgement {
    let algorithm = case.rules.algorithm.key();
    match first_difference(case.code(), book, case.rules.is_canonical) {
        None => Judgement::Right(
            tr!(check_formula_correct, algorithm, cost = case.cost()),
            vec![case.recipe(by_hand)],
        ),
        Some(symbol) => case.not_produced(
            wrong_codeword(case, book, symbol, algorithm),
            [case.code().leaf(symbol)],
        ),
    }
}
