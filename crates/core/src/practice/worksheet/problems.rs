//! Each kind of worksheet problem: its statement, the blanks to fill in, and its solution.

use crate::algorithms;
use crate::error::Result;
use crate::material::Material;
use crate::practice::order::Posed;
use crate::scenario::{Kind, Size};
use crate::story::{Block, Grid};
use crate::words::{algorithm_name, say};
use huffscope_codes::Pace;
use huffscope_formats::sheet::Sheet;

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

pub(super) async fn problem(
    Posed { kind, input, rules }: Posed,
    size: Size,
    pace: &Pace,
) -> Result<Problem> {
    let material = Material::read(&input, None, pace).await?;
    let coder = algorithms::coder(rules.clone(), &material, pace)
        .await?
        .expect("a generated problem has symbols");
    let (diagram, table) = coder
        .final_tree()
        .expect("every kind of problem has a tree");
    let tree = Block::Tree(Box::new(diagram));
    let algorithm = algorithm_name(rules.algorithm);
    let text = input.text.as_deref().unwrap_or_default();
    let cost = coder.cost().unwrap_or_default();
    let room = Block::Space(match size {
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
                    partly_filled(say!(sheet_working), coder.steps(), 1),
                ]),
            ],
            solution: vec![
                tree,
                Block::Row(vec![
                    filled(say!(sheet_code), table.sheet()?),
                    filled(say!(sheet_working), coder.steps()),
                ]),
                Block::Text(say!(sheet_cost, cost)),
            ],
        },
        Kind::Encode | Kind::Decode => {
            let codewords: Vec<String> = coder.output().into_iter().flatten().collect();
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
            blanks: vec![room, partly_filled(say!(sheet_working), coder.steps(), 2)],
            solution: vec![
                tree,
                filled(say!(sheet_working), coder.steps()),
                Block::Text(say!(sheet_bits_sent, cost)),
            ],
        },
    })
}
