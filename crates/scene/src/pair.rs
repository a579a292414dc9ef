//! Two scenes as one.

use crate::id::{MarkId, MarkKind, Pane};
use crate::measure::{Room, SMALL_TEXT, Style, text_width};
use crate::scene::{Edge, Figure, Mark, Scene, Tone};

const TOKEN_TEXT: f32 = 18.0;
const NARROW: f32 = 600.0;

/// Text that passes from one scene to the other. It stands by the title of the one that holds it.
#[derive(Clone, Debug, PartialEq)]
pub struct Token {
    /// What is passing.
    pub text: String,
    /// The scene that has it now.
    pub holder: Pane,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Arrangement {
    SideBySide { gap: f32 },
    Stacked,
}

impl Arrangement {
    /// The one that suits this room and style, and the room that it leaves each scene.
    pub(crate) fn within(room: Room, style: Style) -> (Self, Room) {
        let is_narrow = room.width < NARROW;
        // Trees on their side are tall and narrow, so they are never stacked.
        if is_narrow && style != Style::Sideways {
            return (
                Self::Stacked,
                Room {
                    height: room.height / 2.0 - 8.0,
                    ..room
                },
            );
        }
        let (gap, spare) = if is_narrow { (16.0, 0.0) } else { (48.0, 24.0) };
        (
            Self::SideBySide { gap },
            Room {
                width: (room.width - gap) / 2.0 - spare,
                ..room
            },
        )
    }

    pub(crate) fn join(self, [mut scene, mut second]: [Scene; 2], token: Option<&Token>) -> Scene {
        let ours = scene.bounds();
        let theirs = second.bounds();
        match self {
            Self::SideBySide { gap } => shift(&mut second, ours.right + gap - theirs.left, 0.0),
            Self::Stacked => {
                let centring = (ours.left + ours.right - theirs.left - theirs.right) / 2.0;
                shift(&mut second, centring, ours.bottom + 16.0 - theirs.top);
            }
        }
        append(&mut scene, second);
        // Marked differences are no action to follow, and the titles say which tree is which.
        scene
            .focus
            .retain(|&figure| scene.figures[figure].tone != Tone::Tied);
        let token = token.and_then(|token| self.place(token, &scene));
        scene.marks.extend(token);
        scene
    }

    fn place(self, token: &Token, scene: &Scene) -> Option<Mark> {
        let is_its_title = |mark: &&Mark| {
            mark.id.pane == token.holder && matches!(mark.id.kind, MarkKind::Title(_))
        };
        let title = scene.marks.iter().find(is_its_title)?;
        let distance = (text_width(&title.text, SMALL_TEXT) + text_width(&token.text, TOKEN_TEXT))
            / 2.0
            + 14.0;
        let x = match (self, token.holder) {
            (Self::SideBySide { .. }, Pane::Second) => title.x - distance,
            _ => title.x + distance,
        };
        // One id in both panes, so that it glides from one title to the other.
        let id = MarkId {
            pane: Pane::Second,
            kind: MarkKind::Token,
        };
        Some(Mark {
            id,
            x,
            text: token.text.clone(),
            ..title.clone()
        })
    }
}

fn shift(scene: &mut Scene, dx: f32, dy: f32) {
    for figure in &mut scene.figures {
        figure.x += dx;
        figure.y += dy;
    }
    for mark in &mut scene.marks {
        mark.x += dx;
        mark.y += dy;
    }
}

fn append(scene: &mut Scene, second: Scene) {
    let offset = scene.figures.len();
    scene
        .figures
        .extend(second.figures.into_iter().map(|figure| Figure {
            id: figure.id.in_pane(Pane::Second),
            parent: figure.parent.map(|parent| parent + offset),
            ..figure
        }));
    scene
        .edges
        .extend(second.edges.into_iter().map(|edge| Edge {
            parent: edge.parent + offset,
            child: edge.child + offset,
            ..edge
        }));
    scene
        .marks
        .extend(second.marks.into_iter().map(|mark| Mark {
            id: MarkId {
                pane: Pane::Second,
                ..mark.id
            },
            ..mark
        }));
    scene
        .focus
        .extend(second.focus.iter().map(|index| index + offset));
}
