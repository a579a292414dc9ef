//! From a scenario to its lesson.

use super::worked_out::Lesson;
use super::{inside, second_look, views};
use crate::coder::{Job, Outcome};
use crate::error::{Error, Result};
use crate::material::Material;
use crate::on_demand::on_demand;
use crate::practice::check::Match;
use crate::practice::{
    Order, assignment, check, {self},
};
use crate::scenario::{Algorithm, CodeRules, Edit, Scenario, View, ViewEdit};
use crate::story::Frame;
use crate::words::{algorithm_name, listed, name_of, say};
use crate::{algorithms, limits};
use huffscope_codes::{Code, Pace};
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
    (algorithms::entry(scenario.rules.algorithm).check_file_size)(file_size)?;
    if scenario.typed_size() > limits::TYPED {
        return Err(Error::new(say!(input_too_long)));
    }
    Ok(())
}

/// What the stage says until there is something to show.
fn waiting(scenario: &Scenario) -> Frame {
    let prompt = match scenario.rules.algorithm {
        _ if scenario.input.look.is_inside => say!(prompt_no_table),
        Algorithm::CUSTOM => say!(prompt_code),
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

/// Refuses a view that the algorithm lacks, and offers the ways on.
pub(crate) fn check_view(scenario: &Scenario) -> Result<()> {
    let (entry, view) = (scenario.entry(), scenario.viewing.view);
    if entry.has_view(view) {
        return Ok(());
    }
    let error = Error::new(say!(
        view_not_offered,
        algorithm = algorithm_name(entry.algorithm),
        view = name_of(view),
        views = listed(entry.views, |&view| name_of(view))
    ));
    Err(error.with_fix(
        say!(export_go_to_build),
        [Edit::View(ViewEdit::Open(View::Build))],
    ))
}

async fn set_exercises(lesson: &mut Lesson, job: Job<'_>) -> Result<()> {
    let Job { scenario, pace, .. } = job;
    let frame;
    match scenario.viewing.view {
        View::Worksheet => frame = worksheet_order(scenario).frame(pace).await?,
        View::Assignment => {
            let (question, mark) =
                assignment::frame(worksheet_order(scenario), &scenario.viewing, pace).await?;
            (frame, lesson.mark) = (question, Some(mark));
        }
        _ => (frame, lesson.grade) = practice::frame(job).await?,
    }
    lesson.story = Rc::new(frame);
    Ok(())
}

on_demand!(async fn exercises(lesson: &'a mut Lesson, job: Job<'a>) -> () = set_exercises);
on_demand!(async fn match_book(typed: &'a str, shown: &'a Code, rules: &'a CodeRules, input: &'a Material) -> Match = check::match_book);

/// Runs the algorithm, and gives the lesson the story of the view on show.
async fn run_algorithm(lesson: &mut Lesson, job: Job<'_>) -> Result<()> {
    let Outcome {
        coder,
        story,
        notes,
        alert,
        verdict,
        has_columns,
    } = job.scenario.entry().run(job).await?;
    lesson.story = story.unwrap_or_else(|| lesson.story.clone());
    lesson.notes = notes;
    lesson.alert = alert;
    lesson.verdict = verdict;
    lesson.has_columns = has_columns;
    let Some(coder) = coder else {
        return Ok(());
    };
    let to_match = job
        .scenario
        .viewing
        .to_match
        .as_deref()
        .filter(|typed| !typed.trim().is_empty());
    if let Some((typed, code)) = to_match.zip(coder.prefix_code()) {
        let found = match_book(typed, code, &job.scenario.rules, job.input).await?;
        lesson
            .notes
            .extend(found.is_on_show.then(|| found.note.clone()));
        lesson.matched = Some(found.note);
    }
    views::apply(lesson, &coder, job).await?;
    lesson.coder = Some(coder);
    Ok(())
}

impl Lesson {
    /// `earlier` is the material of the lesson before, which is reused if the input has not changed.
    pub async fn prepare(
        scenario: &Scenario,
        earlier: Option<Rc<Material>>,
        pace: &Pace,
    ) -> Result<Self> {
        check_size(scenario)?;
        check_view(scenario)?;
        let Scenario { input, viewing, .. } = scenario;
        let material = Material::read(input, earlier, pace).await?;
        let mut lesson = Self::showing(material.clone(), waiting(scenario));
        let job = Job {
            scenario,
            input: &material,
            pace,
        };
        match viewing.view {
            View::Worksheet | View::Assignment | View::Practice => {
                exercises(&mut lesson, job).await?
            }
            _ => run_algorithm(&mut lesson, job).await?,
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
