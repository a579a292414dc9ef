//! An answer, judged as one of the codes whose lengths follow from a formula or from a limit.

use super::judgement::Case;
use super::judgement::Judgement;
use super::recipe::Recipe;
use crate::error::Result;
use crate::scenario::Algorithm;
use crate::scenario::ByHand;
use crate::scenario::Keyword;
use crate::words::SourceWords;
use crate::words::listed;
use crate::words::say;
use huffscope_codes::Code;
use huffscope_codes::Codebook;
use huffscope_codes::Pace;
use huffscope_codes::Source;
use huffscope_codes::SymbolId;
use huffscope_codes::Turn;
use huffscope_codes::elias;
use huffscope_codes::finish;
use huffscope_codes::fixed;
use huffscope_codes::limited::PackageMerge;
use huffscope_codes::shannon;
use huffscope_codes::spell;
use huffscope_formats::text::clipped;

/// In the order of their codewords.
fn symbols_of(code: &Code) -> Vec<SymbolId> {
    code.tree().symbols_under(code.root()).collect()
}

/// The first symbol whose codeword is not the book's, or only its length if the code is canonical.
pub(super) fn first_difference(code: &Code, book: &Codebook, by_length: bool) -> Option<SymbolId> {
    let differs = |&symbol: &SymbolId| {
        let word = book.word(symbol);
        word.len() != code.length(symbol)
            || !by_length && code.tree().follow(code.root(), word) != code.leaf(symbol)
    };
    book.order().iter().copied().find(differs)
}

/// `kind` says what the answer is not.
pub(super) fn wrong_codeword(case: &Case, book: &Codebook, symbol: SymbolId, kind: &str) -> String {
    let code = case.code();
    let (given, expected) = (
        clipped(&code.codeword(symbol), 40),
        clipped(&spell(book.word(symbol)), 40),
    );
    say!(
        check_wrong_codeword,
        kind,
        symbol = code.source().mention(symbol),
        given,
        expected
    )
}

fn held_against(case: &Case, book: &Codebook, by_hand: ByHand) -> Judgement {
    let algorithm = case.rules.algorithm.key();
    match first_difference(case.code(), book, case.rules.is_canonical) {
        None => Judgement::Right(
            say!(check_formula_correct, algorithm, cost = case.cost()),
            vec![case.recipe(by_hand)],
        ),
        Some(symbol) => case.wrong(
            wrong_codeword(case, book, symbol, algorithm),
            [case.code().leaf(symbol)],
        ),
    }
}

/// Equal weights may be in any order, which their codewords show.
pub(super) fn shannon(case: &Case) -> Result<Judgement> {
    let source = case.code().source();
    let row = source.reordered_in(&source.heaviest_first_with(&symbols_of(case.code())));
    Ok(held_against(
        case,
        &shannon::codebook_with(source, &row)?,
        ByHand {
            row,
            ..ByHand::default()
        },
    ))
}

pub(super) fn elias(case: &Case) -> Judgement {
    let code = case.code();
    let source = code.source();
    let Ok(book) = elias::codebook(source) else {
        return case.wrong(
            say!(check_elias_weightless),
            source
                .symbols()
                .filter(|&symbol| source.weight(symbol) == 0)
                .map(|symbol| code.leaf(symbol)),
        );
    };
    let in_its_own_order = || {
        let row = symbols_of(code);
        let other = Source::from_counts(
            row.iter()
                .map(|&symbol| (source.name(symbol), source.weight(symbol))),
        )
        .ok()?;
        let is_given = first_difference(
            &code.relisted(&other)?,
            &elias::codebook(&other).ok()?,
            false,
        )
        .is_none();
        is_given.then(|| {
            say!(
                check_elias_other_order,
                symbols = listed(&row, |&symbol| source.mention(symbol))
            )
        })
    };
    match (
        held_against(case, &book, ByHand::default()),
        in_its_own_order(),
    ) {
        (Judgement::Wrong(first, picture), Some(second)) => {
            Judgement::Wrong(say!(two_sentences, first, second), picture)
        }
        (judgement, _) => judgement,
    }
}

/// Any symbol may have any of the codewords.
pub(super) fn fixed(case: &Case) -> Result<Judgement> {
    let code = case.code();
    let source = code.source();
    let digits = fixed::length(source.len(), code.radix());
    if let Some(symbol) = source
        .symbols()
        .find(|&symbol| code.length(symbol) != digits)
    {
        let verdict = say!(
            check_fixed_wrong,
            symbols = source.len(),
            digits,
            radix = code.radix(),
            symbol = source.mention(symbol),
            length = code.length(symbol)
        );
        return Ok(case.wrong(verdict, [code.leaf(symbol)]));
    }
    let mut recipes = Vec::new();
    for (order, code) in &case.listings {
        let row = Some(symbols_of(code))
            .filter(|row| !row.is_sorted() && !case.rules.is_canonical)
            .unwrap_or_default();
        if first_difference(
            code,
            &fixed::codebook_with(code.source(), code.radix(), &row)?,
            case.rules.is_canonical,
        )
        .is_none()
        {
            recipes.push(Recipe {
                order: *order,
                ..case.recipe(ByHand {
                    row,
                    ..ByHand::default()
                })
            });
        }
    }
    Ok(Judgement::Right(
        say!(
            check_formula_correct,
            algorithm = Algorithm::FIXED.key(),
            cost = case.cost()
        ),
        recipes,
    ))
}

/// Any code within the limit is right if none is cheaper.
pub(super) fn limited(case: &Case) -> Result<Judgement> {
    let code = case.code();
    let source = code.source();
    let merge = finish(PackageMerge::new(
        source,
        case.rules.max_length,
        &Pace::default(),
    ))?;
    let (bits, best) = (merge.limit, merge.book.code());
    if let Some(symbol) = source.symbols().find(|&symbol| code.length(symbol) > bits) {
        return Ok(case.wrong(
            say!(
                check_limited_too_long,
                symbol = source.mention(symbol),
                length = code.length(symbol),
                bits
            ),
            [code.leaf(symbol)],
        ));
    }
    if code.cost() > best.cost() {
        let longer: Vec<SymbolId> = source
            .symbols()
            .filter(|&symbol| code.length(symbol) > best.length(symbol))
            .collect();
        let symbols = listed(&longer, |&symbol| source.mention(symbol));
        let verdict = say!(
            check_limited_costly,
            cost = case.cost(),
            optimal = crate::story::statistics::amount(source, best.cost()),
            bits,
            symbols
        );
        return Ok(case.wrong(verdict, longer.into_iter().map(|symbol| code.leaf(symbol))));
    }
    let flips = |turns: Vec<Turn>| {
        case.recipe(ByHand {
            flips: turns.iter().map(|flip| flip.node).collect(),
            ..ByHand::default()
        })
    };
    Ok(Judgement::Right(
        say!(check_limited_correct, bits, cost = case.cost()),
        best.turns_toward(code).map(flips).into_iter().collect(),
    ))
}
