//! The story of a code in each view but Build.

use super::decoding;
use super::worked_out::Lesson;
use crate::error::Result;
use crate::on_demand::on_demand;
use crate::scenario::{Scenario, View};
use crate::story::adaptive::Channel;
use crate::story::coding::Coding;
use crate::story::encode::Encode;
use crate::story::{Diagram, Frame, Story, compare, packing, why};
use crate::words::say;
use huffscope_codes::Pace;
use std::rc::Rc;

/// `None` where the lesson keeps the story that it has.
async fn story(
    lesson: &Lesson,
    coding: &Coding,
    scenario: &Scenario,
    pace: &Pace,
) -> Result<Option<Rc<dyn Story>>> {
    let Scenario { rules, viewing, .. } = scenario;
    let material = &lesson.material;
    let code = match coding {
        Coding::Static { build, .. } => Some(&build.code),
        Coding::Adaptive(_) if material.has_message() => None,
        Coding::Adaptive(_) => return Ok(None),
    };
    Ok(Some(match (viewing.view, coding) {
        (View::Encode, Coding::Adaptive(run)) => Rc::new(Channel(run.clone())),
        (View::Encode, Coding::Static { build, message }) => {
            match message.clone().filter(|message| !message.is_empty()) {
                Some(message) => Rc::new(Encode::new(build.code.clone(), message, pace).await),
                None => Rc::new(Frame::finished(
                    &build.code,
                    Diagram::of(&build.code),
                    say!(encode_needs_message),
                )),
            }
        }
        (View::Compare, _)
            if code
                .is_some_and(|code| material.source.is_empty() || !code.source().is_weighted()) =>
        {
            Rc::new(Frame::prompt(say!(compare_needs_input), Vec::new()))
        }
        (View::Compare, _) => {
            Rc::new(compare::story(rules, viewing.rival, material, coding, pace).await)
        }
        (View::Why, _) => {
            let source = code.map_or(&material.source, |code| code.source());
            Rc::new(why::story(viewing, source, code, rules.huffman(), pace).await?)
        }
        _ => return Ok(None),
    }))
}

async fn tell(
    lesson: &mut Lesson,
    coding: &Coding,
    scenario: &Scenario,
    pace: &Pace,
) -> Result<()> {
    if let Some(story) = story(lesson, coding, scenario, pace).await? {
        lesson.story = story;
    }
    let symbols = lesson.material.message.len();
    if scenario.viewing.view == View::Encode
        && coding.radix().is_binary()
        && symbols > 0
        && coding.codewords(0).is_some()
    {
        lesson.story = packing::beside_encoding(
            lesson.story.clone(),
            coding,
            symbols,
            scenario.viewing.packing,
        );
    }
    lesson
        .verdict
        .take_if(|_| scenario.viewing.view == View::Why);
    decoding::decode(lesson, coding, scenario, pace).await
}

on_demand!(async fn beyond_build(lesson: &'a mut Lesson, coding: &'a Coding, scenario: &'a Scenario, pace: &'a Pace) -> () = tell);

/// Replaces the story of the Build view with that of the view on show, and decodes any digits.
pub(super) async fn teach(
    lesson: &mut Lesson,
    coding: &Coding,
    scenario: &Scenario,
    pace: &Pace,
) -> Result<()> {
    if scenario.viewing.view == View::Build && scenario.viewing.bits.is_none() {
        return Ok(());
    }
    beyond_build(lesson, coding, scenario, pace).await
}
