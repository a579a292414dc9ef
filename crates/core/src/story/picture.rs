//! What a frame puts on the stage.

use super::diagram::{Diagram, MAX_NODES, THUMBNAIL_SCALE};
use crate::scenario::Action;
use huffscope_codes::NodeId;
use huffscope_scene::{
    Drawable, Element, Figure, Id, Pane, Plan, Room, Row, Scene, Style, Token, stack, still,
};
use std::rc::Rc;

/// What a picture file may spread to.
const STILL_WIDTH: f32 = 640.0;

type TriePlanner = Rc<dyn Fn(&[Id]) -> Plan>;

/// What the stage shows.
#[derive(Clone, Default)]
pub enum Picture {
    /// An empty stage.
    #[default]
    Nothing,
    /// One tree, or a row of trees.
    Trees(Box<Diagram>),
    /// Two diagrams, and what is passing from one to the other.
    Pair(Box<[Diagram; 2]>, Option<Token>),
    /// Lists of boxes, one above another.
    Rows(Vec<Row>),
    /// A table that stands for these trees.
    Columns(Box<Diagram>, Box<Scene>),
    /// One or two tries, with the folded subtrees that it is given opened.
    Tries(TriePlanner),
    /// A picture that is no tree, and has a layout of its own.
    Other(Rc<dyn Drawable>),
}

impl From<Diagram> for Picture {
    fn from(diagram: Diagram) -> Self {
        Self::Trees(Box::new(diagram))
    }
}

/// The options that the viewer, and not the story, chooses for a picture.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct SceneOptions {
    /// The width, in the scene's units, that is worth spreading out to.
    pub room: f32,
    /// The folded subtrees that were opened, the latest last.
    pub opened: Vec<Id>,
}

impl Picture {
    /// `opened` are the folded subtrees that were opened, the latest last.
    pub fn plan(&self, opened: &[Id]) -> Rc<dyn Drawable> {
        Rc::new(match self {
            Self::Other(drawable) => return drawable.clone(),
            Self::Nothing => Plan::default(),
            Self::Tries(plan) => plan(opened),
            Self::Trees(diagram) => Plan::Trees(diagram.sketch(opened, MAX_NODES)),
            Self::Rows(rows) => Plan::Fixed(stack(rows)),
            Self::Columns(_, table) => Plan::Fixed((**table).clone()),
            Self::Pair(pair, token) => {
                // What is opened in one tree opens in the other too.
                let opened: Vec<Id> = opened.iter().map(|id| id.in_pane(Pane::First)).collect();
                Plan::Pair(
                    Box::new(
                        pair.each_ref()
                            .map(|diagram| diagram.sketch(&opened, MAX_NODES / 2)),
                    ),
                    token.clone(),
                )
            }
        })
    }

    /// In the usual style, and as high as it needs to be.
    pub fn scene(&self, options: &SceneOptions) -> Scene {
        self.plan(&options.opened)
            .lay_out(Style::Roomy, Room::of_width(options.room))
    }

    /// Whether it shows a code tree, or the table or the lists that stand for one.
    pub fn is_tree(&self) -> bool {
        matches!(
            self,
            Self::Trees(_) | Self::Pair(..) | Self::Columns(..) | Self::Rows(_) | Self::Tries(_)
        )
    }

    /// What a click on a figure of its scene does.
    pub fn action(&self, figure: &Figure) -> Option<Action> {
        match self {
            Self::Trees(diagram) | Self::Columns(diagram, _) if figure.is_clickable => {
                diagram.action(NodeId::new(figure.node))
            }
            _ => None,
        }
    }

    /// Laid out for a picture file.
    pub(crate) fn still_scene(&self, style: Style) -> Scene {
        self.plan(&[]).lay_out(style, Room::of_width(STILL_WIDTH))
    }

    /// At full size, for a picture file.
    pub(crate) fn to_svg(&self, title: &str, style: Style) -> Element {
        still(&self.still_scene(style), title, 1.0)
    }

    /// At the smallest size at which its text is readable.
    pub(crate) fn thumbnail(&self, title: &str, style: Style) -> Element {
        still(
            &self.plan(&[]).lay_out(
                style,
                Room {
                    width: 0.0,
                    height: 0.0,
                },
            ),
            title,
            THUMBNAIL_SCALE,
        )
    }
}
