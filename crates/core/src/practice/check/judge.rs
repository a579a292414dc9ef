//! Which judge an answer goes to, and what else might have built it.

use super::judgement::{Case, Judgement};
use super::recipe::Recipe;
use super::{fano, formulas, huffman};
use crate::error::Result;
use crate::scenario::Algorithm;
use crate::words::{name_of, say};
use huffscope_codes::canonical;
use huffscope_codes::fano::Parts;

/// Those whose codes are few enough that meeting one is no accident.
const TELLING: [Algorithm; 4] = [
    Algorithm::Huffman,
    Algorithm::Fano,
    Algorithm::Shannon,
    Algorithm::Elias,
];

/// What is wrong with the answer as a canonical code, if anything.
fn uncanonical(case: &Case) -> Result<Option<Judgement>> {
    let code = case.code();
    let book = canonical::codebook(code.source(), code.lengths(), code.radix())?;
    let wrong = |symbol| {
        case.wrong(
            formulas::wrong_codeword(case, &book, symbol, "canonical"),
            [code.leaf(symbol)],
        )
    };
    Ok(formulas::first_difference(code, &book, false).map(wrong))
}

fn by_its_algorithm(case: &Case) -> Result<Judgement> {
    let radix = case.rules.radix_in_force();
    if radix != case.code().radix() {
        return Ok(case.wrong(
            say!(
                check_wrong_radix,
                algorithm = name_of(case.rules.algorithm),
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
    match case.rules.algorithm {
        Algorithm::Fano => fano::judge(case),
        Algorithm::Shannon => formulas::shannon(case),
        Algorithm::Elias => Ok(formulas::elias(case)),
        Algorithm::Fixed => formulas::fixed(case),
        Algorithm::Limited => formulas::limited(case),
        Algorithm::Huffman | Algorithm::Fgk | Algorithm::Vitter | Algorithm::Custom => {
            Ok(huffman::judge(case))
        }
    }
}

/// The same answer to another algorithm.
pub(super) fn under(case: &Case, algorithm: Algorithm) -> Case {
    let mut case = case.clone();
    let radix = case.code().radix();
    case.rules = case.rules.under(algorithm);
    if algorithm.has_radix() {
        case.rules.radix = radix;
    } else if algorithm == Algorithm::Fano {
        case.rules.fano.parts = Parts::of(radix).unwrap_or_default();
    }
    case
}

/// The ways in which the algorithm builds the answer, by any of its rules, with or without canonical codewords.
pub(super) fn recipes(case: &Case) -> Vec<Recipe> {
    let with = |is_canonical: bool| {
        let mut case = case.clone();
        case.rules.is_canonical = is_canonical;
        let is_fano = case.rules.algorithm == Algorithm::Fano
            && case.rules.radix_in_force() == case.code().radix();
        match by_its_algorithm(&case) {
            Ok(Judgement::Right(_, recipes)) => recipes,
            _ if is_fano && !is_canonical => fano::recipes(&case),
            _ => Vec::new(),
        }
    };
    [with(false), with(true)].concat()
}

/// Another algorithm that gives the answer.
pub(super) fn other_algorithm(case: &Case) -> Option<Algorithm> {
    let is_right = |&other: &Algorithm| {
        other != case.rules.algorithm
            && matches!(
                by_its_algorithm(&under(case, other)),
                Ok(Judgement::Right(..))
            )
    };
    TELLING.into_iter().find(is_right)
}

pub(super) fn judge(case: &Case) -> Result<Judgement> {
    Ok(match by_its_algorithm(case)? {
        Judgement::Right(verdict, found) if case.rules.is_canonical => Judgement::Right(
            say!(
                two_sentences,
                first = verdict,
                second = say!(check_is_canonical)
            ),
            found,
        ),
        Judgement::Right(verdict, _) => {
            // A code that is best under a limit may well be Huffman's, where package-merge gives another.
            let own = Some(recipes(case)).filter(|own| !own.is_empty());
            Judgement::Right(
                verdict,
                own.unwrap_or_else(|| recipes(&under(case, Algorithm::Huffman))),
            )
        }
        wrong => wrong,
    })
}
