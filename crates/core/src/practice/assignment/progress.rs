//! Replays an assignment's attempts, problem by problem.

use super::score::Score;
use super::summary;
use super::summary::ProblemState;
use crate::coder::Job;
use crate::error::Result;
use crate::exercise::Reply;
use crate::i18n::{algorithm_name, tr};
use crate::note::Choice;
use crate::parsed_input::ParsedInput;
use crate::practice::attempt::Attempt;
use crate::practice::choose::{MessageVisibility, exercise};
use crate::practice::problem_set::{GeneratedProblem, ProblemSet};
use crate::practice::replay::{AskedQuestion, Replay};
use crate::scenario::{
    Edit, ProblemKind, ProblemOptions, Scenario, Student, Version, ViewEdit, ViewOptions,
};
use crate::story::{Block, Card, Frame, Panel};
use huffscope_codes::Pace;
use huffscope_formats::scorm::fingerprint;

/// It gives away nothing that is asked for.
fn statement(GeneratedProblem { kind, input, rules }: &GeneratedProblem) -> String {
    let algorithm = algorithm_name(rules.algorithm);
    match kind {
        ProblemKind::Huffman | ProblemKind::Fano => tr!(
            assignment_build,
            algorithm,
            weights = input.weights.as_deref().unwrap_or_default()
        ),
        ProblemKind::Complete | ProblemKind::Which => tr!(
            assignment_weights,
            weights = input.weights.as_deref().unwrap_or_default()
        ),
        ProblemKind::Encode => tr!(assignment_encode),
        ProblemKind::Decode => tr!(assignment_decode),
        ProblemKind::Fgk | ProblemKind::Vitter => tr!(
            assignment_send,
            algorithm,
            text = input.text.as_deref().unwrap_or_default()
        ),
        _ => tr!(assignment_of_algorithm, algorithm),
    }
}

/// Only a click can change the questions after it, so no typed answer need be kept.
fn shortest<'a>(asked: &AskedQuestion<'a>) -> Vec<Attempt<'a>> {
    let is_clicked = asked
        .state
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
    if asked.is_right_first_time() {
        vec![last]
    } else {
        vec![Attempt::Missed, last]
    }
}

fn score(problems: &[ProblemState], current: usize) -> Score {
    let mut tries = Vec::new();
    for (index, ProblemState { replay, .. }) in problems.iter().enumerate().take(current + 1) {
        tries.extend((index > 0).then_some(Attempt::Next));
        tries.extend(replay.answered.iter().flat_map(shortest));
        tries.extend((!replay.current.attempts.is_empty()).then_some(Attempt::Missed));
    }
    Score {
        right_first_time: problems
            .iter()
            .map(|problem| problem.replay.right_first_time())
            .sum(),
        answered: problems
            .iter()
            .map(|problem| problem.replay.answered.len())
            .sum(),
        questions: problems.iter().map(|problem| problem.questions).sum(),
        shortest_tries: tries.iter().map(|attempt| format!("{attempt}\n")).collect(),
    }
}

/// The seed of one student's problems. Links and suspend data depend on it, so it must never change.
fn own_seed(seed: u64, student: &Student) -> u64 {
    let key = match (student.id.as_deref(), student.attempt) {
        (None, None) => return seed,
        (Some(id), None) => fingerprint(id),
        (id, Some(attempt)) => fingerprint(&format!("{}\n{attempt}", id.unwrap_or_default())),
    };
    seed ^ u64::from(key) << 32
}

/// The frame of the current question or of the summary, and the mark so far.
pub(crate) async fn frame(
    problem_set: ProblemSet<'_>,
    view_options: &ViewOptions,
    pace: &Pace,
) -> Result<(Frame, Score)> {
    let own = ProblemSet {
        problems: ProblemOptions {
            seed: Some(own_seed(problem_set.seed(), &view_options.student)),
            ..problem_set.problems
        },
        ..problem_set
    };
    let tries = view_options.position.tries.clone().unwrap_or_default();
    let mut attempts = tries.lines().map(Attempt::read);
    let mut problems: Vec<ProblemState> = Vec::new();
    let mut current = 0;
    for (index, generated) in own.generated(view_options.student.version.0).enumerate() {
        let is_reached = problems
            .last()
            .is_some_and(|before| before.replay.is_finished())
            && attempts.any(|attempt| attempt == Attempt::Next);
        if is_reached {
            current = index;
        }
        let parsed_input = ParsedInput::read(&generated.input, None, pace).await?;
        let scenario = &Scenario {
            rules: generated.rules.clone(),
            ..Scenario::default()
        };
        let exercise = exercise(
            generated.kind.task(),
            MessageVisibility::Hidden,
            Job {
                scenario,
                input: &parsed_input,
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
        problems.push(ProblemState {
            kind: generated.kind,
            statement: statement(&generated),
            questions: exercise.questions(),
            replay,
        });
    }

    let score = score(&problems, current);
    if score.is_complete() || view_options.student.shows_summary {
        return Ok((
            summary::frame(problem_set.seed(), &view_options.student, &problems, &score),
            score,
        ));
    }
    let progress = Block::Progress {
        label: tr!(
            assignment_progress,
            number = current + 1,
            count = problems.len()
        ),
        done: score.answered,
        total: score.questions,
    };
    let mut blocks = vec![
        progress,
        summary::overview(&problems, Some(current)),
        Block::Text(tr!(assignment_rule)),
    ];
    let versions = problem_set.worksheet.versions.get();
    if versions > 1 && tries.is_empty() {
        let choose = |version| Edit::View(ViewEdit::Version(version));
        blocks.insert(
            0,
            Block::Choice(Choice::of_numbers(
                tr!(assignment_version),
                Version::all().take(versions),
                view_options.student.version,
                choose,
            )),
        );
    }
    let card = Card::new(
        summary::title(problem_set.seed(), &view_options.student),
        blocks,
    );
    let count = problems.len();
    let ProblemState {
        statement, replay, ..
    } = problems.swap_remove(current);
    let next = replay.is_finished().then(|| {
        Block::Actions(vec![
            Attempt::Next.added_to(&tries).action(tr!(assignment_next)),
        ])
    });
    let mut frame = replay.frame(tries.clone());
    frame.panels.insert(
        0,
        Panel::Above(Block::Text(tr!(
            assignment_problem,
            number = current + 1,
            count,
            statement
        ))),
    );
    frame.panels.extend(next.map(Panel::Below));
    frame.panels.push(Panel::Card(card));
    Ok((frame, score))
}
