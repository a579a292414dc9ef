//! Ties among the lightest trees: which trees tie, which rule decides, and how the user can choose another.

use super::parameters::HuffmanSettings;
use crate::i18n::{bold, name_of, tr};
use crate::scenario::{ByHandEdit, CodeRules, Edit, Keyword};
use crate::story::NodeActions;
use huffscope_codes::NodeId;
use huffscope_codes::huffman::{Pick, Rules};
use huffscope_formats::trees::Forest;
use std::rc::Rc;

/// This many equal trees behind those taken can be clicked.
const MAX_CANDIDATES: usize = 400;

/// "the CLRS rule", or "your rule".
pub(super) fn rule_name(rules: &CodeRules) -> String {
    match HuffmanSettings::of(rules).followed_book() {
        Some(book) => tr!(huffman_book_rule, book = name_of(book)),
        None => tr!(huffman_own_rule),
    }
}

/// The front of the queue: the trees that are taken, and then those that weigh as much as the last of them.
pub(super) struct TieBreak<'a> {
    forest: &'a Forest,
    candidates: &'a [NodeId],
    taken: usize,
}

impl<'a> TieBreak<'a> {
    /// The first `taken` roots of `forest` are the ones taken.
    pub(super) fn new(forest: &'a Forest, taken: usize) -> Self {
        let weight = |node: NodeId| forest.tree.weight(node);
        let behind = forest.roots[taken..].iter().take(MAX_CANDIDATES);
        let equals = behind
            .take_while(|&&node| weight(node) == weight(forest.roots[taken - 1]))
            .count();
        Self {
            forest,
            candidates: &forest.roots[..taken + equals],
            taken,
        }
    }

    pub(super) fn passed_over(&self) -> &'a [NodeId] {
        &self.candidates[self.taken..]
    }

    /// Each two neighbours of equal weight. A dummy goes first by right, and so ties with nothing.
    fn ties(&self) -> impl Iterator<Item = [NodeId; 2]> {
        let tree = &self.forest.tree;
        let pairs = self.candidates.windows(2).map(|pair| [pair[0], pair[1]]);
        pairs.filter(|&[first, second]| {
            !tree.is_blank(first) && tree.weight(first) == tree.weight(second)
        })
    }

    /// Why the tie that matters most fell as it did. `rule` is `None` if it was settled by hand.
    pub(super) fn explanation(&self, rules: Rules, rule: Option<&str>) -> Option<String> {
        let [ahead, behind] = match self.passed_over().first() {
            Some(&passed_over) => [self.candidates[self.taken - 1], passed_over],
            None => self.ties().next()?,
        };
        let are_leaves = self.forest.tree.is_leaf(ahead) && self.forest.tree.is_leaf(behind);
        let [winner, loser] = [ahead, behind].map(|node| bold(&self.forest.name(node)));
        Some(match rule {
            _ if rules.heap.is_some() => tr!(huffman_tie_by_heap, winner, loser),
            None => tr!(huffman_tie_by_hand, winner, loser),
            Some(rule) if are_leaves => tr!(
                huffman_tie_of_symbols,
                winner,
                loser,
                rule,
                ties = rules.ties.key()
            ),
            Some(rule) => tr!(
                huffman_tie_of_trees,
                winner,
                loser,
                rule,
                merged = rules.merged.key()
            ),
        })
    }

    /// Any tree with an equal before it in the queue can be moved ahead of that one.
    pub(super) fn movable(&self) -> Vec<NodeId> {
        self.ties().map(|[_, later]| later).collect()
    }
}

/// A click on one of `movable` takes it first at this join, and undoes the picks of later joins.
pub(super) fn picking(
    movable: Vec<NodeId>,
    join: usize,
    picks: &[Pick],
    otherwise: NodeActions,
) -> NodeActions {
    let picks = picks.to_vec();
    Rc::new(move |node| {
        if !movable.contains(&node) {
            return otherwise(node);
        }
        let pick = Pick {
            join,
            node: node.index(),
        };
        let earlier = picks
            .iter()
            .copied()
            .filter(|&other| other.join <= join && other != pick);
        Some(
            Edit::ByHand(ByHandEdit::Picks(earlier.chain([pick]).collect()))
                .action(tr!(huffman_pick_offer)),
        )
    })
}
