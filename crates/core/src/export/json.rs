//! What goes into the JSON export.

use crate::coder::Coder;
use crate::error::Result;
use crate::lesson::Lesson;
use crate::limits;
use crate::scenario::Scenario;
use crate::story::{CodewordRow, CodewordTable, Frame};
use huffscope_codes::adaptive::{Run, Sent};
use huffscope_codes::{Pace, Source};
use huffscope_formats::json;
use huffscope_formats::json::{Codeword, Current, Export, Transmission};
use huffscope_formats::trees::preorder;

fn codewords(table: &CodewordTable) -> Result<Vec<Codeword>> {
    let entry = |row: CodewordRow| Codeword {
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
    let Some(table) = frame.table() else {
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
    scenario.view_options.language = None;
    scenario.presentation.export = None;
    scenario.presentation.is_embedded = false;
    scenario.presentation.is_presenting = false;
    format!("#{}", scenario.to_link())
}

pub(super) async fn write(
    lesson: &Lesson,
    coder: &dyn Coder,
    scenario: &Scenario,
    frame: &Frame,
    pace: &Pace,
) -> Result<String> {
    let (diagram, table) = (
        coder.final_tree().map(|(diagram, _)| diagram),
        coder.codewords(),
    );
    let step = lesson.step(scenario);
    let current = if step < lesson.last() {
        current(step, frame)?
    } else {
        None
    };
    pace.rest(1, 4).await;
    let codewords = table
        .as_ref()
        .map(codewords)
        .transpose()?
        .unwrap_or_default();
    pace.rest(2, 4).await;

    let is_short = lesson.parsed_input.message.len() <= limits::SHORT_MESSAGE;
    let names = |(source, symbols): &(Source, Vec<usize>)| {
        symbols
            .iter()
            .map(|&symbol| source.name(symbol).into())
            .collect()
    };
    let export = Export {
        version: json::VERSION,
        algorithm: scenario.rules.algorithm.key(),
        radix: coder.radix().get(),
        codewords,
        cost: coder.cost(),
        preorder: diagram.and_then(|diagram| preorder::write(&diagram.forest).ok()),
        encoded: if is_short && lesson.parsed_input.has_message() {
            coder.output_start()
        } else {
            None
        },
        transmissions: lesson.run().filter(|_| is_short).map(transmissions),
        decoded: lesson.decoded.as_ref().map(names),
        current,
        link: link(lesson, scenario),
    };
    pace.rest(3, 4).await;
    let own_fields = if is_short {
        coder.json_fields()
    } else {
        Vec::new()
    };
    Ok(json::write_with(&export, &own_fields))
}
