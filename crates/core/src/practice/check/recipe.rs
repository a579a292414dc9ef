//! The settings that build a code, and what to call them.

use crate::limits;
use crate::scenario::{Algorithm, ByHand, CodeRules, Edit, Keyword, Notation, Order, Typed};
use crate::words::{listed, name_of, say};
use huffscope_codes::fano::{First, Parts, Where};

#[derive(Clone)]
pub(super) struct Recipe {
    pub(super) rules: CodeRules,
    pub(super) order: Order,
    pub(super) by_hand: ByHand,
}

/// How many different numbers there are in a sorted row.
fn distinct(numbers: impl Iterator<Item = usize>) -> usize {
    Vec::from_iter(numbers).chunk_by(usize::eq).count()
}

impl Recipe {
    /// A preset is best, then the fewest rules of one's own, and choices by hand are for what is left. Of equals the
    /// first wins. `None` if no link could hold any of them.
    pub(super) fn best(recipes: Vec<Self>) -> Option<Self> {
        let fitting = recipes
            .into_iter()
            .filter(|recipe| recipe.by_hand.longest_list() <= limits::CHOICES);
        fitting.min_by_key(|recipe| {
            (
                recipe.ties() + recipe.turns() + recipe.by_hand.row.len().div_ceil(2),
                recipe.departures().len(),
            )
        })
    }

    fn ties(&self) -> usize {
        distinct(self.by_hand.picks.iter().map(|pick| pick.join))
            + distinct(self.by_hand.cuts.iter().map(|place| place.cut))
    }

    fn turns(&self) -> usize {
        self.by_hand.flips.len() + self.by_hand.turns.len()
    }

    /// A phrase for each rule that is not the preset's.
    fn departures(&self) -> Vec<String> {
        let CodeRules {
            algorithm,
            overrides,
            fano,
            ..
        } = &self.rules;
        let mut phrases = match algorithm {
            Algorithm::Huffman => vec![
                overrides
                    .ties
                    .map(|ties| say!(with_ties, ties = ties.key())),
                overrides
                    .merged
                    .map(|merged| say!(with_merged, merged = merged.key())),
                overrides
                    .left
                    .map(|left| say!(with_left, left = name_of(left))),
                overrides
                    .zero
                    .map(|zero| say!(with_zero, zero = name_of(zero))),
            ],
            Algorithm::Fano => vec![
                (fano.parts != Parts::Two).then(|| say!(with_parts, parts = fano.parts.radix())),
                (fano.cut != Where::Closest).then(|| say!(with_cut, cut = fano.cut.key())),
                (fano.first == First::One)
                    .then(|| say!(with_first, digit = fano.parts.radix().last_digit())),
            ],
            _ => Vec::new(),
        };
        phrases.push((self.order == Order::Alphabetical).then(|| say!(with_alphabetical)));
        phrases.push(self.rules.is_canonical.then(|| say!(with_canonical)));
        phrases.into_iter().flatten().collect()
    }

    pub(super) fn sentence(&self) -> String {
        let mut phrases = self.departures();
        phrases.extend(
            (!self.by_hand.row.is_empty())
                .then(|| say!(with_row, algorithm = self.rules.algorithm.key())),
        );
        phrases.extend((self.ties() > 0).then(|| say!(with_picks, ties = self.ties())));
        phrases.extend((self.turns() > 0).then(|| say!(with_turns, nodes = self.turns())));
        let changes = listed(&phrases, String::clone);
        let (book, algorithm) = (name_of(self.rules.book), name_of(self.rules.algorithm));
        match (self.rules.algorithm, self.rules.heap, phrases.is_empty()) {
            (Algorithm::Huffman, Some(heap), true) => say!(found_program, heap = heap.key()),
            (Algorithm::Huffman, Some(heap), false) => {
                say!(found_program_with, heap = heap.key(), changes)
            }
            (Algorithm::Huffman, None, true) => say!(found_book, book),
            (Algorithm::Huffman, None, false) => say!(found_book_with, book, changes),
            (_, _, true) => say!(found_algorithm, algorithm),
            (_, _, false) => say!(found_algorithm_with, algorithm, changes),
        }
    }

    pub(super) fn edits(self) -> Vec<Edit> {
        vec![
            Edit::Order(self.order),
            Edit::Rules(Box::new(self.rules)),
            Edit::ByHand(self.by_hand),
        ]
    }
}

/// What was found, and the edits that put it on show. A code that no recipe builds is shown as it was typed.
pub(super) fn outcome(recipes: Vec<Recipe>, code: &huffscope_codes::Code) -> (String, Vec<Edit>) {
    if let Some(recipe) = Recipe::best(recipes) {
        return (recipe.sentence(), recipe.edits());
    }
    let tree =
        huffscope_formats::trees::preorder::write(&huffscope_formats::trees::Forest::of(code));
    let tree = tree.map(Typed::from).unwrap_or_default();
    (
        say!(found_nothing),
        vec![
            Edit::Algorithm(Algorithm::Custom),
            Edit::OwnCode(Notation::Tree, tree),
            Edit::Canonical(false),
        ],
    )
}
