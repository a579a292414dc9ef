//! What goes into the JSON export.

use crate::error::Result;
use crate::lesson::Lesson;
use crate::limits;
use crate::scenario::{Keyword, Scenario};
use crate::story::coding::Coding;
use crate::story::{Frame, Row, Table};
use huffscope_codes::Pace;
use huffscope_codes::adaptive::{Run, Sent};
use huffscope_formats::json::{self, Codeword, Current, Export, Transmission};
use huffscope_formats::trees::preorder;

fn codewords(table: &Table) -> Result<Vec<Codeword>> {
    let entry = |row: Row| Codeword {
        symbol: row.name,
        weight: row.weight,
        codeword: row.codeword,
    };
    Ok(table.symbol_rows()?.into_iter().map(entry).collect())
}

fn transmissions(run: &Run) -> Vec<Transmission> {
    let entry = |sent: Sent| Transmission {
        symbol: run.alphabet().letters().name(sent.letter).into(),
        path: sent.path.to_string(),
        literal: sent.after_path().to_string(),
    };
    run.sent(0..run.len()).map(entry).collect()
}

fn current(step: usize, frame: &Frame) -> Result<Option<Current>> {
    let Some(table) = &frame.table else {
        return Ok(None);
    };
    let preorder = frame
        .forest()
        .and_then(|forest| preorder::write(forest).ok());
    Ok(Some(Current {
        step,
        codewords: codewords(table)?,
        preorder,
    }))
}

/// It reopens the lesson on the whole page.
fn link(lesson: &Lesson, scenario: &Scenario) -> String {
    let mut scenario = lesson.portable(scenario);
    scenario.viewing.language = None;
    scenario.presentation.export = None;
    scenario.presentation.is_embedded = false;
    scenario.presentation.is_presenting = false;
    format!("#{}", scenario.to_link())
}

pub(super) async fn write(
    lesson: &Lesson,
    coding: &Coding,
    scenario: &Scenario,
    frame: &Frame,
    pace: &Pace,
) -> Result<String> {
    let (diagram, table) = coding.outcome();
    let step = lesson.step(scenario);
    let current = if step < lesson.last() {
        current(step, frame)?
    } else {
        None
    };
    pace.rest(1, 4).await;
    let codewords = codewords(&table)?;
    pace.rest(2, 4).await;

    let is_short = lesson.material.message.len() <= limits::SHORT_MESSAGE;
    let names = |symbols: &Vec<usize>| {
        symbols
            .iter()
            .map(|&symbol| coding.symbols().name(symbol).into())
            .collect()
    };
    let export = Export {
        version: json::VERSION,
        algorithm: scenario.rules.algorithm.key(),
        radix: coding.radix().get(),
        codewords,
        cost: coding.cost(),
        preorder: preorder::write(&diagram.forest).ok(),
        encoded: if is_short && lesson.material.has_message() {
            coding.first_digits()
        } else {
            None
        },
        transmissions: lesson.run().filter(|_| is_short).map(transmissions),
        decoded: lesson.decoded.as_ref().map(names),
        current,
        link: link(lesson, scenario),
    };
    pace.rest(3, 4).await;
    Ok(json::write(&export))
}
