//! The controls for generated problems.

use crate::note::Choice;
use crate::scenario::{Edit, PositionEdit, Problems, ProblemsEdit};
use crate::story::{Block, Card};
use crate::words::say;

pub(super) fn size_and_ties(problems: Problems) -> Vec<Block> {
    vec![
        Block::Choice(Choice::of(say!(problem_size), problems.size, |size| {
            Edit::Problems(ProblemsEdit::Size(size))
        })),
        Block::Choice(Choice::of(say!(problem_ties), problems.tied, |tied| {
            Edit::Problems(ProblemsEdit::Tied(tied))
        })),
    ]
}

pub(super) fn card(problems: Problems, has_tries: bool) -> Card {
    let next = problems.seed.map_or(1, |seed| seed.wrapping_add(1));
    let mut offers = vec![Edit::Problems(ProblemsEdit::Seed(next)).offer(say!(problem_new))];
    if has_tries {
        offers.push(Edit::Position(PositionEdit::Tries(None)).offer(say!(problem_again)));
    }
    let title = match problems.seed {
        Some(seed) => say!(problem_title, seed = seed.to_string()),
        None => say!(problem_own),
    };
    Card::new(
        title,
        vec![Block::Row(size_and_ties(problems)), Block::Offers(offers)],
    )
}
