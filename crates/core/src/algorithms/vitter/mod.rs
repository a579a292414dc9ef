//! Vitter's adaptive Huffman coder, Algorithm Λ, which slides a node past the next block.

use crate::algorithms::adaptive;
use crate::coder::{AlgorithmEntry, Menus, Practice};
use crate::scenario::{Algorithm, Task};
use huffscope_codes::adaptive::Method;

pub(super) static ENTRY: AlgorithmEntry = AlgorithmEntry {
    exercises: &[Task::Vitter, Task::Literal, Task::Check],
    compared_with: Algorithm::FGK,
    ..adaptive::entry(Algorithm::VITTER, |job| {
        Box::pin(adaptive::run(Method::Vitter, job))
    })
};

pub(super) static MENUS: Menus = Menus {
    controls: adaptive::controls,
    ..Menus::NONE
};

pub(super) static PRACTICE: Practice = Practice {
    output_checker: Some(|answer, job| Box::pin(adaptive::check(Method::Vitter, answer, job))),
    exercise: Some(|task, job| Box::pin(adaptive::exercise(Method::Vitter, task, job))),
    ..Practice::NONE
};
