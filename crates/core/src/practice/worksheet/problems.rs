//! Each kind of worksheet problem: its statement, the blanks to fill in, and its solution.

use crate::error::Result;
use crate::material::Material;
use crate::scenario::generate::{self, Dice, Purpose};
use crate::scenario::{Algorithm, CodeRules, Input, Kind, Problems, Size};
use crate::story::coding::Coding;
use crate::story::{Block, Grid};
use crate::words::{name_of, say};
use huffscope_codes::{Pace, Radix};
use huffscope_formats::sheet::Sheet;
use huffscope_formats::weights;

pub(super) struct Problem {
    pub(super) statement: String,
    pub(super) blanks: Vec<Block>,
    pub(super) solution: Vec<Block>,
}

/// With only the first `given` columns filled in.
fn partly_filled(name: String, sheet: Sheet, given: usize) -> Block {
    let mut grid = Grid::new(name, sheet.headings());
    for mut row in sheet.rows {
        row.iter_mut().skip(given).for_each(String::clear);
        grid.push(row, false);
    }
    Block::Grid(grid)
}

fn filled(name: String, sheet: Sheet) -> Block {
    let columns = sheet.columns.len();
    partly_filled(name, sheet, columns)
}

fn input(algorithm: Algorithm, problems: Problems, dice: &mut Dice) -> Input {
    if algorithm.is_adaptive() {
        return Input {
            text: Some(generate::adaptive_message(dice, problems.size).into()),
            ..Input::default()
        };
    }
    let purpose = if algorithm == Algorithm::Fano {
        Purpose::Cutting
    } else {
        Purpose::Joining(Radix::BINARY)
    };
    let source = generate::weights(dice, problems, purpose);
    Input {
        text: Some(generate::message(dice, &source, problems.size).into()),
        weights: Some(weights::write(&source, ", ").into()),
        ..Input::default()
    }
}

pub(super) async fn problem(
    kind: Kind,
    problems: Problems,
    rules: &CodeRules,
    dice: &mut Dice,
    pace: &Pace,
) -> Result<Problem> {
    let algorithm = match kind {
        Kind::Fano => Algorithm::Fano,
        Kind::Fgk => Algorithm::Fgk,
        Kind::Vitter => Algorithm::Vitter,
        Kind::Huffman | Kind::Encode | Kind::Decode => Algorithm::Huffman,
    };
    let input = input(algorithm, problems, dice);
    let rules = CodeRules::default()
        .under(algorithm)
        .by_book(rules.book, rules.overrides);
    let material = Material::read(&input, None, pace).await?;
    let coding = Coding::new(&rules, &material, pace).await?;

    let (diagram, table) = coding.outcome();
    let tree = Block::Tree(Box::new(diagram));
    let algorithm = name_of(algorithm);
    let text = input.text.as_deref().unwrap_or_default();
    let cost = coding.cost().unwrap_or_default();
    let room = Block::Space(match problems.size {
        Size::Small => 8,
        Size::Medium => 10,
        Size::Large => 12,
    });
    Ok(match kind {
        Kind::Huffman | Kind::Fano => Problem {
            statement: say!(
                sheet_build,
                algorithm,
                weights = input.weights.as_deref().unwrap_or_default()
            ),
            blanks: vec![
                room,
                Block::Row(vec![
                    partly_filled(say!(sheet_code), table.sheet()?, 2),
                    partly_filled(say!(sheet_working), coding.steps(), 1),
                ]),
            ],
            solution: vec![
                tree,
                Block::Row(vec![
                    filled(say!(sheet_code), table.sheet()?),
                    filled(say!(sheet_working), coding.steps()),
                ]),
                Block::Text(say!(sheet_cost, cost)),
            ],
        },
        Kind::Encode | Kind::Decode => {
            let codewords: Vec<String> =
                coding.codewords(usize::MAX).into_iter().flatten().collect();
            let (statement, line) = match kind {
                Kind::Encode => (say!(encoding_prompt, text), say!(sheet_line_for_bits)),
                _ => (
                    say!(decoding_prompt, digits = codewords.concat()),
                    say!(sheet_line_for_message),
                ),
            };
            Problem {
                statement,
                blanks: vec![tree.clone(), Block::Text(line)],
                solution: vec![
                    tree,
                    Block::Text(say!(sheet_encoded, text, digits = codewords.join(" "))),
                ],
            }
        }
        Kind::Fgk | Kind::Vitter => Problem {
            statement: say!(sheet_send, text, algorithm),
            blanks: vec![room, partly_filled(say!(sheet_working), coding.steps(), 2)],
            solution: vec![
                tree,
                filled(say!(sheet_working), coding.steps()),
                Block::Text(say!(sheet_bits_sent, cost)),
            ],
        },
    })
}
