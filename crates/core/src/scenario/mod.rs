//! What the user asked for, as plain data. The page is a function of a [`Scenario`], a link spells one out, and an
//! [`Edit`] changes it.

pub(crate) mod generate;

mod algorithm;
mod edit;
mod groups;
mod keyword;
mod language;
mod link_value;
mod options;
mod parameters;
mod sample;
mod state;
mod typed;

pub use algorithm::Algorithm;
pub use edit::{
    ByHandEdit, Edit, InputEdit, Offer, PositionEdit, PresentationEdit, ProblemsEdit, RulesEdit,
    ViewEdit,
};
pub use groups::{
    ByHand, CodeRules, Input, Look, Notation, OwnCode, Position, Presentation, Problems, Student,
    Viewing, Worksheet,
};
pub use keyword::Keyword;
pub use language::Language;
pub use link_value::{Expected, LinkError};
pub use options::{
    Bounded, Detail, Experiment, Format, Kind, Layout, Order, Part, Rival, Size, Task, Theme, Tied,
    View,
};
pub use parameters::{ParameterValue, ParameterValues};
pub use state::Scenario;
pub use typed::{Document, Typed};

pub(crate) use link_value::{LinkField, LinkValue, one_of};
