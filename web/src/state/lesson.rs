//! The lesson for the current scenario.

use huffscope_core::Error;
use huffscope_core::i18n;
use huffscope_core::page::{Frame, Language, Lesson, Scenario};
use huffscope_scene::Drawable;
use std::rc::Rc;

#[derive(Default)]
pub struct LessonState {
    /// The last good lesson and its scenario. It stays in view while the input is bad or still being worked on.
    latest: Option<(Rc<Lesson>, Scenario)>,
    /// The language of its words. Work that was cancelled may have switched the page to another.
    language: Language,
    /// Why there is no lesson for the scenario.
    pub error: Option<Error>,
    pub step: usize,
    pub frame: Rc<Frame>,
    /// Its pictures that are likely to take the most room.
    pub largest: Rc<[Rc<dyn Drawable>]>,
}

impl LessonState {
    pub fn set(&mut self, lesson: Lesson, scenario: &Scenario) {
        self.largest = lesson
            .largest_pictures()
            .iter()
            .map(|picture| picture.plan(&[]))
            .collect();
        self.language = i18n::language();
        self.latest = Some((Rc::new(lesson), scenario.clone()));
    }

    /// The one in view, which may be stale.
    pub fn shown(&self) -> Option<&Rc<Lesson>> {
        self.latest.as_ref().map(|(lesson, _)| lesson)
    }

    pub(super) fn of(&self, scenario: &Scenario) -> Option<&Rc<Lesson>> {
        let (lesson, prepared_for) = self.latest.as_ref()?;
        (prepared_for.same_lesson(scenario) && self.language == i18n::language()).then_some(lesson)
    }

    pub fn last_step(&self) -> usize {
        self.shown().map_or(0, |lesson| lesson.last())
    }
}
