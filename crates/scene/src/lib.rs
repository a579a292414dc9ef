//! Where things are drawn: boxes, edges and labels with stable ids, for the screen and for picture files alike.
//!
//! A [`Hierarchy`] is [folded](fold) to the nodes worth drawing, and a [`Sketch`] of those is laid out as a
//! [`Scene`]. A [`Framing`] is the style and the scale at which all the scenes of a story fit.
//! A [`Tween`] moves between two scenes, a [`Camera`] chooses what is in view, and either way the
//! result is an [`Element`]. All wording comes from the caller.

#![warn(missing_docs)]

pub mod chart;
pub mod document;

mod area;
mod arrow;
mod camera;
mod columns;
mod down;
mod draw;
mod element;
mod folding;
mod framing;
mod id;
mod intervals;
mod live;
mod measure;
mod number_line;
mod pair;
mod plan;
mod qr;
mod rows;
mod scene;
mod sequence;
mod sideways;
mod sketch;
mod sliding_window;
mod tidy;
mod tween;

pub use area::Area;
pub use camera::{Camera, Viewport};
pub use columns::{Brace, Columns, Entry, Rule, Writing};
pub use draw::still;
pub use element::Element;
pub use folding::{Hierarchy, Slot, fold};
pub use framing::Framing;
pub use id::{Id, Key, MarkId, MarkKind, Pane};
pub use intervals::{IntervalLine, Intervals};
pub use live::{Interaction, Shot};
pub use measure::{NODE_HEIGHT, Room, Style};
pub use number_line::{Interval, number_line};
pub use pair::Token;
pub use plan::{Drawable, Plan};
pub use qr::qr_code;
pub use rows::{Row, RowItem, stack};
pub use scene::{Edge, Figure, Mark, Scene, Shape, Tone};
pub use sequence::{Sequence, SequenceGroup};
pub use sketch::{Arrow, Divider, Sketch, SketchNode};
pub use sliding_window::{BackReference, SlidingWindow};
pub use tween::Tween;
