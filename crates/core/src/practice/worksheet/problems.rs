//! Each kind of worksheet problem: its statement, the blanks to fill in, and its solution.

use crate::error::Result;
use crate::formats::Sheet;
use crate::lesson::Lesson;
use crate::pace::{Pace, finish};
use crate::practice::generate::{self, Brief, Dice};
use crate::scenario::{Algorithm, Keyword, Kind, Scenario};
use crate::source::list;
use crate::story::{Block, Grid};
use crate::wording::bold;

pub(super) struct Problem {
    pub(super) statement: String,
    pub(super) blanks: Vec<Block>,
    pub(super) solution: Vec<Block>,
}

/// With only the first `given` columns filled in.
fn grid(name: &'static str, sheet: Sheet, given: usize) -> Block {
    let mut grid = Grid::new(
        name,
        &sheet
            .columns
            .iter()
            .map(|column| column.0)
            .collect::<Vec<_>>(),
    );
    for mut row in sheet.rows {
        row.iter_mut().skip(given).for_each(String::clear);
        grid.push(row, false);
    }
    Block::Grid(grid)
}

const ALL: usize = usize::MAX;

pub(super) fn problem(kind: Kind, sheet: &Scenario, dice: &mut Dice) -> Result<Problem> {
    let algo = match kind {
        Kind::Fano => Algorithm::Fano,
        Kind::Fgk => Algorithm::Fgk,
        Kind::Vitter => Algorithm::Vitter,
        Kind::Huffman | Kind::Encode | Kind::Decode => Algorithm::Huffman,
    };
    let Scenario {
        book,
        ties,
        merged,
        left,
        zero,
        size,
        tied,
        ..
    } = *sheet;
    let (text, weights) = if algo.is_adaptive() {
        (generate::adaptive_message(dice, size), None)
    } else {
        let source = generate::weights(
            dice,
            Brief {
                size,
                tied,
                radix: 2,
                cutting: kind == Kind::Fano,
            },
        );
        (
            generate::message(dice, &source, size),
            Some(list::write(&source, ", ")),
        )
    };
    let scenario = Scenario {
        algo,
        book,
        ties,
        merged,
        left,
        zero,
        text: Some(text.as_str().into()),
        weights: weights.as_deref().map(Into::into),
        ..Scenario::default()
    };
    let lesson = finish(Lesson::prepare(&scenario, None, &Pace::default()))?;
    let coding = lesson
        .coding
        .as_ref()
        .expect("a generated problem has a code");
    let ((forest, table), cost) = (coding.outcome(), bold(&coding.cost()));
    let codewords = |given| Sheet::of_codewords(&table).map(|sheet| grid("Code", sheet, given));
    let steps = |given| grid("Working", coding.steps(), given);
    let (digits, text) = (bold(&coding.encoded(ALL).unwrap_or_default()), bold(&text));
    let line =
        |label: &str| Block::Text(format!("{label}: ________________________________________"));
    let room = Block::Space([10, 8, 12][size.index()]);
    Ok(match kind {
        Kind::Huffman | Kind::Fano => Problem {
            statement: format!(
                "Build the {} code for the weights {}. Draw its tree, and find its cost.",
                algo.label(),
                bold(&weights.unwrap_or_default())
            ),
            blanks: vec![room, Block::Row(vec![codewords(2)?, steps(1)])],
            solution: vec![
                Block::Tree(forest),
                Block::Row(vec![codewords(ALL)?, steps(ALL)]),
                Block::Text(format!("The cost is {cost} bits.")),
            ],
        },
        Kind::Encode | Kind::Decode => {
            let (statement, label) = if kind == Kind::Encode {
                (format!("Encode {text} with this code."), "Bits")
            } else {
                (format!("Decode {digits} with this code."), "Message")
            };
            let groups: Vec<String> = coding.codewords(ALL).into_iter().flatten().collect();
            let solution = vec![
                Block::Tree(forest.clone()),
                Block::Text(format!("{text} is {}.", bold(&groups.join(" ")))),
            ];
            Problem {
                statement,
                blanks: vec![Block::Tree(forest), line(label)],
                solution,
            }
        }
        Kind::Fgk | Kind::Vitter => Problem {
            statement: format!(
                "Send {text} with {} over a–z, where m = 26 = 16 + 10. Give the bits for each symbol, and draw the last tree.",
                algo.label()
            ),
            blanks: vec![room, steps(2)],
            solution: vec![
                Block::Tree(forest),
                steps(ALL),
                Block::Text(format!("That is {cost} bits in all.")),
            ],
        },
    })
}
