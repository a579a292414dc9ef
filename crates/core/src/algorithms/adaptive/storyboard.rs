//! The numbered tree after each symbol, side by side, as homework asks for it.

use super::numbered::{diagram, diagram_at, state};
use super::sending::{mention, summary};
use crate::i18n::tr;
use crate::story::{Block, Frame, Picture, Story};
use huffscope_codes::adaptive::{Cursor, Run};
use huffscope_scene::Element;
use std::rc::Rc;

/// A page has trees with about this many leaves in all.
const LEAVES_PER_PAGE: usize = 480;

/// A step is one page of trees.
pub(crate) struct TreeGallery(pub(crate) Rc<Run>);

impl TreeGallery {
    fn trees_a_page(&self) -> usize {
        (LEAVES_PER_PAGE / (self.0.arrivals().len() + 1)).clamp(2, 24)
    }

    fn next_tree(&self, cursor: &mut Cursor) -> (Element, String) {
        let run = &self.0;
        let symbol = mention(run, cursor.tally.symbols);
        let sent = run.advance(cursor);
        let number = cursor.tally.symbols;
        let digits = format!("{} {}", sent.path, sent.after_path());
        let caption = tr!(
            storyboard_tree,
            number,
            symbol,
            bits = sent.digits().len(),
            digits = digits.trim()
        );
        let title = tr!(storyboard_tree_title, number = number.to_string());
        (
            diagram_at(run, cursor.encoder.places(), sent.letter).thumbnail(&title),
            caption,
        )
    }
}

impl Story for TreeGallery {
    fn last(&self) -> usize {
        (self.0.len() - 1) / self.trees_a_page()
    }

    fn frame(&self, step: usize) -> Frame {
        let run = &self.0;
        let start = step * self.trees_a_page();
        let end = run.len().min(start + self.trees_a_page());
        let mut cursor = run.after(start);
        let trees = (start..end).map(|_| self.next_tree(&mut cursor)).collect();
        let caption = if self.last() == 0 {
            summary(run)
        } else {
            tr!(storyboard_page, first = start + 1, last = end)
        };
        state(
            run,
            diagram(run, cursor.encoder.places()),
            cursor.tally,
            caption,
        )
        .with_picture(Picture::Nothing)
        .with_above([Block::Gallery(trees)])
    }
}
