//! The lesson for FGK or Vitter.

use super::views;
use super::worked_out::Lesson;
use crate::error::Error;
use crate::error::Result;
use crate::scenario::Edit;
use crate::scenario::Scenario;
use crate::scenario::View;
use crate::story::adaptive::Storyboard;
use crate::story::adaptive::Update;
use crate::story::adaptive::send;
use crate::story::coding::Coding;

use crate::words::name_of;
use crate::words::say;
use huffscope_codes::Pace;
use huffscope_codes::Source;
use huffscope_codes::SymbolId;
use huffscope_codes::Unit;
use huffscope_codes::adaptive::Method;
use num_integer::Integer;
use std::rc::Rc;

/// A made-up message has at most about so many symbols.
const LONGEST_MADE_UP: f64 = 200.0;

/// A message with the proportions of `source`: exactly if a short one has them, and else as nearly as it can.
/// Each symbol is spread evenly through it.
fn message_like(source: &Source) -> [Edit; 2] {
    let total = source.total();
    let common = source
        .weights()
        .iter()
        .fold(0, |common, weight| weight.gcd(&common))
        .max(1);
    let scale = (LONGEST_MADE_UP * common as f64 / total.max(1) as f64).min(1.0);
    let mut timed: Vec<(u64, SymbolId)> = Vec::new();
    for symbol in source
        .symbols()
        .filter(|&symbol| source.weight(symbol) > 0 || total == 0)
    {
        let copies = (((source.weight(symbol) / common) as f64 * scale).round() as u64).max(1);
        timed.extend((0..copies).map(|copy| ((2 * copy + 1) * 1_000_000 / copies, symbol)));
    }
    timed.sort_unstable();
    let unit = if source.unit() == Unit::Chars && source.has_long_names() {
        Unit::Words
    } else {
        source.unit()
    };
    let text = source
        .clone()
        .with_unit(unit)
        .spell(timed.into_iter().map(|(_, symbol)| symbol));
    [Edit::Input(InputEdit::Text(Some(text.into()))), Edit::Input(InputEdit::Unit(unit))]
}

pub(super) async fn teach(
    lesson: &mut Lesson,
    method: Method,
    scenario: &Scenario,
    pace: &Pace,
) -> Result<()> {
    let Scenario {
        rules,
        by_hand,
        viewing,
        ..
    } = scenario;
    let material = lesson.material();
    let is_receiving = viewing.view == View::Decode || viewing.bits.is_some();
    if !material.has_message() && !material.source.is_empty() && !is_receiving {
        let error = Error::new(say!(
            adaptive_needs_message,
            algorithm = name_of(rules.algorithm)
        ));
        return Err(error.with_fix(
            say!(adaptive_use_proportions),
            message_like(&material.source),
        ));
    }
    let run = send(method, rules.alphabet(), &material.message, pace).await?;
    let coding = Coding::Adaptive(run.clone());
    if material.has_message() {
        lesson.story = if viewing.shows_storyboard {
            Rc::new(Storyboard(run))
        } else {
            Rc::new(Update {
                run,
                letter: by_hand.letter,
            })
        };
    }
    views::teach(lesson, &coding, scenario, pace).await?;
    lesson.coding = (material.has_message() || is_receiving).then_some(coding);
    Ok(())
}
