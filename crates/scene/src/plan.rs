//! What is to be drawn, before layout has given it positions.

use crate::arrow::arrow;
use crate::id::MarkKind;
use crate::measure::{Room, Style};
use crate::pair::{Arrangement, Token};
use crate::scene::{Mark, Scene};
use crate::sketch::{Arrow, Sketch};
use crate::{down, sideways};

/// A `Plan` lists the nodes and edges to draw. Layout gives them positions.
#[derive(Clone, Debug)]
pub enum Plan {
    /// One tree, or a row of them.
    Trees(Sketch),
    /// Two sketches, and what is passing from one to the other.
    Pair(Box<[Sketch; 2]>, Option<Token>),
    /// One that has only one layout.
    Fixed(Scene),
}

impl Default for Plan {
    fn default() -> Self {
        Self::Fixed(Scene::default())
    }
}

fn trees(sketch: &Sketch, style: Style, room: Room) -> Scene {
    let mut scene = match style {
        Style::Sideways => sideways::lay_out(sketch, room),
        Style::Roomy | Style::Dense => down::lay_out(sketch, style, room),
    };
    if let Some(Arrow { from, to, label }) = &sketch.arrow
        && let (Some(from), Some(to)) = (sketch.slot_of(*from), sketch.slot_of(*to))
    {
        scene.marks.push(arrow(&scene, from, to, label));
    }
    if let Some(title) = &sketch.title {
        let bounds = scene.bounds();
        let above_root = scene
            .figures
            .first()
            .filter(|_| style != Style::Sideways)
            .map(|root| root.x);
        scene.marks.push(Mark::new(
            MarkKind::Title(0),
            above_root.unwrap_or((bounds.left + bounds.right) / 2.0),
            bounds.top - 20.0,
            title,
        ));
    }
    scene
}

impl Plan {
    /// Gives everything a position and a size.
    pub fn lay_out(&self, style: Style, room: Room) -> Scene {
        match self {
            Self::Trees(sketch) => trees(sketch, style, room),
            Self::Pair(sketches, token) => {
                let (arrangement, room) = Arrangement::within(room, style);
                arrangement.join(
                    sketches.each_ref().map(|sketch| trees(sketch, style, room)),
                    token.as_ref(),
                )
            }
            Self::Fixed(scene) => scene.clone(),
        }
    }

    /// The number of its figures.
    pub fn size(&self) -> usize {
        match self {
            Self::Trees(sketch) => sketch.slots.len(),
            Self::Pair(sketches, _) => sketches.iter().map(|sketch| sketch.slots.len()).sum(),
            Self::Fixed(scene) => scene.figures.len(),
        }
    }
}

/// Anything that can be laid out as a scene. A new kind of picture implements this.
pub trait Drawable {
    /// Gives everything a position and a size. The scene is larger than `room` only if it cannot be made smaller.
    fn lay_out(&self, style: Style, room: Room) -> Scene;

    /// The number of its figures.
    fn size(&self) -> usize;
}

impl Drawable for Plan {
    fn lay_out(&self, style: Style, room: Room) -> Scene {
        Plan::lay_out(self, style, room)
    }

    fn size(&self) -> usize {
        Plan::size(self)
    }
}
