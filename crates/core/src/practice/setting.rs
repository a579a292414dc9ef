//! Which exercise a task is, on a given input.

use super::exercise::Exercise;
use super::written::Written;
use super::{adaptive, cuts, joins};
use crate::error::{Error, Result};
use crate::limits;
use crate::material::Material;
use crate::scenario::{ByHand, CodeRules, Task};
use crate::words::say;
use huffscope_codes::Pace;
use huffscope_codes::adaptive::Method;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Message {
    OnThePage,
    Hidden,
}

/// Fails with what the exercise needs.
pub(super) async fn exercise(
    task: Task,
    rules: &CodeRules,
    by_hand: &ByHand,
    material: &Material,
    message: Message,
    pace: &Pace,
) -> Result<Box<dyn Exercise>> {
    let source = &material.source;
    if task.needs_message() && !(1..=limits::EXERCISE_MESSAGE).contains(&material.message.len()) {
        return Err(Error::new(say!(
            exercise_needs_message,
            most = limits::EXERCISE_MESSAGE
        )));
    }
    let has_usable_weights =
        (2..=limits::EXERCISE_SYMBOLS).contains(&source.len()) && source.total() > 0;
    if !task.is_adaptive() && !has_usable_weights {
        return Err(Error::new(say!(
            exercise_needs_weights,
            most = limits::EXERCISE_SYMBOLS
        )));
    }
    let run = async |method| adaptive::run(method, rules, material, pace).await;
    Ok(match task {
        Task::Tree => Box::new(joins::Joins {
            source: source.clone(),
            radix: rules.radix,
            rules: rules.huffman(),
        }),
        Task::Cuts => Box::new(cuts::Cuts::new(source, rules.fano)?),
        Task::Literal => Box::new(adaptive::FixedCodes(run(Method::Fgk).await?)),
        Task::Fgk => Box::new(adaptive::Updates::new(run(Method::Fgk).await?)),
        Task::Vitter => Box::new(adaptive::Updates::new(run(Method::Vitter).await?)),
        _ => {
            let written = Written::new(task, rules, by_hand, material, pace).await?;
            Box::new(if task == Task::Decode && message == Message::OnThePage {
                written.backwards()
            } else {
                written
            })
        }
    })
}
