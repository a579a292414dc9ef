//! The controls for choosing an exercise and generating its problem.

use crate::i18n::tr;
use crate::note::Choice;
use crate::scenario::{Edit, PositionEdit, ProblemOptions, ProblemsEdit, Task, ViewEdit};
use crate::story::{Block, Card};

/// The list of exercises.
pub(super) fn tasks(chosen: Task) -> Block {
    Block::Choice(Choice::of(tr!(exercise), chosen, |task| {
        Edit::View(ViewEdit::Task(task))
    }))
}

pub(super) fn size_and_ties(problems: ProblemOptions) -> Vec<Block> {
    vec![
        Block::Choice(Choice::of(tr!(problem_size), problems.size, |size| {
            Edit::Problems(ProblemsEdit::Size(size))
        })),
        Block::Choice(Choice::of(tr!(problem_ties), problems.tied, |tied| {
            Edit::Problems(ProblemsEdit::Tied(tied))
        })),
    ]
}

/// `has_ties` is whether its problems are weights that may tie.
pub(super) fn card(problems: ProblemOptions, has_tries: bool, has_ties: bool) -> Card {
    let mut choices = size_and_ties(problems);
    choices.truncate(if has_ties { 2 } else { 1 });
    let next = problems.seed.map_or(1, |seed| seed.wrapping_add(1));
    let mut actions = vec![Edit::Problems(ProblemsEdit::Seed(next)).action(tr!(problem_new))];
    if has_tries {
        actions.push(Edit::Position(PositionEdit::Tries(None)).action(tr!(problem_again)));
    }
    let title = match problems.seed {
        Some(seed) => tr!(problem_title, seed = seed.to_string()),
        None => tr!(problem_own),
    };
    Card::new(title, vec![Block::Row(choices), Block::Actions(actions)])
}
