//! What each message does to the state.

pub mod keys;

mod input;
mod panels;
mod player;

use crate::browser::{course, page};
use crate::msg::{Msg, Popup};
use crate::state::{Course, State, TaskResult};
use huffscope_core::Error;
use huffscope_core::i18n::tr;
use huffscope_core::page::{Edit, PositionEdit, Scenario, ViewEdit};

/// In milliseconds: how long work may run before the browser has its turn.
const SLICE: f64 = 40.0;
/// At the start there is no page to keep responsive, and the browser compiles each function as it is first called.
const FIRST_SLICE: f64 = 300.0;

/// Opens the link that the page was loaded with.
pub fn start(state: &mut State) {
    update_within(FIRST_SLICE, state, Msg::Navigated);
}

/// Returns whether the page has to be drawn again.
pub fn update(state: &mut State, msg: Msg) -> bool {
    update_within(SLICE, state, msg)
}

fn update_within(slice: f64, state: &mut State, msg: Msg) -> bool {
    state.lesson_task.begin_slice(slice);
    state.file_task.begin_slice(slice);
    match msg {
        Msg::Edit(edits) => edit(state, &edits),
        Msg::Type(edit) => keystroke(state, edit),
        Msg::Input(msg) => input::update(state, msg),
        Msg::Player(msg) if player::changes_nothing(state, msg) => return false,
        Msg::Player(msg) => player::update(state, msg),
        Msg::Panel(msg) => panels::update(state, msg),
        Msg::Navigated => navigate(state),
        Msg::WriteAddress => {
            state.write_address();
            return false;
        }
        Msg::Leave => state.course.iter_mut().for_each(Course::leave),
        Msg::RetryCommit => state.course.iter_mut().for_each(Course::commit),
        Msg::Resume => {
            state.lesson_task.resume();
            state.file_task.resume();
        }
        Msg::Cancel => cancel(state),
        Msg::Redraw => {}
    }
    // One result may start more work, and what is quick is all drawn at once.
    let resume = state.dispatch.reform(|()| Msg::Resume);
    while let Some(done) = state
        .file_task
        .run(resume.clone())
        .or_else(|| state.lesson_task.run(resume.clone()))
    {
        receive(state, done);
    }
    true
}

fn edit(state: &mut State, edits: &[Edit]) {
    state.history.is_typing = false;
    let next = state.scenario.edited(edits);
    if edits.iter().all(Edit::is_step) {
        state.player.pause();
        state.player.is_unused = false;
        return state.replace(next);
    }
    // Back must not take back an attempt that counts, and a reload must not lose it.
    if state.is_assignment() && matches!(edits, [Edit::Position(PositionEdit::Tries(_))]) {
        state.history.address.allow_next_write();
        return state.replace(next);
    }
    if matches!(
        state.panels.popup,
        Some(Popup::Algorithms | Popup::Examples)
    ) {
        panels::close(state);
    }
    state.go_to(next);
}

fn keystroke(state: &mut State, edit: Edit) {
    state.input.is_matching = matches!(edit, Edit::View(ViewEdit::Match(_)));
    let was_typing = std::mem::replace(&mut state.history.is_typing, true);
    let next = state.scenario.edited(&[edit]);
    if was_typing {
        state.replace(next)
    } else {
        state.go_to(next)
    }
}

fn navigate(state: &mut State) {
    let (mut scenario, problem) = Scenario::from_link(state.history.arrive());
    // Attempts that were typed into the address must not become a score.
    if state.course.as_ref().is_some_and(Course::is_connected) {
        return state.replace(state.scenario.clone());
    }
    // A hand-in link is only read, even if it leads into the package.
    let package = course::package()
        .filter(|_| state.course.is_none() && !scenario.view_options.student.shows_summary);
    if let Some(package) = package {
        let on_retry = state.dispatch.reform(|()| Msg::RetryCommit);
        let (course, own) = Course::join(package, scenario, on_retry);
        state.course = Some(course);
        scenario = own;
    }
    state.input.error = problem.map(Error::from);
    state.input.opened = None;
    state.file_task.cancel();
    state.player.autoplays = scenario.presentation.autoplays && !page::prefers_reduced_motion();
    state.show(scenario);
    player::autoplay(state);
}

fn receive(state: &mut State, done: TaskResult) {
    match done {
        TaskResult::Lesson(Ok(lesson)) => {
            let is_matching = std::mem::take(&mut state.input.is_matching);
            let settings = lesson
                .matched
                .as_ref()
                .and_then(|found| found.actions.first())
                .filter(|_| is_matching);
            if let Some(settings) = settings {
                return state.replace(state.scenario.edited(&settings.edits));
            }
            if let Some((course, score)) = state.course.as_mut().zip(lesson.score.as_ref()) {
                course.record(score);
            }
            state.lesson.set(*lesson, &state.scenario);
            input::follow_language(state);
            state.refresh();
            player::autoplay(state);
        }
        TaskResult::Lesson(Err(error)) => {
            state.lesson.error = Some(error);
            state.update_address();
        }
        TaskResult::File(Ok(decoded)) => input::receive(state, decoded),
        TaskResult::File(Err(error)) => input::show_error(state, error),
        TaskResult::Import(opened) => input::accept(state, *opened),
        TaskResult::Translated(opened) => {
            state.input.opened = state.input.opened.as_ref().map(|_| *opened)
        }
        TaskResult::Export(exported) => state.panels.exported = Some(exported),
    }
}

fn cancel(state: &mut State) {
    if state.file_task.cancel() || !state.lesson_task.cancel() {
        return;
    }
    if state.current().is_none() {
        state.lesson.error = Some(Error::new(tr!(cancelled_input)));
    } else if state.scenario.presentation.export.is_some() {
        state.panels.fail_export(Error::new(tr!(cancelled)));
    }
}
