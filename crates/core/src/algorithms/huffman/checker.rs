//! An answer, judged as Huffman's.

use super::judgement::Case;
use super::judgement::Judgement;
use super::recipe::Recipe;
use crate::limits;
use crate::scenario::ByHand;
use crate::scenario::CodeRules;
use crate::scenario::Keyword;
use crate::scenario::Overrides;
use crate::story::Diagram;
use crate::story::statistics;
use crate::story::verdict;
use crate::words::say;
use huffscope_codes::Code;
use huffscope_codes::Turn;
use huffscope_codes::analysis::improvement::regroup;
use huffscope_codes::analysis::sibling::is_huffman;
use huffscope_codes::huffman::Book;
use huffscope_codes::huffman::Heap;
use huffscope_codes::huffman::Huffman;
use huffscope_codes::huffman::Left;
use huffscope_codes::huffman::Merged;
use huffscope_codes::huffman::Rules;
use huffscope_codes::huffman::Ties;
use huffscope_codes::huffman::Zero;
use huffscope_codes::huffman::picks_toward;

/// The book that these rules depart from least.
fn by_nearest_book(base: &CodeRules, wanted: Rules) -> CodeRules {
    fn departure<T: PartialEq>(wanted: T, usual: T) -> Option<T> {
        (wanted != usual).then_some(wanted)
    }
    let overrides = |book: Book| {
        let usual = book.rules();
        Overrides {
            ties: departure(wanted.ties, usual.ties),
            merged: departure(wanted.merged, usual.merged),
            left: departure(wanted.left, usual.left),
            zero: departure(wanted.zero, usual.zero),
        }
    };
    let distance = |&book: &Book| {
        let Overrides {
            ties,
            merged,
            left,
            zero,
        } = overrides(book);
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
    let mut rules = base.clone().by_book(book, overrides(book));
    rules.heap = wanted.heap;
    rules
}

/// The rules in force, the presets, and then every other setting unless the code is very large.
fn candidates(case: &Case) -> Vec<Rules> {
    let programs = Heap::all().map(|heap| Rules {
        heap: Some(heap),
        ..Rules::default()
    });
    let mut all: Vec<Rules> = [case.rules.huffman()]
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
fn by_hand(goal: &Code, rules: Rules, is_canonical: bool) -> Option<ByHand> {
    let run = |picks: &[_]| Huffman::picking(goal.source(), goal.radix(), rules, picks).ok();
    // Only the lengths of a canonical code come from the tree.
    if is_canonical && run(&[])?.code().lengths() == goal.lengths() {
        return Some(ByHand::default());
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
    Some(ByHand {
        picks,
        flips: flips.iter().map(|flip| flip.node).collect(),
        turns,
        ..ByHand::default()
    })
}

/// Every way to build the answer. There is none unless it is Huffman's.
pub(super) fn recipes(case: &Case) -> Option<Vec<Recipe>> {
    let is_canonical = case.rules.is_canonical;
    let mut recipes = Vec::new();
    for (order, code) in &case.listings {
        let goal = Some(if is_canonical {
            regroup(code)
        } else {
            code.clone()
        })
        .filter(is_huffman)?;
        let recipe = |rules: Rules| {
            Some(Recipe {
                by_hand: by_hand(&goal, rules, is_canonical)?,
                rules: by_nearest_book(&case.rules, rules),
                order: *order,
            })
        };
        recipes.extend(candidates(case).into_iter().filter_map(recipe));
    }
    Some(recipes)
}

pub(super) fn judge(case: &Case) -> Judgement {
    let (code, cost) = (case.code(), case.cost());
    if let Some(recipes) = recipes(case) {
        return Judgement::Right(say!(check_correct, cost), recipes);
    }
    let Some(advice) = verdict::advice(code) else {
        return Judgement::Wrong(say!(check_optimal, cost), Diagram::of(code).into());
    };
    let least = Huffman::rival_of(code).code().cost();
    let source = code.source();
    let [cost, extra, optimal] =
        [code.cost(), code.cost() - least, least].map(|cost| statistics::amount(source, cost));
    let verdict = match statistics::are_shares(source) {
        true => say!(
            check_not_optimal_average,
            cost,
            extra,
            optimal,
            advice = advice.text
        ),
        false => say!(
            check_not_optimal,
            cost,
            extra,
            optimal,
            advice = advice.text
        ),
    };
    Judgement::Wrong(
        verdict,
        if advice.is_regrouped {
            case.beside(advice.diagram)
        } else {
            advice.diagram.into()
        },
    )
}
