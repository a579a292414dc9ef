//! Worksheets: versions of a problem set from one seed, each with its key on pages of its own.

mod latex;
mod problems;

pub(crate) use latex::latex;

use super::generate::Dice;
use crate::error::Result;
use crate::pace::{Pace, finish};
use crate::scenario::{Edit, Keyword, Kind, Scenario};
use crate::story::{Block, Card, Choice, Frame};

const USUAL_KINDS: &[Kind] = &[Kind::Huffman, Kind::Encode, Kind::Fano, Kind::Fgk];

fn kinds(scenario: &Scenario) -> &[Kind] {
    scenario
        .kinds
        .as_deref()
        .filter(|kinds| !kinds.is_empty())
        .unwrap_or(USUAL_KINDS)
}

fn rules(scenario: &Scenario) -> String {
    let rules = scenario.rules();
    format!(
        "Huffman ties: of equal symbols, {} is taken first, and among equal trees a new one goes {}. The {} tree is the left child, and 0 is on the {}. \
         Shannon–Fano cuts at the earliest of the closest places, and the first part gets 0.",
        rules.ties.label(),
        rules.merged.label(),
        rules.left.label(),
        rules.zero.label()
    )
}

/// All the sheets, and then all the keys.
async fn pages(scenario: &Scenario, pace: &Pace) -> Result<Vec<Block>> {
    let (seed, kinds, versions) = (
        scenario.seed.unwrap_or(1),
        kinds(scenario),
        scenario.versions.get(),
    );
    let (mut sheets, mut keys) = (Vec::new(), Vec::new());
    for version in 0..versions {
        let title = format!(
            "Prefix codes: sheet {seed}, version {}",
            char::from(b'A' + version as u8)
        );
        let name_line =
            Block::Text("Name: ______________________________    Date: ______________".into());
        let mut sheet = vec![
            Block::Heading(title.clone()),
            name_line,
            Block::Text(rules(scenario)),
        ];
        let other_ties = " Under Huffman's algorithm, other ties or sides give other codewords at the same cost, and those are right too.";
        let mut key = vec![
            Block::Heading(format!("Key. {title}")),
            Block::Text(rules(scenario) + other_ties),
        ];
        for number in 0..scenario.count.get() {
            // A stream for each problem, so that asking for more problems leaves the earlier ones as they were.
            let mut dice = Dice::new(seed, (1 + 100 * version + number) as u64);
            let problem = problems::problem(kinds[number % kinds.len()], scenario, &mut dice)?;
            let statement = Block::Text(format!(
                "{} {}",
                crate::wording::bold(&format!("{}.", number + 1)),
                problem.statement
            ));
            sheet.push(Block::Section(
                [vec![statement.clone()], problem.blanks].concat(),
            ));
            key.push(Block::Section([vec![statement], problem.solution].concat()));
            pace.rest("Writing problems", version, versions).await;
        }
        sheets.push(Block::Page(sheet));
        keys.extend((scenario.key != Some(false)).then_some(Block::Page(key)));
    }
    Ok([sheets, keys].concat())
}

fn all_pages(scenario: &Scenario) -> Result<Vec<Block>> {
    finish(pages(scenario, &Pace::default()))
}

pub(crate) async fn frame(scenario: &Scenario, pace: &Pace) -> Result<Frame> {
    let chosen = kinds(scenario);
    let switch = |&(kind, _, label): &(Kind, &str, &str)| {
        let toggled: Vec<&str> = Kind::ALL
            .iter()
            .filter(|other| chosen.contains(&other.0) != (other.0 == kind))
            .map(|other| other.1)
            .collect();
        (
            Edit::set("kinds", toggled.join(",")).offer(label),
            chosen.contains(&kind),
        )
    };
    let controls = vec![
        Block::Switches("Kinds of problem", Kind::ALL.iter().map(switch).collect()),
        Block::Row(vec![
            Block::Choice(Choice::numbers(
                "Problems",
                "count",
                1..13,
                scenario.count.get(),
            )),
            Block::Choice(Choice::numbers(
                "Versions",
                "versions",
                1..9,
                scenario.versions.get(),
            )),
            Block::Choice(Choice::of("Size", "size", scenario.size)),
            Block::Choice(Choice::of("Ties", "tied", scenario.tied)),
        ]),
        Block::Offers(vec![
            Edit::set(
                "seed",
                scenario.seed.unwrap_or(1).wrapping_add(1).to_string(),
            )
            .offer("New sheet"),
            Edit::set("export", "worksheet").offer("LaTeX"),
        ]),
    ];
    let cards = (scenario.key != Some(false))
        .then(|| Card::new("Problem set", controls))
        .into_iter()
        .collect();
    Ok(Frame {
        above: pages(scenario, pace).await?,
        cards,
        ..Frame::default()
    })
}
