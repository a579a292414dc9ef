//! The adaptive Huffman coder of Faller, Gallager and Knuth, which swaps a node with the leader of its block.

use crate::algorithms::adaptive;
use crate::coder::{AlgorithmEntry, Menus, Practice};
use crate::scenario::{Algorithm, Task};
use huffscope_codes::adaptive::Method;

pub(super) static ENTRY: AlgorithmEntry = AlgorithmEntry {
    exercises: &[Task::Fgk, Task::Literal, Task::Check],
    compared_with: Algorithm::VITTER,
    ..adaptive::entry(Algorithm::FGK, |job| {
        Box::pin(adaptive::run(Method::Fgk, job))
    })
};

pub(super) static MENUS: Menus = Menus {
    controls: adaptive::controls,
    ..Menus::NONE
};

pub(super) static PRACTICE: Practice = Practice {
    output_checker: Some(|answer, job| Box::pin(adaptive::check(Method::Fgk, answer, job))),
    exercise: Some(|task, job| Box::pin(adaptive::exercise(Method::Fgk, task, job))),
    ..Practice::NONE
};
