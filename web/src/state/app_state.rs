//! The state, and how all that follows from the scenario is kept up with it.

use super::course::Course;
use super::history::History;
use super::input::InputState;
use super::lesson::LessonState;
use super::panels::{Exported, Panels};
use super::player::Player;
use super::tasks::{TaskResult, TaskRunner};
use crate::browser::page::AfterRender;
use crate::browser::{crash, language, nodes, page};
use crate::msg::{Dispatch, Msg};
use huffscope_codes::Pace;
use huffscope_core::Error;
use huffscope_core::i18n::tr;
use huffscope_core::page::{Format, Input, Keyword, Lesson, PagePart, Scenario, View, export};
use std::rc::Rc;

/// A browser lays out a box with a longer text too slowly.
pub const MAX_LENGTH_IN_BOX: usize = 100_000;
/// In milliseconds.
const DRAWING_TIME: u32 = 60;

pub struct State {
    pub scenario: Scenario,
    pub input: InputState,
    pub lesson: LessonState,
    pub player: Player,
    pub panels: Panels,
    pub history: History,
    /// For the lesson and the export.
    pub lesson_task: TaskRunner,
    /// For a file that is being opened, which only another input interrupts.
    pub file_task: TaskRunner,
    /// Only in a SCORM package.
    pub course: Option<Course>,
    pub after_render: Vec<AfterRender>,
    pub dispatch: Dispatch,
}

/// Whether just taking in its text or weights can use up a whole slice, so that other work has to wait.
fn is_long(input: &Input) -> bool {
    [&input.text, &input.weights]
        .into_iter()
        .flatten()
        .any(|typed| typed.len() > MAX_LENGTH_IN_BOX)
}

async fn exported(
    lesson: Rc<Lesson>,
    scenario: Scenario,
    format: Format,
    pace: Pace,
) -> TaskResult {
    let mut export = export(&lesson, &scenario, format, &pace).await;
    let steps = export
        .as_mut()
        .ok()
        .and_then(|export| export.preview.take_if(|_| format.is_storyboard()));
    let storyboard = match steps {
        Some(steps) => Some(nodes::build(steps, &pace).await),
        None => None,
    };
    TaskResult::Export(Exported {
        export: export.map(Rc::new),
        storyboard,
    })
}

impl State {
    pub fn new(dispatch: Dispatch) -> Self {
        Self {
            scenario: Scenario::default(),
            input: InputState::default(),
            lesson: LessonState::default(),
            player: Player::default(),
            panels: Panels::default(),
            history: History::default(),
            lesson_task: TaskRunner::default(),
            file_task: TaskRunner::default(),
            course: None,
            after_render: Vec::new(),
            dispatch,
        }
    }

    /// The lesson, if it is the one for the scenario.
    pub fn current(&self) -> Option<&Rc<Lesson>> {
        self.lesson.of(&self.scenario)
    }

    /// The scenario as a link carries it.
    pub fn portable(&self) -> Scenario {
        match self.current() {
            Some(lesson) => lesson.portable(&self.scenario),
            None => self.scenario.clone(),
        }
    }

    /// The one problem to tell the user about.
    pub fn alert(&self) -> Option<&Error> {
        let in_lesson = self
            .current()
            .filter(|lesson| self.lesson.step >= lesson.first_step_of_alert)
            .and_then(|lesson| lesson.alert.as_ref());
        self.input
            .error
            .as_ref()
            .or(self.lesson.error.as_ref())
            .or(in_lesson)
    }

    /// Whether this is the whole page, with its menus.
    pub fn is_whole(&self) -> bool {
        !self.scenario.presentation.is_presenting && !self.scenario.presentation.is_embedded
    }

    /// A student who does an assignment has no use for the input, the algorithms or the other views.
    pub fn is_assignment(&self) -> bool {
        self.scenario.view_options.view == View::Assignment
    }

    /// Whether any box has more than it can show at once.
    pub fn has_long_input(&self) -> bool {
        let Scenario {
            input,
            rules,
            view_options,
            ..
        } = &self.scenario;
        let sent = self.lesson.shown().map(|lesson| &lesson.output);
        let typed_code = rules.typed_code.given().map(|(_, text)| text);
        let typed = [
            &input.text,
            &input.weights,
            &view_options.bits,
            &view_options.tokens,
            &view_options.answer,
            &view_options.to_match,
        ]
        .map(Option::as_ref);
        typed
            .into_iter()
            .chain([sent, typed_code])
            .flatten()
            .any(|text| text.len() > MAX_LENGTH_IN_BOX)
    }

