//! A picture that can still be laid out in any style and any room.

use crate::arrow::arrow;
use crate::id::MarkKind;
use crate::measure::{Room, Style};
use crate::pair::{Arrangement, Token};
use crate::scene::{Mark, Scene};
use crate::sketch::{Arrow, Sketch};
use crate::{down, sideways};

#[derive(Clone, Debug)]
pub enum Plan {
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
    pub fn lay_out(&self, style: Style, room: Room) -> Scene {
        match self {
            Self::Trees(sketch) => trees(sketch, style, room),
            Self::Pair(sketches, token) => {
                let (arrangement, room) = Arrangement::within(room);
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
