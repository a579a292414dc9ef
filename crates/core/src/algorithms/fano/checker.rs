//! An answer, judged as Shannon–Fano's.

use super::parameters;
use crate::checker::{AnswerCase, BuildSettings, Checker, Judgement};
use crate::error::Result;
use crate::i18n::{SourceText, bold, list_text, name_with_weight, tr};
use crate::scenario::{CodeRules, Keyword, ManualChoices};
use crate::story::Diagram;
use huffscope_codes::Code;
use huffscope_codes::fano::{
    Fano, First, Flaw, FlawKind, Parts, Rules, Where, follow, with_lengths,
};

/// The choices that are left to be made by hand, if `rules` can give the code at all.
fn by_hand(code: &Code, rules: Rules, is_canonical: bool) -> Option<ManualChoices> {
    let goal = if is_canonical {
        with_lengths(code.source(), code.lengths(), rules)?
    } else {
        code.clone()
    };
    let chosen = follow(&goal, rules).ok()?.ok()?;
    let fano = (chosen.places.len() <= crate::limits::CHOICES)
        .then(|| Fano::choosing(goal.source(), rules, &chosen).ok())??;
    let turns = if is_canonical {
        Vec::new()
    } else {
        fano.code().turns_toward(&goal)?
    };
    Some(ManualChoices {
        row: chosen.first,
        cuts: chosen.places,
        turns,
        ..ManualChoices::default()
    })
}

/// Those that cut into as many parts as the rules in force.
fn cut_rules(rules: Rules) -> impl Iterator<Item = Rules> {
    Where::all()
        .filter(move |&cut| rules.parts == Parts::Two || cut == Where::default())
        .map(move |cut| Rules { cut, ..rules })
}

fn recipes(case: &AnswerCase) -> Vec<BuildSettings> {
    let mut recipes = Vec::new();
    for (order, code) in &case.listings {
        for rules in cut_rules(parameters::get(&case.rules))
            .flat_map(|rules| First::all().map(move |first| Rules { first, ..rules }))
        {
            if let Some(by_hand) = by_hand(code, rules, case.rules.is_canonical) {
                let mut recipe = BuildSettings {
                    order: *order,
                    ..case.recipe(by_hand)
                };
                parameters::set(&mut recipe.rules, rules);
                recipes.push(recipe);
            }
        }
    }
    recipes
}

fn explain_mistake(code: &Code, rules: Rules, flaw: &Flaw) -> String {
    let forest = Diagram::of(code).forest;
    let source = code.source();
    let tree = name_with_weight(&forest, flaw.node);
    let parts = list_text(&flaw.parts, |&part| name_with_weight(&forest, part));
    let best = list_text(&flaw.best, |&sum| bold(&source.amount(sum)));
    let cut = if rules.parts == Parts::Two {
        rules.cut.key()
    } else {
        "parts"
    };
    match flaw.kind {
        FlawKind::TooFewParts if flaw.best.len() == 1 => tr!(check_fano_lone, tree),
        FlawKind::TooFewParts => tr!(check_fano_unused, tree, best, cut),
        FlawKind::Unsorted => tr!(check_fano_unsorted, tree, parts, best, cut),
        FlawKind::Misplaced => tr!(check_fano_misplaced, tree, parts, best, cut),
    }
}

fn judge(case: &AnswerCase) -> Result<Judgement> {
    let (code, rules) = (case.code(), parameters::get(&case.rules));
    let gives = |rules: Rules| match case.rules.is_canonical {
        true => with_lengths(code.source(), code.lengths(), rules).is_some(),
        false => follow(code, rules).is_ok_and(|found| found.is_ok()),
    };
    let flaw = follow(code, rules)?.err();
    if gives(rules) {
        return Ok(Judgement::Right(
            tr!(check_fano_correct, cost = case.cost()),
            recipes(case),
        ));
    }
    let (mut verdict, lit) = match flaw.filter(|_| !case.rules.is_canonical) {
        Some(flaw) => (
            explain_mistake(code, rules, &flaw),
            [&[flaw.node], &flaw.parts[..]].concat(),
        ),
        None => (tr!(check_fano_lengths), Vec::new()),
    };
    if let Some(other) = cut_rules(rules).find(|&other| gives(other)) {
        verdict = tr!(
            two_sentences,
            first = verdict,
            second = tr!(check_fano_other_rule, cut = other.cut.key())
        );
    }
    Ok(case.not_produced(verdict, lit))
}

pub(super) struct FanoChecker;

impl Checker for FanoChecker {
    fn judge(&self, case: &AnswerCase) -> Result<Judgement> {
        judge(case)
    }

    fn recipes_by_other_rules(&self, case: &AnswerCase) -> Vec<BuildSettings> {
        recipes(case)
    }

    fn departures(&self, rules: &CodeRules) -> Vec<String> {
        let Rules { cut, first, parts } = parameters::get(rules);
        let phrases = [
            (parts != Parts::Two).then(|| tr!(with_parts, parts = parts.radix())),
            (cut != Where::Closest).then(|| tr!(with_cut, cut = cut.key())),
            (first == First::One).then(|| tr!(with_first, digit = parts.radix().last_digit())),
        ];
        phrases.into_iter().flatten().collect()
    }
}
