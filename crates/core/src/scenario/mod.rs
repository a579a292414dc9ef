//! What the user asked for, as plain data. The page is a function of a [`Scenario`], a link spells one out, and an
//! [`Edit`] changes it.

pub(crate) mod generate;

mod algorithm;
mod class;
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
pub use class::{ClassFile, GradesFormat, Rubric, VerdictKind};
pub use edit::{
    Action, ByHandEdit, Edit, InputEdit, PositionEdit, PresentationEdit, ProblemsEdit, RulesEdit,
    ViewEdit,
};
pub use groups::{
    CodeNotation, CodeRules, FileSelection, Input, ManualChoices, Position, Presentation,
    ProblemOptions, Student, TypedCode, ViewOptions, Worksheet,
};
pub use keyword::Keyword;
pub use language::Language;
pub use link_value::{Expected, LinkError};
pub use options::{
    BlockSize, Bounded, ComparisonMode, ComparisonTarget, EditedList, Experiment, Format, Layout,
    MessageLength, PagePart, ProblemKind, ProblemSize, StepDetail, SymbolOrder, Task, Theme,
    TieOption, Version, View,
};
pub use parameters::{ParameterValue, ParameterValues};
pub use state::Scenario;
pub use typed::{Document, UserText, WorkbookSheet};

pub(crate) use keyword::keywords;
pub(crate) use link_value::{LinkField, LinkValue, one_of};
