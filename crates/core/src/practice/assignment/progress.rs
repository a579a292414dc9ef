//! The attempts so far, shared out among the problems.

use super::gradebook::Mark;
use super::summary::{
    Worked, {self},
};
use crate::coder::Job;
use crate::error::Result;
use crate::exercise::Reply;
use crate::material::Material;
use crate::practice::attempt::Attempt;
use crate::practice::order::{Order, Posed};
use crate::practice::replay::{Asked, Replay};
use crate::practice::setting::{Message, exercise};
use crate::scenario::{Kind, Problems, Scenario, Task, Viewing};
use crate::story::{Block, Card, Frame, Panel};
use crate::words::{algorithm_name, say};
use huffscope_codes::Pace;
use huffscope_formats::scorm::fingerprint;

fn task(kind: Kind) -> Task {
    match kind {
        Kind::Huffman => Task::Tree,
        Kind::Fano => Task::Cuts,
        Kind::Encode => Task::Encode,
        Kind::Decode => Task::Decode,
        Kind::Fgk => Task::Fgk,
        Kind::Vitter => Task::Vitter,
    }
}

/// It gives away nothing that is asked for.
fn statement(Posed { kind, input, rules }: &Posed) -> String {
    let algorithm = algorithm_name(rules.algorithm);
    match kind {
        Kind::Huffman | Kind::Fano => say!(
            assignment_build,
            algorithm,
            weights = input.weights.as_deref().unwrap_or_default()
        ),
        Kind::Encode => say!(assignment_encode),
        Kind::Decode => say!(assignment_decode),
        Kind::Fgk | Kind::Vitter => say!(
            assignment_send,
            algorithm,
            text = input.text.as_deref().unwrap_or_default()
        ),
    }
}

/// Only a click can change the questions after it, so no typed answer need be kept.
fn shortest<'a>(asked: &Asked<'a>) -> Vec<Attempt<'a>> {
    let is_clicked = asked
        .stage
        .question
        .as_ref()
        .is_some_and(|question| matches!(question.reply, Reply::Click { .. }));
    let last = match asked.attempts.last() {
        Some(&Attempt::Answer(node))
            if is_clicked && node.bytes().all(|byte| byte.is_ascii_digit()) =>
        {
            Attempt::Answer(node)
        }
        Some(Attempt::Show) => return vec![Attempt::Show],
        _ => Attempt::Right,
    };
    if asked.is_right_at_once() {
        vec![last]
    } else {
        vec![Attempt::Missed, last]
    }
}

fn mark(problems: &[Worked], current: usize) -> Mark {
    let mut tries = Vec::new();
    for (index, Worked { replay, .. }) in problems.iter().enumerate().take(current + 1) {
        tries.extend((index > 0).then_some(Attempt::Next));
        tries.extend(replay.answered.iter().flat_map(shortest));
        tries.extend((!replay.current.attempts.is_empty()).then_some(Attempt::Missed));
    }
    Mark {
        right_at_once: problems
            .iter()
            .map(|problem| problem.replay.right_at_once())
            .sum(),
        answered: problems
            .iter()
            .map(|problem| problem.replay.answered.len())
            .sum(),
        questions: problems.iter().map(|problem| problem.questions).sum(),
        shortest_tries: tries.iter().map(|attempt| format!("{attempt}\n")).collect(),
    }
}

/// The frame of the question in hand or of the summary, and the mark so far.
pub(crate) async fn frame(
    order: Order<'_>,
    viewing: &Viewing,
    pace: &Pace,
) -> Result<(Frame, Mark)> {
    let own_seed = viewing.student.id.as_ref().map_or(order.seed(), |id| {
        order.seed() ^ u64::from(fingerprint(id)) << 32
    });
    let own = Order {
        problems: Problems {
            seed: Some(own_seed),
            ..order.problems
        },
        ..order
    };
    let tries = viewing.position.tries.clone().unwrap_or_default();
    let mut attempts = tries.lines().map(Attempt::read);
    let mut problems: Vec<Worked> = Vec::new();
    let mut current = 0;
    for (index, posed) in own.posed(0).enumerate() {
        let is_reached = problems
            .last()
            .is_some_and(|before| before.replay.is_finished())
            && attempts.any(|attempt| attempt == Attempt::Next);
        if is_reached {
            current = index;
        }
        let material = Material::read(&posed.input, None, pace).await?;
        let scenario = &Scenario {
            rules: posed.rules.clone(),
            ..Scenario::default()
        };
        let exercise = exercise(
            task(posed.kind),
            Message::Hidden,
            Job {
                scenario,
                input: &material,
                pace,
            },
        )
        .await?;
        let replay = Replay::of(
            &*exercise,
            &mut attempts
                .by_ref()
                .take(if index == current { usize::MAX } else { 0 }),
        );
        problems.push(Worked {
            kind: posed.kind,
            statement: statement(&posed),
            questions: exercise.questions(),
            replay,
        });
    }

    let mark = mark(&problems, current);
    if mark.is_complete() || viewing.student.shows_summary {
        return Ok((
            summary::frame(order.seed(), &viewing.student, &problems, &mark),
            mark,
        ));
    }
    let progress = Block::Progress {
        label: say!(
            assignment_progress,
            answered = mark.answered,
            questions = mark.questions
        ),
        done: mark.answered,
        total: mark.questions,
    };
    let card = Card::new(
        say!(assignment_title, seed = order.seed().to_string()),
        vec![
            progress,
            summary::overview(&problems, Some(current)),
            Block::Text(say!(assignment_rule)),
        ],
    );
    let count = problems.len();
    let Worked {
        statement, replay, ..
    } = problems.swap_remove(current);
    let next = replay.is_finished().then(|| {
        Block::Offers(vec![
            Attempt::Next.added_to(&tries).offer(say!(assignment_next)),
        ])
    });
    let mut frame = replay.frame(tries.clone());
    frame.panels.push(Panel::Above(Block::Text(say!(
        assignment_problem,
        number = current + 1,
        count,
        statement
    ))));
    frame.panels.extend(next.map(Panel::Below));
    frame.panels.push(Panel::Card(card));
    Ok((frame, mark))
}
