//! The numbered tree after each symbol, side by side, as homework asks for it.

use super::{forest, state, summary};
use crate::codes::adaptive::run::Run;
use crate::formats::picture::thumbnail;
use crate::scene::Picture;
use crate::story::{Block, Frame, Told};
use crate::tree::NodeId;
use crate::wording::{bold, count};
use std::rc::Rc;

/// A step is one page of trees.
pub(crate) fn storyboard(run: Rc<Run>) -> Told {
    let page = (480 / (run.arrivals.len() + 1)).clamp(2, 24);
    let last = (run.len() - 1) / page;
    let frame = move |step: usize| {
        let (letters, symbols) = (
            &run.alphabet.letters,
            step * page..run.len().min((step + 1) * page),
        );
        let (mut cursor, mut trees) = (run.after(symbols.start), Vec::new());
        for index in symbols.clone() {
            let sent = cursor.advance((run.letter)(index));
            let mut forest = forest(letters, cursor.coder.places());
            forest.tones.extend(
                cursor
                    .coder
                    .places()
                    .place_of(sent.letter)
                    .map(|leaf| (NodeId::new(leaf), crate::scene::Tone::Active)),
            );
            let bits = [sent.path.text(), sent.literal_text()].join(" ");
            let caption = format!(
                "{}. After {}, sent as {}",
                count(index + 1),
                letters.mention(sent.letter),
                bold(if sent.text().is_empty() {
                    "no bits"
                } else {
                    bits.trim()
                })
            );
            trees.push((
                thumbnail(
                    &forest.into(),
                    &format!("The tree after symbol {}", index + 1),
                ),
                caption,
            ));
        }
        let caption = if last == 0 {
            summary(&run)
        } else {
            format!(
                "The trees after symbols {} to {}.",
                count(symbols.start + 1),
                count(symbols.end)
            )
        };
        let frame = state(
            &run,
            forest(letters, cursor.coder.places()),
            cursor.tally,
            caption,
        );
        Frame {
            picture: Picture::Nothing,
            above: vec![Block::Gallery(trees)],
            ..frame
        }
    };
    Told(last, Box::new(frame))
}
