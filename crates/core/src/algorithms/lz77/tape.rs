//! The message as a row of cells under the sliding window.

use super::window::Window;
use crate::algorithms::lz::{Role, Tokens};
use crate::i18n::{SourceText, tr};
use crate::story::Picture;
use huffscope_scene::{BackReference, Figure, Id, Shape, SlidingWindow, Tone};
use std::ops::Range;
use std::rc::Rc;

/// A message up to this long is drawn whole.
const MAX_CELLS: usize = 60;
/// Of a longer one, so many symbols are drawn before the current position and from it on.
const CELLS_BEFORE: usize = 26;
const CELLS_AFTER: usize = 14;
/// So many are drawn of a match that is farther back than that.
const CELLS_OF_FAR_MATCH: usize = 8;
/// The summary has this many of the first symbols.
const MAX_CELLS_OF_SUMMARY: usize = 512;

/// What is on the stage at one step. Its positions are those of the message.
pub(super) struct Tape<'a> {
    tokens: &'a Tokens<Window>,
    role: Role,
    /// Where the two buffers meet.
    position: usize,
    /// The receiver has this many symbols.
    pub(super) known: usize,
    pub(super) active: Range<usize>,
    /// What the active symbols are copied from.
    pub(super) origin: Range<usize>,
    /// Where other matches start, each with its length.
    pub(super) candidates: Vec<(usize, usize)>,
    /// It stands under the first active symbol.
    pub(super) token: Option<usize>,
}

fn cell(tokens: &Tokens<Window>, position: usize, tone: Tone) -> Figure {
    let symbol = tokens.symbol_at(position);
    let name = tokens.source.label(symbol);
    Figure {
        id: Id::of_node(position),
        description: tr!(node_symbol, name),
        label: name,
        tone,
        subject: Some(symbol),
        ..Figure::default()
    }
}

impl<'a> Tape<'a> {
    pub(super) fn at(tokens: &'a Tokens<Window>, position: usize, role: Role) -> Self {
        Self {
            tokens,
            role,
            position,
            known: position,
            active: position..position,
            origin: position..position,
            candidates: Vec::new(),
            token: None,
        }
    }

    /// The positions that are drawn, in order. `None` stands for those between a far match and the rest.
    fn positions(&self) -> Vec<Option<usize>> {
        let length = self.tokens.message_len();
        let start = self
            .active
            .start
            .saturating_sub(CELLS_BEFORE)
            .min(length.saturating_sub(CELLS_BEFORE + CELLS_AFTER));
        let near = if length <= MAX_CELLS {
            0..length
        } else {
            start..start + CELLS_BEFORE + CELLS_AFTER
        };
        let far = self.origin.start
            ..self
                .origin
                .end
                .min(self.origin.start + CELLS_OF_FAR_MATCH)
                .min(near.start);
        let gap = (!far.is_empty() && far.end < near.start).then_some(None);
        far.map(Some).chain(gap).chain(near.map(Some)).collect()
    }

    fn search_buffer(&self) -> Range<usize> {
        self.position.saturating_sub(self.tokens.scheme.0.window)..self.position
    }

    fn look_ahead(&self) -> Range<usize> {
        self.position
            ..self.position
                + if self.role == Role::Sender {
                    self.tokens.scheme.0.ahead
                } else {
                    0
                }
    }

    fn figure(&self, position: usize) -> Figure {
        let tone = match position {
            _ if self.active.contains(&position) => Tone::Active,
            _ if self.origin.contains(&position) => Tone::Tied,
            _ if (self.search_buffer().start..self.look_ahead().end).contains(&position)
                || (self.position..self.active.start).contains(&position) =>
            {
                Tone::Plain
            }
            _ => Tone::Faded,
        };
        if self.role == Role::Sender || position < self.known {
            return cell(self.tokens, position, tone);
        }
        Figure {
            id: Id::of_node(position),
            shape: Shape::Blank,
            tone,
            description: tr!(lz77_node_unknown),
            ..Figure::default()
        }
    }

    pub(super) fn picture(self) -> Picture {
        let positions = self.positions();
        let index = |position: usize| positions.iter().position(|&each| each == Some(position));
        let indices = |range: Range<usize>| {
            let is_inside = |each: &Option<usize>| each.is_some_and(|each| range.contains(&each));
            positions
                .iter()
                .position(is_inside)
                .zip(positions.iter().rposition(is_inside))
                .map_or(0..0, |(first, last)| first..last + 1)
        };
        let gap = Figure {
            id: Id::default().gap(),
            shape: Shape::Gap,
            label: "…".into(),
            description: tr!(lz77_node_gap),
            ..Figure::default()
        };
        let arc = index(self.active.start)
            .zip(index(self.origin.start))
            .filter(|_| !self.origin.is_empty());
        let token = |token: usize| {
            let label = self.tokens.label(token);
            Figure {
                id: Id::of_node(token).in_row(1),
                shape: Shape::Internal,
                tone: Tone::Active,
                description: tr!(rle_node_token, token = label),
                value: label,
                ..Figure::default()
            }
        };
        Picture::Other(Rc::new(SlidingWindow {
            cells: positions
                .iter()
                .map(|each| each.map_or_else(|| gap.clone(), |position| self.figure(position)))
                .collect(),
            notes: self
                .candidates
                .iter()
                .filter_map(|&(position, length)| Some((index(position)?, length.to_string())))
                .collect(),
            arcs: Vec::from_iter(arc.map(|(from, to)| BackReference {
                number: self.active.start,
                cells: [from, to],
                is_chosen: true,
            })),
            buffers: [
                (indices(self.search_buffer()), tr!(lz77_search_buffer)),
                (indices(self.look_ahead()), tr!(lz77_look_ahead)),
            ],
            token: index(self.active.start).zip(self.token.map(token)),
        }))
    }
}

/// The start of the message, with an arc for each copy and the copied symbols marked.
pub(super) fn all_copies(tokens: &Tokens<Window>) -> Picture {
    let length = tokens.message_len().min(MAX_CELLS_OF_SUMMARY);
    let is_copied = |position: usize| {
        tokens
            .matched(tokens.parse.token_at(position))
            .contains(&position)
    };
    let copies = Vec::from_iter(
        (0..=tokens.parse.token_at(length - 1))
            .map(|token| (tokens.matched(token).start, tokens.copy(token)))
            .filter(|(_, copy)| copy.length > 0),
    );
    Picture::Other(Rc::new(SlidingWindow {
        cells: (0..length)
            .map(|position| {
                cell(
                    tokens,
                    position,
                    if is_copied(position) {
                        Tone::Tied
                    } else {
                        Tone::Plain
                    },
                )
            })
            .collect(),
        notes: copies
            .iter()
            .map(|&(start, copy)| (start, copy.length.to_string()))
            .collect(),
        arcs: copies
            .iter()
            .map(|&(start, copy)| BackReference {
                number: start,
                cells: [start, start - copy.offset],
                is_chosen: false,
            })
            .collect(),
        ..SlidingWindow::default()
    }))
}
