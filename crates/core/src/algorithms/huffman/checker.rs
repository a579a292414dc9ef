//! An answer, judged as Huffman's.

use super::parameters::HuffmanSettings;
use crate::checker::{AnswerCase, BuildSettings, Checker, Judgement, Verdict};
use crate::error::Result;
use crate::i18n::{name_of, tr};
use crate::limits;
use crate::scenario::{Algorithm, CodeRules, Edit, Keyword, ManualChoices, SymbolOrder, TypedCode};
use crate::story::{Diagram, analysis, statistics};
use huffscope_codes::analysis::improvement::regroup;
use huffscope_codes::analysis::sibling::is_huffman;
use huffscope_codes::huffman::{
    Book, Heap, Huffman, Left, Merged, Rules, Ties, Zero, picks_toward,
};
use huffscope_codes::{Code, Source, Turn};

/// The edits that make Huffman's algorithm give exactly `code` for `weights`. None if it cannot.
pub(crate) fn settings_for(code: &Code, weights: &Source, rules: &CodeRules) -> Vec<Edit> {
    let rules = CodeRules {
        radix: code.radix(),
        typed_code: TypedCode::default(),
        ..rules.under(Algorithm::HUFFMAN)
    };
    let case = AnswerCase::new(code, weights, SymbolOrder::Input, &rules);
    let Some(Ok(Judgement::Right(_, recipes))) = case.map(|case| HuffmanChecker.judge(&case))
    else {
        return Vec::new();
    };
    let simplest = recipes
        .into_iter()
        .min_by_key(|recipe| recipe.by_hand.longest_list());
    simplest.map(BuildSettings::edits).unwrap_or_default()
}

/// The book that these rules depart from least.
fn by_nearest_book(base: &CodeRules, wanted: Rules) -> CodeRules {
    fn departure<T: PartialEq>(wanted: T, usual: T) -> Option<T> {
        (wanted != usual).then_some(wanted)
    }
    let settings = |book: Book| {
        let usual = book.rules();
        HuffmanSettings {
            book,
            heap: wanted.heap,
            ties: departure(wanted.ties, usual.ties),
            merged: departure(wanted.merged, usual.merged),
            left: departure(wanted.left, usual.left),
            zero: departure(wanted.zero, usual.zero),
        }
    };
    let distance = |&book: &Book| {
        let HuffmanSettings {
            ties,
            merged,
            left,
            zero,
            ..
        } = settings(book);
        [
            ties.is_some(),
            merged.is_some(),
            left.is_some(),
            zero.is_some(),
        ]
        .into_iter()
        .filter(|&departs| departs)
        .count()
    };
    // A program follows no book.
    let book = Book::all()
        .min_by_key(distance)
        .filter(|_| wanted.heap.is_none())
        .unwrap_or_default();
    settings(book).applied_to(base.clone())
}

/// The rules in force, the presets, and then every other setting unless the code is very large.
fn candidates(case: &AnswerCase) -> Vec<Rules> {
    let programs = Heap::all().map(|heap| Rules {
        heap: Some(heap),
        ..Rules::default()
    });
    let mut all: Vec<Rules> = [HuffmanSettings::of(&case.rules).rules()]
        .into_iter()
        .chain(Book::all().map(Book::rules))
        .chain(programs.clone())
        .collect();
    if case.code().source().len() <= limits::CHOICES {
        let orders = Ties::all().flat_map(|ties| {
            Merged::all().map(move |merged| Rules {
                ties,
                merged,
                ..Rules::default()
            })
        });
        for order in orders.chain(programs) {
            all.extend(Left::all().flat_map(|left| {
                Zero::all().map(move |zero| Rules {
                    left,
                    zero,
                    ..order
                })
            }));
        }
    }
    all
}

/// The choices that are left to be made by hand, if `rules` can give the code at all.
fn by_hand(goal: &Code, rules: Rules, is_canonical: bool) -> Option<ManualChoices> {
    let run = |picks: &[_]| Huffman::picking(goal.source(), goal.radix(), rules, picks).ok();
    // Only the lengths of a canonical code come from the tree.
    if is_canonical && run(&[])?.code().lengths() == goal.lengths() {
        return Some(ManualChoices::default());
    }
    let picks = if rules.heap.is_some() {
        Vec::new()
    } else {
        picks_toward(goal, rules)
    };
    if picks.len() > limits::CHOICES {
        return None;
    }
    let turns = run(&picks)?.code().turns_toward(goal)?;
    let (flips, turns): (Vec<Turn>, Vec<Turn>) = turns
        .into_iter()
        .filter(|_| !is_canonical)
        .partition(Turn::is_flip);
    Some(ManualChoices {
        picks,
        flips: flips.iter().map(|flip| flip.node).collect(),
        turns,
        ..ManualChoices::default()
    })
}

/// The simplest rules that give the same tree: taking the heavier tree first and starting from the right cancel out.
fn simplified(rules: Rules) -> Rules {
    let zero = match (rules.left, rules.zero) {
        (Left::Heavier, Zero::Left) => Zero::Right,
        (Left::Heavier, Zero::Right) => Zero::Left,
        _ => return rules,
    };
    Rules {
        left: Left::Lighter,
        zero,
        ..rules
    }
}

