//! Where things are drawn: boxes, edges and labels with stable ids, for the screen and for picture files alike.
//!
//! A [`Hierarchy`] is [folded](fold) to the nodes worth drawing, and a [`Sketch`] of those is laid out as a
//! [`Scene`]. A [`Tween`] moves between two scenes, a [`Camera`] chooses what is in view, and either way the
//! result is an [`Element`]. All wording comes from the caller.

pub mod chart;
pub mod document;

mod area;
mod arrow;
mod camera;
mod draw;
mod element;
mod folding;
mod id;
mod live;
mod measure;
mod number_line;
mod pair;
mod qr;
mod rows;
mod scene;
mod sketch;
mod tidy;
mod tween;

pub use area::Area;
pub use camera::{Camera, Viewport};
pub use draw::still;
pub use element::Element;
pub use folding::{Hierarchy, Slot, fold};
pub use id::{Id, Key, MarkId, MarkKind, Pane};
pub use live::{Interaction, Shot};
pub use measure::NODE_HEIGHT;
pub use number_line::{Interval, number_line};
pub use pair::{Arrangement, Token};
pub use qr::qr_code;
pub use rows::{Row, RowItem, stack};
pub use scene::{Edge, Figure, Mark, Scene, Shape, Tone};
pub use sketch::{Arrow, Divider, Sketch, SketchNode};
pub use tween::Tween;
