//! The settings that build a code, and what to call them.

use super::judge::checker;
use crate::checker::{BuildSettings, Checker};
use crate::i18n::{list_text, tr};
use crate::limits;
use crate::scenario::{
    Algorithm, CodeNotation, Edit, ManualChoices, RulesEdit, SymbolOrder, UserText,
};
use huffscope_codes::Code;
use huffscope_formats::trees::{Forest, preorder};

/// How many different numbers there are in a sorted row.
fn distinct(numbers: impl Iterator<Item = usize>) -> usize {
    Vec::from_iter(numbers).chunk_by(usize::eq).count()
}

/// The number of ties that it settles by hand.
fn ties(by_hand: &ManualChoices) -> usize {
    distinct(by_hand.picks.iter().map(|pick| pick.join))
        + distinct(by_hand.cuts.iter().map(|place| place.cut))
}

/// The number of nodes whose children it reorders.
fn turns(by_hand: &ManualChoices) -> usize {
    by_hand.flips.len() + by_hand.turns.len()
}

fn own_checker(recipe: &BuildSettings) -> &'static dyn Checker {
    checker(recipe.rules.algorithm).expect("a recipe comes from a checker")
}

/// A phrase for each rule that is not the preset's.
fn departures(recipe: &BuildSettings) -> Vec<String> {
    let mut phrases = own_checker(recipe).departures(&recipe.rules);
    phrases.extend((recipe.order == SymbolOrder::Alphabetical).then(|| tr!(with_alphabetical)));
    phrases.extend(recipe.rules.is_canonical.then(|| tr!(with_canonical)));
    phrases
}

/// A preset is best, then the fewest rules of one's own, and choices by hand are for what is left. Of equals the
/// first wins. `None` if no link could hold any of them.
fn best(mut recipes: Vec<BuildSettings>) -> Option<BuildSettings> {
    let choices = |BuildSettings { by_hand, .. }: &BuildSettings| {
        ties(by_hand) + turns(by_hand) + by_hand.row.len().div_ceil(2)
    };
    recipes.retain(|recipe| recipe.by_hand.longest_list() <= limits::CHOICES);
    let fewest = recipes.iter().map(choices).min()?;
    recipes
        .into_iter()
        .filter(|recipe| choices(recipe) == fewest)
        .min_by_key(|recipe| departures(recipe).len())
}

fn sentence(recipe: &BuildSettings) -> String {
    let (ties, nodes) = (ties(&recipe.by_hand), turns(&recipe.by_hand));
    let mut phrases = departures(recipe);
    phrases.extend(
        (!recipe.by_hand.row.is_empty())
            .then(|| tr!(with_row, algorithm = recipe.rules.algorithm.key())),
    );
    phrases.extend((ties > 0).then(|| tr!(with_picks, ties)));
    phrases.extend((nodes > 0).then(|| tr!(with_turns, nodes)));
    own_checker(recipe).describe(
        &recipe.rules,
        (!phrases.is_empty()).then(|| list_text(&phrases, String::clone)),
    )
}

/// What was found, and the edits that put it on show. A code that no recipe builds is shown as it was typed.
pub(super) fn outcome(recipes: Vec<BuildSettings>, code: &Code) -> (String, Vec<Edit>) {
    if let Some(recipe) = best(recipes) {
        return (sentence(&recipe), recipe.edits());
    }
    let tree = preorder::write(&Forest::of(code));
    let tree = tree.map(UserText::from).unwrap_or_default();
    (
        tr!(found_nothing),
        vec![
            Edit::Rules(RulesEdit::Algorithm(Algorithm::CUSTOM)),
            Edit::Rules(RulesEdit::TypedCode(CodeNotation::Tree, tree)),
            Edit::Rules(RulesEdit::Canonical(false)),
        ],
    )
}