    pub fn shows(&self, part: PagePart) -> bool {
        self.is_whole() || self.scenario.presentation.parts.contains(&part)
    }

    pub fn focus(&mut self, selector: &'static str) {
        self.after_render.push(AfterRender::Focus(selector));
    }

    /// Goes to another scenario, in a way that Back undoes.
    pub fn go_to(&mut self, next: Scenario) {
        if self.history.address.is_due() {
            self.write_address();
        }
        self.history.address.start_entry();
        self.replace(next);
    }

    /// Goes to another scenario within the same entry of the history.
    pub fn replace(&mut self, next: Scenario) {
        self.move_focus(&next);
        self.input.error = None;
        self.player.autoplays = false;
        self.history.is_edited = true;
        self.show(next);
    }

    /// Into what opens, and back to the button that opened it.
    fn move_focus(&mut self, next: &Scenario) {
        let is_presenting = next.presentation.is_presenting;
        if is_presenting != self.scenario.presentation.is_presenting {
            page::set_fullscreen(is_presenting);
            self.focus(if is_presenting {
                "#stage-card"
            } else {
                "#present"
            });
        }
        let is_exporting = next.presentation.export.is_some();
        if is_exporting != self.scenario.presentation.export.is_some() {
            self.focus(if is_exporting {
                "#export-panel select"
            } else {
                "#export"
            });
        }
        if next.view_options.position.tries != self.scenario.view_options.position.tries {
            self.focus("#answer");
        }
    }

    /// Shows a scenario, and leaves the focus where it is.
    pub fn show(&mut self, next: Scenario) {
        crash::remember(&next);
        if !next.same_lesson(&self.scenario) {
            self.player.pause();
            if is_long(&next.input) {
                self.lesson_task.end_slice();
            }
        }
        if next.presentation.is_presenting != self.scenario.presentation.is_presenting {
            page::set_presenting(next.presentation.is_presenting);
        }
        if next.presentation.theme != self.scenario.presentation.theme {
            page::set_theme(next.presentation.theme.map_or("", Keyword::key));
        }
        if next.input != self.scenario.input {
            self.file_task.cancel();
        }
        self.input.follow(&next);
        self.panels.report = None;
        self.panels.is_selecting = false;
        self.scenario = next;
        self.panels.settings.edits_long_input &= self.has_long_input();
        self.refresh();
    }

    /// Brings the lesson, the frame, the export and the address up to date, or starts the work that will.
    pub fn refresh(&mut self) {
        self.lesson_task.cancel();
        self.lesson.error = None;
        self.panels.exported = None;
        let scenario = self.scenario.clone();
        if let Some(lesson) = self.current().cloned() {
            self.lesson.step = lesson.step(&scenario);
            self.lesson.frame = Rc::new(lesson.frame(self.lesson.step));
            self.after_render.push(AfterRender::Follow);
            if let Some(format) = scenario.presentation.export {
                self.lesson_task
                    .start(|pace| exported(lesson, scenario, format, pace));
            }
        } else {
            let earlier = self.lesson.shown().map(|lesson| lesson.parsed_input());
            self.lesson_task.start(async move |pace| {
                let is_in_its_language =
                    language::load_language(scenario.view_options.language).await;
                let mut lesson = Lesson::prepare(&scenario, earlier, &pace).await;
                if let (Ok(lesson), false) = (&mut lesson, is_in_its_language) {
                    lesson.notes.push(tr!(not_loaded).into());
                }
                TaskResult::Lesson(lesson.map(Box::new))
            });
        }
        self.update_address();
    }

    /// A keystroke is drawn before its link is written, and so is a step whose link is long.
    pub fn update_address(&mut self) {
        let input = &self.scenario.input;
        if self.history.is_typing || input.file.is_some() || is_long(input) {
            self.history
                .address
                .postpone(DRAWING_TIME, self.dispatch.reform(|()| Msg::WriteAddress));
        } else {
            self.write_address();
        }
    }

    pub fn write_address(&mut self) {
        // Until a file is counted there are no weights to put in its place.
        let is_counting = self.scenario.input.file.is_some()
            && self.lesson_task.progress().is_some()
            && self.current().is_none();
        let scenario = (self.history.is_edited && !is_counting).then(|| self.portable());
        let retry = self.dispatch.reform(|()| Msg::WriteAddress);
        self.history
            .address
            .write(|| Some(scenario?.to_link()), retry);
    }
}
