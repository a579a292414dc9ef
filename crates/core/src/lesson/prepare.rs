//! From a scenario to its lesson.

use super::{Lesson, file_notes, input_suggestions, views};
use crate::coder::{Job, Outcome};
use crate::error::{Error, Result};
use crate::i18n::{algorithm_name, list_text, name_of, tr};
use crate::note::Note;
use crate::on_demand::on_demand;
use crate::parsed_input::ParsedInput;
use crate::practice::check::Match;
use crate::practice::{ProblemSet, assignment, check, class};
use crate::scenario::{Algorithm, Bounded, CodeRules, Edit, Scenario, View, ViewEdit};
use crate::story::Frame;
use crate::{algorithms, limits, practice};
use huffscope_codes::{Code, Pace};
use std::rc::Rc;

/// Refuses what is too long, before any of it is read.
fn check_size(scenario: &Scenario) -> Result<()> {
    let file_size = scenario
        .input
        .file
        .as_ref()
        .map_or(0, |file| file.bytes.len());
    (algorithms::entry(scenario.rules.algorithm).check_file_size)(file_size)?;
    if scenario.typed_size() > limits::TYPED {
        return Err(Error::new(tr!(input_too_long)));
    }
    Ok(())
}

/// The prompt that the stage shows while the input is empty.
fn waiting(scenario: &Scenario) -> Frame {
    let prompt = match scenario.rules.algorithm {
        _ if scenario.input.file_selection.shows_codes => tr!(prompt_no_table),
        Algorithm::CUSTOM => tr!(prompt_code),
        _ if scenario.input.weights.is_some() => tr!(prompt_weights),
        _ => tr!(prompt_text),
    };
    Frame::prompt(prompt, Vec::new())
}

/// Packs a file's link now, while the page can still yield, so that the first drawing does not wait for it.
async fn prepare_link(lesson: &Lesson, scenario: &Scenario, pace: &Pace) {
    let pace = pace.during(tr!(working_link));
    pace.rest(0, 2).await;
    let portable = lesson.portable(scenario);
    pace.rest(1, 2).await;
    portable.to_link();
    pace.rest(2, 2).await;
}

/// Refuses a view that the algorithm lacks, and offers the ways on.
pub(crate) fn check_view(scenario: &Scenario) -> Result<()> {
    let (entry, view) = (scenario.entry(), scenario.view_options.view);
    if entry.has_view(view) {
        return Ok(());
    }
    let error = Error::new(tr!(
        view_not_offered,
        algorithm = algorithm_name(entry.algorithm),
        view = name_of(view),
        views = list_text(entry.views, |&view| name_of(view))
    ));
    Err(error.with_fix(
        tr!(export_go_to_build),
        [Edit::View(ViewEdit::Open(View::Build))],
    ))
}

async fn set_exercises(lesson: &mut Lesson, job: Job<'_>) -> Result<()> {
    let Job { scenario, pace, .. } = job;
    let class_file = scenario
        .view_options
        .class
        .as_ref()
        .filter(|_| scenario.is_checking());
    if let Some(file) = class_file {
        let graded = class::grade(file, job, &lesson.portable(scenario)).await?;
        lesson.story = Rc::new(class::frame(file, &graded));
        // The frame's lists show which columns were taken.
        lesson.notes.extend(graded.notes.iter().skip(1).cloned());
        lesson.class = Some(Rc::new(graded));
        return Ok(());
    }
    let frame;
    match scenario.view_options.view {
        View::Worksheet => frame = ProblemSet::of(scenario).frame(pace).await?,
        View::Assignment => {
            let (question, score) =
                assignment::frame(ProblemSet::of(scenario), &scenario.view_options, pace).await?;
            (frame, lesson.score) = (question, Some(score));
        }
        _ => (frame, lesson.grade) = practice::frame(job).await?,
    }
    lesson.story = Rc::new(frame);
    Ok(())
}

on_demand!(async fn exercises(lesson: &'a mut Lesson, job: Job<'a>) -> () = set_exercises);
on_demand!(async fn match_book(typed: &'a str, shown: &'a Code, rules: &'a CodeRules, input: &'a ParsedInput) -> Match = check::match_book);

/// Runs the algorithm, and gives the lesson the story of the view on show.
async fn run_algorithm(lesson: &mut Lesson, job: Job<'_>) -> Result<()> {
    let Outcome {
        coder,
        story,
        notes,
        alert,
        analysis,
        has_columns,
    } = job.scenario.entry().run(job).await?;
    lesson.story = story.unwrap_or_else(|| lesson.story.clone());
    lesson.notes = notes;
    lesson.alert = alert;
    lesson.analysis = analysis;
    lesson.has_columns = has_columns;
    let Some(coder) = coder else {
        return Ok(());
    };
    let to_match = job
        .scenario
        .view_options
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
        earlier: Option<Rc<ParsedInput>>,
        pace: &Pace,
    ) -> Result<Self> {
        check_size(scenario)?;
        check_view(scenario)?;
        let Scenario {
            input,
            view_options,
            ..
        } = scenario;
        let parsed_input = ParsedInput::read(input, earlier, pace).await?;
        let mut lesson = Self::showing(parsed_input.clone(), waiting(scenario));
        lesson.message_length = view_options
            .message_length
            .map_or(lesson.message_length, Bounded::get);
        let job = Job {
            scenario,
            input: &parsed_input,
            pace,
        };
        match view_options.view {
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
            file_notes::introduce(&mut lesson, scenario).await?;
        }
        // A suggestion to take the weights as a code says more than the doubt about their leading zeros.
        let suggestion = input_suggestions::action(scenario)
            .await
            .filter(|_| !parsed_input.is_of_numbers());
        let is_superseded =
            |note: &&Note| note.is_warning && note.actions.is_empty() && suggestion.is_some();
        lesson.notes.extend(
            parsed_input
                .notes
                .iter()
                .filter(|note| !is_superseded(note))
                .cloned(),
        );
        lesson.notes.extend(suggestion);
        if input.lacks_file {
            lesson.notes.push(tr!(link_lacks_file).into());
        }
        if input.file.is_some() {
            prepare_link(&lesson, scenario, pace).await;
        }
        Ok(lesson)
    }
}
