//! What was asked. The page is a function of a [`Scenario`], a link spells one out, and an [`Edit`] changes it.

pub(crate) mod generate;

mod apply;
mod edit;
mod groups;
mod keyword;
mod language;
mod link;
mod options;
mod sample;
mod setting;
mod state;
mod typed;

pub use edit::{Edit, Offer};
pub use groups::{
    AlphabetChoice, ByHand, CodeRules, Input, Look, Notation, Overrides, OwnCode, Position,
    Presentation, Problems, Student, Viewing, Worksheet,
};
pub use keyword::Keyword;
pub use language::Language;
pub use link::{Key, LinkError};
pub use options::{
    Algorithm, Bounded, Detail, Experiment, Format, Kind, Layout, Order, Part, Rival, Size, Task,
    Theme, Tied, View,
};
pub use setting::Expected;
pub use state::Scenario;
pub use typed::{Document, Typed};
