//! Each kind of worksheet problem: its statement, the blanks to fill in, and its solution.

use crate::algorithms;
use crate::coder::{AnswerKey, Job};
use crate::error::Result;
use crate::exercise::ExerciseState;
use crate::i18n::{algorithm_name, bold, tr};
use crate::parsed_input::ParsedInput;
use crate::practice::choose::{MessageVisibility, exercise};
use crate::practice::output;
use crate::practice::problem_set::GeneratedProblem;
use crate::scenario::{ProblemKind, ProblemSize, Scenario, Task};
use crate::story::{Block, DataTable};
use huffscope_codes::Pace;
use huffscope_formats::sheet::Sheet;

pub(super) struct Problem {
    pub(super) statement: String,
    pub(super) blanks: Vec<Block>,
    pub(super) solution: Vec<Block>,
}

/// With only the first `given` columns filled in.
fn partly_filled(name: String, sheet: Sheet, given: usize) -> Block {
    let mut grid = DataTable::new(name, sheet.headings());
    for mut row in sheet.rows {
        row.iter_mut().skip(given).for_each(String::clear);
        grid.push(row, false);
    }
    Block::DataTable(grid)
}

fn filled(name: String, sheet: Sheet) -> Block {
    let columns = sheet.columns.len();
    partly_filled(name, sheet, columns)
}

/// The one question of an exercise, as it stands before and after its answer.
async fn of_exercise(task: Task, weights: &str, job: Job<'_>) -> Result<Problem> {
    let exercise = exercise(task, MessageVisibility::Hidden, job).await?;
    let ExerciseState {
        diagram,
        above,
        question,
        ..
    } = exercise.after(&[]);
    let question = question.expect("an exercise starts with a question");
    let tree = |diagram| Block::Tree(Box::new(diagram));
    let solved = exercise
        .after(std::slice::from_ref(&question.answer))
        .diagram
        .map(tree);
    // A worksheet leaves the tree of the given codewords for the student to draw.
    let room = diagram.map(|_| Block::Space(8));
    Ok(Problem {
        statement: tr!(
            two_sentences,
            first = tr!(assignment_weights, weights),
            second = question.prompt
        ),
        blanks: above
            .iter()
            .cloned()
            .chain(room)
            .chain([Block::Text(tr!(sheet_line_for_answer))])
            .collect(),
        solution: above
            .into_iter()
            .chain(solved)
            .chain([Block::Text(question.explanation)])
            .collect(),
    })
}

/// Encoding or decoding in a table of steps.
fn of_answer_key(task: Task, key: &AnswerKey, input: &ParsedInput) -> Problem {
    let (prompt, answer) = output::prompt_and_answer(task, key, input);
    Problem {
        statement: tr!(two_sentences, first = key.conventions, second = prompt),
        blanks: vec![
            partly_filled(tr!(sheet_working), key.coder.steps(), 1),
            Block::Text(tr!(sheet_line_for_answer)),
        ],
        solution: vec![
            filled(tr!(sheet_working), key.coder.steps()),
            Block::Text(bold(&answer)),
        ],
    }
}

pub(super) async fn problem(
    GeneratedProblem { kind, input, rules }: GeneratedProblem,
    size: ProblemSize,
    pace: &Pace,
) -> Result<Problem> {
    let parsed_input = ParsedInput::read(&input, None, pace).await?;
    if let Some(answer_key) = algorithms::practice(rules.algorithm).answer_key {
        let scenario = &Scenario {
            rules,
            ..Scenario::default()
        };
        let key = answer_key(Job {
            scenario,
            input: &parsed_input,
            pace,
        })
        .await?;
        return Ok(of_answer_key(kind.task(), &key, &parsed_input));
    }
    let coder = algorithms::coder(rules.clone(), &parsed_input, pace)
        .await?
        .expect("a generated problem has symbols");
    let (diagram, table) = coder
        .final_tree()
        .expect("an algorithm without an answer key has a tree");
    let tree = Block::Tree(Box::new(diagram));
    let algorithm = algorithm_name(rules.algorithm);
    let text = input.text.as_deref().unwrap_or_default();
    let cost = coder.cost().unwrap_or_default();
    let room = Block::Space(match size {
        ProblemSize::Small => 8,
        ProblemSize::Medium => 10,
        ProblemSize::Large => 12,
    });
    Ok(match kind {
        ProblemKind::Huffman | ProblemKind::Fano => Problem {
            statement: tr!(
                sheet_build,
                algorithm,
                weights = input.weights.as_deref().unwrap_or_default()
            ),
            blanks: vec![
                room,
                Block::Row(vec![
                    partly_filled(tr!(sheet_code), table.sheet()?, 2),
                    partly_filled(tr!(sheet_working), coder.steps(), 1),
                ]),
            ],
            solution: vec![
                tree,
                Block::Row(vec![
                    filled(tr!(sheet_code), table.sheet()?),
                    filled(tr!(sheet_working), coder.steps()),
                ]),
                Block::Text(tr!(sheet_cost, cost)),
            ],
        },
        ProblemKind::Encode | ProblemKind::Decode => {
            let codewords: Vec<String> = coder.output().into_iter().flatten().collect();
            let (statement, line) = match kind {
                ProblemKind::Encode => (tr!(encoding_prompt, text), tr!(sheet_line_for_bits)),
                _ => (
                    tr!(decoding_prompt, digits = codewords.concat()),
                    tr!(sheet_line_for_message),
                ),
            };
            Problem {
                statement,
                blanks: vec![tree.clone(), Block::Text(line)],
                solution: vec![
                    tree,
                    Block::Text(tr!(sheet_encoded, text, digits = codewords.join(" "))),
                ],
            }
        }
        ProblemKind::Complete | ProblemKind::Which => {
            let job = Job {
                scenario: &Scenario::default(),
                input: &parsed_input,
                pace,
            };
            of_exercise(
                kind.task(),
                input.weights.as_deref().unwrap_or_default(),
                job,
            )
            .await?
        }
        // FGK and Vitter.
        _ => Problem {
            statement: tr!(sheet_send, text, algorithm),
            blanks: vec![room, partly_filled(tr!(sheet_working), coder.steps(), 2)],
            solution: vec![
                tree,
                filled(tr!(sheet_working), coder.steps()),
                Block::Text(tr!(sheet_bits_sent, cost)),
            ],
        },
    })
}
