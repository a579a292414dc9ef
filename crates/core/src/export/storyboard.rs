//! The steps of a story as figures with captions, to be printed.

use crate::i18n::{spans, tr};
use crate::scenario::{Action, Edit, Format, Keyword, PositionEdit};
use crate::story::Story;
use huffscope_codes::Pace;
use huffscope_scene::{Element, Style};

/// A storyboard holds about this many nodes at most, so that the page and a printer can cope.
const MAX_NODES: usize = 6000;
/// What a figure counts for besides its nodes.
const NODES_PER_STEP: usize = 10;

pub(super) struct PrintedSteps {
    pub(super) element: Element,
    first: usize,
    last: usize,
    last_of_story: usize,
}

fn caption(step: usize, text: &str) -> Element {
    let mut caption = Element::new("figcaption", "").with_text(tr!(export_step_label, step) + " ");
    for span in spans(text) {
        let element = if span.is_bold {
            Element::new("b", "").with("dir", "auto")
        } else {
            Element::new("span", "")
        };
        caption.children.push(element.with_text(span.text));
    }
    caption
}

/// The steps from `first` on, as many as fit.
async fn from(
    story: &dyn Story,
    first: usize,
    format: Format,
    style: Style,
    pace: &Pace,
) -> PrintedSteps {
    let pace = pace.during(tr!(working_drawing));
    let element = Element::new("div", &format!("storyboard {}", format.key()));
    let mut board = PrintedSteps {
        element,
        first,
        last: first,
        last_of_story: story.last(),
    };
    let mut drawn = 0;
    for step in first..=story.last() {
        let frame = story.frame(step);
        let picture = frame
            .picture
            .thumbnail(&tr!(export_step_title, step = step.to_string()), style);
        drawn += NODES_PER_STEP
            + picture
                .children
                .last()
                .map_or(0, |nodes| nodes.children.len());
        board.element.children.push(
            Element::new("figure", "")
                .with_child(picture)
                .with_child(caption(step, &frame.caption)),
        );
        board.last = step;
        pace.rest(drawn, MAX_NODES).await;
        if drawn > MAX_NODES {
            break;
        }
    }
    board
}

/// The whole story if it fits. If not, it starts at `step`, unless that is the end.
pub(super) async fn around(
    story: &dyn Story,
    step: usize,
    format: Format,
    style: Style,
    pace: &Pace,
) -> PrintedSteps {
    let board = from(story, 0, format, style, pace).await;
    if board.last < story.last() && (1..story.last()).contains(&step) {
        return from(story, step, format, style, pace).await;
    }
    board
}

impl PrintedSteps {
    pub(super) fn note(&self) -> Option<String> {
        let is_partial = self.first > 0 || self.last < self.last_of_story;
        is_partial.then(|| {
            tr!(
                export_some_steps,
                first = self.first,
                last = self.last,
                steps = self.last_of_story
            )
        })
    }

    pub(super) fn follow_up(&self) -> Option<Action> {
        // The very last step would stand for the whole story again.
        let next = || (self.last + 1).min(self.last_of_story - 1);
        (self.last < self.last_of_story)
            .then(|| Edit::Position(PositionEdit::Step(next())).action(tr!(export_following_steps)))
    }
}
