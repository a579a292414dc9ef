//! From a scenario to its lesson.

use super::worked_out::Lesson;
use super::{adaptive, inside, second_look, statics};
use crate::error::{Error, Result};
use crate::limits;
use crate::material::Material;
use crate::on_demand::on_demand;
use crate::practice::{self, Order, assignment};
use crate::scenario::{Algorithm, Scenario, View};
use crate::story::Frame;
use crate::words::say;
use huffscope_codes::Pace;
use std::rc::Rc;

pub(crate) fn worksheet_order(scenario: &Scenario) -> Order<'_> {
    Order {
        worksheet: &scenario.viewing.worksheet,
        problems: scenario.viewing.problems,
        rules: &scenario.rules,
    }
}

/// Refuses what is too long, before any of it is read.
fn check_size(scenario: &Scenario) -> Result<()> {
    let file_size = scenario
        .input
        .file
        .as_ref()
        .map_or(0, |file| file.bytes.len());
    if scenario.rules.algorithm.is_adaptive() && file_size > limits::ADAPTIVE_MESSAGE {
        return Err(Error::new(say!(adaptive_too_long)));
    }
    if scenario.typed_size() > limits::TYPED {
        return Err(Error::new(say!(input_too_long)));
    }
    Ok(())
}

/// What the stage says until there is something to show.
fn waiting(scenario: &Scenario) -> Frame {
    let prompt = match scenario.rules.algorithm {
        _ if scenario.input.look.is_inside => say!(prompt_no_table),
        Algorithm::Custom => say!(prompt_code),
        _ if scenario.input.weights.is_some() => say!(prompt_weights),
        _ => say!(prompt_text),
    };
    Frame::prompt(prompt, Vec::new())
}

/// Makes a file's link now, between rests, rather than on top of the first drawing.
async fn prepare_link(lesson: &Lesson, scenario: &Scenario, pace: &Pace) {
    let pace = pace.during(say!(working_link));
    pace.rest(0, 2).await;
    let portable = lesson.portable(scenario);
    pace.rest(1, 2).await;
    portable.to_link();
    pace.rest(2, 2).await;
}

async fn pose(lesson: &mut Lesson, scenario: &Scenario, pace: &Pace) -> Result<()> {
    let Scenario {
        rules,
        by_hand,
        viewing,
        ..
    } = scenario;
    lesson.story = Rc::new(match viewing.view {
        View::Worksheet => worksheet_order(scenario).frame(pace).await?,
        View::Assignment => {
            let (frame, mark) = assignment::frame(worksheet_order(scenario), viewing, pace).await?;
            lesson.mark = Some(mark);
            frame
        }
        _ => {
            practice::frame(
                scenario.task(),
                rules,
                by_hand,
                viewing,
                &lesson.material,
                pace,
            )
            .await?
        }
    });
    Ok(())
}

on_demand!(async fn exercises(lesson: &'a mut Lesson, scenario: &'a Scenario, pace: &'a Pace) -> () = pose);

impl Lesson {
    /// `earlier` is the material of the lesson before, which is reused if the input has not changed.
    pub async fn prepare(
        scenario: &Scenario,
        earlier: Option<Rc<Material>>,
        pace: &Pace,
    ) -> Result<Self> {
        check_size(scenario)?;
        let Scenario {
            input,
            rules,
            viewing,
            ..
        } = scenario;
        let material = Material::read(input, earlier, pace).await?;
        let mut lesson = Self::showing(material.clone(), waiting(scenario));
        match (viewing.view, rules.algorithm.method()) {
            (View::Worksheet | View::Assignment | View::Practice, _) => {
                exercises(&mut lesson, scenario, pace).await?
            }
            (_, Some(method)) => adaptive::teach(&mut lesson, method, scenario, pace).await?,
            (_, None) => statics::teach(&mut lesson, scenario, pace).await?,
        }
        if input
            .file
            .as_ref()
            .is_some_and(|file| file.container().is_some())
        {
            inside::introduce(&mut lesson, scenario).await?;
        }
        lesson.notes.extend(material.note.clone());
        lesson.notes.extend(second_look::offer(scenario).await);
        if input.lacks_file {
            lesson.notes.push(say!(link_lacks_file).into());
        }
        if input.file.is_some() {
            prepare_link(&lesson, scenario, pace).await;
        }
        Ok(lesson)
    }
}