/// Those of `candidates` that can give the code, each with the choices that it leaves. Grading a class spends most of its
/// time here, so no tree is built twice.
fn ways(goal: &Code, candidates: &[Rules], is_canonical: bool) -> Vec<(Rules, ManualChoices)> {
    let mut tried: Vec<(Rules, Option<ManualChoices>)> = Vec::new();
    let way = |&rules: &Rules| {
        let simple = simplified(rules);
        // A heap leaves no tie to pick, so if it merges the wrong trees, no order of the children helps.
        let settles_it = |(other, found): &&(Rules, Option<ManualChoices>)| {
            *other == simple || found.is_none() && other.heap.is_some() && other.heap == rules.heap
        };
        if let Some((_, found)) = tried.iter().find(settles_it) {
            return Some((rules, found.clone()?));
        }
        let found = by_hand(goal, simple, is_canonical);
        tried.push((simple, found.clone()));
        Some((rules, found?))
    };
    candidates.iter().filter_map(way).collect()
}

/// Every way to build the answer. There is none unless it is Huffman's.
fn recipes(case: &AnswerCase) -> Option<Vec<BuildSettings>> {
    let is_canonical = case.rules.is_canonical;
    let candidates = candidates(case);
    let mut recipes = Vec::new();
    for (order, code) in &case.listings {
        let goal = Some(if is_canonical {
            regroup(code)
        } else {
            code.clone()
        })
        .filter(is_huffman)?;
        let recipe = |(rules, by_hand)| BuildSettings {
            by_hand,
            rules: by_nearest_book(&case.rules, rules),
            order: *order,
        };
        recipes.extend(
            ways(&goal, &candidates, is_canonical)
                .into_iter()
                .map(recipe),
        );
    }
    Some(recipes)
}

fn judge(case: &AnswerCase) -> Judgement {
    let (code, cost) = (case.code(), case.cost());
    if let Some(recipes) = recipes(case) {
        return Judgement::Right(tr!(check_correct, cost), recipes);
    }
    let Some(advice) = analysis::advice(code) else {
        return Judgement::Wrong(
            Verdict::OptimalButNotHuffman,
            tr!(check_optimal, cost),
            Diagram::of(code).into(),
        );
    };
    let least = Huffman::optimal_for(code).code().cost();
    let source = code.source();
    let [cost, extra, optimal] =
        [code.cost(), code.cost() - least, least].map(|cost| statistics::amount(source, cost));
    let verdict = match statistics::are_probabilities(source) {
        true => tr!(
            check_not_optimal_average,
            cost,
            extra,
            optimal,
            advice = advice.text
        ),
        false => tr!(
            check_not_optimal,
            cost,
            extra,
            optimal,
            advice = advice.text
        ),
    };
    Judgement::Wrong(
        Verdict::NotOptimal,
        verdict,
        if advice.is_regrouped {
            case.beside(advice.diagram)
        } else {
            advice.diagram.into()
        },
    )
}

pub(super) struct HuffmanChecker;

impl Checker for HuffmanChecker {
    fn judge(&self, case: &AnswerCase) -> Result<Judgement> {
        Ok(judge(case))
    }

    fn departures(&self, rules: &CodeRules) -> Vec<String> {
        let HuffmanSettings {
            ties,
            merged,
            left,
            zero,
            ..
        } = HuffmanSettings::of(rules);
        let phrases = [
            ties.map(|ties| tr!(with_ties, ties = ties.key())),
            merged.map(|merged| tr!(with_merged, merged = merged.key())),
            left.map(|left| tr!(with_left, left = name_of(left))),
            zero.map(|zero| tr!(with_zero, zero = name_of(zero))),
        ];
        phrases.into_iter().flatten().collect()
    }

    fn describe(&self, rules: &CodeRules, changes: Option<String>) -> String {
        let HuffmanSettings { book, heap, .. } = HuffmanSettings::of(rules);
        match (heap, changes) {
            (Some(heap), None) => tr!(found_program, heap = heap.key()),
            (Some(heap), Some(changes)) => tr!(found_program_with, heap = heap.key(), changes),
            (None, None) => tr!(found_book, book = name_of(book)),
            (None, Some(changes)) => tr!(found_book_with, book = name_of(book), changes),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use huffscope_codes::Radix;

    #[test]
    fn sharing_the_work_finds_what_trying_each_rule_alone_does() {
        let source = Source::from_counts(
            ["e", "d", "a", "c", "b", "g", "f"]
                .into_iter()
                .zip([2, 1, 1, 2, 4, 1, 0]),
        )
        .unwrap();
        for (radix, book, is_canonical) in Radix::all().take(3).flat_map(|radix| {
            Book::all()
                .flat_map(move |book| [false, true].map(|is_canonical| (radix, book, is_canonical)))
        }) {
            let code = Huffman::new(&source, radix, book.rules())
                .unwrap()
                .flipped(&[8, 10]);
            let case = AnswerCase::new(
                code.code(),
                &source,
                SymbolOrder::Input,
                &CodeRules::default(),
            )
            .unwrap();
            let (goal, candidates) = (case.code(), candidates(&case));
            let alone = candidates
                .iter()
                .filter_map(|&rules| Some((rules, by_hand(goal, rules, is_canonical)?)));
            let found = ways(goal, &candidates, is_canonical);
            assert!(!found.is_empty());
            assert_eq!(found, Vec::from_iter(alone));
        }
    }
}
