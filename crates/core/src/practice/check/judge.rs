//! Passes an answer to its algorithm's checker, and finds other algorithms that give it.

use crate::algorithms;
use crate::checker::{AnswerCase, BuildSettings, Checker, Judgement, Verdict, codewords};
use crate::error::Result;
use crate::i18n::{algorithm_name, tr};
use crate::scenario::{Algorithm, CodeRules};
use huffscope_codes::{Radix, canonical};

pub(super) fn checker(algorithm: Algorithm) -> Option<&'static dyn Checker> {
    algorithms::practice(algorithm).code_checker
}

/// The algorithms that judge codes: those whose codes are distinctive, or the others.
pub(super) fn judging_algorithms(are_distinctive: bool) -> impl Iterator<Item = Algorithm> {
    let all = algorithms::entries().map(|entry| entry.algorithm);
    all.filter(move |&algorithm| {
        checker(algorithm).is_some_and(|checker| checker.is_distinctive() == are_distinctive)
    })
}

fn radix(rules: &CodeRules) -> Radix {
    algorithms::entry(rules.algorithm).radix(rules)
}

/// What is wrong with the answer as a canonical code, if anything.
fn uncanonical(case: &AnswerCase) -> Result<Option<Judgement>> {
    let code = case.code();
    let book = canonical::codebook(code.source(), code.lengths(), code.radix())?;
    let wrong = |symbol| {
        case.wrong(
            Verdict::NotCanonical,
            codewords::wrong_codeword(case, &book, symbol, "canonical"),
            [code.leaf(symbol)],
        )
    };
    Ok(codewords::first_difference(code, &book, false).map(wrong))
}

fn by_its_algorithm(case: &AnswerCase) -> Result<Judgement> {
    let radix = radix(&case.rules);
    if radix != case.code().radix() {
        return Ok(case.wrong(
            Verdict::WrongRadix(case.rules.algorithm),
            tr!(
                check_wrong_radix,
                algorithm = algorithm_name(case.rules.algorithm),
                radix,
                given = case.code().radix()
            ),
            [],
        ));
    }
    if case.rules.is_canonical
        && let Some(wrong) = uncanonical(case)?
    {
        return Ok(wrong);
    }
    checker(case.rules.algorithm)
        .expect("a case is made only for an algorithm with a checker")
        .judge(case)
}

/// The same answer to another algorithm.
pub(super) fn under(case: &AnswerCase, algorithm: Algorithm) -> AnswerCase {
    AnswerCase {
        rules: algorithms::entry(algorithm).rules_in_radix(&case.rules, case.code().radix()),
        ..case.clone()
    }
}

/// The ways in which the algorithm builds the answer, by any of its rules, with or without canonical codewords.
pub(super) fn recipes(case: &AnswerCase) -> Vec<BuildSettings> {
    let mut recipes = recipes_with(case, false);
    recipes.extend(recipes_with(case, true));
    recipes
}

fn recipes_with(case: &AnswerCase, is_canonical: bool) -> Vec<BuildSettings> {
    let mut case = case.clone();
    case.rules.is_canonical = is_canonical;
    let others = checker(case.rules.algorithm)
        .filter(|_| !is_canonical && radix(&case.rules) == case.code().radix());
    match by_its_algorithm(&case) {
        Ok(Judgement::Right(_, recipes)) => recipes,
        _ => others
            .map(|checker| checker.recipes_by_other_rules(&case))
            .unwrap_or_default(),
    }
}

/// Another algorithm that gives the answer.
pub(super) fn other_algorithm(case: &AnswerCase) -> Option<Algorithm> {
    let is_right = |&other: &Algorithm| {
        other != case.rules.algorithm
            && matches!(
                by_its_algorithm(&under(case, other)),
                Ok(Judgement::Right(..))
            )
    };
    judging_algorithms(true).find(is_right)
}

pub(super) fn judge(case: &AnswerCase) -> Result<Judgement> {
    Ok(match by_its_algorithm(case)? {
        Judgement::Right(verdict, found) if case.rules.is_canonical => Judgement::Right(
            tr!(
                two_sentences,
                first = verdict,
                second = tr!(check_is_canonical)
            ),
            found,
        ),
        Judgement::Right(verdict, mut found) => {
            found.extend(recipes_with(case, true));
            if found.is_empty() {
                // A code that is best under a limit may well be Huffman's, where package-merge gives another.
                found = recipes(&under(case, Algorithm::HUFFMAN));
            }
            Judgement::Right(verdict, found)
        }
        wrong => wrong,
    })
}
