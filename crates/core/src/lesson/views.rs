//! The story of a coder in each view but Build.

use super::Lesson;
use crate::algorithms::huffman::HuffmanSettings;
use crate::coder::{Coder, InputKind, Job};
use crate::compare;
use crate::error::Result;
use crate::i18n::tr;
use crate::on_demand::on_demand;
use crate::scenario::{Scenario, View};
use crate::story::{Frame, Story, why};
use std::rc::Rc;

/// `None` where the lesson keeps the story that it has.
async fn story(coder: &Rc<dyn Coder>, job: Job<'_>) -> Result<Option<Rc<dyn Story>>> {
    let Job {
        scenario: Scenario {
            rules,
            view_options,
            ..
        },
        input,
        pace,
    } = job;
    let code = coder.prefix_code();
    if view_options.view == View::Why
        && let Some(frame) = coder.why()
    {
        return Ok(Some(Rc::new(frame)));
    }
    Ok(Some(match view_options.view {
        View::Encode => return coder.encode(job).await,
        _ if code.is_none() && !input.has_message() => return Ok(None),
        View::Why => {
            let source = code.map_or(&input.source, |code| code.source());
            Rc::new(
                why::story(
                    view_options,
                    source,
                    code,
                    HuffmanSettings::of(rules).rules(),
                    pace,
                )
                .await?,
            )
        }
        _ => return Ok(None),
    }))
}

async fn show_comparison(lesson: &mut Lesson, coder: &Rc<dyn Coder>, job: Job<'_>) {
    match coder.prefix_code() {
        None if job.input.source.is_empty() => {}
        None if !job.input.has_message() && job.scenario.entry().input == InputKind::Message => {}
        Some(code) if job.input.source.is_empty() || !code.source().is_weighted() => {
            lesson.story = Rc::new(Frame::prompt(tr!(compare_needs_input), Vec::new()));
        }
        _ => {
            let comparison = compare::prepare(coder, job).await;
            lesson.story = comparison.story.unwrap_or_else(|| lesson.story.clone());
            lesson.overview = comparison.overview;
        }
    }
}

async fn show_view(lesson: &mut Lesson, coder: &Rc<dyn Coder>, job: Job<'_>) -> Result<()> {
    let view_options = &job.scenario.view_options;
    if view_options.view == View::Compare {
        show_comparison(lesson, coder, job).await;
    } else if let Some(story) = story(coder, job).await? {
        lesson.story = story;
    }
    lesson.analysis.take_if(|_| view_options.view == View::Why);

    let is_typed = job.scenario.entry().output.typed(view_options).is_some();
    if !is_typed && view_options.view != View::Decode {
        return Ok(());
    }
    let outcome = coder.decode(job).await?;
    lesson.output = outcome.text;
    lesson.notes.extend(outcome.notes);
    lesson.decoded = is_typed.then_some((outcome.source, outcome.symbols));
    if view_options.view == View::Decode {
        lesson.story = outcome.story.unwrap_or_else(|| lesson.story.clone());
        if outcome.error.is_some() {
            lesson.alert = outcome.error;
            // The step before the summary reads the last digit that can be read.
            lesson.first_step_of_alert = lesson.last().saturating_sub(1);
        }
    }
    Ok(())
}

on_demand!(async fn other_view(lesson: &'a mut Lesson, coder: &'a Rc<dyn Coder>, job: Job<'a>) -> () = show_view);

/// Replaces the story of the Build view with that of the view on show, and decodes any typed output.
pub(super) async fn apply(lesson: &mut Lesson, coder: &Rc<dyn Coder>, job: Job<'_>) -> Result<()> {
    let view_options = &job.scenario.view_options;
    if view_options.view == View::Build && job.scenario.entry().output.typed(view_options).is_none()
    {
        return Ok(());
    }
    other_view(lesson, coder, job).await
}
