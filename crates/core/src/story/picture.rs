//! What a frame puts on the stage.

use super::diagram::{Diagram, MOST_NODES, THUMBNAIL_SCALE};
use crate::scenario::Offer;
use huffscope_codes::NodeId;
use huffscope_scene::{Arrangement, Element, Figure, Id, Pane, Row, Scene, Token, stack, still};

#[derive(Clone, Default)]
pub enum Picture {
    #[default]
    Nothing,
    Trees(Box<Diagram>),
    /// Two diagrams, and what is passing from one to the other.
    Pair(Box<[Diagram; 2]>, Option<Token>),
    Rows(Vec<Row>),
}

impl From<Diagram> for Picture {
    fn from(diagram: Diagram) -> Self {
        Self::Trees(Box::new(diagram))
    }
}

/// What the viewer adds to a picture.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Outlook {
    /// The width, in the scene's units, that is worth spreading out to.
    pub room: f32,
    /// The folded subtrees that were opened, the latest last.
    pub opened: Vec<Id>,
}

impl Picture {
    pub fn scene(&self, outlook: &Outlook) -> Scene {
        match self {
            Self::Nothing => Scene::default(),
            Self::Trees(diagram) => diagram.scene(outlook.room, &outlook.opened, MOST_NODES),
            Self::Rows(rows) => stack(rows),
            Self::Pair(pair, token) => {
                let (arrangement, room) = Arrangement::within(outlook.room);
                // What is opened in one tree opens in the other too.
                let opened: Vec<Id> = outlook
                    .opened
                    .iter()
                    .map(|id| id.in_pane(Pane::First))
                    .collect();
                let scenes = pair
                    .each_ref()
                    .map(|diagram| diagram.scene(room, &opened, MOST_NODES / 2));
                arrangement.join(scenes, token.as_ref())
            }
        }
    }

    /// What a click on a figure of its scene does.
    pub fn offer(&self, figure: &Figure) -> Option<Offer> {
        match self {
            Self::Trees(diagram) if figure.is_clickable => diagram.offer(NodeId::new(figure.node)),
            _ => None,
        }
    }

    /// At full size, with room to breathe.
    pub(crate) fn still(&self, title: &str) -> Element {
        still(
            &self.scene(&Outlook {
                room: 640.0,
                opened: Vec::new(),
            }),
            title,
            1.0,
        )
    }

    /// As small as it can be read.
    pub(crate) fn thumbnail(&self, title: &str) -> Element {
        still(&self.scene(&Outlook::default()), title, THUMBNAIL_SCALE)
    }
}
